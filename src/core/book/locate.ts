import type { Problem } from "../problem";
import type { Book } from "./book";
import type { RecordKind } from "./record-tables";
import type { Row } from "./row";
import type { Sheet } from "./sheet";

/** A cell to go to. */
export interface Spot {
  readonly kind: RecordKind;
  readonly id: number;
  readonly heading: string;
}

/** The row that a problem is on; nothing for a problem of a file. */
export function rowWith(
  book: Book,
  { file, line }: Pick<Problem, "file" | "line">,
): { sheet: Sheet; row: Row } | undefined {
  const sheet = book.sheets.find(({ table }) => table.name === file);
  const row = sheet?.byId.get(line);
  return sheet && row && { sheet, row };
}
