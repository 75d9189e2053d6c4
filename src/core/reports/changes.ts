import { prefixLayout, type Edition } from "../layouts";
import { show, statementsOf, type Statement } from "./content";
import { isSensitive, WITHHELD, withoutNumbers } from "./privacy";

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

export interface Version {
  readonly edition: Edition;
  readonly content: string;
}

const ICD_9 = "9";

/**
 * `numbers` are the report's SSNs and Medicare IDs, which no value may show. `ignored` holds the
 * keys of fields to skip.
 */
export function changesBetween(
  before: Version,
  after: Version,
  numbers: readonly string[],
  ignored?: ReadonlySet<string>,
): FieldChange[] {
  const sameEdition = before.edition === after.edition;
  const olds = statementsByKey(before, sameEdition);
  const news = statementsByKey(after, sameEdition);
  const shown = (statement: Statement | undefined): string => {
    if (!statement) return "";
    const { field, value } = statement;
    return isSensitive(field) ? WITHHELD : withoutNumbers(show(field, value), numbers);
  };

  const differing = [
    ...[...olds].filter(([key, { value }]) => value !== news.get(key)?.value),
    ...[...news].filter(([key]) => !olds.has(key)),
  ];
  return differing
    .filter(([, { field }]) => !ignored?.has(field.key))
    .sort(([, a], [, b]) => a.part - b.part || columnOf(a) - columnOf(b))
    .map(([key, { part, field }]) => ({
      record: part === 0 ? "detail" : "auxiliary",
      field: field.key,
      name: field.name,
      old: shown(olds.get(key)),
      new: shown(news.get(key)),
    }));
}

function columnOf({ field }: Statement): number {
  return prefixLayout.fields.includes(field) ? field.from : prefixLayout.length + field.from;
}

/** The 2010 edition has no ICD Indicator: all its codes are ICD-9. */
function statementsByKey(version: Version, sameEdition: boolean): Map<string, Statement> {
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
