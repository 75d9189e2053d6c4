import { compareNames } from "./name-comparison";
import type { Name } from "./names";
import { isFull, type Ssn } from "./ssn";
import { addTo } from "../groups";
import { comparePeople, gradeDates, type Person } from "./person";
import { cannotShareNumber } from "./policies";

/** Someone who is said to have a number. Names are read only where the birth dates differ. */
interface NumberHolder {
  readonly birthDate: number;
  names(): readonly Name[];
}

/** Holders are compared in pairs, so only this many different ones are kept for a number. */
const MOST_HOLDERS = 32;

/** In every way that their names can be read. */
function cannotBeOne(a: NumberHolder, b: NumberHolder): boolean {
  const birthDate = gradeDates(a.birthDate, b.birthDate);
  if (birthDate !== "differs") return false;
  return a
    .names()
    .every((ours) =>
      b.names().every((theirs) => cannotShareNumber({ ...compareNames(ours, theirs), birthDate })),
    );
}

/** Whether two of them differ by more than a slip both in name and in birth date. */
export function includesDifferentPeople(holders: readonly NumberHolder[]): boolean {
  const dated = holders.filter(({ birthDate }) => birthDate !== 0);
  if (dated.every(({ birthDate }) => birthDate === dated[0]?.birthDate)) return false;
  const byContent = new Map(
    dated.map((one) => [JSON.stringify([one.birthDate, one.names()]), one]),
  );
  const distinct = [...byContent.keys()]
    .sort()
    .slice(0, MOST_HOLDERS)
    .map((key) => byContent.get(key)!);
  return distinct.some((a, i) => distinct.slice(0, i).some((b) => cannotBeOne(a, b)));
}

/** The SSNs that are placeholders, because different people's reports share them. */
export function sharedSsnsAmong(people: Iterable<Person>): Set<Ssn> {
  const holders = new Map<Ssn, Person[]>();
  const shared = new Set<Ssn>();
  for (const person of people) {
    const { ssn, birthDate } = person;
    if (!isFull(ssn) || birthDate === 0 || shared.has(ssn)) continue;
    const others = holders.get(ssn) ?? [];
    if (others.some((other) => cannotShareNumber(comparePeople(person, other)))) shared.add(ssn);
    else if (others.length < MOST_HOLDERS) addTo(holders, ssn, person);
  }
  return shared;
}
