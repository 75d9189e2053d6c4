import fs from "node:fs";
import { screen, type Screening } from "../../src/cli/screening";
import { claimants, useOffice } from "./office";

const { at, udsm, put, read, list } = useOffice();
/** Both files are then large enough for a second thread. */
const people = claimants(13_000);
const reported = people.slice(0, 3800);
const soundRows = people.map((each) => each.a());

function host(result: (screening: Screening) => ReturnType<typeof screen>) {
  const startScreening = jest.fn((screening: Screening) =>
    Object.assign(() => Promise.resolve(), { result: Promise.resolve(result(screening)) }),
  );
  return { startScreening };
}

/** Gives the outcome of the call, after making sure that no kind of second thread changes it. */
async function whateverTheThread(call: string, output = () => "") {
  const alone = { ...(await udsm(call)), output: output() };
  for (const thread of [host(screen), host(() => undefined)]) {
    const outcome = await udsm(call, thread);
    expect(thread.startScreening.mock.calls[0][0].aFiles).toHaveLength(1);
    expect(outcome).toEqual({ code: alone.code, stdout: alone.stdout, stderr: alone.stderr });
    expect(output() === alone.output).toBe(true);
  }
  return alone;
}

const putReports = () =>
  put(
    "cms",
    reported.map((each, i) => each.cms(i === 4 ? { lastName: "OTHERWISE" } : {})),
  );

test("the A file's problems are told before those of the reports", async () => {
  put("a", [...soundRows.with(12_000, people[12_000].a({ insuredCity: "" })), soundRows[0]]);
  putReports();
  const call = "convert --a @a --cms @cms --out @m";
  const { code, stderr } = await whateverTheThread(call, () => read("m"));
  expect(code).toBe(0);
  expect(stderr).toMatch(/^a:12001: warning A02.*\na:13001: warning A03.*\ncms:5: warning M15/);
});

test("an error at the end of the A file still keeps the M file from being written", async () => {
  put("a", [...soundRows, people[0].a({ insolventClaimNumber: "" })]);
  putReports();
  const { code, stderr } = await whateverTheThread("convert --a @a --cms @cms --out @m");
  expect(stderr).toMatch(/^a:13001: error A01/);
  expect([code, list()]).toEqual([1, ["a", "cms"]]);
});

test("a write that such an error would have prevented cannot fail the command", async () => {
  put("a", [...soundRows, people[0].a({ insolventClaimNumber: "" })]);
  put(
    "m",
    reported.map((each) => each.m()),
  );
  fs.mkdirSync(at("funds/12345-IN10.txt"), { recursive: true });
  const call = "split @m --a @a --out @funds";
  expect((await whateverTheThread(call)).code).toBe(1);
  const forced = await whateverTheThread(`${call} --force`);
  expect(forced.stderr).toMatch(/^a:13001: error A01.*is a folder/s);
  expect(forced.code).toBe(2);
});

test("an A file that is refused halfway has its problems told up to there", async () => {
  put("a", [people[0].a({ insuredCity: "" }), ...soundRows.slice(1), "x".repeat(70_000)]);
  putReports();
  const call = "convert --a @a --cms @cms --out @m";
  const alone = await udsm(call);
  expect(
    await udsm(
      call,
      host(() => undefined),
    ),
  ).toEqual(alone);
  expect(alone.stderr).toMatch(/^a:1: warning A02.*\nudsm: /);
});
