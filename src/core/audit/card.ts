import {
  auxiliaryLayout,
  detailLayouts,
  prefixLayout,
  valueOf,
  type Field,
  type Layout,
} from "../layouts";
import type { Report } from "../records";
import { applies, show } from "../reports/content";
import { addTo } from "../groups";
import { isSensitive, numbersOf, withoutNumbers } from "../reports/privacy";

interface CardLine {
  /** The layout's key. */
  readonly field: string;
  readonly label: string;
  /** "" for a required field that is empty. Other empty fields are left out. */
  readonly value: string;
  /** What a code stands for. */
  readonly meaning?: string;
  /** To be masked until the user asks. */
  readonly sensitive: boolean;
}

export interface CardSection {
  readonly title: string;
  readonly lines: CardLine[];
}

/** The field at which each section begins. People have a section each, named by their block. */
const SECTION_STARTS = new Map([
  ["naic", "Claim"],
  ["dcn", "Submission"],
  ["medicareId", "Injured party"],
  ["cmsIncidentDate", "Injury"],
  ["selfInsured", "Plan"],
  ["orm", "Payments"],
  ["tpocDate2", "Payments"],
]);
const OWN_SECTION = /^(msa|rep|claimant\d(Rep)?)$/;

export function cardOf({ edition, detail, auxiliaries }: Report): CardSection[] {
  const numbers = numbersOf(detail.text);
  const sections = new Map<string, CardLine[]>();

  function addRecord(layout: Layout, record: string, fields: readonly Field[]): void {
    let title = "";
    for (const field of fields) {
      const block = layout.blocks.find(({ key }) => key === field.block && OWN_SECTION.test(key));
      title = SECTION_STARTS.get(field.key) ?? block?.name ?? title;
      const value = valueOf(record, field);
      if (!title || field.type === "reserved" || !applies(layout, record, field)) continue;
      if (value || field.need === "required") addTo(sections, title, lineOf(field, value, numbers));
    }
  }

  const layout = detailLayouts[edition];
  const auxiliaryOwn = auxiliaryLayout.fields.filter(({ key }) => !layout.find(key));
  addRecord(prefixLayout, detail.prefix ?? prefixLayout.blank, prefixLayout.fields);
  addRecord(layout, detail.text, layout.fields);
  for (const { text } of auxiliaries) addRecord(auxiliaryLayout, text, auxiliaryOwn);
  return [...sections].map(([title, lines]) => ({ title, lines }));
}

function lineOf(field: Field, text: string, numbers: readonly string[]): CardLine {
  const value = show(field, text);
  return {
    field: field.key,
    label: field.name,
    value,
    meaning: field.codes?.get(text.toUpperCase()) || undefined,
    sensitive: isSensitive(field) || withoutNumbers(value, numbers) !== value,
  };
}
