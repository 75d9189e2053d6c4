import { isOff } from "../people/grade";
import type { Problem } from "../problem";
import type { Location, Report } from "../records";
import type { BatchChange } from "./batch-changes";
import type { Comparison } from "./comparison";

/** The first thing in which an M record and the claimant of its prefix differ. */
export type Disagreement = "notInAFile" | "ssn" | "name" | "lossDate";

const NONE: readonly Problem[] = [];

const isChanged = (changes: readonly BatchChange[], ...fields: string[]): boolean =>
  changes.some(({ field }) => fields.includes(field));

/** A field that the newest batch changed has a warning of its own, so it does not count here. */
export function disagreementOf(
  comparison: Comparison,
  changes: readonly BatchChange[],
): Disagreement | undefined {
  if (isOff(comparison.ssn) && !isChanged(changes, "ssn")) return "ssn";
  if (!comparison.isSpelledAlike && !isChanged(changes, "lastName", "firstName")) {
    const { lastName, firstName, suffix } = comparison.name;
    if ([lastName, firstName, suffix].some(isOff)) return "name";
  }
  if (!isOff(comparison.lossDate)) return undefined;
  return isChanged(changes, "cmsIncidentDate", "industryIncidentDate") ? undefined : "lossDate";
}

export function claimantWarnings(
  { detail }: Report,
  comparison: Comparison,
  changes: readonly BatchChange[],
  where: (location: Location) => string,
): readonly Problem[] {
  if (changes.length === 0 && !isOff(comparison.birthDate)) return NONE;
  const warning = { file: detail.file, line: detail.line, severity: "warning" } as const;
  const problems = changes.map(({ field, label, file, line }): Problem => ({
    ...warning,
    field,
    code: "M17",
    message:
      `A later A batch changed this claimant's ${label} (${where({ file, line })}), and the report ` +
      "does not have the new value. Check which is right.",
  }));
  // One warning is enough to say that the report may be someone else's.
  if (
    isOff(comparison.birthDate) &&
    !isChanged(changes, "birthDate") &&
    !disagreementOf(comparison, changes)
  ) {
    const message =
      "The birth date differs from this claimant's in the A records. Check that the report is " +
      "about this claimant and not a relative.";
    problems.push({ ...warning, field: "birthDate", code: "M15", message });
  }
  return problems;
}

export function unsureReceiverNumber({ detail: { file, line } }: Report): Problem {
  const message =
    "Two A files give this claim different Receiver Claim Numbers, and their headers do not show " +
    "which is newer. If one file corrects the other, use only the corrected file.";
  return { file, line, field: "receiverClaimNumber", severity: "warning", code: "M15", message };
}

export function unsureSsn({ detail: { file, line } }: Report): Problem {
  const message =
    "Two A files give this claimant different SSNs, and their headers do not show which is newer. " +
    "Check which SSN is right. If one file corrects the other, use only the corrected file.";
  return { file, line, field: "ssn", severity: "warning", code: "M15", message };
}
