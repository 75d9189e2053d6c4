import type { ListJob } from "../kinds";

// Headings are compared as sets of words, so word order, case and punctuation play no part here.

/** Each word, with the abbreviations and synonyms that stand for it. */
// prettier-ignore
export const SYNONYMS: Readonly<Record<string, string>> = {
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
export const FILLERS = ["of", "the", "or", "s", "code", "codes", "cd", "line", "mail", "mailing"];

/** What claims systems call the injured party, in front of one of `PERSONAL`. */
// prettier-ignore
export const INJURED_PARTY = [
  "claimant", "injured", "injured party", "injured worker", "employee", "ee", "iw", "patient",
  "beneficiary",
];

// prettier-ignore
export const PERSONAL: Readonly<Record<string, readonly string[]>> = {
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
export const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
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
export const FALLBACKS: Readonly<Record<string, readonly string[]>> = {
  fullName: INJURED_PARTY.flatMap((party) => [party, `${party} name`]),
};

/** Headings that may mean a field, and may as well mean something that CMS is not told. */
// prettier-ignore
export const UNSURE: Record<ListJob, Readonly<Record<string, readonly string[]>>> = {
  export: {
    state: ["venueState"], "incident state": ["venueState"], "claim state": ["venueState"],
    date: ["cmsIncidentDate"], name: ["fullName"], tin: ["planTin"], "tax id": ["planTin"],
    type: ["planType"], "claim type": ["planType"], coverage: ["planType"], "claimant id": ["ssn"],
    "end date": ["ormTerminationDate"], "orm date": ["ormTerminationDate"],
    tpoc: ["tpocAmount", "tpocDate"],
  },
  changes: {
    date: ["ormTerminationDate", "tpocDate"], amount: ["tpocAmount"], tpoc: ["tpocAmount", "tpocDate"],
    "end date": ["ormTerminationDate"], "orm date": ["ormTerminationDate"],
  },
};
