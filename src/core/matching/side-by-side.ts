import { detailLayouts, valueOf } from "../layouts";
import type { Grade } from "../people/grade";
import type { NameComparison } from "../people/name-comparison";
import type { Report } from "../records";
import { claimantDetails } from "./claimant";
import type { Comparison } from "./comparison";

const LABELS = {
  name: "Name",
  ssn: "SSN",
  birthDate: "Birth date",
  lossDate: "Date of loss",
  claimNumber: "Claim number",
  policyNumber: "Policy number",
};

/** One fact of a report beside a claimant's, as people read it. */
export interface ComparedFact {
  readonly field: keyof typeof LABELS;
  readonly label: string;
  readonly report: string;
  readonly claimant: string;
  readonly grade: Grade;
}

const dashed = (dates: string): string => dates.replace(/(\d{4})(\d\d)(\d\d)/g, "$1-$2-$3");
const either = (...values: string[]): string => [...new Set(values)].filter(Boolean).join(" / ");

function fact(
  field: ComparedFact["field"],
  report: string,
  claimant: string,
  grade: Grade,
): ComparedFact {
  return { field, label: LABELS[field], report, claimant, grade };
}

function gradeOfName({ lastName, firstName, suffix }: NameComparison): Grade {
  const parts = [lastName, firstName];
  if (suffix === "differs" || parts.includes("differs")) return "differs";
  if (parts.every((part) => part === lastName)) return lastName;
  return "slips";
}

export function sideBySide(report: Report, comparison: Comparison): ComparedFact[] {
  const { claimant } = comparison;
  const theirs = claimantDetails(claimant);
  const ours = (key: string): string =>
    valueOf(report.detail.text, detailLayouts[report.edition].field(key));
  const givenNames = `${ours("firstName")} ${ours("middleInitial")}`.trim();
  const name = [ours("lastName"), givenNames].filter(Boolean).join(", ");
  const dates = either(ours("cmsIncidentDate"), ours("industryIncidentDate"));
  const numbers = either(
    claimant.insolventClaimNumber,
    theirs.receiverClaimNumber,
    theirs.tpaClaimNumber,
    theirs.longClaimNumber,
  );
  return [
    fact("name", name, theirs.name, gradeOfName(comparison.name)),
    fact("ssn", ours("ssn"), theirs.ssn, comparison.ssn),
    fact("birthDate", dashed(ours("birthDate")), dashed(theirs.birthDate), comparison.birthDate),
    fact("lossDate", dashed(dates), dashed(theirs.lossDate), comparison.lossDate),
    fact("claimNumber", ours("claimNumber"), numbers, comparison.claimNumber),
    fact("policyNumber", ours("policyNumber"), theirs.policyNumber, comparison.policyNumber),
  ];
}
