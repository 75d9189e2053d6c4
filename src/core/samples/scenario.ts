import { DAY_MS } from "../dates";
import type { Edition } from "../layouts";
import { isSpellingSlip } from "../people/slips";
import { around, Random } from "./random";
import {
  FUNDS,
  INJURIES,
  MEN,
  SURNAMES,
  TRADES,
  WOMEN,
  type Fund,
  type InventedInjury,
} from "./vocabulary";

export type Texts = Readonly<Record<string, string>>;

export interface InventedPerson {
  readonly serial: number;
  readonly last: string;
  readonly first: string;
  readonly initial: string;
  readonly gender: "1" | "2";
  readonly ssn: string;
  readonly birthDate: string;
}

export interface InventedClaim {
  readonly serial: number;
  readonly naic: string;
  readonly number: string;
  readonly receiverNumber: string;
  readonly tpaNumber: string;
  readonly longNumber: string;
  readonly fundNumber: string;
  /** How the fund's claim list spells `number`, where it differs. */
  readonly listedAs?: string;
  readonly policyNumber: string;
  readonly insured: string;
  readonly lossDate: string;
  readonly plan: "D" | "E" | "L";
  readonly fund: Fund;
  readonly injury: InventedInjury;
}

/** A claimant of the A files. `rows` says where each of its rows departs from the truth. */
export interface InventedClaimant {
  readonly claim: InventedClaim;
  readonly person: InventedPerson;
  readonly claimantNumber: string;
  readonly rows: readonly Texts[];
}

/** What matching must do with a report. "either" allows its own claimant or review. */
export type ExpectedMatch = "match" | "near" | "review" | "either";

/** A Section 111 report. `texts` says where it departs from the truth. */
export interface Filing {
  readonly serial: number;
  readonly claim: InventedClaim;
  readonly person: InventedPerson;
  readonly texts: Texts;
  /** The claimant that it belongs to; none where the A files lack the person. */
  readonly truth?: InventedClaimant;
  readonly expected: ExpectedMatch;
}

export const COMPANIES = ["99101", "99102"] as const;

const { floor } = Math;

const SERIALS_PER_SCENARIO = 8;
const FIRST_SHARED_SCENARIO = 5_000_000;
const DAYS_PER_PERIOD = 1200;
const newYear = (year: number): number => Date.UTC(year, 0, 1) / DAY_MS;
const FIRST_BIRTH = newYear(1934);
const FIRST_LOSS: Record<Edition, number> = { current: newYear(2013), "2010": newYear(2001) };

export const digits = (value: number, length: number): string => `${value}`.padStart(length, "0");

const dates = new Map<number, string>();

/** CCYYMMDD of a day counted from 1970. */
function dateOf(day: number): string {
  const known = dates.get(day);
  if (known) return known;
  const date = new Date(day * DAY_MS).toISOString().slice(0, 10).replaceAll("-", "");
  dates.set(day, date);
  return date;
}

export function daysAfter(date: string, days: number): string {
  const [year, month, day] = [+date.slice(0, 4), +date.slice(4, 6), +date.slice(6)];
  return dateOf(Date.UTC(year, month - 1, day) / DAY_MS + days);
}

/**
 * Each serial has its own. Areas from 900 are never issued as SSNs, nor groups under 50 as ITINs.
 * The last four digits are never all alike, so the last five are never a placeholder.
 */
function ssnOf(serial: number): string {
  const [areas, groups, endings] = [100, 49, 9990];
  const mixed = ((serial + 1) * 30_253_567) % (areas * groups * endings);
  const ending = mixed % endings;
  const rest = floor(mixed / endings);
  const lastFour = digits(ending + 1 + floor(ending / 1110), 4);
  return `${900 + (rest % areas)}${digits(1 + floor(rest / areas), 2)}${lastFour}`;
}

/**
 * One situation in an estate: its people, claims and reports. Scenarios must not change each other's
 * right answers, so each has its own numbers, and no two have the same surname on the same day.
 */
export class Scenario {
  readonly entries: InventedClaimant[] = [];
  readonly filings: Filing[] = [];
  readonly random: Random;
  private readonly surname: number;
  private readonly firstName: number;
  private readonly fund: Fund;
  private readonly firstNames: string[] = [];
  private people = 0;
  private claims = 0;

  constructor(
    private readonly seed: number,
    readonly index: number,
    private readonly edition: Edition,
  ) {
    this.random = new Random(seed, index);
    this.surname = (index * 419 + new Random(seed, -1).below(SURNAMES.length)) % SURNAMES.length;
    this.firstName = this.random.below(MEN.length);
    this.fund = this.random.pick(FUNDS);
  }

  /** The scenario's day in one of three periods, which are years apart. */
  day(period: 0 | 1 | 2): string {
    const round = floor(this.index / SURNAMES.length);
    const day = ((this.surname + round) * 463) % DAYS_PER_PERIOD;
    return dateOf(FIRST_LOSS[this.edition] + period * DAYS_PER_PERIOD + day);
  }

  /** Has the scenario's surname, and a first name that nobody else's in it resembles. */
  person(traits: Partial<InventedPerson> = {}): InventedPerson {
    const nth = this.people++;
    const serial = this.index * SERIALS_PER_SCENARIO + nth;
    const gender = traits.gender ?? this.random.pick(["1", "2"] as const);
    return {
      serial,
      last: around(SURNAMES, this.surname),
      first: this.firstNameFrom(gender === "1" ? MEN : WOMEN, this.firstName + nth * 7),
      initial: this.random.percent(40) ? this.random.pick("ABCDEGHJLMRTW") : "",
      gender,
      ssn: ssnOf(serial),
      birthDate: dateOf(FIRST_BIRTH + this.random.below(1000) * 8 + nth),
      ...traits,
    };
  }

  private firstNameFrom(names: readonly string[], index: number): string {
    const name = around(names, index);
    if (this.firstNames.some((other) => isSpellingSlip(name, other)))
      return this.firstNameFrom(names, index + 1);
    this.firstNames.push(name);
    return name;
  }

  otherSurname(): string {
    return around(SURNAMES, this.surname + 1 + this.random.below(SURNAMES.length - 1));
  }

  claim(traits: Partial<InventedClaim> = {}): InventedClaim {
    const serial = this.index * SERIALS_PER_SCENARIO + this.claims++;
    const plan = traits.plan ?? this.random.pick(["E", "E", "E", "L", "L", "D"] as const);
    const number = 204_117 + serial * 13;
    return {
      serial,
      naic: COMPANIES[0],
      number: `${{ D: "NF", E: "WC", L: "GL" }[plan]}-${number}`,
      receiverNumber: `R${digits(number, 8)}`,
      tpaNumber: this.random.percent(30) ? `TPA-${number}` : "",
      longNumber: "",
      fundNumber: `${this.fund.state}GA-${number}`,
      policyNumber: `P-${5_000_000 + serial * 37}`,
      insured: `${this.otherSurname()} ${this.random.pick(TRADES)}`,
      lossDate: this.day(1),
      plan,
      fund: this.fund,
      injury: plan === "D" ? around(INJURIES, 3) : this.random.pick(INJURIES),
      ...traits,
    };
  }

  /** The same claim in every scenario that asks for the nth. */
  sharedClaim(nth: number, traits: Partial<InventedClaim>): InventedClaim {
    return new Scenario(this.seed, FIRST_SHARED_SCENARIO + nth, this.edition).claim(traits);
  }

  /** Puts the person on the claim in the A files, with one or two coverages. */
  enter(
    claim: InventedClaim,
    person: InventedPerson,
    texts: Texts = {},
    traits: Partial<InventedClaimant> = {},
  ): InventedClaimant {
    const number = this.entries.filter((entry) => entry.claim === claim).length + 1;
    const rows = claim.plan === "E" && this.random.percent(50) ? [texts, texts] : [texts];
    const entry = { claim, person, claimantNumber: digits(number, 5), rows, ...traits };
    this.entries.push(entry);
    return entry;
  }

  /** A report that must be matched to this claimant. */
  report(truth: InventedClaimant, texts: Texts = {}): void {
    this.file({ claim: truth.claim, person: truth.person, texts, truth, expected: "match" });
  }

  /** A report that must be offered as a near match for this claimant. */
  reportNear(truth: InventedClaimant, texts: Texts): void {
    this.file({ claim: truth.claim, person: truth.person, texts, truth, expected: "near" });
  }

  /** A report that may go to review, but to no other claimant. */
  reportInDoubt(truth: InventedClaimant, texts: Texts): void {
    this.file({ claim: truth.claim, person: truth.person, texts, truth, expected: "either" });
  }

  /** A report that must go to review. */
  reportForReview(
    { claim, person }: Pick<InventedClaimant, "claim" | "person">,
    texts: Texts = {},
  ): void {
    const truth = this.entries.find((entry) => entry.claim === claim && entry.person === person);
    this.file({ claim, person, texts, truth, expected: "review" });
  }

  private file(filing: Omit<Filing, "serial">): void {
    this.filings.push({
      serial: this.index * SERIALS_PER_SCENARIO + this.filings.length,
      ...filing,
    });
  }
}
