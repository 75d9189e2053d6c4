import fc from "fast-check";
import {
  EDITIONS,
  isInUse,
  auxiliaryLayout,
  detailLayouts,
  type Field,
} from "../../../src/core/layouts";
import type { Report } from "../../../src/core/records";
import {
  createACheck,
  createDcnCheck,
  createReportCheck,
  strayAuxiliary,
} from "../../../src/core/rules";
import { aRecord, auxiliaryOf, detail } from "../../builders/records";
import { reportCases } from "./cases";
import { brief, check, FULL, keysOf, report, TODAY, tpoc } from "./report";

const SEEDED = { seed: 111, numRuns: 300 };
const checkReport = createReportCheck({ today: TODAY });
const full = report(FULL);

describe("a valid report", () => {
  test.each(EDITIONS)("of the %s edition has no problem", (edition) => {
    expect(check({}, { edition })).toEqual([]);
  });

  test("with every block in use has no problem, in capitals or not", () => {
    const small = Object.entries(FULL).map(([key, text]) => [key, text.toLowerCase()]);
    expect([check(FULL), check(Object.fromEntries(small))]).toEqual([[], []]);
  });

  test.each(["0", " "])("may fill its unused numbers and dates with '%s'", (fill) => {
    const unused = keysOf("current").filter(
      ({ field }) => ["date", "amount", "digits"].includes(field.type) && field.need !== "required",
    );
    expect(
      check(Object.fromEntries(unused.map(({ key, field }) => [key, fill.repeat(field.length)]))),
    ).toEqual([]);
  });

  test("needs no prefix while it is a Section 111 record, even at a fund", () => {
    const bare: Report = {
      edition: "current",
      detail: { file: "q1", line: 2, text: detail() },
      auxiliaries: [],
    };
    const claimants = { disagreement: () => "notInAFile" as const };
    expect(createReportCheck({ today: TODAY, role: "fund", claimants })(bare)).toEqual([]);
  });
});

test("a problem names its place, its field, the fault and what is allowed", () => {
  expect(check({ gender: "F" })).toEqual([
    {
      file: "m.txt",
      line: 1,
      field: "gender",
      severity: "error",
      code: "CB10",
      message: "Gender must be 0 (unknown), 1 (male) or 2 (female).",
    },
  ]);
});

test("separate faults are all told, record by record and from left to right", () => {
  expect(brief(check({ tpocDate2: "X", orm: "", diagnosis1: "", gender: "", naic: "1" }))).toEqual([
    "1 M10 naic error",
    "1 CB10 gender error",
    "1 CI05 diagnosis1 error",
    "1 CJ01 orm error",
    "2 CT01 tpocDate2 error",
  ]);
});

test("a delete is checked like an add, but needs no diagnosis", () => {
  expect(check({ action: "1", diagnosis1: "" })).toEqual([]);
  expect(brief(check({ action: "1", diagnosis1: "S33.5" }))).toEqual(["1 CI05 diagnosis1 error"]);
  expect(brief(check({ action: "2", diagnosis1: "" }))).toEqual(["1 CI05 diagnosis1 error"]);
  expect(brief(check({ action: "1", orm: "N" }))).toEqual(["1 CJ07 tpocAmount1 warning"]);
});

test("a warning on a field hides no error that depends on it", () => {
  expect(brief(check({ lastName: "MUÑOZ", "aux.lastName": "MUNOZ" }))).toEqual([
    "1 CB07 lastName warning",
    "2 CB01 lastName error",
  ]);
});

test("an auxiliary may repeat an accented name in another case", () => {
  expect(brief(check({ lastName: "MUÑOZ", "aux.lastName": "muñoz" }))).toEqual([
    "1 CB07 lastName warning",
  ]);
});

test("an auxiliary with no detail is CB01", () => {
  const stray = strayAuxiliary({ file: "q1", line: 7, text: auxiliaryOf(detail()) });
  expect(brief([stray])).toEqual(["7 CB01 recordId error"]);
});

test("a second auxiliary is CB01, and its TPOC still counts", () => {
  const one = report({ orm: "N" });
  const second = { ...report(tpoc(2)).auxiliaries[0], line: 3 };
  expect(brief(checkReport({ ...one, auxiliaries: [...one.auxiliaries, second] }))).toEqual([
    "3 CB01 recordId error",
  ]);
});

describe("loaded ICD lists", () => {
  test("of one version say nothing about the other", () => {
    const icdLists = [
      { version: "9", kind: "valid", codes: ["8472"] },
      { version: "9", kind: "excluded", codes: ["V892"] },
    ] as const;
    const setup = { icdLists: icdLists.map((list) => ({ ...list, codes: [...list.codes] })) };
    expect(check({ cause: "V892" }, setup)).toEqual([]);
    expect(brief(check({ cause: "", diagnosis2: "7242" }, { ...setup, edition: "2010" }))).toEqual([
      "1 CI06 diagnosis2 error",
    ]);
  });

  test("of several years add up", () => {
    const year = (code: string) => ({
      version: "10" as const,
      kind: "valid" as const,
      codes: [code],
    });
    expect(check({}, { icdLists: [year("W010XXA"), year("S335XXA")] })).toEqual([]);
  });
});

describe("one fault gives one problem", () => {
  const inUse = keysOf("current").filter(({ key, field }) =>
    key.startsWith("aux.")
      ? isInUse(auxiliaryLayout, full.auxiliaries[0].text, field)
      : isInUse(detailLayouts.current, full.detail.text, field),
  );
  const FAULTS: [string, (field: Field) => string][] = [
    ["emptied", () => ""],
    ["filled with stars", ({ length }) => "*".repeat(length)],
    ["given a tab", () => "\t"],
  ];

  test.each(FAULTS)("when any one field of a full report is %s", (_, text) => {
    const cascades = inUse
      .map(({ key, field }) => ({ key, problems: brief(check({ ...FULL, [key]: text(field) })) }))
      .filter(({ problems }) => problems.length > 1);
    expect(cascades).toEqual([]);
  });

  test("when a name or an address strays into a block that is not in use", () => {
    const cascades = Object.entries(FULL)
      .filter(([key]) => /^(rep|claimant)/.test(key) && !/Indicator|Relationship/.test(key))
      .map(([key, text]) => ({ key, problems: brief(check({ [key]: text })) }))
      .filter(({ problems }) => problems.length !== 1);
    expect(cascades).toEqual([]);
  });

  test("and a cell that could not be encoded gives none here", () => {
    const told = inUse.flatMap(({ key }) => brief(check({ ...FULL, [key]: "" }, { unfit: [key] })));
    expect(told).toEqual([]);
  });

  test("when the ICD Indicator is wrong for all the codes", () => {
    expect(brief(check({ ...FULL, icdIndicator: "9" }))).toEqual(["1 CI05 diagnosis1 error"]);
  });

  test("when a detail has lost its only ID", () => {
    expect(brief(check({ ssn: "", medicareId: "", "aux.medicareId": "4TK7QW2HN58" }))).toEqual([
      "1 CB06 ssn error",
    ]);
  });

  test("when an auxiliary is another report's", () => {
    const other = { "aux.dcn": "D2", "aux.ssn": "604118239", "aux.lastName": "VANE" };
    expect(brief(check(other))).toEqual(["2 CB01 dcn error"]);
  });

  test("when an auxiliary has another claim's prefix", () => {
    const other = { "aux.insolventClaimNumber": "WC-2", "aux.receiverClaimNumber": "R-2" };
    expect(brief(check(other))).toEqual(["2 M14 insolventClaimNumber error"]);
  });

  test("when a bad SSN is why the A file disagrees", () => {
    const claimants = { disagreement: () => "ssn" as const };
    expect(brief(check({ ssn: "5124" }, { claimants }))).toEqual(["1 CB05 ssn error"]);
  });
});

test("a claimant number that lacks its zeros is still held against the A file", () => {
  const claimants = { disagreement: () => "name" as const };
  expect(brief(check({ claimantNumber: "1" }, { claimants }))).toEqual([
    "1 M15 insolventClaimNumber warning",
    "1 M12 claimantNumber warning",
  ]);
});

test("a report's problems do not depend on the reports checked before it", () => {
  const reports = reportCases.flatMap(({ breaking, passing, setup }) => [
    report(breaking, setup),
    report(passing, setup),
  ]);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...reports), { minLength: 2, maxLength: 8 }), (some) => {
      const last = some.map((one) => checkReport(one)).at(-1);
      expect(last).toEqual(createReportCheck({ today: TODAY })(some.at(-1)!));
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

test("no input throws, and no message holds an SSN or a Medicare ID", () => {
  const SECRETS = ["512447093", "47093", "4TK7QW2HN58"];
  const piece = fc.oneof(
    fc.constantFrom(...SECRETS),
    fc.string({ unit: "binary", maxLength: 12 }),
    fc.string({ maxLength: 40 }),
  );
  const edits = fc.array(fc.record({ at: fc.nat(2290), piece, shifts: fc.boolean() }), {
    maxLength: 12,
  });
  const checkA = createACheck();
  const checkDcn = createDcnCheck();
  let told = 0;
  fc.assert(
    fc.property(edits, fc.constantFrom(...EDITIONS), (changes, edition) => {
      const spoil = (text: string) =>
        changes.reduce((spoilt, { at, piece, shifts }) => {
          const from = at % text.length;
          return (
            spoilt.slice(0, from) +
            piece +
            spoilt.slice(from + (shifts ? 0 : piece.length))
          ).slice(0, text.length);
        }, text);
      const [first, ...auxiliaries] = [full.detail, ...full.auxiliaries].map((record) => ({
        ...record,
        text: spoil(record.text),
        prefix: spoil(record.prefix!),
      }));
      const problems = [
        ...checkReport({ edition, detail: first, auxiliaries }),
        ...checkA({ file: "a", line: 1, text: spoil(aRecord()) }),
        checkDcn(first, { file: "m.txt", kind: "m" }),
      ];
      told += problems.length;
      expect(SECRETS.filter((secret) => JSON.stringify(problems).includes(secret))).toEqual([]);
    }),
    SEEDED,
  );
  expect(told).toBeGreaterThan(1000);
});

test("each of the five M fields that is missing has its own error", () => {
  const codes = (texts, setup = {}) => check(texts, setup).map(({ code }) => code);
  const noClaim = { naic: "", insolventClaimNumber: "" };
  const blank = { ...noClaim, receiverClaimNumber: "", claimantNumber: "" };
  expect(codes(noClaim)).toEqual(["M10", "M11"]);
  expect(codes(blank)).toEqual(["M10", "M11", "M12"]);
  expect(codes(blank, { role: "fund" }).sort()).toEqual(["M10", "M11", "M12", "M13"]);
});
