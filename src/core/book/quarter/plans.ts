import { recordToDelete } from "../../addressing/holdings";
import { addTo } from "../../groups";
import { countRetired, takeOver, type ValueChange } from "../../jobs/take-over";
import { auxiliaryLayout, buildRecord, detailLayouts } from "../../layouts";
import { Refusal } from "../../problem";
import type { Report } from "../../records";
import { proposedMedicareId } from "../../reporting/advice";
import { CMS_KEYING } from "../../reporting/sent";
import { takenOver, withReporter } from "../../reporting/take-over";
import { eachItem, IGNORE_PROBLEMS } from "../../reports/source";
import type { Steps } from "../../steps";
import type { TodoItem } from "../../todo";
import type { Book } from "../book";
import { Plan } from "../plan";
import type { Settings } from "../settings";
import { reportsInBook } from "../source";
import type { Archive } from "../store/archive";
import { readStored, storedReport, type StoredVersion } from "../store/store";
import { replayedFilesOf } from "../store/stored-files";
import { decisionOn, Decisions, storedDecisions } from "../todo/decisions";
import type { CheckedWorkbook } from "../todo/list";
import { reportsToTakeOver, takeOverItem, type Outlook } from "./outlook";
import { choicesByRow, withChoice } from "./row-choices";
import {
  recordIdOf,
  recordKey,
  savedProfile,
  storeSubmission,
  storeTinFile,
  type RecordId,
} from "./stored";

const CHANGES_SHOWN = 30;

export interface TakeOverPlan {
  /**
   * If the table is in the 2010 edition, do not apply it: convert the table first, and plan again.
   */
  readonly plan: Plan;
  readonly reports: number;
  readonly history: number;
  readonly changes: readonly ValueChange[];
  readonly changeCount: number;
  readonly retired: readonly (readonly [name: string, reports: number])[];
}

export function* planTakeOver(
  { book, settings }: CheckedWorkbook,
  chosen: readonly number[],
  includesHistory: boolean,
): Steps<TakeOverPlan> {
  const earlier = choicesByRow(settings.takenOver);
  const rows = chosen.flatMap((id) => book.detail.byId.get(id) ?? []);
  const isByName = (id: number): boolean => includesHistory || earlier.get(id) === "by-name";
  const profile = savedProfile(settings, "claims");
  const result = yield* takeOver(reportsInBook(book, settings, rows), profile, ({ detail }) =>
    isByName(detail.line),
  );
  const plan = new Plan("Take over the claims", { isRecorded: true });
  const choices = withChoice(settings.takenOver, chosen, "yes");
  plan.settings = { takenOver: withChoice(choices, chosen.filter(isByName), "by-name") };
  let { retired } = result;
  if (settings.edition === "current") {
    for (const { detail } of result.reports) {
      plan.setRecord(book.detail, book.detail.byId.get(detail.line)!, { text: detail.text });
    }
  } else {
    // A table has one layout, so the rows that are not taken over lose those fields too.
    retired = new Map();
    yield* eachItem(reportsInBook(book, settings), IGNORE_PROBLEMS, ({ report }) =>
      countRetired(retired, report),
    );
  }
  return {
    plan,
    reports: result.reports.length,
    history: result.history,
    changes: result.changes.slice(0, CHANGES_SHOWN),
    changeCount: result.changes.length,
    retired: [...retired],
  };
}

/** Leaving a report out is also stored as a decision, so that a later settlement asks again. */
export function planLeavingOut(
  { book, settings, today }: CheckedWorkbook,
  ids: readonly number[],
): Plan {
  const plan = new Plan("Leave the claims out", { isRecorded: true });
  const made = { by: settings.userName, on: today };
  const decisions = ids
    .flatMap((id) => book.detail.byId.get(id) ?? [])
    .map((row) => decisionOn(takeOverItem(book.reportOf(row)), "Left out", made));
  plan.settings = {
    takenOver: withChoice(settings.takenOver, ids, "no"),
    decisions: storedDecisions([...Decisions.of(settings).all, ...decisions]),
  };
  return plan;
}

/** Gives the rows that go or went to CMS the TIN and contact that they go out with. */
export function planReporter(
  book: Book,
  { result, profile }: Outlook,
  title = "Write your TIN and contact",
): Plan {
  const plan = new Plan(title);
  const isCurrent = book.detail.table.layout === detailLayouts.current;
  for (const report of reportsToTakeOver(result, profile)) {
    const { text } = (isCurrent ? takenOver : withReporter)(report, profile).detail;
    plan.setRecord(book.detail, book.detail.byId.get(report.detail.line)!, { text });
  }
  return plan;
}

/** Puts the outlook's file on record, after a TIN file if asked. */
export function* planClaimFile(
  { book, settings }: CheckedWorkbook,
  outlook: Outlook,
  withTinFile: boolean,
): Steps<Plan> {
  const { name, date, profile, records, result } = outlook;
  const plan = planReporter(book, outlook, "Make the file for CMS");
  plan.canBeUndone = false;
  if (withTinFile) plan.addFile(settings, yield* storeTinFile(savedProfile(settings, "tin"), date));
  plan.addFile(settings, yield* storeSubmission({ name, date, rreId: profile.rreId }, records));
  // The deletes in this file stay asked for, in case the file is withdrawn.
  const recordsToDelete = result.quarter.leftAtCms.flatMap(({ due }) =>
    typeof due === "string" ? [] : due.deletes.map(({ version }) => recordIdOf(version)),
  );
  plan.settings = { ...plan.settings, recordsToDelete, deletesAtCms: [] };
  return plan;
}

export function* planTinFile({ settings, today }: CheckedWorkbook): Steps<Plan> {
  const plan = new Plan("Make the TIN file", { canBeUndone: false });
  plan.addFile(settings, yield* storeTinFile(savedProfile(settings, "tin"), today));
  return plan;
}

/** The records at CMS whose rows are gone, and on which the user has not decided. */
export function missingRecords(
  settings: Settings,
  { result: { quarter, open } }: Outlook,
): { id: RecordId; item: TodoItem }[] {
  const decisions = Decisions.of(settings);
  // There is one item for each, in the same order.
  const items = open.filter(({ kind }) => kind === "missing");
  return quarter.leftAtCms
    .filter(({ due }) => due === "missing")
    .map(({ holding }, at) => ({
      id: recordIdOf(recordToDelete(holding)!.version),
      item: items[at]!,
    }))
    .filter(({ item }) => !decisions.settles(item));
}

export function planDeletes(
  outlook: Outlook,
  ids: readonly RecordId[],
  areToBeDeleted: boolean,
): Plan {
  const keys = new Set(ids.map(recordKey));
  const others = outlook.recordsToDelete.filter((id) => !keys.has(recordKey(id)));
  const plan = new Plan(areToBeDeleted ? "Delete at CMS" : "Keep at CMS");
  plan.settings = {
    recordsToDelete: [...others, ...(areToBeDeleted ? ids : [])],
    deletesAtCms: [],
  };
  return plan;
}

/** A row for each report that is gone, as it was last sent, with the M columns that it came with. */
export function* planBringingBack(
  { book, settings }: CheckedWorkbook,
  { gone }: Outlook,
  archive: Archive,
): Steps<Plan> {
  if (settings.edition !== "current") {
    throw new Refusal(
      "The table is in the 2010 layout. Take over a report first, to bring it to today's.",
    );
  }
  const mFiles = replayedFilesOf(settings).filter(({ kind }) => kind === "m");
  const byClaim = new Map<string, StoredVersion[]>();
  for (const version of (yield* readStored(archive, mFiles)).versions) {
    addTo(byClaim, version.key.claimNumber, version);
  }
  const plan = new Plan("Bring the reports back");
  for (const { key, report } of gone) {
    const imported = byClaim
      .get(key.claimNumber)
      ?.findLast((one) => CMS_KEYING.mayBeSamePerson(one.key, key));
    const sent = report();
    const prefix = imported && storedReport(imported).detail.prefix;
    plan.addReport(book, { ...sent, detail: { ...sent.detail, prefix } });
  }
  return plan;
}

/** Writes the IDs that CMS returned, into these rows. */
export function planMedicareIds(
  book: Book,
  { result }: Outlook,
  rowIds: ReadonlySet<number>,
): Plan {
  const plan = new Plan("Accept the Medicare IDs from CMS", { isRecorded: true });
  for (const entry of result.quarter.reports) {
    const id = rowIds.has(entry.item.report.detail.line) && proposedMedicareId(entry);
    if (id) setMedicareId(plan, book, entry.item.report, id);
  }
  return plan;
}

function setMedicareId(plan: Plan, book: Book, report: Report, medicareId: string): void {
  const row = book.detail.byId.get(report.detail.line)!;
  const text = buildRecord(detailLayouts[report.edition], { medicareId }, row.content.text);
  plan.setRecord(book.detail, row, { text });
  for (const auxiliary of book.auxiliariesOf(row)) {
    const repeated = buildRecord(auxiliaryLayout, { medicareId }, auxiliary.content.text);
    plan.setRecord(book.auxiliary, auxiliary, { text: repeated });
  }
}
