import { holdingsIn, recordToDelete, type Unlinked } from "../addressing/holdings";
import { daysBetween, yearsAfter } from "../dates";
import type { Remark } from "../history/answer";
import type { Problem } from "../problem";
import type { Report } from "../records";
import { todoItem, type TodoItem, type TodoKind } from "../todo";
import { count, dashed, fileAndLine, listed } from "../words";
import { isCorrected } from "./advice";
import { recordsSent, type CurrentReport } from "./due";
import { namesOf, namesOfGone, type Names } from "./names";
import { identifiersOf, identifiesAlike } from "./outgoing";
import { firstDayFor, paymentsOf } from "./payments";
import { firstDaysByNaic, type Profile } from "./profile";
import type { Quarter, ReportInQuarter } from "./quarter";
import { quarterNumber } from "./schedule";
import { hasSeveralMatches, needsNoReport, type CmsHolding, type SentToCms } from "./sent";
import { recordThatCounts } from "./standing";
import { takenOver } from "./take-over";

/** CMS's response usually takes under 35 days. */
const DAYS_TO_ANSWER = 60;

type ItemDetails = NonNullable<Parameters<typeof todoItem>[2]>;
type ItemMaker = (kind: TodoKind, message: string, details?: ItemDetails) => TodoItem;

/** For an item that the next file will settle without any other action. */
const WITH_NEXT_FILE = { urgency: "later", screen: "quarter" } as const;

/** What waits for a person, of all that was or should be sent to CMS. */
export function openItems(quarter: Quarter, profile: Profile, today: string): TodoItem[] {
  const ofReports = quarter.reports.flatMap((entry) => {
    const { report, rowId } = entry.item;
    if (holdingsIn(entry).length === 0) return [];
    const item: ItemMaker = (kind, message, details) =>
      todoItem(kind, message, { claim: namesOf(report), rowId, ...details });
    return [
      ...unanswered(holdingsIn(entry), today, item, { report }),
      ...refusals(entry, item),
      ...objections(entry, takenOver(report, profile), item),
    ];
  });
  const left = quarter.leftAtCms.flatMap((one) => {
    const { holding, due } = one;
    const item = itemMakerFor(one);
    if (due === "waiting")
      return unanswered([holding], today, item, { isGone: holding.last.action !== "delete" });
    if (due === "missing") return [missing(holding, item), ...neverAccepted(holding.last, item)];
    return due.why === "resent" ? rejectedDelete(holding.last, item) : [];
  });
  const abandoned = quarter.abandoned.flatMap((one) =>
    neverAccepted(one.holding.last, itemMakerFor(one)),
  );
  return [...firstDayItems(quarter, profile, today), ...ofReports, ...left, ...abandoned];
}

/** For a report that is due and has errors, or without `claim`, for a fault in the earlier files. */
export function errorsItem(errors: readonly Problem[], claim?: Names, rowId?: number): TodoItem {
  const [{ code, message, field, file }] = errors as [Problem];
  const more = errors.length > 1 ? ` It has ${count(errors.length - 1, "more error")}.` : "";
  return todoItem("errors", `${code}: ${message}${more}`, {
    ...{ claim, rowId, field, about: claim ? "" : file },
    blocks: ["cms"],
    screen: "items",
  });
}

/** One for each file that was read only in part, since its other records may hold a duty. */
export function unreadFileItems(problems: readonly Problem[]): TodoItem[] {
  const errors = problems.filter(({ severity }) => severity === "error");
  return [...new Map(errors.map((error) => [error.file, error])).values()].map((error) => {
    const message = `Part of ${error.file} could not be used, so more may be due or open.`;
    return errorsItem([{ ...error, message }]);
  });
}

/**
 * For a report without a row. The record's file and line tell it from the claim's other reports.
 */
function itemMakerFor(left: Unlinked<CurrentReport, SentToCms>): ItemMaker {
  const claim = namesOfGone(left);
  return (kind, message, details) =>
    todoItem(kind, message, { claim, ...details, about: fileAndLine(claim) });
}

function firstDayItems({ reports }: Quarter, profile: Profile, today: string): TodoItem[] {
  const isTooFar = (day: string): boolean => Number(day) > yearsAfter(Number(today), 1);
  const days = [["", profile.reportsFrom] as const, ...firstDaysByNaic(profile)];
  const items = days
    .filter(([, day]) => isTooFar(day))
    .map(([naic, day]) =>
      todoItem(
        "first-day",
        `Your first day${naic && ` for NAIC ${naic}`}, ${dashed(day)}, is over a year ahead, so every settlement until then counts as the insurer's history. Correct it in the profile.`,
        { about: naic, facts: day, blocks: ["cms"] },
      ),
    );
  const hasOwnDays =
    reports.length > 0 && reports.every(({ item }) => firstDayFor(item.report, profile));
  if (profile.reportsFrom !== "" || hasOwnDays) return items;
  const message =
    "The profile does not give the first day that you report, so the insurer's old settlements are sent too. It is usually the day of the liquidation order.";
  return [todoItem("first-day", message, { blocks: ["cms"] }), ...items];
}

function unanswered(
  holdings: readonly CmsHolding[],
  today: string,
  item: ItemMaker,
  { report, isGone }: { report?: Report; isGone?: boolean },
): TodoItem[] {
  const [oldest] = holdings
    .filter(({ isWaiting }) => isWaiting)
    .flatMap(({ records }) => {
      const sinceAccepted = records.slice(records.findLastIndex(isAccepted) + 1);
      return sinceAccepted.filter(({ outcome }) => outcome === "waiting");
    })
    .sort((a, b) => a.turn - b.turn);
  if (!oldest) return [];
  const { file, date } = oldest.version.submission;
  const { damagedResponse } = oldest;
  if (!damagedResponse && date && daysBetween(date, today) < DAYS_TO_ANSWER) return [];
  const step = damagedResponse
    ? `${damagedResponse} may be damaged or cut short: get it from CMS again, and load it.`
    : "Load the response, or withdraw the file if it never reached CMS.";
  const message = `CMS has not answered this report in ${file}${date && `, of ${dashed(date)}`}, and nothing more is sent for it until it has. ${step}${isGone ? " The report is no longer among yours." : ""}`;
  // Changes to the report wait meanwhile, so a decision lapses when its payments change or the
  // quarter ends.
  const facts = `${quarterNumber(today)} ${report ? paymentsOf(report) : ""}`;
  return [item("no-answer", message, { about: file, topic: file, facts })];
}

const isAccepted = ({ outcome }: SentToCms): boolean => outcome === "accepted";

const SEVERAL_MATCHES =
  "CMS found several beneficiaries who fit this person (DP), and has not accepted the report.";

/**
 * The items for the answers 51, 03 and DP. They stay until the report is sent with other
 * identifiers.
 */
function refusals(entry: ReportInQuarter, item: ItemMaker): TodoItem[] {
  const { onceAccepted, due, own } = entry;
  const { report, isDelete } = entry.item;
  const sent = recordsSent(entry).filter(({ action }) => action !== "delete");
  const refused = sent.findLast((one) => isAccepted(one) || one.outcome === "no-beneficiary");
  if (isDelete || due === "unchanged" || !refused || isAccepted(refused)) return [];
  const isAsRefused = (other: Report): boolean => identifiesAlike(other, refused.version.report());
  if (!isAsRefused(sent.at(-1)!.version.report())) return [];

  const isChanged = !isAsRefused(report);
  const next = (step: string): string =>
    isChanged ? "You have changed the person since, so it goes with your next file." : step;
  const facts = identifiersOf(report) + paymentsOf(report);
  const details = { field: "ssn", facts, ...(isChanged && WITH_NEXT_FILE) };
  const items: TodoItem[] = [];
  if (onceAccepted) {
    const holds = own?.held ? "CMS holds the old version." : "CMS now holds nothing.";
    const message = `CMS accepted this report in ${onceAccepted.version.file}, but answered ${refused.answer?.disposition.code} to the record in ${refused.version.file}. ${holds} ${next("Check the SSN, Medicare ID, name and birth date.")}`;
    items.push(item("out-of-step", message, details));
  }
  if (hasSeveralMatches(refused)) {
    const message = `${SEVERAL_MATCHES} ${next("Enter the full SSN or the Medicare ID.")}`;
    items.push(item("several-matches", message, details));
  }
  return items;
}

/** The error codes in CMS's answers. `report` is as it would be sent now. */
function objections(entry: ReportInQuarter, report: Report, item: ItemMaker): TodoItem[] {
  const last = recordThatCounts(entry);
  const held = entry.own?.held;
  const uncorrected = ({ answer, version }: SentToCms): Remark[] =>
    (answer?.errors ?? []).filter((error) => !isCorrected(error, report, version.report()));
  const items = (held && !entry.item.isDelete ? uncorrected(held) : []).map((error) =>
    item(
      "soft-error",
      `CMS accepted this report with ${error.code}, and wants it corrected. ${error.summary}`,
      { about: error.code, topic: error.code, field: error.field },
    ),
  );
  if (entry.due === "waiting") return items;
  const failed = (entry.item.isDelete ? holdingsIn(entry) : entry.former)
    .filter((holding) => recordToDelete(holding) && holding.last.action === "delete")
    .flatMap((holding) => rejectedDelete(holding.last, item));
  if (last?.outcome !== "rejected" || last.action === "delete") return [...items, ...failed];

  // A TN code is about the TIN reference file, which comes with the next claim file.
  const [open] = uncorrected(last).filter(({ code, field }) => field && !code.startsWith("TN"));
  const [first] = last.answer?.errors ?? [];
  const rejection = `CMS rejected this report with ${codesOf(last)}.`;
  const details = {
    topic: (open ?? first)?.code,
    facts: `${last.version.dcn} ${paymentsOf(report)}`,
  };
  const isSettled = entry.item.isDelete || (first && uncorrected(last).length === 0);
  const advice = isSettled ? "You have changed it since." : explained(first);
  const rejected =
    open && !entry.item.isDelete
      ? item("rejected", `${rejection} ${explained(open)}`, { ...details, field: open.field })
      : item("rejected", `${rejection} ${advice} It goes with your next file.`, {
          ...details,
          ...WITH_NEXT_FILE,
          field: first?.field,
          facts: `${details.facts} corrected`,
        });
  return [...items, ...failed, rejected];
}

function codesOf({ answer }: SentToCms): string {
  const codes = answer?.errors.length ? answer.errors : [answer!.disposition];
  return listed(
    codes.map(({ code }) => code),
    "and",
  );
}

function explained(remark: Remark | undefined): string {
  return [remark?.summary ?? "It gave no reason.", remark?.nextStep].filter(Boolean).join(" ");
}

function rejectedDelete(record: SentToCms, item: ItemMaker): TodoItem[] {
  if (record.outcome !== "rejected") return [];
  const message = `CMS rejected the delete of this report's earlier record with ${codesOf(record)}. ${explained(record.answer?.errors[0])} The delete goes again with your next file.`;
  return [
    item("rejected", message, { about: "delete", facts: record.version.dcn, ...WITH_NEXT_FILE }),
  ];
}

function missing({ held, last }: CmsHolding, item: ItemMaker): TodoItem {
  const what = held
    ? `CMS holds this report from ${held.version.file}`
    : `CMS may hold this report from ${last.version.file}, which its response left out`;
  return item(
    "missing",
    `${what}, but it is no longer among yours. Bring it back, or have it deleted at CMS.`,
  );
}

/** An item where a report is gone, and CMS rejected its last record or left it undecided. */
function neverAccepted(record: SentToCms, item: ItemMaker): TodoItem[] {
  if (isAccepted(record) || needsNoReport(record) || !record.answer) return [];
  const gone = `It was in ${record.version.file}, and is no longer among your reports. Bring it back, so that it can be sent again.`;
  if (hasSeveralMatches(record))
    return [item("several-matches", `${SEVERAL_MATCHES} ${gone}`, { screen: "quarter" })];
  const verb =
    record.outcome === "rejected"
      ? "rejected this report with"
      : "left this report in process, with";
  return [item("rejected", `CMS ${verb} ${codesOf(record)}. ${gone}`, { screen: "quarter" })];
}
