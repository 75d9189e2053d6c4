import { prefixLayout } from "../layouts";
import { prefixKeyOf, type Matcher } from "../matching";
import { problemAt, type Problem, type Severity } from "../problem";
import type { Report } from "../records";
import type { Book } from "./book";
import { leftFromAnotherClaim } from "./fill-notes";
import { matchStateOf } from "./match-state";
import type { Row } from "./row";
import { RowMatcher } from "./row-match";

const NONE: readonly Problem[] = [];
const FILL_AGAIN = "Fill the M columns again.";

const WORDING = {
  anotherClaim: `This value was filled in for a different claim from the one that the row now names. ${FILL_AGAIN}`,
  claimant: `This report no longer matches the claimant that these columns name. ${FILL_AGAIN}`,
  receiverClaimNumber: `The A records now give this claim a different Receiver Claim Number. ${FILL_AGAIN}`,
  fundClaimNumber: `The sender of the file, or the fund's number for this claim, has changed since this was filled in. ${FILL_AGAIN}`,
  renumbered:
    "A later A batch gives this claimant number to someone else. Clear the row's M columns, and " +
    "fill them again.",
  mayBeAnother:
    "This report was edited after it was matched, and may now be another claimant's. To choose in " +
    "Review, clear the row's M columns and fill them again.",
  fitsAnother:
    "This report or the A records changed after its claimant was chosen, and it now matches a " +
    "different claimant. If the choice is wrong, change it under Chosen in Review.",
};

/**
 * M16: M columns that Fill would now write differently, because the A records, the sender or the
 * fund's list changed. `matcher` must be set up as it is for Fill.
 */
export function matchProblems(matcher: Matcher, row: Row, report: Report): readonly Problem[] {
  const { prefix, prefixCells } = row.content;
  if (prefix === undefined) return NONE;
  const { file, line } = report.detail;
  const problem = (field: string, message: string, severity: Severity = "error"): Problem =>
    problemAt({ file, line }, severity, "M16", message, field);
  const rowMatcher = new RowMatcher(matcher, row, report);
  const { before } = rowMatcher;
  const left = leftFromAnotherClaim(row, before);
  if (left.length > 0) return left.map(({ key }) => problem(key, WORDING.anotherClaim));

  if (before.state === "untried" || before.state === "given") {
    const claimant = rowMatcher.namedClaimant();
    if (claimant && rowMatcher.isRenumbered(claimant)) {
      return [problem("claimantNumber", WORDING.renumbered)];
    }
    if (claimant && rowMatcher.hasOutdatedReceiverNumber(claimant)) {
      return [problem("receiverClaimNumber", WORDING.receiverClaimNumber)];
    }
    if (before.state === "untried") return NONE;
  }

  const { cells } = rowMatcher.fill();
  const isStale = (key: string): boolean => {
    const at = prefixLayout.field(key).no - 1;
    // An empty cell that must not be empty has a problem of its own.
    const mayBeEmpty = key === "receiverClaimNumber" && row.content.isMatched;
    return (
      cells[at] !== undefined &&
      cells[at] !== prefixCells[at] &&
      (prefixCells[at] !== "" || mayBeEmpty)
    );
  };
  if (["naic", "insolventClaimNumber", "claimantNumber"].some(isStale)) {
    // An edited report keeps its claimant, but format 1 did not record edits, so this is only a
    // warning.
    const isUnsure = before.about === undefined && rowMatcher.namedClaimant() !== undefined;
    return [problem("insolventClaimNumber", WORDING.claimant, isUnsure ? "warning" : "error")];
  }
  const stale = (["receiverClaimNumber", "fundClaimNumber"] as const).filter(isStale);
  if (stale.length > 0) return stale.map((key) => problem(key, WORDING[key]));

  if (!rowMatcher.isEdited && before.state !== "chosen") return NONE;
  const matchResult = matcher.match(report);
  const isAnother = (key: string): boolean => key !== prefixKeyOf(prefix);
  const isChoice = before.state === "chosen" || before.state === "draft";
  if (isChoice && matchResult.matched && isAnother(matchResult.claimant.key)) {
    return [problem("insolventClaimNumber", WORDING.fitsAnother, "warning")];
  }
  if (
    before.state === "matched" &&
    !matchResult.matched &&
    matchResult.contenders.some(isAnother)
  ) {
    return [problem("insolventClaimNumber", WORDING.mayBeAnother, "warning")];
  }
  return NONE;
}

/** M18, for each draft whose claimant has a real report too. */
export function doubledDrafts({ detail }: Book): Map<Row, Problem> {
  const keyOf = ({ content }: Row): string => prefixKeyOf(content.prefix ?? prefixLayout.blank);
  const drafts = new Set(
    detail.rows.filter(
      (row) =>
        row.content.notes.decision !== "" && row.content.isMatched && matchStateOf(row) === "draft",
    ),
  );
  if (drafts.size === 0) return new Map();
  const reported = new Set(
    detail.rows.filter((row) => row.content.isMatched && !drafts.has(row)).map(keyOf),
  );
  const message =
    "This row is a draft, and another row is a real report for the same claimant. Delete the " +
    "draft, unless the claimant needs two reports.";
  const at = { file: detail.table.name, field: "insolventClaimNumber" };
  return new Map(
    [...drafts]
      .filter((row) => reported.has(keyOf(row)))
      .map((row) => [row, { ...at, line: row.id, severity: "warning", code: "M18", message }]),
  );
}
