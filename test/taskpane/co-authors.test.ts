import { batchesOf } from "../../src/core/book/store/stored-files";
import { mLines, people, person } from "../builders/estate";
import { analyst, BASIC, DETAIL, file } from "./analyst";

const UDS = { ...BASIC, style: "uds", from: "IN01", to: "IN10" } as const;
const NO_LONGER = "udsm can no longer";
const SOMEONE_ELSE = "Someone else has just";

let me: Awaited<ReturnType<typeof analyst>>;
let start;
const batches = () => batchesOf(me.state.settings);
const importOne = (n: number) => me.import(file(`m${n}.txt`, mLines([person(n)])));

/** Excel's own Undo, until the last import's content has gone. */
async function undoInExcel() {
  const { length } = me.rows("udsm_History");
  while (me.rows("udsm_History").length === length) await me.act({ type: "undo" });
}

beforeAll(async () => {
  me = await analyst({ apiVersion: "1.20" });
  me.agreesTo(() => true);
  await me.import(file("m.txt", mLines(people(2))));
  await me.export(UDS);
  start = me.excel.snapshot();
});
beforeEach(() => me.rewind(start));

describe("after Excel's Undo of an import", () => {
  test("the pane's Undo leaves the batch that has the import's place in the list", async () => {
    await importOne(2);
    await undoInExcel();
    await me.type(DETAIL, "Policy Number", 0, "POL-2");
    await me.export(UDS);
    await me.pane.edits.undo();
    expect(me.told).toContain(NO_LONGER);
    expect(batches().map(({ batch }) => batch)).toEqual([1, 2]);
  });

  test("the pane's Redo lists no file whose content is gone", async () => {
    await importOne(2);
    await me.pane.edits.undo();
    await undoInExcel();
    await me.pane.edits.redo();
    expect(me.told).toContain(NO_LONGER);
    expect(me.overview.reports).toBe(2);
  });
});

describe("after a co-author's work that the pane has not heard of", () => {
  test("Undo keeps the co-author's import", async () => {
    await importOne(2);
    await me.asCoAuthor(() => importOne(3));
    await me.pane.edits.undo();
    expect(me.told).toContain(NO_LONGER);
    expect(me.state.settings.history.lastImport!.title).toBe("Import m3.txt");
  });

  test("a batch that was withdrawn is not marked as sent", async () => {
    const [batch] = batches();
    await me.asCoAuthor(() => me.pane.jobs.export.withdraw(batch));
    await me.pane.jobs.export.markAsSent([batch]);
    expect(me.told).toContain(SOMEONE_ELSE);
    await me.pane.sync.readAfresh();
    await me.pane.jobs.export.markAsSent([batch]);
    expect(batches()).toMatchObject([{ isWithdrawn: true }]);
    expect(batches()[0].sentOn).toBeUndefined();
  });

  test("no batch builds on one that was withdrawn while a question was open", async () => {
    await me.type(DETAIL, "Gender", 0, "7");
    me.agreesTo((title) => title.startsWith("Withdraw"));
    me.willAnswer(async () => {
      await me.asCoAuthor(() => me.pane.jobs.export.withdraw(batches()[0]));
      return "Export anyway";
    });
    expect(await me.export(UDS)).toBeUndefined();
    expect(me.told).toContain(SOMEONE_ELSE);
  });
});
