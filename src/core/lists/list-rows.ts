import type { Problem } from "../problem";
import type { ProblemCode } from "../problem-codes";
import type { Location } from "../records";
import { eachInSteps, type Steps } from "../steps";
import type { MappedColumn } from "./columns";
import { filledIn } from "./grid";
import { CLAIM_NUMBERS } from "./kinds";
import type { MappedList } from "./mapped-list";
import { columnsAlike } from "./tables";
import type { Reading } from "./values";
import { causes, listNotes, listProblems, questions, valueFaults } from "./wording";

export interface RowFault {
  /** "" for a fault of the whole row. */
  readonly field: string;
  readonly message: string;
  readonly code?: Reading["code"];
}

/** A row of a spreadsheet, read into fields. */
export interface ListRow extends Location {
  /** By field key, as a cell of the workbook would show them. A field at fault has its raw text. */
  readonly values: Readonly<Record<string, string>>;
  readonly faults: readonly RowFault[];
  /** The keys of the values that are only there to be compared with the report's. */
  readonly reference?: readonly string[];
}

export interface ListRows {
  readonly rows: readonly ListRow[];
  /** The rows that give nothing, such as those whose values are out of place. */
  readonly errors: readonly Problem[];
  /** About columns and the list as a whole. */
  readonly warnings: readonly Problem[];
  /** Sentences that count the fixes, and name the titles. */
  readonly notes: readonly string[];
}

const NO_FAULTS: readonly RowFault[] = [];

/** Reads one used column, and counts what it had to fix or assume. */
class ColumnReader {
  fixes = 0;
  readonly assumed = new Map<string, { line: number; cells: number }>();

  constructor(
    readonly column: MappedColumn,
    readonly key: string,
    private readonly readAt: (row: number) => Reading,
  ) {}

  read(row: number): Reading {
    const reading = this.readAt(row);
    const { assumption, isFixed, fault } = reading;
    if (fault) return reading;
    if (assumption) {
      const { line = row + 1, cells = 0 } = this.assumed.get(assumption) ?? {};
      this.assumed.set(assumption, { line, cells: cells + 1 });
    } else if (isFixed) this.fixes++;
    return reading;
  }
}

function readRow(list: MappedList, readers: readonly ColumnReader[], row: number): ListRow {
  const values: Record<string, string> = {};
  const { reference } = list;
  let faults = NO_FAULTS;
  for (const reader of readers) {
    const { values: read, fault, code } = reader.read(row);
    if (fault && reference.includes(reader.key)) continue;
    for (const key in read) {
      // A ZIP+4 or a first name can come from two columns.
      if (key in values && values[key] !== read[key]) {
        faults = [...faults, { field: key, message: valueFaults.twoValues(key) }];
      }
      values[key] = read[key]!;
    }
    if (fault)
      faults = [...faults, { field: Object.keys(read)[0] ?? reader.key, message: fault, code }];
  }
  for (const { reading } of list.constants) {
    for (const key in reading.values) values[key] ??= reading.values[key]!;
  }
  return { file: list.table.grid.name, line: row + 1, values, faults, reference };
}

/** `row` counts from 0. */
export function tableProblem(
  { table }: MappedList,
  row: number,
  code: ProblemCode,
  message: string,
  field = "",
): Problem {
  const severity = code === "M37" ? "error" : "warning";
  return { file: table.grid.name, line: Math.max(1, row + 1), field, severity, code, message };
}

/** Rows above the headings are a title, unless they look like the rows of a table. */
function rowsAbove(list: MappedList): Problem | undefined {
  const { grid, above, headerRow } = list.table;
  const claims = list.columns.filter(({ field }) => CLAIM_NUMBERS.includes(field?.key ?? ""));
  const wide = above.filter((row) => filledIn(grid.rows[row]).length > 1);
  const alike = above.slice(-100).map((row) => columnsAlike(grid, row, list.rows));
  const withClaims = alike.filter((columns) => claims.some(({ index }) => columns.includes(index)));
  if (withClaims.length === 0 && wide.length < 2) return undefined;
  const code = withClaims.some(({ length }) => length > 1) ? "M37" : "M38";
  return tableProblem(list, above[0]!, code, listProblems.above(above.length, headerRow + 1));
}

/** Reads every row, or says why not. Columns that are still a question count as not used. */
export function* readListRows(list: MappedList): Steps<ListRows> {
  const { grid, headerRow, above } = list.table;
  const problems: Problem[] = [];
  const report = (row: number, code: ProblemCode, message: string, field?: string): void =>
    void problems.push(tableProblem(list, row, code, message, field));
  const readers = list.columns.flatMap((column) => {
    const { field, index } = column;
    return field ? new ColumnReader(column, field.key, list.readerOf(field, index)) : [];
  });
  // A claim list may be any report that has the two numbers, so its unused parts get no warning.
  const namesAll = list.job !== "claims";
  const unused = list.columns.filter(({ field, isChosen }) => !field && !isChosen);
  if (unused.length > 0 && namesAll) {
    const why = unused.flatMap(({ heading, unlike }) =>
      unlike ? questions.unlike(heading, unlike) : [],
    );
    report(
      headerRow,
      "M36",
      [listProblems.unused(unused.map((one) => one.heading)), ...why].join(" "),
    );
  }
  const rows: ListRow[] = [];
  yield* eachInSteps(list.rows, (row) => rows.push(readRow(list, readers, row)));
  for (const { column, key, assumed } of readers) {
    for (const [assumption, { line, cells }] of assumed) {
      report(line - 1, "M35", listProblems.assumed(column.heading, cells, assumption), key);
    }
  }
  for (const [row, reason] of list.skipped) {
    if (reason === "shifted" || reason === "splitAmount") report(row, "M37", causes[reason]);
    else if (namesAll || reason === "struck") report(row, "M38", listProblems[reason]);
  }
  const hidden = list.rows.filter((row) => grid.hiddenRows?.has(row));
  if (hidden.length > 0 && namesAll) report(hidden[0]!, "M38", listProblems.hidden(hidden.length));

  const notes: string[] = [];
  const unread = rowsAbove(list);
  if (unread) problems.push(unread);
  else if (above.length > 0)
    notes.push(
      listNotes.titles(
        grid.name,
        above.map((row) => row + 1),
      ),
    );
  const fixed = readers.filter(({ fixes }) => fixes > 0);
  const counts = fixed.map(({ column, fixes }) => [column.heading, fixes] as const);
  if (counts.length > 0) notes.unshift(listNotes.fixed(grid.name, counts));
  return { rows, ...bySeverity(problems), notes };
}

export function bySeverity(problems: readonly Problem[]): Pick<ListRows, "errors" | "warnings"> {
  return {
    errors: problems.filter(({ severity }) => severity === "error"),
    warnings: problems.filter(({ severity }) => severity === "warning"),
  };
}

export function joinListRows(lists: readonly ListRows[]): ListRows {
  return {
    rows: lists.flatMap(({ rows }) => rows),
    errors: lists.flatMap(({ errors }) => errors),
    warnings: lists.flatMap(({ warnings }) => warnings),
    notes: lists.flatMap(({ notes }) => notes),
  };
}
