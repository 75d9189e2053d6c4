import { createSummarizer } from "../../../src/core/audit/summary";
import type { Severity } from "../../../src/core/problem";
import { report } from "../../builders/reports";

const problem = (severity: Severity, code: string) => ({
  file: "m.txt",
  line: 1,
  field: "",
  severity,
  code,
  message: "",
});

test("a summary counts by company and fund, by rule, and against the trailer", () => {
  const summarizer = createSummarizer();
  const disagrees = problem("warning", "M15");
  summarizer.addReport(report({}, { m: { naic: "54321" } }), [disagrees, disagrees], "IN10");
  summarizer.addReport(report({}, { auxiliary: {} }), [problem("error", "CB07")], "OH10");
  summarizer.addReport(report(), [problem("error", "CJ01"), problem("error", "CJ01")], "OH10");
  summarizer.addTrailer({ line: 6, stated: 9, counted: 4 });
  summarizer.addProblem(problem("error", "M20"));

  expect(summarizer.finish()).toEqual({
    reports: 3,
    records: 4,
    reportsWithErrors: 2,
    errors: 4,
    warnings: 2,
    prefixDisagreements: 1,
    shares: [
      { naic: "12345", fund: "OH10", reports: 2 },
      { naic: "54321", fund: "IN10", reports: 1 },
    ],
    trailers: [{ line: 6, stated: 9, counted: 4 }],
    byRule: [
      { code: "CJ01", severity: "error", count: 2 },
      { code: "CB07", severity: "error", count: 1 },
      { code: "M20", severity: "error", count: 1 },
      { code: "M15", severity: "warning", count: 2 },
    ],
  });
});
