import type { DateOrder } from "../cells";
import type { Field } from "../layouts";
import { isSensitive } from "../reports/privacy";
import { cellAt, shownText } from "./cell-text";
import type { MappedColumn } from "./columns";
import { missingFields } from "./kinds";
import type { MappedList } from "./mapped-list";
import { comparable } from "./mapping";
import { lackOf, openQuestions } from "./mapping/questions";

/** One of the different values of a column that has only a few. */
export interface ColumnValue {
  readonly text: string;
  /** It is not one of the field's codes, even with its translation. */
  readonly isUnknown: boolean;
}

export interface ColumnDescription {
  readonly heading: string;
  readonly samples: readonly string[];
  readonly key?: string;
  readonly candidates?: readonly string[];
  /** Where the column can be translated. */
  readonly values?: readonly ColumnValue[];
  /** Where the order of day and month makes a difference. */
  readonly dateOrder?: DateOrder;
}

/** A mapped list, as plain data for a person to review. */
export interface ListDescription {
  readonly name: string;
  readonly rows: number;
  readonly columns: readonly ColumnDescription[];
  /** The keys of the fields that every report needs, and that have no column or constant. */
  readonly missing: readonly string[];
  /** Why a constant cannot be used, by field. */
  readonly constantFaults: Readonly<Record<string, string>>;
  /** What must be settled before the list can be read. */
  readonly obstacles: readonly string[];
}

const SAMPLES = 3;
const LONGEST_SAMPLE = 30;
const MOST_CODES = 80;
const MOST_OTHER_VALUES = 12;

/** The first row of each different value, up to one more than `most`. */
function distinctValues({ table }: MappedList, column: number, most: number): [string, number][] {
  const found = new Map<string, [string, number]>();
  for (const row of table.rows) {
    const text = shownText(cellAt(table.grid, row, column));
    if (text !== "" && !found.has(comparable(text))) found.set(comparable(text), [text, row]);
    if (found.size > most) break;
  }
  return [...found.values()];
}

function valuesOf(list: MappedList, field: Field, column: number): ColumnValue[] | undefined {
  // A translation is saved with the mapping, which must hold nobody's SSN or name.
  const isPersonal = isSensitive(field) || /name$/i.test(field.key);
  if (isPersonal || field.type === "date" || field.type === "amount") return undefined;
  const isCode = field.type === "code";
  const most = isCode ? MOST_CODES : MOST_OTHER_VALUES;
  const values = distinctValues(list, column, most);
  const isRepetitive = isCode || values.length * 2 <= list.table.rows.length;
  if (values.length === 0 || values.length > most || !isRepetitive) return undefined;
  const read = list.readerOf(field, column);
  return values.map(([text, row]) => {
    const {
      fault,
      values: { [field.key]: value },
    } = read(row);
    return { text, isUnknown: !!fault || (isCode && !!value && !field.codes?.has(value)) };
  });
}

function describeColumn(list: MappedList, column: MappedColumn): ColumnDescription {
  const { heading, index, field, candidates } = column;
  const dates = field && list.dates.get(field.key);
  return {
    heading,
    samples: distinctValues(list, index, SAMPLES - 1).map(([text]) =>
      text.length > LONGEST_SAMPLE ? `${text.slice(0, LONGEST_SAMPLE)}…` : text,
    ),
    key: field?.key,
    candidates: candidates?.map(({ key }) => key),
    values: field && valuesOf(list, field, index),
    dateOrder: dates?.isAmbiguous ? dates.order : undefined,
  };
}

export function describeList(list: MappedList): ListDescription {
  const { grid, rows, shiftedRows } = list.table;
  const lack = lackOf(list);
  const faults = list.constants.flatMap(({ field, reading: { fault } }) =>
    fault ? [[field.key, fault] as const] : [],
  );
  return {
    name: grid.name,
    rows: rows.length + shiftedRows.length,
    columns: list.columns.map((column) => describeColumn(list, column)),
    missing: list.job === "export" ? missingFields(list.givenKeys()).map(({ key }) => key) : [],
    constantFaults: Object.fromEntries(faults),
    obstacles: [...(lack ? [lack] : []), ...openQuestions(list)],
  };
}
