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

const STRANGER = { claimantName1: "VALE", claimantName2: "OTIS", claimantId: OTHER_SSN };
const OTHER_DAY = { lossDate: "20120203" };
const byRule = (rule: number) => `rule ${rule}: ${FIRST_KEY}`;

describe("rule 1", () => {
  const row = {
    ...NAME_ONLY,
    tpaClaimNumber: "0007788",
    longClaimNumber: "0417-000093312-BODILY-01",
  };

  test.each(["WC-1001", " wc 1001", "WC001001", "R-1001", "7788", "00-77.88", row.longClaimNumber])(
    "%j is one of the claim's numbers",
    (claimNumber) => expect(outcome([row], { claimNumber })).toBe(byRule(1)),
  );

  test.each(["WC-101", "WC-10010", "1001", "77880", ""])("%j is not", (claimNumber) => {
    expect(outcome([row], { claimNumber })).toBe("review");
  });

  test.each([
    ["00K-1", "K1"],
    ["TP.1", "0tp1"],
    ["0-0 K01", "0K1"],
  ])("%j is %j: zeros in front of a letter do not count", (tpaClaimNumber, claimNumber) => {
    expect(outcome([{ ...NAME_ONLY, tpaClaimNumber }], { claimNumber })).toBe(byRule(1));
  });

  test.each(["K0A", "KA0"])("the zero of %j counts", (claimNumber) => {
    expect(outcome([{ ...NAME_ONLY, tpaClaimNumber: "KA" }], { claimNumber })).toBe("review");
  });

  test.each(["UDSUNKNOWN", "unknown", "N/A", "0000", "--"])("%j is no claim number", (number) => {
    expect(outcome([{ tpaClaimNumber: number }, SECOND_CLAIM], { claimNumber: number })).toBe(
      "review",
    );
  });

  test("the claim number outweighs the date of loss", () => {
    expect(outcome([OTHER_DAY, SECOND_CLAIM])).toBe(byRule(1));
  });

  test("a sister company's claimant under the same number is passed over", () => {
    expect(outcome([{}, { ...STRANGER, naic: "54321" }])).toBe(byRule(1));
  });

  test("twins are told apart by their first names", () => {
    const twin = { ...NO_SSN, ...SECOND_CLAIMANT, claimantName2: "OPAL" };
    expect(outcome([NO_SSN, twin])).toBe(byRule(1));
    expect(outcome([twin])).toBe("review");
  });

  test("a suffix tells father from son only where it rules one of them out", () => {
    const junior = { ...NAME_ONLY, claimantName1: "THORNBURY JR" };
    const father = { ...NAME_ONLY, ...SECOND_CLAIMANT };
    const senior = { ...father, claimantName1: "THORNBURY SR" };
    expect(outcome([junior, senior], { lastName: "THORNBURY JR" })).toBe(byRule(1));
    expect(outcome([junior, senior])).toBe("review");
    expect(outcome([junior, father], { lastName: "THORNBURY JR" })).toBe("review");
    expect(outcome([junior, father])).toBe("review");
  });
});

describe("rules 2 and 3", () => {
  test("the SSN with either date of incident places a report", () => {
    expect(outcome([{}, { ...SECOND_CLAIM, ...OTHER_DAY }], NO_NUMBER)).toBe(byRule(2));
    const dates = { cmsIncidentDate: "20100101", industryIncidentDate: "20140612" };
    expect(outcome([{}], { ...NO_NUMBER, ...dates })).toBe(byRule(2));
    expect(outcome([OTHER_DAY], NO_NUMBER)).toBe("review");
  });

  test("two dates of incident that find two claims go to review", () => {
    const report = { ...NO_NUMBER, industryIncidentDate: OTHER_DAY.lossDate };
    expect(outcome([{}, { ...SECOND_CLAIM, ...OTHER_DAY }], report)).toBe("review");
  });

  test("name, birth date and date of loss are all needed, and no conflict", () => {
    expect(outcome([NO_SSN], NO_NUMBER)).toBe(byRule(3));
    expect(outcome([NAME_ONLY], NO_NUMBER)).toBe("review");
    expect(outcome([{ ...NO_SSN, ...OTHER_DAY }], NO_NUMBER)).toBe("review");
    expect(outcome([{}], { ...NO_NUMBER, ssn: OTHER_SSN })).toBe("review");
    expect(outcome([{}], { ...NO_NUMBER, ssn: "12468" })).toBe("review");
  });

  test("they tell apart two of one name on one claim", () => {
    const relative = { ...NAME_ONLY, ...SECOND_CLAIMANT };
    expect(outcome([{}, relative])).toBe(byRule(2));
    expect(outcome([NO_SSN, relative])).toBe(byRule(3));
  });

  test("they tell apart one person's claims whose numbers are alike", () => {
    const alike = { insolventClaimNumber: "WC-01001" };
    expect(outcome([{}, { ...alike, ...OTHER_DAY }])).toBe(byRule(2));
    expect(outcome([{}, alike])).toBe("review");
  });

  test("a family under one SSN is told apart by first name and birth date", () => {
    const child = { ...SECOND_CLAIMANT, claimantName2: "OPAL", claimantBirthDate: "19750101" };
    expect(outcome([{}, child])).toBe(byRule(1));
    expect(outcome([{}, { ...SECOND_CLAIMANT, claimantBirthDate: "" }])).toBe("review");
  });

  test("a number that happens to be a stranger's, on another day, does not stop them", () => {
    const strangers = { ...SECOND_CLAIM, ...STRANGER, ...OTHER_DAY };
    expect(outcome([{}, strangers], { claimNumber: "GL-2002" })).toBe(byRule(2));
  });
});

describe("a later rule never goes against earlier evidence", () => {
  test("it does not leave the claim that the number names", () => {
    const tied = [{ ...NAME_ONLY }, { ...NAME_ONLY, ...SECOND_CLAIMANT }];
    expect(outcome([...tied, SECOND_CLAIM])).toBe("review");
  });

  test("a name does not lead away from a stranger's claim that number and date both name", () => {
    expect(outcome([STRANGER, SECOND_CLAIM], { ssn: "" })).toBe("review");
  });

  test.each([
    ["no SSN", NO_SSN],
    ["no birth date", { claimantBirthDate: "" }],
    ["neither", NAME_ONLY],
    ["another surname", { claimantName1: "VALE" }],
  ])("a second claim that day with %s is still a second claim", (_, row) => {
    for (const ssn of ["512447093", ""]) {
      expect(outcome([{}, { ...SECOND_CLAIM, ...row }], { ...NO_NUMBER, ssn })).toBe("review");
    }
  });

  test("a husband's SSN on his wife's report does not put it in his file", () => {
    const wife = { ...NO_SSN, ...SECOND_CLAIMANT };
    expect(outcome([{ claimantName2: "OTIS" }, wife])).toBe("review");
  });

  test.each([SECOND_CLAIMANT, SECOND_CLAIM])(
    "a father's SSN on the report of a son with %j does not put it in his file",
    (place) => {
      const father = { claimantBirthDate: "19200101" };
      expect(outcome([father, { ...NO_SSN, ...place }], NO_NUMBER)).toBe("review");
    },
  );

  test("a claimant whose rows disagree is not ruled out in favor of another", () => {
    const doubtful = [NO_SSN, { ...NO_SSN, claimantName2: "OPAL" }];
    expect(outcome([...doubtful, { ...NAME_ONLY, ...SECOND_CLAIMANT }])).toBe("review");
  });
});

describe("review", () => {
  const review = (...args: Parameters<typeof matchOf>) => {
    const matchResult = matchOf(...args);
    if (matchResult.matched) throw new Error("The report was matched.");
    return { reason: matchResult.reason, keys: matchResult.candidates.map(({ key }) => key) };
  };

  test.each([
    [[NAME_ONLY, { ...NAME_ONLY, ...SECOND_CLAIMANT }], {}, /More than one claimant/],
    [[{}, SECOND_CLAIM], NO_NUMBER, /more than one claim with this date/],
    [[STRANGER], {}, /none of its claimants/],
    [[{ claimantId: OTHER_SSN }], {}, /different SSN/],
    [[{ claimantId: OTHER_SSN }], NO_NUMBER, /different SSN/],
    [[{}, STRANGER], {}, /rows .* disagree/],
    [[NAME_ONLY], NO_NUMBER, /no SSN or birth date confirms/],
    [[OTHER_DAY], NO_NUMBER, /none matches closely/],
    [[], {}, /No claimant/],
  ])("the reason says what is in the way (%#)", (rows, texts, reason) => {
    expect(review(rows, texts).reason).toMatch(reason);
  });

  test("the closest candidate comes first, and those with nothing in common are left out", () => {
    const claim = (insolventClaimNumber: string) => ({ insolventClaimNumber, ...OTHER_DAY });
    const rows = [
      { ...claim("A"), ...STRANGER },
      { ...claim("B"), claimantId: OTHER_SSN },
      { ...claim("C"), ...NO_SSN },
      claim("D"),
    ];
    expect(review(rows, NO_NUMBER).keys).toEqual(["D", "C", "B"].map((c) => `12345|${c}|00001`));
  });

  test("a misspelled name is offered for its birth date and date of loss", () => {
    expect(review([{ ...NO_SSN, claimantName1: "THORNBERY" }], NO_NUMBER).keys).toEqual([
      FIRST_KEY,
    ]);
  });

  test("of hundreds alike, the same ten are offered in any order of the rows", () => {
    const rows = Array.from({ length: 300 }, (_, i) => ({
      ...NAME_ONLY,
      claimantNumber: `${i + 1}`,
    }));
    expect(review(rows).keys).toHaveLength(10);
    expect(review(rows.toReversed())).toEqual(review(rows));
  });
});

test("the evidence names what agreed", () => {
  const evidence = (row: object, texts = {}) => matchOf([{ ...row }], texts);
  expect(evidence({})).toMatchObject({ evidence: "Claim number and SSN" });
  expect(evidence(NO_SSN)).toMatchObject({ evidence: "Claim number, name and birth date" });
  expect(evidence(NAME_ONLY)).toMatchObject({ evidence: "Claim number and name" });
  expect(evidence({}, NO_NUMBER)).toMatchObject({ evidence: "SSN and date of loss" });
});
