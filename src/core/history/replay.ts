import { only } from "../groups";
import type { Problem } from "../problem";
import { eachInSteps, type Steps } from "../steps";
import type { ReceivedAnswer } from "./pairing";
import { ReportIndex, type ReportHistory } from "./report-history";
import { haveOtherRres, type Version } from "./version";
import { reasons, warnings } from "./wording";
import { differsOnlyInPolicySpelling, subjectDifferences } from "../reports/key";
import { pairWithEarlierExport } from "./later-export";

/** A record that is not part of the latest state. */
export interface Dropped<V> {
  readonly version: V;
  /** `delete` is the delete record itself; `deleted` is what it removed. */
  readonly why: "replaced" | "deleted" | "delete" | "rejected" | "file-replaced";
  /** The record that replaced or deleted it. */
  readonly by?: V;
  readonly reason: string;
}

/** Applies adds, updates and deletes to the reports, one submission after another. */
export class Replay<V extends Version> {
  readonly reports = new ReportIndex<V>();
  readonly dropped: Dropped<V>[] = [];
  readonly problems: Problem[] = [];

  constructor(private readonly answers: ReadonlyMap<V, ReceivedAnswer>) {}

  /** Takes the records of one submission, in the order of their lines. */
  *apply(versions: readonly V[]): Steps<void> {
    const rest: V[] = [];
    // Deletes go first: they refer to earlier files, wherever they stand in their own.
    yield* eachInSteps(versions, (version) => {
      const report = version.action === "delete" ? this.find(version) : undefined;
      if (report) this.remove(version, report);
      else rest.push(version);
    });
    // A report that this file sends again under its own key is not the one that an add corrects.
    const sentAgain = new Set<ReportHistory<V>>();
    yield* eachInSteps(rest, (version) => {
      for (const report of this.reports.onSameClaim(version)) {
        if (hasSameSubject(report.last, version)) sentAgain.add(report);
      }
    });
    const continued = this.continuedByExport(rest.filter(isExportRow));
    yield* eachInSteps(rest, (version) => {
      const report = continued.get(version) ?? this.find(version);
      if (version.action === "delete") this.remove(version, report);
      else if (this.isIgnored(version, report)) this.reject(version, report);
      else this.put(version, report ?? this.findCorrected(version, sentAgain));
    });
  }

  /**
   * Pairs each row with its report in an earlier export. A report without a row is kept, with a
   * warning.
   */
  private continuedByExport(rows: readonly V[]): Map<V, ReportHistory<V>> {
    if (rows.length === 0) return new Map();
    const { all, ofVersion } = this.reports;
    const earlier = all.flatMap(({ current }) => (current?.submission.isExport ? current : []));
    const earlierOf = pairWithEarlierExport(earlier, rows);
    const found = new Set(earlierOf.values());
    // An export that shares no report with this one is about other claims, and has lost none.
    const continued = new Set([...found].map(({ submission }) => submission));
    for (const one of earlier) {
      if (found.has(one) || !continued.has(one.submission)) continue;
      this.problems.push(warnings.leftExport(one, rows[0]!.file));
    }
    return new Map([...earlierOf].map(([row, one]) => [row, ofVersion.get(one)!]));
  }

  /** The live report that a record is about. */
  private find(version: V): ReportHistory<V> | undefined {
    const isOpen = ({ current }: ReportHistory<V>): boolean =>
      current !== undefined && mayReplace(version, current);
    const onClaim = this.reports.onSameClaim(version).filter(isOpen);
    const sameKey = onClaim.filter(({ last }) => hasSameSubject(last, version));
    if (isExportRow(version)) return sameKey.find(({ last }) => !last.submission.isExport);
    const exact = sameKey.findLast(({ last }) => last.claimant !== undefined) ?? sameKey.at(-1);
    // An add under another claim number may be a second claim; an update or a delete cannot be.
    if (exact || version.action === "add") return exact;
    const elsewhere = this.reports.withSameKey(version).filter(isOpen);
    if (elsewhere.length > 0) return only(elsewhere);
    return only(onClaim.filter(({ last }) => differsOnlyInPolicySpelling(last.key, version.key)));
  }

  /** The report that a record corrects, where that report was deleted or has another key. */
  private findCorrected(
    version: V,
    sentAgain: ReadonlySet<ReportHistory<V>>,
  ): ReportHistory<V> | undefined {
    // In an M file a corrected report keeps the Action Type under which it last went to CMS.
    if (version.action !== "add" && version.submission.kind !== "m") return undefined;
    const onClaim = this.reports.onSameClaim(version);
    const others = onClaim.filter(
      (report) =>
        !sentAgain.has(report) && (!report.current || mayReplace(version, report.current)),
    );
    const differences = ({ last }: ReportHistory<V>): string[] =>
      subjectDifferences(last.key, version.key).map(({ key }) => key);
    const [rejected] = others
      .filter(({ current }) => current && current.submission !== version.submission)
      .filter((report) => this.rejectionOf(report.last))
      .filter((report) => !differences(report).includes("planType"))
      .sort((a, b) => differences(a).length - differences(b).length);
    const justDeleted = others.filter(
      (report) =>
        !report.current &&
        report.versions.at(-1)?.submission === version.submission &&
        differences(report).length === 1,
    );
    const revived = onClaim.find(({ current, last }) => !current && hasSameSubject(last, version));
    const reissued = others.filter(
      (report) =>
        report.current &&
        isReissue(report.last, version) &&
        !differences(report).includes("planType"),
    );
    return rejected ?? revived ?? only(justDeleted) ?? only(reissued);
  }

  /**
   * A rejected update is ignored. A rejected add is kept, unless the same RRE has a version that
   * was not rejected.
   */
  private isIgnored(version: V, report: ReportHistory<V> | undefined): boolean {
    if (!this.rejectionOf(version)) return false;
    if (version.action === "update") return true;
    return !!report && !this.rejectionOf(report.last) && !haveOtherRres(report.last, version);
  }

  private put(version: V, to: ReportHistory<V> | undefined): void {
    const earlier = to?.current;
    if (earlier) this.drop(earlier, "replaced", reasons.replaced(version), version);
    // An M file holds each report's last record only, under any Action Type.
    const isInMFile = version.submission.kind === "m";
    if (earlier && (isInMFile || version.action === "update"))
      this.warnOfSpelling(version, earlier);
    else if (version.action === "update" && !isInMFile) {
      this.problems.push(warnings.findsNothing(version));
    }
    if (earlier) this.dropUnmatchedCopies(earlier, version);
    const report = this.reports.attach(version, to);
    this.reports.makeCurrent(version, report);
    if (this.answerTo(version)?.accepted) report.accepted = version;
  }

  private remove(version: V, report: ReportHistory<V> | undefined): void {
    if (this.rejectionOf(version)) return this.reject(version, report);
    this.reports.attach(version, report);
    const target = report?.current;
    if (!report || !target) {
      this.ignore(version, reasons.deleteOfNothing, warnings.findsNothing(version));
    } else if (haveOtherRres(version, target)) {
      this.ignore(version, reasons.deleteOfOtherRre(target), warnings.otherRre(version, target));
    } else if (this.wouldBeRejected(version)) {
      this.ignore(version, reasons.faultyDelete(target), warnings.faultyDelete(version, target));
    } else {
      this.warnOfSpelling(version, target);
      this.drop(target, "deleted", reasons.deleted(version), version);
      this.drop(version, "delete", reasons.deleteApplied(target));
      this.dropUnmatchedCopies(target, version);
      report.current = undefined;
      if (this.answerTo(version)?.accepted) report.accepted = undefined;
    }
  }

  /** When a matched report is replaced or deleted, so is any unmatched report with the same key. */
  private dropUnmatchedCopies(matched: V, by: V): void {
    if (matched.claimant === undefined || matched.submission.isExport) return;
    for (const report of this.reports.onSameClaim(by)) {
      const { current } = report;
      if (!current || current.claimant !== undefined || !hasSameSubject(current, by)) continue;
      if (by.action === "delete") this.drop(current, "deleted", reasons.deleted(by), by);
      else this.drop(current, "replaced", reasons.replaced(by), by);
      report.current = undefined;
    }
  }

  private reject(version: V, report: ReportHistory<V> | undefined): void {
    const answer = this.rejectionOf(version)!;
    this.reports.attach(version, report);
    this.drop(version, "rejected", reasons.rejected(version, answer));
    if (!report && version.action === "update") {
      this.problems.push(warnings.rejectedAlone(version, answer));
    }
  }

  private ignore(version: V, reason: string, warning: Problem): void {
    this.drop(version, "delete", reason);
    this.problems.push(warning);
  }

  private warnOfSpelling(version: V, target: V): void {
    if (differsOnlyInPolicySpelling(version.key, target.key)) {
      this.problems.push(warnings.respelledPolicy(version, target));
    }
  }

  private drop(version: V, why: Dropped<V>["why"], reason: string, by?: V): void {
    this.dropped.push({ version, why, by, reason });
  }

  /** An M file's record was not itself sent to CMS, so no answer can undo it. */
  private answerTo(version: V): ReceivedAnswer | undefined {
    return version.submission.kind === "m" ? undefined : this.answers.get(version);
  }

  private wouldBeRejected(version: V): boolean {
    const { hasErrors = false, submission } = version;
    return hasErrors && submission.kind !== "m" && !this.answerTo(version)?.isFinal;
  }

  private rejectionOf(version: V): ReceivedAnswer | undefined {
    const answer = this.answerTo(version);
    return answer?.rejected ? answer : undefined;
  }
}

/** A matched report is never replaced by an unmatched one, which may be a stranger's. */
function mayReplace(later: Version, earlier: Version): boolean {
  return (
    later.action === "delete" || later.claimant !== undefined || earlier.claimant === undefined
  );
}

function isExportRow({ submission, action }: Version): boolean {
  return submission.isExport === true && action === "add";
}

/**
 * A corrected report that comes in a later M file without a delete of its old key: under its old
 * DCN, with its policy number respelled, or in a fund's dump.
 */
function isReissue(earlier: Version, later: Version): boolean {
  const [before, now] = [earlier.submission, later.submission];
  if (before === now || before.kind !== "m" || now.kind !== "m") return false;
  const isSameDcn = later.dcn !== "" && later.dcn === earlier.dcn;
  return isSameDcn || !!now.isDump || differsOnlyInPolicySpelling(earlier.key, later.key);
}

function hasSameSubject(a: Version, b: Version): boolean {
  return a.key.subject === b.key.subject;
}
