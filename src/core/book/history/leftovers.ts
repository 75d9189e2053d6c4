import type { Book } from "../book";
import { matchStateOf } from "../match-state";
import type { Row } from "../row";
import type { Settings } from "../settings";
import { reportsInBook } from "../source";
import { DOES_NOT_FIT } from "../../reports/gate";
import { createLeftoversFile } from "../../jobs/leftovers";
import type { Outputs, WrittenFile } from "../../files/outputs";
import { eachItem, IGNORE_PROBLEMS } from "../../reports/source";
import { claimantsIn, type Matcher, type MatchResult } from "../../matching";
import { Refusal } from "../../problem";
import type { Report } from "../../records";
import { eachInSteps, type Steps } from "../../steps";
import { isSetAside } from "./set-aside";

/** The reports that Fill has tried and found no claimant for, whether set aside or not. */
function leftoversOf(book: Book): Row[] {
  return book.detail
    .records()
    .filter(
      (row) => !row.content.isMatched && (isSetAside(row) || matchStateOf(row) !== "untried"),
    );
}

/**
 * The rows that were set aside, and for which an import brings a claimant or a new candidate.
 * `reportAfter` gives a row's report as the import leaves it.
 */
export function* leftoversWithNewCandidates(
  book: Book,
  matcherAfter: Pick<Matcher, "match">,
  reportAfter: (row: Row) => Report | undefined,
): Steps<Row[]> {
  const keysOf = (matchResult: MatchResult): string[] =>
    claimantsIn(matchResult).map(({ key }) => key);
  const rows: Row[] = [];
  yield* eachInSteps(book.detail.records().filter(isSetAside), (row) => {
    const report = reportAfter(row);
    const after = report && matcherAfter.match(report);
    if (!after || keysOf(after).length === 0) return;
    const before = book.matcher().match(book.reportOf(row));
    const isNew = (key: string): boolean => !keysOf(before).includes(key);
    if ((after.matched && !before.matched) || keysOf(after).some(isNew)) rows.push(row);
  });
  return rows;
}

/** The leftovers as they stand, with the user's edits, as a Section 111 file. */
export function* writeLeftovers(
  book: Book,
  settings: Settings,
  outputs: Outputs,
  today: string,
): Steps<WrittenFile> {
  const file = createLeftoversFile(outputs, today);
  yield* eachItem(reportsInBook(book, settings, leftoversOf(book)), IGNORE_PROBLEMS, (item) => {
    const unfit = item.problems.find(({ code }) => code === DOES_NOT_FIT);
    if (unfit) {
      const sheet = unfit.file === book.detail.table.name ? book.detail : book.auxiliary;
      const row = sheet.rowNumber(sheet.byId.get(unfit.line)!);
      throw new Refusal(
        `No file was made. Correct row ${row} of "${sheet.corner.sheet}" first. ${unfit.message}`,
      );
    }
    file.add(item.report, item.origin);
  });
  return file.finish();
}
