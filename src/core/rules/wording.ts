import type { Field } from "../layouts";
import { codesWithMeanings } from "../words";

/** The sentences of one rule. `{field}` stands for the field's name. They never quote the data. */
export interface Wording {
  /** What the rule asks. The manual and the explanations of CMS's codes quote it. */
  readonly rule: string;
  /** What the user reads when the rule is broken. */
  readonly message: string;
}

/** For a rule whose own sentence makes plain what is wrong. */
function states(rule: string, advice?: string): Wording {
  return { rule, message: advice ? `${rule} ${advice}` : rule };
}

const clearOr = (other: string): string => `Clear it, or correct ${other}.`;

export const FORM = {
  missing: { rule: "{field} is required.", message: "{field} is required. Fill it in." },
  control: {
    rule: "{field} must not contain a tab, a line break or another control character.",
    message: "{field} contains a tab, a line break or another control character. Remove it.",
  },
  reserved: {
    rule: "{field} should be blank.",
    message:
      "{field} is a part of the record that CMS leaves blank, but it contains data. Check that the file follows CMS's layout.",
  },
  digits: ({ length }: Field) =>
    states(`{field} must be ${length} digits, with no spaces or punctuation.`),
  number: states("{field} must contain only digits."),
  amount: states(
    "{field} must be an amount of money.",
    "Type 1234.50 in a cell, or 00000123450 in a file.",
  ),
  date: states(
    "{field} must be a real date.",
    "Type it like 2024-01-31 in a cell, or 20240131 in a file.",
  ),
  code: ({ codes }: Field) => states(`{field} must be ${codesWithMeanings(codes)}.`),
  name: states(
    "{field} must start with a letter and contain only letters, spaces, hyphens and apostrophes.",
  ),
  letters: states("{field} must contain only letters and spaces."),
  initial: states("{field} must be one letter, or blank."),
  firm: states(
    "{field} must contain only letters, digits, spaces and punctuation from this list: , & - ' . @ # / ; :",
  ),
  accent: {
    rule: "{field} must not contain accented letters in a file for CMS.",
    message:
      "{field} contains an accented letter, and CMS accepts only A to Z. Use the plain letter, such as N for Ñ.",
  },
  future: states("{field} cannot be later than today."),
  beforeIncident: states(
    "{field} cannot be earlier than the CMS Date of Incident.",
    "Check both dates.",
  ),
};

const CHECK_MATCH = "Check that the report is matched to the right claimant.";

export const PREFIX = {
  naic: states("{field} must be the insolvent company's 5-digit NAIC number, and not all zeros."),
  claimantNumber: states("{field} must be a number greater than zero."),
  zeroFilled: states("{field} should be 5 digits with leading zeros, such as 00001."),
  fundNumber: states(
    "{field} is required when a guaranty fund sends the file.",
    "Type it in, or load the fund's claim list.",
  ),
  notInAFile: {
    rule: "The A file should have a claimant with this NAIC, claim number and Claimant Number.",
    message:
      "The A file has no claimant with this NAIC, claim number and Claimant Number. Check all three, or add the A file that has this claim.",
  },
  otherSsn: {
    rule: "The claimant in the A file should have the same SSN as the report.",
    message: `The claimant in the A file has a different SSN from this report. ${CHECK_MATCH}`,
  },
  otherName: {
    rule: "The claimant in the A file should have the same name as the report.",
    message: `The claimant in the A file has a different name from this report. ${CHECK_MATCH}`,
  },
  otherLossDate: {
    rule: "The claim in the A file should have the same date of loss as the report.",
    message: `The claim in the A file has a different date of loss from this report. ${CHECK_MATCH}`,
  },
};

const MOVE_AUXILIARY = "Move it under its own detail record.";

export const AUXILIARY = {
  differs: states(
    "{field} must be the same on an auxiliary record as on its detail record.",
    "Correct the one that is wrong.",
  ),
  stray: {
    rule: "An auxiliary record (NGCE) must come right after its detail record (NGCD).",
    message: `This auxiliary record has no detail record above it. ${MOVE_AUXILIARY}`,
  },
  foreign: {
    rule: "An auxiliary record must belong to the detail record above it.",
    message: `This auxiliary record has a different DCN and person from the detail record above it. ${MOVE_AUXILIARY}`,
  },
  second: {
    rule: "A detail record can have only one auxiliary record.",
    message:
      "This is a second auxiliary record for one detail record, and CMS allows only one. Combine the two, or delete one.",
  },
};

export const INJURED_PARTY = {
  repeatedDcn: {
    rule: "Each report in a Section 111 file must have its own DCN.",
    message: "An earlier report in this file has the same DCN. Give each report its own DCN.",
  },
  reusedDcn: {
    rule: "A DCN should not be used twice in an M file, or in several files.",
    message:
      "An earlier report, perhaps from another quarter, has the same DCN. Give one a new DCN before both go to CMS in one file.",
  },
  medicareId: states("{field} must contain only letters and digits, with no dashes or spaces."),
  medicareIdShape: {
    rule: "{field} should follow the pattern of an MBI or an older HICN.",
    message:
      "{field} does not follow the pattern of an MBI or an older HICN, so it may be mistyped. Check it against the Medicare card.",
  },
  medicareIdWord: {
    rule: "{field} must contain a digit in a file for CMS.",
    message:
      "{field} has no digit, so it is not a Medicare ID. Type the number from the Medicare card, or clear it.",
  },
  placeholder: {
    rule: "{field} should not be a placeholder, such as all nines.",
    message: "{field} is a placeholder, such as all nines. Type the real number, or clear it.",
  },
  onlyPlaceholder: {
    rule: "A placeholder SSN, such as all nines, does not count as an SSN in a file for CMS.",
    message:
      "{field} is a placeholder, such as all nines, and there is no Medicare ID. CMS needs the real SSN or the Medicare ID.",
  },
  noDate: {
    rule: "{field} should not be a date that databases use for an unknown one, such as January 1, 1900.",
    message:
      "{field} is a date that databases use for an unknown one, such as January 1, 1900. Type the real date.",
  },
  ssn: states("{field} must be all 9 digits or only the last 5, with no dashes."),
  noId: {
    rule: "A report must have an SSN or a Medicare ID.",
    message: "SSN and Medicare ID are both blank. Fill in at least one of them.",
  },
  birthDate: states("{field} must be earlier than today."),
  repeatedReport: {
    rule: "A claimant should not have the same report twice.",
    message:
      "This claimant already has a report with the same CMS Date of Incident, Plan Insurance Type, ORM Indicator and Policy Number. Keep only the current one, and check that it has every TPOC.",
  },
};

const CHECK_INDICATOR = "Correct the code, or the ICD Indicator.";

export const INJURY = {
  beforeBirth: states("{field} should not be earlier than the Date of Birth.", "Check both dates."),
  venue: states(
    "{field} must be the two-letter code of a state or territory, DC, US (federal) or FC (foreign country).",
  ),
  indicator: states("{field} must be 0 (ICD-10), 9 (ICD-9) or blank (also ICD-9)."),
  icd9TooLate: states(
    "{field} must be 0 (ICD-10) for an incident on or after October 1, 2015.",
    "Change it, and use ICD-10 codes.",
  ),
  cause: {
    9: states(
      "Under ICD-9, {field} should be E and 3 or 4 digits with no dot, such as E8859.",
      CHECK_INDICATOR,
    ),
    10: states(
      "Under ICD-10, {field} should start with V, W, X or Y and have no dot, such as W010XXA.",
      CHECK_INDICATOR,
    ),
  },
  diagnosis: {
    9: states(
      "Under ICD-9, {field} must be 3 to 5 digits with no dot, such as 8472, and not an E or V code.",
      CHECK_INDICATOR,
    ),
    10: states(
      "Under ICD-10, {field} must be a diagnosis code with no dot, such as S335XXA.",
      CHECK_INDICATOR,
    ),
  },
  diagnosisMissing: {
    rule: "{field} is required, except in a delete.",
    message: "{field} is required. Fill in the code of the main injury.",
  },
  status: states(
    "{field} cannot be a Z code, which describes a health status.",
    "Use the code of the injury.",
  ),
  causeAsDiagnosis: states(
    "{field} cannot start with V, W, X or Y, since those codes describe a cause.",
    "Move it to Alleged Cause of Injury, and use the code of the injury here.",
  ),
  notOnList: {
    rule: "{field} must be on CMS's list of valid codes.",
    message:
      "{field} is not on the list of valid codes that you loaded. Correct the code, or load the list for its year.",
  },
  excluded: {
    rule: "{field} must not be on CMS's list of excluded codes.",
    message: "{field} is on CMS's list of excluded codes. Use a more specific code.",
  },
  excludedNoFault: {
    rule: "For a no-fault plan (D), {field} must not be on CMS's no-fault list of excluded codes.",
    message: "CMS excludes this {field} for no-fault plans (D). Use the code of the injury.",
  },
  noInjuryPlan: states(
    "NOINJ (no injury) should be used only when Plan Insurance Type is L (liability) and ORM Indicator is N.",
    "Otherwise give the diagnosis.",
  ),
  noInjuryPair: states(
    "NOINJ (no injury) should be in both Alleged Cause of Injury and {field}, or in neither.",
  ),
  noInjuryAlone: states(
    "A report with NOINJ (no injury) should have no other diagnosis.",
    "Remove NOINJ or the other codes.",
  ),
  product: states("{field} should be blank, because CMS does not use it."),
};

export const PLAN = {
  selfInsured: states("{field} must be Y (yes), N (no) or blank."),
  typeMissing: states(
    "{field} must be I (individual) or O (organization) when Self Insured Indicator is Y.",
  ),
  typeUnwanted: states(
    "{field} must be blank unless Self Insured Indicator is Y.",
    clearOr("the indicator"),
  ),
  policyholderMissing: states("{field} is required when Self Insured Type is I (individual)."),
  policyholderUnwanted: states(
    "{field} must be blank unless Self Insured Type is I (individual).",
    clearOr("the type"),
  ),
  firmMissing: states(
    "A Legal Name or a DBA Name of at least 2 characters is required when Self Insured Type is O (organization).",
  ),
  firmUnwanted: states(
    "{field} must be blank when Self Insured Type is I (individual).",
    clearOr("the type"),
  ),
  tin: states("{field} must be 9 digits with no dash, and not all zeros."),
  policyNumber: states("{field} is required, and must have at least 3 characters."),
  limitMissing: states(
    "{field} is required for a no-fault plan (D).",
    'Enter the amount, or "No limit" (eleven 9s in a file).',
  ),
  onlyNoFault: states(
    "{field} must be blank unless Plan Insurance Type is D (no-fault).",
    clearOr("the plan type"),
  ),
  lowLimit: {
    rule: "{field} should be at least $500.",
    message: "{field} is under $500, which CMS questions. Check the amount.",
  },
  hugeLimit: {
    rule: '{field} should be at most $99,999,999.99, or "No limit".',
    message:
      '{field} is $100 million or more, which makes CMS hold up the whole file. Check the amount, or enter "No limit" (eleven 9s in a file).',
  },
};

export const PAYMENT = {
  withoutOrm: states("{field} must be blank when ORM Indicator is N.", clearOr("the indicator")),
  tooFarAhead: states(
    "{field} cannot be more than 75 years from today.",
    "Leave it blank if ORM has no end date.",
  ),
  dateMissing: states("{field} is required when that TPOC has an amount."),
  amountMissing: states("{field} must be greater than zero when that TPOC has a date."),
  beforeTpoc: states("{field} should not be earlier than that TPOC's date.", "Check both dates."),
  nothingPaid: states(
    "A report with ORM Indicator N must have a TPOC amount greater than zero.",
    "Enter the settlement, or correct the indicator.",
  ),
  awaitsSettlement: {
    rule: "In an M file, a report with ORM Indicator N should have a TPOC.",
    message:
      "This report has ORM Indicator N and no TPOC, so it cannot go to CMS until the claim settles. If it has settled, enter the settlement.",
  },
  typedAsDigits: {
    rule: "{field} should not be what Excel makes of a date typed without slashes.",
    message:
      "{field} is decades away, and may have been typed without slashes, as in 063026. Type it like 2026-06-30.",
  },
  hugeTotal: {
    rule: "The TPOC amounts should add up to at most $99,999,999.99.",
    message:
      "The TPOC amounts add up to $100 million or more, which makes CMS hold up the whole file. Check the amounts.",
  },
};

export const MSA = {
  notWorkersComp: states(
    "{field} must be blank unless Plan Insurance Type is E (workers' compensation).",
    clearOr("the plan type"),
  ),
  noTpoc: states(
    "{field} must be blank unless the report has a TPOC.",
    "Clear it, or enter the settlement.",
  ),
  aboveTpoc: states("{field} cannot be more than the total of the TPOC amounts."),
  amountMissing: states(
    "{field} must be greater than zero when MSA Period and MSA Lump Sum or Structured are filled in.",
  ),
  amountBlank: states(
    "{field} should be given for a workers' compensation TPOC dated April 4, 2025 or later.",
    "Enter 0 if there is no set-aside.",
  ),
  neededWithAmount: states("{field} is required when there is an MSA Amount."),
  withoutAmount: states(
    "{field} must be blank when there is no MSA Amount.",
    "Clear it, or enter the amount.",
  ),
  depositMissing: states("{field} must be greater than zero for a structured MSA (S)."),
  depositUnwanted: states("{field} must be blank for a lump-sum MSA (L)."),
  caseControlNumber: states("{field} must be WC followed by 13 digits."),
};

export const PARTY = {
  nameOrFirm: states("A representative should have a first and a last name, or a firm name."),
  shortFirm: states("{field} should have at least 2 characters."),
  planTin: states(
    "{field} cannot be the same as the Plan TIN.",
    "Enter the representative's own TIN, or leave it blank.",
  ),
  personName: states("{field} is required when the claimant is a person (Relationship E, F or O)."),
  entityName: states(
    "{field} is required when the claimant is an entity (Relationship X, Y or Z).",
  ),
  bothKinds: {
    rule: "{field} must be the name of one entity, not a person's last and first name.",
    message:
      "{field} looks like a person's last and first name. Enter the entity's name, or change Relationship to E, F or O for a person.",
  },
  state: states(
    "{field} must be the two-letter code of a state or territory, DC or FC (foreign country).",
  ),
  city: states("{field} cannot contain digits."),
  neededAtHome: states("{field} is required unless the state is FC (foreign country)."),
  abroad: states("{field} must be blank when the state is FC (foreign country)."),
};

const ASK_SENDER = "Ask the sender of the A file which is right.";

export const A_RECORD = {
  missing: { rule: "{field} is required.", message: "{field} is required, but it is blank." },
  signed: states("{field} should be an amount in cents followed by + or -."),
  state: states("{field} should be a two-letter state code."),
  digit: states("{field} should be one digit."),
  unknown: {
    rule: "{field} should not be UDSUNKNOWN.",
    message: "{field} is UDSUNKNOWN. Ask the sender of the A file for the real claim number.",
  },
  zeros: states("{field} should not be all zeros."),
  repeated: {
    rule: "A claimant should have only one row for each Coverage Code.",
    message: "This claimant has two rows with the same Coverage Code.",
  },
  claimantDiffers: {
    rule: "{field} should be the same on all rows of a claimant.",
    message: `An earlier row of this claimant has a different {field}. ${ASK_SENDER}`,
  },
  claimDiffers: {
    rule: "{field} should be the same on all rows of a claim.",
    message: `An earlier row of this claim has a different {field}. ${ASK_SENDER}`,
  },
  notLong: states("{field} should be blank unless the claim number has more than 20 characters."),
};

export const FILE = {
  otherLayout:
    "In most records, Plan Insurance Type and ORM Indicator are not where CMS's layout puts them. Ask the sender whether the file uses a different layout.",
  manyErrors: (bad: string, all: string): string =>
    `Errors were found in ${bad} of ${all}. CMS suspends a whole file when 20% or more of its records have errors.`,
  headerDate:
    "The Submission Date in the header is not a real date. Ask the sender when the file was sent to CMS.",
  futureHeaderDate:
    "The Submission Date in the header is later than today. Ask the sender when the file was sent to CMS.",
};
