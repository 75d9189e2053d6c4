import { detach } from "../files";
import { detailLayouts, responseLayout, type Edition, type Layout } from "../layouts";
import type { FileRecord, Location, Report } from "../records";
import { answerOf, type Answer } from "./answer";
import { addTo } from "../groups";
import { fullSsn, plainValue, usableMedicareId } from "../reports/identity";

export type PairedAnswer = Answer & {
  /** The answer's own place in the response file. */
  readonly response: Location;
} & (
    | { readonly report: Location }
    | { readonly report?: undefined; readonly reason: string; readonly candidates: Location[] }
  );

export interface ResponsePairing {
  addReport(report: Report): void;
  /** Call it once all reports are added. */
  pair(response: FileRecord): PairedAnswer;
}

/** What a response repeats of the detail that it answers. */
interface Echo {
  readonly dcn: string;
  readonly medicareId: string;
  readonly ssn: string;
  readonly name: string;
  readonly claimNumber: string;
  readonly policyNumber: string;
  readonly action: string;
}

interface Sent extends Location, Echo {
  readonly edition: Edition;
}

const PERSON = ["medicareId", "ssn", "name"] as const;
const MOST_CANDIDATES = 10;

/** A DCN is unique only within one submission, so it never pairs an answer by itself. */
export function createResponsePairing(): ResponsePairing {
  const byDcn = new Map<string, Sent[]>();
  const byDcnAndPerson = new Map<string, Sent[]>();
  return {
    addReport({ edition, detail: { file, line, text } }) {
      const sent = { file, line, edition, ...echoIn(detailLayouts[edition], text) };
      addTo(byDcn, sent.dcn, sent);
      for (const key of personKeys(sent)) addTo(byDcnAndPerson, key, sent);
    },
    pair({ file, line, text }) {
      const echo = echoIn(responseLayout, text);
      const samePerson = new Set(personKeys(echo).flatMap((key) => byDcnAndPerson.get(key) ?? []));
      const fitting = bestFits([...samePerson], echo);
      const answer = {
        response: { file, line },
        ...answerOf(text, fitting[0]?.edition ?? "current"),
      };
      if (fitting.length === 1) return { ...answer, report: locationOf(fitting[0]!) };
      const candidates = fitting.length > 0 ? fitting : (byDcn.get(echo.dcn) ?? []);
      return {
        ...answer,
        reason: reasonFor(fitting.length, candidates.length),
        candidates: candidates.slice(0, MOST_CANDIDATES).map(locationOf),
      };
    },
  };
}

function echoIn(layout: Layout, record: string): Echo {
  const value = (key: string): string => detach(plainValue(record, layout.field(key)));
  return {
    dcn: value("dcn"),
    medicareId: usableMedicareId(value("medicareId")),
    ssn: fullSsn(record, layout.field("ssn")),
    name: value("lastName") && ["lastName", "firstName", "birthDate"].map(value).join("\n"),
    claimNumber: value("claimNumber"),
    policyNumber: value("policyNumber"),
    action: value("action"),
  };
}

function personKeys(echo: Echo): string[] {
  return PERSON.filter((key) => echo[key]).map((key) => [echo.dcn, key, echo[key]].join("\n"));
}

/** A field that CMS got empty may have been filled in since, so only a value can contradict. */
function bestFits(reports: Sent[], echo: Echo): Sent[] {
  const agree = (sent: Sent, key: keyof Echo): boolean => !echo[key] || sent[key] === echo[key];
  const isNamesake = (sent: Sent): boolean =>
    Boolean(sent.ssn && !agree(sent, "ssn")) &&
    !(echo.medicareId && sent.medicareId === echo.medicareId);
  const fitting = reports.filter(
    (sent) => agree(sent, "claimNumber") && agree(sent, "action") && !isNamesake(sent),
  );
  const samePolicy = fitting.filter((sent) => agree(sent, "policyNumber"));
  return samePolicy.length > 0 ? samePolicy : fitting;
}

function reasonFor(fitting: number, withDcn: number): string {
  if (fitting > 1) return `${fitting} reports have this DCN, person and claim number.`;
  if (withDcn === 0) return "No report has this DCN.";
  return "The DCN belongs to a report with another person, claim number or Action Type.";
}

function locationOf({ file, line }: Location): Location {
  return { file, line };
}
