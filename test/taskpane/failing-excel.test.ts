import { NOTES } from "../../src/core/book/record-tables";
import { readSettings, settingsTable } from "../../src/core/book/settings";
import { auxiliaryOf } from "../builders/records";
import { person } from "../builders/estate";
import { afterFill, analyst, file } from "./analyst";

const list = [person(0, { gender: "F" }), person(1, { gender: "M" })];
const auxiliary = auxiliaryOf(list[1].detail);

/** All that the workbook stores, but for the marks, which are worked out from the rest. */
function dataOf(me) {
  return Object.fromEntries(
    Object.entries<string[][]>(me.contents()).map(([table, rows]) => {
      // A preview notes its files in a write of its own, which is no part of the import.
      if (table === settingsTable.name)
        return [table, { ...readSettings(rows), waitingFiles: [], lastRowIds: {} }];
      const marksAt = me.headings(table).indexOf(NOTES.problems.heading);
      return [table, rows.map((row) => row.filter((_, at) => at !== marksAt))];
    }),
  );
}

async function imported() {
  const me = await analyst();
  await me.importPeople(list, auxiliary);
  return me;
}

const JOBS = {
  "a first import": [analyst, (me) => me.importPeople(list, auxiliary)],
  "a second import": [
    imported,
    (me) => me.import(file("more.txt", [person(2).detail, auxiliaryOf(person(2).detail)])),
  ],
  "a fill": [imported, (me) => me.pane.jobs.fill.fill()],
  "a bulk fix": [
    () => afterFill(list, auxiliary),
    (me) => {
      me.willAnswer("Apply");
      return me.pane.jobs.bulk.fixGroup(me.overview.groups[0].key);
    },
  ],
} as const;

async function rehearse(job: string) {
  const [prepare, work] = JOBS[job];
  const me = await prepare();
  const start = me.excel.snapshot();
  const before = dataOf(me);
  me.excel.resetTraffic();
  await work(me);
  const after = dataOf(me);
  expect(after).not.toEqual(before);
  return { me, work, start, before, after, syncs: me.excel.traffic().syncs };
}

test.each(Object.keys(JOBS))(
  "the pane is closed at each sync of %s that writes: the next opening leaves all or nothing, and says so",
  async (job) => {
    const { me, work, start, before, after } = await rehearse(job);
    const writing: number[] = [];
    await me.rewind(start);
    let count = 0;
    // After a sync that only reads, the workbook is as it was after the one before.
    me.excel.beforeSync(({ flags }) => void (++count && flags & 1 && writing.push(count)));
    await work(me);
    me.excel.beforeSync();
    expect(writing.length).toBeGreaterThan(0);
    for (const nth of writing) {
      await me.rewind(start);
      const closed = me.excel.closePaneAt(nth, "after");
      void work(me);
      await closed;
      const left = dataOf(me);
      await me.rewind(me.excel.snapshot());
      const said = /^(?!"Save").*has (now finished|undone it)/m.exec(me.told)?.[1];
      expect([before, after]).toContainEqual(dataOf(me));
      expect(dataOf(me)).toEqual({ "now finished": after, "undone it": before }[said!] ?? left);
    }
  },
);

describe("Excel fails halfway", () => {
  test.each(Object.keys(JOBS))(
    "at each sync of %s in turn: all is done or nothing, and the pane says so",
    async (job) => {
      const { me, work, start, before, after, syncs } = await rehearse(job);
      const outcomes = new Set();
      for (let nth = 1; nth <= syncs; nth++) {
        await me.rewind(start);
        me.excel.failSync({ nth, when: "halfway" });
        await work(me);
        me.excel.failSync();
        const failure = me.state.notices.find(({ intent }) => intent === "error");
        const isDone = JSON.stringify(dataOf(me)) === JSON.stringify(after);
        if (!isDone)
          expect({ nth, data: dataOf(me), failure }).toEqual({
            nth,
            data: before,
            failure: expect.anything(),
          });
        if (failure) expect(failure.text).toMatch(/Excel/);
        // Where the work was done before Excel failed, the user is told that too.
        if (failure && isDone) expect(me.told).toMatch(/(import|change) was made/);
        if (failure && isDone) expect(me.told).not.toMatch(/as it was/);
        outcomes.add(isDone);
      }
      expect(outcomes).toContain(false);
    },
  );
});
