import {
  aLayout,
  auxiliaryLayout,
  detailLayouts,
  prefixLayout,
  type Edition,
  type Field,
  type Layout,
} from "../layouts";
import { CLAIMANT_FIELDS } from "../reports/prefix";
import type { ColumnSpec, ColumnType, TableSpec } from "./table";

export const RECORD_KINDS = ["a", "detail", "auxiliary"] as const;
export type RecordKind = (typeof RECORD_KINDS)[number];

/** The add-in's own columns. Saved workbooks depend on these headings. */
export const NOTES = {
  problems: { heading: "Problems", maxLength: 1500, width: 17 },
  placedBy: { heading: "Placed By", maxLength: 250, width: 28 },
  response: { heading: "CMS Response", maxLength: 600, width: 36, hidden: true },
  cmsStatus: { heading: "CMS Status", maxLength: 40, width: 22, hidden: true, isAdded: true },
  source: { heading: "Source", maxLength: 200, width: 36 },
  id: { heading: "udsm Row", maxLength: 9, width: 10, hidden: true },
  detailId: { heading: "udsm Detail Row", maxLength: 9, width: 10, hidden: true },
  kept: { heading: "udsm Kept", maxLength: 120, width: 10, hidden: true },
  keptPrefix: { heading: "udsm Kept Prefix", maxLength: 40, width: 10, hidden: true },
  filled: { heading: "udsm Filled", maxLength: 200, width: 10, hidden: true },
  decision: { heading: "udsm Decision", maxLength: 100, width: 10, hidden: true },
  spotCheck: { heading: "udsm Spot-check", maxLength: 300, width: 10, hidden: true },
  responseCodes: {
    heading: "udsm CMS Codes",
    maxLength: 80,
    width: 10,
    hidden: true,
    isAdded: true,
  },
  history: { heading: "udsm History", maxLength: 300, width: 10, hidden: true, isAdded: true },
} as const satisfies Record<string, ColumnSpec>;

export type Note = keyof typeof NOTES;

export interface RecordTable extends TableSpec {
  readonly kind: RecordKind;
  readonly layout: Layout;
  /** The five M fields, if the table has them, then the layout's. */
  readonly fields: readonly Field[];
  readonly hasPrefix: boolean;
  /** The index in `columns` of each of the layout's fields. */
  readonly fieldAt: readonly number[];
  /** The same for the five M fields, if the table has them. */
  readonly prefixAt: readonly number[];
  /** The index in `columns` of each note. */
  readonly noteAt: readonly (readonly [Note, number])[];
  field(key: string): Field | undefined;
  /** The index in `columns` of a field or a note. */
  columnOf(what: Field | Note): number;
}

export type RecordTables = Readonly<Record<RecordKind, RecordTable>>;

const declared: Partial<Record<Edition, RecordTables>> = {};

export function recordTables(edition: Edition): RecordTables {
  return (declared[edition] ??= declareTables(edition));
}

function declareTables(edition: Edition): RecordTables {
  return {
    a: declareTable("a", "udsm_ARecords", "A records", aLayout, [], ["source", "id", "kept"]),
    detail: declareTable(
      "detail",
      "udsm_CmsDetail",
      "CMS detail",
      detailLayouts[edition],
      ["placedBy", "cmsStatus", "response"],
      [
        "source",
        "id",
        "kept",
        "keptPrefix",
        "filled",
        "decision",
        "history",
        "spotCheck",
        "responseCodes",
      ],
    ),
    auxiliary: declareTable(
      "auxiliary",
      "udsm_CmsAuxiliary",
      "CMS auxiliary",
      auxiliaryLayout,
      [],
      ["source", "id", "detailId", "kept", "keptPrefix"],
    ),
  };
}

export function kindOfTable(tables: RecordTables, tableName: string): RecordKind | undefined {
  return RECORD_KINDS.find((kind) => tables[kind].name === tableName);
}

function declareTable(
  kind: RecordKind,
  name: string,
  sheetName: string,
  layout: Layout,
  before: Note[],
  after: Note[],
): RecordTable {
  const hasPrefix = kind !== "a";
  const prefix = hasPrefix ? prefixLayout.fields : [];
  const fields = [...prefix, ...layout.fields];
  const byKey = new Map(fields.map((field) => [field.key, field]));
  // The name says whose row it is even before the M columns are filled. It is frozen with the row's
  // problems, and narrow enough that a laptop has room to scroll beside the pane.
  const names = (hasPrefix ? NAME_KEYS : A_NAME_KEYS).map((key) => layout.field(key));
  const keys = hasPrefix ? prefix : CLAIMANT_FIELDS.map(({ key }) => layout.field(key));
  const columns: ColumnSpec[] = [
    ...names.map((field) => ({ ...fieldColumn(field, NAME_WIDTH), width: NAME_WIDTH })),
    NOTES.problems,
    ...keys.map((field) => fieldColumn(field, KEY_WIDTH)),
    ...before.map((note) => NOTES[note]),
    ...layout.fields
      .filter((field) => !keys.includes(field) && !names.includes(field))
      .map((field) => fieldColumn(field, TEXT_WIDTH)),
    ...after.map((note) => NOTES[note]),
  ];
  const byHeading = new Map(columns.map(({ heading }, at) => [heading, at]));

  return {
    kind,
    name,
    sheetName,
    layout,
    fields,
    hasPrefix,
    columns,
    frozenColumns: names.length + 1,
    idHeading: NOTES.id.heading,
    problemsHeading: NOTES.problems.heading,
    fieldAt: layout.fields.map(({ name }) => byHeading.get(name) ?? -1),
    prefixAt: prefix.map(({ name }) => byHeading.get(name) ?? -1),
    noteAt: (["problems", ...before, ...after] as const).map((note) => [
      note,
      columns.indexOf(NOTES[note]),
    ]),
    field: (key) => byKey.get(key),
    columnOf(what) {
      const heading = typeof what === "string" ? NOTES[what].heading : what.name;
      const at = byHeading.get(heading);
      if (at === undefined) throw new Error(`The table ${name} has no column "${heading}".`);
      return at;
    },
  };
}

const NAME_KEYS = ["lastName", "firstName"];
const A_NAME_KEYS = ["claimantName1", "claimantName2"];
const NAME_WIDTH = 13;
const KEY_WIDTH = 13;
const TEXT_WIDTH = 18;

export function columnTypeOf({ type }: Field): ColumnType | undefined {
  if (type === "date") return "date";
  return type === "amount" || type === "signed" ? "amount" : undefined;
}

function fieldColumn(field: Field, widest: number): ColumnSpec {
  // A date gains two dashes, and an amount its point.
  const maxLength = field.length + 2;
  const longestWord = Math.max(...field.name.split(" ").map((word) => word.length));
  // A heading wraps over three lines, beside its filter button.
  const headingWidth = Math.max(longestWord, Math.ceil(field.name.length / 3)) + 5;
  const isChoice = field.type === "code" && field.codes !== undefined && field.codes.size > 1;
  return {
    heading: field.name,
    maxLength,
    width: Math.max(headingWidth, Math.min(maxLength + 2, widest)),
    hidden: field.type === "reserved",
    type: columnTypeOf(field),
    isTextField: columnTypeOf(field) === undefined,
    choices: isChoice ? [...field.codes.keys()] : undefined,
  };
}

/** A table of text with no records in it, such as a report for people to read. */
export function plainTable(
  name: string,
  sheetName: string,
  widths: Readonly<Record<string, number>>,
  maxLength = 300,
): TableSpec {
  const columns = Object.entries(widths).map(([heading, width]) => ({ heading, width, maxLength }));
  return { name, sheetName, columns, frozenColumns: 0 };
}
