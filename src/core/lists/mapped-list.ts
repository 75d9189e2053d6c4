import type { FixOptions } from "../cells";
import type { Field } from "../layouts";
import { cellAt, meansNoValue, shownText, type ListCell } from "./cell-text";
import { mapColumns, type MappedColumn } from "./columns";
import { judgeDateColumns, type ColumnDates } from "./mapping/date-orders";
import { ALL_DIAGNOSES, FULL_NAME, isReportKey, LIST_FIELDS, type ListJob } from "./kinds";
import { comparable, type Mapping } from "./mapping";
import { readDiagnoses, readFullName } from "./mapping/split-values";
import type { ListTable } from "./tables";
import { NOTHING, readKey, readValue, type Reading } from "./values";

/** In a list of changes an empty cell changes nothing, so emptying a field needs a keyword. */
const CLEAR = /^[([]clear[)\]]$/i;
const MOST_REMEMBERED = 5000;

/** A table with a mapping applied: what each column is, and how its cells are read. */
export class MappedList {
  readonly columns: readonly MappedColumn[];
  readonly dates: ReadonlyMap<string, ColumnDates>;
  readonly constants: readonly { readonly field: Field; readonly reading: Reading }[];
  private readonly translations = new Map<string, Map<string, string>>();
  private readonly options: FixOptions;

  constructor(
    readonly table: ListTable,
    readonly job: ListJob,
    readonly mapping: Mapping,
    today: string,
  ) {
    this.options = { today, uses1904Dates: table.grid.uses1904Dates ?? false };
    this.columns = mapColumns(table, job, mapping);
    this.dates = judgeDateColumns(table, this.columns, mapping, today);
    for (const [key, pairs] of Object.entries(mapping.values)) {
      const entries = Object.entries(pairs).map(([from, to]) => [comparable(from), to] as const);
      this.translations.set(key, new Map(entries));
    }
    this.constants = Object.entries(mapping.constants).flatMap(([key, value]) => {
      const field = LIST_FIELDS[job].get(key);
      return field ? { field, reading: this.read(field, { value }, this.options) } : [];
    });
  }

  /** The keys of the fields that have a column or a constant. */
  givenKeys(): Set<string> {
    return new Set([...this.columns, ...this.constants].flatMap(({ field }) => field?.key ?? []));
  }

  /** Reads one column's cell in any row. A value that comes again is read only once. */
  readerOf(field: Field, column: number): (row: number) => Reading {
    const translations = this.translations.get(field.key);
    const dates = this.dates.get(field.key);
    const forText = { ...this.options, dateOrder: dates?.order };
    const forNumbers = dates?.isSwapped ? forText : this.options;
    const readCell = (cell: ListCell): Reading => {
      const translated = translations?.get(comparable(shownText(cell)));
      if (translated !== undefined) return this.read(field, { value: translated }, this.options);
      return this.read(field, cell, typeof cell.value === "number" ? forNumbers : forText);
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
    if (this.job === "changes") {
      if (isReportKey(field.key)) return readKey(field, cell);
      if (CLEAR.test(String(cell.value).trim())) return { values: { [field.key]: "" } };
    }
    return readValue(field, cell, options);
  }
}
