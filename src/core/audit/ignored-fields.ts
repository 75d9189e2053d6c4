import { auxiliaryLayout, detailLayouts, prefixLayout } from "../layouts";
import { Refusal } from "../problem";
import { number } from "../words";

const LAYOUTS = [prefixLayout, ...Object.values(detailLayouts), auxiliaryLayout];
const FIELDS = LAYOUTS.flatMap(({ fields }) => fields);

/** What a fund is meant to change when it takes a report over, by the word that `--ignore` takes. */
export const EXPECTED_CHANGES = {
  "fund-claim-number": { label: "Fund Claim Number", fields: ["fundClaimNumber"] },
  tin: { label: "Plan TIN and Office Code", fields: ["planTin", "officeCode"] },
  contact: {
    label: "Plan contact",
    fields: FIELDS.filter(({ block }) => block === "contact").map(({ key }) => key),
  },
} as const;

const plain = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, "");

/** The keys of the fields that these words, field names or field keys stand for. */
export function ignoredFields(names: readonly string[]): Set<string> {
  return new Set(names.flatMap(fieldsNamed));
}

function fieldsNamed(name: string): readonly string[] {
  const wanted = plain(name);
  const group = Object.entries(EXPECTED_CHANGES).find(([word]) => plain(word) === wanted);
  if (group) return group[1].fields;
  const fields = FIELDS.filter((field) => [field.key, field.name].map(plain).includes(wanted));
  if (fields.length > 0) return fields.map(({ key }) => key);
  throw new Refusal(
    `No field is named "${name}", so it cannot be ignored. Give a field's name, such as ` +
      `"Policy Number", or one of ${Object.keys(EXPECTED_CHANGES).join(", ")}.`,
  );
}

/** Takes each field's name with the number of its changes. */
export function describeIgnored(fields: readonly (readonly [string, number])[]): string {
  const changes = fields.map(([name, n]) => `${name} (${number(n)})`).join(", ");
  return `As you asked, these changes were ignored: ${changes}.`;
}
