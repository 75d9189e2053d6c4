import { Plan } from "../../src/core/book/plan";
import type { WorkbookCopy } from "../../src/taskpane/sync/workbook-copy";
import { mLines, people, person } from "../builders/estate";
import { auxiliaryOf } from "../builders/records";
import { afterFill, DETAIL } from "./analyst";

const list = people(3);
const auxiliary = auxiliaryOf(list[2].detail, {
  tpocDate2: "20200105",
  tpocAmount2: "00000100000",
});
const original = [...mLines(list), list[2].prefix + auxiliary];

async function afterPlan(make: (plan: Plan, book: WorkbookCopy["book"]) => void) {
  const me = await afterFill(list, auxiliary);
  const { tasks, edits, engine } = me.pane;
  await tasks.run("Planning", async () => {
    const { book, handles } = me.copy;
    const plan = new Plan("A plan");
    make(plan, book);
    await edits.apply(handles.hold(plan), "Writing");
    expect(await engine.plans.titles()).toEqual({ undo: "A plan" });
  });
  expect(me.told).toBe("");
  return me;
}

const report = (text: string, ...auxiliaries: string[]) => ({
  edition: "current" as const,
  detail: { file: "", line: 0, text },
  auxiliaries: auxiliaries.map((each) => ({ file: "", line: 0, text: each })),
});

test("changed, added and removed records are one step of Undo and Redo", async () => {
  const changed = person(0, { middleInitial: "Q", ormTerminationDate: "        " }).detail;
  const added = auxiliaryOf(changed, { tpocDate2: "20210105", tpocAmount2: "00000200000" });
  const me = await afterPlan((plan, book) => {
    plan.setReport(book, book.detail.rows[0], report(changed, added));
    plan.removeReport(book, book.detail.rows[2]);
    plan.settings = { hidesUnusedBlocks: true };
  });
  const planned = [list[0].prefix + changed, list[0].prefix + added, mLines(list)[1]];
  expect(await me.export()).toEqual(planned);

  await me.pane.edits.undo();
  expect(await me.export()).toEqual(original);
  expect(me.state.settings.hidesUnusedBlocks).toBe(false);

  await me.pane.edits.redo();
  expect(await me.export()).toEqual(planned);
  expect(me.state.settings.hidesUnusedBlocks).toBe(true);
});

test("the id of a removed row is not given again, also after reopening", async () => {
  const me = await afterPlan((plan, book) => plan.removeReport(book, book.detail.rows[2]));
  await me.reopen();
  await me.type(DETAIL, "Last Name", 2, "NEWCOMER");
  expect(me.column(DETAIL, "udsm Row")).toEqual(["1", "2", "4"]);
});
