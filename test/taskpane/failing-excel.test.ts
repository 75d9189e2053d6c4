import { NOTES } from "../../src/core/book/record-tables";
import { auxiliaryOf } from "../builders/records";
import { person } from "../builders/estate";
import { afterFill, analyst, file } from "./analyst";

const list = [person(0, { gender: "F" }), person(1, { gender: "M" })];
const auxiliary = auxiliaryOf(list[1].detail);

/** All that the workbook stores, but for the marks, which are worked out from the rest. */
function dataOf(me) {
  return Object.fromEntries(
    Object.entries<unknown[][]>(me.contents()).map(([table, rows]) => {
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

describe.each(["before", "halfway"] as const)("Excel fails %s", (when) => {
  test.each(Object.keys(JOBS))(
    "at each sync of %s in turn: all is done or nothing, and the pane says so",
    async (job) => {
      const [prepare, work] = JOBS[job];
      const me = await prepare();
      const start = me.excel.snapshot();
      const before = dataOf(me);
      me.excel.resetTraffic();
      await work(me);
      const { syncs } = me.excel.traffic();
      const after = dataOf(me);
      expect(after).not.toEqual(before);

      const outcomes = new Set();
      for (let nth = 1; nth <= syncs; nth++) {
        await me.rewind(start);
        me.excel.failSync({ nth, when });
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
        if (failure && isDone) expect(me.told).toMatch(/were imported|change was made/);
        if (failure && isDone) expect(me.told).not.toMatch(/as it was/);
        outcomes.add(isDone);
      }
      expect(outcomes).toContain(false);
    },
  );
});
