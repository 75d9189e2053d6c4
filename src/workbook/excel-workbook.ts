import { annotate } from "./annotate";
import { commit } from "./commit";
import { uses1904Dates } from "./date-system";
import { ExcelConnection, keepsUndo } from "./excel-batch";
import { select, selection, setColumnsHidden, showRow, visibleRows } from "./navigation";
import { readOutline } from "./outline";
import { read, readEdited } from "./read";
import { recover } from "./recovery";
import { countRows, otherSheets, readSheet, readSheetFormats } from "./sheets";
import { createWatch } from "./watch";
import type { Workbook } from "./workbook";

/** The workbook that the pane is open in. Office must be ready. */
export function createWorkbook(): Workbook {
  const excel = new ExcelConnection();
  let lastTurn: Promise<unknown> = Promise.resolve();

  /** To one change, another's journal would look like the remains of an interruption. */
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = lastTurn.then(work);
    lastTurn = turn.catch(() => undefined);
    return turn;
  }

  const commitInTurn: Workbook["commit"] = (change, work) =>
    inTurn(() => commit(excel, change, work));

  return {
    recover: () => inTurn(async () => recover(excel, await readOutline(excel))),
    isReadOnly: async () => (await readOutline(excel)).isReadOnly,
    tables: async () => countRows(excel, await readOutline(excel)),
    commit: commitInTurn,
    keepsUndo,
    asOneUndoStep: (task) => excel.asOneUndoStep(task),
    load: async (loads, work) => void (await commitInTurn({ loads }, work)),
    write: async (edits, work) => void (await commitInTurn({ edits }, work)),
    deleteRows: async (table, rows, ids) =>
      void (await commitInTurn({ deletions: [{ table, rows, ids }] })),
    read: (table, work, headings) => read(excel, table, work, headings),
    readEdited: (table, address) => readEdited(excel, table, address),
    annotate: (edits, work) => annotate(excel, edits, work),
    watch: createWatch(excel),
    selection: (tables) => selection(excel, tables),
    visibleRows: (table, within) => visibleRows(excel, table, within),
    select: (table, heading, row) => select(excel, table, heading, row),
    showRow: (table, row) => showRow(excel, table, row),
    setColumnsHidden: (table, headings, hidden) => setColumnsHidden(excel, table, headings, hidden),
    uses1904Dates: () => uses1904Dates(excel),
    otherSheets: (tables) => otherSheets(excel, tables),
    readSheet: (name) => readSheet(excel, name),
    readSheetFormats: (name) => readSheetFormats(excel, name),
    onWaitingForCell: (listener) => void (excel.listeners.waitingForCell = listener),
    onWaitingForFocus: (listener) => void (excel.listeners.waitingForFocus = listener),
    onNotice: (listener) => void (excel.listeners.notice = listener),
  };
}
