import { addTo } from "../groups";
import { eachItem, IGNORE_PROBLEMS, type ReportSource } from "../jobs/source";
import { detailLayouts, valueOf } from "../layouts";
import type { Grid } from "../lists";
import { Refusal, type OnProblem } from "../problem";
import type { Location, Report } from "../records";
import { labelOf, prefixValue } from "../reports/label";
import type { Steps } from "../steps";
import { problemAt } from "./advice";
import type { Choice } from "./quarter";
import { wording } from "./wording";

/** One line of a list of claims. `naic` and `claimantNumber` are "" where the list does not say. */
export interface ListedClaim extends Location {
  readonly claimNumber: string;
  readonly naic: string;
  readonly claimantNumber: string;
}

const CLAIM_NUMBER = detailLayouts.current.field("claimNumber");
const M_NUMBERS = ["insolventClaimNumber", "receiverClaimNumber", "fundClaimNumber"];
const HEADINGS = {
  claimNumber: /\bclaims?\s*(numbers?|no|num|nbr|id|#|$)|claim(number|no)/,
  naic: /naic/,
  claimantNumber: /claimant\s*(number|no|num|nbr|#|$)/,
};

/** One claim number a line, or a table with headings that may also give NAIC and claimant number. */
export function listedClaimsIn({ name, rows }: Pick<Grid, "name" | "rows">): ListedClaim[] {
  const filled = rows
    .map((row, at) => ({ line: at + 1, cells: row.map((cell) => String(cell).trim()) }))
    .filter(({ cells }) => cells.some(Boolean));
  const headings = (filled[0]?.cells ?? []).map((cell) =>
    /\d/.test(cell) ? "" : cell.toLowerCase().replace(/[_.-]/g, " ").trim(),
  );
  const columnOf = (heading: RegExp): number => headings.findIndex((each) => heading.test(each));
  const claimAt = columnOf(HEADINGS.claimNumber);
  if (claimAt < 0) {
    const crowded = filled.find(({ cells }) => cells.filter(Boolean).length > 1);
    if (crowded) {
      throw new Refusal(
        `Line ${crowded.line} of ${name} has more than one value. Put one claim number on each ` +
          'line, or give the columns headings such as "Claim Number" and "NAIC".',
      );
    }
  }
  const [naicAt, claimantAt] = [columnOf(HEADINGS.naic), columnOf(HEADINGS.claimantNumber)];
  const digits = (cell = ""): string => cell && cell.padStart(5, "0");
  return filled.slice(claimAt < 0 ? 0 : 1).map(({ line, cells }) => ({
    file: name,
    line,
    claimNumber: (claimAt < 0 ? cells.find(Boolean) : cells[claimAt]) ?? "",
    naic: claimAt < 0 ? "" : digits(cells[naicAt]),
    claimantNumber: claimAt < 0 ? "" : digits(cells[claimantAt]),
  }));
}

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
    if (size === 0) onProblem(problemAt(line, "warning", "M53", wording.noSuchClaim));
    if (size > 1) onProblem(problemAt(line, "error", "M53", wording.severalClaims(size)));
  }
  return (report) =>
    linesFor(report, byNumber).some((line) => claims.get(line)!.size === 1) ? "by-name" : "no";
}

function linesFor(
  { detail: { prefix, text } }: Report,
  byNumber: ReadonlyMap<string, ListedClaim[]>,
): ListedClaim[] {
  const numbers = [
    ...M_NUMBERS.map((key) => prefixValue(prefix, key)),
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
