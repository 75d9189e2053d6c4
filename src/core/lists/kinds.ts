import {
  AUXILIARY_FIELDS,
  detailLayouts,
  M_CLAIM_NUMBERS,
  prefixLayout,
  YES_NO,
  type Field,
} from "../layouts";

const { current } = detailLayouts;

const derived = (from: string, key: string, name: string): Field => ({
  ...current.field(from),
  key,
  name,
  need: "optional",
});

/** A TPOC without a number, which goes to a report's next free slot. */
export const NEXT_TPOC = [
  derived("tpocDate1", "tpocDate", "TPOC Date"),
  derived("tpocAmount1", "tpocAmount", "TPOC Amount"),
  derived("fundingDelayedDate1", "fundingDelayedDate", "Funding Delayed Beyond TPOC Start Date"),
] as const;

/** A report has room for five TPOCs: one in its detail, and four in its auxiliary. */
export const TPOC_SLOTS = [1, 2, 3, 4, 5] as const;

/** The keys of a slot's date, amount and funding date. Without a slot, those of the next TPOC. */
export function tpocKeys(slot?: number): [date: string, amount: string, funding: string] {
  const [date, amount, funding] = NEXT_TPOC;
  return [date.key + (slot ?? ""), amount.key + (slot ?? ""), funding.key + (slot ?? "")];
}

/** A row's TPOC without a number. Claims systems write a zero amount where there is none. */
export function nextTpocOf(
  values: Readonly<Record<string, string>>,
): [date: string, amount: string, funding: string] | undefined {
  const [date = "", amount = "", funding = ""] = tpocKeys().map((key) => values[key]);
  return date || funding || Number(amount) !== 0 ? [date, amount, funding] : undefined;
}

/** Columns that hold the values of several fields. */
export const FULL_NAME = derived("lastName", "fullName", "Full Name");
export const ALL_DIAGNOSES = derived("diagnosis1", "diagnoses", "ICD Diagnosis Codes");

/** The fields by which a list of changes names a report. It never changes them. */
export const REPORT_KEYS: readonly Field[] = [
  current.field("claimNumber"),
  ...prefixLayout.fields,
  current.field("dcn"),
];

const isListed = ({ type, key }: Field): boolean => type !== "reserved" && key !== "recordId";

function byKey(...fields: readonly Field[]): ReadonlyMap<string, Field> {
  const found = new Map<string, Field>();
  for (const field of fields)
    if (isListed(field) && !found.has(field.key)) found.set(field.key, field);
  return found;
}

/** Keys or spellings, under a key or a heading. */
type Lookup = Readonly<Record<string, readonly string[]>>;

/** What one kind of table holds. Finding its headings and reading its rows is the same for all. */
export interface TableKind {
  /** The fields that a column can give, by key. */
  readonly fields: ReadonlyMap<string, Field>;
  /** By key, headings that mean a field only in this kind of table. */
  readonly spellings?: Lookup;
  /** By key, patterns for headings that mean the field whatever other words they have. */
  readonly patterns?: Readonly<Record<string, RegExp>>;
  /** Headings that may mean a field, and may as well mean something that CMS is not told. */
  readonly unsure?: Lookup;
  /** What a column gives where this kind lacks the field of its heading, or its values do not fit. */
  readonly standIns?: Lookup;
  /** By key, what words in lower case stand for. */
  readonly translations?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Of several columns for one field, the first is used without a question. */
  readonly takesFirst?: boolean;
  /** Why a table with these fields in its columns, and these in constants, is of no use. */
  lack(columns: readonly string[], constants: readonly string[]): string | undefined;
}

export type ListJob = "export" | "changes" | "claims" | "answers" | "chosen";

/** The columns of the fund's claim list. The first two are needed. */
export const CLAIM_LIST_KEYS = [
  "insolventClaimNumber",
  "fundClaimNumber",
  "naic",
  "claimantNumber",
] as const;

export const CLAIM_NUMBERS = ["claimNumber", ...M_CLAIM_NUMBERS];

/** These say who a person is. */
export const PERSON_KEYS = [
  "fullName",
  "lastName",
  "firstName",
  "middleInitial",
  "ssn",
  "birthDate",
];

/** Beside a claim number, these are usually there to show which claim is meant. */
export const REFERENCE_KEYS = [...PERSON_KEYS.slice(1), "cmsIncidentDate"];

const ANY_NUMBER_IS_THE_CLAIMS = Object.fromEntries(
  M_CLAIM_NUMBERS.map((key) => [key, ["claimNumber"]]),
);
const END_DATES = { "end date": ["ormTerminationDate"], "orm date": ["ormTerminationDate"] };
const yesOrNo = (key: string, name: string): Field => ({
  ...derived("orm", key, name),
  codes: YES_NO,
});

export const TABLE_KINDS: Readonly<Record<ListJob, TableKind>> = {
  /** An export of a claims system, with one report in each row. */
  export: {
    fields: byKey(FULL_NAME, ALL_DIAGNOSES, ...NEXT_TPOC, ...current.fields, ...AUXILIARY_FIELDS),
    // prettier-ignore
    unsure: {
      state: ["venueState"], "incident state": ["venueState"], "claim state": ["venueState"],
      date: ["cmsIncidentDate"], name: ["fullName"], tin: ["planTin"], "tax id": ["planTin"],
      type: ["planType"], "claim type": ["planType"], coverage: ["planType"], "claimant id": ["ssn"],
      tpoc: ["tpocAmount", "tpocDate"], ...END_DATES,
    },
    standIns: ANY_NUMBER_IS_THE_CLAIMS,
    lack: (columns) =>
      columns.length < 3
        ? "udsm recognizes fewer than three of its columns as fields of a report."
        : undefined,
  },
  /** New values for reports that exist. */
  changes: {
    fields: byKey(
      ...REPORT_KEYS,
      FULL_NAME,
      ...NEXT_TPOC,
      ...current.fields,
      ...Object.values(detailLayouts).flatMap(({ fields }) => fields),
      ...AUXILIARY_FIELDS,
    ),
    unsure: {
      date: ["ormTerminationDate", "tpocDate"],
      amount: ["tpocAmount"],
      tpoc: ["tpocAmount", "tpocDate"],
      ...END_DATES,
    },
    lack(columns, constants) {
      if (!columns.some(isReportKey)) {
        return "It has no column that identifies the report, such as Claim Number, DCN or one of the five M fields.";
      }
      const hasValues = ![...columns, ...constants].every(changesNothing);
      return hasValues
        ? undefined
        : "It has no column of new values, such as ORM Termination Date.";
    },
  },
  /** The fund's own number for each claim. */
  claims: {
    fields: byKey(...CLAIM_LIST_KEYS.map((key) => prefixLayout.field(key))),
    standIns: { claimNumber: CLAIM_LIST_KEYS.slice(0, 2) },
    lack: (columns) =>
      CLAIM_LIST_KEYS.slice(0, 2).every((key) => columns.includes(key))
        ? undefined
        : 'A claim list needs one column each for "Insolvent Co Claim Number" and "Fund Claim Number".',
  },
  /** Who is on Medicare, and which claims are closed. */
  answers: {
    fields: byKey(
      ...REPORT_KEYS.filter(({ key }) => key !== "dcn"),
      yesOrNo("onMedicare", "On Medicare"),
      current.field("medicareId"),
      derived("cmsIncidentDate", "answerDate", "Date of the Answer"),
      yesOrNo("closed", "Claim Is Closed"),
      derived("cmsIncidentDate", "closedDate", "Date Closed"),
      FULL_NAME,
      ...["lastName", "firstName", "ssn", "birthDate"].map((key) => current.field(key)),
    ),
    // prettier-ignore
    spellings: {
      onMedicare: [
        "medicare status", "medicare eligible", "medicare eligibility", "medicare enrolled", "medicare entitled",
        "medicare indicator", "is medicare", "has medicare", "beneficiary status", "query result", "disposition",
      ],
      answerDate: ["date", "as of", "as of date", "query date", "response date", "date checked", "date verified"],
      closed: ["status", "claim status", "open closed"],
      closedDate: ["closed", "claim closed", "closed on", "close date", "claim closed date"],
    },
    standIns: { medicareId: ["onMedicare"], closedDate: ["closed"] },
    translations: {
      // CMS's query response says 01 for a beneficiary, and 51 for none.
      onMedicare: { "1": "Y", "01": "Y", "0": "N", "51": "N" },
      closed: { closed: "Y", c: "Y", open: "N", o: "N", reopened: "N" },
    },
    lack(columns, constants) {
      if (!columns.some((key) => CLAIM_NUMBERS.includes(key)))
        return "It has no column of claim numbers.";
      const answers = ["onMedicare", "medicareId", "closed", "closedDate"];
      return [...columns, ...constants].some((key) => answers.includes(key))
        ? undefined
        : 'It has no column of answers, such as "On Medicare" or "Claim Status".';
    },
  },
  /** The claims that a fund reports to CMS. */
  chosen: {
    fields: byKey(
      current.field("claimNumber"),
      prefixLayout.field("naic"),
      prefixLayout.field("claimantNumber"),
    ),
    patterns: {
      claimNumber: /\bclaims?\s*(?:numbers?|no|num|nbr|id|#|$)|claim(?:number|no)/,
      naic: /naic/,
      claimantNumber: /claimant\s*(?:number|no|num|nbr|#)/,
    },
    standIns: ANY_NUMBER_IS_THE_CLAIMS,
    takesFirst: true,
    lack: (columns) =>
      columns.includes("claimNumber") ? undefined : "It has no column of claim numbers.",
  },
};

export const ALL_FIELDS = new Map(Object.values(TABLE_KINDS).flatMap(({ fields }) => [...fields]));

export const isReportKey = (key: string): boolean => REPORT_KEYS.some((field) => field.key === key);

/** In a list of changes, a full name is only compared with the report's. */
export const changesNothing = (key: string): boolean => isReportKey(key) || key === FULL_NAME.key;

/** udsm fills these in where an export lacks them. */
const FILLED_IN = ["dcn", "action"];
const GIVEN_BY: Readonly<Record<string, string>> = {
  lastName: FULL_NAME.key,
  firstName: FULL_NAME.key,
  diagnosis1: ALL_DIAGNOSES.key,
};

/** Whether the field has a value of its own, or gets one from a column with several. */
export function isGiven(key: string, given: ReadonlySet<string>): boolean {
  return given.has(key) || given.has(GIVEN_BY[key] ?? "");
}

/** The fields that every report needs, and that an export with these fields lacks. */
export function missingFields(given: ReadonlySet<string>): Field[] {
  return current.fields.filter(
    (field) =>
      field.need === "required" &&
      isListed(field) &&
      !FILLED_IN.includes(field.key) &&
      !isGiven(field.key, given),
  );
}
