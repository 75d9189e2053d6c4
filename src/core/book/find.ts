import { M_CLAIM_NUMBERS, prefixLayout, valueOf, type Field } from "../layouts";
import type { Book } from "./book";
import { personOf, type Row } from "./row";

/** Everyday synonyms of the layouts' field names, by field key. */
const OTHER_WORDS: readonly [keys: RegExp, words: string][] = [
  [/^rep|Rep[A-Z]/, "representative attorney lawyer counsel law guardian conservator"],
  [/^tpoc|^fundingDelayed/, "settlement judgment award payment paid"],
  [/^orm/, "ongoing responsibility for medicals"],
  [/^ormTermination/, "end ended closed"],
  [/^ssn$|^claimantId$/, "social security number"],
  [/^medicareId$/, "mbi hicn beneficiary number"],
  [/irthDate$/, "dob born birthday age"],
  [/IncidentDate$|^lossDate$/, "accident injury loss incident doi dol"],
  [/^gender$/, "sex male female"],
  [/LastName$|^lastName$/, "surname family"],
  [/^diagnosis|^cause$|^icd/, "injury illness icd code"],
  [/^venueState$/, "jurisdiction"],
  [/^planType$/, "line of business coverage workers compensation liability"],
  [/Tin$|Ein$/, "tax id ein fein"],
  [/^msa/, "medicare set-aside aside wcmsa"],
  [/^dcn$/, "document control number"],
  [/^action$/, "add update delete"],
  [/^contact/, "adjuster examiner"],
  [/^claimant\d/, "heir survivor estate beneficiary"],
  [/^noFault/, "pip medpay"],
  [/Zip4?$/, "postal code"],
  [/Phone/, "telephone"],
  [/Address/, "street"],
  [/^naic$/, "company insurer"],
];

const wordsOf = (text: string): string[] =>
  text
    .normalize("NFD")
    .replace(/[\p{M}'’]/gu, "")
    .toUpperCase()
    .split(/[^A-Z\d]+/)
    .filter(Boolean);

const hasAll = (words: readonly string[], wanted: readonly string[]): boolean =>
  wanted.every((start) => words.some((word) => word.startsWith(start)));

/** The fields that these words describe: first those that have them all in their name. */
export function findFields(fields: readonly Field[], text: string): Field[] {
  const wanted = wordsOf(text);
  if (wanted.length === 0) return [];
  const usable = fields.filter(({ type }) => type !== "reserved");
  const byName = usable.filter(({ name }) => hasAll(wordsOf(name), wanted));
  const byMeaning = usable.filter(({ key, name }) => {
    const others = OTHER_WORDS.flatMap(([keys, words]) => (keys.test(key) ? words : []));
    return hasAll(wordsOf([name, ...others].join(" ")), wanted);
  });
  return [...new Set([...byName, ...byMeaning])];
}

const OWN_NUMBERS = ["claimNumber", "dcn", "ssn", "medicareId", "policyNumber"];
const PREFIX_NUMBERS = M_CLAIM_NUMBERS.map((key) => prefixLayout.field(key));

/** Finds reports by name or by any of their numbers. Build a new one when the book has changed. */
export function createReportFinder({ detail }: Book): (text: string) => Row[] {
  const { table } = detail;
  const ownNumbers = OWN_NUMBERS.map((key) => table.layout.field(key));
  const entries = detail.records().map((row) => {
    const { text, prefix = prefixLayout.blank } = row.content;
    const numbers = [
      ...ownNumbers.map((field) => valueOf(text, field)),
      ...PREFIX_NUMBERS.map((field) => valueOf(prefix, field)),
    ];
    return {
      row,
      name: wordsOf(personOf(table, row)),
      numbers: numbers.map((number) => wordsOf(number).join("")),
    };
  });
  return (text) => {
    const wanted = wordsOf(text);
    const number = wanted.join("");
    if (number === "") return [];
    const [exact, partial]: [Row[], Row[]] = [[], []];
    for (const { row, name, numbers } of entries) {
      if (numbers.includes(number) || wanted.every((word) => name.includes(word))) exact.push(row);
      else if (hasAll(name, wanted) || numbers.some((each) => each.includes(number)))
        partial.push(row);
    }
    return [...exact, ...partial];
  };
}
