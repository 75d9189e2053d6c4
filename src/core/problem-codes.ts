// udsm's own codes, each with its meaning for the manual, by the area that raises them.

export const CELL_CODES = {
  M01: "A value must fit its field: not too long, no control character, nothing outside Windows-1252, no Excel error, no negative amount and no fraction of a cent. This error cannot be overridden.",
  M03: "A number in a cell was given leading zeros, but may be mistyped instead: an SSN of 7 or 8 digits, or a short phone number, TIN or ZIP.",
  M04: "A cell should not contain a non-breaking space, a curly quote or a long dash.",
  M08: "A number from 1900 to 2100 in a date column was read as a day in the early 1900s, but may be a year.",
} as const;

const CLAIMANT_CODES = {
  M90: "An answer about Medicare is not used: it fits no claimant or several, cannot be read, or is about an SSN that the claimant no longer has.",
  M91: "CMS matched the last five digits of an SSN to a person with another birth date. The claimant is not yet counted as on Medicare.",
  M92: "A list of changes has a settlement for a claimant who has no report, so a draft is added.",
} as const;

const FILE_CODES = {
  M20: "A file with a header must have a trailer, and the trailer's count must equal the records that were read. This error usually means that a transfer was cut off.",
  M21: "The header, trailer, file name and records should agree on NAIC, type and date. An A file's trailer should have the total of its amounts.",
  M22: "Each line must be one whole record of the file's kind, with nothing after its end.",
} as const;

/** What reading a file can find. M01 is a character outside Windows-1252. */
export type FileCode = keyof typeof FILE_CODES | "M01";

/** udsm's own codes for reports, A records and the parts of a file that the rules judge. */
const RULE_CODES = {
  M02: "Reserved parts of a record should be blank.",
  M05: "A no-fault limit or the total of a report's TPOC amounts should be under $100 million, or CMS holds up the whole file.",
  M06: "A claimant should not have the same report twice in one file: the same CMS Date of Incident, Plan Insurance Type, ORM Indicator and Policy Number.",
  M07: "The Submission Date in a CMS header should be a real date, and not later than today.",
  M09: "A date that may be in the future should not be what Excel makes of digits typed without slashes, such as 2072-07-21 of 063026.",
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

const MATCHING_CODES = {
  M16: "The M columns no longer agree with the A records, or with the sender of the file. Fill them again.",
  M17: "A later A batch changed the claimant's name, SSN, birth date, date of loss or policy number.",
  M18: "A draft row and a real report are about the same claimant.",
  M19: "A near match was accepted because --accept-near was given.",
} as const;

const LIST_CODES = {
  M30: "A row of the claim list lacks one of its two claim numbers.",
  M31: "A spreadsheet has damaged a number in the claim list.",
  M32: "A value in the claim list does not fit its field, or a row's values are out of place.",
  M33: "The claim list gives one claim two fund numbers.",
  M34: "A value in a list of changes cannot be read for its field.",
  M35: "A value in a spreadsheet could mean more than one thing, and the most likely meaning was used.",
  M36: "A column of a spreadsheet was not used.",
  M37: "A row of a spreadsheet has values that are out of place, or that a report has no room for.",
  M38: "A sheet or a row of a spreadsheet was skipped, or hidden rows were read.",
  M70: "A row in a list of changes matches no report, or more than one.",
  M71: "Two rows in a list of changes give one field different values.",
  M72: "A change in a list cannot be made to its report.",
  M73: "A row in a list of changes and the report that it names are about different people.",
} as const;

export const HISTORY_CODES = {
  M40: "An update or a delete matches no earlier report.",
  M41: "A delete was sent under a different RRE ID than the report's last add or update, so the report stays.",
  M42: "A report stays, though a later file deletes it: the delete has errors and no answer from CMS, or the row has been edited or typed in.",
  M43: "A later record spells the policy number differently from the report that it was applied to.",
  M44: "Two reports on different claims, or of different people, have the same key at CMS.",
  M45: "Two reports on one claim differ in only one field of CMS's key, or only one of them is matched to a claimant. One may be a correction of the other.",
  M46: "CMS rejected the report, and has accepted no version of it.",
  M47: "An answer in a response file matches no record that was sent, or matches several.",
  M48: "CMS returned a Medicare ID that differs from the report's.",
  M49: "A later export of a claims system no longer has the report, which stays.",
} as const;

export const REPORTING_CODES = {
  M50: "Two reports have the same person, date of incident, plan type, ORM Indicator and policy number. CMS would keep only one of them. The other may be one that CMS holds for another claim or person. The same applies to an accepted report that is given the SSN or Medicare ID of another accepted person. It is only a warning where a new report has the person, claim and plan type of one that you have reported.",
  M51: "A 2010 record goes to CMS in today's layout, which has no room for its injury description or product fields.",
  M52: "CMS holds a report that is no longer among yours. It is deleted only when you ask for that, and never where an M file may be cut off. The same applies to an auxiliary record that may be among the records that could not be read. It is only a warning where a report has lost a TPOC or an end of ORM that CMS holds.",
  M53: "A line of the list of chosen claims matches no report, matches several claims, or has a claim but is above the headings.",
  M54: "The earlier submissions and responses do not show what CMS holds: one is missing or withdrawn, belongs to another RRE ID, or is dated after the new file.",
  M55: "A report without ORM has a TPOC total of $750 or less. CMS accepts it but does not require it.",
  M56: "CMS rejected the last record of a report, and the report has not been corrected since.",
  M57: "A TPOC or an end of ORM is over 135 days old, so CMS will flag it as late.",
  M58: "CMS returned a Medicare ID that the report does not have.",
  M59: "A later M batch replaces or deletes this record, so it is not used.",
} as const;

export const JOB_CODES = {
  M60: "One file would hold the reports of several companies, addressees or senders.",
  M61: "A report's file has a different sender or addressee than its A records give, or they give none.",
  M62: "The file's sender and addressee are the same location.",
  M63: "The file's sender or addressee is not known.",
  M64: "A record for CMS is in the 2010 layout, which CMS no longer accepts.",
  M65: "An update or a delete goes to CMS under an RRE ID that may never have added the report.",
  M66: "A delete is sent to CMS as an add, which brings the deleted report back.",
  M67: "A row directly under a table of the workbook is not part of it, and is not exported.",
  M68: "A report goes to CMS with its own Plan TIN, under an RRE ID that may not have that TIN.",
} as const;

export const OWN_CODES = {
  ...CELL_CODES,
  ...CLAIMANT_CODES,
  ...FILE_CODES,
  ...HISTORY_CODES,
  ...JOB_CODES,
  ...LIST_CODES,
  ...MATCHING_CODES,
  ...REPORTING_CODES,
  ...RULE_CODES,
} as const;

export type ProblemCode = keyof typeof OWN_CODES | CmsCode;

/** For a code that was stored in a workbook or sent by CMS. It is shown as it came, known or not. */
export function receivedCode(code: string): ProblemCode {
  return code as ProblemCode;
}
