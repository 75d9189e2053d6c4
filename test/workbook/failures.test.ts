import { createWorkbook, WorkbookFailure, type WorkbookChange } from "../../src/workbook";
import { bootExcel } from "../preview/excel/boot";
import { CLAIMS, claims, editOf, everyRow, loadOf, LOG, open } from "./claims";

const ROWS = claims(6);
const NEW_TABLE = { ...LOG, name: "udsm_Results", sheetName: "Results" };
const OTHER_LOG = { ...LOG, columns: [{ ...LOG.columns[0], heading: "Path" }] };

/** Filtered, with a note below, and with a number, a formula and a date among the texts. */
async function lived(apiVersion: string) {
  const opened = await open(ROWS, { apiVersion });
  const { excel, workbook } = opened;
  await workbook.load([loadOf([["first"]], "append", LOG)]);
  excel.act({ type: "format", at: "C2:C4", numberFormat: "General" });
  excel.act({ type: "paste", at: "C2", rows: [["12"], ["=C2*2"], ["2024-01-31"]] });
  excel.act({ type: "type", at: "A10", text: "a note" });
  excel.act({ type: "filter", at: "D1", texts: ["1"] });
  return opened;
}

const edits = () => [editOf("Name", { 0: "=a", 1: "b", 2: "", 5: "c" }), editOf("Id", { 1: "77" })];
const deletionOf = (rows: number[]) => ({
  table: CLAIMS,
  rows,
  ids: rows.map((row) => `${row + 1}`),
});

const CHANGES: Record<string, () => WorkbookChange> = {
  "a replacement with an append": () => ({
    loads: [loadOf(claims(3, 20)), loadOf([["-second"], ["third"]], "append", LOG)],
  }),
  "a new table, and one with other columns": () => ({
    loads: [loadOf([["a"]], "append", NEW_TABLE), loadOf([["b"]], "replace", OTHER_LOG)],
  }),
  "a write": () => ({ edits: edits() }),
  "a deletion of all rows": () => ({ deletions: [deletionOf([0, 1, 2, 3, 4, 5])] }),
  "a write with new rows, a deletion and a replacement": () => ({
    edits: edits(),
    loads: [loadOf(claims(5, 20), "append"), loadOf([["one"], ["two"]], "replace", LOG)],
    deletions: [deletionOf([2, 4])],
  }),
};

/** All that a person could see of the tables, and any cell anywhere else. */
function contents(excel) {
  const { sheets } = excel.snapshot();
  return sheets.map(({ name, isVisible, frozenRows, tables, columns, filteredRows, names }) => {
    const rows = tables[0]?.area.rowCount ?? 0;
    return {
      name,
      isVisible,
      frozenRows,
      filteredRows,
      names: names.map((named) => named.name),
      tables: tables.map((table) => [table.name, table.area]),
      columns: columns.map((c) => c && [c.cells, c.formats.slice(0, rows), c.filter]),
    };
  });
}

async function rehearse(change: () => WorkbookChange, apiVersion = "1.14") {
  const { excel } = await lived(apiVersion);
  const start = excel.snapshot();
  const before = contents(excel);
  excel.resetTraffic();
  await createWorkbook().commit(change());
  const after = contents(excel);
  expect(after).not.toEqual(before);
  return { excel, start, before, after, syncs: excel.traffic().syncs };
}

describe.each([
  ["before", "1.20"],
  ["halfway", "1.14"],
  ["halfway", "1.12"],
] as const)("when each sync in turn fails %s, on ExcelApi %s", (when, apiVersion) => {
  test.each(Object.keys(CHANGES))("%s is done whole, or not at all and says so", async (name) => {
    const { excel, start, before, after, syncs } = await rehearse(CHANGES[name], apiVersion);
    let failures = 0;
    for (let nth = 1; nth <= syncs; nth++) {
      excel.restore(start);
      excel.failSync({ nth, when });
      const failure = await createWorkbook()
        .commit(CHANGES[name]())
        .then(
          () => undefined,
          (error) => error,
        );
      expect([nth, contents(excel)]).toEqual([nth, failure ? before : after]);
      if (!failure) continue;
      failures++;
      expect(failure).toBeInstanceOf(WorkbookFailure);
      expect(failure.message).toBe(
        "Excel reported an error (GeneralException). The workbook is as it was.",
      );
    }
    expect(failures).toBeGreaterThan(0);
  });
});

describe("an undo group that fails", () => {
  test.each(Object.keys(CHANGES))("at once costs %s only its one step of Undo", async (name) => {
    const { start, after } = await rehearse(CHANGES[name], "1.20");
    const excel = await bootExcel({ apiVersion: "1.20", refusesUndoGroups: true });
    excel.restore(start);
    await createWorkbook().commit(CHANGES[name]());
    expect(contents(excel)).toEqual(after);
  });

  test("halfway through any of its syncs is taken back, and the change is made again", async () => {
    const change = CHANGES["a write with new rows, a deletion and a replacement"];
    const { excel, start, after } = await rehearse(change, "1.20");
    for (let nth = 1, grouped = 1; grouped >= nth - 1; nth++) {
      excel.restore(start);
      grouped = 0;
      excel.beforeSync(({ undoGroup }) => {
        if (undoGroup && ++grouped === nth) excel.failSync({ nth: 1, when: "halfway" });
      });
      await createWorkbook().commit(change());
      expect([nth, contents(excel)]).toEqual([nth, after]);
    }
  });

  test("does not stop the marks that were to share it, and no group is tried again", async () => {
    const { excel, workbook } = await open(ROWS, { apiVersion: "1.20", refusesUndoGroups: true });
    await workbook.asOneUndoStep(() => workbook.annotate([editOf("Problems", { 0: "mark" })]));
    const groups: unknown[] = [];
    excel.beforeSync(({ undoGroup }) => undoGroup && groups.push(undoGroup));
    await workbook.commit({ edits: [editOf("Name", { 0: "a" })] });
    expect([excel.values("Claims", "B2:C2"), groups]).toEqual([[["mark", "a"]], []]);
  });
});

test.each(Object.keys(CHANGES))(
  "when the pane is closed at each sync of %s, the next opening leaves all of it or none",
  async (name) => {
    const { excel, start, before, after, syncs } = await rehearse(CHANGES[name]);
    for (let nth = 1; nth <= syncs; nth++) {
      excel.restore(start);
      const closed = excel.closePaneAt(nth, "after");
      void createWorkbook().commit({ ...CHANGES[name](), title: "Job" });
      await closed;
      const left = contents(excel);
      const recovery = await createWorkbook().recover();
      const expected = { finished: [after], takenBack: [before] }[recovery?.outcome as string];
      expect(expected ?? [before, after]).toContainEqual(contents(excel));
      if (recovery) expect(recovery.message).toMatch(/^"Job" was interrupted/);
      else expect(contents(excel)).toEqual(left);
      expect(await createWorkbook().recover()).toBeUndefined();
    }
  },
);

test("a change that Excel never comes back from is taken back or finished at the next opening", async () => {
  const change = CHANGES["a write with new rows, a deletion and a replacement"];
  const { excel, start, before, after, syncs } = await rehearse(change);
  const outcomes = new Set();
  for (let nth = 1; nth < syncs; nth++) {
    excel.restore(start);
    excel.failSync({ nth, when: "halfway", count: Infinity });
    await expect(createWorkbook().commit(change())).rejects.toBeInstanceOf(WorkbookFailure);
    excel.failSync();
    const outcome = (await createWorkbook().recover())?.outcome;
    outcomes.add(outcome);
    const tablesOf = (sheets) => sheets.filter(({ tables }) => tables.length > 0);
    expect([nth, tablesOf(contents(excel))]).toEqual([
      nth,
      tablesOf(outcome === "finished" ? after : before),
    ]);
  }
  expect(outcomes).toEqual(new Set([undefined, "takenBack", "finished"]));
});

test("taking back an interrupted write follows a sort, and spares what was typed since", async () => {
  const rows = claims(2400).map((row) => row.with(0, row[4].padStart(4, "0")));
  const { excel, workbook, rowsOf, interrupt } = await open(rows);
  const closed = new Promise((resolve) =>
    interrupt(
      (body) => body.includes('["half"]'),
      () => resolve(excel.closePaneAt(1, "after")),
    ),
  );
  void workbook.commit({ title: "Fill", edits: [editOf("Problems", everyRow(2400, "half"))] });
  await closed;
  expect(excel.values("Claims", "B2:B3").flat()).toEqual(["half", "half"]);
  excel.act({ type: "type", at: "B3", text: "mine" });
  excel.act({ type: "sort", at: "A1", descending: true });
  expect(await createWorkbook().recover()).toMatchObject({ outcome: "takenBack", title: "Fill" });
  expect(await rowsOf()).toEqual(rows.with(1, rows[1].with(1, "mine")).toReversed());
});

test("a write that cannot be taken back does not claim that the workbook is as it was", async () => {
  const { excel, workbook } = await open(ROWS);
  excel.failSync({ nth: 4, when: "halfway", count: Infinity });
  await expect(workbook.commit({ edits: [editOf("Name", { 0: "a" })] })).rejects.toMatchObject({
    isWorkbookIntact: false,
    message: expect.stringContaining("could not be put back"),
  });
});
