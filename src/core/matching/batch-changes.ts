import { detailLayouts, valueOf } from "../layouts";
import type { Location, Report } from "../records";
import { datesOf, nameParts, textsOf, valuesOf, type ARow, type Claimant } from "./claimant";
import type { ComparedField, Comparison } from "./comparison";
import { isOff } from "../people/grade";
import { closeness, compareNames } from "../people/name-comparison";
import { showSsn } from "../people/ssn";
import { namesOfRow } from "./names";
import { isSomeoneElse } from "../people/policies";

/** A field that the newest A batch changed. Its location is the claimant's in that batch. */
export interface BatchChange extends Location {
  /** The key of the report's field. */
  readonly field: string;
  /** For use within a sentence: "date of loss". */
  readonly label: string;
  /** What the report has, and what the newest batch has, as unpadded field texts. */
  readonly old: string;
  readonly new: string;
}

interface Tracked {
  readonly compared: ComparedField;
  readonly field: string;
  readonly label: string;
  values(claimant: Claimant, comparison: Comparison): string[];
}

/** A name in one field without a comma is read in the way that comes closest to the report's. */
function nameIn(row: ARow, { party }: Comparison): { last: string; first: string } {
  const parts = nameParts(row);
  const names = namesOfRow(row);
  if (parts.first || names.length === 1) return parts;
  const [best] = names.sort(
    (a, b) => closeness(compareNames(party.name, b)) - closeness(compareNames(party.name, a)),
  );
  return { last: best?.surname ?? "", first: best?.given[0] ?? "" };
}

const TRACKED: readonly Tracked[] = [
  {
    compared: "lastName",
    field: "lastName",
    label: "last name",
    values: (claimant, comparison) => valuesOf(claimant, (row) => nameIn(row, comparison).last),
  },
  {
    compared: "firstName",
    field: "firstName",
    label: "first name",
    values: (claimant, comparison) => valuesOf(claimant, (row) => nameIn(row, comparison).first),
  },
  {
    compared: "ssn",
    field: "ssn",
    label: "SSN",
    values: (claimant) => valuesOf(claimant, ({ ssn }) => showSsn(ssn)),
  },
  {
    compared: "birthDate",
    field: "birthDate",
    label: "birth date",
    values: (claimant) => datesOf(claimant, "birthDate"),
  },
  {
    compared: "lossDate",
    field: "cmsIncidentDate",
    label: "date of loss",
    values: (claimant) => datesOf(claimant, "lossDate"),
  },
  {
    compared: "policyNumber",
    field: "policyNumber",
    label: "policy number",
    values: (claimant) => textsOf(claimant, "policyNumber"),
  },
];

/** The fields in which the newest version differs both from an earlier one and from the report. */
export function batchChangesOf(
  { edition, detail }: Report,
  newest: Comparison,
  earlier: readonly Comparison[],
): BatchChange[] {
  // Taking over the values of someone else would turn the report into that person's.
  if (isSomeoneElse(newest)) return [];
  const reported = (key: string): string => valueOf(detail.text, detailLayouts[edition].field(key));
  const { file, line } = newest.claimant;
  return TRACKED.flatMap((tracked) => {
    const { compared, label, values } = tracked;
    const isSuffixOff = compared === "lastName" && isOff(newest.suffix);
    if (!isOff(newest[compared]) && !isSuffixOff && reported(tracked.field) !== "") return [];
    if (newest[compared] === "agrees" && !isSuffixOff) return [];
    const before = earlier.map((version) => values(version.claimant, version));
    const value = values(newest.claimant, newest).find((one) =>
      before.some((then) => !then.includes(one)),
    );
    if (value === undefined) return [];
    // The date of loss may be in either of the report's dates of incident.
    const isIndustryDate =
      compared === "lossDate" &&
      !before.flat().includes(reported("cmsIncidentDate")) &&
      before.flat().includes(reported("industryIncidentDate"));
    const field = isIndustryDate ? "industryIncidentDate" : tracked.field;
    if (reported(field).toUpperCase() === value.toUpperCase()) return [];
    return [{ field, label, old: reported(field), new: value, file, line }];
  });
}
