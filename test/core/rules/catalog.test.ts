import { EDITIONS } from "../../../src/core/layouts";
import {
  createDcnCheck,
  createReportCheck,
  demandsOf,
  explainCode,
  createRepeatCheck,
  strayAuxiliary,
} from "../../../src/core/rules";
import { naming } from "../../../src/core/words";
import { reportCases } from "./cases";
import { aCases, aRowCases } from "./cases/a-record";
import { check, checkRows, report, TODAY } from "./report";

const demands = EDITIONS.flatMap(demandsOf);

function problemsAmongRecords() {
  const { detail, auxiliaries, edition } = report();
  const checkDcn = createDcnCheck();
  return [
    strayAuxiliary(auxiliaries[0]),
    ...createReportCheck({ today: TODAY })({
      edition,
      detail,
      auxiliaries: [...auxiliaries, ...auxiliaries],
    }),
    ...[report(), report()].map(createRepeatCheck()).flatMap((problem) => problem ?? []),
    ...["q1", "q1", "q2"].flatMap((file) => checkDcn(detail, { file, kind: "cms" }) ?? []),
  ];
}

const raised = [
  ...reportCases.flatMap(({ breaking, setup }) => check(breaking, setup)),
  ...aCases.flatMap(({ breaking }) => checkRows(breaking)),
  ...aRowCases.flatMap(({ breaking }) => checkRows({}, breaking)),
  ...problemsAmongRecords(),
];

test("every rule in the catalog has a case that breaks it", () => {
  const untested = demands.filter(
    ({ code, field, severity, wording }) =>
      !raised.some(
        (p) =>
          p.code === code &&
          p.field === field.key &&
          p.severity === severity &&
          p.message === naming(field, wording.message),
      ),
  );
  expect(
    untested.map(({ code, field, wording }) => `${code} ${field.key} ${wording.rule}`),
  ).toEqual([]);
});

test("a rule from memory of the guide is marked, and its sourced neighbor is not", () => {
  const recalled = (code: string) =>
    demandsOf("current")
      .filter((d) => d.code === code)
      .map((d) => d.recalled);
  expect(["CP01", "CP03", "CJ03"].map(recalled)).toEqual([
    [true],
    [false],
    [false, false, true, false],
  ]);
});

describe("a code from CMS's response", () => {
  test("is told in words, with its field", () => {
    expect(explainCode("cb10 ", "current")).toEqual({
      summary: "Gender must be 0 (unknown), 1 (male) or 2 (female).",
      nextStep: "Correct Gender, and send the report again.",
      record: "detail",
      field: "gender",
    });
  });

  test.each([
    ["CB01", "detail", "recordId"],
    ["CI23", "detail", "diagnosis19"],
    ["CR34", "detail", "claimant1RepFirmName"],
    ["CR90", "auxiliary", "claimant4RepZip"],
    ["CC74", "auxiliary", "claimant4EntityName"],
    ["CT32", "auxiliary", "tpocAmount5"],
    ["CW07", "detail", "msaAmount"],
    ["TN99", "detail", "planTin"],
    ["SP48", "detail", "action"],
  ])("%s concerns the %s's %s", (code, record, field) => {
    expect(explainCode(code, "current")).toMatchObject({ record, field });
  });

  test("is known only in the edition that has its field", () => {
    expect(explainCode("CI26", "2010")?.field).toBe("productLiability");
    expect([explainCode("CI26", "current"), explainCode("CW01", "2010")]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test.each([
    ["TN01", /Correct the TIN/],
    ["TN03", /Correct the name/],
    ["TN06", /Correct the city/],
    ["SP31", /next quarter/],
    ["SP50", /BCRC/],
  ])("%s concerns no field, and has a next step", (code, nextStep) => {
    expect(explainCode(code, "current")).toMatchObject({
      field: "",
      nextStep: expect.stringMatching(nextStep),
    });
  });

  test.each(["SP99", "M05", "M10", "", "constructor"])("'%s' is not guessed at", (code) => {
    expect(explainCode(code, "current")).toBeUndefined();
  });
});
