import { daysBetween } from "../dates";
import { todoItem, type ClaimNames, type TodoItem, type TodoKind } from "../todo";
import { dashed, listed } from "../words";
import { ageOf, IN_DOUBT, lacksForQuery, whyNotAsked, type ClaimantStatus } from "./status";

/** A quarter, and ten days for CMS to answer. */
const ANSWER_LASTS_DAYS = 100;

export interface ItemOptions {
  readonly today: string;
  /** The reports are a workbook's rows, so that a report's line is its row's id. */
  readonly areRows?: boolean;
}

/** What waits for a fund about its claimants. None of it holds up a file. */
export function claimantItems(
  statuses: readonly ClaimantStatus[],
  options: ItemOptions,
): TodoItem[] {
  return statuses.flatMap((status) =>
    status.reports.length > 0
      ? [...notFoundItems(status, options), ...closedClaimItems(status, options)]
      : (itemOf(status, options.today) ?? []),
  );
}

/** A beneficiary's report got 51. Sending it again helps only if Medicare began after that. */
function notFoundItems(
  { answer, isInDoubt, reports, names }: ClaimantStatus,
  { areRows }: ItemOptions,
): TodoItem[] {
  if (answer?.medicare !== "yes" || isInDoubt) return [];
  return reports.flatMap(({ notFound, line, person, tpocDates }) => {
    if (!notFound || (notFound.goesAgain && answer.date >= notFound.date)) return [];
    const message = `The claimant is on Medicare, but CMS answered 51 (no match) to this report in ${notFound.file}, and holds nothing. Enter the Medicare ID, and check the SSN, name and birth date.`;
    return todoItem("out-of-step", message, {
      claim: names,
      rowId: areRows ? line : undefined,
      field: "medicareId",
      facts: [...Object.values(person), tpocDates].join(),
    });
  });
}

const OPEN_ORM =
  "The claim is closed, and its ORM is still open. Closing a file does not end ORM. If it has " +
  "ended, give the ORM Termination Date.";
const NO_SETTLEMENT =
  "The claim is closed, and its report has no ORM and no settlement, so CMS gets nothing. If it " +
  "was settled, give the TPOC Date and Amount.";

function closedClaimItems(status: ClaimantStatus, { areRows }: ItemOptions): TodoItem[] {
  return (status.isClosed ? status.reports : []).flatMap((report) => {
    const details = { claim: status.names, rowId: areRows ? report.line : undefined };
    // A settlement often ends ORM, so "ORM goes on" is asked again after one.
    if (report.hasOpenOrm)
      return todoItem("closed-with-orm", OPEN_ORM, {
        ...details,
        field: "ormTerminationDate",
        facts: report.tpocDates,
      });
    return report.awaitsSettlement
      ? todoItem("closed-unsettled", NO_SETTLEMENT, { ...details, field: "tpocDate1" })
      : [];
  });
}

interface Details {
  readonly claim: ClaimNames;
  readonly facts: string;
}

/** A decision is about this person. Claims whose number is withheld differ only in that. */
function detailsOf({ claimant, names, person }: ClaimantStatus): Details {
  return { claim: names, facts: [claimant.key, person.ssn, person.birthDate].join() };
}

export const CLAIMANT_KINDS: readonly TodoKind[] = [
  "no-report",
  "several-matches",
  "no-identifier",
  "not-asked",
  "closed-with-orm",
  "closed-unsettled",
];

/** An item of each kind, for finding the decisions on a claimant who has no report. */
export function possibleItemsOf(status: ClaimantStatus): TodoItem[] {
  const items = CLAIMANT_KINDS.map((kind) => todoItem(kind, "", detailsOf(status)));
  return [...items, todoItem("no-report", "", onceClosed(detailsOf(status)))];
}

/** A claim often closes by a settlement, so "no ORM and no settlement" is asked again then. */
function onceClosed(details: Details): Details {
  return { ...details, facts: `${details.facts},closed` };
}

/** The one item of a claimant who has no report. */
function itemOf(status: ClaimantStatus, today: string): TodoItem | undefined {
  const { medicare, answer, person } = status;
  const age = ageOf(status, today);
  const who = age === undefined ? "The claimant" : `The claimant, aged ${age},`;
  const details = detailsOf(status);
  if (medicare === "yes") {
    const message = `${who} is on Medicare and has no report.`;
    return status.isClosed
      ? todoItem("no-report", `${message} The claim is closed.`, onceClosed(details))
      : todoItem("no-report", message, details);
  }
  const why = whyNotAsked(status);
  if (why === "not-injury" || why === "closed") return undefined;
  const isRecent = answer && daysBetween(answer.date, today) <= ANSWER_LASTS_DAYS;
  if (isRecent && medicare === "no") return undefined;
  if (isRecent) {
    const found = status.isInDoubt ? IN_DOUBT : "CMS found several people who fit this claimant.";
    const message = `${found} Get the full SSN or the Medicare ID, and ask again.`;
    return todoItem("several-matches", message, details);
  }
  if (why === "no-identifier") {
    const lacks = listed(lacksForQuery(person), "or");
    const message = `${who} has no report, and CMS cannot be asked about Medicare: the A records have no usable ${lacks}. Add it there, or say why it cannot be had.`;
    return todoItem("no-identifier", message, details);
  }
  const since = answer
    ? `the last answer about Medicare is from ${dashed(answer.date)}`
    : "CMS has not said whether the claimant is on Medicare";
  return todoItem("not-asked", `${who} has no report, and ${since}.`, details);
}
