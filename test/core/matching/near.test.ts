import fc from "fast-check";
import { isDateSlip, isOneKeystroke } from "../../../src/core/people/slips";
import { Random } from "../../../src/core/samples/random";
import { mistypedDate, mistypedName, mistypedNumber } from "../../../src/core/samples/slips";
import type { Texts } from "../../builders/records";
import {
  FIRST_KEY,
  NAME_ONLY,
  NO_NUMBER,
  NO_SSN,
  OTHER_SSN,
  outcomeOrNear,
  matchOf,
  SECOND_CLAIM,
  SECOND_CLAIMANT,
} from "./builders";

test.each<[string, Texts, Texts]>([
  ["lastName", NO_SSN, { lastName: "THRONBURY" }],
  ["lastName", NAME_ONLY, { lastName: "THORNBERRY" }],
  ["lastName", { ...NAME_ONLY, claimantName1: "ODESSA THORNBERY", claimantName2: "" }, {}],
  ["firstName", NO_SSN, { firstName: "ODESA" }],
  ["nickname", { ...NAME_ONLY, claimantName2: "ELIZABETH" }, { firstName: "BETTY" }],
  ["middleName", { ...NO_SSN, claimantName2: "ODESSA K" }, { middleInitial: "R" }],
  ["exchanged", NO_SSN, { lastName: "ODESSA", firstName: "THORNBURY" }],
  ["partOfName", { ...NO_SSN, claimantName2: "" }, {}],
  ["partOfName", { ...NO_SSN, claimantName2: "O" }, {}],
  ["birthDate", NO_SSN, { birthDate: "19480318" }],
  ["birthDate", NO_SSN, { birthDate: "19840317" }],
  ["birthDate", { ...NO_SSN, claimantBirthDate: "19481203" }, { birthDate: "19480312" }],
  ["ssn", {}, { ssn: "512447039" }],
  ["ssn", {}, { ssn: "47098" }],
  ["several", NO_SSN, { lastName: "THORNBERY", birthDate: "19480318" }],
  ["several", NO_SSN, { lastName: "ODESA", firstName: "THORNBURY" }],
])("%s: the claimant %j is near the report %j", (kind, row, report) => {
  expect(outcomeOrNear([row], report)).toBe(`near ${kind}: ${FIRST_KEY}`);
});

const SLIP = { lastName: "THORNBERY" };

test.each<[string, Texts[], Texts]>([
  ["another claim number", [NO_SSN], { ...SLIP, ...NO_NUMBER }],
  ["another date of loss", [NO_SSN], { ...SLIP, cmsIncidentDate: "20140613" }],
  ["another SSN", [{}], { ...SLIP, ssn: OTHER_SSN }],
  ["another suffix", [{ ...NO_SSN, claimantName1: "THORNBURY SR" }], { lastName: "THORNBERY JR" }],
  ["three wrong letters", [NO_SSN], { lastName: "THURNBIRE" }],
  [
    "a short name with nothing in common",
    [{ ...NO_SSN, claimantName2: "AL" }],
    { firstName: "ED" },
  ],
  ["two wrong digits", [NO_SSN], { birthDate: "19490318" }],
  ["no field that agrees exactly", [NAME_ONLY], { ...SLIP, firstName: "ODESA" }],
  ["only one field known", [{ ...NAME_ONLY, claimantName2: "" }], {}],
  [
    "a second near claimant",
    [NO_SSN, { ...NO_SSN, ...SECOND_CLAIMANT, claimantName2: "ODETTA" }],
    SLIP,
  ],
  ["rows of two people", [NO_SSN, { ...NO_SSN, claimantBirthDate: "19711122" }], SLIP],
  [
    "the person exactly on another claim that day",
    [NO_SSN, { ...NO_SSN, ...SECOND_CLAIM, claimantName1: "THORNBERY" }],
    SLIP,
  ],
  [
    "her own row under a married name, beside her twin's",
    [
      { ...NO_SSN, claimantName2: "ODESSO" },
      { ...NAME_ONLY, ...SECOND_CLAIMANT, claimantName1: "VALE" },
    ],
    {},
  ],
  [
    "only her initial in her own row, beside her twin's",
    [
      { ...NO_SSN, claimantName2: "ODESSO" },
      { ...NAME_ONLY, ...SECOND_CLAIMANT, claimantName2: "O" },
    ],
    {},
  ],
  [
    "her twin's SSN a digit away, and her own on a claim of another year",
    [
      { claimantName2: "ODESSO", claimantId: "512447094" },
      { ...SECOND_CLAIM, lossDate: "20100101" },
    ],
    {},
  ],
])("with %s a report is not near", (_, rows, report) => {
  expect(outcomeOrNear(rows, report)).toBe("review");
});

test("a mistyped SSN is near although her claim of another year has it right", () => {
  const rows = [{ claimantId: "512447094" }, { ...SECOND_CLAIM, lossDate: "20100101" }];
  expect(outcomeOrNear(rows)).toBe(`near ssn: ${FIRST_KEY}`);
});

test("a near claimant is found among hundreds on one claim, and is the first candidate", () => {
  const others = Array.from({ length: 200 }, (_, i) => ({
    ...NAME_ONLY,
    claimantNumber: `${i + 2}`,
    claimantName2: `GUEST${i}`,
  }));
  const matchResult = matchOf([...others, NO_SSN], { firstName: "ODESA" });
  if (matchResult.matched) throw new Error("The report was matched.");
  expect([matchResult.near?.claimant.key, matchResult.candidates[0].key]).toEqual([
    FIRST_KEY,
    FIRST_KEY,
  ]);
  expect(matchResult.reason).toContain("first name is spelled differently");
});

describe("one slip in any field of a report or of its claimant", () => {
  const FIELDS = [
    ["lastName", "claimantName1", mistypedName],
    ["firstName", "claimantName2", mistypedName],
    ["birthDate", "claimantBirthDate", mistypedDate],
    ["ssn", "claimantId", mistypedNumber],
    ["cmsIncidentDate", "lossDate", mistypedDate],
    ["claimNumber", "insolventClaimNumber", mistypedNumber],
    ["policyNumber", "policyNumber", mistypedNumber],
  ] as const;
  // Few values, each a slip from the next, so that a slip often hits someone else's.
  const people = [
    { firstName: "MARIO", birthDate: "19480307", ssn: "930110012" },
    { firstName: "MARIO", birthDate: "19780307", ssn: "930110021" },
    { firstName: "MARIA", birthDate: "19480703", ssn: "930110013" },
    { firstName: "MARIA", birthDate: "19480307", ssn: "930110015" },
    { firstName: "OPAL", birthDate: "19480307", ssn: "930110014" },
  ];
  const claims = [
    { claimNumber: "WC-1012", cmsIncidentDate: "20140612", policyNumber: "POL-1000" },
    { claimNumber: "WC-1021", cmsIncidentDate: "20141206", policyNumber: "POL-1000" },
    { claimNumber: "WC-1013", cmsIncidentDate: "20140612", policyNumber: "POL-1001" },
  ];
  const estates = fc.uniqueArray(
    fc.record({
      person: fc.nat(4),
      claim: fc.nat(2),
      gaps: fc.constantFrom({}, NO_SSN, NAME_ONLY, { claimantBirthDate: "" }),
    }),
    { minLength: 2, maxLength: 5, selector: ({ person, claim }) => `${person} ${claim}` },
  );
  const numberOf = (rows: Texts[], report: Texts, orNear: boolean) => {
    const matchResult = matchOf(rows, report);
    const claimant = matchResult.matched
      ? matchResult.claimant
      : orNear
        ? matchResult.near?.claimant
        : undefined;
    return claimant && Number(claimant.claimantNumber);
  };

  test("sends it to that claimant or to review, unless it gives a namesake's SSN or claim number", () => {
    let tried = 0;
    fc.assert(
      fc.property(estates, fc.nat(), (entries, seed) => {
        const reports = entries.map(({ person, claim }) => ({
          lastName: "VALE",
          ...people[person],
          ...claims[claim],
        }));
        const rows = entries.map(({ gaps }, i): Texts => ({
          ...Object.fromEntries(FIELDS.map(([inReport, inRow]) => [inRow, reports[i][inReport]])),
          receiverClaimNumber: "",
          claimantNumber: `${i + 1}`,
          ...gaps,
        }));
        const [report, row] = [reports[0], rows[0]];
        const check = (slippedRows: Texts[], slipped: Texts, field = "") => {
          const number = numberOf(slippedRows, slipped, true) ?? 1;
          if (number === 1) return;
          // That is exactly what the namesake's own report would be, and those must be matched.
          const other = slippedRows[number - 1];
          const differing = FIELDS.filter(
            ([inReport, inRow]) => other[inRow] !== "" && other[inRow] !== slipped[inReport],
          );
          expect(["ssn", "claimNumber"]).toContain(field);
          expect(differing).toEqual([]);
        };
        check(rows, report);
        if (numberOf(rows, report, false) !== 1) return;
        const random = new Random(seed, 0);
        for (const [inReport, inRow, slip] of FIELDS) {
          for (const value of [
            slip(report[inReport], random),
            ...reports.map((other) => other[inReport]),
          ]) {
            if (!isOneSlip(report[inReport], value)) continue;
            tried++;
            check(rows, { ...report, [inReport]: value }, inReport);
            if (row[inRow] === "") continue;
            check(rows.with(0, { ...row, [inRow]: value }), report);
          }
        }
      }),
      { seed: 13, numRuns: 250 },
    );
    expect(tried).toBeGreaterThan(500);
  });

  function isOneSlip(a: string, b: string) {
    return /^\d{8}$/.test(a) ? isDateSlip(+a, +b) : isOneKeystroke(a, b);
  }
});
