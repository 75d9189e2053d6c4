import fs from "node:fs";
import { createStandardOutput } from "../../src/cli/host";
import { claimants, lines, useOffice } from "./office";

const { at, udsm, put, read, list } = useOffice();
const [one, two] = claimants(2);
const convertTo = (out: string) => udsm(`convert --a @a --cms @cms --force --out ${out}`);
const testOnPosix = process.platform === "win32" ? test.skip : test;

const failure = (code: string) => Object.assign(new Error(code), { code, syscall: "write" });

beforeEach(() => {
  put("a", [one.a(), two.a({ fileLocationState: "OH" })]);
  put("cms", [one.cms()]);
});
afterEach(() => jest.restoreAllMocks());

describe("an input is never overwritten", () => {
  async function expectRefusal(out: string) {
    const stderr = expect.stringContaining("never overwritten");
    expect(await convertTo(out)).toMatchObject({ code: 2, stderr });
    expect(read("cms")).toBe(lines([one.cms()]));
  }

  test.each(["@cms", "@./cms", "@a"])("as %s", expectRefusal);

  test("through a hard link", async () => {
    fs.linkSync(at("cms"), at("link"));
    await expectRefusal("@link");
  });

  testOnPosix("through a symbolic link to it or to its folder", async () => {
    fs.symlinkSync(at("cms"), at("link"));
    fs.symlinkSync(at(""), at("folder"));
    await expectRefusal("@link");
    await expectRefusal("@folder/cms");
  });

  test("where it is the claim list", async () => {
    put("list", ["Insolvent Co Claim Number,Fund Claim Number", "WC-1,F-1"]);
    await expectRefusal("@list --as fund --fund-claims @list");
  });

  test("where a split would give a fund's file its name", async () => {
    put("12345-OH10.txt", [one.m(), two.m()]);
    expect((await udsm("split @12345-OH10.txt --a @a --out @. --force")).code).toBe(2);
    expect(list()).toEqual(["12345-OH10.txt", "a", "cms"]);
  });
});

test("an existing output stays as it was when the data have errors", async () => {
  put("m", ["earlier"]);
  put("cms", [one.cms(), two.cms({ gender: "7" })]);
  expect((await udsm("convert --a @a --cms @cms --out @m")).code).toBe(1);
  expect([read("m"), list()]).toEqual(["earlier\r\n", ["a", "cms", "m"]]);
});

test("a full disk is named, and leaves the earlier output and no temporary file", async () => {
  put("m", ["earlier"]);
  jest.spyOn(fs, "writeFileSync").mockImplementation(() => {
    throw failure("ENOSPC");
  });
  const stderr = "udsm: m cannot be written: the disk is full.\n";
  expect(await convertTo("@m")).toEqual({ code: 2, stdout: "", stderr });
  expect([read("m"), list()]).toEqual(["earlier\r\n", ["a", "cms", "m"]]);
});

test("where the JSON cannot be printed, the output is taken back", async () => {
  const stdout = () => {
    throw failure("ENOSPC");
  };
  const convert = async (out: string) =>
    (
      await udsm(`convert --a @a --cms @cms --force --json --style uds --from IN01 --out ${out}`, {
        stdout,
      })
    ).code;
  put("m", ["earlier"]);
  expect([await convert("@m"), await convert("@new"), await convert("@folder/")]).toEqual([
    2, 2, 2,
  ]);
  expect([read("m"), list()]).toEqual(["earlier\r\n", ["a", "cms", "m"]]);
});

test.each([1, 2])("a split whose rename number %i fails changes no file", async (failing) => {
  put("m", [one.m(), two.m()]);
  fs.mkdirSync(at("out"));
  put("out/12345-IN10.txt", ["earlier"]);
  const rename = fs.renameSync;
  let calls = 0;
  jest.spyOn(fs, "renameSync").mockImplementation((from, to) => {
    if (++calls === failing) throw failure("EBUSY");
    rename(from, to);
  });
  expect((await udsm("split @m --a @a --out @out")).code).toBe(2);
  expect([list("out"), read("out/12345-IN10.txt")]).toEqual([["12345-IN10.txt"], "earlier\r\n"]);
});

testOnPosix("a replaced output keeps its permissions, and a link to it stays a link", async () => {
  fs.writeFileSync(at("m"), "earlier", { mode: 0o600 });
  fs.symlinkSync(at("m"), at("link"));
  await convertTo("@link");
  expect(read("m")).toBe(lines([one.m()]));
  expect(fs.statSync(at("m")).mode & 0o777).toBe(0o600);
  expect(fs.lstatSync(at("link")).isSymbolicLink()).toBe(true);
});

test("--out - prints the file and nothing else, and nothing at all after an error", async () => {
  expect((await convertTo("-")).stdout).toBe(lines([one.m()]));
  put("cms", [one.cms(), two.cms({ gender: "7" })]);
  expect(await udsm("convert --a @a --cms @cms --out -")).toMatchObject({ code: 1, stdout: "" });
});

test.each([
  ["@missing/m", "its folder does not exist"],
  ["@.", "is a folder"],
  ["@a/m", "cannot be written"],
])("--out %s is refused with its cause", async (out, cause) => {
  expect(await convertTo(out)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});

test("an output that the disk fails to flush does not get its name", async () => {
  jest.spyOn(fs, "fdatasyncSync").mockImplementation(() => {
    throw failure("EIO");
  });
  expect([(await convertTo("@m")).code, list()]).toEqual([2, ["a", "cms"]]);
});

testOnPosix("a file is private until it is complete, and then has the usual mode", async () => {
  put("cms", [one.cms({ gender: "7" })]);
  const modeOf = (name: string) => fs.statSync(at(name)).mode & 0o777;
  const modes = new Set<number>();
  const stderr = () => list().forEach((name) => name.endsWith(".tmp") && modes.add(modeOf(name)));
  await udsm("convert --a @a --cms @cms --force --out @m", { stderr });
  expect([[...modes], modeOf("m")]).toEqual([[0o600], modeOf("a")]);
});

test("what a killed run left is cleared away, but not the file of a run that may be at work", async () => {
  const gone = 2 ** 30;
  const ages = {
    [`.udsm-${gone}-old.tmp`]: 60,
    [`.udsm-${gone}-new.tmp`]: 0,
    [`.udsm-${process.pid}-own.tmp`]: 60,
    "mine.tmp": 9999,
  };
  for (const [name, minutes] of Object.entries(ages)) {
    const time = new Date(Date.now() - minutes * 60_000);
    put(name, ["records"]);
    fs.utimesSync(at(name), time, time);
  }
  expect((await convertTo("@m")).stderr).toContain("old.tmp");
  expect(list().filter((name) => name.endsWith(".tmp"))).toEqual(Object.keys(ages).slice(1).sort());
});

test("standard output is written whole, or its failure is told", () => {
  const taken: number[] = [];
  jest.spyOn(fs, "writeSync").mockImplementation((_fd, _bytes, from) => {
    if (taken.push(from as number) > 2) throw failure("ENOSPC");
    return 4;
  });
  expect(() => createStandardOutput(99)("twelve bytes")).toThrow(/standard output .*disk is full/);
  expect(taken).toEqual([0, 4, 8]);
});

test("--json and a file cannot share stdout", async () => {
  expect(await convertTo("- --json")).toMatchObject({ code: 2, stdout: "" });
});
