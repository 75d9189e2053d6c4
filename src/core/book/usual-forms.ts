import { encodeCell, showField } from "../cells";
import { textOf } from "../layouts";
import type { Cell } from "../records";
import type { Book } from "./book";
import { columnTypeOf } from "./record-tables";
import { cellsOfRow } from "./row";
import type { TableSpec } from "./table";

/** Names a cell together with what it holds, so that nothing is found for one that has changed. */
export function cellKey({ name }: TableSpec, id: string, heading: string, cell: Cell): string {
  return `${name} ${id} ${heading} ${cell}`;
}

/**
 * The usual form of each date and amount that was typed in another, such as 1/5/2020 or $1,000, by
 * `cellKey`. It is given only where the record would stay the same, byte for byte.
 */
export function usualForms({ sheets, options }: Book): Map<string, string> {
  const forms = new Map<string, string>();
  for (const { table, rows } of sheets) {
    const typed = table.layout.fields.filter((field) => columnTypeOf(field));
    for (const { content } of rows) {
      const cells = cellsOfRow(table, content);
      for (const field of typed) {
        const cell = cells[table.columnOf(field)];
        if (typeof cell !== "string" || cell === "" || content.unfit?.has(field.key)) continue;
        const text = textOf(content.text, field);
        const usual = showField(field, text);
        if (usual !== cell && encodeCell(field, usual, options).text === text)
          forms.set(cellKey(table, content.notes.id, field.name, cell), usual);
      }
    }
  }
  return forms;
}
