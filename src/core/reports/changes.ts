import { prefixLayout, type Edition, type Field } from "../layouts";
import { contentOf, show, statementsOf, type Statement } from "./content";
import { isSensitive, numbersOf, WITHHELD, withoutNumbers } from "./privacy";
import type { Report } from "../records";

export interface FieldChange {
  /** The five M fields count as the detail's. */
  readonly record: "detail" | "auxiliary";
  /** The layout's key. */
  readonly field: string;
  readonly name: string;
  /** As cells show them. An SSN, a TIN or a Medicare ID is "[withheld]", or "" where empty. */
  readonly old: string;
  readonly new: string;
}

/** All that a report says, as `contentOf` gives it. */
export interface ReportContent {
  readonly edition: Edition;
  readonly content: string;
}

/** A field in which two versions of a report differ, with its unpadded texts. */
export interface FieldDifference {
  /** 0 for the prefix and the detail, then 1 for the first auxiliary. */
  readonly part: number;
  readonly field: Field;
  readonly old: string;
  readonly new: string;
}

const ICD_9 = "9";

/** In the order of the records. DCN and Action Type tell how a record was sent, and do not count. */
export function differencesBetween(
  old: Report | ReportContent,
  now: Report | ReportContent,
): FieldDifference[] {
  const [before, after] = [asContent(old), asContent(now)];
  const sameEdition = before.edition === after.edition;
  if (sameEdition && before.content === after.content) return [];
  const olds = statementsByKey(before, sameEdition);
  const news = statementsByKey(after, sameEdition);
  return [...olds, ...[...news].filter(([key]) => !olds.has(key))]
    .sort(([, a], [, b]) => a.part - b.part || columnOf(a) - columnOf(b))
    .map(([key, { part, field }]) => ({
      part,
      field,
      old: olds.get(key)?.value ?? "",
      new: news.get(key)?.value ?? "",
    }))
    .filter((one) => one.old !== one.new);
}

/**
 * A difference with sensitive values withheld. `numbers` are the report's SSNs and Medicare IDs.
 */
export function asChange(difference: FieldDifference, numbers: readonly string[]): FieldChange {
  const { part, field } = difference;
  const shown = (value: string): string =>
    value && (isSensitive(field) ? WITHHELD : withoutNumbers(show(field, value), numbers));
  return {
    record: part === 0 ? "detail" : "auxiliary",
    field: field.key,
    name: field.name,
    old: shown(difference.old),
    new: shown(difference.new),
  };
}

export function changesBetween(before: Report, after: Report): FieldChange[] {
  const numbers = [before, after].flatMap(({ detail }) => numbersOf(detail.text));
  return differencesBetween(before, after).map((difference) => asChange(difference, numbers));
}

function asContent(one: Report | ReportContent): ReportContent {
  return "content" in one ? one : { edition: one.edition, content: contentOf(one) };
}

function columnOf({ field }: Statement): number {
  return prefixLayout.fields.includes(field) ? field.from : prefixLayout.length + field.from;
}

/** The 2010 edition has no ICD Indicator: all its codes are ICD-9. */
function statementsByKey(version: ReportContent, sameEdition: boolean): Map<string, Statement> {
  const statements = statementsOf(version.content, version.edition).filter(
    ({ field, value }) => sameEdition || field.key !== "icdIndicator" || value !== ICD_9,
  );
  return new Map(
    statements.map((each) => [
      each.part === 0 ? each.field.key : `${each.part} ${each.field.key}`,
      each,
    ]),
  );
}
