import { detach } from "../files";
import { knownText, unpadded } from "../known";
import { aLayout, isEmpty, prefixLayout, textOf, type Field } from "../layouts";
import { isOnlySuffix, wordsOf } from "../people/names";
import { isFull, showSsn, type Ssn } from "../people/ssn";
import type { Location, Report } from "../records";
import { withoutNumbers } from "../reports/privacy";
import type { ABatch } from "./a-batches";

/**
 * One person on one claim: the A rows that share NAIC number, claim number and claimant number.
 * The rows are those of the newest batch that holds it.
 * It is plain data, so it can pass to and from a worker. Its location is its first row's.
 */
export interface Claimant extends Location {
  readonly key: string;
  readonly naic: string;
  readonly insolventClaimNumber: string;
  readonly claimantNumber: string;
  /** Its A records. `claimantDetails` reads them. */
  readonly rows: readonly [ARow, ...ARow[]];
}

/** Each text is "" where no row knows it. Values on which rows disagree are joined with " / ". */
export interface ClaimantDetails {
  readonly name: string;
  /** Nine digits or the last five. Never a placeholder or an employer ID. */
  readonly ssn: string;
  readonly birthDate: string;
  readonly lossDate: string;
  readonly policyNumber: string;
  readonly receiverClaimNumber: string;
  readonly tpaClaimNumber: string;
  readonly longClaimNumber: string;
  readonly injuryDescription: string;
}

type Identity = Pick<Claimant, "key" | "naic" | "insolventClaimNumber" | "claimantNumber">;

const CLAIM_NUMBER = aLayout.field("insolventClaimNumber");
const NAME_1 = aLayout.field("claimantName1");
const NAME_2 = aLayout.field("claimantName2");

function keyOf(naic: string, claimNumber: string, claimantNumber: string): string {
  return `${naic}|${claimNumber.trim().toUpperCase()}|${claimantNumber}`;
}

export function areOnOneClaim(a: Claimant, b: Claimant): boolean {
  return a.key === keyOf(b.naic, b.insolventClaimNumber, a.claimantNumber);
}

function zeroFilled(record: string, field: Field): string {
  const number = textOf(record, field).trim();
  const isShort = number.length < field.length && /^\d+$/.test(number);
  return isShort ? number.padStart(field.length, "0") : number;
}

function identityReader(fieldOf: (key: string) => Field): (record: string) => Identity {
  const naicField = fieldOf("naic");
  const claimantField = fieldOf("claimantNumber");
  const claimField = fieldOf("insolventClaimNumber");
  return (record) => {
    const naic = zeroFilled(record, naicField);
    const insolventClaimNumber = unpadded(record, claimField);
    const claimantNumber = zeroFilled(record, claimantField);
    const key = keyOf(naic, insolventClaimNumber, claimantNumber);
    return { key, naic, insolventClaimNumber, claimantNumber };
  };
}

const identityOfARecord = identityReader((key) => aLayout.field(key));
const identityOfPrefix = identityReader((key) => prefixLayout.field(key));

/** Such as "12345|WC-1001|00001". Workbooks store it, so its form must not change. */
export function claimantKeyOf(aRecord: string): string {
  return identityOfARecord(aRecord).key;
}

export function prefixKeyOf(prefix: string): string {
  return identityOfPrefix(prefix).key;
}

/** Whatever the order of the rows, the same spelling and location are chosen. */
export function claimantOf(rows: readonly [ARow, ...ARow[]]): Claimant {
  const [first] = rows;
  const identity = identityOfARecord(first.text);
  let { insolventClaimNumber } = identity;
  let { file, line } = first;
  for (const row of rows) {
    if (row === first) continue;
    const spelling = unpadded(row.text, CLAIM_NUMBER);
    if (spelling < insolventClaimNumber) insolventClaimNumber = spelling;
    if (row.file < file || (row.file === file && row.line < line)) ({ file, line } = row);
  }
  const { key, naic, claimantNumber } = identity;
  return { key, naic, insolventClaimNumber, claimantNumber, file, line, rows };
}

export function inKeyOrder(a: Claimant, b: Claimant): number {
  return a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
}

/** What the rows say, each value once, in an order that does not depend on theirs. */
export function valuesOf({ rows }: Claimant, read: (row: ARow) => string): string[] {
  const values = rows.map(read).filter((value) => value !== "");
  return values.length > 1 ? [...new Set(values)].sort() : values;
}

export function textsOf(claimant: Claimant, key: string): string[] {
  const field = aLayout.field(key);
  const texts = valuesOf(claimant, ({ text }) => knownText(text, field));
  return field.type === "digits" ? texts.filter((text) => Number(text) !== 0) : texts;
}

export function datesOf(claimant: Claimant, key: "birthDate" | "lossDate"): string[] {
  return valuesOf(claimant, (row) => String(row[key] || ""));
}

export function writtenName({ text }: ARow): string {
  return [knownText(text, NAME_1).trim(), knownText(text, NAME_2).trim()]
    .filter(Boolean)
    .join(", ");
}

/** Such a field names an estate or someone else, and so is no first or last name. */
const NO_NAME = /\b(?:ESTATE OF|C\/O|ATTN)\b/;

/**
 * A name in one field without a comma stays whole in Last Name: its order is unknown. After
 * "LAST, FIRST" the second field is something else, such as a guardian.
 */
export function nameParts({ text }: Pick<ARow, "text">): {
  last: string;
  first: string;
  initial: string;
} {
  const [surname = "", ...rest] = knownText(text, NAME_1).toUpperCase().split(",");
  const nameIn = (part: string): string => (NO_NAME.test(part) ? "" : part.trim());
  const suffixes = rest.filter(isOnlySuffix).flatMap(wordsOf);
  const last = nameIn([surname.trim(), ...suffixes].join(" "));
  const given = nameIn(
    rest.find((part) => !isOnlySuffix(part)) ?? knownText(text, NAME_2).toUpperCase(),
  );
  const [, first = given, initial = ""] = /^(.*\S) +([A-Z])\.?$/.exec(given) ?? [];
  return { last, first, initial };
}

export function claimantDetails(claimant: Claimant): ClaimantDetails {
  const all = (key: string): string => textsOf(claimant, key).join(" / ");
  return {
    name: valuesOf(claimant, writtenName).join(" / "),
    ssn: valuesOf(claimant, (row) => showSsn(row.ssn)).join(" / "),
    birthDate: datesOf(claimant, "birthDate").join(" / "),
    lossDate: datesOf(claimant, "lossDate").join(" / "),
    policyNumber: all("policyNumber"),
    receiverClaimNumber: all("receiverClaimNumber"),
    tpaClaimNumber: all("tpaClaimNumber"),
    longClaimNumber: all("longClaimNumber"),
    injuryDescription: all("injuryDescription"),
  };
}

/** Its full SSNs, for a message to withhold. */
export function claimantNumbers(claimant: Claimant): string[] {
  return valuesOf(claimant, ({ writtenSsn }) => (isFull(writtenSsn) ? showSsn(writtenSsn) : ""));
}

/** Some companies number a claim by the claimant's SSN, and then the number is withheld. */
export function describeClaimant(claimant: Claimant): string {
  const { naic, insolventClaimNumber, claimantNumber, file, line } = claimant;
  const claim = withoutNumbers(insolventClaimNumber.trim(), claimantNumbers(claimant));
  const number = claimantNumber.replace(/^0+(?=\d)/, "");
  return `NAIC ${naic}, claim ${claim}, claimant ${number} (${file}:${line})`;
}

/** The key of the claimant that a report's M fields name, whether or not an A record has it. */
export function claimantNamedBy({
  detail: { prefix },
}: Pick<Report, "detail">): string | undefined {
  const hasClaim = prefix && !isEmpty(prefix, prefixLayout.field("insolventClaimNumber"));
  return hasClaim ? detach(prefixKeyOf(prefix)) : undefined;
}

/** An A record as matching reads it. A number is 0 where the record does not know it. */
export interface ARow extends Location {
  readonly text: string;
  readonly batch: ABatch;
  /** 0 also where different people share it. */
  readonly ssn: Ssn;
  /** The SSN even if it is shared, so that messages can withhold it. */
  readonly writtenSsn: Ssn;
  readonly birthDate: number;
  readonly lossDate: number;
}
