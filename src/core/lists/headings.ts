import type { Field } from "../layouts";
import { ALL_FIELDS, isReportKey, TABLE_KINDS, type ListJob } from "./kinds";

// Headings are compared as sets of words, so word order, case and punctuation play no part here.

/** Each word, with the abbreviations and synonyms that stand for it. */
// prettier-ignore
const SYNONYMS: Readonly<Record<string, string>> = {
  address: "addr adr street", amount: "amt", birth: "born", claim: "clm", claimant: "clmt clmnt clt",
  date: "dt dte", "date birth": "dob birthday", "date incident": "doi dol doa", department: "dept",
  diagnosis: "dx diag diagnoses", end: "term termination terminated ended ends", extension: "ext",
  first: "given", "first name": "fname", gender: "sex", incident: "loss accident",
  injured: "inj", insurance: "ins", last: "family", "last name": "lname surname",
  middle: "mid", "middle initial": "mi", initial: "init", name: "nm", phone: "telephone tel",
  policy: "pol", rep: "representative attorney atty", ssn: "ss", state: "st",
  tin: "ein fein", tpoc: "settlement settled stlmt", venue: "juris jurisdiction",
  zip: "zipcode postal", number: "num nbr no nr", indicator: "ind flag",
};

/** Words that say nothing about which field is meant. */
const FILLERS = ["of", "the", "or", "s", "code", "codes", "cd", "line", "mail", "mailing"];

/** What claims systems call the injured party, in front of one of `PERSONAL`. */
// prettier-ignore
const INJURED_PARTY = [
  "claimant", "injured", "injured party", "injured worker", "employee", "ee", "iw", "patient",
  "beneficiary",
];

// prettier-ignore
const PERSONAL: Readonly<Record<string, readonly string[]>> = {
  medicareId: ["medicare id", "medicare", "mbi", "hicn", "hic", "hicn mbi", "medicare beneficiary id", "medicare beneficiary identifier"],
  ssn: ["ssn", "social security", "soc sec"],
  lastName: ["last name", "last"],
  firstName: ["first name", "first"],
  middleInitial: ["middle initial", "middle"],
  gender: ["gender"],
  birthDate: ["date birth"],
  fullName: ["full name"],
};

/** Besides each field's own name and key. */
// prettier-ignore
const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  dcn: ["document control"],
  action: ["action"],
  cmsIncidentDate: ["date incident", "date injury", "date injured", "cms date injury"],
  industryIncidentDate: ["industry date injury"],
  cause: ["cause", "cause injury", "alleged cause", "icd cause", "external cause", "alleged cause injury incident illness"],
  venueState: ["venue"],
  icdIndicator: ["icd version"],
  selfInsured: ["self insured"],
  planType: ["plan type", "insurance type", "business", "lob", "coverage type"],
  planTin: ["rre tin", "insurer tin", "carrier tin", "plan tax id"],
  officeCode: ["office site id", "site id"],
  policyNumber: ["policy"],
  claimNumber: ["claim", "claim id"],
  receiverClaimNumber: ["liquidator claim", "receiver file"],
  noFaultLimit: ["no fault limit", "pip limit"],
  noFaultExhaustDate: ["exhaust date", "exhaust date for dollar limit for no fault insurance"],
  repFirmName: ["rep firm", "law firm"],
  repIndicator: ["rep type"],
  orm: ["orm", "ongoing responsibility for medicals"],
  ormTerminationDate: ["orm end"],
  tpocAmount: ["total tpoc amount"],
  fundingDelayedDate: ["funding delayed", "funding date"],
};

/** Headings that give a field only where no other column does. */
const FALLBACKS: Readonly<Record<string, readonly string[]>> = {
  fullName: INJURED_PARTY.flatMap((party) => [party, `${party} name`]),
};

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

// Headings are read without spaces, so a longer word comes before any that it starts with.
const CLAIM_WORDS = new RegExp(
  [
    "(?<naic>naic|cocode)",
    "(?<claimant>claimant|clmn?t)s?",
    "(?<claim>claim|clm|file)s?",
    "(?<number>number|num|nbr|no|nr|sequence|seq|reference|ref|code|#)",
    "(?<id>id)",
    "(?<fund>guarant(?:y|ee)|fund|association|assoc|assn|iga|gf|ga|our)s?",
    "(?<insolvent>insolvent|insolv|insurer|carrier|estate|legacy|original|orig)s?",
    "(?<company>company|co|insurance|ins(?=co))s?",
    "the|of|own",
  ].join("|"),
  "gy",
);

/** The key of a heading that names a claim, a company or a claimant's number. */
function claimKeyOf(heading: string): string | undefined {
  const letters = heading.toLowerCase().replace(/\((?:optional|required)\)|[^a-z\d#]/g, "");
  const words = [...letters.matchAll(CLAIM_WORDS)];
  // A word that is not known may change everything, as in "Fund Claim Status".
  if (words.map(([word]) => word).join("") !== letters) return undefined;
  const has = (kind: string): boolean => words.some(({ groups }) => groups?.[kind]);
  if (has("naic")) return has("claim") || has("fund") ? undefined : "naic";
  // In UDS, a claimant's ID is the SSN.
  if (has("claimant")) return has("id") ? undefined : has("number") ? "claimantNumber" : "fullName";
  if (!has("claim")) return undefined;
  if (has("fund")) return has("insolvent") ? undefined : "fundClaimNumber";
  return has("insolvent") || has("company") ? "insolventClaimNumber" : "claimNumber";
}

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
    const { spellings = {}, unsure = {} } = TABLE_KINDS[job];
    addAll(spellings, "sure");
    sure("diagnosis1", "diagnosis", "icd", "icd diagnosis", "primary diagnosis", "primary icd");
    for (const { key, name } of ALL_FIELDS.values()) sure(key, name, key);
    addAll(SPELLINGS, "sure");
    for (const [key, headings] of Object.entries(PERSONAL)) {
      for (const party of ["", ...INJURED_PARTY])
        sure(key, ...headings.map((h) => `${party} ${h}`));
    }
    for (let n = 1; n <= MOST_DIAGNOSES; n++) sure(`diagnosis${n}`, `icd ${n}`);
    addAll(FALLBACKS, "fallback");
    for (const [heading, keys] of Object.entries(unsure)) {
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
  const spaced = /\d/.test(text) ? "" : text.toLowerCase().replace(/[_.-]/g, " ").trim();
  const patterns = Object.entries(TABLE_KINDS[job].patterns ?? {});
  const key = patterns.find(([, pattern]) => pattern.test(spaced))?.[0] ?? claimKeyOf(plain);
  // Only its values tell whether "Claimant" is a number or a name.
  if (key === "fullName") return { keys: [key, "claimantNumber"], certainty: "fallback" };
  const found = key ? { keys: [key], certainty: "sure" as const } : index.find(words);
  if (found || !words.includes("new")) return found;
  // "New ORM End Date" is a new value. "New Claim Number" must not be taken to name the report.
  const renewed = index.find(words.filter((word) => word !== "new"));
  return renewed?.keys.some(isReportKey) ? undefined : renewed;
}

/** The fields that the words may mean: as a heading first, and then as parts of a field's name. */
export function searchFields(text: string, job: ListJob): Field[] {
  const { fields } = TABLE_KINDS[job];
  const meant = (recognize(text, job)?.keys ?? []).flatMap((key) => fields.get(key) ?? []);
  const spellingsOf = (word: string): string[] => [
    word,
    ...Object.keys(SYNONYMS).filter((key) =>
      SYNONYMS[key]!.split(" ").some((other) => other.startsWith(word)),
    ),
  ];
  const wanted = wordsOf(text).map(spellingsOf);
  const named = [...fields.values()].filter(({ name }) => {
    const words = wordsOf(name);
    return wanted.every((ways) => ways.some((way) => words.some((word) => word.startsWith(way))));
  });
  return [...new Set([...meant, ...named])];
}
