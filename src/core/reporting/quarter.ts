import {
  holdingsIn,
  holdingsOf,
  isLive,
  linkReports,
  recordToDelete,
  type Unlinked,
} from "../addressing/holdings";
import { addTo } from "../groups";
import { prefixKeyOf } from "../matching";
import type { Problem } from "../problem";
import type { Location, Report } from "../records";
import { isUnpaired, losesRecord } from "../reports/gate";
import { isDelete, isSamePlanType, isSameReport, keyOf, wouldOverwrite } from "../reports/key";
import { prefixValue } from "../reports/label";
import { eachItem, type ReadListener, type ReportSource } from "../reports/source";
import { eachInSteps, type Steps } from "../steps";
import {
  dueFor,
  recordsSent,
  type CmsLink,
  type CurrentReport,
  type Due,
  type DueOptions,
  type WhyHeldBack,
  type DueOrNot,
} from "./due";
import { awaitsSettlement, isInsurerHistory } from "./payments";
import type { Profile } from "./profile";
import {
  CMS_KEYING,
  type CmsHolding,
  type SentByRre,
  type SentToCms,
  type SentVersion,
} from "./sent";

/** "by-name" sends a report even where it is the insurer's history. */
export type Choice = "no" | "yes" | "by-name";

export interface QuarterOptions extends DueOptions {
  readonly choiceOf: (report: Report) => Choice;
  /** The reports are a workbook's rows, so that a report's line is its row's id. */
  readonly areRows?: boolean;
  /** Whether the user has asked to delete a record at CMS whose report is gone. */
  readonly deletesMissing?: (held: SentVersion) => boolean;
}

export interface ReportInQuarter extends CmsLink {
  readonly due: DueOrNot;
  /** Where CMS found no beneficiary for a record of this report: the one that it accepted before. */
  readonly onceAccepted?: SentToCms;
}

/** Something at CMS that no report stands for any longer. */
export interface LeftAtCms extends Unlinked<CurrentReport, SentToCms> {
  readonly due: Due | "missing" | "waiting";
}

/** The reports as they stand, against what CMS has accepted. */
export interface Quarter {
  readonly reports: readonly ReportInQuarter[];
  readonly leftAtCms: readonly LeftAtCms[];
  /** Reports that CMS never accepted, and that are gone without having been sent again. */
  readonly abandoned: readonly Unlinked<CurrentReport, SentToCms>[];
  readonly holdings: readonly CmsHolding[];
  /** False where a record could not be read, or an auxiliary record is not with its detail. */
  readonly isWhole: boolean;
  /** The problems that say so. */
  readonly losses: readonly Problem[];
  /** Where a file ends inside a record, and so may have been cut off. */
  readonly shortEnd?: Location;
}

export function* quarterOf(
  source: ReportSource,
  sent: SentByRre,
  options: QuarterOptions,
  listener: ReadListener,
): Steps<Quarter> {
  const items: CurrentReport[] = [];
  const losses: Problem[] = [];
  let shortEnd: Location | undefined;
  const problem = (found: Problem): void => {
    // A workbook's rows are what the user sees, whatever became of the files that they came from.
    const isLost = options.areRows
      ? isUnpaired(found) && found.severity === "error"
      : losesRecord(found);
    if (isLost) losses.push(found);
    listener.problem(found);
  };
  const onShortEnd = (location: Location): void => void (shortEnd = location);
  yield* eachItem(source, { problem, onShortEnd }, ({ report, problems }) => {
    items.push({
      report,
      problems,
      key: keyOf(report),
      rowId: options.areRows ? report.detail.line : undefined,
      isDelete: isDelete(report),
      heldBack: whyHeldBack(report, options.choiceOf(report), options.profile),
    });
  });

  const isWhole = losses.length === 0;
  const holdings = yield* holdingsOf(sent.records, CMS_KEYING);
  const { links, unlinked } = yield* linkReports(items, holdings, isOfAnotherReport);
  const relatedTo = createRelatedFinder(holdings.all);
  const reports: ReportInQuarter[] = [];
  const findRepeated = createRepeatFinder();
  yield* eachInSteps(links, (link) => {
    const due = link.overwrites?.isWaiting ? "waiting" : dueFor(link, options);
    const isNew = typeof due !== "string" && due.why === "new";
    const twin = link.twin ?? (isNew ? findRepeated(link.item) : undefined);
    reports.push({ ...link, twin, due, onceAccepted: acceptedBeforeRefusal(link, relatedTo) });
  });

  // In a cut-off file a report may only seem to be gone, so nothing is deleted. In a workbook the
  // user chooses each delete.
  const deletesMissing =
    (isWhole && !shortEnd) || options.areRows ? options.deletesMissing : undefined;
  const waiting = new Set(reports.flatMap(({ due, item }) => (due === "waiting" ? item : [])));
  const leftAtCms = unlinked.flatMap((left) => {
    const { holding, relative } = left;
    // The delete of a corrected key waits together with its report, which is listed already.
    const isListed = relative && waiting.has(relative);
    if (isListed && holding.isWaiting && holding.last.action === "delete") return [];
    const due = dueForUnlinked(holding, deletesMissing);
    return due ? { ...left, due } : [];
  });
  const abandoned = unlinked.filter(({ holding }) => isAbandoned(holding, relatedTo));
  return { reports, leftAtCms, abandoned, holdings: holdings.all, isWhole, losses, shortEnd };
}

/** The quarter in which these rows are not sent again, unless CMS holds something of them. */
export function withoutRows(quarter: Quarter, rowIds: ReadonlySet<number | undefined>): Quarter {
  if (rowIds.size === 0) return quarter;
  const reports = quarter.reports.map((entry): ReportInQuarter => {
    if (!rowIds.has(entry.item.rowId) || holdingsIn(entry).some(isLive)) return entry;
    return { ...entry, item: { ...entry.item, heldBack: "not-chosen" }, due: "not-chosen" };
  });
  return { ...quarter, reports };
}

/** On one claimant, two versions are one report even where their numbers make them two for CMS. */
function createRepeatFinder(): (item: CurrentReport) => CurrentReport | undefined {
  const first = new Map<string, CurrentReport>();
  return (item) => {
    const { prefix } = item.report.detail;
    if (!prefixValue(prefix, "insolventClaimNumber")) return undefined;
    const place = `${prefixKeyOf(prefix!)}\n${item.key.subject}`;
    const earlier = first.get(place);
    if (!earlier) first.set(place, item);
    return earlier && isSameReport(earlier.key, item.key) ? earlier : undefined;
  };
}

function whyHeldBack(report: Report, choice: Choice, profile: Profile): WhyHeldBack | undefined {
  if (choice === "no") return "not-chosen";
  if (!isDelete(report) && awaitsSettlement(report)) return "awaiting-settlement";
  return choice === "yes" && isInsurerHistory(report, profile) ? "insurer-history" : undefined;
}

/**
 * Whether sending this report would overwrite another at CMS. A row never conflicts with what was
 * sent from it.
 */
function isOfAnotherReport({ key, last }: CmsHolding, { report, rowId }: CurrentReport): boolean {
  return (rowId === undefined || rowId !== last.version.rowId) && wouldOverwrite(report, key);
}

function dueForUnlinked(
  holding: CmsHolding,
  deletesMissing: QuarterOptions["deletesMissing"],
): LeftAtCms["due"] | undefined {
  const held = recordToDelete(holding);
  if (holding.isWaiting) return "waiting";
  if (!held) return undefined;
  if (holding.last.action === "delete") return { why: "resent", deletes: [held] };
  return deletesMissing?.(held.version) ? { why: "deleted", deletes: [held] } : "missing";
}

type RelatedFinder = (holding: CmsHolding) => CmsHolding[];

/** Finds what was sent under other keys from the same row, or for the same claim and person. */
function createRelatedFinder(all: readonly CmsHolding[]): RelatedFinder {
  const byClaim = CMS_KEYING.createIndex<CmsHolding>("claimNumber");
  const byRow = new Map<number | undefined, CmsHolding[]>();
  for (const holding of all) {
    const { rowId } = holding.last.version;
    byClaim.add(holding.key, holding);
    if (rowId) addTo(byRow, rowId, holding);
  }
  return (holding) => {
    const { key, last } = holding;
    const ofRow = byRow.get(last.version.rowId) ?? [];
    return [
      ...ofRow.filter((other) => other.key.claimNumber === key.claimNumber),
      ...[...ofRow, ...byClaim.candidates(key)].filter((other) =>
        CMS_KEYING.mayBeSamePerson(other.key, key),
      ),
    ].filter((other) => other !== holding);
  };
}

/**
 * The submissions, by their order, in which this key was first sent or was sent again after a
 * delete.
 */
function turnsBegun({ records }: CmsHolding): number[] {
  return records
    .filter(
      ({ action }, at) => action !== "delete" && (at === 0 || records[at - 1]!.action === "delete"),
    )
    .map(({ turn }) => turn);
}

function isAbandoned(holding: CmsHolding, relatedTo: RelatedFinder): boolean {
  const { key, last } = holding;
  if (isLive(holding) || last.action === "delete") return false;
  const tookItsPlace = (other: CmsHolding): boolean =>
    turnsBegun(other).some((turn) => turn > last.turn) ||
    (isSamePlanType(other.key, key) && other.last.turn > last.turn);
  return !relatedTo(holding).some(tookItsPlace);
}

/** A corrected key is a delete and an add, so what CMS accepted may stand under another key. */
function acceptedBeforeRefusal(link: CmsLink, relatedTo: RelatedFinder): SentToCms | undefined {
  const isDecided = ({ action, outcome }: SentToCms): boolean =>
    action !== "delete" && (outcome === "accepted" || outcome === "no-beneficiary");
  if (recordsSent(link).findLast(isDecided)?.outcome !== "no-beneficiary") {
    return undefined;
  }
  const holdings = holdingsIn(link);
  const replaced = holdings.flatMap((holding) => {
    const begun = turnsBegun(holding);
    const wasReplaced = ({ key, records }: CmsHolding): boolean =>
      isSamePlanType(key, holding.key) ||
      records.some(({ action, turn }) => action === "delete" && begun.includes(turn));
    return relatedTo(holding).filter(
      (other) => other.last.action === "delete" && wasReplaced(other),
    );
  });
  return [...holdings, ...replaced]
    .flatMap(({ records }) => records)
    .filter(({ action, outcome }) => action !== "delete" && outcome === "accepted")
    .sort((a, b) => a.turn - b.turn)
    .at(-1);
}
