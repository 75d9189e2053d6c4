import type { Field } from "../layouts";
import type { Problem } from "../problem";
import type { Location } from "../records";
import type { HISTORY_CODES } from "../problem-codes";
import { fileAndLine } from "../words";
import type { ReceivedAnswer, UnpairedAnswer } from "./pairing";
import type { Version } from "./version";
import { showSsn } from "../people/ssn";
import { withoutNumbers } from "../reports/privacy";

function rejection({ response, errors }: ReceivedAnswer): string {
  const codes = errors.map(({ code }) => code).join(", ");
  return codes ? `${codes}, at ${fileAndLine(response)}` : `at ${fileAndLine(response)}`;
}

/** Why a record is not part of the latest state. */
export const reasons = {
  replaced: (by: Version): string => `It was replaced by the ${by.action} at ${fileAndLine(by)}.`,
  deleted: (by: Version): string => `It was deleted by the record at ${fileAndLine(by)}.`,
  deleteApplied: (target: Version): string => `It is a delete, and removed ${fileAndLine(target)}.`,
  deleteOfNothing: "It is a delete, and matches no earlier report.",
  deleteOfOtherRre: (target: Version): string =>
    `It is a delete under a different RRE ID than ${fileAndLine(target)}, so it removed nothing.`,
  faultyDelete: (target: Version): string =>
    `It is a delete with errors, so it did not remove ${fileAndLine(target)}.`,
  rejected: (version: Version, answer: ReceivedAnswer): string =>
    `CMS rejected this ${version.action} (${rejection(answer)}), so it changed nothing.`,
  fileReplaced: (file: string, by: Version | undefined): string =>
    by
      ? `Its file was replaced by ${file}, which has this report on line ${by.line}.`
      : `Its file was replaced by ${file}, which does not have this report.`,
};

function warning(
  { file, line }: Location,
  code: keyof typeof HISTORY_CODES,
  field: string,
  message: string,
): Problem {
  return { file, line, field, severity: "warning", code, message };
}

export const warnings = {
  findsNothing: (version: Version): Problem =>
    warning(
      version,
      "M40",
      "action",
      version.action === "delete"
        ? "This delete matches no earlier report, so it removed nothing. Check that no earlier file is missing."
        : "This update matches no earlier report, so it counts as a report of its own. Check that no earlier file is missing.",
    ),
  otherRre: (version: Version, target: Version): Problem =>
    warning(
      version,
      "M41",
      "action",
      `This delete was sent under RRE ID ${version.submission.rreId}, but the report at ${fileAndLine(target)} ` +
        `was last sent under RRE ID ${target.submission.rreId}. The report was kept.`,
    ),
  faultyDelete: (version: Version, target: Version): Problem =>
    warning(
      version,
      "M42",
      "action",
      `This delete has errors, so CMS would have rejected it. The report at ${fileAndLine(target)} was kept. ` +
        "CMS's response file would settle it.",
    ),
  respelledPolicy: (version: Version, target: Version): Problem =>
    warning(
      version,
      "M43",
      "policyNumber",
      `Policy Number is spelled differently than at ${fileAndLine(target)}. Nothing else in CMS's key ` +
        `differs, so this ${version.action} was applied to that report.`,
    ),
  sameKey: (version: Version, other: Version): Problem =>
    warning(
      version,
      "M44",
      "",
      `CMS would treat this report and the one at ${fileAndLine(other)} as the same report: they have the same SSN ` +
        "or Medicare ID, CMS Date of Incident, Plan Insurance Type, ORM Indicator and Policy Number. " +
        "They are on different claims or about different people, so both were kept.",
    ),
  nearlySame: (version: Version, other: Version, field: Field): Problem =>
    warning(
      version,
      "M45",
      field.key,
      `This report and the one at ${fileAndLine(other)} are on the same claim, and their key fields differ ` +
        `only in ${field.name}. Both were kept. ` +
        (other.submission.isExport
          ? "If this one is a correction, remove the earlier one."
          : "If CMS rejected the earlier one, this one is its correction: CMS's response file would settle it."),
    ),
  notMatched: (version: Version, other: Version): Problem =>
    warning(
      version,
      "M45",
      "",
      `This record has the key of the report at ${fileAndLine(other)}, but only that one is matched to a ` +
        "claimant. Both were kept. If this one is its correction, match it and remove the earlier one.",
    ),
  leftExport: (version: Version, file: string): Problem => {
    const { claimNumber, person } = version.key;
    const numbers = [showSsn(person.ssn), ...person.medicareIds].filter(({ length }) => length > 5);
    return warning(
      { file, line: 1 },
      "M49",
      "",
      `This export no longer has the report on claim ${withoutNumbers(claimNumber, numbers)}, at ${fileAndLine(version)}. ` +
        "It was kept, since a claims system may leave out closed claims.",
    );
  },
  rowsNearlySame: (row: Location, otherRow: number): Problem =>
    warning(
      row,
      "M45",
      "",
      `This report may be a correction of the one in row ${otherRow}. If it is, remove that row.`,
    ),
  rowNotDeleted: (row: Location): Problem =>
    warning(
      row,
      "M42",
      "",
      "A later file deletes this report, but that delete has errors and no answer from CMS, so the report " +
        "was kept. If it should be gone, remove its row.",
    ),
  editedRowKept: (row: Location): Problem =>
    warning(
      row,
      "M42",
      "",
      "A later file deletes this report, or no longer has it. It was kept because its row has been " +
        "edited. If it should be gone, remove its row.",
    ),
  typedRowKept: (row: Location): Problem =>
    warning(
      row,
      "M42",
      "",
      "A file deletes this report. It was kept because its row was typed or pasted in. If it should " +
        "be gone, remove its row.",
    ),
  neverAccepted: (version: Version, answer: ReceivedAnswer): Problem =>
    warning(
      version,
      "M46",
      "",
      `CMS rejected this add (${rejection(answer)}), so the report was never accepted. It was ` +
        "kept, and still has to be corrected and sent again.",
    ),
  rejectedAlone: (version: Version, answer: ReceivedAnswer): Problem =>
    warning(
      version,
      "M46",
      "",
      `CMS rejected this update (${rejection(answer)}), and the files hold no earlier version of ` +
        "the report, so it was left out. Check that no earlier file is missing.",
    ),
  unpaired: ({ response, reason }: UnpairedAnswer): Problem =>
    warning(response, "M47", "dcn", `This answer from CMS was not used. ${reason}`),
  otherMedicareId: (version: Version, { response }: ReceivedAnswer): Problem =>
    warning(
      version,
      "M48",
      "medicareId",
      `CMS returned a Medicare ID for this person, at ${fileAndLine(response)}, that the report does not ` +
        "have. The report was not changed. Use CMS's number when it is next sent.",
    ),
};
