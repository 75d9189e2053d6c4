import {
  lastFive,
  NAME_ONLY,
  NO_BIRTH_DATE,
  NO_SSN,
  PLACEHOLDER_SSNS,
  unknownNumber,
} from "./departures";
import { COMPANIES, type Texts } from "./scenario";
import { fatherAndSon, often, type Case } from "./matching-cases";

/** Situations in which any claimant for the report would be a guess. */
export const REVIEW_CASES = {
  fatherAndSon: often(5, (scenario) => {
    scenario.reportForReview(scenario.random.pick(fatherAndSon(scenario, NAME_ONLY, NAME_ONLY)));
  }),
  suffixOnlyInARecords: often(2, (scenario) => {
    const junior = { ...NAME_ONLY, claimantName1: `${scenario.person().last} JR` };
    scenario.reportForReview(scenario.random.pick(fatherAndSon(scenario, NAME_ONLY, junior)));
  }),
  juniorAgainstSenior: often(2, (scenario) => {
    const [claim, person] = [scenario.claim(), scenario.person({ gender: "1" })];
    scenario.enter(claim, person, { ...NAME_ONLY, claimantName1: `${person.last} SR` });
    scenario.reportForReview({ claim, person }, { lastName: `${person.last} JR` });
  }),
  stranger: often(5, (scenario) => {
    const claim = scenario.claim();
    scenario.enter(claim, scenario.person(), scenario.random.pick([{}, NAME_ONLY]));
    scenario.reportForReview({ claim, person: scenario.person({ last: scenario.otherSurname() }) });
  }),
  missingTwin: often(2, (scenario) => {
    const [claim, twin] = [scenario.claim(), scenario.person()];
    scenario.enter(claim, twin, NO_SSN);
    scenario.reportForReview({ claim, person: scenario.person({ birthDate: twin.birthDate }) });
  }),
  namesake: often(5, (scenario) => {
    const claim = scenario.claim();
    const { first, initial, gender, birthDate } = scenario.enter(claim, scenario.person()).person;
    const person = scenario.person({ first, initial, gender, birthDate });
    const number = scenario.random.pick([{}, unknownNumber(claim)]);
    scenario.reportForReview(
      { claim, person },
      { ...number, ...(scenario.random.percent(30) && lastFive(person)) },
    );
  }),
  twoClaimsOnOneDay: often(5, (scenario) => {
    const person = scenario.person();
    const entry = scenario.enter(scenario.claim({ plan: "E" }), person);
    scenario.enter(scenario.claim({ plan: "L" }), person);
    scenario.reportForReview(entry, unknownNumber(entry.claim));
  }),
  twoClaimsOneLessKnown: often(4, (scenario) => {
    const person = scenario.person();
    scenario.enter(scenario.claim({ plan: "E" }), person);
    const formerName = { claimantName1: `${person.last}-${scenario.otherSurname()}` };
    const row = scenario.random.pick([NO_SSN, NO_BIRTH_DATE, NAME_ONLY, formerName]);
    const entry = scenario.enter(scenario.claim({ plan: "L" }), person, row);
    scenario.reportForReview(entry, {
      ...unknownNumber(entry.claim),
      ...(scenario.random.percent(50) && { ssn: "" }),
    });
  }),
  samePersonInSisterCompany: often(1, (scenario) => {
    const entry = scenario.enter(scenario.claim(), scenario.person());
    const { number, plan } = entry.claim;
    scenario.enter(scenario.claim({ naic: COMPANIES[1], number, plan }), entry.person);
    scenario.reportForReview(entry);
  }),
  placeholderOnlyLink: often(5, (scenario) => {
    const [claim, ssn] = [scenario.claim(), scenario.random.pick(PLACEHOLDER_SSNS)];
    scenario.enter(claim, scenario.person({ ssn }));
    const person = scenario.person({ ssn, last: scenario.otherSurname() });
    scenario.reportForReview({ claim, person }, scenario.random.pick([{}, unknownNumber(claim)]));
  }),
  employerIdOnlyLink: often(1, (scenario) => {
    const [claim, person] = [scenario.claim(), scenario.person()];
    const firm = { claimantName1: claim.insured, claimantName2: "", claimantIdIndicator: "F" };
    scenario.enter(claim, person, { ...NO_BIRTH_DATE, ...firm });
    scenario.reportForReview({ claim, person });
  }),
  unknownClaimant: often(1, (scenario) => {
    const row = { ...NO_SSN, claimantName1: "UDSUNKNOWN", claimantName2: "" };
    scenario.reportForReview(
      scenario.enter(scenario.claim(), scenario.person(), {
        ...row,
        claimantBirthDate: "19010101",
      }),
    );
  }),
  rowsOfTwoPeople: often(1, (scenario) => {
    const { first, ssn } = scenario.person();
    const rows: Texts[] = [{}, { claimantName2: first, claimantId: ssn }];
    scenario.reportForReview(
      scenario.enter(scenario.claim({ plan: "E" }), scenario.person(), {}, { rows }),
    );
  }),
  nameAndDateOnly: often(3, (scenario) => {
    const entry = scenario.enter(scenario.claim(), scenario.person(), NAME_ONLY);
    scenario.reportForReview(entry, unknownNumber(entry.claim));
  }),
  notInARecords: often(5, (scenario) =>
    scenario.reportForReview({ claim: scenario.claim(), person: scenario.person() }),
  ),
} satisfies Record<string, Case>;
