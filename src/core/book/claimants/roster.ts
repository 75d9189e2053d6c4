import type { MedicareAnswer } from "../../claimants/answer";
import { claimantItems, possibleItemsOf } from "../../claimants/items";
import { readQueryResponse } from "../../claimants/response";
import {
  claimantReport,
  statusesOf,
  type ClaimantReport,
  type ClaimantStatus,
  type StatusInputs,
} from "../../claimants/status";
import { contentOfSource } from "../../files/content";
import { addTo } from "../../groups";
import { possibleClaimants } from "../../jobs/coverage";
import { prefixKeyOf, type Matcher } from "../../matching";
import type { ReportInQuarter } from "../../reporting/quarter";
import { isDelete } from "../../reports/key";
import { eachInSteps, type Steps } from "../../steps";
import { NOT_COVERED, type TodoItem } from "../../todo";
import type { Book } from "../book";
import { isSetAside } from "../history/set-aside";
import { outlookOf } from "../quarter/outlook";
import { choicesByRow } from "../quarter/row-choices";
import type { Settings } from "../settings";
import type { Archive } from "../store/archive";
import { storedJson, storedSource } from "../store/store";
import { madeFilesOf, responsesOf, type StoredFile } from "../store/stored-files";
import { Decisions, type Decision } from "../todo/decisions";
import type { CheckedWorkbook } from "../todo/list";
import { unfinishedDraftItems } from "./drafts";

/** The workbook's claimants, and all that is known of their Medicare. */
export interface Roster extends StatusInputs {
  readonly statuses: readonly ClaimantStatus[];
  /** Those whose claims were decided not to be the fund's. CMS is not asked about them. */
  readonly notCovered: ReadonlyMap<ClaimantStatus, Decision>;
}

const rosters = new WeakMap<CheckedWorkbook, Roster>();

/** The roster, if it has been read since the workbook last changed. */
export const knownRoster = (workbook: CheckedWorkbook): Roster | undefined => rosters.get(workbook);

export function* rosterOf(workbook: CheckedWorkbook, archive: Archive): Steps<Roster> {
  const known = rosters.get(workbook);
  if (known) return known;
  const { book, settings, today } = workbook;
  const reports = new Map<string, ClaimantReport[]>();
  const atCms = yield* rowsAtCms(workbook, archive);
  yield* eachInSteps(book.detail.records(), (row) => {
    const report = book.reportOf(row);
    if (!row.content.isMatched || isDelete(report)) return;
    const key = prefixKeyOf(report.detail.prefix!);
    addTo(reports, key, claimantReport(report, today, atCms.get(row.id)));
  });
  const answers = yield* storedAnswers(settings, archive);
  const { notInjuryCoverages } = settings;
  const inputs = { claimants: book.claimants(), reports, answers, notInjuryCoverages, today };
  const statuses = yield* statusesOf(inputs);
  const roster = { ...inputs, statuses, notCovered: notCoveredAmong(statuses, settings) };
  rosters.set(workbook, roster);
  return roster;
}

/**
 * The claimants whose claims were decided not to be the fund's. That is a fact about the claim, so
 * it counts whichever to-do item it was decided on.
 */
function notCoveredAmong(
  statuses: readonly ClaimantStatus[],
  settings: Settings,
): Map<ClaimantStatus, Decision> {
  const decisions = Decisions.of(settings);
  const found = new Map<ClaimantStatus, Decision>();
  const said = decisions.all.filter(
    ({ reason, takenBack }) => reason === NOT_COVERED && !takenBack,
  );
  if (said.length === 0) return found;
  const byRow = new Map(said.map((decision) => [decision.rowId, decision]));
  const choices = choicesByRow(settings.takenOver);
  const ofReport = ({ line }: ClaimantReport): Decision | undefined =>
    (choices.get(line) ?? "no") === "no" ? byRow.get(line) : undefined;
  const ofClaimant = (status: ClaimantStatus): Decision | undefined =>
    possibleItemsOf(status)
      .map((item) => decisions.settling(item))
      .find((one) => one?.reason === NOT_COVERED);
  for (const status of statuses) {
    const each = status.reports.length > 0 ? status.reports.map(ofReport) : [ofClaimant(status)];
    if (each[0] && each.every(Boolean)) found.set(status, each[0]);
  }
  return found;
}

export function coveredIn({ statuses, notCovered }: Roster): ClaimantStatus[] {
  return statuses.filter((status) => !notCovered.has(status));
}

/** How each row stands with CMS, by its id. */
function* rowsAtCms(
  workbook: CheckedWorkbook,
  archive: Archive,
): Steps<Map<number, ReportInQuarter>> {
  const { settings } = workbook;
  if (!settings.profile || responsesOf(settings).length === 0) return new Map();
  const { reports } = (yield* outlookOf(workbook, archive)).result.quarter;
  return new Map(reports.map((entry) => [entry.item.report.detail.line, entry]));
}

export function withMoreAnswers(
  roster: Roster,
  more: readonly MedicareAnswer[],
): Steps<ClaimantStatus[]> {
  return statusesOf({ ...roster, answers: [...roster.answers, ...more] });
}

/** The to-do items about claimants. A receiver gets them too, but at the lowest urgency. */
export function* claimantItemsIn(workbook: CheckedWorkbook, archive: Archive): Steps<TodoItem[]> {
  const { settings, today } = workbook;
  const statuses = coveredIn(yield* rosterOf(workbook, archive));
  const items = claimantItems(statuses, { today, areRows: true });
  return [
    ...unfinishedDraftItems(workbook.book),
    ...(settings.role === "fund"
      ? items
      : items.map((item): TodoItem => ({ ...item, urgency: "later" }))),
  ];
}

/** A stored file never changes, so each is read once. */
let answersByContent = new Map<string, readonly MedicareAnswer[]>();

function* storedAnswers({ files }: Settings, archive: Archive): Steps<MedicareAnswer[]> {
  const read = new Map<string, readonly MedicareAnswer[]>();
  for (const file of files) {
    if (file.kind !== "queryResponse" && file.kind !== "answers") continue;
    const key = [file.id, file.name, ...file.blocks].join();
    read.set(key, answersByContent.get(key) ?? (yield* answersIn(archive, file)));
  }
  answersByContent = read;
  return [...read.values()].flat();
}

export function* answersIn(archive: Archive, file: StoredFile): Steps<readonly MedicareAnswer[]> {
  if (file.kind === "queryResponse")
    return (yield* readQueryResponse(contentOfSource(storedSource(archive, file)))).answers;
  return storedJson<MedicareAnswer[]>(archive, file).map((answer) => ({ ...answer, by: file.by }));
}

/** The newest query that was not withdrawn, and whether CMS's response to it is in the workbook. */
export function lastQueryOf(
  settings: Settings,
  { answers }: Roster,
): { name: string; date: string; isAnswered: boolean } | undefined {
  const file = madeFilesOf(settings).findLast((one) => one.kind === "query" && !one.isWithdrawn);
  if (!file) return undefined;
  const { name, storedOn: date } = file;
  const isAnswered = answers.some((answer) => answer.source === "cms" && answer.date >= date);
  return { name, date, isAnswered };
}

/** Those on Medicare who have no report, unless a decision says that they need none. */
export function toBeDrafted(workbook: CheckedWorkbook, roster: Roster): ClaimantStatus[] {
  const decisions = Decisions.of(workbook.settings);
  return coveredIn(roster).filter(
    (status) =>
      status.medicare === "yes" &&
      status.reports.length === 0 &&
      !claimantItems([status], workbook).every((item) => decisions.settles(item)),
  );
}

/** Splits these claimants' keys. A claimant is doubtful if an unmatched report may be theirs. */
export function* draftable(
  book: Book,
  matcher: Matcher,
  statuses: readonly ClaimantStatus[],
): Steps<{ sure: string[]; doubtful: string[] }> {
  const possible = new Set<string>();
  const unmatched = book.detail
    .records()
    .filter((row) => !row.content.isMatched && !isSetAside(row));
  yield* eachInSteps(unmatched, (row) => {
    for (const { key } of possibleClaimants(matcher, book.reportOf(row))) possible.add(key);
  });
  const keys = statuses.map(({ claimant }) => claimant.key);
  return {
    sure: keys.filter((key) => !possible.has(key)),
    doubtful: keys.filter((key) => possible.has(key)),
  };
}
