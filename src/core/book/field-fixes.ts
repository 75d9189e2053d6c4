import { judgeDateColumn, proposeFix, type DateOrder, type Fix, type FixOptions } from "../cells";
import type { Field } from "../layouts";
import type { Book } from "./book";
import { rewriteField, tidyFor } from "./bulk";
import { changeFields, type Change } from "./changes";
import { FOLLOWED, repeatedValue } from "./follow-detail";
import { cellOf, storedCellOf, type Row } from "./row";
import type { Sheet } from "./sheet";
import { isAnotherPerson } from "../people/policies";

/** Codes for an auxiliary that does not repeat its detail. */
const NOT_AS_DETAIL = ["M14", "CB01"];

function fixOfProblem(
  book: Book,
  sheet: Sheet,
  row: Row,
  field: Field,
  options: FixOptions,
): Fix | undefined {
  const problem = row.problems.find((each) => each.field === field.key);
  if (!problem) return undefined;
  const repeatsDetail =
    sheet === book.auxiliary &&
    FOLLOWED.includes(field.key) &&
    NOT_AS_DETAIL.includes(problem.code);
  const detail = repeatsDetail ? book.detailOf(row) : undefined;
  // The A file is someone else's, and its names do not go to CMS.
  if (!detail) return fixOfValue(sheet, row, field, { ...options, plainLetters: sheet !== book.a });
  // Copying the detail's values would hand another person's claimants and payments to this report.
  if (isAnotherPerson(book.differences(row, detail)) || detail.content.unfit?.has(field.key))
    return undefined;
  const text = repeatedValue(book, detail, field.key);
  return text === cellOf(sheet.table, row, field) ? undefined : { text };
}

/** A fix that also fills a second field, such as ZIP+4, is dropped if that holds another value. */
function fixOfValue(
  { table }: Sheet,
  row: Row,
  field: Field,
  options: FixOptions,
): Fix | undefined {
  const fix = proposeFix(field, storedCellOf(table, row, field), options);
  if (fix?.text === cellOf(table, row, field)) return undefined;
  if (!fix?.also) return fix;
  const other = table.field(fix.also.key);
  return other && ["", fix.also.text].includes(String(cellOf(table, row, other))) ? fix : undefined;
}

/** Whether the cell has a problem with a fix. It does not read the rest of the column. */
export function hasFix(book: Book, sheet: Sheet, row: Row, field: Field, today: string): boolean {
  return fixOfProblem(book, sheet, row, field, { ...book.options, today }) !== undefined;
}

/** The fix of a report's cell where only one value can be meant. A records are someone else's. */
export function certainFixOf(
  book: Book,
  sheet: Sheet,
  row: Row,
  field: Field,
  today: string,
): Fix | undefined {
  if (sheet === book.a) return undefined;
  const fix = fixOfValue(sheet, row, field, { ...book.options, today });
  return fix?.assumption ? undefined : fix;
}

/** Plans every certain fix of a problem, in all columns. */
export function fixAllCertain(book: Book, today: string): FieldFix {
  const changes = new Map<string, Change>();
  for (const sheet of [book.detail, book.auxiliary]) {
    for (const row of sheet.rows) {
      for (const key of new Set(row.problems.map(({ field }) => field))) {
        const field = sheet.table.field(key);
        const fix = field && certainFixOf(book, sheet, row, field, today);
        if (!fix) continue;
        const planned = planFixes(book, sheet, field, new Map([[row, fix]]), "monthFirst");
        // An auxiliary's copy of a value may have followed its detail's already.
        for (const change of planned.changes) {
          const column = book[change.kind].table.columnOf(change.what);
          changes.set(`${change.kind} ${change.id} ${column}`, change);
        }
      }
    }
  }
  return { changes: [...changes.values()], leftAlone: 0, notes: [] };
}

/** The fix for one cell, with the text to show on its button. It changes no other row's date. */
export function fixCell(
  book: Book,
  sheet: Sheet,
  row: Row,
  field: Field,
  today: string,
): { text: string; changes: Change[] } | undefined {
  if (!hasFix(book, sheet, row, field, today)) return undefined;
  const dateOrder = dateOrderOf(book, sheet, sheet.rows, field);
  const fix = fixOfProblem(book, sheet, row, field, { ...book.options, today, dateOrder });
  return (
    fix && {
      text: fix.text,
      changes: planFixes(book, sheet, field, new Map([[row, fix]]), dateOrder).changes,
    }
  );
}

/** The changes to one column, with what the user should know before accepting them. */
export interface FieldFix {
  readonly changes: Change[];
  /** How many of the rows that were asked for have no fix. */
  readonly leftAlone: number;
  /** Whole sentences for the preview. */
  readonly notes: string[];
}

const MIXED_DATES =
  "This column has dates with the day first and others with the month first, so dates that could be either were left alone. Excel may already have swapped the day and month in some of them. Select only the rows with the day first, and tidy them under Change many rows.";

/**
 * Plans the fixes for the problems that `rows` have in one field. In a column of day-first dates it
 * also corrects the cells of other rows that were read month first, since those show no problem.
 */
export function fixField(
  book: Book,
  sheet: Sheet,
  rows: Iterable<Row>,
  field: Field,
  today: string,
): FieldFix {
  const asked = new Set(rows);
  const dateOrder = dateOrderOf(book, sheet, sheet.rows, field);
  const options = { ...book.options, today, dateOrder };
  const fixes = new Map<Row, Fix>();
  for (const row of dateOrder === "dayFirst" ? sheet.rows : asked) {
    const fix = asked.has(row)
      ? fixOfProblem(book, sheet, row, field, options)
      : dayFirstFix(sheet, row, field, options);
    if (fix) fixes.set(row, fix);
  }
  const leftAlone = [...asked].filter((row) => !fixes.has(row)).length;
  return { ...planFixes(book, sheet, field, fixes, dateOrder), leftAlone };
}

function dayFirstFix(sheet: Sheet, row: Row, field: Field, options: FixOptions): Fix | undefined {
  const fix = fixOfValue(sheet, row, field, options);
  const otherwise = fix && fixOfValue(sheet, row, field, { ...options, dateOrder: "monthFirst" });
  return fix?.text === otherwise?.text ? undefined : fix;
}

/** Plans `tidyFor`, and the likely fixes too. The dates of these rows alone decide their order. */
export function tidyField(
  book: Book,
  sheet: Sheet,
  rows: readonly Row[],
  field: Field,
  today: string,
): FieldFix {
  const dateOrder = dateOrderOf(book, sheet, rows, field);
  const tidy = tidyFor(book, field);
  const fixes = new Map<Row, Fix>();
  for (const row of rows) {
    const cell = cellOf(sheet.table, row, field);
    const likely =
      field.type === "text"
        ? undefined
        : fixOfValue(sheet, row, field, { ...book.options, today, dateOrder });
    const text = likely?.text ?? tidy(cell, row);
    if (text !== undefined && text !== cell) fixes.set(row, { ...likely, text });
  }
  return { ...planFixes(book, sheet, field, fixes, dateOrder), leftAlone: 0 };
}

function dateOrderOf(book: Book, { table }: Sheet, rows: readonly Row[], field: Field): DateOrder {
  if (field.type !== "date") return "monthFirst";
  return judgeDateColumn(
    rows.map((row) => storedCellOf(table, row, field)),
    book.options,
  );
}

function planFixes(
  book: Book,
  sheet: Sheet,
  field: Field,
  fixes: ReadonlyMap<Row, Fix>,
  dateOrder: DateOrder,
): Omit<FieldFix, "leftAlone"> {
  const changes = rewriteField(book, sheet, fixes.keys(), field, (_, row) => fixes.get(row)?.text);
  const notes = new Set(dateOrder === "mixed" ? [MIXED_DATES] : []);
  for (const [row, { also, assumption }] of fixes) {
    const other = also && sheet.table.field(also.key);
    if (other) changeFields(changes, sheet, row, [other], () => also.text);
    for (const sentence of assumption?.split(/(?<=\.) /) ?? []) notes.add(sentence);
  }
  return { changes, notes: [...notes] };
}
