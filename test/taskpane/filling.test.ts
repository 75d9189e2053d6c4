import { aRecord, auxiliaryOf } from "../builders/records";
import { mLines, people, person } from "../builders/estate";
import { A, afterFill, analyst, AUXILIARY, DETAIL, file } from "./analyst";

const [first, second] = people(2);
const CLAIM = "Insolvent Co's Claim Number";

/** Father and son with one name on one claim, and nothing to tell them apart. */
async function namesakes() {
  const me = await analyst();
  const bare = {
    claimantId: "",
    claimantIdIndicator: "",
    claimantBirthDate: "",
    insolventClaimNumber: "WC-1001",
  };
  const aRows = [first.a, aRecord(bare), aRecord({ ...bare, claimantNumber: "00002" })];
  await me.import(
    file("a.txt", aRows),
    file("cms.txt", [first.detail, second.detail, auxiliaryOf(second.detail)]),
  );
  await me.pane.jobs.fill.fill();
  const [entry] = await me.pane.engine.review.entries(0, 10);
  return { me, id: entry.id, candidates: await me.pane.engine.review.candidates(entry.id, "") };
}

test("each placed row says which rule placed it, and an auxiliary gets its detail's columns", async () => {
  const me = await afterFill([first, second], auxiliaryOf(second.detail));
  expect(me.column(DETAIL, CLAIM)).toEqual(["WC-1000", "WC-1001"]);
  expect(me.column(DETAIL, "Placed By")[0]).toMatch(/^Rule 1: .*SSN/);
  expect(me.rows(AUXILIARY)[0].slice(0, 5)).toEqual(["12345", "WC-1001", "", "", "00001"]);
});

test("a report that cannot be placed stays blank and is listed, and an override leaves it out", async () => {
  const { me, candidates } = await namesakes();
  expect(me.column(DETAIL, CLAIM)).toEqual(["WC-1000", ""]);
  expect(me.overview.toReview).toBe(1);
  expect(candidates.length).toBeGreaterThanOrEqual(2);
  expect(await me.export()).toBeUndefined();
  me.willAnswer("Export anyway");
  expect(await me.export()).toEqual(mLines([first]));
  expect(me.told).toContain("CMS detail!B3");
});

test("an accepted claimant outlasts the pane and the next fill", async () => {
  const { me, id, candidates } = await namesakes();
  await me.pane.jobs.review.decide(
    id,
    candidates.find(({ title }) => title.includes("claimant 2"))!.key,
  );
  await me.reopen();
  await me.pane.jobs.fill.fill();
  expect(me.column(DETAIL, "Claimant Number")).toEqual(["00001", "00002"]);
  expect(me.column(AUXILIARY, "Claimant Number")).toEqual(["00002"]);
  expect(me.column(DETAIL, "Placed By")[1]).toBe("Chosen by a person.");
});

test("rejected candidates are not taken later, even when only one of them is left", async () => {
  const { me, id } = await namesakes();
  await me.pane.jobs.review.decide(id, undefined);
  expect(me.overview.toReview).toBe(0);
  await me.rowsAction("delete", A, 2);
  await me.pane.jobs.fill.fill();
  expect(me.column(DETAIL, CLAIM)).toEqual(["WC-1000", ""]);
});

test("a decision can be undone", async () => {
  const { me, id, candidates } = await namesakes();
  await me.pane.jobs.review.decide(id, candidates[0].key);
  await me.pane.edits.undo();
  await me.pane.jobs.fill.fill();
  expect(me.overview).toMatchObject({ placed: 1, toReview: 1 });
});

test("the A records can be searched by name or number", async () => {
  const { me, id } = await namesakes();
  const found = await me.pane.engine.review.candidates(id, "wc-1000");
  expect(found.map(({ title }) => title)).toEqual(["Claim WC-1000, claimant 1, NAIC 12345"]);
});

test.each([
  [CLAIM, "WC-1001"],
  [CLAIM, "NOT-IN-A"],
  ["Claimant Number", "00007"],
  ["Fund Claim Number", "MINE-1"],
])("later fills keep a typed %s of %s, and the cells beside it", async (heading, typed) => {
  const me = await afterFill([first, second]);
  await me.type(DETAIL, heading, 0, typed);
  const before = me.rows(DETAIL)[0].slice(0, 5);
  await me.pane.jobs.fill.fill();
  await me.pane.jobs.fill.fill();
  expect(me.rows(DETAIL)[0].slice(0, 5)).toEqual(before);
});

test("a typed claim number is completed only where the match agrees with it", async () => {
  const me = await analyst();
  await me.importPeople([first, second]);
  await me.paste(DETAIL, CLAIM, 0, [["WC-1000"], ["WC-7777"]]);
  await me.pane.jobs.fill.fill();
  expect(me.column(DETAIL, "NAIC")).toEqual(["12345", ""]);
  expect(me.column(DETAIL, CLAIM)).toEqual(["WC-1000", "WC-7777"]);
});

test("a fill takes back its own values from a report that has become someone else's", async () => {
  const me = await afterFill([first]);
  await me.type(DETAIL, "SSN", 0, "512888888");
  await me.pane.jobs.fill.fill();
  expect(me.rows(DETAIL)[0].slice(0, 5)).toEqual(["", "", "", "", ""]);
});

test("the columns of an imported M file are never overwritten, and come out as they were", async () => {
  const lines = [`12345${"WC-1001".padEnd(60)}1    ${first.detail}`];
  const me = await analyst();
  await me.import(file("a.txt", [first.a, second.a]), file("m.txt", lines));
  await me.pane.jobs.fill.fill();
  expect(await me.export()).toEqual(lines);
});

describe("coverage", () => {
  async function withGaps() {
    const me = await analyst();
    const rental = person(1, {}, { coverageCode: "635045", claimantBirthDate: "" });
    const stranger = person(7, { lastName: "QUILLFEATHER" });
    await me.import(
      file("a.txt", [first.a, rental.a, person(2).a]),
      file("cms.txt", [first.detail, stranger.detail]),
    );
    await me.pane.jobs.fill.fill();
    await me.pane.jobs.coverage.markCoverage("635045", true);
    await me.pane.jobs.coverage.showCoverage();
    return me;
  }

  test("lists both kinds of gap, the likely reportable claimants first", async () => {
    const me = await withGaps();
    expect(me.rows("udsm_Coverage").map((row) => [row[0], row[1], row[3]])).toEqual([
      ["Report with no A claimant", "", "WC-1007"],
      ["A claimant with no M record", "Likely", "WC-1002"],
      ["A claimant with no M record", "Not an injury", "WC-1001"],
    ]);
  });

  test.each([
    ["udsm_Coverage", "Name", 1],
    [A, "NAIC", 2],
  ])(
    "a claimant selected in %s gets one draft, with what is missing marked",
    async (table, heading, row) => {
      const me = await withGaps();
      for (let time = 0; time < 2; time++) {
        await me.select(table, heading, row);
        await me.pane.jobs.coverage.startDrafts();
      }
      expect(me.column(DETAIL, CLAIM)).toEqual(["WC-1000", "", "WC-1002"]);
      expect(me.column(DETAIL, "SSN")[2]).toBe("512000002");
      expect(me.isMarked(DETAIL, "DCN", 2)).toBe(true);
    },
  );
});
