import { holdingsIn } from "../../addressing/holdings";
import { MSA_REPORTING_BEGINS, detailLayouts, valueOf } from "../../layouts";
import { proposedMedicareId } from "../../reporting/advice";
import { hasNewsSince, lastSent } from "../../reporting/due";
import { namesOf } from "../../reporting/names";
import { tpocsOf } from "../../reporting/payments";
import { firstDaysByNaic, readProfile } from "../../reporting/profile";
import type { ReportInQuarter } from "../../reporting/quarter";
import { quarterNumber } from "../../reporting/schedule";
import { inCurrentEdition } from "../../reporting/take-over";
import { prefixValue } from "../../reports/label";
import type { Steps } from "../../steps";
import { NOT_OURS, todoItem, type TodoItem } from "../../todo";
import { count, dashed } from "../../words";
import type { Settings } from "../settings";
import type { Archive } from "../store/archive";
import { Decisions } from "../todo/decisions";
import type { CheckedWorkbook } from "../todo/list";
import { outlookOf, type Outlook } from "./outlook";

const [PLAN_TYPE, MSA_AMOUNT] = [
  detailLayouts.current.field("planType"),
  detailLayouts.current.field("msaAmount"),
];

/**
 * The to-do items about reporting to CMS: those of `submit`, and those that only a workbook can
 * have. A receiver without a profile has none.
 */
export function* cmsItems(workbook: CheckedWorkbook, archive: Archive): Steps<TodoItem[]> {
  const { settings } = workbook;
  if (!settings.profile) {
    const message = "CMS knows you by your RRE ID and TIN. You enter them once.";
    return settings.role === "fund" ? [todoItem("no-profile", message, { blocks: ["cms"] })] : [];
  }
  const outlook = yield* outlookOf(workbook, archive);
  const { open, quarter } = outlook.result;
  return [
    ...open,
    ...outlook.undecided.flatMap(({ item }) => item ?? []),
    ...quarter.reports.flatMap((entry) => [...msaItems(entry), ...medicareIdItems(entry)]),
    ...laterCompanyItems(settings, outlook),
    ...notOursItems(settings, outlook),
    ...addressItems(settings, outlook),
    ...fileItems(outlook),
  ];
}

/** A record's zeros may mean "no MSA" or that nobody asked, so only a person can say. */
function msaItems({
  item: { report, rowId, isDelete, heldBack },
  due,
}: ReportInQuarter): TodoItem[] {
  if (isDelete || due === heldBack || due === "not-beneficiary") return [];
  if (valueOf(report.detail.text, PLAN_TYPE).toUpperCase() !== "E") return [];
  const dates = tpocsOf(report)
    .map(({ date }) => date)
    .filter((date) => Number(date) >= MSA_REPORTING_BEGINS);
  if (!dates[0] || valueOf(inCurrentEdition(report).detail.text, MSA_AMOUNT) !== "") return [];
  const message = `CMS asks whether the workers' compensation settlement of ${dashed(dates[0])} has a Medicare set-aside (MSA). Enter its amount, or say that there was none.`;
  const details = { claim: namesOf(report), rowId, field: MSA_AMOUNT.key, facts: dates.join() };
  return [todoItem("msa-unknown", message, { ...details, blocks: ["cms"] })];
}

function medicareIdItems(entry: ReportInQuarter): TodoItem[] {
  const facts = proposedMedicareId(entry);
  if (!facts) return [];
  const { report, rowId } = entry.item;
  const message =
    "CMS returned a Medicare ID that the report does not have, and asks you to use it.";
  return [
    todoItem("medicare-id", message, { claim: namesOf(report), rowId, field: "medicareId", facts }),
  ];
}

/** A company that comes after the first file was most likely liquidated on another day. */
function laterCompanyItems(
  { role }: Settings,
  { result, profile, undecided }: Outlook,
): TodoItem[] {
  if (role !== "fund" || result.sent.submissions.length === 0 || !profile.reportsFrom) return [];
  const companies = new Set([
    ...result.records.flatMap(({ why, naic }) => (why === "new" ? naic : [])),
    ...undecided.flatMap(({ item }) => item?.naic ?? []),
  ]);
  for (const entry of result.quarter.reports) {
    if (holdingsIn(entry).length > 0)
      companies.delete(prefixValue(entry.item.report.detail.prefix, "naic"));
  }
  const day = profile.reportsFrom;
  return [...companies]
    .filter((naic) => naic !== "" && !firstDaysByNaic(profile).has(naic))
    .map((naic) =>
      todoItem(
        "first-day",
        `You have not reported for NAIC ${naic} before. Give its own first day, or all of its settlements since ${dashed(day)} count as yours.`,
        { about: naic, facts: day, blocks: ["cms"] },
      ),
    );
}

/** Warns where the user said that a report is not theirs, but CMS holds it, so it is still sent. */
function notOursItems(settings: Settings, { result }: Outlook): TodoItem[] {
  const said = new Map(
    Decisions.of(settings)
      .all.filter(({ reason, takenBack }) => NOT_OURS.includes(reason) && !takenBack)
      // If the report was sent after that decision, the user has taken it over after all.
      .filter(({ kind }) => kind !== "not-taken-over")
      .map(({ rowId, reason }) => [rowId, reason]),
  );
  return result.quarter.reports.flatMap((entry) => {
    const { report, rowId, isDelete } = entry.item;
    const reason = said.get(rowId);
    if (!reason || isDelete || !holdingsIn(entry).some(({ held }) => held)) return [];
    const message = `You said "${reason}", but CMS holds this report, so its changes are still sent. If it should never have been reported, set its Action Type to 1 (delete).`;
    const details = { claim: namesOf(report), rowId, field: "action", facts: reason };
    return todoItem("not-ours-at-cms", message, { ...details, blocks: ["cms"] });
  });
}

function addressItems({ profile = {} }: Settings, { summary }: Outlook): TodoItem[] {
  if (summary.records === 0 || !summary.needsTinFile || readProfile(profile, "tin").profile)
    return [];
  const message =
    "CMS rejects every record until it has your TIN reference file, and that needs your mailing address.";
  return [
    todoItem("no-address", message, { blocks: ["cms"], facts: `${profile.rreId} ${profile.tin}` }),
  ];
}

/**
 * The item for the next file: it is due now, or must wait for the RRE's week or the next quarter.
 */
function fileItems({ result: { records, quarter, timing }, date }: Outlook): TodoItem[] {
  if (records.length === 0) return [];
  if (!timing || timing.fault === "late") {
    const message = `Your next file has ${count(records.length, "record")}.`;
    const due = todoItem("cms-due", timing ? `${message} ${timing.message}` : message, {
      count: records.length,
    });
    return [due];
  }
  const waiting = records.length - quarter.reports.filter(isOnlyAskedAgain).length;
  if (waiting <= 0) return [];
  const message = `${timing.message} ${count(waiting, "record")} will be in your next file.`;
  const facts = `${quarterNumber(date)} ${waiting}`;
  return [todoItem("quarter-week", message, { count: waiting, facts })];
}

/** Open ORM goes again every quarter after 51 or 03, and a record in process until CMS decides. */
function isOnlyAskedAgain(entry: ReportInQuarter): boolean {
  const { due, item } = entry;
  const last = lastSent(entry);
  if (typeof due === "string" || due.why !== "resent" || due.deletes.length > 0 || !last)
    return false;
  const isRoutine = last.outcome === "no-beneficiary" || last.outcome === "in-process";
  return isRoutine && !hasNewsSince(last, item.report);
}
