import { compareNames } from "../../people/name-comparison";
import { nameOfReport } from "../../people/names";
import { isDateSlip } from "../../people/slips";
import type { ListRow } from "../list-rows";
import type { ReportDraft } from "./report-draft";

/**
 * Whether a row and its report are about different people: a mistyped claim number, or another
 * claimant of the claim. As in matching, that is `sure` where first name and birth date both
 * differ.
 */
export function isOtherPerson(report: ReportDraft, { values }: ListRow): "sure" | "likely" | false {
  const agrees = (key: string): boolean => !!values[key] && values[key] === report.get(key);
  if (agrees("ssn") || agrees("medicareId")) return false;
  const own = nameOfReport(report.get("lastName"), report.get("firstName"), "");
  const differs = (last: string, first: string): boolean =>
    compareNames(nameOfReport(last, first, ""), own).firstName === "differs";

  const { lastName = "", firstName, birthDate, fullName } = values;
  if (!firstName) {
    // The order of its words is not known, so any of them may be the first name.
    const words = fullName?.split(/[\s,]+/).filter(({ length }) => length > 1) ?? [];
    return words.length > 1 && words.every((word) => differs("", word)) && "likely";
  }
  if (!differs(lastName, firstName)) return false;
  const [given = 0, held = 0] = [birthDate ?? "", report.get("birthDate")].map((date) =>
    Number(date.replaceAll("-", "")),
  );
  return given && held && given !== held && !isDateSlip(given, held) ? "sure" : "likely";
}
