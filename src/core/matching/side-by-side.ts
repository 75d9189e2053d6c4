import { detailLayouts, valueOf } from "../layouts";
import type { Report } from "../records";
import { claimantDetails, type Claimant } from "./claimant";
import { Comparison } from "./comparison";
import type { Grade } from "./grade";
import { InjuredParty } from "./injured-party";
import type { NameComparison } from "./name-comparison";

/** One fact of a report beside a claimant's, as people read it. */
export interface ComparedFact {
  readonly label: string;
  readonly report: string;
  readonly claimant: string;
  readonly grade: Grade;
  /** To be masked until the user asks. */
  readonly sensitive: boolean;
}

const dashed = (dates: string): string => dates.replace(/(\d{4})(\d\d)(\d\d)/g, "$1-$2-$3");
const either = (...values: string[]): string => [...new Set(values)].filter(Boolean).join(" / ");

function fact(label: string, report: string, claimant: string, grade: Grade): ComparedFact {
  return { label, report, claimant, grade, sensitive: label === "SSN" };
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
    fact("Name", name, theirs.name, gradeOfName(comparison.name)),
    fact("SSN", ours("ssn"), theirs.ssn, comparison.ssn),
    fact("Birth date", dashed(ours("birthDate")), dashed(theirs.birthDate), comparison.birthDate),
    fact("Date of loss", dashed(dates), dashed(theirs.lossDate), comparison.lossDate),
    fact("Claim number", ours("claimNumber"), numbers, comparison.claimNumber),
    fact("Policy number", ours("policyNumber"), theirs.policyNumber, comparison.policyNumber),
  ];
}

export function compare(
  report: Report,
  claimant: Claimant,
): (ComparedFact & { verdict: "same" | "differs" | "unknown" })[] {
  const verdicts = {
    agrees: "same",
    slips: "differs",
    differs: "differs",
    unknown: "unknown",
  } as const;
  return sideBySide(report, new Comparison(new InjuredParty(report), claimant.rows)).map((one) => ({
    ...one,
    verdict: verdicts[one.grade],
  }));
}
