import type { Holding, Keying, SentOutcome, SentRecord } from "../addressing/holdings";
import { byText } from "../groups";
import { pairAnswers, type ReceivedAnswer, type ResponseRecord } from "../history/pairing";
import { bySubmission, inSendingOrder, submissionOf, type Submission } from "../history/submission";
import { versionOf, type Version } from "../history/version";
import { losesRecord, type Gate } from "../reports/gate";
import { eachItem, errorsOnly, type Origin, type ReportSource } from "../reports/source";
import { type ARecordSource } from "../matching/a-batches";
import { comparePeople } from "../people/person";
import { isSameBeneficiary, mayBeSamePerson } from "../people/policies";
import { isFull } from "../people/ssn";
import { PersonIndex, withMedicareIds, type ReportKey } from "../reports/key";
import type { Problem } from "../problem";
import type { Location, Report } from "../records";
import type { Steps } from "../steps";
import { fileAndLine } from "../words";
import { showRreId } from "./profile";
import { wording } from "./wording";

/** A record of an earlier submission. Its text is fetched only when it is needed. */
export interface SentVersion extends Version {
  readonly report: () => Report;
  /** The workbook row that it was made from. */
  readonly rowId?: number;
}

/** Submissions and responses of any RRE, in any order. */
export interface Correspondence {
  readonly versions: readonly SentVersion[];
  readonly responses: readonly ResponseRecord[];
  /** Records of files that were made but never uploaded. Their DCNs are not used again. */
  readonly withdrawn?: readonly Version[];
  /** The DCNs of records that were removed with their estate. They are not used again either. */
  readonly erasedDcns?: readonly string[];
  /** The files that held only such records. Their dates still count. */
  readonly erasedSubmissions?: readonly Submission[];
  /** The names of the responses that are cut off, or have lines that could not be read. */
  readonly damaged?: ReadonlySet<string>;
}

/** A record that went to CMS, with its answer. */
export interface SentToCms extends SentRecord {
  readonly version: SentVersion;
  readonly answer?: ReceivedAnswer;
  /** The name of a damaged response to its file, which may have lost its answer. */
  readonly damagedResponse?: string;
}

export type CmsHolding = Holding<ReportKey, SentToCms>;

export interface SentByRre {
  /** Oldest first. */
  readonly records: readonly SentToCms[];
  readonly usedDcns: ReadonlySet<string>;
  readonly submissions: readonly Submission[];
  /** Answers to this RRE that fit none of its records. */
  readonly unpaired: readonly (Location & { readonly reason: string })[];
  /** The names of withdrawn files that CMS has answered, and so has received after all. */
  readonly answeredWithdrawn: readonly string[];
  /** One warning for each file of another RRE. */
  readonly foreign: readonly Problem[];
}

const NO_BENEFICIARY = ["51", "03", "DP"];
/** "The delete fits no accepted record", in CMS's three variants. */
const NOTHING_TO_DELETE = ["SP47", "SP48", "SP49"];

/** CMS knows a report by its beneficiary, date of incident, plan type, ORM Indicator and policy. */
export const CMS_KEYING: Keying<ReportKey, SentToCms> = {
  keyOfSent({ version, answer }, earlier) {
    const knownIds = [answer?.appliedMedicareId ?? "", ...(earlier?.person.medicareIds ?? [])];
    const key = withMedicareIds(version.key, knownIds);
    if (!earlier || isFull(key.person.ssn) || !isFull(earlier.person.ssn)) return key;
    return { ...key, person: { ...key.person, ssn: earlier.person.ssn } };
  },
  isSamePerson: (a, b) => isSameBeneficiary(comparePeople(a.person, b.person)),
  mayBeSamePerson: (a, b) => mayBeSamePerson(comparePeople(a.person, b.person)),
  createIndex: (scope) => new PersonIndex((key) => key[scope]),
  showsNothingHeld(records) {
    const [last, before] = [records.at(-1)!, records.at(-2)];
    const isRefused = last.outcome === "no-beneficiary";
    if (!isRefused && !foundNothing(last)) return false;
    if (!records.some(({ outcome }) => outcome === "accepted")) return true;
    // Stop resending a delete after CMS has twice answered that it holds no such record.
    return !isRefused && before !== undefined && foundNothing(before);
  },
};

function foundNothing({ action, answer }: SentToCms): boolean {
  const errors = answer?.errors ?? [];
  return action === "delete" && errors.some(({ code }) => NOTHING_TO_DELETE.includes(code));
}

/** CMS could not tell which of several beneficiaries the person is. */
export function hasSeveralMatches(record: SentToCms | undefined): boolean {
  return record?.answer?.disposition.code === "DP";
}

/** 51 or 03: the person is not on Medicare, or was not while the claim's coverage lasted. */
export function needsNoReport(record: SentToCms): boolean {
  return record.outcome === "no-beneficiary" && !hasSeveralMatches(record);
}

/** Each record that this RRE has sent, with CMS's answer. A file without a header counts as its own. */
export function* sentBy(rreId: string, given: Correspondence): Steps<SentByRre> {
  const own = showRreId(rreId);
  const isOwn = (submission: Submission): boolean => [own, ""].includes(submission.rreId);
  const [sent, answered] = [bySubmission(given.versions), bySubmission(given.responses)];
  const submissions = inSendingOrder(inDcnOrder([...sent].filter(([one]) => isOwn(one))));
  const versions = submissions.flatMap((submission) => sent.get(submission)!);
  const responses = inSendingOrder([...answered.keys()].filter(isOwn)).flatMap((submission) =>
    answered.get(submission)!,
  );
  const paired = yield* pairAnswers(versions, responses);
  const leftOver = placesOf(paired.unpaired);
  const withdrawn = yield* pairAnswers(
    given.withdrawn ?? [],
    responses.filter((response) => leftOver.has(fileAndLine(response))),
  );
  const stillUnpaired = placesOf(withdrawn.unpaired);
  const turns = new Map(submissions.map((submission, turn) => [submission, turn]));
  const doubtful = new Set([
    ...(given.damaged ?? []),
    ...paired.unpaired.map(({ response }) => response.file),
  ]);
  const closed = fullyAnsweredSubmissions(versions, paired.answers, doubtful);
  const damaged = new Map<Submission, string>();
  for (const [{ submission }, { response }] of paired.answers) {
    if (given.damaged?.has(response.file)) damaged.set(submission, response.file);
  }
  const others = [...sent.keys(), ...answered.keys()].filter((submission) => !isOwn(submission));
  return {
    records: versions.map((version) => {
      const answer = paired.answers.get(version);
      const turn = turns.get(version.submission)!;
      const unanswered = closed.has(version.submission) ? "left-out" : "waiting";
      const outcome = answer ? outcomeOf(answer) : unanswered;
      const damagedResponse = damaged.get(version.submission);
      return { version, action: version.action, outcome, answer, turn, damagedResponse };
    }),
    usedDcns: new Set([
      ...[...versions, ...(given.withdrawn ?? [])].map(({ dcn }) => dcn),
      ...(given.erasedDcns ?? []),
    ]),
    submissions: inSendingOrder([...(given.erasedSubmissions ?? []), ...submissions]),
    unpaired: paired.unpaired
      .filter(({ response }) => stillUnpaired.has(fileAndLine(response)))
      .map(({ response, reason }) => ({ ...response, reason })),
    answeredWithdrawn: [...new Set([...withdrawn.answers.keys()].map(({ file }) => file))],
    foreign: others.map(({ file, rreId: other }) => ({
      ...{ file, line: 1, field: "", severity: "warning", code: "M54" },
      message: wording.otherRre(other, own),
    })),
  };
}

const placesOf = (answers: readonly ReceivedAnswer[]): Set<string> =>
  new Set(answers.map(({ response }) => fileAndLine(response)));

/**
 * Orders files of the same day by their DCNs, which udsm numbers in sequence across those files.
 */
function inDcnOrder(files: [Submission, SentVersion[]][]): Submission[] {
  const firstDcn = ([, [first]]: [Submission, SentVersion[]]): string => first?.dcn ?? "";
  const areOurs = files.every((file) => file[0].date && firstDcn(file).startsWith(file[0].date));
  if (areOurs) files.sort((a, b) => byText(firstDcn(a), firstDcn(b)));
  return files.map(([submission]) => submission);
}

/**
 * The submissions whose response is known to be complete, which takes a header and a trailer. A
 * response may also settle older records that were in process, so it counts for the newest
 * submission that it answers.
 */
function fullyAnsweredSubmissions(
  versions: readonly SentVersion[],
  answers: ReadonlyMap<SentVersion, ReceivedAnswer>,
  doubtful: ReadonlySet<string>,
): Set<Submission> {
  const byResponse = new Map<string, Submission>();
  for (const version of versions) {
    const answer = answers.get(version);
    if (!answer?.date || doubtful.has(answer.response.file)) continue;
    byResponse.set(`${answer.date} ${answer.response.file}`, version.submission);
  }
  return new Set(byResponse.values());
}

function outcomeOf(answer: ReceivedAnswer): SentOutcome {
  if (answer.accepted) return "accepted";
  if (!answer.isFinal) return "in-process";
  return NO_BENEFICIARY.includes(answer.disposition.code) ? "no-beneficiary" : "rejected";
}

/** Reads submissions and responses that are files. */
export function* readCorrespondence(
  sent: ReportSource,
  answers: ARecordSource,
  gate: Gate,
): Steps<Correspondence> {
  // A record that cannot be read would count as never sent, so no override gets past it.
  const listener = errorsOnly({
    problem: (problem) => (losesRecord(problem) ? gate.block(problem) : gate.problem(problem)),
  });
  const submissions = new Map<Origin, Submission>();
  const submissionAt = (origin: Origin, kind: Submission["kind"]): Submission => {
    const submission = submissions.get(origin) ?? submissionOf(origin.file, kind, origin.header);
    submissions.set(origin, submission);
    return submission;
  };
  const versions: SentVersion[] = [];
  const responses: ResponseRecord[] = [];
  yield* eachItem(sent, listener, ({ report, origin }) => {
    const version = versionOf(report, submissionAt(origin, "cms"));
    versions.push(Object.assign(version, { report: () => report }));
  });
  yield* eachItem(answers, listener, ({ record, origin }) => {
    responses.push({ ...record, submission: submissionAt(origin, "response") });
  });
  return { versions, responses };
}
