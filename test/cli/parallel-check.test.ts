import { utimesSync } from "node:fs";
import { runCheckTask, type CheckTask } from "../../src/cli/parallel-check/check";
import { auxiliaryOf } from "../builders/records";
import { claimants, useOffice } from "./office";

const { at, udsm, put, read, list } = useOffice();
/** Both files are then large enough for a second thread. */
const people = claimants(13_000);
const soundRows = people.map((each) => each.a());
const soundReports = people.slice(0, 3800).map((each) => each.cms());
const CONVERT = "convert --a @a --cms @cms --out @m";

/** A host whose second thread is done before the command reads its first report. */
function host(work: (task: CheckTask) => ReturnType<typeof runCheckTask>) {
  const stop = jest.fn(() => Promise.resolve());
  const startThread = jest.fn((task: CheckTask) => ({ result: Promise.resolve(work(task)), stop }));
  return { startThread, stop };
}

test("a command says and writes the same with a second thread, a failing one, or none", async () => {
  const cms = [...soundReports];
  cms[9] = people[9].cms({ gender: "7" });
  cms[19] = people[19].cms({ lastName: "OTHERWISE", firstName: "NAMED" });
  cms[29] += `\r\n${auxiliaryOf(cms[29], { tpocDate2: "20240231" })}`;
  cms[39] = people[39].cms({ dcn: "D1" });
  // Two reports on one line, the faulty one first and then last.
  cms.splice(59, 2, people[59].cms({ gender: "7" }) + cms[60]);
  cms.splice(49, 2, cms[49] + people[50].cms({ gender: "7" }));
  put("cms", cms);
  put("a", [...soundRows.with(12_000, people[12_000].a({ insuredCity: "" })), soundRows[0]]);
  const call = `${CONVERT} --force --all`;

  const alone = await udsm(call);
  const written = read("m");
  expect(alone.stderr.match(/CB10/g)).toHaveLength(3);
  expect(alone.stderr).toMatch(/^a:12001: warning A02.*\na:13001: warning A03/);
  expect(alone.stderr).toMatch(/cms:20: .*cms:31: error CT01.*cms:41: error CB02/s);

  const working = host(runCheckTask);
  for (const thread of [working, host(() => undefined)]) {
    expect(await udsm(call, thread)).toEqual(alone);
    expect(read("m") === written).toBe(true);
    expect(thread.stop).toHaveBeenCalledTimes(1);
  }
  const [task] = working.startThread.mock.calls[0];
  expect([...task.files[0].soundLines.subarray(8, 12)]).toEqual([1, 1, 0, 1]);
  expect(task.aFiles).toHaveLength(1);
}, 120_000);

test("an error that the second thread finds in the A file keeps the files from being written", async () => {
  put("a", [...soundRows, people[0].a({ insolventClaimNumber: "" })]);
  put("cms", soundReports);
  put(
    "in",
    people.slice(0, 3800).map((each) => each.m()),
  );
  for (const call of [CONVERT, "split @in --a @a --out @funds"]) {
    const { code, stderr } = await udsm(call, host(runCheckTask));
    expect(stderr).toMatch(/^a:13001: error A01/);
    expect([code, list()]).toEqual([1, ["a", "cms", "in"]]);
  }
}, 120_000);

test("an A file that is refused halfway has its problems told up to there", async () => {
  put("a", [people[0].a({ insuredCity: "" }), ...soundRows.slice(1), "x".repeat(70_000)]);
  put("cms", soundReports);
  const { stderr } = await udsm(
    CONVERT,
    host(() => undefined),
  );
  expect(stderr).toMatch(/^a:1: warning A02.*\nudsm: .*\n$/);
}, 60_000);

test("a file that changes between the two threads' readings is refused", async () => {
  put("a", [people[0].a()]);
  put("cms", Array(3800).fill(people[0].cms()));
  const { code, stderr } = await udsm(
    `${CONVERT} --force`,
    host(() => void utimesSync(at("cms"), 0, 0)),
  );
  expect(stderr).toContain("cms was changed while it was read");
  expect([code, list()]).toEqual([2, ["a", "cms"]]);
}, 60_000);

test("a small file gets no second thread", async () => {
  put("a", [people[0].a()]);
  put("cms", [people[0].cms()]);
  const thread = host(runCheckTask);
  expect((await udsm(CONVERT, thread)).code).toBe(0);
  expect(thread.startThread).not.toHaveBeenCalled();
});
