import { createLatestState, inDateOrder } from "../../../src/core/history/latest";
import type { Texts } from "../../builders/records";
import { report, SSN, STRANGER } from "../../builders/reports";

const UPDATE = { action: "2" };
const DELETE = { action: "1" };

function survivors(...reports: Texts[]) {
  const state = createLatestState();
  reports.forEach((texts) => state.add(report(texts)));
  return state.survivors();
}

describe("the latest state", () => {
  test("an update replaces the report, whatever its DCN and claim number", () => {
    expect(survivors({}, { ...UPDATE, dcn: "D2", claimNumber: "NEW" })).toEqual([false, true]);
  });

  test("a delete removes the report and itself, and a later add brings it back", () => {
    expect(survivors({}, DELETE)).toEqual([false, false]);
    expect(survivors({}, DELETE, {})).toEqual([false, false, true]);
  });

  test("an update stands without its add, and a delete without its add leaves nothing", () => {
    expect(survivors(UPDATE, { ...STRANGER, ...DELETE })).toEqual([true, false]);
  });

  test.each([
    ["person", STRANGER],
    ["date of incident", { cmsIncidentDate: "20140613" }],
    ["plan type", { planType: "L" }],
    ["ORM indicator", { orm: "N" }],
    ["policy number", { policyNumber: "POL-2" }],
  ])("a delete for another %s leaves the report", (_, other) => {
    expect(survivors({}, { ...other, ...DELETE })).toEqual([true, false]);
  });

  test("letter case does not make another report", () => {
    const lower = { policyNumber: "pol-48213", planType: "e", medicareId: "4tk7qw2hn58", ssn: "" };
    expect(survivors({}, lower)).toEqual([false, true]);
  });

  test("a record with both numbers links those with only one of them", () => {
    expect(survivors({ medicareId: "" }, {}, { ssn: "" })).toEqual([false, false, true]);
    expect(survivors({ medicareId: "" }, { ssn: "" })).toEqual([true, true]);
  });

  test.each(["999999999", SSN.slice(4)])("a Medicare ID may be added to the SSN %s", (ssn) => {
    const first = { ssn, medicareId: "" };
    expect(survivors(first, { ssn, ...UPDATE })).toEqual([false, true]);
    expect(survivors(first, { ssn, ...DELETE })).toEqual([false, false]);
    const { medicareId, ...others } = { ...STRANGER, ssn: "58104", claimNumber: "WC-2" };
    for (const [key, text] of Object.entries(others)) {
      expect(survivors(first, { ssn, [key]: text })).toEqual([true, true]);
    }
    expect(survivors(first, { ssn }, { ssn, medicareId })).toEqual([true, true, true]);
  });

  test("a new Medicare ID under the same SSN is the same person", () => {
    expect(survivors({ medicareId: `${SSN}A` }, UPDATE)).toEqual([false, true]);
  });

  test("a spouse who is reported under the same SSN keeps a report of his own", () => {
    const spouse = { ...STRANGER, ssn: SSN };
    expect(survivors({}, spouse)).toEqual([true, true]);
    expect(survivors({}, spouse, { ...spouse, medicareId: "" })).toEqual([true, false, true]);
  });

  test.each(["123456789", "999999999", "47093", ""])(
    "the SSN '%s' links two records only where name, birth date and claim number agree",
    (ssn) => {
      const weak = { ssn, medicareId: "" };
      expect(survivors(weak, { ...STRANGER, ...weak })).toEqual([true, true]);
      expect(survivors(weak, { ...weak, claimNumber: "WC-2" })).toEqual([true, true]);
      expect(survivors(weak, { ...weak, ...UPDATE })).toEqual([false, true]);
    },
  );

  test("UNKNOWN as a Medicare ID does not make strangers one person", () => {
    const unknown = { medicareId: "UNKNOWN" };
    expect(survivors(unknown, { ...STRANGER, ...unknown })).toEqual([true, true]);
  });

  test("in a joined file the later header date wins, wherever it stands", () => {
    const state = createLatestState();
    state.add(report(UPDATE), "20240701");
    state.add(report(), "20240401");
    expect(state.survivors()).toEqual([true, false]);
  });
});

test("files are ordered by date, while ties and undated files keep their places", () => {
  const files = [
    { name: "c", date: "20240701" },
    { name: "x" },
    { name: "a", date: "20240101" },
    { name: "b", date: "20240101" },
  ];
  expect(inDateOrder(files).map((file) => file.name)).toEqual(["a", "x", "b", "c"]);
});
