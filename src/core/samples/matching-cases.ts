import {
  lastFive,
  NAME_ONLY,
  NO_BIRTH_DATE,
  NO_SSN,
  PLACEHOLDER_SSNS,
  unknownNumber,
} from "./departures";
import {
  COMPANIES,
  daysAfter,
  digits,
  type Scenario,
  type InventedClaimant,
  type Texts,
} from "./scenario";
import { SPELLED_SURNAMES } from "./vocabulary";

export interface Case {
  /** How often it comes, against the other cases. */
  readonly weight: number;
  build(scenario: Scenario): void;
}

export const often = (weight: number, build: Case["build"]): Case => ({ weight, build });

const SCENARIOS_PER_MASS_CLAIM = 90_000;

function single(scenario: Scenario, texts?: Texts): InventedClaimant {
  return scenario.enter(scenario.claim(), scenario.person(), texts);
}

/** Two claimants of one name on one claim, each with the given A row. */
export function fatherAndSon(
  scenario: Scenario,
  fathers: Texts,
  sons: Texts,
): [InventedClaimant, InventedClaimant] {
  const claim = scenario.claim({ plan: "L" });
  const father = scenario.person({ gender: "1", initial: "" });
  const { first, gender, initial } = father;
  const son = scenario.person({
    first,
    gender,
    initial,
    birthDate: daysAfter(father.birthDate, 8400),
  });
  return [scenario.enter(claim, father, fathers), scenario.enter(claim, son, sons)];
}

/** Situations in which every report has one right claimant, and the files show which. */
export const MATCHING_CASES = {
  plain: often(400, (scenario) => scenario.report(single(scenario))),
  noReport: often(30, (scenario) => void single(scenario)),
  nameOnly: often(30, (scenario) => scenario.report(single(scenario, NAME_ONLY))),
  noSsnInReport: often(30, (scenario) => scenario.report(single(scenario), { ssn: "" })),
  lastFiveOfSsn: often(20, (scenario) => {
    const entry = single(scenario, NO_BIRTH_DATE);
    scenario.report(entry, lastFive(entry.person));
  }),
  placeholderSsn: often(10, (scenario) => {
    scenario.report(single(scenario, { claimantId: scenario.random.pick(PLACEHOLDER_SSNS) }));
  }),
  employerId: often(5, (scenario) => {
    scenario.report(single(scenario, { claimantIdIndicator: "F", claimantId: "007654321" }));
  }),
  unknownBirthDate: often(5, (scenario) => {
    scenario.report(single(scenario, { ...NO_SSN, claimantBirthDate: "19010101" }));
  }),

  receiverNumber: often(20, (scenario) => {
    const entry = single(scenario, NAME_ONLY);
    scenario.report(entry, { claimNumber: entry.claim.receiverNumber });
  }),
  tpaNumber: often(30, (scenario) => {
    const claimNumber = `ADJ ${310_000 + scenario.index}`;
    scenario.report(scenario.enter(scenario.claim({ tpaNumber: claimNumber }), scenario.person()), {
      claimNumber,
    });
  }),
  longNumber: often(10, (scenario) => {
    const longNumber = `0417-${digits(scenario.index, 9)}-BODILY-01`;
    const entry = scenario.enter(scenario.claim({ longNumber }), scenario.person(), NAME_ONLY);
    scenario.report(entry, { claimNumber: longNumber });
  }),
  respelledNumber: often(20, (scenario) => {
    const entry = single(scenario, NAME_ONLY);
    scenario.report(entry, { claimNumber: entry.claim.number.toLowerCase().replace("-", " 00") });
  }),
  droppedZeros: often(10, (scenario) => {
    const listedAs = String(10_000 + scenario.index);
    const claim = scenario.claim({ number: `00${listedAs}`, listedAs });
    scenario.report(scenario.enter(claim, scenario.person(), NAME_ONLY), { claimNumber: listedAs });
  }),
  numbersAlike: often(5, (scenario) => {
    for (const number of [`A1-${scenario.index}`, `A-1${scenario.index}`]) {
      scenario.report(scenario.enter(scenario.claim({ number }), scenario.person(), NAME_ONLY));
    }
  }),

  nameInOneField: often(20, (scenario) => {
    const person = scenario.person();
    const { last, first, initial } = person;
    const given = `${first} ${initial}`.trim();
    const claimantName1 = scenario.random.pick([`${last}, ${given}`, `${given} ${last}`]);
    const texts = { ...NAME_ONLY, claimantName1, claimantName2: "" };
    scenario.report(scenario.enter(scenario.claim(), person, texts));
  }),
  accentsAndPunctuation: often(10, (scenario) => {
    const [claimantName1, last] = scenario.random.pick(SPELLED_SURNAMES);
    scenario.report(
      scenario.enter(scenario.claim(), scenario.person({ last }), { ...NO_SSN, claimantName1 }),
    );
  }),
  suffix: often(10, (scenario) => {
    const person = scenario.person({ gender: "1" });
    const texts = { ...NAME_ONLY, claimantName1: `${person.last}, JR.` };
    scenario.report(scenario.enter(scenario.claim(), person, texts));
  }),
  cutName: often(3, (scenario) => {
    const last = `${scenario.otherSurname()}-FEATHERSTONE-MONTGOMERY`;
    const texts = { ...NO_SSN, claimantName1: last.slice(0, 30) };
    scenario.report(scenario.enter(scenario.claim(), scenario.person({ last }), texts));
  }),
  changedSurname: often(15, (scenario) => {
    const entry = single(scenario);
    const lastName = `${scenario.otherSurname()}-${entry.person.last}`;
    scenario.report(entry, {
      lastName,
      ...(scenario.random.percent(50) && unknownNumber(entry.claim)),
    });
  }),

  ssnAndDate: often(40, (scenario) => {
    const entry = single(scenario);
    scenario.report(entry, unknownNumber(entry.claim));
  }),
  industryDate: often(10, (scenario) => {
    const entry = single(scenario);
    scenario.report(entry, {
      ...unknownNumber(entry.claim),
      cmsIncidentDate: scenario.day(0),
      industryIncidentDate: entry.claim.lossDate,
    });
  }),
  nameBirthAndDate: often(25, (scenario) => {
    const entry = single(scenario, NO_SSN);
    scenario.report(entry, unknownNumber(entry.claim));
  }),

  severalClaimants: often(25, (scenario) => {
    const claim = scenario.claim({ plan: "L" });
    for (let left = 2 + scenario.random.below(3); left > 0; left--) {
      scenario.report(
        scenario.enter(claim, scenario.person(), scenario.random.pick([{}, NAME_ONLY])),
      );
    }
  }),
  twins: often(8, (scenario) => {
    const claim = scenario.claim({ plan: "L" });
    const one = scenario.person();
    const other = scenario.person({ birthDate: one.birthDate, gender: one.gender });
    const row = scenario.random.pick([{}, NO_SSN]);
    const texts = scenario.random.pick([{}, unknownNumber(claim)]);
    for (const twin of [one, other]) scenario.report(scenario.enter(claim, twin, row), texts);
  }),
  fatherAndSonToldApart: often(10, (scenario) => {
    const row = scenario.random.pick([NO_SSN, NO_BIRTH_DATE]);
    for (const entry of fatherAndSon(scenario, row, scenario.random.pick([row, NAME_ONLY]))) {
      scenario.report(entry, row === NO_SSN ? lastFive(entry.person) : {});
    }
  }),
  seniorAndJunior: often(3, (scenario) => {
    const { last } = scenario.person();
    const [senior, junior] = [`${last} SR`, `${last} JR`];
    const [father, son] = fatherAndSon(
      scenario,
      { ...NAME_ONLY, claimantName1: senior },
      { ...NAME_ONLY, claimantName1: junior },
    );
    scenario.report(father, { lastName: senior });
    scenario.report(son, { lastName: junior });
  }),
  claimsOnDifferentDays: often(15, (scenario) => {
    const person = scenario.person();
    const row = scenario.random.pick([{}, NO_SSN]);
    for (const lossDate of [scenario.day(0), scenario.day(2)]) {
      const entry = scenario.enter(scenario.claim({ lossDate }), person, row);
      scenario.report(entry, scenario.random.pick([{}, unknownNumber(entry.claim)]));
    }
  }),
  claimsOnOneDay: often(5, (scenario) => {
    const person = scenario.person();
    for (const plan of ["E", "L"] as const)
      scenario.report(scenario.enter(scenario.claim({ plan }), person));
  }),
  sisterCompany: often(10, (scenario) => {
    const entry = single(scenario, scenario.random.pick([{}, NAME_ONLY]));
    const { number, plan } = entry.claim;
    const claim = scenario.claim({ naic: COMPANIES[1], number, plan, lossDate: scenario.day(2) });
    scenario.report(entry);
    scenario.report(scenario.enter(claim, scenario.person({ last: scenario.otherSurname() })));
  }),

  commonSurname: often(40, (scenario) => {
    const entry = scenario.enter(scenario.claim(), scenario.person({ last: "SMITH" }));
    scenario.report(entry, scenario.random.pick<Texts>([unknownNumber(entry.claim), { ssn: "" }]));
  }),
  massClaim: often(40, (scenario) => {
    const nth = Math.floor(scenario.index / SCENARIOS_PER_MASS_CLAIM);
    const claim = scenario.sharedClaim(nth, { plan: "L", number: `MASS-${nth + 1}` });
    const claimantNumber = digits((scenario.index % SCENARIOS_PER_MASS_CLAIM) + 1, 5);
    const row = scenario.random.pick([{}, NO_SSN]);
    scenario.report(scenario.enter(claim, scenario.person(), row, { claimantNumber }));
  }),
} satisfies Record<string, Case>;

/** Can be told with the fund's claim list, and not without it. */
export const FUND_NUMBER_CASE = often(20, (scenario) => {
  const entry = single(scenario, NAME_ONLY);
  scenario.report(entry, { claimNumber: entry.claim.fundNumber });
});
