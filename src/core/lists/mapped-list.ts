import type { FixOptions } from "../cells";
import type { Field } from "../layouts";
import { cellAt, meansClear, meansNoValue, shownText, type ListCell } from "./cell-text";
import {
  judgeDateColumns,
  mapColumns,
  valuesIn,
  type ColumnDates,
  type MappedColumn,
} from "./columns";
import { ALL_DIAGNOSES, FULL_NAME, isReportKey, TABLE_KINDS, type ListJob } from "./kinds";
import { comparable, type Mapping } from "./mapping";
import { findSkippedRows, type SkipReason } from "./skipped-rows";
import type { ListTable } from "./tables";
import { NOTHING, readDiagnoses, readFullName, readKey, readValue, type Reading } from "./values";
import { causes, questions } from "./wording";

const MOST_REMEMBERED = 5000;

/** Three decimals that cannot be thousands. They show what the period means in their column. */
const THREE_DECIMALS = /^\$?(?:0|[\d,]{4,})\.\d{3}$/;

/** A table with a mapping applied: what each column is, and how its cells are read. */
export class MappedList {
  readonly columns: readonly MappedColumn[];
  /** The table's rows without those that are skipped. */
  readonly rows: readonly number[];
  readonly skipped: ReadonlyMap<number, SkipReason>;
  readonly dates: ReadonlyMap<string, ColumnDates>;
  readonly constants: readonly { readonly field: Field; readonly reading: Reading }[];
  /** The keys of the fields that are only compared with the report's. */
  readonly reference: readonly string[];
  private readonly options: FixOptions;

  constructor(
    readonly table: ListTable,
    readonly job: ListJob,
    readonly mapping: Mapping,
    /** CCYYMMDD. It decides the century of a two-digit year, so a table without dates needs none. */
    today = "",
  ) {
    const { grid } = table;
    this.options = { today, uses1904Dates: grid.uses1904Dates ?? false };
    const reference = job === "changes" ? (mapping.reference ?? []) : [];
    this.reference = reference.filter((key) => !Object.hasOwn(mapping.constants, key));
    this.columns = mapColumns(table, job, mapping);
    this.skipped = findSkippedRows(table, this.columns, job);
    this.rows = table.rows.filter((row) => !this.skipped.has(row));
    this.dates = judgeDateColumns({ grid, rows: this.rows }, this.columns, mapping, today);
    this.constants = Object.entries(mapping.constants).flatMap(([key, value]) => {
      const field = TABLE_KINDS[job].fields.get(key);
      return field ? { field, reading: this.read(field, { value }, this.options) } : [];
    });
  }

  /** The keys of the fields that have a column or a constant. */
  givenKeys(): Set<string> {
    return new Set([...this.columns, ...this.constants].flatMap(({ field }) => field?.key ?? []));
  }

  /** What the table lacks for its job, counting the columns that are still a question. */
  lack(): string | undefined {
    const keys = this.columns
      .flatMap(({ field, candidates }) => (field ?? candidates?.[0])?.key ?? [])
      .filter((key) => !this.reference.includes(key));
    return TABLE_KINDS[this.job].lack(
      keys,
      this.constants.map(({ field }) => field.key),
    );
  }

  /** What the user has to settle before the table can be read, each as a sentence. */
  questions(): string[] {
    const { columns, dates, constants } = this;
    return [
      ...columns.flatMap(({ heading, field, candidates, unlike }) => {
        if (candidates) {
          if (unlike) return questions.unlike(heading, unlike);
          const rivals = columns.filter((other) => other.candidates?.[0] === candidates[0]);
          if (rivals.length === 1) return questions.unsure(heading, candidates);
          const headings = rivals.map((rival) => rival.heading);
          return headings[0] === heading ? questions.doubled(headings, candidates[0]!) : [];
        }
        return field && dates.get(field.key)?.order === "mixed" ? questions.dateOrder(heading) : [];
      }),
      ...constants.flatMap(({ reading }) =>
        reading.fault ? questions.constant(reading.fault) : [],
      ),
    ];
  }

  /** Reads one column's cell in any row. A value that comes again is read only once. */
  readerOf(field: Field, column: number): (row: number) => Reading {
    const pairs = {
      ...TABLE_KINDS[this.job].translations?.[field.key],
      ...this.mapping.values[field.key],
    };
    const translations = new Map(Object.entries(pairs).map(([from, to]) => [comparable(from), to]));
    const dates = this.dates.get(field.key);
    const forText = { ...this.options, dateOrder: dates?.order };
    const forNumbers = dates?.isSwapped ? forText : this.options;
    const hasDecimals =
      field.type === "amount" &&
      valuesIn(this.table, column).some((text) => THREE_DECIMALS.test(text));
    const readCell = (cell: ListCell): Reading => {
      const translated =
        translations.size > 0 ? translations.get(comparable(shownText(cell))) : undefined;
      if (translated !== undefined) return this.read(field, { value: translated }, this.options);
      if (typeof cell.value !== "string") return this.read(field, cell, forNumbers);
      const value = hasDecimals ? cell.value.replace(/(\.\d\d)0$/, "$1") : cell.value;
      return this.read(field, { ...cell, value }, forText);
    };
    const known = new Map<string, Reading>();
    return (row) => {
      const cell = cellAt(this.table.grid, row, column);
      if (typeof cell.value !== "string" || cell.isUncalculated) return readCell(cell);
      const reading = known.get(cell.value) ?? readCell(cell);
      if (known.size < MOST_REMEMBERED) known.set(cell.value, reading);
      return reading;
    };
  }

  private read(field: Field, cell: ListCell, options: FixOptions): Reading {
    if (field === FULL_NAME) {
      if (this.job === "export") return readFullName(cell, options);
      const text = shownText(cell);
      return meansNoValue(text) ? NOTHING : { values: { [field.key]: text } };
    }
    if (field === ALL_DIAGNOSES) return readDiagnoses(cell, options);
    if (this.job !== "export" && isReportKey(field.key)) {
      return readKey(field, cell, this.job === "claims");
    }
    if (this.job === "changes" && meansClear(String(cell.value).trim())) {
      return { values: { [field.key]: "" } };
    }
    const reading = readValue(field, cell, options);
    const value = reading.values[field.key];
    // The rules judge a report's codes, but no rule sees an answer.
    const isUnknown = this.job === "answers" && value && field.codes && !field.codes.has(value);
    return isUnknown ? { ...reading, fault: causes.notYesOrNo(field.name) } : reading;
  }
}
