import { detailLayouts, isEmpty, textOf, type Edition, type Field } from "../layouts";
import type { Report } from "../records";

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
