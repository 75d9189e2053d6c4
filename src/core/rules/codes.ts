/** udsm's own codes for reports, A records and the parts of a file that the rules judge. */
export const RULE_CODES = {
  M02: "Reserved parts of a record should be blank.",
  M05: "A no-fault limit or the total of a report's TPOC amounts should be under $100 million, or CMS holds up the whole file.",
  M06: "A claimant should not have the same report twice in one file: the same CMS Date of Incident, Plan Insurance Type, ORM Indicator and Policy Number.",
  M07: "The Submission Date in a CMS header should be a real date, and not later than today.",
  M10: "NAIC must be 5 digits, and not all zeros.",
  M11: "A report must have the insolvent company's claim number. A report that is not yet matched to a claimant has only this problem.",
  M12: "Claimant Number must be a number greater than zero.",
  M13: "Fund Claim Number is required when a guaranty fund sends the file.",
  M14: "An auxiliary record must have the same five M fields as its detail record.",
  M15: "The A file should have the claimant that the M fields name, with the same SSN, name and date of loss.",
  M23: "Most records should have a Plan Insurance Type or an ORM Indicator where CMS's layout puts them. If they do not, the file may use a different layout.",
  M24: "Fewer than 20% of the records should have errors. At 20% or more, CMS suspends the whole file.",
  A01: "An A record must have a 5-digit NAIC, a claim number and a numeric Claimant Number.",
  A02: "An A record's required fields should be filled in, and its dates, amounts and codes well formed.",
  A03: "A claimant should have only one row for each Coverage Code.",
  A04: "The rows of a claimant should agree on name, SSN and Receiver Claim Number, and those of a claim on Policy Number.",
  A05: "Long Claim Number should be used only for a number of more than 20 characters.",
} as const;

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** The families in which CMS numbers its error codes. */
export type CmsFamily = "CB" | "CI" | "CS" | "CP" | "CJ" | "CT" | "CR" | "CC";

/** CMS's own error codes. Its twelve for a Medicare set-aside are all reported as CW. */
export type CmsCode = `${CmsFamily}${Digit}${Digit}` | "CW";
