import { firstNames, type Name } from "../people/names";
import { endingOf, isFull } from "../people/ssn";
import { inKeyOrder, type ARow, type Claimant } from "./claimant";
import { Buckets, type ClaimantGroup } from "./claimant-table";
import type { InjuredParty } from "./injured-party";
import { keysOfName, namesOfRow } from "./names";

type TraitValue = number | string;

/** Something by which people differ. The one value `UNKNOWN` stands for not knowing it. */
export interface Trait {
  ofRow(row: ARow): readonly TraitValue[];
  ofParty(party: InjuredParty): readonly TraitValue[];
}

const UNKNOWN = 0;
const FEW = 8;
/** Dividing a group by name means parsing every name in it, which pays only for a larger group. */
const FEW_NAMES = 32;

/** More claimants than this who cannot be told apart are not looked at one by one. */
const MOST_ALIKE = 64;

export const SSN = traitOf(({ ssn }) => [isFull(ssn) ? ssn : UNKNOWN]);

/** For a trait that is read in the same way from an A row and from an injured party. */
function traitOf(read: (one: ARow | InjuredParty) => TraitValue[]): Trait {
  return { ofRow: read, ofParty: read };
}

function nameTrait(keysOf: (name: Name) => string[]): Trait {
  const keysOrUnknown = (name: Name): TraitValue[] => {
    const keys = keysOf(name);
    return keys.length > 0 ? keys : [UNKNOWN];
  };
  return {
    ofRow: (row) => namesOfRow(row).flatMap(keysOrUnknown),
    ofParty: ({ name }) => keysOf(name),
  };
}

export const NAME = nameTrait(keysOfName);
const LAST_NAME = nameTrait(({ surname }) => (surname ? [surname] : []));
const FIRST_NAME = nameTrait(({ given }) => firstNames(given));

export const BIRTH = traitOf(({ birthDate }) => [birthDate]);
export const LAST_FIVE = traitOf(({ ssn }) => [endingOf(ssn)]);

export const LOSS: Trait = {
  ofRow: ({ lossDate }) => [lossDate],
  ofParty: ({ cmsDate, industryDate }) =>
    cmsDate === industryDate ? [cmsDate] : [cmsDate, industryDate],
};

/** The cheapest first: names are read only in groups that the numbers leave large. */
const NARROWING = [SSN, BIRTH, LAST_FIVE, NAME];

/** Whoever resembles a party has at least one of these exactly. */
const RESEMBLANCES = [BIRTH, LAST_NAME, FIRST_NAME, LAST_FIVE];

/**
 * Finds people in groups of any size, such as the claimants of one claim or one day, without
 * reading the whole group for each report. A large group is divided when it is first asked about.
 */
export class CandidateFilter {
  private readonly divisions = new Map<Trait, Map<ClaimantGroup, Buckets<TraitValue>>>();
  private readonly sets = new Map<ClaimantGroup, Set<Claimant>>();
  private readonly firsts = new Map<ClaimantGroup, ClaimantGroup>();

  /** Adds every member who may be the party, and perhaps others. False where they are too many. */
  collect(group: ClaimantGroup, party: InjuredParty, found: Claimant[], step = 0): boolean {
    const trait = NARROWING[step];
    if (group.length <= (trait === NAME ? FEW_NAMES : FEW) || !trait) {
      for (const claimant of this.first(group)) if (!found.includes(claimant)) found.push(claimant);
      return group.length <= MOST_ALIKE;
    }
    const values = trait.ofParty(party);
    if (values[0] === UNKNOWN) return this.collect(group, party, found, step + 1);

    // An equal SSN settles it, whatever else differs.
    const next = trait === SSN ? NARROWING.length : step + 1;
    let isWhole = this.collect(this.having(group, trait, UNKNOWN), party, found, step + 1);
    for (const value of values) {
      isWhole = this.collect(this.having(group, trait, value), party, found, next) && isWhole;
    }
    return isWhole;
  }

  /**
   * Adds every member of a small group. Of a large one, adds those who have the party's birth date,
   * last name, first name or last five digits; and where these are many, those with two of them.
   * False where even those are too many.
   */
  collectSimilar(
    group: ClaimantGroup,
    party: InjuredParty,
    found: Set<Claimant>,
    traits: readonly Trait[] = RESEMBLANCES,
  ): boolean {
    const add = (members: ClaimantGroup): boolean => {
      for (const claimant of this.first(members)) found.add(claimant);
      return members.length <= MOST_ALIKE;
    };
    if (group.length <= MOST_ALIKE) return add(group);
    const groups = traits.flatMap((trait) =>
      this.sharing(group, trait, party).flatMap((members) =>
        members.length <= MOST_ALIKE
          ? [members]
          : RESEMBLANCES.flatMap((next) =>
              next === trait ? [] : this.sharing(members, next, party),
            ),
      ),
    );
    return groups.map(add).every(Boolean);
  }

  /** For each of the party's known values, the members who have it. */
  sharing(group: ClaimantGroup, trait: Trait, party: InjuredParty): ClaimantGroup[] {
    const groups: ClaimantGroup[] = [];
    for (const value of trait.ofParty(party)) {
      if (value !== UNKNOWN) groups.push(this.having(group, trait, value));
    }
    return groups;
  }

  having(group: ClaimantGroup, trait: Trait, value: TraitValue): ClaimantGroup {
    if (group.length > MOST_ALIKE) return this.divide(group, trait).get(value);
    return group.filter(({ rows }) => rows.some((row) => trait.ofRow(row).includes(value)));
  }

  includes(group: ClaimantGroup, claimant: Claimant): boolean {
    if (group.length <= MOST_ALIKE) return group.includes(claimant);
    const members = this.sets.get(group) ?? new Set(group);
    this.sets.set(group, members);
    return members.has(claimant);
  }

  /**
   * The whole group, or a few members of a very large one, which do not depend on the order of the
   * A records.
   */
  first(group: ClaimantGroup): ClaimantGroup {
    if (group.length <= MOST_ALIKE) return group;
    const first = this.firsts.get(group) ?? [...group].sort(inKeyOrder).slice(0, FEW + 2);
    this.firsts.set(group, first);
    return first;
  }

  private divide(group: ClaimantGroup, trait: Trait): Buckets<TraitValue> {
    let byGroup = this.divisions.get(trait);
    if (!byGroup) this.divisions.set(trait, (byGroup = new Map()));
    let division = byGroup.get(group);
    if (division) return division;
    byGroup.set(group, (division = new Buckets()));
    for (const claimant of group) {
      for (const row of claimant.rows) {
        for (const value of trait.ofRow(row)) division.add(value, claimant);
      }
    }
    return division;
  }
}
