import {
  differenceOf,
  holdingsIn,
  isLive,
  type Difference,
  type Link,
  type Linkable,
} from "../addressing/holdings";
import type { Problem } from "../problem";
import type { Report } from "../records";
import type { ReportKey } from "../reports/key";
import { identifiesAlike, saysTheSame } from "./outgoing";
import { isOrmOpenOn, paymentsOf } from "./payments";
import type { Profile } from "./profile";
import { hasSeveralMatches, type SentToCms } from "./sent";
import { takenOver } from "./take-over";

export type WhySent = "new" | "changed" | "key-changed" | "resent" | "deleted";
export type WhyHeldBack = "not-chosen" | "insurer-history" | "awaiting-settlement";
export type WhyNotSent =
  | WhyHeldBack
  | "waiting"
  | "unchanged"
  | "missing"
  | "not-beneficiary"
  | "several-matches"
  | "errors";

export interface Due extends Difference<SentToCms> {
  readonly why: WhySent;
}

export type DueOrNot = Due | Exclude<WhyNotSent, "missing" | "errors">;

export interface DueOptions {
  readonly profile: Profile;
  /** The file's date. */
  readonly date: string;
  /** How a report goes that this RRE has never had accepted. */
  readonly firstAction: "add" | "update";
}

export interface CurrentReport extends Linkable<ReportKey> {
  readonly report: Report;
  /** Found in reading it. */
  readonly problems: readonly Problem[];
  readonly heldBack?: WhyHeldBack;
}

export type CmsLink = Link<CurrentReport, SentToCms>;

/** All that was sent for a report, oldest first. In one file, a delete comes before an add. */
export function recordsSent(link: CmsLink): SentToCms[] {
  return holdingsIn(link)
    .flatMap(({ records }) => records)
    .sort((a, b) => a.turn - b.turn || a.version.line - b.version.line);
}

export function lastSent(link: CmsLink): SentToCms | undefined {
  return recordsSent(link).at(-1);
}

/** The versions of the report that CMS holds. */
export function acceptedVersions(link: CmsLink): Report[] {
  return holdingsIn(link).flatMap(({ held }) => held?.version.report() ?? []);
}

/** What the next file must hold for one report, or why it holds nothing. */
export function dueFor(link: CmsLink, { profile, date, firstAction }: DueOptions): DueOrNot {
  const { item, own } = link;
  const holdings = holdingsIn(link);
  const last = lastSent(link);
  if (holdings.some(({ isWaiting }) => isWaiting)) return "waiting";
  // A delete of what this RRE never sent is the insurer's own.
  if (!last && item.isDelete) return item.heldBack ?? "insurer-history";
  if (!last || (!item.isDelete && last.action === "delete" && !holdings.some(isLive))) {
    return item.heldBack ?? { why: "new", deletes: [], action: firstAction };
  }

  const report = takenOver(item.report, profile);
  const isAsSent = ({ version }: SentToCms): boolean => saysTheSame(report, version.report());
  const { deletes, action } = differenceOf(link, isAsSent);
  if (!action && deletes.length === 0) return "unchanged";
  if (item.isDelete) return { why: last.action === "delete" ? "resent" : "deleted", deletes };

  const hasFailed = last.outcome !== "accepted" && last.outcome !== "no-beneficiary";
  if (deletes.length > 0) return { why: hasFailed ? "resent" : "key-changed", deletes, action };
  if (last.outcome === "no-beneficiary" && last.action !== "delete") {
    if (mayGetAnotherAnswer(report, last, date)) return { why: "resent", deletes, action };
    if (action === "add" || isAsSent(last)) {
      return hasSeveralMatches(last) ? "several-matches" : "not-beneficiary";
    }
  }
  if (own?.held) return { why: hasFailed ? "resent" : "changed", deletes, action };
  return { why: "resent", deletes, action: last.action === "update" ? firstAction : "add" };
}

/** The person may have joined Medicare since CMS answered, at any time while ORM lasted. */
function mayGetAnotherAnswer(report: Report, refused: SentToCms, date: string): boolean {
  const { submission } = refused.version;
  return isOrmOpenOn(report, submission.date || date) || hasNewsSince(refused, report);
}

/** Whether the person, a TPOC or a date of ORM differs from what a record said. */
export function hasNewsSince({ version }: SentToCms, report: Report): boolean {
  const sent = version.report();
  return !identifiesAlike(report, sent) || paymentsOf(report) !== paymentsOf(sent);
}
