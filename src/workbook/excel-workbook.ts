import { Refusal } from "../core/problem";
import { annotate } from "./annotate";
import { commit, outlineAfterRecovery } from "./commit";
import { ExcelConnection, keepsUndo } from "./connection";
import { uses1904Dates } from "./date-system";
import { Journal } from "./journal";
import { select, selection, setColumnsHidden, showRow, visibleRows } from "./navigation";
import { lastOutline, readOutline, type Outline } from "./outline";
import { read, readEdited } from "./read";
import { recover } from "./recovery";
import {
  countRows,
  otherSheets,
  prepareToRead,
  readSheet,
  readSheetFormats,
  readSheetMarks,
  tableNamesIn,
} from "./sheets";
import { convertToTyped, untypedAsLastSeen } from "./typed-columns";
import { createWatch } from "./watch";
import type { Workbook } from "./workbook";

const UNDER_WAY =
  "A change by udsm is only partly made in this workbook, perhaps because a co-author is making it " +
  "right now. Wait for it to end, then check again before you export.";

const CANNOT_BE_PUT_RIGHT =
  "udsm cannot check or export this workbook while a change in it is only partly made. Open it for " +
  "editing, or save a copy and open that.";

/** The workbook that the pane is open in. Office must be ready. */
export function createWorkbook(): Workbook {
  const excel = new ExcelConnection();
  let lastTurn: Promise<unknown> = Promise.resolve();

  /**
   * Runs changes one at a time, or one would take the other's open journal for an interrupted
   * change.
   */
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = lastTurn.then(work);
    lastTurn = turn.catch(() => undefined);
    return turn;
  }

  /**
   * Checks for a half-made change before a read, so that no job takes it for the workbook's data.
   */
  async function outlineToRead(): Promise<Outline> {
    if (excel.hasUnfinishedChange) return inTurn(() => outlineAfterRecovery(excel));
    const outline = await readOutline(excel);
    if (!Journal.find(excel, outline)) return outline;
    if (outline.isReadOnly) throw new Refusal(CANNOT_BE_PUT_RIGHT);
    excel.listeners.notice?.(UNDER_WAY);
    return outline;
  }

  const commitInTurn: Workbook["commit"] = (change, work) =>
    inTurn(() => commit(excel, change, work));

  return {
    recover: () => inTurn(async () => recover(excel, await readOutline(excel))),
    isReadOnly: async () =>
      (await lastOutline(excel)).isReadOnly && (await readOutline(excel)).isReadOnly,
    tableNames: async () => new Set(tableNamesIn(await outlineToRead())),
    tables: async () => countRows(excel, await outlineToRead()),
    prepareToRead: (tables) => prepareToRead(excel, tables),
    commit: commitInTurn,
    keepsUndo,
    asOneUndoStep: (task) => excel.asOneUndoStep(task),
    load: async (loads, work) => void (await commitInTurn({ loads }, work)),
    read: (table, work, headings) => read(excel, table, work, headings),
    readEdited: (table, address) => readEdited(excel, table, address),
    annotate: (edits, work) => inTurn(() => annotate(excel, edits, work)),
    watch: createWatch(excel),
    selection: (tables) => selection(excel, tables),
    visibleRows: (table, within) => visibleRows(excel, table, within),
    select: (table, heading, row) => select(excel, table, heading, row),
    showRow: (table, row) => showRow(excel, table, row),
    clearFilters: (names) =>
      excel.tell(({ tables }) => names.forEach((name) => tables.getItem(name).clearFilters())),
    setColumnsHidden: (table, headings, hidden) => setColumnsHidden(excel, table, headings, hidden),
    hasUntypedTables: (tables) => untypedAsLastSeen(excel, tables).length > 0,
    convertToTyped: (tables, usualForm, work) =>
      inTurn(() => convertToTyped(excel, tables, usualForm, work)),
    uses1904Dates: () => uses1904Dates(excel),
    otherSheets: (tables) => otherSheets(excel, tables),
    readSheet: (name) => readSheet(excel, name),
    readSheetFormats: (name) => readSheetFormats(excel, name),
    readSheetMarks: (name) => readSheetMarks(excel, name),
    onWaitingForCell: (listener) => void (excel.listeners.waitingForCell = listener),
    onWaitingForFocus: (listener) => void (excel.listeners.waitingForFocus = listener),
    onNotice: (listener) => void (excel.listeners.notice = listener),
  };
}
