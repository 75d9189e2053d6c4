import type { Problem } from "../problem";
import type { ProblemCode } from "../problem-codes";
import type { Location } from "../records";
import { eachInSteps, type Steps } from "../steps";
import { isBlank } from "./grid";
import { causes } from "./wording";
import type { MappedColumn } from "./columns";
import type { MappedList } from "./mapped-list";
import type { Reading } from "./values";
import { listNotes, listProblems, valueFaults } from "./mapping/wording";

export interface RowFault {
  /** "" for a fault of the whole row. */
  readonly field: string;
  readonly message: string;
}

/** A row of a spreadsheet, read into fields. */
export interface ListRow extends Location {
  /** By field key, as a cell of the workbook would show them. A field at fault has its raw text. */
  readonly values: Readonly<Record<string, string>>;
  readonly faults: readonly RowFault[];
}

export interface ListRows {
  readonly rows: readonly ListRow[];
  /** The rows whose values are out of place, and which give nothing. */
  readonly shifted: readonly Problem[];
  /** About columns and the list as a whole. */
  readonly warnings: readonly Problem[];
  /** Sentences that count the fixes. */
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
  let faults = NO_FAULTS;
  for (const reader of readers) {
    const { values: read, fault } = reader.read(row);
    for (const key in read) {
      // A ZIP+4 or a first name can come from two columns.
      if (key in values && values[key] !== read[key]) {
        faults = [...faults, { field: key, message: valueFaults.twoValues(key) }];
      }
      values[key] = read[key]!;
    }
    if (fault) faults = [...faults, { field: Object.keys(read)[0] ?? reader.key, message: fault }];
  }
  for (const { reading } of list.constants) {
    for (const key in reading.values) values[key] ??= reading.values[key]!;
  }
  return { file: list.table.grid.name, line: row + 1, values, faults };
}

/** Reads every row. Columns that are still a question count as not used. */
export function* readListRows(list: MappedList): Steps<ListRows> {
  const { grid, headerRow, shiftedRows, totalRows } = list.table;
  const at = (row: number, code: ProblemCode, message: string, field = ""): Problem => ({
    file: grid.name,
    line: Math.max(1, row + 1),
    field,
    severity: "warning",
    code,
    message,
  });
  const readers = list.columns.flatMap((column) => {
    const { field, index } = column;
    return field ? new ColumnReader(column, field.key, list.readerOf(field, index)) : [];
  });
  // A line such as "Printed on June 1" under an export is not a report.
  const isRemark = (row: number): boolean =>
    list.job === "export" && grid.rows[row]?.filter((cell) => !isBlank(cell)).length === 1;

  const rows: ListRow[] = [];
  const warnings: Problem[] = [];
  const unused = list.columns.filter(({ field, isChosen }) => !field && !isChosen);
  if (unused.length > 0) {
    warnings.push(at(headerRow, "M36", listProblems.unused(unused.map((one) => one.heading))));
  }
  yield* eachInSteps(list.table.rows, (row) => {
    if (isRemark(row)) warnings.push(at(row, "M38", listProblems.remark));
    else rows.push(readRow(list, readers, row));
  });
  for (const { column, key, assumed } of readers) {
    for (const [assumption, { line, cells }] of assumed) {
      const message = listProblems.assumed(column.heading, cells, assumption);
      warnings.push(at(line - 1, "M35", message, key));
    }
  }
  for (const row of totalRows) warnings.push(at(row, "M38", listProblems.total));
  const hidden = list.table.rows.filter((row) => grid.hiddenRows?.has(row));
  if (hidden.length > 0) warnings.push(at(hidden[0]!, "M38", listProblems.hidden(hidden.length)));

  const fixed = readers.filter(({ fixes }) => fixes > 0);
  const counts = fixed.map(({ column, fixes }) => [column.heading, fixes] as const);
  return {
    rows,
    shifted: shiftedRows.map((row) => ({ ...at(row, "M37", causes.shifted), severity: "error" })),
    warnings,
    notes: counts.length > 0 ? [listNotes.fixed(grid.name, counts)] : [],
  };
}

export function joinListRows(lists: readonly ListRows[]): ListRows {
  return {
    rows: lists.flatMap(({ rows }) => rows),
    shifted: lists.flatMap(({ shifted }) => shifted),
    warnings: lists.flatMap(({ warnings }) => warnings),
    notes: lists.flatMap(({ notes }) => notes),
  };
}
