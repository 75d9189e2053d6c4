import { cardOf } from "../../../src/core/audit/card";
import { createSampler } from "../../../src/core/audit/sample";
import {
  findingRow,
  noteAsSent as sent,
  SPOT_CHECK_COLUMNS,
  spotCheckWorkbooks,
} from "../../../src/core/audit/spot-findings";
import { KnownSsns } from "../../../src/core/reports/privacy";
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
  const drawn = { ssns: new KnownSsns(), claimNumbers: new Set(["202400117", "734669215"]) };
  drawn.ssns.add("734669215");
  const noteAsSent = (note: string, of = report()) => sent(note, of, drawn);

  test("names each report by its claim, with the finding and the note", () => {
    const row = findingRow(
      { report: report(), fund: "IN10", verdict: "questioned", note: "Why no TPOC?" },
      drawn,
    );
    expect(row).toHaveLength(Object.keys(SPOT_CHECK_COLUMNS).length);
    expect(row.join("|")).toBe(
      "12345|WC-1001|R-1001||00001|DCN000000000001|Questioned|Why no TPOC?|IN10",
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
    expect(findingRow({ report: of, fund: "", note: "" }, drawn)).toContain("[withheld]-01");
  });

  test("keeps a ZIP+4, and nine digits that are a claim number in the dump and nobody's SSN", () => {
    const of = report({ claimNumber: "GL 198700412" });
    const note = "See gl 198700412 and 202400117, at 46204-1234.";
    expect(noteAsSent(note, of)).toBe(note);
    expect(noteAsSent("198700413, 734669215, 73466-9215", of)).toBe(
      "[withheld], [withheld], [withheld]",
    );
  });

  test("is a workbook of its own for each fund", () => {
    const finding = (fund: string, insolventClaimNumber: string) => ({
      report: report({}, { m: { insolventClaimNumber } }),
      fund,
      note: "",
    });
    const findings = [
      finding("OH10", "WC-1"),
      finding("IN10", "WC-2"),
      finding("", "WC-3"),
      finding("OH10", "WC-4"),
    ];
    const workbooks = spotCheckWorkbooks(findings, drawn, "20260131");
    expect(
      workbooks.map(({ name, sheets }) => [name, ...sheets()[0].rows.map((row) => row[1])]),
    ).toEqual([
      ["12345-IN10-spot-check.xlsx", "WC-2"],
      ["12345-OH10-spot-check.xlsx", "WC-1", "WC-4"],
      ["fund-unknown-spot-check.xlsx", "WC-3"],
    ]);
  });
});
