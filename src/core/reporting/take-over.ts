import {
  detailLayouts,
  isEmpty,
  textOf,
  valueOf,
  withField,
  type Edition,
  type Field,
} from "../layouts";
import type { Report } from "../records";
import type { Profile, ProfileKey } from "./profile";

/** The fields that say who reports, each with the profile's value for it. */
export const REPORTER_FIELDS: readonly (readonly [Field, ProfileKey])[] = (
  [
    ["planTin", "tin"],
    ["officeCode", "officeCode"],
    ["contactDepartment", "contactDepartment"],
    ["contactLastName", "contactLastName"],
    ["contactFirstName", "contactFirstName"],
    ["contactPhone", "contactPhone"],
    ["contactPhoneExtension", "contactPhoneExtension"],
  ] as const
).map(([field, key]) => [detailLayouts.current.field(field), key]);

/** The report in today's layout, with the profile's TIN, Office Code and contact. */
export function takenOver(report: Report, profile: Profile): Report {
  return withReporter(inCurrentEdition(report), profile);
}

/** The fields that say who reports stand at the same place in every edition. */
export function withReporter(report: Report, profile: Profile): Report {
  let { text, unfit } = report.detail;
  for (const [field, key] of REPORTER_FIELDS) {
    const wanted = profile[key] === "" ? field.empty : profile[key].padEnd(field.length);
    if (textOf(report.detail.text, field) !== wanted) text = withField(text, field, wanted);
  }
  if (unfit) {
    const replaced = REPORTER_FIELDS.map(([{ key }]) => key);
    const left = [...unfit].filter((key) => !replaced.includes(key));
    unfit = left.length > 0 ? new Set(left) : undefined;
  }
  return { ...report, detail: { ...report.detail, text, unfit } };
}

export interface ReporterChange {
  readonly field: Field;
  readonly old: string;
  readonly new: string;
}

/** What taking over changes in the fields that say who reports. */
export function reporterChanges({ detail }: Report, profile: Profile): ReporterChange[] {
  return REPORTER_FIELDS.flatMap(([field, key]) => {
    const old = valueOf(detail.text, field);
    const isSame = old === profile[key] && !detail.unfit?.has(field.key);
    return isSame ? [] : { field, old, new: profile[key] };
  });
}

const CURRENT = detailLayouts.current;
const ICD_9 = "9";

/** The report in today's layout. Only the 2010 edition differs, and all its codes are ICD-9. */
export function inCurrentEdition(report: Report): Report {
  if (report.edition === "current") return report;
  const old = detailLayouts[report.edition];
  const texts = CURRENT.fields.map((field) => {
    if (field.overlay) return "";
    if (field.key === "icdIndicator") return ICD_9;
    const source = old.find(field.key);
    return source && carriesOver(source)
      ? textOf(report.detail.text, source).padEnd(field.length)
      : field.empty;
  });
  return { ...report, edition: "current", detail: { ...report.detail, text: texts.join("") } };
}

/** The fields with a value that today's layout has no place for. */
export function retiredFieldsOf({ edition, detail }: Report): Field[] {
  return retiredFields(edition).filter((field) => !isEmpty(detail.text, field));
}

const retiredByEdition = new Map<Edition, Field[]>();

function retiredFields(edition: Edition): Field[] {
  const fields =
    retiredByEdition.get(edition) ??
    detailLayouts[edition].fields.filter((field) => !carriesOver(field));
  retiredByEdition.set(edition, fields);
  return fields;
}

function carriesOver({ key, type, length }: Field): boolean {
  const today = CURRENT.find(key);
  return today !== undefined && (type !== "reserved" || today.length === length);
}
