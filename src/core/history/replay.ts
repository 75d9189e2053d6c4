import type { Problem } from "../problem";
import { eachInSteps, type Steps } from "../steps";
import type { ReceivedAnswer } from "./pairing";
import { ReportIndex, type ReportHistory } from "./report-history";
import { haveOtherRres, type Version } from "./version";
import { reasons, warnings } from "./wording";
import { differsOnlyInPolicySpelling, subjectDifferences } from "../reports/key";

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
    // A delete is meant for what stood before its file, wherever in the file it stands.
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
    yield* eachInSteps(rest, (version) => {
      const report = this.find(version);
      if (version.action === "delete") this.remove(version, report);
      else if (this.isIgnored(version, report)) this.reject(version, report);
      else this.put(version, report ?? this.findCorrected(version, sentAgain));
    });
  }

  /** The live report that a record is about. */
  private find(version: V): ReportHistory<V> | undefined {
    const isLive = ({ current }: ReportHistory<V>): boolean => current !== undefined;
    const onClaim = this.reports.onSameClaim(version).filter(isLive);
    const sameKey = onClaim.filter(({ last }) => hasSameSubject(last, version));
    if (version.submission.isExport && version.action === "add") {
      // Two rows of one export may be two settlements, so neither takes the place of the other.
      const earlier = sameKey.filter(({ last }) => last.submission !== version.submission);
      return earlier.find(({ last }) => last.dcn === version.dcn) ?? earlier[0];
    }
    const exact = sameKey.at(-1);
    // An add under another claim number may be a second claim; an update or a delete cannot be.
    if (exact || version.action === "add") return exact;
    const elsewhere = this.reports.withSameKey(version).filter(isLive);
    if (elsewhere.length > 0) return only(elsewhere);
    return only(onClaim.filter(({ last }) => differsOnlyInPolicySpelling(last.key, version.key)));
  }

  /** The report that a record takes the place of, though it is deleted or has another key. */
  private findCorrected(
    version: V,
    sentAgain: ReadonlySet<ReportHistory<V>>,
  ): ReportHistory<V> | undefined {
    // In an M file a corrected report keeps the Action Type under which it last went to CMS.
    if (version.action !== "add" && version.submission.kind !== "m") return undefined;
    const onClaim = this.reports.onSameClaim(version);
    const others = onClaim.filter((report) => !sentAgain.has(report));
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

  /** A rejected add is kept, unless its sender has a better version of the report. */
  private isIgnored(version: V, report: ReportHistory<V> | undefined): boolean {
    if (!this.rejectionOf(version)) return false;
    if (version.action === "update") return true;
    return !!report && !this.rejectionOf(report.last) && !haveOtherRres(report.last, version);
  }

  private put(version: V, to: ReportHistory<V> | undefined): void {
    const earlier = to?.current;
    if (earlier) this.drop(earlier, "replaced", reasons.replaced(version), version);
    if (version.action === "update") {
      if (earlier) this.warnOfSpelling(version, earlier);
      // An M file holds each report's last record only, which is often an update.
      else if (version.submission.kind !== "m") this.problems.push(warnings.findsNothing(version));
    }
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
      report.current = undefined;
      if (this.answerTo(version)?.accepted) report.accepted = undefined;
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

/**
 * A corrected report that comes without a delete of its old key: under its old DCN in a later M
 * batch, or under its old claim number in a later export.
 */
function isReissue(earlier: Version, later: Version): boolean {
  if (earlier.submission === later.submission) return false;
  if (earlier.submission.isExport && later.submission.isExport) {
    return later.key.claimNumber === earlier.key.claimNumber;
  }
  const areBatches = earlier.submission.kind === "m" && later.submission.kind === "m";
  const isSameDcn = later.dcn !== "" && later.dcn === earlier.dcn;
  return areBatches && isSameDcn;
}

function hasSameSubject(a: Version, b: Version): boolean {
  return a.key.subject === b.key.subject;
}

function only<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}
