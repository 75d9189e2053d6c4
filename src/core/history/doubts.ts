import type { Problem } from "../problem";
import { eachInSteps, type Steps } from "../steps";
import type { ReceivedAnswer } from "./pairing";
import type { ReportHistory, ReportIndex } from "./report-history";
import { haveOtherRres, type Version } from "./version";
import { warnings } from "./wording";
import { PersonIndex, subjectDifferences, type ReportKey } from "../reports/key";
import { comparePeople } from "../people/person";
import { sharesNumber } from "../people/policies";

/** The warnings about the reports that are live in the end, and the pairs that M45 is about. */
export function* doubtsAbout<V extends Version>(
  reports: ReportIndex<V>,
  answers: ReadonlyMap<V, ReceivedAnswer>,
): Steps<{ problems: Problem[]; nearlySame: [V, V][] }> {
  const nearlySame: [V, V][] = [];
  const problems: Problem[] = [];
  const earlier = new PersonIndex<V>(({ subject }) => subject);
  const seen = new Set<ReportHistory<V>>();
  yield* eachInSteps(reports.all, (report) => {
    const { current } = report;
    if (!current) return;
    const answer = answers.get(current);
    if (answer?.rejected && current.submission.kind !== "m") {
      problems.push(warnings.neverAccepted(current, answer));
    }
    const returned = returnedMedicareId(report, answers);
    if (returned) problems.push(warnings.otherMedicareId(current, returned));

    const twin = earlier.candidates(current.key).find((other) => isOneForCms(other, current));
    // On the same claim it is a repeated report, for which the rules give M06.
    const isRepeat = twin && reports.onSameClaim(current).some(({ last }) => last === twin);
    if (twin && !isRepeat) problems.push(warnings.sameKey(current, twin));
    earlier.add(current.key, current);

    for (const other of reports.onSameClaim(current)) {
      if (!seen.has(other)) continue;
      const [field, ...more] = subjectDifferences(other.last.key, current.key);
      if (!field && other.current?.claimant !== undefined && current.claimant === undefined) {
        problems.push(warnings.notMatched(current, other.current));
        nearlySame.push([current, other.current]);
      }
      if (!mayBeCorrected(other, report)) continue;
      // A different plan type usually means a second report on one accident. Between exports it is
      // suspect, as the later export would have listed both.
      const areExports = current.submission.isExport && other.last.submission.isExport;
      if (field && more.length === 0 && (field.key !== "planType" || areExports)) {
        problems.push(warnings.nearlySame(current, other.last, field));
        if (other.current) nearlySame.push([current, other.current]);
      }
    }
    seen.add(report);
  });
  return { problems, nearlySame };
}

/** CMS's last answer with a Medicare ID, where no version since has given that ID or a newer one. */
export function returnedMedicareId<V extends Version>(
  { versions, current }: ReportHistory<V>,
  answers: ReadonlyMap<V, ReceivedAnswer>,
): ReceivedAnswer | undefined {
  const answered = versions.findLast((version) => answers.get(version)?.appliedMedicareId);
  const answer = answered && answers.get(answered);
  if (!answer || !current) return undefined;
  return lacksReturnedId(current.key, answered.key, answer.appliedMedicareId) ? answer : undefined;
}

/** A Medicare ID that someone has typed since the record was sent is left alone. */
export function lacksReturnedId(now: ReportKey, sent: ReportKey, returned: string): boolean {
  const [present = ""] = now.person.medicareIds;
  return present !== returned && (present === "" || present === sent.person.medicareIds[0]);
}

function mayBeCorrected<V extends Version>(
  earlier: ReportHistory<V>,
  later: ReportHistory<V>,
): boolean {
  return (
    !earlier.accepted &&
    earlier.last.submission !== later.last.submission &&
    earlier.versions[0]?.submission !== later.versions[0]?.submission
  );
}

/** CMS goes by the Medicare ID, and by the SSN only where there is none. */
function isOneForCms(a: Version, b: Version): boolean {
  const people = comparePeople(a.key.person, b.key.person);
  return !haveOtherRres(a, b) && sharesNumber(people) && people.medicareId !== "differs";
}
