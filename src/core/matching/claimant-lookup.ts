import type { FundClaim } from "../records";
import { NOBODY, NumberBuckets, type Group } from "./buckets";
import { CandidateFilter, LOSS, type Trait } from "./candidate-filter";
import { NUMBER_FIELDS } from "./claim-numbers";
import type { ClaimantId, ClaimantTable } from "./claimant-table";
import { Comparison } from "./comparison";
import { createFundList, type FundList } from "./fund-list";
import { closerOf, type Grade } from "../people/grade";
import type { InjuredParty } from "./injured-party";
import { NO_ROW } from "./row-store";
import { likeness } from "./same-person";
import { isFull, type Ssn } from "../people/ssn";
import { gradeDates } from "../people/person";

const INSOLVENT_NUMBER = NUMBER_FIELDS.findIndex(({ key }) => key === "insolventClaimNumber");

/** Claimants beside a report. `isWhole` is false where so many fit that not all were compared. */
export interface Compared {
  readonly comparisons: readonly Comparison[];
  readonly isWhole: boolean;
}

/** Finds claimants by what a report says. `everyone` is all of them, or some earlier versions. */
export class ClaimantLookup {
  readonly filter: CandidateFilter;
  readonly fundList: FundList | undefined;
  private readonly byNumber: NumberBuckets;

  constructor(
    readonly table: ClaimantTable,
    readonly everyone: Group,
    fundClaims: readonly FundClaim[] | undefined,
  ) {
    this.filter = new CandidateFilter(table);
    this.byNumber = new NumberBuckets(table.rows.count * NUMBER_FIELDS.length);
    for (const claimant of everyone) this.index(claimant);
    this.fundList = fundClaims && createFundList(fundClaims, table, this.byNumber);
  }

  /** The claimants that the report's claim number names: in the A records, and in the fund's list. */
  namedBy({ claimKey }: InjuredParty): readonly [Group, Group] {
    return [this.byNumber.get(claimKey), this.fundList?.claimantsOf(claimKey) ?? NOBODY];
  }

  /** Everyone on the claimant's claim, and on any other that has its number. */
  onClaimOf(claimant: ClaimantId): Group {
    return this.byNumber.get(this.table.rows.numberKey(claimant, INSOLVENT_NUMBER));
  }

  /** The claimants of each of the report's dates of incident. */
  onDatesOf(party: InjuredParty): Group[] {
    return this.filter.sharing(this.everyone, LOSS, party);
  }

  /** Always among the newest versions. */
  withSsn(ssn: Ssn): Group {
    return isFull(ssn) ? this.table.settled.bySsn.get(ssn) : NOBODY;
  }

  compare(party: InjuredParty, id: ClaimantId): Comparison {
    const listed = this.fundList?.claimantsOf(party.claimKey);
    return new Comparison(party, this.table, id, listed && this.filter.includes(listed, id));
  }

  /** Of a very large group, only a few. */
  membersOf(groups: readonly Group[], party: InjuredParty): Comparison[] {
    return groups.flatMap((group) => this.filter.first(group)).map((id) => this.compare(party, id));
  }

  /** The members who may be the report's injured party, with nothing against it. */
  samePeople(groups: readonly Group[], party: InjuredParty, except?: Comparison): Compared {
    const found: ClaimantId[] = [];
    let isWhole = true;
    for (const group of groups) isWhole = this.filter.collect(group, party, found) && isWhole;
    const comparisons: Comparison[] = [];
    for (const id of found) {
      if (id === except?.id) continue;
      const comparison = this.compare(party, id);
      if (likeness(comparison) !== "no") comparisons.push(comparison);
    }
    return { comparisons, isWhole };
  }

  /** The members who may be the injured party but for some slips, and perhaps others. */
  similarPeople(
    groups: readonly Group[],
    party: InjuredParty,
    by?: readonly Trait[],
  ): { ids: ClaimantId[]; isWhole: boolean } {
    const found = new Set<ClaimantId>();
    let isWhole = true;
    for (const group of groups)
      isWhole = this.filter.collectSimilar(group, party, found, by) && isWhole;
    return { ids: [...found], isWhole };
  }

  /** False where the birth dates differ by more than a slip. Quicker than a whole comparison. */
  mayBeBornAs({ birthDate }: InjuredParty, claimant: ClaimantId): boolean {
    const { rows } = this.table;
    let grade: Grade = "unknown";
    for (let row = claimant; row !== NO_ROW; row = rows.after(row)) {
      grade = closerOf(grade, gradeDates(birthDate, rows.birthDate(row)));
    }
    return grade !== "differs";
  }

  private index(claimant: ClaimantId): void {
    const { rows } = this.table;
    for (let row = claimant; row !== NO_ROW; row = rows.after(row)) {
      for (let i = 0; i < NUMBER_FIELDS.length; i++) {
        this.byNumber.add(rows.numberKey(row, i), claimant);
      }
    }
  }
}
