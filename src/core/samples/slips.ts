import { isRealDate } from "../dates";
import { NICKNAMES } from "../people/nicknames";
import type { Random } from "./random";
import type { InventedClaimant, Texts } from "./scenario";

// A typist's errors. Each gives a value that is still well formed, and never the same value.

const swapped = (text: string, at: number): string =>
  text.slice(0, at) + text.charAt(at + 1) + text.charAt(at) + text.slice(at + 2);

const replaced = (text: string, at: number, by: string): string =>
  text.slice(0, at) + by + text.slice(at + 1);

function untilChanged(
  text: string,
  slip: () => string,
  isValid = (_: string): boolean => true,
): string {
  for (;;) {
    const slipped = slip();
    if (slipped !== text && isValid(slipped)) return slipped;
  }
}

export function mistypedName(name: string, random: Random): string {
  return untilChanged(name, () => {
    const at = random.below(name.length - 1);
    const letter = random.pick("AEIOUNRST");
    return random.pick([
      swapped(name, at),
      replaced(name, at, letter),
      replaced(name, at + 1, ""),
      replaced(name, at, letter + name.charAt(at)),
    ]);
  });
}

/** Within the last four digits. */
export function mistypedNumber(number: string, random: Random): string {
  return untilChanged(number, () => {
    const at = number.length - 4 + random.below(3);
    return random.pick([swapped(number, at), replaced(number, at + 1, String(random.below(10)))]);
  });
}

/** It moves the date by less than ten years, and never later than its decade. */
export function mistypedDate(date: string, random: Random): string {
  const slip = (): string =>
    random.pick([
      date.slice(0, 4) + date.slice(6) + date.slice(4, 6),
      replaced(date, 3, String(random.below(Number(date[3]) + 1))),
      mistypedNumber(date, random),
    ]);
  return untilChanged(date, slip, isRealDate);
}

type Slip = (entry: InventedClaimant, random: Random) => Texts;

/** Ways to mistype the person in a report. */
export const PERSON_SLIPS = {
  lastName: ({ person }, random) => ({ lastName: mistypedName(person.last, random) }),
  firstName: ({ person }, random) => ({ firstName: mistypedName(person.first, random) }),
  nickname: ({ person: { first } }, random) => ({
    firstName: random.pick(NICKNAMES.get(first) ?? [mistypedName(first, random)]),
  }),
  exchanged: ({ person }) => ({ lastName: person.first, firstName: person.last }),
  birthDate: ({ person }, random) => ({ birthDate: mistypedDate(person.birthDate, random) }),
  ssn: ({ person }, random) => ({ ssn: mistypedNumber(person.ssn, random) }),
} satisfies Record<string, Slip>;

export const CLAIM_SLIPS = {
  claimNumber: ({ claim }, random) => ({ claimNumber: mistypedNumber(claim.number, random) }),
  policyNumber: ({ claim }, random) => ({
    policyNumber: mistypedNumber(claim.policyNumber, random),
  }),
  lossDate: ({ claim }, random) => ({ cmsIncidentDate: mistypedDate(claim.lossDate, random) }),
} satisfies Record<string, Slip>;
