import type { Sheet } from "./model";

/**
 * What the stand-in for Excel offers. Arguments and results are plain data, so that it can run in
 * a worker. Rows and columns count from 0.
 */
export interface StandIn {
  /** Runs one batch of office.js. It waits only where the batch asks to, for a cell being edited. */
  process(batch: Batch): Promise<string>;

  /** Events to be fired at office.js. Replaces the earlier listener. */
  onEvents(listener: (events: readonly HostEvent[]) => void): void;

  /** Called after anything that may need drawing. Replaces the earlier listener. */
  onChange(listener: () => void): void;

  /** The pane was loaded again: its handlers and the objects that it held are gone. */
  forgetPane(): void;

  /** Does what a person does. Throws, with the reason, where Excel would refuse. */
  act(action: UserAction): void;

  outline(): Outline;

  /** Cells for drawing: the given rows by the given columns. */
  view(sheet: string, rows: readonly number[], columns: readonly number[]): CellView[][];

  /** What the cells hold, with formulas worked out. */
  values(sheet: string, at: Place): Value[][];

  /** The whole workbook, as a file would keep it. Fit for JSON. */
  snapshot(): Snapshot;
  restore(snapshot: Snapshot): void;

  traffic(): Traffic;
  resetTraffic(): void;

  /** Fails the nth sync from now, counted from 1. With no argument, calls a planned failure off. */
  failSync(failure?: PlannedFailure): void;
}

export interface Batch {
  readonly body: string;
  /** The request flags of office.js, which say whether the batch waits for a cell being edited. */
  readonly flags: number;
  /** The same for all batches of one `Excel.run` with `mergeUndoGroup`. */
  readonly undoGroup?: string;
}

export interface HostEvent {
  readonly type: number;
  readonly targetId: string;
  readonly json: string;
}

export type Value = string | number | boolean;

export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rowCount: number;
  readonly columnCount: number;
}

/** An area, or its address such as "B2:C9". */
export type Place = Area | string;

export type Axis = "rows" | "columns";

/** `sheet` is a sheet's name; without it, the active sheet. */
export type UserAction = { readonly sheet?: string; readonly byCoAuthor?: boolean } & (
  | { readonly type: "type"; readonly at: Place; readonly text: string }
  /** From the top left of `at`, as text from another program. One cell fills all of `at`. */
  | { readonly type: "paste"; readonly at: Place; readonly rows: readonly (readonly string[])[] }
  /** Copies the first row of `at` into its other visible rows. */
  | { readonly type: "fillDown"; readonly at: Place }
  | { readonly type: "clear" | "merge" | "strikeThrough"; readonly at: Place }
  | { readonly type: "format"; readonly at: Place; readonly numberFormat: string }
  /** Also activates the sheet. The active cell is the top left one unless given. */
  | { readonly type: "select"; readonly at: Place | readonly Place[]; readonly activeCell?: Place }
  | { readonly type: "activate" }
  /** Sorts the table that holds the cell by that cell's column. */
  | { readonly type: "sort"; readonly at: Place; readonly descending?: boolean }
  /** Shows the table's rows that have one of `texts` in that column; without `texts`, all. */
  | { readonly type: "filter"; readonly at: Place; readonly texts?: readonly string[] }
  | {
      readonly type: "insert" | "delete" | "hide" | "unhide";
      readonly axis: Axis;
      readonly index: number;
      readonly count?: number;
    }
  /** Cuts whole rows or columns and inserts them before the one that is now at `before`. */
  | {
      readonly type: "move";
      readonly axis: Axis;
      readonly index: number;
      readonly count?: number;
      readonly before: number;
    }
  | { readonly type: "showTotals"; readonly at: Place }
  | { readonly type: "addSheet" | "renameSheet"; readonly name: string }
  | { readonly type: "deleteSheet" | "protect" | "unprotect" }
  | { readonly type: "protectWorkbook" | "unprotectWorkbook" }
  /** Document Inspector's "Remove All", for hidden sheets and hidden names. */
  | { readonly type: "removeHiddenSheets" }
  /** Opens the workbook for editing, or loses the right to, while the pane runs on. */
  | { readonly type: "enableEditing" | "makeReadOnly" }
  | { readonly type: "startEditing" | "stopEditing" }
  | { readonly type: "undo" | "redo" }
  /** A button of the ribbon, an item of a context menu or a shortcut, by its function's name. */
  | { readonly type: "runCommand"; readonly name: string }
  /** In a shared runtime, the pane's code goes on running while it is closed. */
  | { readonly type: "closePane" | "showPane" }
  /** Clicks into a second workbook. Any other action comes back to this one. */
  | { readonly type: "switchWorkbook" }
);

export interface Outline {
  readonly sheets: readonly SheetOutline[];
  readonly activeSheet: string;
  readonly activeCell: { readonly row: number; readonly column: number };
  readonly selection: readonly Area[];
  readonly isEditing: boolean;
  readonly hasFocus: boolean;
  readonly undoSteps: number;
  readonly isPaneShown: boolean;
  /** Counts the changes to the workbook since it was opened. */
  readonly revision: number;
}

export interface SheetOutline {
  readonly id: string;
  readonly name: string;
  readonly isVisible: boolean;
  readonly isProtected: boolean;
  /** From A1 to the last cell in use, tables included. */
  readonly rowCount: number;
  readonly columnCount: number;
  readonly frozenRows: number;
  readonly frozenColumns: number;
  /** In pixels, one for each column in use. */
  readonly widths: readonly number[];
  readonly hiddenColumns: readonly number[];
  /** By hand or by a filter, in rising order. */
  readonly hiddenRows: readonly { readonly row: number; readonly rowCount: number }[];
  readonly tables: readonly {
    readonly name: string;
    /** With the header row. */
    readonly area: Area;
    readonly filteredColumns: readonly number[];
  }[];
}

export interface Look {
  readonly fill?: string;
  readonly color?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** The color of a border around the cell. */
  readonly border?: string;
  readonly wrap?: boolean;
  readonly struck?: boolean;
  /** The area that has this look is one merged cell. */
  readonly merged?: boolean;
}

export interface CellView {
  /** As shown. */
  readonly text: string;
  /** As the formula bar has it. */
  readonly entry: string;
  readonly isNumber: boolean;
  readonly isHeader: boolean;
  /** The cell's own format, with the conditional formats that apply laid over it. */
  readonly look: Look;
  /** Whether a conditional format applies. */
  readonly isMarked: boolean;
  readonly choices?: readonly string[];
}

export interface Snapshot {
  readonly sheets: readonly Sheet[];
  readonly activeSheetId: string;
  readonly isProtected: boolean;
}

export interface Traffic {
  readonly syncs: number;
  readonly bytesSent: number;
  readonly bytesReceived: number;
  readonly largestRequest: number;
  readonly largestReply: number;
  /** Cells that were sent a value, "" included. */
  readonly cellsWritten: number;
  /** Calls that changed the workbook. Before ExcelApi 1.20, each clears Undo. */
  readonly writes: number;
  /** Calls of `rows.add` since a co-author has acted. */
  readonly mergeConflicts: number;
}

export interface PlannedFailure {
  readonly nth: number;
  /** Before the batch does anything, or with half of its actions done. */
  readonly when: "before" | "halfway";
  /** How many syncs in a row fail: 1 unless given. */
  readonly count?: number;
}

/** What no source settles about Excel. True is the harsher reading, and the default. */
export interface Readings {
  /** A leading =, + or - makes a formula even in a cell with the format "@". */
  readonly formulasInTextCells: boolean;
  /** A leading apostrophe is taken as a flag even in a cell with the format "@". */
  readonly apostropheFlagInTextCells: boolean;
  /** `workbook.functions.date` counts from 1900 even in a 1904 workbook. */
  readonly dateFunctionIgnores1904: boolean;
  /** A sort fires `onRowSorted` alone, and no `onChanged`. */
  readonly sortFiresNoChange: boolean;
  /** A block written across filtered-out rows lands on the wrong rows. */
  readonly filterMisplacesWrites: boolean;
  /** While a cell is edited, a batch fails with the plain `InvalidOperation`. */
  readonly editModeErrorIsVague: boolean;
  /** A named formula with a comma is refused, as where lists are separated by semicolons. */
  readonly namesNeedLocalSeparator: boolean;
}

export interface StandInOptions extends Partial<Readings> {
  /** The highest ExcelApi version on offer: "1.14" unless given. */
  readonly apiVersion?: string;
  readonly uses1904Dates?: boolean;
  /** A fill fires no event, as some builds of Excel have done. False unless given. */
  readonly missesFills?: boolean;
  /** Undo and Redo fire no event, which no source rules out. False unless given. */
  readonly missesUndo?: boolean;
  /** Every batch that office.js flags as a write is refused. People can still type. */
  readonly isReadOnly?: boolean;
  /** Loading a filter's criteria fails, as it has on some builds. False unless given. */
  readonly refusesFilterCriteria?: boolean;
  /** Every write in an undo group fails, as ordinary ones have on some builds. False unless given. */
  readonly refusesUndoGroups?: boolean;
}
