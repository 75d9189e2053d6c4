import { fundDifference } from "../../addressing/fund-holdings";
import type { SentRecord } from "../../addressing/holdings";
import { addTo } from "../../groups";
import type { Address, Addressed } from "../../jobs/m-files";
import { ACTION_TYPES, detailLayouts, withField } from "../../layouts";
import { prefixKeyOf } from "../../matching";
import type { Report } from "../../records";
import { contentOf } from "../../reports/content";
import { actionOf, isDelete, keyOf, subjectDifferences } from "../../reports/key";
import { prefixValue } from "../../reports/label";
import { numbersOf, withoutNumbers } from "../../reports/privacy";
import type { Steps } from "../../steps";
import type { ClaimNames } from "../../todo";
import { listed } from "../../words";
import type { Archive } from "../store/archive";
import { readStored, storedReport } from "../store/store";
import type { StoredFile } from "../store/stored-files";

/** One record of a batch, with the file that it went out in. */
export interface SentToFund extends SentRecord {
  readonly file: StoredFile;
}

/** The records of the batches, oldest first, by company and fund. */
export type SentToFunds = ReadonlyMap<string, readonly SentToFund[]>;

const ACTION = detailLayouts.current.field("action");

export const addresseeKey = ({ naic, to }: Pick<Address, "naic" | "to">): string => `${naic} ${to}`;

/**
 * The records that each fund was sent. Withdrawn batches are left out, as they never reached it.
 */
export function* readSentBatches(
  archive: Archive,
  batches: readonly StoredFile[],
): Steps<SentToFunds> {
  const byFund = new Map<string, SentToFund[]>();
  for (const file of batches.filter(({ isWithdrawn }) => !isWithdrawn)) {
    const key = addresseeKey({ naic: file.naic, to: file.addressee });
    const sent = (report: () => Report, action: SentRecord["action"], rowId = 0): void =>
      addTo(byFund, key, {
        version: { report, rowId },
        action,
        outcome: "accepted",
        turn: file.id,
        file,
      });
    const { versions } = yield* readStored(archive, [file]);
    if (lacksItsDeletes(file)) {
      const rows = versions.map((one) => onLine(storedReport(one), one.rowId));
      const { reports } = yield* fundDifference(byFund.get(key) ?? [], rows);
      for (const { version } of reports.flatMap(({ deletes }) => deletes)) {
        sent(() => deleteOf(version.report()), "delete", version.rowId);
      }
    }
    for (const one of versions) sent(() => storedReport(one), one.action, one.rowId);
  }
  return byFund;
}

/**
 * Format 2 did not store the deletes that it wrote before reports with corrected keys. Such a batch
 * has more records than its checksum, which begins with the number of stored records, counts.
 */
function lacksItsDeletes({ holds, records, checksum }: StoredFile): boolean {
  return holds === "old-records" && records > parseInt(checksum);
}

function onLine(report: Report, line: number): Report {
  return { ...report, detail: { ...report.detail, line } };
}

/** A delete repeats the record that the fund holds. */
function deleteOf({ edition, detail }: Report): Report {
  const text = withField(detail.text, ACTION, ACTION_TYPES.delete);
  return { edition, detail: { ...detail, text }, auxiliaries: [] };
}

/** One report or delete of the next batches, as its fund will take it. */
export interface BatchRecord extends Addressed {
  readonly rowId: number;
  readonly change: "add" | "change" | "delete" | "repeat";
  /** Why udsm adds this delete. */
  readonly reason?: string;
}

export function deleteFor(held: SentToFund, address: Address, reason: string): BatchRecord {
  const { report, rowId = 0 } = held.version;
  return { report: deleteOf(report()), address, rowId, change: "delete", reason };
}

export function claimNamesIn({ detail: { prefix, text } }: Report): ClaimNames {
  const claim = prefixValue(prefix, "insolventClaimNumber");
  return {
    naic: prefixValue(prefix, "naic"),
    insolventClaimNumber: withoutNumbers(claim, numbersOf(text)),
    claimantNumber: prefixValue(prefix, "claimantNumber"),
  };
}

export function describeDelete({ report, address, reason = IS_A_DELETE }: BatchRecord): string {
  const fund = address.to || "The fund";
  return `${fund} gets a delete on claim ${claimNamesIn(report).insolventClaimNumber}: ${reason}.`;
}

const IS_A_DELETE = "the row's Action Type is 1";

/**
 * Why a delete goes before this report. Without it, the fund would keep the old key as a second
 * report.
 */
function whyReplaced({ version }: SentToFund, { report }: Addressed, follows: boolean): string {
  if (isDelete(report)) return IS_A_DELETE;
  const before = version.report();
  const fields = subjectDifferences(keyOf(before), keyOf(report)).map(({ name }) => name);
  const isMoved =
    prefixKeyOf(before.detail.prefix ?? "") !== prefixKeyOf(report.detail.prefix ?? "");
  const what = listed(fields, "and") || (isMoved ? "claimant" : "injured party");
  return follows
    ? `the ${what} changed, so the corrected report follows as an add`
    : `the ${what} changed, and the fund has had both the old and the corrected report`;
}

/** A row as it stands, whatever its fund holds. */
export function recordFor(row: Addressed, change: BatchRecord["change"] = "add"): BatchRecord {
  const { report } = row;
  return { ...row, rowId: report.detail.line, change: isDelete(report) ? "delete" : change };
}

export interface NewsForFund {
  readonly records: BatchRecord[];
  /** The reports that the fund holds, and for which there is no longer a row. */
  readonly wronglyHeld: readonly SentToFund[];
}

export interface NewsOptions {
  /** Also send the reports that the fund already has. */
  readonly isWhole: boolean;
  /**
   * The sheet shows every record, so one report may have several rows. Each is sent once, as it is.
   */
  readonly keepsEveryRecord: boolean;
  /** As in format 2, nothing is deleted but for a row that goes too. */
  readonly leavesWronglyHeld?: boolean;
}

/** The records that a fund needs so that what it holds agrees with its rows. */
export function* newsForFund(
  sent: readonly SentToFund[],
  rows: readonly Addressed[],
  { isWhole, keepsEveryRecord, leavesWronglyHeld }: NewsOptions,
): Steps<NewsForFund> {
  const { reports, wronglyHeld } = yield* fundDifference(
    sent,
    rows.map(({ report }) => report),
  );
  const lastOfRow = new Map(sent.map((record) => [record.version.rowId, record]));
  const records = rows.flatMap((row, at): BatchRecord[] => {
    const { deletes, action } = reports[at]!;
    const wasSent = keepsEveryRecord && saysTheSame(lastOfRow.get(row.report.detail.line), row);
    if (wasSent) return isWhole ? [recordFor(row, "repeat")] : [];
    if (keepsEveryRecord && isDelete(row.report)) return [recordFor(row)];
    const before = deletes.map((held) => ({
      ...deleteFor(held, row.address, whyReplaced(held, row, action !== undefined)),
      sides: row.sides,
    }));
    if (action) return [...before, recordFor(row, action === "add" ? "add" : "change")];
    if (leavesWronglyHeld && !isWhole && !isDelete(row.report)) return [];
    const goes = isDelete(row.report) ? isWhole && before.length === 0 : isWhole;
    return goes ? [...before, recordFor(row, "repeat")] : before;
  });
  return { records, wronglyHeld };
}

function saysTheSame(sent: SentToFund | undefined, { report }: Addressed): boolean {
  if (sent?.action !== actionOf(report)) return false;
  return contentOf({ ...sent.version.report(), edition: report.edition }) === contentOf(report);
}
