import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { lstatSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { distDir } from "../../scripts/build/ensure-built";
import { claimant, claimants, lines, useOffice } from "./office";

const { at, put, read, list } = useOffice();
const bin = path.join(distDir, "cli/udsm.js");
const one = claimant(1);
const testOnPosix = process.platform === "win32" ? test.skip : test;

const start = (call: string) => spawn(process.execPath, [bin, ...call.split(" ")], { cwd: at("") });
const faulty = () => claimants(3000).map((each) => each.cms({ gender: "7" }));

async function textOf(stream: AsyncIterable<Buffer>) {
  let text = "";
  for await (const chunk of stream) text += chunk.toString("latin1");
  return text;
}

test("a long --json output arrives whole, also where the reader starts late", async () => {
  put("cms", faulty());
  const child = start("check cms --json");
  const exit = once(child, "exit");
  await once(child.stdout, "readable");
  await setTimeout(100);
  expect(JSON.parse(await textOf(child.stdout)).problems).toHaveLength(3001);
  expect(await exit).toEqual([1, null]);
});

test("a reader that closes the pipe early causes no message and changes no verdict", async () => {
  put("cms", faulty());
  const child = start("check cms --all");
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, exit] = await Promise.all([textOf(child.stderr), once(child, "exit")]);
  expect([stderr, exit]).toEqual(["", [1, null]]);
});

test("an input can come from a pipe, and the output go to one", async () => {
  put("a", [one.a()]);
  const child = start("convert --a a --cms - --out -");
  child.stdin.end(lines([one.cms()]));
  expect(await textOf(child.stdout)).toBe(lines([one.m()]));
});

testOnPosix("a named pipe is written to, and not replaced", async () => {
  put("a", [one.a()]);
  put("cms", [one.cms()]);
  spawnSync("mkfifo", [at("pipe")]);
  start("convert --a a --cms cms --out pipe");
  expect(await textOf(spawn("cat", [at("pipe")]).stdout)).toBe(lines([one.m()]));
  expect(lstatSync(at("pipe")).isFIFO()).toBe(true);
});

testOnPosix("Ctrl-C leaves the earlier output, and no temporary file", async () => {
  put("a", [one.a({ insuredCity: "" })]);
  put("cms", Array(20_000).fill(one.cms()));
  put("m", ["earlier"]);
  const child = start("convert --a a --cms cms --out m --force");
  // The A file's warning comes after the temporary file is made, and before the first report.
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect([list(), read("m")]).toEqual([["a", "cms", "m"], "earlier\r\n"]);
});

testOnPosix("Ctrl-C ends a command that waits for the reader of a named pipe", async () => {
  put("a", [one.a({ insuredCity: "" })]);
  put("cms", [one.cms()]);
  spawnSync("mkfifo", [at("pipe")]);
  const child = start("convert --a a --cms cms --out pipe");
  await once(child.stderr, "data");
  await setTimeout(500);
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
});

testOnPosix("a file on stdout that is cut short for want of room is a failure", () => {
  put("a", [one.a()]);
  put("cms", [one.cms()]);
  const call = `trap '' XFSZ; ulimit -f 1; "$0" "$1" convert --a a --cms cms --out - > m`;
  const { status, stderr } = spawnSync("sh", ["-c", call, process.execPath, bin], { cwd: at("") });
  expect([status, String(stderr)]).toEqual([2, expect.stringContaining("cannot be written")]);
});

test("a large estate's problems come in order, whichever thread finds them", async () => {
  const people = claimants(13_000);
  put("a", [...people.map((each) => each.a()), one.a()]);
  put(
    "cms",
    people.slice(0, 3800).map((each, i) => each.cms(i === 3000 ? { gender: "7" } : {})),
  );
  const child = start("convert --a a --cms cms --out m");
  const [stderr, exit] = await Promise.all([textOf(child.stderr), once(child, "exit")]);
  expect(stderr).toMatch(/^a:13001: warning A03.*\ncms:3001: error CB10.*\nNothing was written/);
  expect([exit, list()]).toEqual([
    [1, null],
    ["a", "cms"],
  ]);
});
