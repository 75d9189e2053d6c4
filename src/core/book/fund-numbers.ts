import { aLayout, buildRecord, prefixLayout, textOf, valueOf } from "../layouts";
import { createClaimantIndex, createMatcher } from "../matching";
import type { Book } from "./book";
import { changeFields } from "./changes";
import type { Plan } from "./plan";
import { CLAIMANT_FIELDS } from "./record-tables";
import type { Row } from "./row";

const FUND_NUMBER = prefixLayout.field("fundClaimNumber");

const isEmpty = ({ content }: Row): boolean => content.prefixCells[FUND_NUMBER.no - 1] === "";

/**
 * The Fund Claim Number that each report without one can be given. A fund may have no A file, so
 * where the A records lack a claimant, the report's own M columns stand in for it.
 */
export function missingFundNumbers(book: Book): Map<Row, string> {
  const matcher = book.matcher();
  if (matcher.role !== "fund") return new Map();
  const rows = book.detail.rows.filter(({ content }) => content.isMatched);
  if (!rows.some(isEmpty)) return new Map();
  const named = createClaimantIndex();
  for (const {
    id,
    content: { prefix = "" },
  } of rows) {
    if (matcher.claimants.byPrefix(prefix)) continue;
    const texts = Object.fromEntries(
      CLAIMANT_FIELDS.map((field) => [field.key, textOf(prefix, field)]),
    );
    named.add({ file: book.detail.table.name, line: id, text: buildRecord(aLayout, texts) });
  }
  const matchers = [
    matcher,
    createMatcher(named, { role: "fund", fundClaims: matcher.fundClaims }),
  ];
  const numbers = new Map<Row, string>();
  for (const row of rows.filter(isEmpty)) {
    for (const each of matchers) {
      const claimant = each.claimants.byPrefix(row.content.prefix ?? "");
      const number =
        claimant && valueOf(each.prefixFor(claimant, book.reportOf(row)).prefix, FUND_NUMBER);
      if (number) numbers.set(row, number);
    }
  }
  return numbers;
}

/** For the reports whose claimant the A records lack. Matching gives the others their number. */
export function addFundNumbers(book: Book, plan: Plan): void {
  for (const [row, number] of missingFundNumbers(book)) {
    if (book.claimants().byPrefix(row.content.prefix ?? "")) continue;
    changeFields(plan.changes, book.detail, row, [FUND_NUMBER], () => number);
    for (const auxiliary of book.auxiliariesOf(row).filter(isEmpty)) {
      changeFields(plan.changes, book.auxiliary, auxiliary, [FUND_NUMBER], () => number);
    }
  }
}
