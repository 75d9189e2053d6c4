import { isFormula, setContent } from "./cells";
import { newColumn, type Book, type Column, type Sparse } from "./model";
import type { Snapshot } from "./stand-in";

/** Without holes or an empty end, so that equal workbooks give equal snapshots. */
function packed<T>(items: Sparse<T>): (T | null)[] {
  const length = items.findLastIndex((item) => item !== undefined && item !== null) + 1;
  return Array.from({ length }, (_, index) => items[index] ?? null);
}

function copied<T>(data: T): T {
  return JSON.parse(JSON.stringify(data)) as T;
}

function copyColumn(column: Column | null | undefined): Column | null {
  if (!column) return null;
  const copy = { ...column, cells: packed(column.cells), formats: packed(column.formats) };
  copy.cells.forEach((content, row) => {
    if (isFormula(content)) setContent(copy, row, content);
  });
  const isUntouched =
    copy.cells.length === 0 && JSON.stringify(copy) === JSON.stringify(newColumn());
  return isUntouched ? null : copy;
}

/** Serves both ways: a snapshot is a book that shares nothing changeable with the open one. */
export function copyBook({ sheets, activeSheetId, isProtected }: Snapshot): Book {
  return {
    activeSheetId,
    isProtected,
    sheets: sheets.map(({ columns, hiddenRows, filteredRows, ...rest }) => ({
      ...copied(rest),
      columns: packed(Array.from(columns, copyColumn)),
      hiddenRows: packed(hiddenRows),
      filteredRows: packed(filteredRows),
    })),
  };
}
