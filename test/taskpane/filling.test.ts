import { openProposals } from "../../src/core/book/history/proposals";
import { prefixLayout } from "../../src/core/layouts";
import { runToEnd } from "../../src/core/steps";
import { aRecord, auxiliaryOf } from "../builders/records";
import { mLines, people, person } from "../builders/estate";
import { udsFile } from "../cli/office";
import { A, afterFill, analyst, AUXILIARY, DETAIL, file } from "./analyst";

const [first, second] = people(2);
const CLAIM = "Insolvent Co's Claim Number";

const M_COLUMNS = prefixLayout.fields.map(({ name }) => name);
const mCells = (me, table: string) => M_COLUMNS.map((heading) => me.column(table, heading)[0]);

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

test("each matched row says which rule matched it, and an auxiliary gets its detail's columns", async () => {
  const me = await afterFill([first, second], auxiliaryOf(second.detail));
  expect(me.column(DETAIL, CLAIM)).toEqual(["WC-1000", "WC-1001"]);
  expect(me.column(DETAIL, "Placed By")[0]).toMatch(/^Rule 1: .*SSN/);
  expect(mCells(me, AUXILIARY)).toEqual(["12345", "WC-1001", "", "", "00001"]);
});

test("a report that cannot be matched stays blank and is listed, and an override leaves it out", async () => {
  const { me, candidates } = await namesakes();
  expect(me.column(DETAIL, CLAIM)).toEqual(["WC-1000", ""]);
  expect(me.overview.toReview).toBe(1);
  expect(candidates.length).toBeGreaterThanOrEqual(2);
  expect(await me.export()).toBeUndefined();
  me.willAnswer("Export anyway");
  expect(await me.export()).toEqual(mLines([first]));
  expect(me.told).toContain("not matched to a claimant");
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

test("a choice outlasts a typing error in its M columns that is put right after a fill", async () => {
  const { me, id, candidates } = await namesakes();
  await me.pane.jobs.review.decide(id, candidates[1].key);
  for (const typed of ["WC-7", "WC-1001"]) {
    await me.type(DETAIL, CLAIM, 1, typed);
    await me.pane.jobs.fill.fill();
  }
  expect(me.column(DETAIL, "Claimant Number")).toEqual(["00001", "00002"]);
  expect(me.column(DETAIL, "Placed By")[1]).toBe("Chosen by a person.");
});

test("a decision can be undone", async () => {
  const { me, id, candidates } = await namesakes();
  await me.pane.jobs.review.decide(id, candidates[0].key);
  await me.pane.edits.undo();
  await me.pane.jobs.fill.fill();
  expect(me.overview).toMatchObject({ matched: 1, toReview: 1 });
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
  const before = mCells(me, DETAIL);
  await me.pane.jobs.fill.fill();
  await me.pane.jobs.fill.fill();
  expect(mCells(me, DETAIL)).toEqual(before);
});

test("a typed claim number is completed only where the match agrees with it", async () => {
  const me = await analyst();
  await me.importPeople([first, second]);
  await me.paste(DETAIL, CLAIM, 0, [["WC-1000"], ["WC-7777"]]);
  await me.pane.jobs.fill.fill();
  expect(me.column(DETAIL, "NAIC")).toEqual(["12345", ""]);
  expect(me.column(DETAIL, CLAIM)).toEqual(["WC-1000", "WC-7777"]);
});

describe("a corrected report keeps its claimant, with a warning", () => {
  const correct = async (me, row: number) => {
    await me.type(DETAIL, "SSN", row, "512888888");
    await me.type(DETAIL, "Last Name", row, "VALE");
    await me.type(DETAIL, "Claim Number", row, "OTHER-1");
    for (let time = 0; time < 2; time++) await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, "Problems")[row]).toContain("M15");
    expect(me.column(DETAIL, "Problems")[row]).not.toContain("M16");
    return me.column(DETAIL, CLAIM)[row];
  };

  test("where the rules matched it", async () => {
    expect(await correct(await afterFill([first]), 0)).toBe("WC-1000");
  });

  test("where a person chose it", async () => {
    const { me, id, candidates } = await namesakes();
    await me.pane.jobs.review.decide(id, candidates[1].key);
    expect(await correct(me, 1)).toBe("WC-1001");
  });

  test("where it is a draft", async () => {
    const me = await analyst();
    await me.import(file("a.txt", [first.a, second.a]), file("cms.txt", [first.detail]));
    await me.select(A, "NAIC", 1);
    await me.draftSelected();
    expect(await correct(me, 1)).toBe("WC-1001");
  });
});

test("a row with someone else typed over it is an error until a fill takes its claimant back", async () => {
  const me = await afterFill([first]);
  await me.paste(DETAIL, "Last Name", 0, [["VALE", "OTIS"]]);
  await me.type(DETAIL, "SSN", 0, "930112468");
  await me.type(DETAIL, "Date of Birth", 0, "1971-11-22");
  expect(me.problems).toContain(`M16 ${CLAIM} 1`);
  await me.pane.jobs.fill.fill();
  expect(mCells(me, DETAIL)).toEqual(["", "", "", "", ""]);
});

test("a relative typed over a row loses the claimant also where the A row has no SSN", async () => {
  const me = await afterFill([person(0, {}, { claimantId: "", claimantIdIndicator: "" })]);
  await me.type(DETAIL, "First Name", 0, "OTIS");
  await me.type(DETAIL, "Date of Birth", 0, "1971-11-22");
  await me.pane.jobs.fill.fill();
  expect(me.column(DETAIL, CLAIM)).toEqual([""]);
});

test("a report that is corrected to a relative's birth date is kept with a warning, until its columns are cleared", async () => {
  const mother = person(0, {}, { claimantBirthDate: "" });
  const daughter = {
    claimantNumber: "00002",
    claimantId: "930112468",
    claimantBirthDate: "19711122",
  };
  const me = await analyst();
  await me.import(
    file("a.txt", [mother.a, person(0, {}, daughter).a]),
    file("cms.txt", [mother.detail]),
  );
  await me.pane.jobs.fill.fill();
  await me.type(DETAIL, "Date of Birth", 0, "1971-11-22");
  await me.pane.jobs.fill.fill();
  expect(me.column(DETAIL, "Problems")[0]).toContain("may now be another claimant's");
  for (const heading of M_COLUMNS) await me.type(DETAIL, heading, 0, "");
  await me.pane.jobs.fill.fill();
  expect(me.overview.toReview).toBe(1);
});

test("a chosen claimant who is unlike the report outlasts a sort, reopening and a correction", async () => {
  const unlike = { claimantName1: "VALE", claimantName2: "OTIS", claimantId: "930112468" };
  const me = await afterFill([person(0, {}, { ...unlike, claimantBirthDate: "" }), second]);
  const [{ id }] = await me.pane.engine.review.entries(0, 1);
  await me.pane.jobs.review.decide(id, "12345|WC-1000|00001");
  await me.sort(DETAIL, "Claim Number");
  await me.reopen();
  await me.type(DETAIL, "Claim Number", 1, "OTHER-1");
  await me.pane.jobs.fill.fill();
  expect(me.column(DETAIL, CLAIM)).toEqual(["WC-1001", "WC-1000"]);
});

describe("after a later A batch swaps the numbers of a mother and her daughter", () => {
  const noSsn = { claimantId: "", claimantIdIndicator: "" };
  const row = (claimantNumber: string, texts = {}) =>
    person(0, {}, { ...noSsn, claimantNumber, ...texts }).a;
  const mother = { claimantBirthDate: "19200101" };
  const batch = (name: string, rows: string[]) => file(`${name}.txt`, udsFile(name, rows));
  const earlier = () => batch("12345AIN01IN1000120240101", [row("00001"), row("00002", mother)]);
  const later = () => batch("12345AIN01IN1000220250101", [row("00002"), row("00001", mother)]);

  test("a choice is an error, and goes back to review until it is made again", async () => {
    const me = await analyst();
    await me.import(earlier(), file("cms.txt", [first.detail, auxiliaryOf(first.detail)]));
    const { id } = me.copy.book.detail.rows[0];
    await me.pane.jobs.review.decide(id, "12345|WC-1000|00001");
    await me.import(later());
    expect(me.problems).toContain(`M16 ${CLAIM} 1`);
    for (let time = 0; time < 2; time++) await me.pane.jobs.fill.fill();
    expect(me.column(AUXILIARY, "Claimant Number")).toEqual([""]);
    expect(await me.pane.engine.review.reason(id)).toContain("someone else");
    await me.pane.jobs.review.decide(id, "12345|WC-1000|00001");
    await me.pane.jobs.fill.fill();
    expect(me.column(AUXILIARY, "Claimant Number")).toEqual(["00001"]);
  });

  test("imported M columns are an error, and the mother's birth date is not proposed", async () => {
    const me = await analyst();
    await me.import(earlier(), file("m.txt", mLines([first])));
    await me.import(later());
    expect(me.problems).toContain("M16 Claimant Number 1");
    expect(runToEnd(openProposals(me.copy, undefined))).toEqual([]);
    await me.pane.jobs.fill.fill();
    expect(await me.export()).toBeUndefined();
    for (const heading of M_COLUMNS) await me.type(DETAIL, heading, 0, "");
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, "Claimant Number")).toEqual(["00002"]);
  });
});

describe("a year after a decision", () => {
  const row = (claimantNumber: string, claimantName2: string) =>
    person(0, {}, { claimantId: "", claimantIdIndicator: "", claimantNumber, claimantName2 }).a;
  const batch = (name: string, rows: string[]) => file(`${name}.txt`, udsFile(name, rows));
  const earlier = (...rows: string[]) => batch("12345AIN01IN1000120240101", rows);
  const later = (...rows: string[]) => batch("12345AIN01IN1000220250101", rows);

  async function decided(key: string | undefined, ...rows: string[]) {
    const me = await analyst();
    await me.import(earlier(...rows), file("cms.txt", [first.detail]));
    await me.pane.jobs.fill.fill();
    const [{ id }] = await me.pane.engine.review.entries(0, 1);
    await me.pane.jobs.review.decide(id, key);
    await me.reopen();
    return { me, id };
  }

  test("a choice has a warning once a later batch brings the claimant that the rules match", async () => {
    const { me } = await decided("12345|WC-1000|00001", row("00001", "ODESSO"));
    await me.import(later(person(0, {}, { claimantNumber: "00002" }).a));
    expect(me.problems).toContain(`M16 ${CLAIM} 1`);
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, "Claimant Number")).toEqual(["00001"]);
    expect(me.column(DETAIL, "Problems")[0]).toContain("matches a different claimant");
  });

  test("a choice between twins goes back to review when a later batch swaps their numbers", async () => {
    const { me } = await decided(
      "12345|WC-1000|00001",
      row("00001", "ODESSA"),
      row("00002", "ODESSO"),
    );
    await me.import(later(row("00002", "ODESSA"), row("00001", "ODESSO")));
    expect(runToEnd(openProposals(me.copy, undefined))).toEqual([]);
    await me.pane.jobs.fill.fill();
    expect(me.overview).toMatchObject({ matched: 0, toReview: 1 });
  });

  test("a choice outlasts a later batch that corrects the claimant's name", async () => {
    const { me } = await decided(
      "12345|WC-1000|00001",
      row("00001", "ODETTA"),
      row("00002", "OPAL"),
    );
    await me.import(later(row("00001", "ODESSO")));
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, "Placed By")).toEqual(["Chosen by a person."]);
  });

  test("a claimant who was turned down is asked about once more when a later batch makes it match", async () => {
    const { me, id } = await decided(undefined, row("00001", "UNKNOWN"));
    await me.import(later(first.a));
    await me.pane.jobs.fill.fill();
    expect(me.overview).toMatchObject({ matched: 0, toReview: 1 });
    expect(await me.pane.engine.review.reason(id)).toContain("turned down now matches");
    await me.pane.jobs.review.decide(id, undefined);
    await me.pane.jobs.fill.fill();
    expect(me.overview).toMatchObject({ matched: 0, toReview: 0 });
  });
});

describe("M columns that are out of date are errors until the next fill", () => {
  test.each<[string, (me) => Promise<unknown>, string, string]>([
    [
      "another Receiver Claim Number",
      (me) => me.type(A, "Receiver Claim Number", 0, "R-9"),
      "Receiver Claim Number",
      "R-9",
    ],
    [
      "another SSN in the A row",
      (me) => me.type(A, "Claimant ID Number", 0, "930112468"),
      CLAIM,
      "",
    ],
    ["a deleted A row", (me) => me.rowsAction("delete", A, 0), CLAIM, ""],
  ])("after %s", async (_, change, heading, filled) => {
    const me = await afterFill([first, second]);
    await change(me);
    expect(me.problems).toContain(`M16 ${heading} 1`);
    expect(await me.export()).toBeUndefined();
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, heading)[0]).toBe(filled);
    expect(me.problems.join()).not.toContain("M16");
  });

  test("after the sender changed", async () => {
    const me = await afterFill([first]);
    await me.pane.jobs.fill.setRole("fund");
    await me.pane.jobs.fill.fill();
    expect(me.overview.errors).toBe(0);
    await me.pane.jobs.fill.setRole("receiver");
    expect(me.problems).toEqual(["M16 Fund Claim Number 1"]);
  });
});

test("the state of a row does not depend on its sentence", async () => {
  const { me, id } = await namesakes();
  await me.pane.jobs.review.decide(id, undefined);
  await me.paste(DETAIL, "Placed By", 0, [[""], ["call the TPA"]]);
  expect(me.overview).toMatchObject({ unfilled: 0, toReview: 0, setAside: 1 });
});

test("a decision is found after the workbook was closed, and changing or reopening it moves the auxiliary too", async () => {
  const { me, id, candidates } = await namesakes();
  await me.pane.jobs.review.decide(id, candidates[0].key);
  await me.reopen();
  expect(await me.pane.engine.review.decisions("odessa 1001", 0, 10)).toMatchObject({
    total: 1,
    entries: [{ id, decision: "Matched to WC-1001, claimant 1" }],
  });
  expect((await me.pane.engine.review.decisions("vale", 0, 10)).total).toBe(0);
  await me.type(DETAIL, "Claimant Number", 1, "");
  await me.pane.jobs.review.decide(id, candidates[1].key);
  expect(me.column(AUXILIARY, "Claimant Number")).toEqual(["00002"]);
  await me.pane.jobs.review.reopen(id);
  expect(me.column(AUXILIARY, CLAIM)).toEqual([""]);
  expect(me.overview.toReview).toBe(1);
});

test("near matches are grouped, accepted together but for one that changed meanwhile, and undone in one step", async () => {
  const noSsn = { claimantId: "", claimantIdIndicator: "" };
  const slips = [
    { lastName: "THORNBERY" },
    { lastName: "TORNBURY" },
    { lastName: "THORNBURG" },
    { birthDate: "19480318" },
  ];
  const me = await afterFill(slips.map((slip, n) => person(n, slip, noSsn)));
  const { review } = me.pane.engine;
  expect(await review.nearKinds()).toEqual([
    { kind: "lastName", pairs: 3 },
    { kind: "birthDate", pairs: 1 },
  ]);
  const pairs = await review.nearPairs("lastName");
  await me.type(DETAIL, "First Name", 2, "WENDELL");
  await me.pane.jobs.review.acceptNear(pairs);
  expect(me.told).toContain("left out 1 report");
  await me.pane.jobs.fill.fill();
  expect(me.column(DETAIL, CLAIM)).toEqual(["WC-1000", "WC-1001", "", ""]);
  await me.pane.jobs.review.acceptNear(await review.nearPairs("birthDate"));
  await me.pane.edits.undo();
  expect(await me.todo()).toContain("near-match 1");
});

test("the columns of an imported M file are never overwritten, and come out as they were", async () => {
  const lines = [`12345${"WC-1001".padEnd(60)}1    ${first.detail}`];
  const me = await analyst();
  await me.import(file("a.txt", [first.a, second.a]), file("m.txt", lines));
  await me.pane.jobs.fill.fill();
  expect(await me.export()).toEqual(lines);
});

describe("drafts for a selection", () => {
  async function withGaps() {
    const me = await analyst();
    const rental = person(1, {}, { coverageCode: "635045", claimantBirthDate: "" });
    const stranger = person(7, { lastName: "QUILLFEATHER", ssn: "930112468" });
    await me.import(
      file("a.txt", [first.a, rental.a, person(2).a]),
      file("cms.txt", [first.detail, stranger.detail]),
    );
    await me.pane.jobs.fill.fill();
    await me.pane.jobs.claimants.markCoverage("635045", true);
    await me.pane.jobs.claimants.showSheet();
    return me;
  }

  test("asks before it drafts for a claimant whose report is in review, and warns once both are there", async () => {
    const { me, id, candidates } = await namesakes();
    await me.select(A, "NAIC", 1);
    await me.draftSelected();
    expect(me.overview.reports).toBe(2);
    me.willAnswer("Draft anyway");
    await me.draftSelected();
    await me.pane.jobs.review.decide(id, candidates[0].key);
    expect(me.told).toContain("real report for the claimant of 1 draft row");
    expect(me.column(DETAIL, "Problems")[2]).toContain("M18");
  });

  test("a draft that takes in an imported report is no draft any more, unless that is undone", async () => {
    const me = await analyst();
    await me.import(file("a.txt", [first.a, second.a]), file("cms.txt", [first.detail]));
    await me.select(A, "NAIC", 1);
    await me.draftSelected();
    const draft = () => ["DCN", CLAIM, "Placed By"].map((heading) => me.column(DETAIL, heading)[1]);
    await me.import(file("later.txt", [second.detail]));
    expect(draft()).toEqual(["D1", "WC-1001", "Chosen by a person."]);
    await me.pane.edits.undo();
    expect(draft()).toEqual([
      expect.stringMatching(/^D[\dA-F]{14}$/),
      "WC-1001",
      "Drafted from the A records.",
    ]);
    await me.pane.edits.redo();
    await me.pane.jobs.fill.fill();
    expect(draft()).toEqual(["D1", "WC-1001", "Chosen by a person."]);
  });

  test.each([
    ["udsm_Claimants", "Name", 1],
    [A, "NAIC", 2],
  ])(
    "a claimant selected in %s gets one draft, with what is missing marked",
    async (table, heading, row) => {
      const me = await withGaps();
      for (let time = 0; time < 2; time++) {
        await me.select(table, heading, row);
        await me.draftSelected();
      }
      expect(me.column(DETAIL, CLAIM)).toEqual(["WC-1000", "", "WC-1002"]);
      expect(me.column(DETAIL, "SSN")[2]).toBe("512000002");
      expect(me.isMarked(DETAIL, "ICD Diagnosis Code 1", 2)).toBe(true);
    },
  );
});
