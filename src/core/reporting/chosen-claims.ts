import { addTo } from "../groups";
import { eachItem, IGNORE_PROBLEMS, type ReportSource } from "../reports/source";
import { M_CLAIM_NUMBERS, detailLayouts, valueOf } from "../layouts";
import type { ListedClaim } from "../lists";
import { problemAt, type OnProblem } from "../problem";
import type { Report } from "../records";
import { labelOf, prefixValue } from "../reports/label";
import type { Steps } from "../steps";
import type { Choice } from "./quarter";
import { wording } from "./wording";

const CLAIM_NUMBER = detailLayouts.current.field("claimNumber");

/** Reads the reports once, to see which claims each line fits. A line that fits several chooses none. */
export function* chooseListed(
  list: readonly ListedClaim[],
  reports: ReportSource,
  onProblem: OnProblem,
): Steps<(report: Report) => Choice> {
  const byNumber = new Map<string, ListedClaim[]>();
  for (const line of list)
    if (line.claimNumber) addTo(byNumber, line.claimNumber.toUpperCase(), line);
  const claims = new Map(list.map((line) => [line, new Set<string>()]));
  yield* eachItem(reports, IGNORE_PROBLEMS, ({ report }) => {
    const { naic, insolventClaimNumber } = labelOf(report);
    for (const line of linesFor(report, byNumber))
      claims.get(line)!.add(`${naic} ${insolventClaimNumber}`);
  });
  // The messages do not quote the number, since some plans use an SSN as one.
  for (const [line, { size }] of claims) {
    if (line.headingsBelow) {
      const message = wording.aboveHeadings(line.headingsBelow);
      if (size > 0) onProblem(problemAt(line, "error", "M53", message));
    } else if (size === 0)
      onProblem(problemAt(line, "warning", "M53", line.skipped ?? wording.noSuchClaim));
    else if (size > 1) onProblem(problemAt(line, "error", "M53", wording.severalClaims(size)));
  }
  const chooses = (line: ListedClaim): boolean =>
    !line.headingsBelow && claims.get(line)!.size === 1;
  return (report) => (linesFor(report, byNumber).some(chooses) ? "by-name" : "no");
}

function linesFor(
  { detail: { prefix, text } }: Report,
  byNumber: ReadonlyMap<string, ListedClaim[]>,
): ListedClaim[] {
  const numbers = [
    ...M_CLAIM_NUMBERS.map((key) => prefixValue(prefix, key)),
    valueOf(text, CLAIM_NUMBER),
  ];
  return numbers
    .flatMap((number) => byNumber.get(number.trim().toUpperCase()) ?? [])
    .filter((line) =>
      (["naic", "claimantNumber"] as const).every(
        (key) => line[key] === "" || line[key] === prefixValue(prefix, key),
      ),
    );
}
