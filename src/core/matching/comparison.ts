import { aLayout } from "../layouts";
import { closerOf, isOff, type Grade } from "../people/grade";
import {
  closeness,
  compareNames,
  namesAgree,
  type NameComparison,
} from "../people/name-comparison";
import { isWhole } from "../people/names";
import { gradeDates, type PersonGrades } from "../people/person";
import { gradeSsns, isFull } from "../people/ssn";
import { gradeNumber, NUMBER_FIELDS, numberKey } from "./claim-numbers";
import type { ARow, Claimant } from "./claimant";
import type { InjuredParty } from "./injured-party";
import { namesOfRow } from "./names";

export type ComparedField =
  | "ssn"
  | "lastName"
  | "firstName"
  | "suffix"
  | "birthDate"
  | "lossDate"
  | "claimNumber"
  | "policyNumber";

const POLICY_NUMBER = [aLayout.field("policyNumber")];

/**
 * A report beside one claimant, field by field. The rules, rivals, near matches, the order of
 * candidates and the check M15 all judge by it. Where the claimant's rows disagree, the closest
 * counts. Texts are compared only when asked for, as the numbers rule most claimants out.
 */
export class Comparison implements PersonGrades, Record<ComparedField, Grade> {
  /** A records have none. */
  readonly medicareId = "unknown";
  readonly rows: readonly [ARow, ...ARow[]];
  readonly ssn: Grade = "unknown";
  /** Both sides have all nine digits, and `ssn` is about those. */
  readonly hasFullSsns: boolean = false;
  readonly birthDate: Grade = "unknown";
  /** Against the closer of the report's two dates of incident. */
  readonly lossDate: Grade = "unknown";
  private cachedName: NameComparison | undefined;
  private cachedSpelling: boolean | undefined;
  private cachedClaimNumber: Grade | undefined;
  private cachedPolicyNumber: Grade | undefined;

  constructor(
    readonly party: InjuredParty,
    readonly claimant: Claimant,
    /** The fund's claim list gives this claimant the report's claim number. */
    readonly hasFundsNumber = false,
  ) {
    const rows = (this.rows = claimant.rows);
    let fullSsn: Grade = "unknown";
    for (const row of rows) {
      const ssn = gradeSsns(party.ssn, row.ssn);
      if (isFull(party.ssn) && isFull(row.ssn)) fullSsn = closerOf(fullSsn, ssn);
      this.ssn = closerOf(this.ssn, ssn);
      this.birthDate = closerOf(this.birthDate, gradeDates(party.birthDate, row.birthDate));
      this.lossDate = closerOf(this.lossDate, gradeDates(party.cmsDate, row.lossDate));
      this.lossDate = closerOf(this.lossDate, gradeDates(party.industryDate, row.lossDate));
    }
    this.hasFullSsns = fullSsn !== "unknown";
    if (this.hasFullSsns) this.ssn = fullSsn;
  }

  get hasSameSsn(): boolean {
    return this.hasFullSsns && this.ssn === "agrees";
  }

  /**
   * Some row spells the name exactly as the report does, which is quicker to test than parsing
   * names.
   */
  get isSpelledAlike(): boolean {
    return (this.cachedSpelling ??= this.rows.some((row) => this.party.isSpelledAs(row)));
  }

  get name(): NameComparison {
    if (this.cachedName) return this.cachedName;
    let closest: NameComparison | undefined;
    for (const row of this.rows) {
      for (const theirs of namesOfRow(row)) {
        const name = compareNames(this.party.name, theirs);
        if (!closest || closeness(name) > closeness(closest)) closest = name;
      }
    }
    return (this.cachedName = closest!);
  }

  get hasSameName(): boolean {
    return namesAgree(this.name);
  }

  /** Name and birth date are both the claimant's, exactly as the report has them. */
  get isExactPerson(): boolean {
    return this.birthDate === "agrees" && this.isSpelledAlike;
  }

  get isPolicyOff(): boolean {
    return !this.party.hasPolicyNumberOf(this.rows[0]) && isOff(this.policyNumber);
  }

  get lastName(): Grade {
    return this.name.lastName;
  }

  get firstName(): Grade {
    return this.name.firstName;
  }

  get suffix(): Grade {
    return this.name.suffix;
  }

  get claimNumber(): Grade {
    return this.hasFundsNumber ? "agrees" : this.claimNumberInARecords;
  }

  get claimNumberInARecords(): Grade {
    return (this.cachedClaimNumber ??= gradeNumber(
      this.party.claimNumber,
      this.party.claimKey,
      this.rows,
      NUMBER_FIELDS,
    ));
  }

  get policyNumber(): Grade {
    return (this.cachedPolicyNumber ??= gradeNumber(
      this.party.policyNumber,
      numberKey(this.party.policyNumber),
      this.rows,
      POLICY_NUMBER,
    ));
  }

  /** Whether one of the claimant's several rows speaks against the report in this field. */
  hasDissentingRow(field: "ssn" | "birthDate" | "name"): boolean {
    if (this.rows.length === 1) return false;
    return this.rows.some((row) => {
      if (field === "birthDate") return isOff(gradeDates(this.party.birthDate, row.birthDate));
      if (field === "ssn") {
        return (!this.hasFullSsns || isFull(row.ssn)) && isOff(gradeSsns(this.party.ssn, row.ssn));
      }
      const names = namesOfRow(row).filter(isWhole);
      return (
        names.length > 0 && !names.some((name) => namesAgree(compareNames(this.party.name, name)))
      );
    });
  }
}
