import type { Remark } from "../history/answer";
import type { Location } from "../records";
import { count, dashed } from "../words";
import type { Deadline } from "./deadlines";
import type { WhyNotSent, WhySent } from "./due";

export const WHY_SENT: Readonly<Record<WhySent, string>> = {
  new: "CMS does not have this report from you yet.",
  changed: "The report has changed since CMS accepted it.",
  "key-changed":
    "A field that CMS uses to identify the report has changed, so the accepted record is deleted and the report is added again.",
  resent: "CMS has not accepted the last record, so it is sent again.",
  deleted: "You asked for this report to be deleted.",
};

export const WHY_NOT_SENT: Readonly<Record<WhyNotSent, string>> = {
  "insurer-history":
    "This is the insurer's history: it had ended or been deleted before you began to report.",
  "not-chosen": "This is not among the claims that you took over.",
  waiting: "A record that you sent for it has no answer from CMS yet.",
  unchanged: "Nothing has changed since CMS's last answer.",
  missing: "CMS holds this report, but it is no longer among yours.",
  "awaiting-settlement": "There is no ORM and no TPOC yet, so there is nothing to tell CMS.",
  "not-beneficiary":
    "CMS answered that the person is not on Medicare (51), or is but was not during the coverage (03). ORM is not open, and there is no new settlement.",
  "several-matches":
    "CMS found several people who fit (DP). The report goes again once it has the full SSN or the Medicare ID.",
  errors: "The report is due, but it has errors.",
};

export const wording = {
  twin: (where: string): string =>
    `This report has the same person, date of incident, plan type, ORM Indicator and policy number as the one at ${where}, so they are the same report. Keep only the one that is right, or correct the field that should differ.`,
  overwrites: (claim: string): string =>
    `CMS holds a report on claim ${claim} with this report's person, date of incident, plan type, ORM Indicator and policy number, and this one would replace it. Correct the field that should differ, or have the other report deleted.`,
  takenNumber: (claim: string): string =>
    `This report's SSN or Medicare ID has changed to the one that CMS accepted for another person, on claim ${claim}. Put back this person's own number. A column may have been pasted one row off.`,
  shortEnd:
    "The file ends inside this record, so it may have been cut off. Nothing is deleted for being missing from it. If the file is whole, end its last line with a line break.",
  secondFile: (name: string): string =>
    `CMS takes one claim file a quarter, and ${name} is already this quarter's. Send another only if your EDI representative agrees.`,
  skippedQuarter:
    "No file went to CMS last quarter, though some of these records were due by then. If one did go, add it and its response first.",
  secondReport: (where: string): string =>
    `You have already reported this person, claim and plan type with the report at ${where}. This one goes as a second report. If the two are one report, keep only the one that is right.`,
  deletedLater: (where: string): string =>
    `The record at ${where} deletes this report. Remove the report if it is gone, or remove the delete if the report is still valid.`,
  retired: (names: readonly string[]): string =>
    `This 2010 record goes to CMS in today's layout, which has no place for these fields: ${names.join(", ")}.`,
  missing: (claim: string): string =>
    `CMS holds this report on claim ${claim}, but it is no longer among your reports. Nothing is sent for it unless you ask for it to be deleted.`,
  lostAuxiliary:
    "CMS holds an auxiliary record for this report, and it may be among the records that could not be used. Sending the report without it would erase its TPOCs and claimants at CMS. Correct the other errors first.",
  outdated: (by: Location | undefined): string =>
    by
      ? `This record is not used: the one at ${by.file}:${by.line}, in a later batch, takes its place.`
      : "This record is not used: its file has been replaced by one that does not have it.",
  lostWithOutdated: (event: string): string =>
    ` This one has ${event} that the later one lacks. If it is right, add it there.`,
  erases: (event: string): string =>
    `CMS holds ${event} that this report no longer has, and sending the report erases it there. Check that this is the report's newest version.`,
  answeredWithdrawn: (name: string): string =>
    `CMS has answered ${name}, which you withdrew. Under "Files that you made", choose "It was sent after all". If the response came from CMS's test region, remove it under Import instead.`,
  otherRre: (other: string, own: string): string =>
    `This file belongs to RRE ID ${other}, and the profile has ${own}. It is not used.`,
  answersOtherRre: (name: string, other: string, own: string): string =>
    `${name} is CMS's response to RRE ID ${other}. Yours is ${own}, so it answers none of your files.`,
  unpaired: (reason: string): string =>
    `This answer matches none of your earlier submissions, so what CMS holds is not fully known. ${reason} Add the submission that it answers.`,
  unanswered:
    "CMS has answered a later submission, but there is no response to this one, so its reports are not sent. Add the response. If this file was never uploaded, withdraw it in the pane, or leave it out of --sent.",
  withoutAdd: (action: string): string =>
    `This ${action} follows no earlier record of its report, so an earlier submission may be missing. Add it and its response, or reports that CMS already holds will be sent as new.`,
  datedBefore: (date: string, last: string): string =>
    `This submission is dated ${dashed(last)}, which is after the new file's date, ${dashed(date)}. Give the new file a later date.`,
  futureDate: (date: string): string =>
    `The file is dated ${dashed(date)}, which is in the future. Do not upload it before that day.`,
  smallTpoc:
    "The TPOC total is $750 or less and there is no ORM. CMS accepts such a report, but does not require it.",
  uncorrected: ({ code, summary }: Remark): string =>
    `CMS rejected this report with ${code}, and it has not changed since. ${summary}`,
  lateTpoc: "This TPOC is over 135 days old. CMS will accept it, but flag it as late.",
  lateOrmEnd: "ORM ended over 135 days ago. CMS will accept that, but flag it as late.",
  returnedId:
    "CMS returned a Medicare ID for this person that the report does not have. It is in the response file.",
  tinFirst:
    "CMS needs your TIN reference file before or with this claim file. Without it, CMS rejects every record with TN99.",
  noSuchClaim: "None of the reports is on this claim. Check the number.",
  aboveHeadings: (line: number): string =>
    `This claim is above line ${line}, which was read as the list's headings, so it is not chosen. Keep one row of headings, above all the claims.`,
  severalClaims: (claims: number): string =>
    `This number matches ${claims} different claims, so none of them is chosen. Add a column "NAIC" to the list, or use a number that only one of them has.`,
  wayOut: "Correct the data, or add --force to leave out the reports that have errors.",
  leftOut: "It has errors. It stays due, and goes with the first file after you correct it.",
} as const;

export const EVENTS = { orm: "ORM", "orm-end": "End of ORM", tpoc: "TPOC" };

export function describeDeadline({ event, date, countsFrom, daysLeft }: Deadline): string {
  const days =
    daysLeft < 0 ? `${count(-daysLeft, "day")} overdue` : `${count(daysLeft, "day")} left`;
  return `${EVENTS[event]}, ${days}, counted from ${countsFrom}, ${dashed(date)}`;
}
