import { addTo } from "../groups";
import { responseLayout } from "../layouts";
import type { FileRecord, Location } from "../records";
import { eachInSteps, type Steps } from "../steps";
import { answerOf, type Answer } from "./answer";
import type { Submission } from "./submission";
import { personIdentifiersOf, type Version } from "./version";
import { plainValue } from "../known";
import { comparePeople, personIn } from "../people/person";
import { hasOtherSsn } from "../people/policies";
import { actionFor, subjectValue, type ReportKey } from "../reports/key";

export interface ResponseRecord extends FileRecord {
  readonly submission: Submission;
}

export interface ReceivedAnswer extends Answer {
  /** The answer's own place in the response file. */
  readonly response: Location;
  /** The response file's date, or "". */
  readonly date: string;
}

export interface UnpairedAnswer extends ReceivedAnswer {
  readonly reason: string;
}

export interface Pairing<V> {
  /** The latest answer to each record: a final answer, or else "still in process". */
  readonly answers: ReadonlyMap<V, ReceivedAnswer>;
  readonly unpaired: readonly UnpairedAnswer[];
}

/**
 * Takes both lists oldest first. A DCN is unique only within one submission, so it never pairs an
 * answer by itself.
 */
export function* pairAnswers<V extends Version>(
  versions: readonly V[],
  responses: readonly ResponseRecord[],
): Steps<Pairing<V>> {
  const answers = new Map<V, ReceivedAnswer>();
  const unpaired: UnpairedAnswer[] = [];
  if (responses.length === 0) return { answers, unpaired };

  const dcns = new Set<string>();
  const byDcnAndPerson = new Map<string, V[]>();
  const positions = new Map<Submission, number>();
  yield* eachInSteps(versions, (version) => {
    dcns.add(version.dcn);
    for (const key of personKeysOf(version)) addTo(byDcnAndPerson, key, version);
    if (!positions.has(version.submission)) positions.set(version.submission, positions.size);
  });

  /** Of several submissions that used one DCN for one report, the last before the response. */
  function choose(fitting: V[], response: Submission): V[] {
    const position = (version: V): number => positions.get(version.submission) ?? 0;
    const ownRre = fitting.filter(({ submission }) => submission.rreId === response.rreId);
    const sent = ownRre.length > 0 ? ownRre : fitting;
    if (sent.length < 2 || !response.date) return sent;
    const last = Math.max(...new Set(sent.map(position)));
    const latest = sent.filter((version) => position(version) === last);
    const inProcess = sent.filter((version) => answers.get(version)?.isFinal === false);
    const isSettled = latest.every((version) => answers.get(version)?.isFinal);
    return isSettled && inProcess.length > 0 ? inProcess : latest;
  }

  yield* eachInSteps(responses, ({ file, line, text, submission }) => {
    const echo = echoIn(text);
    const samePerson = new Set(personKeysOf(echo).flatMap((key) => byDcnAndPerson.get(key) ?? []));
    const answerable = [...samePerson].filter((one) => canAnswer(submission, one.submission));
    const fitting = choose(bestFits(answerable, echo), submission);
    const answer = {
      ...answerOf(text, fitting[0]?.edition ?? "current"),
      response: { file, line },
      date: submission.date,
    };
    if (fitting.length === 1) {
      if (answer.isFinal || !answers.get(fitting[0]!)?.isFinal) answers.set(fitting[0]!, answer);
      return;
    }
    const isOtherFile = samePerson.size > 0 && answerable.length === 0;
    unpaired.push({
      ...answer,
      reason: reasonFor(fitting.length, dcns.has(echo.dcn), isOtherFile),
    });
  });
  return { answers, unpaired };
}

/**
 * An M file's header has no RRE ID or date of sending to CMS, so any response may answer its
 * records.
 */
function canAnswer(response: Submission, sent: Submission): boolean {
  if (sent.kind === "m") return true;
  if (response.rreId && sent.rreId && response.rreId !== sent.rreId) return false;
  return !response.date || sent.date <= response.date;
}

/** What a response repeats of the detail that it answers. */
interface Echo {
  readonly dcn: string;
  readonly key: Pick<ReportKey, "person" | "claimNumber">;
  readonly policyNumber: string;
  /** The Action Type's code. */
  readonly action: string;
}

function echoIn(response: string): Echo {
  const value = (key: string): string => plainValue(response, responseLayout.field(key));
  return {
    dcn: value("dcn"),
    key: { person: personIn(responseLayout, response), claimNumber: value("claimNumber") },
    policyNumber: value("policyNumber"),
    action: value("action"),
  };
}

function personKeysOf(record: Pick<Echo, "dcn" | "key">): string[] {
  return personIdentifiersOf(record).map((mark) => `${record.dcn}\n${mark}`);
}

/** A field that CMS got empty may have been filled in since, so only a value can contradict. */
function bestFits<V extends Version>(versions: V[], answered: Echo): V[] {
  const agrees = (sent: string, echoed: string): boolean => !echoed || sent === echoed;
  const fitting = versions.filter(
    ({ key, action }) =>
      agrees(key.claimNumber, answered.key.claimNumber) &&
      (!answered.action || action === actionFor(answered.action)) &&
      !hasOtherSsn(comparePeople(key.person, answered.key.person)),
  );
  const samePolicy = fitting.filter(({ key }) =>
    agrees(subjectValue(key, "policyNumber"), answered.policyNumber),
  );
  return samePolicy.length > 0 ? samePolicy : fitting;
}

function reasonFor(fitting: number, isKnownDcn: boolean, isOtherFile: boolean): string {
  if (fitting > 1) return `${fitting} reports have this DCN, person and claim number.`;
  if (!isKnownDcn) return "No report has this DCN.";
  return isOtherFile
    ? "The report with this DCN was sent under another RRE ID, or after the date of this response."
    : "The DCN belongs to a report with a different person, claim number or Action Type.";
}
