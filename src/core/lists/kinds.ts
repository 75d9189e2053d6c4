import { auxiliaryLayout, detailLayouts, prefixLayout, type Field } from "../layouts";

/** The two jobs that read a spreadsheet through a mapping. */
export type ListJob = "export" | "changes";

const { current } = detailLayouts;

const derived = (from: string, key: string, name: string): Field => ({
  ...current.field(from),
  key,
  name,
  need: "optional",
});

/** A TPOC without a number, which goes to a report's next free slot. */
export const NEXT_TPOC = [
  derived("tpocDate1", "tpocDate", "TPOC Date"),
  derived("tpocAmount1", "tpocAmount", "TPOC Amount"),
  derived("fundingDelayedDate1", "fundingDelayedDate", "Funding Delayed Beyond TPOC Start Date"),
] as const;

/** Columns that hold the values of several fields. */
export const FULL_NAME = derived("lastName", "fullName", "Full Name");
export const ALL_DIAGNOSES = derived("diagnosis1", "diagnoses", "ICD Diagnosis Codes");

/** The fields by which a list of changes names a report. It never changes them. */
export const REPORT_KEYS: readonly Field[] = [
  current.field("claimNumber"),
  ...prefixLayout.fields,
  current.field("dcn"),
];

const isListed = ({ type, key }: Field): boolean => type !== "reserved" && key !== "recordId";

/** Without those that it repeats from its detail. */
export const AUXILIARY_FIELDS = auxiliaryLayout.fields.filter(
  (field) => isListed(field) && !current.find(field.key),
);

/** What an auxiliary record repeats from its detail. */
export const REPEATED_FIELDS = auxiliaryLayout.fields.filter(
  (field) => isListed(field) && current.find(field.key),
);

function withoutRepeats(fields: readonly Field[]): ReadonlyMap<string, Field> {
  const byKey = new Map<string, Field>();
  for (const field of fields)
    if (isListed(field) && !byKey.has(field.key)) byKey.set(field.key, field);
  return byKey;
}

/** The fields that a column can map to, by key. */
export const LIST_FIELDS: Record<ListJob, ReadonlyMap<string, Field>> = {
  export: withoutRepeats([
    FULL_NAME,
    ALL_DIAGNOSES,
    ...NEXT_TPOC,
    ...current.fields,
    ...AUXILIARY_FIELDS,
  ]),
  changes: withoutRepeats([
    ...REPORT_KEYS,
    FULL_NAME,
    ...NEXT_TPOC,
    ...current.fields,
    ...Object.values(detailLayouts).flatMap(({ fields }) => fields),
    ...AUXILIARY_FIELDS,
  ]),
};

export const ALL_FIELDS = new Map([...LIST_FIELDS.export, ...LIST_FIELDS.changes]);

export const isReportKey = (key: string): boolean => REPORT_KEYS.some((field) => field.key === key);

/** In a list of changes, a full name is only compared with the report's. */
export const changesNothing = (key: string): boolean => isReportKey(key) || key === FULL_NAME.key;

/** udsm fills these in where an export lacks them. */
const FILLED_IN = ["dcn", "action"];
const GIVEN_BY: Readonly<Record<string, string>> = {
  lastName: FULL_NAME.key,
  firstName: FULL_NAME.key,
  diagnosis1: ALL_DIAGNOSES.key,
};

/** Whether the field has a value of its own, or gets one from a column with several. */
export function isGiven(key: string, given: ReadonlySet<string>): boolean {
  return given.has(key) || given.has(GIVEN_BY[key] ?? "");
}

/** The fields that every report needs, and that an export with these fields lacks. */
export function missingFields(given: ReadonlySet<string>): Field[] {
  return current.fields.filter(
    (field) =>
      field.need === "required" &&
      isListed(field) &&
      !FILLED_IN.includes(field.key) &&
      !isGiven(field.key, given),
  );
}
