import { addTo } from "../groups";
import { eachItem, IGNORE_PROBLEMS, type ReportSource } from "../reports/source";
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
  /** Of a value above the headings, which is taken for a title: the line of those headings. */
  readonly headingsBelow?: number;
}

const CLAIM_NUMBER = detailLayouts.current.field("claimNumber");
const M_NUMBERS = ["insolventClaimNumber", "receiverClaimNumber", "fundClaimNumber"];
const HEADINGS = {
  claimNumber: /\bclaims?\s*(numbers?|no|num|nbr|id|#|$)|claim(number|no)/,
  naic: /naic/,
  claimantNumber: /claimant\s*(number|no|num|nbr|#|$)/,
};

/** Headings may stand under a title. */
const ROWS_BEFORE_HEADINGS = 10;

interface Line {
  readonly line: number;
  readonly cells: readonly string[];
}

/** One claim number a line, or a table with headings that may also give NAIC and claimant number. */
export function listedClaimsIn({ name, rows }: Pick<Grid, "name" | "rows">): ListedClaim[] {
  const lines = rows
    .map((row, at) => ({ line: at + 1, cells: row.map((cell) => String(cell).trim()) }))
    .filter(({ cells }) => cells.some(Boolean));
  const headingsAt = lines
    .slice(0, ROWS_BEFORE_HEADINGS)
    .findLastIndex((line) => columnIn(line, "claimNumber") >= 0);
  const headings = lines[headingsAt];
  const claims = lines
    .slice(headingsAt + 1)
    .map((line) => (headings ? claimInTable(name, line, headings) : loneClaim(name, line)));
  if (claims.length === 0) throw new Refusal(`${name} has no claim numbers under its headings.`);
  const titles = lines.slice(0, Math.max(headingsAt, 0)).flatMap(({ line, cells }) =>
    cells.map((claimNumber) => ({
      ...{ file: name, line, claimNumber, naic: "", claimantNumber: "" },
      headingsBelow: headings?.line,
    })),
  );
  return [...titles, ...claims];
}

function columnIn({ cells }: Line, column: keyof typeof HEADINGS): number {
  return cells.findIndex(
    (cell) =>
      !/\d/.test(cell) && HEADINGS[column].test(cell.toLowerCase().replace(/[_.-]/g, " ").trim()),
  );
}

function loneClaim(file: string, { line, cells }: Line): ListedClaim {
  const [claimNumber = "", ...others] = cells.filter(Boolean);
  if (others.length === 0) return { file, line, claimNumber, naic: "", claimantNumber: "" };
  throw new Refusal(
    `Line ${line} of ${file} has more than one value. Put one claim number on each line, or give ` +
      'the columns headings such as "Claim Number" and "NAIC".',
  );
}

function claimInTable(file: string, { line, cells }: Line, headings: Line): ListedClaim {
  const digits = (column: "naic" | "claimantNumber"): string => {
    const at = columnIn(headings, column);
    const cell = cells[at] ?? "";
    if (/^\d{0,5}$/.test(cell)) return cell && cell.padStart(5, "0");
    throw new Refusal(
      `On line ${line} of ${file}, "${headings.cells[at]}" must be up to five digits, or empty.`,
    );
  };
  const claimNumber = cells[columnIn(headings, "claimNumber")] ?? "";
  return {
    file,
    line,
    claimNumber,
    naic: digits("naic"),
    claimantNumber: digits("claimantNumber"),
  };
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
    if (line.headingsBelow) {
      const message = wording.aboveHeadings(line.headingsBelow);
      if (size > 0) onProblem(problemAt(line, "error", "M53", message));
    } else if (size === 0) onProblem(problemAt(line, "warning", "M53", wording.noSuchClaim));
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
