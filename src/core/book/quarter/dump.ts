import { aLayout, buildRecord, prefixLayout } from "../../layouts";
import { createClaimantIndex, createMatcher, type Matcher } from "../../matching";
import { prefixValue } from "../../reports/label";
import { CLAIMANT_FIELDS } from "../../reports/prefix";
import { todoItem, type TodoItem } from "../../todo";
import { count } from "../../words";
import type { Book } from "../book";
import { Plan } from "../plan";
import type { Row } from "../row";
import type { Settings } from "../settings";
import { claimFilesOf, importsOf, madeFilesOf, type StoredFile } from "../store/stored-files";
import type { CheckedWorkbook } from "../todo/list";
import { headerOf } from "./stored";

// Each January a fund sends all its reports back to the receivers, with its own claim numbers.

/** An item until this year's dump is made for each company whose reports the fund had last year. */
export function dumpItems({ book, settings, today }: CheckedWorkbook): TodoItem[] {
  const newYear = `${today.slice(0, 4)}0101`;
  const earlier = settings.role === "fund" ? filesOfReportsBefore(settings, newYear) : [];
  if (earlier.length === 0) return [];
  const dumps = madeFilesOf(settings).filter((file) => file.isDump && file.storedOn >= newYear);
  const standing = dumps.filter(({ isWithdrawn }) => !isWithdrawn);
  // Each company's file is withdrawn by itself, and a company may be imported after the dump.
  const owed = new Set([...dumps, ...earlier].map(({ naic }) => naic));
  for (const { naic } of standing) owed.delete(naic);
  const isOwed = ({ content }: Row): boolean =>
    standing.length === 0 || (content.isMatched && owed.has(prefixValue(content.prefix, "naic")));
  const reports = book.detail.rows.filter((row) => !row.content.isBlank && isOwed(row)).length;
  if (reports === 0) return [];
  const unnumbered = rowsWithoutFundNumber(book).length;
  const numbers =
    unnumbered > 0 ? ` It needs your own claim number on ${count(unnumbered, "more report")}.` : "";
  const message = `The receivers get all your reports each January, and have not had them this year.${numbers}`;
  return [todoItem("dump-due", message, { facts: newYear, count: reports })];
}

/**
 * The files which show that the fund had reports before that day. Drafted and typed reports show
 * only in recorded changes and claim files. A workbook may be newer than the fund's work, so the
 * date in an M file's header counts too.
 */
function filesOfReportsBefore(settings: Settings, day: string): StoredFile[] {
  return [
    ...importsOf(settings).filter(({ kind }) => kind !== "a"),
    ...claimFilesOf(settings),
    ...settings.files.filter(({ kind }) => kind === "changes"),
  ].filter(
    (file) => file.storedOn < day || (file.kind === "m" && (headerOf(file).date || day) < day),
  );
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
