import { FORMAT_VERSION } from "../../src/core/book/settings";
import { historyTable } from "../../src/core/book/store/archive";
import { people } from "../builders/estate";
import { analyst, DETAIL, file } from "./analyst";

async function withImport(options = {}) {
  const me = await analyst(options);
  await me.importPeople(people(2));
  return me;
}
const later = () => file("later.txt", [people(3)[2].detail]);

test("where Excel refuses undo groups, a second import and an edit still go through", async () => {
  const me = await withImport({ apiVersion: "1.20", refusesUndoGroups: true });
  await me.import(later());
  await me.pane.jobs.fill.fill();
  expect(me.column(DETAIL, "NAIC")).toEqual(["12345", "12345", ""]);
});

describe("with the hidden sheets gone", () => {
  test.each(["at the next opening", "while the pane runs"])(
    "udsm stops %s and writes nothing",
    async (when) => {
      const me = await withImport();
      await me.act({ type: "removeHiddenSheets" });
      const before = me.excel.snapshot();
      if (when === "at the next opening") await me.reopen();
      await me.import(later());
      expect(me.state.lockedOut).toMatch(/hidden sheets.*Document Inspector.*saved copy.*archive/s);
      expect(me.excel.snapshot()).toEqual(before);
    },
  );

  test("the sheet of stored files is enough to stop it, until it is back", async () => {
    const me = await withImport();
    const whole = me.excel.snapshot();
    await me.act({ type: "deleteSheet", sheet: historyTable.sheetName });
    await me.pane.open();
    expect(me.state.lockedOut).toContain("hidden sheets");
    me.excel.restore(whole);
    await me.pane.open();
    expect(me.state.lockedOut).toBeUndefined();
  });
});

test("stored files are not read back after they are written, unless rows of theirs are lost", async () => {
  const me = await withImport();
  await me.settle();
  me.excel.resetTraffic();
  expect(await me.todo()).toContain("not-matched 2");
  expect(me.excel.traffic().syncs).toBe(0);

  await me.rowsAction("delete", historyTable.name, 1);
  await me.pane.jobs.check.checkAll();
  await me.pane.jobs.history.load();
  expect(me.told).toMatch(/"udsm history" has been changed or deleted/);
});

test("a workbook that udsm would not touch is taken up again once its settings are put right", async () => {
  const me = await withImport();
  await me.type("udsm_Settings", "Value", 0, String(FORMAT_VERSION + 1));
  await me.pane.open();
  expect(me.state.lockedOut).toContain("newer udsm");
  await me.type("udsm_Settings", "Value", 0, String(FORMAT_VERSION));
  await me.pane.open();
  expect(me.state.lockedOut).toBeUndefined();
});

test("after Enable Editing, udsm stores what it was holding and marks cells again", async () => {
  const me = await withImport();
  await me.act({ type: "makeReadOnly" });
  await me.reopen();
  await me.pane.tasks.run("Saving", () => me.pane.edits.save({ from: "OH01" }));
  await me.act({ type: "enableEditing" });
  await me.pane.tasks.run("Reading", () => me.pane.sync.readAfresh());
  await me.type(DETAIL, "Gender", 0, "7");
  expect(me.isMarked(DETAIL, "Gender", 0)).toBe(true);
  await me.reopen();
  expect(me.state.settings.from).toBe("OH01");
});
