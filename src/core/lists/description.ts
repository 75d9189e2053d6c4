import type { DateOrder } from "../cells";
import type { Field } from "../layouts";
import { isSensitive } from "../reports/privacy";
import { cellAt, shownText } from "./cell-text";
import type { MappedColumn } from "./columns";
import { holdsOnlyNotes } from "./grid";
import { missingFields, REFERENCE_KEYS } from "./kinds";
import type { MappedList } from "./mapped-list";
import { comparable } from "./mapping";
import type { MappedTables } from "./open-lists";

/** One of the different values of a column that has only a few. */
export interface ColumnValue {
  readonly text: string;
  /** It is not one of the field's codes, even with its translation. */
  readonly isUnknown: boolean;
}

export interface ColumnDescription {
  readonly heading: string;
  /** The heading above its own. */
  readonly group?: string;
  readonly samples: readonly string[];
  readonly key?: string;
  readonly candidates?: readonly string[];
  /** The name of its heading's field, where its values look like something else. */
  readonly unlike?: string;
  /** Of a column that may either be there for reference or hold corrections. */
  readonly isReference?: boolean;
  readonly needsAnswer: boolean;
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
  /** Why no table suits the job. */
  readonly lack?: string;
  /** What else must be settled before the list can be read. */
  readonly questions: readonly string[];
}

const SAMPLES = 3;
const LONGEST_SAMPLE = 30;
const MOST_CODES = 80;
const MOST_OTHER_VALUES = 12;

/** The first row of each different value, up to one more than `most`. */
function distinctValues(
  { table, rows }: MappedList,
  column: number,
  most: number,
): [string, number][] {
  const found = new Map<string, [string, number]>();
  for (const row of rows) {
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
  const isRepetitive = isCode || values.length * 2 <= list.rows.length;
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
  const { heading, group, index, field, candidates, unlike } = column;
  const dates = field && list.dates.get(field.key);
  const values = field && valuesOf(list, field, index);
  const mayBeReference = list.job === "changes" && REFERENCE_KEYS.includes(field?.key ?? "");
  return {
    heading,
    group,
    samples: distinctValues(list, index, SAMPLES - 1).map(([text]) =>
      text.length > LONGEST_SAMPLE ? `${text.slice(0, LONGEST_SAMPLE)}…` : text,
    ),
    key: field?.key,
    candidates: candidates?.map(({ key }) => key),
    unlike: unlike?.name,
    isReference: mayBeReference ? list.reference.includes(field!.key) : undefined,
    // Without the fields that the job needs, any column could be the one that is meant.
    needsAnswer:
      candidates !== undefined ||
      dates?.order === "mixed" ||
      (values?.some(({ isUnknown }) => isUnknown) ?? false) ||
      ((!field || mayBeReference) && list.lack() !== undefined),
    values,
    dateOrder: dates?.isAmbiguous ? dates.order : undefined,
  };
}

export function describeTables({ all, usable, main, job }: MappedTables): ListDescription {
  const others = all.filter((list) => !usable.includes(list) && !holdsOnlyNotes(list.table.grid));
  const columns = new Map<string, ColumnDescription>();
  for (const list of new Set([main, ...usable, ...others])) {
    for (const column of list.columns) {
      const described = describeColumn(list, column);
      const earlier = columns.get(comparable(column.heading));
      if (!earlier || (described.needsAnswer && !earlier.needsAnswer && usable.includes(list))) {
        columns.set(comparable(column.heading), described);
      }
    }
  }
  const read = usable.length > 0 ? usable : [main];
  const missing = job === "export" ? read.flatMap((list) => missingFields(list.givenKeys())) : [];
  const faults = main.constants.flatMap(({ field, reading: { fault } }) =>
    fault ? [[field.key, fault] as const] : [],
  );
  return {
    name: main.table.grid.name,
    rows: read.reduce((sum, { rows }) => sum + rows.length, 0),
    columns: [...columns.values()],
    missing: [...new Set(missing.map(({ key }) => key))],
    constantFaults: Object.fromEntries(faults),
    lack: main.lack(),
    questions: [...new Set(usable.flatMap((list) => list.questions()))],
  };
}
