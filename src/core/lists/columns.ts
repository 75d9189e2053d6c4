import { judgeDateColumn, orderShownBy, proposeFix, type DateOrder } from "../cells";
import type { Field } from "../layouts";
import type { Cell } from "../records";
import { cellAt, meansClear, meansNoValue, shownText, textIn } from "./cell-text";
import type { Recognition } from "./headings";
import {
  ALL_DIAGNOSES,
  FULL_NAME,
  isGiven,
  isReportKey,
  TABLE_KINDS,
  type ListJob,
  type TableKind,
} from "./kinds";
import { comparable, type Mapping } from "./mapping";
import type { ListTable, TableColumn } from "./tables";
import { diagnosesIn, isYesOrNo, looksLike } from "./values";

/** A column, and the field that it maps to. With no `field` and no `candidates`, it is not used. */
export interface MappedColumn extends TableColumn {
  readonly field?: Field;
  /** The fields that it may be, where the user has to say. */
  readonly candidates?: readonly Field[];
  /** The field of its heading, where its values look like something else. */
  readonly unlike?: Field;
  /** Whether the mapping decided, and not the heading. */
  readonly isChosen: boolean;
}

type FieldGuess = Partial<Recognition> & Pick<MappedColumn, "unlike">;

const VALUES_SAMPLED = 200;

/** The first values of a column, as they show. */
export function valuesIn(
  { grid, rows }: Pick<ListTable, "grid" | "rows">,
  column: number,
): string[] {
  const values: string[] = [];
  for (const row of rows) {
    const text = shownText(cellAt(grid, row, column));
    if (!meansNoValue(text) && values.push(text) === VALUES_SAMPLED) break;
  }
  return values;
}

/** A heading only proposes a field. The column's values must look like that field's too. */
function judge(
  table: ListTable,
  { index, proposal }: TableColumn,
  kind: TableKind,
  mapping: Mapping,
): FieldGuess {
  if (!proposal) return {};
  const { keys, certainty } = proposal;
  const holdsSeveral = (row: number): boolean =>
    diagnosesIn(table.grid.rows[row]?.[index]).filter((code) => /\d\d/.test(code)).length > 1;
  if (
    keys[0] === "diagnosis1" &&
    kind.fields.has(ALL_DIAGNOSES.key) &&
    table.rows.some(holdsSeveral)
  ) {
    return { keys: [ALL_DIAGNOSES.key], certainty };
  }
  const fields = [...keys, ...(kind.standIns?.[keys[0]!] ?? [])].flatMap(
    (key) => kind.fields.get(key) ?? [],
  );
  const [first] = fields;
  if (!first) return {};
  const values = valuesIn(table, index).filter((text) => !meansClear(text));
  const alike = fields.filter((field) => {
    const translated = new Set(Object.keys(mapping.values[field.key] ?? {}).map(comparable));
    const fits = (text: string): boolean =>
      looksLike(field, text) || translated.has(comparable(text));
    return values.length === 0 || values.some(fits);
  });
  if (alike[0]) {
    const isStandIn = !keys.includes(alike[0].key);
    return {
      keys: alike.map(({ key }) => key).filter((key) => isStandIn || keys.includes(key)),
      certainty: isStandIn ? "fallback" : certainty,
    };
  }
  // Without its NAIC or claimant number, a row would apply to more claims than it names.
  const isNarrowing = isReportKey(first.key) && first.type === "digits";
  if (certainty !== "sure" || (values.every(isYesOrNo) && !isNarrowing)) return { unlike: first };
  // Any text fits a text field. In the others, each wrong value is an error of its own.
  return first.type === "text"
    ? { keys: [first.key], certainty: "unsure", unlike: first }
    : { keys: [first.key], certainty };
}

/** Each column's field: from the mapping first, then from unambiguous headings, then the others. */
export function mapColumns(table: ListTable, job: ListJob, mapping: Mapping): MappedColumn[] {
  const kind = TABLE_KINDS[job];
  const chosen = new Map(Object.entries(mapping.columns).map(([h, key]) => [comparable(h), key]));
  const proposals = table.columns.map(
    (column): FieldGuess & { column: TableColumn; isChosen: boolean } => {
      const key = chosen.get(comparable(column.heading));
      if (key === undefined)
        return { column, isChosen: false, ...judge(table, column, kind, mapping) };
      const isOwn = key !== null && kind.fields.has(key);
      const keys = isOwn ? [key] : kind.standIns?.[key ?? ""];
      return { column, isChosen: true, keys, certainty: keys && (isOwn ? "sure" : "fallback") };
    },
  );

  const mapped = new Map<TableColumn, Pick<MappedColumn, "field" | "candidates">>();
  const taken = new Set<string>();
  const isFree = (key: string): boolean =>
    !isGiven(key, taken) && !(key === FULL_NAME.key && taken.has("lastName"));
  const rounds = [
    proposals.filter(({ isChosen, certainty }) => isChosen && certainty === "sure"),
    proposals.filter(({ isChosen, certainty }) => !isChosen && certainty === "sure"),
    proposals.filter(({ certainty }) => certainty === "fallback"),
  ];
  for (const round of rounds) {
    const wanted = round.map(({ keys = [] }) => keys.find(isFree));
    wanted.forEach((key, i) => {
      if (!key || (kind.takesFirst && taken.has(key))) return;
      const field = kind.fields.get(key)!;
      const isDoubled = !kind.takesFirst && wanted.indexOf(key) !== wanted.lastIndexOf(key);
      mapped.set(round[i]!.column, isDoubled ? { candidates: [field] } : { field });
      taken.add(key);
    });
  }
  for (const { column, keys = [], certainty } of proposals) {
    const free = keys.filter((key) => isFree(key) && !Object.hasOwn(mapping.constants, key));
    if (certainty !== "unsure" || free.length === 0) continue;
    mapped.set(column, { candidates: free.map((key) => kind.fields.get(key)!) });
  }
  return proposals.map(({ column, isChosen, unlike }) => ({
    ...column,
    isChosen,
    unlike,
    ...mapped.get(column),
  }));
}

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
  { grid, rows }: Pick<ListTable, "grid" | "rows">,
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
      const order =
        mapping.dateOrders[field.key] ?? (isAmbiguous || shown !== "mixed" ? shown : "monthFirst");
      return [field.key, { order, isAmbiguous, isSwapped: mayBeSwapped && order === "dayFirst" }];
    }),
  );
}
