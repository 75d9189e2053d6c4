import { meaningOf } from "./claim-columns";
import { ALL_FIELDS, isReportKey, type ListJob } from "./kinds";
import {
  FALLBACKS,
  FILLERS,
  INJURED_PARTY,
  PERSONAL,
  SPELLINGS,
  SYNONYMS,
  UNSURE,
} from "./mapping/spellings";

/** What a heading says about its column. */
export interface Recognition {
  readonly keys: readonly string[];
  /** A "fallback" counts only where no other column gives the field. */
  readonly certainty: "sure" | "fallback" | "unsure";
}

const LONGEST_HEADING = 80;
const MOST_DIAGNOSES = 19;
/** A note in a heading that tells how to fill the column, as in "DOB (mm/dd/yyyy)". */
const FORMAT_NOTE =
  /[([]\s*(?:[cymd]+(?:[-/. ][cymd]+)*|y\/n|m\/f|\$|usd|optional|required)\s*[)\]]/gi;
const ICD_VERSION = /(?<=icd)[-_ ]?(?:9|10)(?!\d)[-_ ]?(?:cm)?/i;

const M_FIELDS: Readonly<Record<string, string>> = {
  insolvent: "insolventClaimNumber",
  fund: "fundClaimNumber",
  claim: "claimNumber",
  naic: "naic",
  claimantNumber: "claimantNumber",
};

function wordsOf(text: string): string[] {
  const spaced = text
    .replace(/zip\s*(?:\+|plus)\s*4/gi, "zip 4")
    .replace(/([a-z])([A-Z])/g, "$1 $2");
  return (
    spaced
      .toLowerCase()
      .replaceAll("#", " number ")
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

/** Looks headings up by their words, whatever their order, abbreviations and punctuation. */
class HeadingIndex {
  private readonly synonyms = new Map<string, string[]>();
  private readonly vocabulary = new Set([...FILLERS, "new"]);
  private readonly known = new Map<string, Recognition>();

  constructor(job: ListJob) {
    for (const [word, others] of Object.entries(SYNONYMS)) {
      for (const other of others.split(" ")) this.synonyms.set(other, word.split(" "));
    }
    for (const word of this.synonyms.keys()) this.vocabulary.add(word);
    const addAll = (
      spellings: Readonly<Record<string, readonly string[]>>,
      certainty: Recognition["certainty"],
    ): void => {
      for (const [key, headings] of Object.entries(spellings)) {
        for (const heading of headings) this.add(heading, { keys: [key], certainty });
      }
    };
    const sure = (key: string, ...headings: string[]): void => addAll({ [key]: headings }, "sure");
    sure("diagnosis1", "diagnosis", "icd", "icd diagnosis", "primary diagnosis", "primary icd");
    for (const { key, name } of ALL_FIELDS.values()) sure(key, name, key);
    addAll(SPELLINGS, "sure");
    for (const [key, headings] of Object.entries(PERSONAL)) {
      for (const party of ["", ...INJURED_PARTY])
        sure(key, ...headings.map((h) => `${party} ${h}`));
    }
    for (let n = 1; n <= MOST_DIAGNOSES; n++) sure(`diagnosis${n}`, `icd ${n}`);
    addAll(FALLBACKS, "fallback");
    for (const [heading, keys] of Object.entries(UNSURE[job])) {
      this.add(heading, { keys, certainty: "unsure" });
    }
  }

  find(words: readonly string[]): Recognition | undefined {
    const apart = words.flatMap((word) => this.split(word) ?? word);
    // "SSN Number" and "ORM Flag" say no more than "SSN" and "ORM".
    const bare = apart.filter((word) => !/^(?:number|indicator)$/.test(this.meaningOf(word)[0]!));
    const found = this.known.get(this.signatureOf(apart));
    if (found || bare.length === apart.length) return found;
    const near = this.known.get(this.signatureOf(bare));
    const type = near?.certainty === "sure" && ALL_FIELDS.get(near.keys[0]!)?.type;
    const isIndicator = apart.some((word) => this.meaningOf(word)[0] === "indicator");
    return type && (type === "code") === isIndicator ? near : undefined;
  }

  private meaningOf(word: string): string[] {
    return this.synonyms.get(word) ?? [word];
  }

  private add(heading: string, recognition: Recognition): void {
    const words = wordsOf(heading);
    for (const word of words) this.vocabulary.add(word);
    const signature = this.signatureOf(words);
    if (!this.known.has(signature)) this.known.set(signature, recognition);
  }

  /** Numbers keep their order: Claimant 1 Address 2 is not Claimant 2 Address 1. */
  private signatureOf(words: readonly string[]): string {
    const meant = words.flatMap((word) => this.meaningOf(word)).filter((w) => !FILLERS.includes(w));
    const numbers = meant.filter((word) => /^\d/.test(word)).map(Number);
    return [...meant.filter((word) => !/^\d/.test(word)).sort(), ...numbers].join(" ");
  }

  /** The known words that were run together in one, such as CLMTSSN. */
  private split(word: string): string[] | undefined {
    if (/^\d/.test(word)) return undefined;
    const splits: (string[] | undefined)[] = [[]];
    for (let end = 1; end <= word.length; end++) {
      for (let start = 0; start < end && !splits[end]; start++) {
        const [before, piece] = [splits[start], word.slice(start, end)];
        if (before && this.vocabulary.has(piece)) splits[end] = [...before, piece];
      }
    }
    return splits[word.length];
  }
}

const indexes: Partial<Record<ListJob, HeadingIndex>> = {};

/**
 * The field that a heading names. `isIcdSeries` says that the sheet numbers its diagnoses ICD 1,
 * ICD 2 and so on, so that ICD 9 and ICD 10 are two of those, and not ICD versions.
 */
export function recognize(
  text: string,
  job: ListJob,
  isIcdSeries = false,
): Recognition | undefined {
  if (text.length > LONGEST_HEADING) return undefined;
  const index = (indexes[job] ??= new HeadingIndex(job));
  const plain = text.replace(FORMAT_NOTE, " ").replace(/\b([a-z])\.(?=[a-z]\b)/gi, "$1");
  const words = wordsOf(isIcdSeries ? plain : plain.replace(ICD_VERSION, " "));
  const mField = M_FIELDS[meaningOf(plain) ?? ""];
  const found = mField ? { keys: [mField], certainty: "sure" as const } : index.find(words);
  if (found || !words.includes("new")) return found;
  // "New ORM End Date" is a new value. "New Claim Number" must not be taken to name the report.
  const renewed = index.find(words.filter((word) => word !== "new"));
  return renewed?.keys.some(isReportKey) ? undefined : renewed;
}
