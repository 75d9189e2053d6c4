import { detach } from "../files";
import { addTo } from "../groups";
import { NO_DATES } from "../known";
import { detailLayouts, valueOf } from "../layouts";
import type { Claimant, ClaimantIndex } from "../matching";
import { claimantNumbers, datesOf, nameParts, textsOf, valuesOf } from "../matching/claimant";
import { comparePeople, personFrom, personIn, type PersonGrades } from "../people/person";
import { mayBeWrongBeneficiary } from "../people/policies";
import { showSsn } from "../people/ssn";
import type { Problem } from "../problem";
import type { Location, Report } from "../records";
import type { ReportInQuarter } from "../reporting/quarter";
import { notFoundIn, type NotFound } from "../reporting/standing";
import { awaitsSettlement, hasOrm, ormEndOf, tpocsOf } from "../reporting/payments";
import { prefixValue } from "../reports/label";
import { withoutNumbers } from "../reports/privacy";
import { eachInSteps, type Steps } from "../steps";
import type { ClaimNames } from "../todo";
import { count } from "../words";
import { unusedAnswer, type Medicare, type MedicareAnswer } from "./answer";
import { claimantDcn, queryName, type Identifiers } from "./query-file";

/** What is kept of a report for its claimant's sake. */
export interface ClaimantReport extends Location {
  readonly person: Identifiers;
  readonly claimNumber: string;
  readonly fundClaimNumber: string;
  readonly isAccepted: boolean;
  readonly notFound?: NotFound;
  readonly hasOpenOrm: boolean;
  readonly awaitsSettlement: boolean;
  /** Separated by commas. */
  readonly tpocDates: string;
}

/** Where one claimant stands. */
export interface ClaimantStatus {
  readonly claimant: Claimant;
  readonly names: ClaimNames;
  /** From the A records, and from a report or an answer where those say less. */
  readonly person: Identifiers;
  /** False where all of its coverages are marked as not injuries. */
  readonly hasInjuryCoverage: boolean;
  /** It has a federal employer ID. */
  readonly isBusiness: boolean;
  readonly isClosed: boolean;
  readonly reports: readonly ClaimantReport[];
  readonly medicare: Medicare;
  /** The answer that decided `medicare`, where no report did. */
  readonly answer?: MedicareAnswer;
  /** CMS matched the last five digits of the SSN to a person with another birth date. */
  readonly isInDoubt: boolean;
}

export interface StatusInputs {
  readonly claimants: ClaimantIndex;
  /** By claimant key. */
  readonly reports: ReadonlyMap<string, readonly ClaimantReport[]>;
  /** In the order in which they came. */
  readonly answers: readonly MedicareAnswer[];
  readonly notInjuryCoverages: readonly string[];
  readonly today: string;
}

const FULL_SSN = 9;
const NONE: readonly never[] = [];

/** `atCms` is how it stands with CMS, where that is known. */
export function claimantReport(
  report: Report,
  today: string,
  atCms?: ReportInQuarter,
): ClaimantReport {
  const { file, line, text, prefix } = report.detail;
  const layout = detailLayouts[report.edition];
  const value = (key: string): string => detach(valueOf(text, layout.field(key)).trim());
  const { ssn, medicareIds, birthDate } = personIn(layout, text);
  const ormEnd = ormEndOf(report);
  return {
    file,
    line,
    person: {
      medicareId: medicareIds[0] ?? "",
      ssn: showSsn(ssn),
      lastName: value("lastName"),
      firstName: value("firstName"),
      birthDate: usableBirthDate(String(birthDate || ""), today),
      gender: /^[12]$/.test(value("gender")) ? value("gender") : "",
    },
    claimNumber: value("claimNumber"),
    fundClaimNumber: detach(prefixValue(prefix, "fundClaimNumber")),
    isAccepted: atCms?.own?.held !== undefined,
    notFound: atCms && notFoundIn(atCms),
    hasOpenOrm: hasOrm(report) && (ormEnd === "" || ormEnd > today),
    awaitsSettlement: awaitsSettlement(report),
    tpocDates: detach(
      tpocsOf(report)
        .map(({ date }) => date)
        .join(),
    ),
  };
}

/** CMS would answer "no match" to a placeholder, or to 2049 for 1949, and that would pass for a no. */
function usableBirthDate(date: string, today: string): string {
  return date > today || NO_DATES.includes(Number(date)) ? "" : date;
}

/** What the rows disagree on is not known. */
export const agreed = (values: readonly string[]): string =>
  values.every((value) => value === values[0]) ? (values[0] ?? "") : "";

type FromARecords = Pick<ClaimantStatus, "claimant" | "names" | "person" | "isClosed"> & {
  readonly dcn: string;
  readonly coverages: readonly string[];
  readonly isBusiness: boolean;
};

function fromARecords(claimant: Claimant): FromARecords {
  const { naic, insolventClaimNumber, claimantNumber } = claimant;
  const names = claimant.rows.map(nameParts);
  const capitals = (key: string): string => agreed(textsOf(claimant, key)).toUpperCase();
  return {
    claimant,
    dcn: claimantDcn(claimant),
    names: {
      naic,
      insolventClaimNumber: withoutNumbers(insolventClaimNumber, claimantNumbers(claimant)),
      claimantNumber,
    },
    person: {
      medicareId: "",
      ssn: agreed(valuesOf(claimant, (row) => showSsn(row.ssn))),
      lastName: agreed(names.flatMap(({ last }) => last || [])),
      firstName: agreed(names.flatMap(({ first }) => first || [])),
      birthDate: agreed(datesOf(claimant, "birthDate")),
      gender: "",
    },
    coverages: textsOf(claimant, "coverageCode"),
    // Without the number itself, the indicator may be a sender's default.
    isBusiness:
      capitals("claimantIdIndicator") === "F" &&
      (/[1-9]/.test(textsOf(claimant, "claimantId").join()) ||
        datesOf(claimant, "birthDate").length === 0),
    // Where the headers do not say whether the A or the E batch is newer, the claim has both.
    isClosed: textsOf(claimant, "recordType").some((type) => type.toUpperCase() === "E"),
  };
}

/** The pane asks again after each edit of a report, while the A records seldom change. */
const known = new WeakMap<ClaimantIndex, FromARecords[]>();

/** Every claimant of the A records, in their order. */
export function* statusesOf(inputs: StatusInputs): Steps<ClaimantStatus[]> {
  const { claimants, reports, today } = inputs;
  const all = known.get(claimants) ?? [];
  if (all.length === 0) {
    yield* eachInSteps(claimants.all(), (claimant) => all.push(fromARecords(claimant)));
    known.set(claimants, all);
  }
  const answers = new Map<string, MedicareAnswer[]>();
  for (const answer of inputs.answers) addTo(answers, answer.dcn, answer);
  const isNotInjury = (code: string): boolean => inputs.notInjuryCoverages.includes(code);
  return all.map(({ claimant, names, dcn, coverages, isBusiness, ...ofA }) => {
    const own = reports.get(claimant.key) ?? NONE;
    const birthDate = usableBirthDate(ofA.person.birthDate, today);
    const asked = own.reduce(
      (person, report) => completed(person, report.person),
      birthDate === ofA.person.birthDate ? ofA.person : { ...ofA.person, birthDate },
    );
    const said = (answers.get(dcn) ?? NONE)
      .filter((answer) => isStillAbout(answer, asked))
      .sort((a, b) => Number(a.date) - Number(b.date));
    const answer = decidingAnswer(said, asked);
    const isInDoubt = answer !== undefined && isDoubtful(answer, asked);
    const isReported = own.some(({ person, isAccepted }) => isAccepted || person.medicareId);
    return {
      claimant,
      names,
      person: answer && !isInDoubt ? completed(asked, { ...asked, ...answer }) : asked,
      hasInjuryCoverage: coverages.length === 0 || !coverages.every(isNotInjury),
      isBusiness,
      isClosed: ofA.isClosed || !!said.findLast(({ isClosed }) => isClosed !== undefined)?.isClosed,
      reports: own,
      medicare: isReported ? "yes" : isInDoubt ? "unknown" : (answer?.medicare ?? "unknown"),
      answer: isReported && answer?.medicare !== "yes" ? undefined : answer,
      isInDoubt: isInDoubt && !isReported,
    };
  });
}

function completed(person: Identifiers, other: Identifiers): Identifiers {
  const hasName = person.lastName !== "" && person.firstName !== "";
  return {
    medicareId: person.medicareId || other.medicareId,
    ssn: other.ssn.endsWith(person.ssn) && /^\d+$/.test(other.ssn) ? other.ssn : person.ssn,
    lastName: hasName ? person.lastName : other.lastName,
    firstName: hasName ? person.firstName : other.firstName,
    birthDate: person.birthDate || other.birthDate,
    gender: person.gender || other.gender,
  };
}

const compared = (answer: MedicareAnswer, person: Identifiers): PersonGrades =>
  comparePeople(personFrom({ ssn: answer.ssn, birthDate: answer.birthDate }), personFrom(person));

/** An answer lapses when the claimant's SSN changes, and CMS's "no" when it can be asked better. */
function isStillAbout(answer: MedicareAnswer, person: Identifiers): boolean {
  if (answer.medicare !== "yes" && isForOtherName(answer, person)) return false;
  const isSameBirth = ["", person.birthDate].includes(answer.birthDate);
  if (answer.ssn === person.ssn && isSameBirth) return true;
  if (answer.ssn !== "" && compared(answer, person).ssn !== "agrees") return false;
  if (answer.source !== "cms") return true;
  if (answer.medicare !== "yes") return false;
  return !isDoubtful(answer, person) || person.ssn.length < FULL_SSN;
}

/** HEW may drop a name's punctuation, and with it gain a letter. */
function isForOtherName({ name }: MedicareAnswer, person: Identifiers): boolean {
  if (!name) return false;
  const now = queryName(person);
  return (["lastName", "firstInitial"] as const).some((key) => {
    const [one = "", other = ""] = [name[key], now[key]].map((text) => text.replace(/[^A-Z]/g, ""));
    return !one.startsWith(other) && !other.startsWith(one);
  });
}

function isDoubtful(answer: MedicareAnswer, person: Identifiers): boolean {
  const isMatch = answer.source === "cms" && answer.medicare === "yes";
  return isMatch && mayBeWrongBeneficiary(compared(answer, person));
}

/**
 * A yes counts even after a later no, since people stay on Medicare. Only a mark made by hand can
 * take back what a list or an earlier mark said.
 */
function decidingAnswer(
  oldestFirst: readonly MedicareAnswer[],
  person: Identifiers,
): MedicareAnswer | undefined {
  if (oldestFirst.length === 0) return undefined;
  const lastMark = oldestFirst.findLastIndex(
    ({ source, medicare }) => source === "hand" && medicare === "no",
  );
  const standing = oldestFirst.filter(
    ({ source, medicare }, at) => medicare !== "unknown" && (source === "cms" || at >= lastMark),
  );
  const yeses = standing.filter((one) => one.medicare === "yes" && !isDoubtful(one, person));
  return yeses.findLast(({ medicareId }) => medicareId) ?? yeses.at(-1) ?? standing.at(-1);
}

export const IN_DOUBT =
  "CMS matched the last five digits of the SSN to a person with another birth date, who may be someone else.";

/** Names the answers that do not count. */
export function answerWarnings(
  answers: readonly MedicareAnswer[],
  statuses: readonly ClaimantStatus[],
): Problem[] {
  if (answers.length === 0) return [];
  const byDcn = new Map(statuses.map((status) => [claimantDcn(status.claimant), status]));
  const strangers = new Map<string, MedicareAnswer[]>();
  const problems: Problem[] = [];
  for (const answer of answers) {
    const status = byDcn.get(answer.dcn);
    if (!status) addTo(strangers, answer.file, answer);
    else if (status.isInDoubt && status.answer === answer) {
      problems.push({ ...unusedAnswer(answer, IN_DOUBT, "birthDate"), code: "M91" });
    } else if (status.medicare === "unknown" && !isStillAbout(answer, status.person)) {
      const message =
        "The claimant's SSN, name or birth date is no longer the one in this answer, so CMS must be asked again.";
      problems.push(unusedAnswer(answer, message, "ssn"));
    }
  }
  for (const [first, ...others] of strangers.values()) {
    const message = `The A records do not have the claimants of ${count(others.length + 1, "answer")}, starting with this one. Those answers were not used.`;
    problems.push(unusedAnswer(first!, message));
  }
  return problems;
}

export type WhyNotAsked = "beneficiary" | "not-injury" | "closed" | "no-identifier";

/** Undefined for a claimant who belongs in the query. A closed claim is asked about once. */
export function whyNotAsked(status: ClaimantStatus): WhyNotAsked | undefined {
  if (status.medicare === "yes") return "beneficiary";
  if (status.isBusiness || !status.hasInjuryCoverage) return "not-injury";
  if (status.isClosed && status.medicare === "no") return "closed";
  return lacksForQuery(status.person).length > 0 ? "no-identifier" : undefined;
}

export function lacksForQuery(person: Identifiers): string[] {
  const { lastName, firstInitial } = queryName(person);
  return [
    !person.ssn && !person.medicareId && "SSN",
    !(lastName && firstInitial) && "last and first name",
    !person.birthDate && "birth date",
  ].filter((lack) => lack !== false);
}

/** In whole years. Undefined without a birth date. */
export function ageOf(
  { person: { birthDate } }: ClaimantStatus,
  today: string,
): number | undefined {
  if (birthDate === "") return undefined;
  return Math.floor((Number(today) - Number(birthDate)) / 10_000);
}
