import { NAME_ONLY, NO_BIRTH_DATE, NO_SSN } from "./departures";
import { often, type Case } from "./matching-cases";
import {
  daysAfter,
  type InventedClaimant,
  type InventedPerson,
  type Scenario,
  type Texts,
} from "./scenario";
import { CLAIM_SLIPS, mistypedDate, mistypedName, PERSON_SLIPS } from "./slips";

const ROWS = [{}, {}, NO_SSN, NO_BIRTH_DATE, NAME_ONLY];
const SLIPS = [...Object.values(PERSON_SLIPS), ...Object.values(CLAIM_SLIPS)];

function nearBy(kind: keyof typeof PERSON_SLIPS, row: Texts): Case {
  return often(4, (scenario) => {
    const entry = scenario.enter(scenario.claim(), scenario.person(), row);
    scenario.reportNear(entry, PERSON_SLIPS[kind](entry, scenario.random));
  });
}

/** A father, and some of: his wife, a son of his name, and twins. */
function familyOf(scenario: Scenario): InventedPerson[] {
  const { random } = scenario;
  const father = scenario.person({ gender: "1", initial: "" });
  const born = (years: number): string =>
    daysAfter(father.birthDate, years * 365 + random.below(300));
  const family = [father];
  if (random.percent(60)) family.push(scenario.person({ gender: "2" }));
  if (random.percent(50)) {
    family.push(
      scenario.person({ gender: "1", initial: "", first: father.first, birthDate: born(22) }),
    );
  }
  if (family.length === 1 || random.percent(30)) {
    const birthDate = born(25);
    family.push(scenario.person({ birthDate }), scenario.person({ birthDate }));
  }
  return family;
}

function mistypedRow({ last, first, birthDate }: InventedPerson, { random }: Scenario): Texts {
  return random.pick<Texts>([
    { claimantName1: mistypedName(last, random) },
    { claimantName2: mistypedName(first, random) },
    { claimantBirthDate: mistypedDate(birthDate, random) },
  ]);
}

const hasBirthDate = ({ rows }: InventedClaimant): boolean => rows[0]?.claimantBirthDate !== "";

/**
 * A family in one accident, with gaps in its A rows. Each person may have one fault: a slip in the
 * report or the A row, or a relative's SSN. One may be missing from the A file. Left out are only
 * the reports that no evidence in the files could tell from a relative's own.
 */
function mixedFamily(scenario: Scenario): void {
  const { random } = scenario;
  const shared = random.percent(70) ? scenario.claim({ plan: "L" }) : undefined;
  const people = familyOf(scenario);
  const absent = random.percent(25) ? random.pick(people) : undefined;
  const mistyped = people.filter(() => random.percent(15));
  const entries = people
    .filter((person) => person !== absent)
    .map((person) => {
      const slip = mistyped.includes(person) && mistypedRow(person, scenario);
      return scenario.enter(shared ?? scenario.claim({ plan: "L" }), person, {
        ...slip,
        ...random.pick(ROWS),
      });
    });

  for (const entry of entries) {
    const holder = random.pick(entries);
    const namesake = entries.find(
      (other) => other !== entry && other.person.first === entry.person.first,
    );
    const isTold = !namesake || hasBirthDate(namesake) || hasBirthDate(entry);
    const faults: Texts[] = [
      {},
      random.pick(SLIPS)(entry, random),
      isTold ? { ssn: holder.person.ssn } : {},
    ];
    scenario.reportInDoubt(entry, mistyped.includes(entry.person) ? {} : random.pick(faults));
  }

  if (!absent) return;
  const namesake = entries.find(({ person }) => person.first === absent.first);
  if (namesake && !hasBirthDate(namesake)) return;
  const holder = random.pick(entries);
  const isTold =
    holder !== namesake && hasBirthDate(holder) && holder.person.birthDate !== absent.birthDate;
  const texts: Texts = isTold && random.percent(50) ? { ssn: holder.person.ssn } : {};
  scenario.reportForReview(
    { claim: shared ?? scenario.claim({ plan: "L" }), person: absent },
    texts,
  );
}

/** One person with two claims whose numbers differ by a slip, and the slip in the report. */
function numberOfOtherClaim(scenario: Scenario): void {
  const { random } = scenario;
  const person = scenario.person();
  const [claim, number] = [
    scenario.claim({ number: `TX-${scenario.index}-23` }),
    `TX-${scenario.index}-32`,
  ];
  const entry = scenario.enter(claim, person, random.pick(ROWS));
  const policyNumber = random.percent(50) && { policyNumber: claim.policyNumber };
  scenario.enter(
    scenario.claim({ number, lossDate: scenario.day(0), ...policyNumber }),
    person,
    random.pick(ROWS),
  );
  scenario.reportInDoubt(entry, { claimNumber: number });
}

/** Situations with typing errors and relatives' SSNs, in which the right claimant is known. */
export const MISTYPED_CASES = {
  nearLastName: nearBy("lastName", NO_SSN),
  nearFirstName: nearBy("firstName", NAME_ONLY),
  nearNickname: nearBy("nickname", NO_SSN),
  nearExchanged: nearBy("exchanged", NO_SSN),
  nearBirthDate: nearBy("birthDate", NO_SSN),
  nearSsn: nearBy("ssn", {}),
  anySlip: often(20, (scenario) => {
    const { random } = scenario;
    const entry = scenario.enter(scenario.claim(), scenario.person(), random.pick(ROWS));
    scenario.reportInDoubt(entry, random.pick(SLIPS)(entry, random));
  }),
  twinsNamedAlike: often(3, (scenario) => {
    const { random } = scenario;
    const [claim, one] = [
      scenario.claim({ plan: "L" }),
      scenario.person({ first: "MARIO", gender: "1" }),
    ];
    const other = scenario.person({ first: "MARIA", gender: "2", birthDate: one.birthDate });
    const entries = [one, other].map((twin) => scenario.enter(claim, twin, random.pick(ROWS)));
    for (const entry of entries)
      scenario.reportInDoubt(entry, random.pick<Texts>([{}, { firstName: "MARIE" }]));
  }),
  mixedFamily: often(40, mixedFamily),
  numberOfOtherClaim: often(4, numberOfOtherClaim),
} satisfies Record<string, Case>;
