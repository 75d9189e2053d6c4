import type { FundClaim } from "../records";
import { NOBODY, NumberBuckets, type Group } from "./buckets";
import { NUMBER_FIELDS } from "./claim-numbers";
import type { Claimant } from "./claimant";
import type { ClaimantId, ClaimantTable } from "./claimant-table";
import { Crowds, LOSS } from "./crowds";
import { createFundList, type FundList } from "./fund-list";
import type { InjuredParty } from "./injured-party";
import { NO_ROW } from "./row-store";

/** The claimants that a report's claim number names. */
export interface Named {
  readonly inARecords: Group;
  readonly inFundList: Group;
}

/** All claimants, with the indexes that the rules look them up in. */
export class Estate {
  readonly everyone: Group;
  readonly crowds: Crowds;
  readonly fundList: FundList | undefined;
  private readonly byNumber: NumberBuckets;

  constructor(
    readonly table: ClaimantTable,
    fundClaims: readonly FundClaim[] | undefined,
  ) {
    this.everyone = table.ids.slice();
    this.crowds = new Crowds(table);
    this.byNumber = new NumberBuckets(table.rows.count * NUMBER_FIELDS.length);
    for (const claimant of this.everyone) this.index(claimant);
    this.fundList = fundClaims && createFundList(fundClaims, table, this.byNumber);
  }

  namedBy({ claimKey }: InjuredParty): Named {
    return {
      inARecords: this.byNumber.get(claimKey),
      inFundList: this.fundList?.claimantsOf(claimKey) ?? NOBODY,
    };
  }

  /** Of a very large group, only a few. */
  membersOf(groups: readonly Group[]): Claimant[] {
    return groups.flatMap((group) => this.crowds.first(group)).map((id) => this.table.at(id));
  }

  /** The claimants of each of the report's dates of incident. */
  onDatesOf(party: InjuredParty): Group[] {
    return this.crowds.sharing(this.everyone, LOSS, party);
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
