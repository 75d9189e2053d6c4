import { knownText } from "../known";
import { aLayout } from "../layouts";
import type { FundClaim } from "../records";
import { areSplitAlike, numberKey } from "./claim-numbers";
import { areOnOneClaim, type Claimant } from "./claimant";
import { Buckets, type ClaimantGroup } from "./claimant-table";
import { fundNumberWording } from "./wording";

export type FundNumber = { number: string } | { missing: string };

/** The fund's claim list, with each row matched to the claims of the A files. */
export interface FundList {
  /** The claimants to whom the list gives this number of the fund's. */
  claimantsOf(fundNumber: string): ClaimantGroup;
  numberFor(claimant: Claimant, reportedNumber: string): FundNumber;
}

/** What the list says of one claimant. */
interface ListedNumbers {
  readonly row: FundClaim;
  /** Some row with this number fits no other claim. */
  isSure: boolean;
  /** A row with another number. */
  rival: FundClaim | undefined;
}

const LONG_NUMBER = aLayout.field("longClaimNumber");
const FEW = 8;

const spelling = (claimNumber: string): string => claimNumber.trim().toUpperCase();

export function createFundList(rows: readonly FundClaim[], byNumber: Buckets<string>): FundList {
  const fitter = new Fitter(rows, byNumber);
  const listings = new Map<string, ListedNumbers>();
  const byFundNumber = new Buckets<string>();

  for (const row of rows) {
    const fitting = fitter.claimantsFitting(row);
    const isSure = areOneClaim(fitting);
    const fundNumber = numberKey(row.fundClaimNumber);
    for (const claimant of fitting) {
      const listing = listings.get(claimant.key);
      if (listing && spelling(listing.row.fundClaimNumber) === spelling(row.fundClaimNumber)) {
        listing.isSure ||= isSure;
        continue;
      }
      if (listing) listing.rival ??= row;
      else listings.set(claimant.key, { row, isSure, rival: undefined });
      if (fundNumber) byFundNumber.add(fundNumber, claimant);
    }
  }
  return {
    claimantsOf: (fundNumber) => byFundNumber.get(fundNumber),
    numberFor: ({ key }, reported) => numberOf(listings.get(key), reported),
  };
}

function numberOf(listing: ListedNumbers | undefined, reported: string): FundNumber {
  if (!listing) return { missing: fundNumberWording.notListed };
  const { row, isSure, rival } = listing;
  if (rival) return { missing: fundNumberWording.twoNumbers(row, rival) };
  const number = row.fundClaimNumber.trim();
  // A report that carries the number itself says which of the claims the row means.
  const isMeant = isSure || (reported !== "" && reported === numberKey(number));
  return isMeant ? { number } : { missing: fundNumberWording.twoClaims(row) };
}

function areOneClaim(claimants: ClaimantGroup): boolean {
  return claimants.every((claimant) => areOnOneClaim(claimants[0]!, claimant));
}

/** The numbers that the insolvent company itself gave the claim. */
function ownNumbersOf({ insolventClaimNumber, rows }: Claimant): string[] {
  return [insolventClaimNumber, ...rows.map(({ text }) => knownText(text, LONG_NUMBER))];
}

/** Finds the claimants that a row of the list can mean. */
class Fitter {
  private readonly seen = new Set<string>();
  private readonly numbered = new Map<ClaimantGroup, Buckets<string>>();
  private listed: Set<string> | undefined;

  constructor(
    private readonly rows: readonly FundClaim[],
    private readonly byNumber: Buckets<string>,
  ) {}

  claimantsFitting(row: FundClaim): ClaimantGroup {
    const key = numberKey(row.insolventClaimNumber);
    const group = this.narrowed(this.byNumber.get(key), row);
    const isRowsNumber = (number: string): boolean =>
      numberKey(number) === key && areSplitAlike(number, row.insolventClaimNumber);
    const alike = group.filter(
      (claimant) =>
        (!row.naic || row.naic === claimant.naic) &&
        (!row.claimantNumber || row.claimantNumber === claimant.claimantNumber) &&
        (isRowsNumber(claimant.insolventClaimNumber) || ownNumbersOf(claimant).some(isRowsNumber)),
    );
    return areOneClaim(alike) ? alike : this.bestSpelled(alike, spelling(row.insolventClaimNumber));
  }

  /** One claim may have thousands of claimants and a row for each. Reading all for each is slow. */
  private narrowed(group: ClaimantGroup, row: FundClaim): ClaimantGroup {
    if (group.length <= FEW) return group;
    if (!row.claimantNumber) {
      const said = [row.naic, row.insolventClaimNumber, row.fundClaimNumber].join("\n");
      const isRepeat = this.seen.has(said);
      this.seen.add(said);
      return isRepeat ? [] : group;
    }
    let numbered = this.numbered.get(group);
    if (!numbered) {
      this.numbered.set(group, (numbered = new Buckets()));
      for (const claimant of group) numbered.add(claimant.claimantNumber, claimant);
    }
    return numbered.get(row.claimantNumber);
  }

  /**
   * Prefers the claims whose number is spelled as in the row. A spreadsheet turns 0012345 into 12345, so the
   * row 12345 still fits the claim 0012345, unless that has a row of its own.
   */
  private bestSpelled(alike: ClaimantGroup, written: string): ClaimantGroup {
    const isSpelledSo = (claimant: Claimant): boolean =>
      ownNumbersOf(claimant).some((number) => spelling(number) === written);
    if (!alike.some(isSpelledSo)) return alike;
    const mayHaveLostZeros = (claimant: Claimant): boolean =>
      /^[1-9]\d*$/.test(written) &&
      ownNumbersOf(claimant).some(
        (number) => /^0\d+$/.test(number) && !this.isListed(claimant.naic, number),
      );
    return alike.filter((fit) => isSpelledSo(fit) || mayHaveLostZeros(fit));
  }

  private isListed(naic: string, number: string): boolean {
    this.listed ??= new Set(
      this.rows.map((row) => `${row.naic}|${spelling(row.insolventClaimNumber)}`),
    );
    return this.listed.has(`${naic}|${number}`) || this.listed.has(`|${number}`);
  }
}
