import { areaOf, bounding } from "./areas";
import type { Book, Column, Sheet } from "./model";
import type { Area } from "./stand-in";

/** Each step holds a copy of the workbook, so a large workbook gets few steps, or none. */
const MOST_CELLS_PER_STEP = 2_000_000;
const MOST_CELLS_KEPT = 20_000_000;
const MOST_STEPS = 100;

/** Objects keep their identity through an undo, since the add-in may hold references to them. */
interface State {
  readonly book: Book;
  readonly sheets: ReadonlyMap<Sheet, Sheet>;
  readonly columns: ReadonlyMap<Column, Column>;
  readonly cellCount: number;
}

/** What an undo or a redo did to one sheet. */
export interface Difference {
  readonly sheet: Sheet;
  readonly area: Area;
}

function capture(book: Book): State | undefined {
  const all = book.sheets.flatMap((sheet) => sheet.columns.flatMap((column) => column ?? []));
  const cellCount = all.reduce((sum, { cells, formats }) => sum + cells.length + formats.length, 0);
  if (cellCount > MOST_CELLS_PER_STEP) return undefined;
  const copyOfSheet = (sheet: Sheet): Sheet => ({
    ...sheet,
    columns: sheet.columns.slice(),
    hiddenRows: sheet.hiddenRows.slice(),
    filteredRows: sheet.filteredRows.slice(),
    tables: sheet.tables.map((table) => ({ ...table })),
    looks: sheet.looks.map((look) => ({ ...look })),
    conditionalLooks: sheet.conditionalLooks.map((look) => ({ ...look })),
    validations: sheet.validations.map((validation) => ({ ...validation })),
    names: sheet.names.slice(),
  });
  const copyOfColumn = (column: Column): Column => ({
    ...column,
    cells: column.cells.slice(),
    formats: column.formats.slice(),
    filter: column.filter,
  });
  return {
    book: { ...book, sheets: book.sheets.slice() },
    sheets: new Map(book.sheets.map((sheet) => [sheet, copyOfSheet(sheet)])),
    columns: new Map(all.map((column) => [column, copyOfColumn(column)])),
    cellCount,
  };
}

function changedArea(sheet: Sheet, state: State): Area | undefined {
  const earlier = state.sheets.get(sheet)?.columns ?? [];
  let area: Area | undefined;
  for (let index = 0; index < Math.max(sheet.columns.length, earlier.length); index++) {
    const column = earlier[index];
    const then = (column && state.columns.get(column)?.cells) ?? [];
    const now = sheet.columns[index]?.cells ?? [];
    for (let row = 0; row < Math.max(then.length, now.length); row++) {
      if ((then[row] ?? null) === (now[row] ?? null)) continue;
      area = bounding(area ?? areaOf(row, index), areaOf(row, index));
    }
  }
  return area;
}

/** Excel's Undo and Redo. */
export class UndoStack {
  private readonly undone: State[] = [];
  private done: State[] = [];

  get steps(): number {
    return this.done.length;
  }

  /** To be called before the first change of a step. */
  record(book: Book): void {
    const state = capture(book);
    if (!state) return this.clear();
    this.undone.length = 0;
    const most = Math.min(MOST_STEPS, Math.floor(MOST_CELLS_KEPT / (state.cellCount + 1)));
    this.done = [...this.done, state].slice(-most);
  }

  clear(): void {
    this.done.length = 0;
    this.undone.length = 0;
  }

  /** Undefined where there is no step to take. */
  step(book: Book, direction: "undo" | "redo"): Difference[] | undefined {
    const [from, to] = direction === "undo" ? [this.done, this.undone] : [this.undone, this.done];
    const state = from.pop();
    if (!state) return undefined;
    const now = capture(book);
    if (now) to.push(now);
    const differences = state.book.sheets.flatMap((sheet) => {
      const area = changedArea(sheet, state);
      return area ? { sheet, area } : [];
    });
    for (const [column, copy] of state.columns) Object.assign(column, copy);
    for (const [sheet, copy] of state.sheets) Object.assign(sheet, copy);
    book.sheets = state.book.sheets;
    if (!book.sheets.some(({ id, isVisible }) => id === book.activeSheetId && isVisible)) {
      book.activeSheetId = state.book.activeSheetId;
    }
    return differences;
  }
}
