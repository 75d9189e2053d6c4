import { createFundIndex } from "../../../src/core/addressing/funds";
import { aRecord, prefix, type Texts } from "../../builders/records";
import { report } from "../../builders/reports";

const header = (from: string, to: string) => `HEADER02            12345A${from}${to}00120240701`;

function indexOf(...rows: [Texts, string?][]) {
  const funds = createFundIndex();
  rows.forEach(([texts, itsHeader], index) =>
    funds.add({ file: "a.txt", line: index + 1, text: aRecord(texts) }, itsHeader),
  );
  return funds;
}

test("a claim is the fund's to which its A file is addressed, whatever the row says", () => {
  const funds = indexOf([{ fileLocationState: "IN" }, header("PA01", "OH11")]);
  expect(funds.route(report())).toEqual({
    destination: { naic: "12345", fund: "OH11", receiver: "PA01" },
  });
});

test("an A file that is addressed to the receiver is its sender's", () => {
  const { destination } = indexOf([{}, header("OH11", "PA01")]).route(report());
  expect(destination).toMatchObject({ fund: "OH11", receiver: "PA01" });
});

test("without a header, the row's File Location names the fund", () => {
  const { destination } = indexOf([{ fileLocationState: "ky" }]).route(report());
  expect(destination).toEqual({ naic: "12345", fund: "KY10", receiver: "" });
});

test("a File Location that could not name a file gives no fund", () => {
  const routing = indexOf([{ fileLocationState: "..", fileLocationCode: "/x" }]).route(report());
  expect(routing).toMatchObject({ reason: expect.stringContaining("a.txt:1") });
});

test("a sister company's claim with the same number goes its own way", () => {
  const funds = indexOf([{}], [{ naic: "54321", fileLocationState: "OH" }]);
  expect(funds.route(report({}, { m: { naic: "54321" } })).destination?.fund).toBe("OH10");
  expect(funds.route(report()).destination?.fund).toBe("IN10");
});

test("a claimant whom two funds hold goes to neither, and both rows are named", () => {
  const routing = indexOf([{}], [{ fileLocationState: "OH" }]).route(report());
  expect(routing).toEqual({ reason: expect.stringMatching(/IN10 .a.txt:1.*OH10 .a.txt:2/) });
});

test("the claimants of one claim may belong to different funds", () => {
  const funds = indexOf([{}], [{ claimantNumber: "00002", fileLocationState: "OH" }]);
  const fundOf = (claimantNumber: string) =>
    funds.route(report({}, { m: { claimantNumber } })).destination?.fund;
  expect(["1", "00002", "00003"].map(fundOf)).toEqual(["IN10", "OH10", undefined]);
});

test("a claimant whom the A file lacks follows the claim, and an unknown claim has no fund", () => {
  const funds = indexOf([{}]);
  expect(funds.route(report({}, { m: { claimantNumber: "00009" } })).destination?.fund).toBe(
    "IN10",
  );
  expect(funds.route(report({}, { m: { insolventClaimNumber: "X" } })).destination).toBeUndefined();
});

test("a report whose auxiliary names another claim goes to no fund", () => {
  const whole = report({}, { auxiliary: {} });
  const auxiliaries = [{ ...whole.auxiliaries[0], prefix: prefix({ insolventClaimNumber: "X" }) }];
  expect(indexOf([{}]).route({ ...whole, auxiliaries }).destination).toBeUndefined();
});
