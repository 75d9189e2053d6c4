import { createFileCheck, createReportCheck } from "../../../src/core/rules";
import { detail } from "../../builders/records";
import { brief, report, TODAY } from "./report";

const check = createReportCheck({ today: TODAY });
const copies = (count: number, text: string) => Array<string>(count).fill(text);
const SHIFTED = detail().replace("NGCD", "NGCD ").slice(0, -1);

function verdictOn(...texts: string[]) {
  const verdict = createFileCheck("q1.txt");
  texts.forEach((text, i) => {
    const one = {
      edition: "current",
      detail: { file: "q1.txt", line: i + 2, text },
      auxiliaries: [],
    } as const;
    verdict.add(one, check(one));
  });
  return verdict.finish();
}

test("errors in a fifth of the records give M24", () => {
  expect(verdictOn(detail({ gender: "F", action: "" }), ...copies(4, detail()))).toEqual([
    {
      file: "q1.txt",
      line: 1,
      field: "",
      severity: "warning",
      code: "M24",
      message:
        "Errors were found in 1 of 5 records. CMS suspends a whole file when 20% or more of its records have errors.",
    },
  ]);
});

test("errors in fewer than a fifth pass, however many each record has", () => {
  expect(verdictOn(detail({ gender: "F", action: "" }), ...copies(5, detail()))).toEqual([]);
});

test("warnings do not count, and an empty file passes", () => {
  expect([verdictOn(detail({ lastName: "MUÑOZ" })), verdictOn()]).toEqual([[], []]);
});

test("an auxiliary counts as a record of its own", () => {
  const verdict = createFileCheck("m.txt");
  for (const one of [report({ tpocDate2: "X" }), report()]) verdict.add(one, check(one));
  expect(verdict.finish()[0].message).toContain("1 of 4");
});

test("M23 is told once where most records are shifted", () => {
  expect(brief(verdictOn(SHIFTED, SHIFTED, detail()))).toEqual([
    "1 M23  warning",
    "1 M24  warning",
  ]);
});

test("half the records shifted, or one wrong field in all, is no sign of another layout", () => {
  expect(brief(verdictOn(SHIFTED, detail()))).toEqual(["1 M24  warning"]);
  expect(brief(verdictOn(detail({ planType: "W" })))).toEqual(["1 M24  warning"]);
});
