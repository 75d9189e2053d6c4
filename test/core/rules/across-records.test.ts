import { buildRecord, cmsHeaderLayout, udsHeaderLayout } from "../../../src/core/layouts";
import { checkHeaderDate, createRepeatCheck } from "../../../src/core/rules";
import type { Texts } from "../../builders/records";
import { report, TODAY } from "./report";

describe("the same report twice", () => {
  const codesOf = (...reports: Texts[]) =>
    reports
      .map((texts) => report(texts))
      .map(createRepeatCheck())
      .map((problem) => problem?.code);

  test("is a warning on the later one, however its numbers are written", () => {
    const respelled = {
      dcn: "D2",
      action: "2",
      claimantNumber: "1",
      insolventClaimNumber: "wc-1001",
    };
    expect(codesOf({}, respelled)).toEqual([undefined, "M06"]);
  });

  test.each([
    { naic: "54321" },
    { insolventClaimNumber: "WC-1002" },
    { claimantNumber: "00010" },
    { cmsIncidentDate: "20140613" },
    { planType: "L" },
    { orm: "N" },
    { policyNumber: "OTHER" },
  ])("is not one that differs in %j", (texts) => {
    expect(codesOf({}, texts)).toEqual([undefined, undefined]);
  });

  test("is not a delete, or the add that follows it", () => {
    expect(codesOf({}, { action: "1" }, {}, {})).toEqual([undefined, undefined, undefined, "M06"]);
  });

  test("cannot be told without a claim number", () => {
    const unmatched = { insolventClaimNumber: "" };
    expect(codesOf(unmatched, unmatched)).toEqual([undefined, undefined]);
  });
});

describe("the date of a CMS header", () => {
  const problemOf = (text: string) => checkHeaderDate({ file: "q1", line: 1, text }, TODAY);
  const header = (submissionDate: string) =>
    buildRecord(cmsHeaderLayout, { recordId: "NGCH", submissionDate });

  test.each([
    ["20240702", /later than today/],
    ["20240231", /not a real date/],
    ["", /not a real date/],
  ])("'%s' is a warning", (date, message) => {
    expect(problemOf(header(date))).toMatchObject({
      code: "M07",
      severity: "warning",
      message: expect.stringMatching(message),
    });
  });

  test("may be today, and a UDS header is not judged", () => {
    expect([problemOf(header(TODAY)), problemOf(udsHeaderLayout.blank)]).toEqual([
      undefined,
      undefined,
    ]);
  });
});
