import { createMatcher, describeClaimant } from "../../../src/core/matching";
import { prefix, type Texts } from "../../builders/records";
import {
  claimantOf,
  FIRST_KEY,
  indexOf,
  listOf,
  NAME_ONLY,
  NO_NUMBER,
  NO_SSN,
  OTHER_SSN,
  outcome,
  outcomeOrNear,
  matchOf,
  reportOf,
  SECOND_CLAIM,
  SECOND_CLAIMANT,
} from "./builders";
import { sharedSsnsAmong } from "../../../src/core/people/shared-numbers";
import { keyOf } from "../../../src/core/reports/key";

const MATCHED = `rule 1: ${FIRST_KEY}`;
const OTHER_BIRTH = "19711122";
const MOTHER = { claimantBirthDate: OTHER_BIRTH };
const HUSBAND = { claimantName2: "WENDELL", claimantBirthDate: OTHER_BIRTH };
const OWN_SSN = { claimantId: OTHER_SSN };
const LOOK_ALIKE_CLAIM = { insolventClaimNumber: "WC-1010", receiverClaimNumber: "" };

describe("a report goes to review with both claimants, and is no near match", () => {
  test.each<[string, Texts, Texts, Texts?]>([
    [
      "the SSN is the mother's, the birth date the daughter's",
      MOTHER,
      { ...SECOND_CLAIMANT, ...OWN_SSN },
    ],
    [
      "the same, with no birth date for the mother",
      { claimantBirthDate: "" },
      { ...SECOND_CLAIMANT, ...OWN_SSN },
    ],
    [
      "the same, with no birth date for the daughter",
      MOTHER,
      { ...SECOND_CLAIMANT, ...OWN_SSN, claimantBirthDate: "" },
    ],
    ["the same, with no SSN for the mother", NAME_ONLY, { ...SECOND_CLAIMANT, ...OWN_SSN }],
    ["the SSN is a twin's", { claimantName2: "OPAL" }, { ...SECOND_CLAIMANT, ...OWN_SSN }],
    [
      "the SSN is the father's, the suffix the son's",
      { claimantBirthDate: "" },
      { ...SECOND_CLAIMANT, ...OWN_SSN, claimantBirthDate: "", claimantName1: "THORNBURY JUNIOR" },
      { lastName: "THORNBURY JR" },
    ],
    [
      "the SSN is the husband's, and the number names her own claim",
      HUSBAND,
      { ...SECOND_CLAIM, ...OWN_SSN },
      { claimNumber: "GL-2002" },
    ],
    [
      "two digits of the other's SSN are swapped",
      NAME_ONLY,
      { ...SECOND_CLAIMANT, claimantId: "512447039" },
    ],
    [
      "day and month of the other's birth are swapped",
      NAME_ONLY,
      { ...SECOND_CLAIMANT, ...NO_SSN, claimantBirthDate: "19480307" },
      { birthDate: "19480703" },
    ],
    [
      "the other has a nickname, and the birth date",
      { ...NAME_ONLY, claimantName2: "MARGARET" },
      { ...SECOND_CLAIMANT, ...NO_SSN, claimantName2: "PEGGY" },
      { firstName: "MARGARET" },
    ],
    [
      "only names are known, and the other's is one keystroke away",
      NAME_ONLY,
      { ...SECOND_CLAIMANT, ...NAME_ONLY, claimantName2: "ODESA" },
    ],
    [
      "date of loss and policy fit her other claim",
      { lossDate: "20100101", policyNumber: "P-7" },
      SECOND_CLAIM,
    ],
    [
      "the other has her birth date and first name, under a married name",
      NAME_ONLY,
      { ...SECOND_CLAIMANT, ...NO_SSN, claimantName1: "VALE" },
    ],
    [
      "her twin's name is a slip away, and her own row has a married name",
      { ...NO_SSN, claimantName2: "ODESSO" },
      { ...SECOND_CLAIMANT, ...NO_SSN, claimantName1: "VALE" },
    ],
    [
      "her husband's name is a slip away, and her own row has a wrong birth date",
      { ...NAME_ONLY, claimantName2: "PAUL" },
      { ...SECOND_CLAIMANT, ...NO_SSN, ...MOTHER, claimantName2: "PAULA" },
      { firstName: "PAULA" },
    ],
    [
      "SSN and claim number are the mother's, and she has a claim of her own that day",
      MOTHER,
      { ...SECOND_CLAIM, ...OWN_SSN },
    ],
    [
      "her twin's name is a slip away, and she has a claim of her own that day",
      { ...NO_SSN, claimantName2: "ODESSO" },
      { ...SECOND_CLAIM, ...NAME_ONLY },
    ],
    [
      "the SSN is the husband's, and her own row has only her initial",
      { ...HUSBAND, claimantBirthDate: "" },
      { ...SECOND_CLAIMANT, ...NAME_ONLY, claimantName2: "O" },
    ],
    [
      "only names are known, and the other's has just the initial",
      NAME_ONLY,
      { ...SECOND_CLAIMANT, ...NAME_ONLY, claimantName2: "O" },
    ],
    [
      "only names are known, and the other's last name is two letters away",
      NAME_ONLY,
      { ...SECOND_CLAIMANT, ...NAME_ONLY, claimantName1: "THORNBERRY" },
    ],
    [
      "no SSN tells her from her twin, whose name is one keystroke away",
      {},
      { ...SECOND_CLAIMANT, ...OWN_SSN, claimantName2: "ODESSO" },
      { ssn: "" },
    ],
    [
      "no SSN tells her from her daughter, whose birth date is one digit away",
      NO_SSN,
      { ...SECOND_CLAIMANT, ...NO_SSN, claimantBirthDate: "19780317" },
    ],
    [
      "SSN and date of loss fit her other claim",
      { ...NAME_ONLY, lossDate: "20100101" },
      { ...SECOND_CLAIM, claimantBirthDate: "" },
    ],
    [
      "birth date and policy fit her other claim",
      { ...NAME_ONLY, policyNumber: "P-7" },
      { ...SECOND_CLAIM, ...NO_SSN },
    ],
    ["SSN and birth date fit her other claim", NAME_ONLY, SECOND_CLAIM],
    [
      "the date of loss fits her claim whose number is one slip away",
      { lossDate: "20100101" },
      LOOK_ALIKE_CLAIM,
    ],
    ["the numbered claim has her with a mistyped SSN", { claimantId: "512447039" }, SECOND_CLAIM],
  ])("%s", (_, found, rival, report = {}) => {
    expect(outcomeOrNear([found, rival], report)).toBe("review");
    const matchResult = matchOf([found, rival], report);
    expect(!matchResult.matched && matchResult.candidates).toHaveLength(2);
  });

  test("also among hundreds on one claim", () => {
    const others = Array.from({ length: 200 }, (_, i) => ({
      ...NAME_ONLY,
      claimantNumber: `${i + 3}`,
      claimantName2: `GUEST${i}`,
    }));
    expect(outcome([MOTHER, ...others])).toBe(MATCHED);
    expect(outcome([MOTHER, ...others, { ...SECOND_CLAIMANT, ...OWN_SSN }])).toBe("review");
  });

  test("also where the fund's number names her own claim", () => {
    const fundClaims = listOf({ insolventClaimNumber: "GL-2002", fundClaimNumber: "F-2" });
    const rows = [{}, { ...SECOND_CLAIM, claimantId: "512447039" }];
    expect(outcome(rows, { claimNumber: "F-2" }, { role: "fund", fundClaims })).toBe("review");
  });
});

describe("with no rival", () => {
  test("the SSN is not enough where first name and birth date both differ, or the suffix does", () => {
    expect(outcome([HUSBAND])).toBe("review");
    expect(outcome([{ ...HUSBAND, claimantBirthDate: "19480318" }])).toBe("review");
    expect(
      outcome([{ ...MOTHER, claimantName1: "THORNBURY SR" }], { lastName: "THORNBURY JR" }),
    ).toBe("review");
  });

  test.each<[Texts, Texts]>([
    [{ ...MOTHER, claimantName2: "PAUL" }, { firstName: "PAULA" }],
    [{ ...MOTHER, claimantName2: "ODESSA A" }, { middleInitial: "B" }],
    [MOTHER, { lastName: "THORNBURY JR" }],
    [{ ...MOTHER, claimantName1: "THORNBURY SR" }, {}],
    [{ claimantBirthDate: "", claimantName2: "OTIS" }, { firstName: "OTIS MRS" }],
  ])("the SSN of %j is not enough for a missing relative, %j", (row, report) => {
    expect(outcomeOrNear([row], report)).toBe("review");
  });

  test("another birth date alone is matched, with a warning", () => {
    expect(outcome([MOTHER])).toBe(MATCHED);
    expect(indexOf([MOTHER]).warnings(reportOf({}, prefix()))).toMatchObject([
      { code: "M15", field: "birthDate" },
    ]);
    expect(indexOf([{}]).warnings(reportOf({}, prefix()))).toEqual([]);
  });

  test("a stranger who shares only the first name is none", () => {
    const stranger = { ...SECOND_CLAIMANT, ...OWN_SSN, ...MOTHER, claimantName1: "VALE" };
    expect(outcome([{ claimantName2: "ODESA" }, stranger])).toBe(MATCHED);
  });
});

test.each([
  ["OTIS JUNIOR", "VALE SR", "review"],
  ["OTIS SENIOR", "VALE SR", MATCHED],
  ["OTIS MRS", "VALE", "review"],
  ["MRS. OTIS", "VALE", "review"],
])("the claimant VALE, %s and the report %s, OTIS: %s", (claimantName2, lastName, expected) => {
  const row = { ...NO_SSN, claimantName1: "VALE", claimantName2 };
  expect(outcomeOrNear([row], { lastName, firstName: "OTIS" })).toBe(expected);
});

test("Junior is also a first name", () => {
  expect(outcome([{ ...NAME_ONLY, claimantName2: "JUNIOR LEE" }], { firstName: "JUNIOR" })).toBe(
    MATCHED,
  );
});

describe("an SSN that different people share", () => {
  const stranger = { ...SECOND_CLAIM, ...HUSBAND, claimantName1: "VALE" };

  test("987654321 links nobody", () => {
    const row = { claimantId: "987654321", claimantBirthDate: "" };
    expect(outcome([row], { ...NO_NUMBER, ssn: "987654321" })).toBe("review");
  });

  test("in the A records neither links nor conflicts", () => {
    expect(outcome([{}, stranger], { lastName: "QUILL", firstName: "ADA", birthDate: "" })).toBe(
      "review",
    );
    expect(outcome([{}, stranger], { ssn: OTHER_SSN })).toBe(MATCHED);
  });

  test("is no placeholder where a name changed and a birth date slipped", () => {
    const married = { ...SECOND_CLAIM, claimantName1: "VALE", claimantBirthDate: "19480318" };
    expect(outcome([{}, married], { ssn: OTHER_SSN })).toBe("review");
  });

  test("in the reports does not link one of them to the other's claimant", () => {
    const [hers, his] = [reportOf(), reportOf({ firstName: "WENDELL", birthDate: OTHER_BIRTH })];
    const reports = jest.fn(() => [hers, his]);
    const matcher = createMatcher(indexOf([{ claimantBirthDate: "" }]), {
      role: "receiver",
      reports,
    });
    expect(matcher.match(hers).matched).toBe(true);
    expect(reports).not.toHaveBeenCalled();
    expect(matcher.match(his).matched).toBe(false);
  });

  test("in the reports does not keep one from the claimant with its name and birth date", () => {
    const hers = reportOf({ ssn: OTHER_SSN });
    const his = reportOf({ ssn: OTHER_SSN, firstName: "WENDELL", birthDate: OTHER_BIRTH });
    const isMatched = (row: Texts, ...reports) =>
      createMatcher(indexOf([row]), { role: "receiver", reports: () => reports }).match(hers)
        .matched;
    expect(isMatched({}, hers, his)).toBe(true);
    expect(isMatched({}, hers)).toBe(false);
    expect(isMatched({ claimantBirthDate: "" }, hers, his)).toBe(false);
  });

  test("is not one that twins or namesakes share", () => {
    const isSharedWith = (texts: Texts) =>
      sharedSsnsAmong([reportOf(), reportOf(texts)].map((report) => keyOf(report).person)).size > 0;
    expect(isSharedWith({ firstName: "WENDELL", birthDate: OTHER_BIRTH })).toBe(true);
    expect(isSharedWith({ firstName: "WENDELL" })).toBe(false);
    expect(isSharedWith({ birthDate: OTHER_BIRTH })).toBe(false);
  });
});

test("a sister is no near match of a claimant who has her brother's exact report", () => {
  const claimants = indexOf([{ claimantId: "", claimantName2: "MARIO" }]);
  const brother = reportOf({ firstName: "MARIO" });
  const sister = reportOf({ firstName: "MARIA", ssn: OTHER_SSN, medicareId: "7GH2AA1CD34" });
  const nearAmong = (reports) => {
    const result = createMatcher(claimants, { role: "receiver", reports: () => reports }).match(
      sister,
    );
    return !result.matched && result.near !== undefined;
  };
  expect([nearAmong([sister]), nearAmong([brother, sister])]).toEqual([true, false]);
});

test("a claim number that is the claimant's SSN is withheld", () => {
  expect(describeClaimant(claimantOf({ insolventClaimNumber: "W512-44-7093" }))).toContain(
    "claim W[withheld],",
  );
});
