import CRC32 from "crc-32";
import type { Settings } from "../../../core/book/settings";
import { reportsInBook } from "../../../core/book/source";
import type { ItemToStore } from "../../../core/book/store/store";
import { claimFilesOf, lastTinFileOf } from "../../../core/book/store/stored-files";
import { createCollectingGate } from "../../../core/reports/gate";
import { NO_OUTPUTS } from "../../../core/files/outputs";
import { submit, type SubmitResult } from "../../../core/jobs/submit";
import type { Report } from "../../../core/records";
import { type WhyNotSent, type WhySent } from "../../../core/reporting/due";
import { isAtCms } from "../../../core/reporting/advice";
import type { Action } from "../../../core/reports/key";
import { readProfile, showRreId, type Profile } from "../../../core/reporting/profile";
import type { Correspondence } from "../../../core/reporting/sent";
import { standingOf, type Standing } from "../../../core/reporting/standing";
import { headerOf, rowChoiceIn, submissionName } from "../../../core/book/quarter/stored";
import { reporterChanges } from "../../../core/reporting/take-over";
import { tinRecordOf } from "../../../core/reporting/tin-file";
import type { Steps } from "../../../core/steps";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { describePlace, listsOf, type EntryList, type ListName } from "./entries";

export interface MadeFile {
  readonly name: string;
  readonly records: number;
  readonly answered: number;
  readonly accepted: number;
  readonly rejected: number;
  /** The names of the responses to it. */
  readonly answeredIn: readonly string[];
  readonly isWithdrawn: boolean;
  /** Where it went out under another RRE ID than the profile's. Its answers are then not counted. */
  readonly otherRreId: string | undefined;
}

/** What the fund's screens show. */
export interface QuarterSummary {
  readonly sending: Partial<Record<Action, number>>;
  readonly whySent: Partial<Record<WhySent, number>>;
  readonly whyNotSent: Partial<Record<WhyNotSent, number>>;
  readonly standings: Partial<Record<Standing, number>>;
  readonly sizes: Partial<Record<ListName, number>>;
  readonly records: number;
  readonly isBlocked: boolean;
  readonly notes: readonly string[];
  readonly needsTinFile: boolean;
  /** The rows that are in the file or were sent before, and lack the profile's TIN or contact. */
  readonly rowsToTakeOver: number;
  /** Newest first. */
  readonly files: readonly MadeFile[];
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
  readonly lists: ReadonlyMap<ListName, EntryList>;
  readonly summary: QuarterSummary;
}

export function* outlookOf(
  { book, settings, circumstances, surroundings }: WorkbookCopy,
  profile: Profile,
  correspondence: Correspondence,
): Steps<Outlook> {
  const date = surroundings.today();
  const name = submissionName(settings, profile, date);
  const toDelete = new Set(settings.deletesAtCms);
  const records: ItemToStore[] = [];
  let checksum = 0;
  // Forced, so that the screen can show the file without the faulty reports. The user then decides.
  const gate = createCollectingGate({ force: true });
  const result = yield* submit(
    reportsInBook(book, settings),
    correspondence,
    {
      ...{ profile, name, date, areRows: true, firstAction: settings.firstAction },
      choiceOf: rowChoiceIn(settings, profile),
      deletesMissing: ({ dcn }) => toDelete.has(dcn),
      where: (location) => describePlace(book, location),
      onRecord(report, rowId) {
        records.push({ ...report, rowId });
        for (const { text } of [report.detail, ...report.auxiliaries])
          checksum = CRC32.bstr(text, checksum);
      },
    },
    NO_OUTPUTS,
    { gate, today: date, icdLists: circumstances.icdLists },
  );
  const lists = listsOf(result, gate.findings.problems, profile);
  const summary: QuarterSummary = {
    sending: tally(result.records.map(({ action }) => action)),
    whySent: tally(result.records.map(({ why }) => why)),
    whyNotSent: tally(result.notSent.map(({ why }) => why)),
    standings: tally(result.quarter.reports.map(standingOf)),
    sizes: Object.fromEntries([...lists].map(([list, { length }]) => [list, length])),
    records: records.length,
    isBlocked: !gate.mayWrite(),
    notes: gate.findings.notes,
    needsTinFile: needsTinFile(settings, result),
    rowsToTakeOver: reportsToTakeOver(result, profile).length,
    files: madeFiles(settings, result, profile),
    answeredWithdrawn: result.sent.answeredWithdrawn,
    checksum: CRC32.str(String(gate.tally().errors), checksum),
  };
  return { profile, name, date, result, records, lists, summary };
}

/** The reports that go or went to CMS with a TIN or a contact that their rows do not have. */
export function reportsToTakeOver({ quarter, records }: SubmitResult, profile: Profile): Report[] {
  const rows = new Set(records.flatMap(({ action, line }) => (action === "delete" ? [] : line)));
  return quarter.reports
    .filter((entry) => rows.has(entry.item.report.detail.line) || isAtCms(entry))
    .map(({ item }) => item.report)
    .filter((report) => reporterChanges(report, profile).length > 0);
}

function tally<Key extends string>(keys: readonly Key[]): Partial<Record<Key, number>> {
  const counts: Partial<Record<Key, number>> = {};
  for (const key of keys) counts[key] = (counts[key] ?? 0) + 1;
  return counts;
}

/** Before the first file, after a change of the profile, and after CMS has answered TN99. */
function needsTinFile(settings: Settings, result: SubmitResult): boolean {
  const tinFile = lastTinFileOf(settings);
  const { profile } = readProfile(settings.profile ?? {}, "claims");
  if (!tinFile || !profile || tinFile.tinRecord !== tinRecordOf(profile).trimEnd()) return true;
  const since = claimFilesOf(settings).filter(({ id }) => id > tinFile.id);
  // A TIN file that came with a withdrawn claim file was not uploaded either.
  return since.length > 0 && (result.needsTinFile || since.every((file) => file.isWithdrawn));
}

function madeFiles(settings: Settings, { sent }: SubmitResult, profile: Profile): MadeFile[] {
  return claimFilesOf(settings)
    .map((file) => {
      const { name, isWithdrawn = false } = file;
      const records = file.records - file.auxiliaries;
      const { rreId } = headerOf(file);
      const otherRreId = rreId === showRreId(profile.rreId) ? undefined : rreId;
      const own = sent.records.filter(({ version }) => version.file === name);
      const { accepted = 0, rejected = 0, waiting = 0 } = tally(own.map(({ outcome }) => outcome));
      const answered = own.length - waiting;
      const answeredIn = [...new Set(own.flatMap(({ answer }) => answer?.response.file ?? []))];
      return { name, records, answeredIn, answered, accepted, rejected, isWithdrawn, otherRreId };
    })
    .reverse();
}
