import type { Texts } from "../../builders/records";
import {
  FIRST_KEY,
  NAME_ONLY,
  NO_NUMBER,
  NO_SSN,
  OTHER_SSN,
  outcome,
  matchOf,
  SECOND_CLAIM,
  SECOND_CLAIMANT,
} from "./builders";

const SSN = "512447093";
const SISTER = { naic: "54321" };
const OTHER_DAY = { lossDate: "20120203" };
const STRANGER = {
  claimantName1: "VALE",
  claimantName2: "OTIS",
  claimantId: OTHER_SSN,
  claimantBirthDate: "19710905",
};

/** What an A row can leave out. */
const ROWS: Record<string, Texts> = {
  whole: {},
  "no birth date": { claimantBirthDate: "" },
  "no SSN": NO_SSN,
  placeholders: { claimantId: "999999999", claimantBirthDate: "19010101" },
  "name only": NAME_ONLY,
};
const SSNS = [SSN, SSN.slice(4), "123456789", ""];

const keyOf = (...args: Parameters<typeof outcome>) => outcome(...args)?.replace(/^rule \d: /, "");

describe.each<[string, Texts]>([
  ["another claimant of the claim", { ...STRANGER, ...SECOND_CLAIMANT }],
  ["a twin", { ...SECOND_CLAIMANT, claimantName2: "OPAL", claimantId: OTHER_SSN }],
  ["the person's claim of another day", { ...SECOND_CLAIM, ...OTHER_DAY }],
  ["a sister company's stranger with that number and day", { ...STRANGER, ...SISTER }],
  ["a sister company's stranger with that number", { ...STRANGER, ...SISTER, ...OTHER_DAY }],
])("beside %s", (_, neighbor) => {
  test.each([
    ["with", {}],
    ["without", NO_NUMBER],
  ])("a report %s a claim number is matched wherever a rule has its facts", (given, number) => {
    const wrong = [];
    for (const [own, row] of Object.entries(ROWS)) {
      for (const [other, gaps] of Object.entries(ROWS)) {
        for (const ssn of SSNS) {
          const hasSsn = ssn === SSN && !("claimantId" in row);
          const hasRule = given === "with" || hasSsn || !("claimantBirthDate" in row);
          const key = keyOf([row, { ...neighbor, ...gaps }], { ...number, ssn });
          if (key !== (hasRule ? FIRST_KEY : "review")) wrong.push({ own, other, ssn, key });
        }
      }
    }
    expect(wrong).toEqual([]);
  });
});

describe("a changed surname", () => {
  const married = { lastName: "VALE" };

  test.each([{}, NO_NUMBER])("is matched by its SSN, with %j", (number) => {
    for (const row of [{}, { claimantBirthDate: "" }]) {
      const husband = { ...STRANGER, ...SECOND_CLAIMANT, ...NAME_ONLY };
      expect(keyOf([row, husband], { ...married, ...number })).toBe(FIRST_KEY);
    }
  });

  test("is matched beside an in-law of the new name, where her birth date confirms her", () => {
    const inLaw = { ...SECOND_CLAIMANT, ...NAME_ONLY, claimantName1: "VALE" };
    expect(keyOf([{}, inLaw], married)).toBe(FIRST_KEY);
    expect(keyOf([{}, { claimantName1: "VALE" }, inLaw], married)).toBe(FIRST_KEY);
    expect(keyOf([{ claimantBirthDate: "" }, inLaw], married)).toBe("review");
    expect(keyOf([{}, { ...inLaw, claimantBirthDate: "19480317" }], married)).toBe("review");
  });

  test.each(SSNS)("between the rows of one SSN is matched on a report with the SSN %j", (ssn) => {
    const rows = [{}, { claimantName1: "VALE" }];
    expect(keyOf(rows, { ...married, ssn })).toBe(FIRST_KEY);
    expect(keyOf(rows, { ...married, ...NO_NUMBER, ssn })).toBe(FIRST_KEY);
  });

  test("between rows is not assumed where one of them lacks the SSN", () => {
    expect(keyOf([{}, { ...NO_SSN, claimantName1: "VALE" }], { ssn: "" })).toBe("review");
  });
});

describe("a claim number and date that name a stranger", () => {
  const number = { claimNumber: "TP-9" };
  const stranger = { ...STRANGER, tpaClaimNumber: "TP-9" };

  test.each([{}, NO_SSN])("do not hold back %j where the stranger is a sister company's", (row) => {
    expect(keyOf([row, { ...stranger, ...SISTER }], number)).toBe(FIRST_KEY);
  });

  test.each([{}, NO_SSN])("do not hold back %j on that same claim", (row) => {
    expect(keyOf([row, { ...stranger, ...SECOND_CLAIMANT }], number)).toBe(FIRST_KEY);
  });

  test.each([{}, OTHER_DAY])("give way to the SSN, and the evidence says so (%j)", (day) => {
    expect(matchOf([{}, { ...stranger, ...SECOND_CLAIM, ...day }], number)).toMatchObject({
      rule: 2,
      claimant: { key: FIRST_KEY },
      evidence: expect.stringContaining("another claim's"),
    });
    expect(matchOf([{}, { ...stranger, ...SECOND_CLAIMANT, ...day }], number)).toMatchObject({
      evidence: "SSN and date of loss",
    });
  });

  test("hold back a person on another claim of that company who fits only by name", () => {
    expect(keyOf([NO_SSN, { ...stranger, ...SECOND_CLAIM }], number)).toBe("review");
  });
});

describe("a namesake's claim on the same day", () => {
  test("is not a second claim where the A records show another SSN", () => {
    for (const claimantId of [OTHER_SSN, OTHER_SSN.slice(4)]) {
      const namesake = { ...SECOND_CLAIM, claimantId, claimantBirthDate: "" };
      expect(outcome([{}, namesake], { ...NO_NUMBER, ssn: "" })).toBe(`rule 3: ${FIRST_KEY}`);
    }
  });

  test("is not a second claim where they show another birth date", () => {
    const namesake = { ...SECOND_CLAIM, ...NO_SSN, claimantBirthDate: "19710905" };
    expect(outcome([{}, namesake], { ...NO_NUMBER, birthDate: "" })).toBe(`rule 2: ${FIRST_KEY}`);
  });

  test("leaves the report in review where it fits the namesake as well", () => {
    const namesake = { ...SECOND_CLAIM, claimantId: OTHER_SSN };
    expect(outcome([{}, namesake], { ...NO_NUMBER, ssn: "" })).toBe("review");
  });
});

describe("of two with one name on the numbered claim", () => {
  const relative = { ...NAME_ONLY, ...SECOND_CLAIMANT };

  test.each(SSNS)("one is matched in spite of a second claim that day, with the SSN %j", (ssn) => {
    expect(keyOf([{}, relative, SECOND_CLAIM], { ssn })).toBe(FIRST_KEY);
  });

  test.each([{}, NO_SSN])("%j is matched though the other's rows disagree on a name", (row) => {
    expect(keyOf([row, relative, { ...relative, claimantName2: "OPAL" }])).toBe(FIRST_KEY);
  });

  test("neither is matched where a row of the other has the SSN too", () => {
    const rows = [SECOND_CLAIMANT, { ...SECOND_CLAIMANT, ...STRANGER }];
    expect(keyOf([{}, ...rows])).toBe("review");
  });
});
