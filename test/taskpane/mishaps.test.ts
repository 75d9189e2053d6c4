import { importsOf } from "../../src/core/book/store/stored-files";
import { mLines, people, person, submission } from "../builders/estate";
import { auxiliaryOf } from "../builders/records";
import { udsFile } from "../cli/office";
import { afterFill, analyst, AUXILIARY, DETAIL, file } from "./analyst";

const [first] = people(1);
const other = person(1, { lastName: "QUILLFEATHER" }, { claimantName1: "QUILLFEATHER" });
const CLAIM = "Insolvent Co's Claim Number";

/** Lets a person act just before the first batch that holds `text`. */
function interrupt(me, text: string, action) {
  me.excel.beforeSync(({ body }) => {
    if (!body.includes(text)) return;
    me.excel.beforeSync();
    me.excel.act(action);
  });
}

test("an auxiliary that is given a stranger's DCN by mistake does not become the stranger's", async () => {
  const me = await afterFill([first, other], auxiliaryOf(other.detail, { dcn: "TYPO" }));
  await me.type(AUXILIARY, "DCN", 0, "D0");
  me.willAnswer("Apply");
  await me.pane.jobs.bulk.fixGroup(me.overview.groups[0].key);
  await me.pane.jobs.fill.fill();
  expect(await me.export()).toEqual([
    ...mLines([first, other]),
    other.prefix + auxiliaryOf(other.detail),
  ]);
});

test("an auxiliary stays with the row that is left as it was, when an exact copy above it is typed over", async () => {
  const me = await afterFill([first, other], auxiliaryOf(other.detail));
  const copy = me.rows(DETAIL)[1].map(String);
  me.excel.act({ type: "insert", sheet: "CMS detail", axis: "rows", index: 2 });
  await me.paste(DETAIL, "Last Name", 1, [copy]);
  await me.type(DETAIL, "DCN", 1, "COPY");
  const order = (await me.export()).map((line) => line.slice(70, 78).trim());
  expect(order[order.indexOf("NGCED1") - 1]).toBe("NGCDD1");
});

test("an auxiliary stays with its detail when that detail's repeated DCN is corrected", async () => {
  const again = person(0, { cmsIncidentDate: "20140101", industryIncidentDate: "20140612" });
  const me = await afterFill([first], again.detail, auxiliaryOf(again.detail));
  await me.type(DETAIL, "DCN", 1, "D7");
  expect(me.column(AUXILIARY, "DCN")).toEqual(["D7"]);
  expect(me.problems).toEqual([]);
});

describe("a decision", () => {
  async function decided() {
    const me = await afterFill([first, other]);
    const [{ key }] = await me.pane.engine.review.candidates(1, "");
    await me.pane.jobs.review.decide(1, key);
    return me;
  }

  test("does not pass to another person who is typed over its row", async () => {
    const me = await decided();
    await me.paste(DETAIL, "Last Name", 0, [["VALE", "OTIS"]]);
    await me.type(DETAIL, "SSN", 0, "930112468");
    await me.type(DETAIL, "Date of Birth", 0, "1971-11-22");
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, CLAIM)[0]).toBe("");
    expect(me.overview.toReview).toBe(1);
  });

  test("does not pass to a copy of its row that is edited", async () => {
    const me = await decided();
    await me.paste(DETAIL, "Last Name", 2, [me.rows(DETAIL)[0].map(String)]);
    await me.type(DETAIL, "SSN", 2, "930112468");
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, CLAIM)).toEqual(["WC-1000", "WC-1001", ""]);
  });

  test("warns once its report fits another claimant exactly", async () => {
    const me = await decided();
    await me.type(DETAIL, "SSN", 0, "512000001");
    await me.type(DETAIL, "Last Name", 0, "QUILLFEATHER");
    await me.type(DETAIL, "Claim Number", 0, "WC-1001");
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, CLAIM)[0]).toBe("WC-1000");
    expect(me.column(DETAIL, "Problems")[0]).toContain("now matches a different claimant");
  });

  test("outlasts a corrected name", async () => {
    const me = await decided();
    await me.type(DETAIL, "Last Name", 0, "THORNBERRY");
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, "Placed By")[0]).toBe("Chosen by a person.");
  });
});

test.each([
  ["WC-1001", "R-1"],
  ["NOT-IN-A", ""],
])(
  "retyping the claim as %s marks the old claim's receiver number until the next fill",
  async (claim, number) => {
    const me = await afterFill([0, 1].map((n) => person(n, {}, { receiverClaimNumber: `R-${n}` })));
    await me.type(DETAIL, CLAIM, 0, claim);
    expect(me.problems).toContain("M16 Receiver Claim Number 1");
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, "Receiver Claim Number")[0]).toBe(number);
    expect(me.overview.errors).toBe(0);
  },
);

test("auxiliaries whose table has gone hold the export back", async () => {
  const me = await afterFill([first], auxiliaryOf(first.detail));
  await me.act({ type: "deleteSheet", sheet: "CMS auxiliary" });
  expect(await me.export()).toBeUndefined();
  expect(me.overview.groups[0].message).toContain("udsm_CmsAuxiliary");
});

test("a later quarter's delete reaches a report that is in the workbook already", async () => {
  const me = await analyst();
  await me.import(file("q1.txt", submission("20240101", [first.detail, other.detail])));
  me.pane.store.setState({ forms: { import: { latestOnly: true } } });
  me.willAnswer("Remove");
  await me.import(
    file("q2.txt", submission("20240401", [person(0, { action: "1", dcn: "X" }).detail])),
  );
  expect(me.column(DETAIL, "DCN")).toEqual(["D1"]);
});

test("an edit made while the override is being asked for is in the file, and a later one withdraws it", async () => {
  const me = await afterFill([person(0, { gender: "7" })]);
  me.willAnswer(async () => {
    me.excel.act({ type: "type", text: "2", ...me.place(DETAIL, "Gender", 0) });
    await me.excel.settled();
    return "Export anyway";
  });
  expect(await me.export()).toEqual(mLines([first]));
  await me.type(DETAIL, "Middle Initial", 0, "Q");
  expect(me.state.downloads).toBeUndefined();
});

test("a value typed just as a fill is written is not overwritten", async () => {
  const me = await analyst();
  await me.importPeople([first]);
  interrupt(me, "Rule 1", { type: "type", text: "MINE", ...me.place(DETAIL, CLAIM, 0) });
  await me.pane.jobs.fill.fill();
  expect([me.column(DETAIL, "NAIC")[0], me.column(DETAIL, CLAIM)[0]]).toEqual(["", "MINE"]);
  expect(me.told).toContain("Try again");
});

test("marks are written although the table is sorted just before", async () => {
  const me = await afterFill([first, other]);
  me.excel.forgetPane();
  await me.type(DETAIL, "Gender", 0, "7");
  interrupt(me, "CB10", { type: "sort", descending: true, ...me.place(DETAIL, "DCN", 0) });
  await me.pane.jobs.check.checkAll();
  expect(me.column(DETAIL, "Problems")).toEqual(["", expect.stringContaining("CB10")]);
});

test("a pane that could not read the workbook does not wipe its settings", async () => {
  const me = await afterFill([first]);
  me.excel.failSync({ nth: 1, when: "before", count: 50 });
  await me.rewind(me.excel.snapshot());
  me.excel.failSync();
  expect(importsOf(me.state.settings)).toEqual([]);
  await me.pane.jobs.fill.setRole("fund");
  expect(importsOf(me.state.settings)).toHaveLength(2);
});

test("a fund's dump goes to the audit, and makes no fund of the receiver", async () => {
  const me = await afterFill([first]);
  await me.import(file("dump.txt", udsFile("12345MIN10IN0100120250115", mLines([other]))));
  expect(me.state.settings.role).toBe("receiver");
  expect(me.overview.reports).toBe(1);
  expect(me.state.settings.files.at(-1)).toMatchObject({ origin: "audit", role: "dump" });
});
