import { addressOf, areaOf, cellCount } from "./areas";
import { COMMAND_EVENT } from "./bridge";
import { resultAt, toValue, valueType } from "./cells";
import { ExcelError, undoNotSupported } from "./errors";
import { findSheet, newBook, type Book, type Sheet } from "./model";
import type { Area, HostEvent } from "./stand-in";
import { adaptTablesTo } from "./tables";
import type { Settings } from "./typing";
import { UndoStack } from "./undo";

/** The numbers by which office.js knows the events of a sheet. */
export const EVENTS = {
  DataChanged: 10,
  Activated: 11,
  SelectionChanged: 14,
  RowSorted: 19,
} as const;
/** The target of handlers that listen to every sheet. */
export const WHOLE_WORKBOOK = "Workbook";

type Actor = "user" | "coAuthor" | "addIn";

interface Selection {
  readonly areas: readonly Area[];
  readonly activeCell: Area;
}

/** An open workbook, with what Excel knows beyond the file. */
export class Session {
  book: Book = newBook();
  isEditing = false;
  /** False while the user works in another workbook. */
  hasFocus = true;
  hasCoAuthor = false;
  isPaneShown = true;
  revision = 0;
  /** Who makes the change in hand. */
  actor: Actor = "user";
  mergeConflicts = 0;
  readonly undoStack = new UndoStack();
  private undoGroup: string | undefined;
  /** The group that the newest step of Undo belongs to. */
  private recordedGroup: string | undefined;
  private isRecorded = false;
  cellsWritten = 0;
  writes = 0;
  readonly listeners = new Set<string>();
  private readonly selections = new WeakMap<Sheet, Selection>();
  private events: HostEvent[] = [];

  constructor(public settings: Settings) {}

  get activeSheet(): Sheet {
    return findSheet(this.book, this.book.activeSheetId) as Sheet;
  }

  get selection(): Selection {
    const home = areaOf(0, 0);
    return this.selections.get(this.activeSheet) ?? { areas: [home], activeCell: home };
  }

  activate(sheet: Sheet): void {
    if (!sheet.isVisible) throw new ExcelError("InvalidOperation", "The sheet is hidden.");
    this.needsFocus();
    if (this.book.activeSheetId === sheet.id) return;
    this.book.activeSheetId = sheet.id;
    this.fire("Activated", sheet, {});
  }

  hasApi(minorVersion: number): boolean {
    return Number(this.settings.apiVersion.split(".")[1]) >= minorVersion;
  }

  /** Starts one action of a person, or one batch. Batches of one `undoGroup` share a step of Undo. */
  begin(actor: Actor, undoGroup?: string): void {
    this.actor = actor;
    this.undoGroup = this.hasApi(20) ? undoGroup : undefined;
    this.isRecorded = this.undoGroup !== undefined && this.undoGroup === this.recordedGroup;
  }

  /** For the calls that desktop Excel refuses while another workbook has the focus. */
  needsFocus(): void {
    if (this.hasFocus || this.actor !== "addIn") return;
    throw new ExcelError("InactiveWorkbook", "Another workbook has the focus.");
  }

  /** To be called before a change that Excel cannot undo. */
  willChangeForGood(): void {
    if (this.undoGroup) throw undoNotSupported();
    this.willChange();
    this.undoStack.clear();
    this.isRecorded = false;
  }

  stepThroughUndo(direction: "undo" | "redo"): void {
    const differences = this.undoStack.step(this.book, direction);
    if (!differences) throw new ExcelError("InvalidOperation", `There is nothing to ${direction}.`);
    this.recordedGroup = undefined;
    this.revision++;
    if (this.settings.missesUndo) return;
    for (const { sheet, area } of differences) this.changed(sheet, "RangeEdited", area);
  }

  select(sheet: Sheet, areas: readonly Area[], active: Area): void {
    this.activate(sheet);
    this.selections.set(sheet, { areas, activeCell: areaOf(active.row, active.column) });
    this.fire("SelectionChanged", sheet, { address: areas.map(addressOf).join(",") });
  }

  /** To be called before every change, with the sheet if its protection forbids the change. */
  willChange(sheet?: Sheet): void {
    if (sheet?.isProtected) throw new ExcelError("AccessDenied", "The sheet is protected.");
    if (this.undoGroup && this.settings.refusesUndoGroups) throw undoNotSupported();
    this.revision++;
    if (this.actor === "addIn") this.writes++;
    if (this.actor === "coAuthor" || (this.actor === "addIn" && !this.hasApi(20))) {
      this.undoStack.clear();
    } else if (!this.isRecorded) {
      this.undoStack.record(this.book);
      this.recordedGroup = this.undoGroup;
      this.isRecorded = true;
    }
  }

  /** Makes a change to the contents of `area`, with all that follows from it. */
  edit(sheet: Sheet, area: Area, change: () => void): void {
    this.willChange(sheet);
    const before = resultAt(sheet, area.row, area.column, this.settings);
    change();
    adaptTablesTo(sheet, area);
    const after = resultAt(sheet, area.row, area.column, this.settings);
    const details = {
      valueBefore: toValue(before),
      valueAfter: toValue(after),
      valueTypeBefore: valueType(before),
      valueTypeAfter: valueType(after),
    };
    this.changed(sheet, "RangeEdited", area, cellCount(area) === 1 ? details : {});
  }

  changed(sheet: Sheet, changeType: string, area: Area, details: object = {}): void {
    const triggerSource = this.actor === "addIn" ? "ThisLocalAddin" : "Unknown";
    this.fire("DataChanged", sheet, {
      changeType,
      address: addressOf(area),
      ...details,
      ...(this.hasApi(14) && { triggerSource }),
    });
  }

  fire(event: keyof typeof EVENTS, sheet: Sheet, args: object): void {
    for (const targetId of [sheet.id, WHOLE_WORKBOOK]) {
      if (!this.listeners.has(event + targetId)) continue;
      const source = this.actor === "coAuthor" ? "Remote" : "Local";
      const json = JSON.stringify({ worksheetId: sheet.id, source, ...args });
      this.events.push({ type: EVENTS[event], targetId, json });
    }
  }

  runCommand(name: string): void {
    this.events.push({ type: COMMAND_EVENT, targetId: name, json: "{}" });
  }

  takeEvents(): HostEvent[] {
    return this.events.splice(0);
  }
}
