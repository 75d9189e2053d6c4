import { judgeDateColumn, orderShownBy, proposeFix, type DateOrder } from "../../cells";
import type { Field } from "../../layouts";
import type { Cell } from "../../records";
import { textIn } from "../cell-text";
import type { MappedColumn } from "../columns";
import type { Mapping } from "../mapping";
import type { ListTable } from "../tables";

/** How to read a column of dates. */
export interface ColumnDates {
  /** For dates written as text. Where it is "mixed", the user has to say. */
  readonly order: DateOrder;
  /** Excel took the column's day-first dates for month first when it converted them. */
  readonly isSwapped: boolean;
  /** Whether the order makes a difference to any cell. */
  readonly isAmbiguous: boolean;
}

/**
 * The order of each date column, by field. A column that shows no order of its own follows the
 * other date columns, as one program wrote them all.
 */
export function judgeDateColumns(
  { grid, rows }: ListTable,
  columns: readonly MappedColumn[],
  mapping: Mapping,
  today: string,
): Map<string, ColumnDates> {
  const options = { uses1904Dates: grid.uses1904Dates ?? false, today };
  const judge = (cells: Cell[]): DateOrder => judgeDateColumn(cells, options);
  const dated = columns.flatMap(({ field, index }) => {
    if (field?.type !== "date") return [];
    const distinct = [...new Set(rows.map((row) => grid.rows[row]?.[index] ?? ""))];
    const numbers = distinct.filter((cell) => typeof cell === "number");
    return {
      field,
      numbers,
      texts: distinct.filter((cell) => typeof cell === "string").map(textIn),
    };
  });
  const overall = judge(dated.flatMap(({ texts }) => texts));
  const differs = (field: Field, cell: Cell): boolean => {
    const read = (dateOrder: DateOrder): string | undefined =>
      proposeFix(field, cell, { ...options, dateOrder })?.text;
    return read("dayFirst") !== read("monthFirst");
  };

  return new Map(
    dated.map(({ field, numbers, texts }) => {
      const own = judge(texts);
      const showsOrder =
        own !== "monthFirst" || texts.some((text) => orderShownBy(text, options) === "monthFirst");
      const mayBeSwapped =
        judge([...texts, ...numbers]) === "dayFirst" && numbers.some((n) => differs(field, n));
      const isAmbiguous = mayBeSwapped || texts.some((text) => differs(field, text));
      const shown = mayBeSwapped ? "mixed" : showsOrder ? own : overall;
      const order = mapping.dateOrders[field.key] ?? (isAmbiguous ? shown : "monthFirst");
      return [field.key, { order, isAmbiguous, isSwapped: mayBeSwapped && order === "dayFirst" }];
    }),
  );
}
