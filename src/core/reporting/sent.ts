import { byText } from "../groups";
import { pairAnswers, type ReceivedAnswer, type ResponseRecord } from "../history/pairing";
import { bySubmission, inSendingOrder, submissionOf, type Submission } from "../history/submission";
import { versionOf, type Version } from "../history/version";
import { losesRecord, type Gate } from "../reports/gate";
import { eachItem, errorsOnly, type Origin, type ReportSource } from "../reports/source";
import { type ARecordSource } from "../matching/a-batches";
import type { Problem } from "../problem";
import type { Location, Report } from "../records";
import type { Steps } from "../steps";
import { showRreId } from "./profile";
import { wording } from "./wording";

export type Action = "add" | "update" | "delete";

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
}

/** What CMS did with a record. */
export type Outcome = "waiting" | "accepted" | "rejected" | "in-process" | "no-beneficiary";

export interface SentRecord {
  readonly version: SentVersion;
  readonly action: Action;
  readonly outcome: Outcome;
  readonly answer?: ReceivedAnswer;
  /** The place of its submission in the order of sending. */
  readonly turn: number;
}

export interface SentByRre {
  /** Oldest first. */
  readonly records: readonly SentRecord[];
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
    responses.filter((response) => leftOver.has(placeOf(response))),
  );
  const stillUnpaired = placesOf(withdrawn.unpaired);
  const turns = new Map(submissions.map((submission, turn) => [submission, turn]));
  const others = [...sent.keys(), ...answered.keys()].filter((submission) => !isOwn(submission));
  return {
    records: versions.map((version) => {
      const answer = paired.answers.get(version);
      const turn = turns.get(version.submission)!;
      return { version, action: version.action, outcome: outcomeOf(answer), answer, turn };
    }),
    usedDcns: new Set([...versions, ...(given.withdrawn ?? [])].map(({ dcn }) => dcn)),
    submissions,
    unpaired: paired.unpaired
      .filter(({ response }) => stillUnpaired.has(placeOf(response)))
      .map(({ response, reason }) => ({ ...response, reason })),
    answeredWithdrawn: [...new Set([...withdrawn.answers.keys()].map(({ file }) => file))],
    foreign: others.map(({ file, rreId: other }) => ({
      ...{ file, line: 1, field: "", severity: "warning", code: "M54" },
      message: wording.otherRre(other, own),
    })),
  };
}

const placeOf = ({ file, line }: Location): string => `${file}:${line}`;
const placesOf = (answers: readonly ReceivedAnswer[]): Set<string> =>
  new Set(answers.map(({ response }) => placeOf(response)));

/** udsm numbers the DCNs of one day on from file to file, so they tell the order that dates cannot. */
function inDcnOrder(files: [Submission, SentVersion[]][]): Submission[] {
  const firstDcn = ([, [first]]: [Submission, SentVersion[]]): string => first?.dcn ?? "";
  const areOurs = files.every((file) => file[0].date && firstDcn(file).startsWith(file[0].date));
  if (areOurs) files.sort((a, b) => byText(firstDcn(a), firstDcn(b)));
  return files.map(([submission]) => submission);
}

function outcomeOf(answer: ReceivedAnswer | undefined): Outcome {
  if (!answer) return "waiting";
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
