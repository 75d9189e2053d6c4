import { aLayout, detailLayouts, valueOf, type Field } from "../layouts";

export const WITHHELD = "[withheld]";

const SSN = detailLayouts.current.field("ssn");
const MEDICARE_ID = detailLayouts.current.field("medicareId");
const CLAIMANT_ID = aLayout.field("claimantId");
/** A railroad number can be as short as this. */
const SHORTEST_NUMBER = 7;

const GAP = "[\\s.\\-/_\\u2010-\\u2015\\u2212]";
const LETTER = "[AC-HJKMNP-RT-Y]";
const EITHER = "[AC-HJKMNP-RT-Y\\d]";
const NUMBER_SHAPES = new RegExp(
  [
    // A Medicare Beneficiary Identifier, then a railroad number, then an SSN with or without a
    // HICN's suffix.
    `[1-9]${LETTER}${EITHER}\\d${GAP}*${LETTER}${EITHER}\\d${GAP}*${LETTER}{2}\\d\\d`,
    `\\b(?:A|H|CA|JA|MA|MH|PA|PD|PH|W[ADH]|WC[ADH])(?:\\d{9}|\\d{6})\\b`,
    `(?<!\\d)\\d{3}${GAP}*\\d\\d${GAP}*\\d{4}(?!\\d)(?:-?[A-Z][A-Z\\d]?\\b)?`,
  ].join("|"),
  "gi",
);

/** A claimant's or a representative's TIN may be an SSN, and reserved bytes may hold anything. */
export function isSensitive({ holds, type, block = "" }: Field): boolean {
  if (holds === "tin") return /^(claimant|rep)/.test(block);
  return holds === "ssn" || holds === "medicareId" || type === "reserved";
}

/** The report's own SSN and Medicare ID, where they are long enough to identify anyone. */
export function numbersOf(detail: string): string[] {
  const [medicareId = "", ssn = ""] = [MEDICARE_ID, SSN].map((one) => bare(valueOf(detail, one)));
  return [medicareId, ssn, ssnInHicn(medicareId)].filter(({ length }) => length >= SHORTEST_NUMBER);
}

/** A HICN is an SSN with a suffix or, for a railroad worker, with a prefix. */
function ssnInHicn(medicareId: string): string {
  return /^[A-Z]{0,3}(\d{9})(?:[A-Z][A-Z\d]?)?$/.exec(medicareId)?.[1] ?? "";
}

function bare(text: string): string {
  return text.replace(/[^a-z\d]/gi, "").toUpperCase();
}

/** Some plans use the SSN as a claim or policy number, and a value can be in the wrong column. */
export function withoutNumbers(text: string, numbers: readonly string[]): string {
  if (text.length < SHORTEST_NUMBER) return text;
  const plain = bare(text);
  const found = numbers.filter((number) => plain.includes(number));
  return found.reduce(
    (rest, number) => rest.replace(new RegExp([...number].join("[^a-z\\d]*"), "gi"), WITHHELD),
    text,
  );
}

const ZIP_PLUS_FOUR = /^\d{5}-\d{4}$/;
const NINE_DIGITS = new RegExp(`(?=(\\d{3}${GAP}*\\d\\d${GAP}*\\d{4}))`, "g");

/** The SSNs of everyone in the files at hand. One person's can be the claim number of another. */
export class KnownSsns {
  private readonly ssns = new Set<number>();

  /** Anything but nine digits is ignored. */
  add(ssn: string): void {
    if (/^\d{9}$/.test(ssn) && Number(ssn) > 0) this.ssns.add(Number(ssn));
  }

  addOfARecord(record: string): void {
    this.add(valueOf(record, CLAIMANT_ID));
  }

  /** Takes a detail record, or as much of it as holds the Medicare ID and the SSN. */
  addOf(detail: string): void {
    for (const number of numbersOf(detail)) this.add(number);
  }

  withhold(text: string): string {
    const found = [...text.matchAll(NINE_DIGITS)].map(([, digits]) => bare(digits!));
    return withoutNumbers(
      text,
      found.filter((ssn) => this.ssns.has(Number(ssn))),
    );
  }
}

/**
 * A typed note may hold anyone's number, so whatever is shaped like an SSN or a Medicare ID is
 * withheld too. A ZIP+4 stays, and so does a number that `harmless` lists, such as the report's
 * claim number.
 */
export function withoutAnyNumbers(
  note: string,
  detail: string,
  harmless: readonly string[] = [],
): string {
  const kept = harmless.map((number) => number.toUpperCase());
  const rest = withoutNumbers(note, numbersOf(detail)).replace(
    NUMBER_SHAPES,
    (found: string, at: number, text: string) =>
      ZIP_PLUS_FOUR.test(found) || kept.some((number) => covers(number, text, at, found.length))
        ? found
        : WITHHELD,
  );
  const lastFive = /\d{5}$/.exec(valueOf(detail, SSN))?.[0];
  return lastFive ? rest.replace(new RegExp(`(?<!\\d)${lastFive}(?!\\d)`, "g"), WITHHELD) : rest;
}

/** Whether an occurrence of `number` in the text covers the whole span that begins at `at`. */
function covers(number: string, text: string, at: number, length: number): boolean {
  const around = text.slice(Math.max(0, at + length - number.length), at + number.length);
  return number.length >= length && around.toUpperCase().includes(number);
}
