import { aLayout, buildRecord, prefixLayout } from "../../layouts";
import { createClaimantIndex, createMatcher, type Matcher } from "../../matching";
import { prefixValue } from "../../reports/label";
import { todoItem, type TodoItem } from "../../todo";
import { count } from "../../words";
import type { Book } from "../book";
import { Plan } from "../plan";
import { CLAIMANT_FIELDS } from "../record-tables";
import type { Row } from "../row";
import { importsOf, madeFilesOf } from "../store/stored-files";
import type { CheckedWorkbook } from "../todo/list";

// Each January a fund sends all its reports back to the receivers, with its own claim numbers.

/** Until this year's dump is made, in a workbook that has had reports since last year. */
export function dumpItems({ book, settings, today }: CheckedWorkbook): TodoItem[] {
  const newYear = `${today.slice(0, 4)}0101`;
  const isDue =
    settings.role === "fund" &&
    importsOf(settings).some(({ kind, storedOn }) => kind !== "a" && storedOn < newYear) &&
    !madeFilesOf(settings).some(
      (file) => file.isDump && !file.isWithdrawn && file.storedOn >= newYear,
    );
  const reports = isDue ? book.detail.rows.filter(({ content }) => !content.isBlank).length : 0;
  if (reports === 0) return [];
  const unnumbered = rowsWithoutFundNumber(book).length;
  const numbers =
    unnumbered > 0 ? ` It needs your own claim number on ${count(unnumbered, "more report")}.` : "";
  const message = `The receivers get all your reports each January, and have not had them this year.${numbers}`;
  return [todoItem("dump-due", message, { facts: newYear, count: reports })];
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
