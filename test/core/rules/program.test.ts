import fc from "fast-check";
import { auxiliaryLayout, detailLayouts, EDITIONS, withField } from "../../../src/core/layouts";
import type { Problem } from "../../../src/core/problem";
import { compileRules } from "../../../src/core/rules/engine/program";
import { error, stricterForCms, type RuleEntry } from "../../../src/core/rules/engine/rule";
import { Scan } from "../../../src/core/rules/engine/scan";
import { auxiliaryRules, detailRules } from "../../../src/core/rules/entries/report";
import { FORM } from "../../../src/core/rules/wording";
import { detail } from "../../builders/records";
import { reportCases } from "./cases";
import { evaluatePlainly, type Records } from "./plain-evaluator";
import { FULL, report, TODAY } from "./report";

/** One program for record after record, as a check uses it. */
function programOf(entries: readonly RuleEntry[], layouts) {
  const scans = Object.fromEntries(
    Object.keys(layouts).map((name) => [name, new Scan(layouts[name])]),
  );
  const program = compileRules(entries, scans);
  return (records: Records) => {
    for (const [name, { text }] of Object.entries(records))
      scans[name].load({ file: "", line: 0, text }, text);
    const problems: Problem[] = [];
    program(problems);
    return problems.map(({ code, field, severity }) => `${code} ${field} ${severity}`);
  };
}

const layout = detailLayouts.current;
const only = (text: string) => ({ detail: { layout, text } });

test("a rule is given all of its fields, however many", () => {
  const keys = ["dcn", "action", "ssn", "lastName", "firstName", "gender"] as const;
  const rule = error(
    "CB02",
    keys,
    (...values) => values[4].is("ODESSA") && values[5].is("2"),
    FORM.missing,
  );
  const run = programOf([rule], { detail: layout });
  expect([detail(), detail({ gender: "1" })].map(only).map(run)).toEqual([[], ["CB02 dcn error"]]);
});

test("a rule that reads more than its fields is judged anew on an unchanged record", () => {
  let isAllowed = true;
  const run = programOf([error("CB02", ["dcn"], () => isAllowed, FORM.missing)], {
    detail: layout,
  });
  expect(run(only(detail()))).toEqual([]);
  isAllowed = false;
  expect(run(only(detail()))).toEqual(["CB02 dcn error"]);
});

test.each(EDITIONS)(
  "the %s edition's rules find what a plain evaluator finds, record after record",
  (edition) => {
    const own = detailLayouts[edition];
    const setting = { today: Number(TODAY), role: undefined, icdCodes: {} };
    const [ofDetail, ofAuxiliary] = [
      detailRules(own, setting),
      stricterForCms(auxiliaryRules(setting)),
    ];
    const runDetail = programOf(ofDetail, { detail: own });
    const runAuxiliary = programOf(ofAuxiliary, { auxiliary: auxiliaryLayout, detail: own });
    const cases = reportCases.filter(({ setup }) => (setup.edition ?? "current") === edition);
    const texts = fc.constantFrom(
      ...(edition === "current" ? [FULL] : []),
      ...cases.flatMap(({ breaking, passing }) => [breaking, passing]),
    );
    const slips = fc.array(
      fc.tuple(fc.nat(), fc.constantFrom("", "0", "X", "FC", "É", " 1", "20991231", "NOINJ")),
      { maxLength: 6 },
    );
    const spoil = (of, text: string, changes) =>
      changes.reduce((spoiled, [n, value]) => {
        const field = of.fields[n % of.fields.length];
        return withField(spoiled, field, value.slice(0, field.length));
      }, text);

    let found = 0;
    fc.assert(
      fc.property(texts, slips, slips, (values, inDetail, inAuxiliary) => {
        const made = report(values, { edition });
        const first = { layout: own, text: spoil(own, made.detail.text, inDetail) };
        const second = {
          layout: auxiliaryLayout,
          text: spoil(auxiliaryLayout, made.auxiliaries[0].text, inAuxiliary),
        };
        const both = { auxiliary: second, detail: first };
        const expected = [
          evaluatePlainly(ofDetail, { detail: first }),
          evaluatePlainly(ofAuxiliary, both),
        ];
        expect([runDetail({ detail: first }), runAuxiliary(both)]).toEqual(expected);
        found += expected.flat().length;
      }),
      { seed: 12, numRuns: 250 },
    );
    expect(found).toBeGreaterThan(500);
  },
);
