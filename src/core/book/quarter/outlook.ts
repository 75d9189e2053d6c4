import CRC32 from "crc-32";
import { NO_OUTPUTS } from "../../files/outputs";
import { addTo, tally } from "../../groups";
import { submit, type SubmitResult } from "../../jobs/submit";
import { detailLayouts, valueOf } from "../../layouts";
import type { Report } from "../../records";
import { isAtCms } from "../../reporting/advice";
import { lastSent, type WhyNotSent, type WhySent } from "../../reporting/due";
import { describeNames, namesOf, namesOfGone } from "../../reporting/names";
import {
  awaitsSettlement,
  firstDayFor,
  isInsurerHistory,
  paymentsOf,
  tpocsFrom,
} from "../../reporting/payments";
import { showRreId, type Profile } from "../../reporting/profile";
import type { Choice } from "../../reporting/quarter";
import type { BadTiming } from "../../reporting/schedule";
import type { SentVersion } from "../../reporting/sent";
import { resultOf, standingOf, type RecordResult, type Standing } from "../../reporting/standing";
import { reporterChanges } from "../../reporting/take-over";
import { tinRecordOf } from "../../reporting/tin-file";
import { createCollectingGate } from "../../reports/gate";
import { isDelete, keyOf, type Action } from "../../reports/key";
import { eachInSteps, type Steps } from "../../steps";
import { NOT_OURS, todoItem, type TodoItem } from "../../todo";
import { dashed, fileAndLine } from "../../words";
import type { Settings } from "../settings";
import { reportsInBook } from "../source";
import type { Archive } from "../store/archive";
import { storedReports, type ItemToStore } from "../store/store";
import {
  claimFilesOf,
  lastTinFileOf,
  madeFilesOf,
  replayedFilesOf,
  unusedFileName,
  type StoredFile,
} from "../store/stored-files";
import { Decisions } from "../todo/decisions";
import type { CheckedWorkbook } from "../todo/list";
import { describePlace, listsOf, type EntryList, type ListName } from "./entries";
import { choicesByRow } from "./row-choices";
import {
  correspondenceIn,
  headerOf,
  recordIdOf,
  recordKey,
  recordsToDeleteIn,
  savedProfile,
  type RecordId,
} from "./stored";

type Counts<Key extends string> = Partial<Record<Key, number>>;

/** What has become of one file that went to CMS. */
export interface FileResults {
  readonly name: string;
  readonly records: number;
  /** Every record is in one of these. */
  readonly results: Counts<RecordResult>;
  /** The names of the responses to it. */
  readonly answeredIn: readonly string[];
}

/** What the fund's screens show. */
export interface QuarterSummary {
  readonly sending: Counts<Action>;
  readonly whySent: Counts<WhySent>;
  readonly whyNotSent: Counts<WhyNotSent>;
  readonly standings: Counts<Standing>;
  readonly sizes: Counts<ListName>;
  readonly records: number;
  readonly overdue: number;
  readonly isBlocked: boolean;
  readonly notes: readonly string[];
  readonly timing: BadTiming | undefined;
  readonly needsTinFile: boolean;
  /** The reports with open ORM or a new TPOC that were neither taken over nor left out. */
  readonly undecided: number;
  readonly gone: number;
  /** The rows that are in the file or were sent before, and lack the profile's TIN or contact. */
  readonly rowsToTakeOver: number;
  /** Newest first, without the withdrawn ones. */
  readonly files: readonly FileResults[];
  /** The names of withdrawn files that CMS has answered. */
  readonly answeredWithdrawn: readonly string[];
  /** Differs whenever the file would. */
  readonly checksum: number;
}

/** The file that would be made now, and where every report stands. */
export interface Outlook {
  readonly profile: Profile;
  readonly name: string;
  readonly date: string;
  readonly result: SubmitResult;
  readonly records: readonly ItemToStore[];
  readonly recordsToDelete: readonly RecordId[];
  /** The rows that nobody has taken over, left out or sent. Only some have anything to report. */
  readonly undecided: readonly { readonly rowId: number; readonly item?: TodoItem }[];
  /** The last record of each report that is on the to-do list and has no row. */
  readonly gone: readonly SentVersion[];
  readonly lists: ReadonlyMap<ListName, EntryList>;
  readonly summary: QuarterSummary;
}

const PLAN_TIN = detailLayouts.current.field("planTin");

const known = new WeakMap<CheckedWorkbook, Outlook>();

/** Cached, as the screens and the to-do list share it. Throws a Refusal if there is no profile. */
export function* outlookOf(workbook: CheckedWorkbook, archive: Archive): Steps<Outlook> {
  const outlook = known.get(workbook) ?? (yield* computeOutlook(workbook, archive));
  known.set(workbook, outlook);
  return outlook;
}

function* computeOutlook(workbook: CheckedWorkbook, archive: Archive): Steps<Outlook> {
  const { book, settings, today: date, icdLists } = workbook;
  const profile = savedProfile(settings, "claims");
  const correspondence = yield* correspondenceIn(settings, archive, profile.rreId);
  const name = unusedFileName(settings, `claims-${showRreId(profile.rreId)}-${date}`, "txt");
  const recordsToDelete = recordsToDeleteIn(settings, correspondence);
  const toDelete = new Set(recordsToDelete.map(recordKey));
  const choices = choicesByRow(settings.takenOver);
  // A fund's row that has the fund's own TIN is its own, even if it was typed in later.
  const choiceOf = ({ detail }: Report): Choice | undefined =>
    choices.get(detail.line) ??
    (settings.role === "fund" && valueOf(detail.text, PLAN_TIN) === profile.tin
      ? "yes"
      : undefined);
  const decisions = Decisions.of(settings);
  const records: ItemToStore[] = [];
  let checksum = 0;
  // Forced, so that the screen can show the file without the faulty reports. The user then decides.
  const gate = createCollectingGate({ force: true });
  const result = yield* submit(
    reportsInBook(book, settings),
    correspondence,
    {
      ...{ profile, name, date, areRows: true, firstAction: settings.firstAction },
      choiceOf: (report) => choiceOf(report) ?? "no",
      deletesMissing: (held) => toDelete.has(recordKey(recordIdOf(held))),
      isNotOurs: (item) => NOT_OURS.includes(decisions.settling(item)?.reason ?? ""),
      where: (location) => describePlace(book, location),
      onRecord(report, rowId) {
        records.push({ ...report, rowId });
        for (const { text } of [report.detail, ...report.auxiliaries])
          checksum = CRC32.bstr(text, checksum);
      },
    },
    NO_OUTPUTS,
    { gate, today: date, icdLists },
  );
  // A row that was left out is asked about again once its decision no longer holds.
  const decided = new Set(
    decisions.all.map(({ kind, rowId }) => kind === "not-taken-over" && rowId),
  );
  const unsent = result.quarter.reports
    .filter((entry) => entry.due === "not-chosen" && !lastSent(entry))
    .map(({ item }) => item.report);
  const isAsked = (report: Report): boolean => !choiceOf(report) || decided.has(report.detail.line);
  const leftOutInFormat2 = unsent.filter((report) => !isAsked(report));
  const settledSince = yield* settledSinceFormat2(leftOutInFormat2, profile, settings, archive);
  const undecided = unsent
    .filter((report) => isAsked(report) || settledSince.has(report))
    .map((report) => ({
      rowId: report.detail.line,
      item: notTakenOverItem(report, profile, settings),
    }))
    .filter(({ item }) => !item || !decisions.settles(item));
  const places = new Set(
    result.open.flatMap((item) => (item.rowId || decisions.settles(item) ? [] : item.about)),
  );
  const gone = [...result.quarter.leftAtCms, ...result.quarter.abandoned]
    .map(({ holding }) => holding.last)
    .filter(({ action, version }) => action !== "delete" && places.has(fileAndLine(version)))
    .map(({ version }) => version);
  const lists = listsOf(result, gate.findings.problems, profile);
  const summary: QuarterSummary = {
    sending: tally(result.records.map(({ action }) => action)),
    whySent: tally(result.records.map(({ why }) => why)),
    whyNotSent: tally(result.notSent.map(({ why }) => why)),
    standings: tally(result.quarter.reports.map(standingOf)),
    sizes: Object.fromEntries([...lists].map(([list, { length }]) => [list, length])),
    records: records.length,
    overdue: result.deadlines.filter(({ daysLeft }) => daysLeft < 0).length,
    isBlocked: !gate.mayWrite(),
    notes: gate.findings.notes,
    timing: result.timing,
    needsTinFile: needsTinFile(settings, profile, result),
    undecided: undecided.filter(({ item }) => item).length,
    gone: gone.length,
    rowsToTakeOver: reportsToTakeOver(result, profile).length,
    files: resultsByFile(result),
    answeredWithdrawn: result.sent.answeredWithdrawn,
    checksum: CRC32.str(String(gate.tally().errors), checksum),
  };
  return { profile, name, date, result, records, recordsToDelete, undecided, gone, lists, summary };
}

/** Format 2 kept no facts with a row that was left out, so the files that it imported stand in. */
function* settledSinceFormat2(
  reports: readonly Report[],
  profile: Profile,
  settings: Settings,
  archive: Archive,
): Steps<Set<Report>> {
  const settled = reports.filter((one) => tpocsFrom(firstDayFor(one, profile), one).length > 0);
  if (settled.length === 0) return new Set();
  const factsOf = (report: Report): string => `${keyOf(report).claimNumber} ${paymentsOf(report)}`;
  const files = replayedFilesOf(settings).filter(({ holds }) => holds === "old-records");
  const imported = new Set<string>();
  yield* eachInSteps(storedReports(archive, files), (report) => void imported.add(factsOf(report)));
  return new Set(settled.filter((report) => !imported.has(factsOf(report))));
}

function notTakenOverItem(
  report: Report,
  profile: Profile,
  { role }: Settings,
): TodoItem | undefined {
  if (isDelete(report) || awaitsSettlement(report) || isInsurerHistory(report, profile)) {
    return undefined;
  }
  const [tpoc] = tpocsFrom(firstDayFor(report, profile), report);
  const what = tpoc ? `a TPOC of ${dashed(tpoc.date)}` : "ORM that was open on your first day";
  const item = takeOverItem(
    report,
    `It has ${what}, and CMS does not get it until you take it over.`,
  );
  // Most of a receiver's reports are the funds' to send.
  return role === "fund" ? item : { ...item, urgency: "later" };
}

export function takeOverItem(report: Report, message = ""): TodoItem {
  const about = { claim: namesOf(report), rowId: report.detail.line, facts: paymentsOf(report) };
  return todoItem("not-taken-over", message, { ...about, blocks: ["cms"] });
}

/** The reports that go or went to CMS with a TIN or a contact that their rows do not have. */
export function reportsToTakeOver({ quarter, records }: SubmitResult, profile: Profile): Report[] {
  const rows = new Set(records.flatMap(({ action, line }) => (action === "delete" ? [] : line)));
  return quarter.reports
    .filter((entry) => rows.has(entry.item.report.detail.line) || isAtCms(entry))
    .map(({ item }) => item.report)
    .filter((report) => reporterChanges(report, profile).length > 0);
}

/** Before the first file, after a change of the profile, and after CMS has answered TN99. */
function needsTinFile(settings: Settings, profile: Profile, result: SubmitResult): boolean {
  const tinFile = lastTinFileOf(settings);
  if (tinFile?.tinRecord !== tinRecordOf(profile).trimEnd()) return true;
  const since = claimFilesOf(settings).filter(({ id }) => id > tinFile.id);
  // A TIN file that came with a withdrawn claim file was not uploaded either.
  return since.length > 0 && (result.needsTinFile || since.every((file) => file.isWithdrawn));
}

function resultsByFile({ sent }: SubmitResult): FileResults[] {
  const byFile = new Map<string, SubmitResult["sent"]["records"][number][]>();
  for (const record of sent.records) addTo(byFile, record.version.file, record);
  return [...byFile].reverse().map(([name, records]) => ({
    name,
    records: records.length,
    results: tally(records.map(resultOf)),
    answeredIn: [...new Set(records.flatMap(({ answer }) => answer?.response.file ?? []))],
  }));
}

/** Why a claim file cannot count as never sent, if it cannot. */
export function whyNotWithdrawn(
  settings: Settings,
  { profile, summary }: Outlook,
  name: string,
): string | undefined {
  const file = claimFilesOf(settings).find((each) => each.name === name);
  const rreId = file && headerOf(file).rreId;
  if (rreId && rreId !== showRreId(profile.rreId)) {
    return `${name} was made under RRE ID ${rreId}. To withdraw it, put that ID in your profile first.`;
  }
  const isAnswered = summary.files.some((each) => each.name === name && each.answeredIn.length > 0);
  return isAnswered ? `CMS has answered ${name}, so it cannot be withdrawn.` : undefined;
}

/**
 * The reports in this file that no longer have a row. Withdrawing the file would lose track of
 * them.
 */
export function reportsGoneFrom({ result }: Outlook, name: string): string[] {
  return result.quarter.leftAtCms
    .filter(({ holding: { last } }) => last.version.file === name && last.action !== "delete")
    .map((left) => describeNames(namesOfGone(left)));
}

/**
 * The files to mark as sent: each that CMS has answered, and the TIN file made with an accepted
 * one.
 */
export function shownToBeSent(settings: Settings, answered: readonly FileResults[]): StoredFile[] {
  const idsOf = (some: readonly FileResults[]): number[] =>
    claimFilesOf(settings).flatMap(({ id, name }) =>
      some.some((one) => one.name === name) ? id : [],
    );
  const [ids, accepted] = [
    idsOf(answered),
    idsOf(answered.filter(({ results }) => results.accepted)),
  ];
  return madeFilesOf(settings)
    .filter(({ sentOn, isWithdrawn }) => !sentOn && !isWithdrawn)
    .filter(({ id, kind }) => (kind === "tin" ? accepted.includes(id + 1) : ids.includes(id)))
    .map((file) => ({ ...file, sentOn: file.storedOn }));
}
