import { unpadded } from "../known";
import { closerOf, type Grade } from "../people/grade";
import { gradeDates } from "../people/person";
import { isFull, type Ssn } from "../people/ssn";
import type { FundClaim } from "../records";
import { CandidateFilter, LOSS, type Trait } from "./candidate-filter";
import { NUMBER_FIELDS, numberKey } from "./claim-numbers";
import type { Claimant } from "./claimant";
import { NOBODY, Buckets, type ClaimantTable, type ClaimantGroup } from "./claimant-table";
import { Comparison } from "./comparison";
import { createFundList, type FundList } from "./fund-list";
import type { InjuredParty } from "./injured-party";
import { likeness } from "./same-person";

/**
 * Claimants compared with a report. `isWhole` is false where so many fit that not all were
 * compared.
 */
export interface ComparedClaimants {
  readonly comparisons: readonly Comparison[];
  readonly isWhole: boolean;
}

/** Finds claimants by what a report says. `everyone` is all of them, or some earlier versions. */
export class ClaimantLookup {
  readonly filter = new CandidateFilter();
  readonly fundList: FundList | undefined;
  private readonly byNumber = new Buckets<string>();

  constructor(
    readonly table: ClaimantTable,
    readonly everyone: ClaimantGroup,
    fundClaims: readonly FundClaim[] | undefined,
  ) {
    for (const claimant of everyone) this.index(claimant);
    this.fundList = fundClaims && createFundList(fundClaims, this.byNumber);
  }

  /** The claimants that the report's claim number names: in the A records, and in the fund's list. */
  namedBy({ claimKey }: InjuredParty): readonly [ClaimantGroup, ClaimantGroup] {
    return [this.byNumber.get(claimKey), this.fundList?.claimantsOf(claimKey) ?? NOBODY];
  }

  /** Everyone on the claimant's claim, and on any other that has its number. */
  onClaimOf(claimant: Claimant): ClaimantGroup {
    return this.byNumber.get(numberKey(claimant.insolventClaimNumber));
  }

  /** The claimants of each of the report's dates of incident. */
  onDatesOf(party: InjuredParty): ClaimantGroup[] {
    return this.filter.sharing(this.everyone, LOSS, party);
  }

  /** Always among the newest versions. */
  withSsn(ssn: Ssn): ClaimantGroup {
    return isFull(ssn) ? this.table.bySsn.get(ssn) : NOBODY;
  }

  compare(party: InjuredParty, claimant: Claimant): Comparison {
    const listed = this.fundList?.claimantsOf(party.claimKey);
    return new Comparison(party, claimant, listed && this.filter.includes(listed, claimant));
  }

  /**
   * Compares each member of the groups with the party. Of a very large group, only a few are
   * compared.
   */
  membersOf(groups: readonly ClaimantGroup[], party: InjuredParty): Comparison[] {
    return groups
      .flatMap((group) => this.filter.first(group))
      .map((claimant) => this.compare(party, claimant));
  }

  /** The members who may be the report's injured party, with nothing against it. */
  samePeople(
    groups: readonly ClaimantGroup[],
    party: InjuredParty,
    except?: Comparison,
  ): ComparedClaimants {
    const found: Claimant[] = [];
    let isWhole = true;
    for (const group of groups) isWhole = this.filter.collect(group, party, found) && isWhole;
    const comparisons: Comparison[] = [];
    for (const claimant of found) {
      if (claimant === except?.claimant) continue;
      const comparison = this.compare(party, claimant);
      if (likeness(comparison) !== "no") comparisons.push(comparison);
    }
    return { comparisons, isWhole };
  }

  /** The members who may be the injured party but for some slips, and perhaps others. */
  similarPeople(
    groups: readonly ClaimantGroup[],
    party: InjuredParty,
    by?: readonly Trait[],
  ): { claimants: Claimant[]; isWhole: boolean } {
    const found = new Set<Claimant>();
    let isWhole = true;
    for (const group of groups)
      isWhole = this.filter.collectSimilar(group, party, found, by) && isWhole;
    return { claimants: [...found], isWhole };
  }

  /** False where the birth dates differ by more than a slip. Quicker than a whole comparison. */
  mayBeBornAs({ birthDate }: InjuredParty, claimant: Claimant): boolean {
    let grade: Grade = "unknown";
    for (const row of claimant.rows) {
      grade = closerOf(grade, gradeDates(birthDate, row.birthDate));
    }
    return grade !== "differs";
  }

  private index(claimant: Claimant): void {
    for (const { text } of claimant.rows) {
      for (const field of NUMBER_FIELDS) {
        const key = numberKey(unpadded(text, field));
        if (key) this.byNumber.add(key, claimant);
      }
    }
  }
}
