import { aLayout, buildRecord, prefixLayout } from "../../layouts";
import { createClaimantIndex, createMatcher, type Matcher } from "../../matching";
import { prefixValue } from "../../reports/label";
import { todoItem, type TodoItem } from "../../todo";
import { count } from "../../words";
import type { Book } from "../book";
import { Plan } from "../plan";
import { CLAIMANT_FIELDS } from "../record-tables";
import type { Row } from "../row";
import type { Settings } from "../settings";
import { claimFilesOf, importsOf, madeFilesOf } from "../store/stored-files";
import type { CheckedWorkbook } from "../todo/list";

// Each January a fund sends all its reports back to the receivers, with its own claim numbers.

/** Until this year's dump is made, in a workbook that has had reports since last year. */
export function dumpItems({ book, settings, today }: CheckedWorkbook): TodoItem[] {
  const newYear = `${today.slice(0, 4)}0101`;
  if (settings.role !== "fund" || !hadReportsBefore(settings, newYear)) return [];
  const dumps = madeFilesOf(settings).filter((file) => file.isDump && file.storedOn >= newYear);
  const standing = dumps.filter(({ isWithdrawn }) => !isWithdrawn);
  // Each company's file is withdrawn by itself.
  const withdrawn = new Set(dumps.map(({ naic }) => naic));
  for (const { naic } of standing) withdrawn.delete(naic);
  if (standing.length > 0 && withdrawn.size === 0) return [];
  const isOwed = ({ content }: Row): boolean =>
    standing.length === 0 ||
    (content.isMatched && withdrawn.has(prefixValue(content.prefix, "naic")));
  const reports = book.detail.rows.filter((row) => !row.content.isBlank && isOwed(row)).length;
  if (reports === 0) return [];
  const unnumbered = rowsWithoutFundNumber(book).length;
  const numbers =
    unnumbered > 0 ? ` It needs your own claim number on ${count(unnumbered, "more report")}.` : "";
  const message = `The receivers get all your reports each January, and have not had them this year.${numbers}`;
  return [todoItem("dump-due", message, { facts: newYear, count: reports })];
}

/** Drafted and typed reports came in no file, so the record of changes and the claim files count too. */
function hadReportsBefore(settings: Settings, day: string): boolean {
  return [
    ...importsOf(settings).filter(({ kind }) => kind !== "a"),
    ...claimFilesOf(settings),
    ...settings.files.filter(({ kind }) => kind === "changes"),
  ].some(({ storedOn }) => storedOn < day);
}

export function rowsWithoutFundNumber({ detail }: Book): Row[] {
  return detail.rows.filter(
    ({ content }) => content.isMatched && prefixValue(content.prefix, "fundClaimNumber") === "",
  );
}

/** Gives the reports that lack it the number that the fund's claim list has for their claim. */
export function planFundNumbers({ book, fundClaims = [] }: CheckedWorkbook): {
  plan: Plan;
  reports: number;
} {
  const plan = new Plan("Add your claim numbers", { isRecorded: true });
  const rows = fundClaims.length > 0 ? rowsWithoutFundNumber(book) : [];
  let withoutARecords: Matcher | undefined;
  let reports = 0;
  for (const row of rows) {
    const report = book.reportOf(row);
    const { text, prefix = "" } = row.content;
    const matcher = book.claimants().byPrefix(prefix)
      ? book.matcher()
      : (withoutARecords ??= createMatcher(claimantsOfRows(book), { role: "fund", fundClaims }));
    const claimant = matcher.claimants.byPrefix(prefix);
    const found = claimant && matcher.prefixFor(claimant, report).prefix;
    const fundClaimNumber = prefixValue(found, "fundClaimNumber");
    if (fundClaimNumber === "") continue;
    const numbered = buildRecord(prefixLayout, { fundClaimNumber }, prefix);
    plan.setRecord(book.detail, row, { text, prefix: numbered });
    for (const auxiliary of book.auxiliariesOf(row)) {
      plan.setRecord(book.auxiliary, auxiliary, { text: auxiliary.content.text, prefix: numbered });
    }
    reports++;
  }
  return { plan, reports };
}

/** The M columns name each report's claimant, which is all that a claim list needs. */
function claimantsOfRows({ detail }: Book): ReturnType<typeof createClaimantIndex> {
  const claimants = createClaimantIndex();
  for (const { id, content } of detail.rows) {
    if (!content.isMatched) continue;
    const names = CLAIMANT_FIELDS.map(
      ({ key }) => [key, prefixValue(content.prefix, key)] as const,
    );
    const text = buildRecord(aLayout, { recordType: "A", ...Object.fromEntries(names) });
    claimants.add({ file: detail.table.name, line: id, text });
  }
  return claimants;
}
