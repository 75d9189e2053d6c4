import { cardOf } from "../../../src/core/audit/card";
import { createSampler } from "../../../src/core/audit/sample";
import { FINDINGS_HEADINGS, findingsRows } from "../../../src/core/audit/findings";
import type { Report } from "../../../src/core/records";
import { report, SSN } from "../../builders/reports";

describe("a sample", () => {
  const reports = Array.from({ length: 60 }, (_, line) =>
    report({}, { line, m: { insolventClaimNumber: `WC-${line}` } }),
  );
  function draw(from: Report[], seed: string, size: number) {
    const sampler = createSampler({ seed, size });
    from.forEach(sampler.add);
    return sampler.finish().map(({ detail }) => detail.line);
  }

  test("depends on the seed, and not on the order of the reports", () => {
    expect(draw(reports.toReversed(), "1", 5)).toEqual(draw(reports, "1", 5));
    expect(draw(reports, "2", 5)).not.toEqual(draw(reports, "1", 5));
  });

  test("does not depend on the order of reports with one label either", () => {
    const twins = ["IN", "OH", "KY"].map((venueState, line) => report({ venueState }, { line }));
    expect(draw(twins.toReversed(), "1", 1)).toEqual(draw(twins, "1", 1));
  });

  test("keeps its first reports when it is made larger, and never repeats one", () => {
    const all = draw(reports, "1", 500);
    expect(new Set(all).size).toBe(60);
    expect(all.slice(0, 5)).toEqual(draw(reports, "1", 5));
  });

  test("can hold any report", () => {
    const seeds = Array.from({ length: 40 }, (_, seed) => String(seed));
    expect(new Set(seeds.flatMap((seed) => draw(reports, seed, 12))).size).toBe(60);
  });
});

describe("a card", () => {
  const linesOf = (of: Report) => cardOf(of).flatMap((section) => section.lines);

  test("has a section for each part that the report uses, the auxiliary's included", () => {
    const auxiliary = { tpocAmount2: "00000000500", claimant2Relationship: "F" };
    const card = cardOf(report({ repIndicator: "A" }, { auxiliary }));
    expect(card.map((section) => section.title).join(", ")).toBe(
      "Claim, Submission, Injured party, Injury, Plan, Rep, Payments, Claimant 2",
    );
    expect(card[6].lines.map(({ value }) => value)).toEqual(["Y", "5.00"]);
  });

  test("gives codes their meanings, and shows an empty field only where it is required", () => {
    const lines = linesOf(report({ policyNumber: "" }));
    expect(lines.find(({ field }) => field === "planType")).toMatchObject({
      label: "Plan Insurance Type",
      meaning: "Workers' compensation",
    });
    expect(lines.filter(({ value }) => !value).map(({ field }) => field)).toEqual(["policyNumber"]);
  });

  test("flags every value that holds an SSN or a Medicare ID", () => {
    const lines = linesOf(report({ policyNumber: `P${SSN}`, claimant1Tin: "734669215" }));
    const flagged = lines.filter((line) => line.sensitive).map((line) => line.field);
    expect(flagged).toEqual(["medicareId", "ssn", "policyNumber", "claimant1Tin"]);
  });
});

describe("a findings sheet", () => {
  const noteAsSent = (note: string) => findingsRows([{ report: report(), note }])[0].at(-1);

  test("names each report by its claim, with the finding and the note", () => {
    const [row] = findingsRows([{ report: report(), verdict: "questioned", note: "Why no TPOC?" }]);
    expect(row).toHaveLength(FINDINGS_HEADINGS.length);
    expect(row.join("|")).toBe(
      "12345|WC-1001|R-1001||00001|DCN000000000001|Questioned|Why no TPOC?",
    );
  });

  test.each([
    "512447093",
    "5 1 2 4 4 7 0 9 3",
    "47093",
    "623-55-8104",
    "623 55 8104",
    "623–55–8104",
    "623558104A",
    "7GH2RT5KP90",
    "7gh2-rt5-kp90",
    "WA123456",
  ])("withholds %s in a note", (number) => {
    expect(noteAsSent(`Is (${number}) right?`)).toBe("Is ([withheld]) right?");
  });

  test("keeps dates, amounts, phone numbers and claim numbers in a note", () => {
    const note = "WC123456: $12,500.00 on 2024-01-31 or 20240131? Call 317-555-0142.";
    expect(noteAsSent(note)).toBe(note);
  });

  test("withholds an SSN that serves as the claim number", () => {
    const of = report({}, { m: { fundClaimNumber: `${SSN}-01` } });
    expect(findingsRows([{ report: of, note: "" }])[0]).toContain("[withheld]-01");
  });
});
