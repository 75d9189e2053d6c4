import { auxiliaryOf } from "../builders/records";
import { claimants, lines, submission, udsFile, useOffice } from "./office";

const { udsm, put, read, list } = useOffice();
const [one, two, three] = claimants(3);
const auxiliary = auxiliaryOf(one.cms());

describe("split", () => {
  const indiana = udsFile("12345APA01IN1000120240701", [one.a(), three.a()]);
  const ohio = udsFile("12345APA01OH1100120240701", [two.a()]);
  const records = [one.m(), one.prefix() + auxiliary, two.m(), three.m()];

  test("gives each fund exactly its records, in files that pass the check", async () => {
    put("in", indiana);
    put("oh", ohio);
    put("m", records);
    expect((await udsm("split @m --a @in --a @oh --out @new/out")).code).toBe(0);
    expect(list("new/out")).toEqual(["12345-IN10.txt", "12345-OH11.txt"]);
    expect(read("new/out/12345-IN10.txt")).toBe(lines(records.toSpliced(2, 1)));
    expect(read("new/out/12345-OH11.txt")).toBe(lines([two.m()]));
    const check = await udsm("check @new/out/12345-IN10.txt --a @in --json");
    expect(check.stdout).toBe('{"problems": []}\n');
  });

  test("keeps the UDS style, and follows each header of a joined A file", async () => {
    put("a", [...indiana, ...ohio]);
    put("m", udsFile("12345MPA01PA9900520240801", records));
    await udsm("split @m --a @a --out @out");
    const name = "12345MPA01OH1100520240801";
    expect(list("out")).toEqual(["12345MPA01IN1000520240801.txt", `${name}.txt`]);
    expect(read(`out/${name}.txt`)).toBe(lines(udsFile(name, [two.m()])));
    expect((await udsm(`check @out/${name}.txt --json`)).stdout).toBe('{"problems": []}\n');
  });

  test.each([
    ["20240801", "20240801"],
    ["20241399", "20250115"],
  ])("under a CMS header of %s dates its files %s", async (given, date) => {
    put("a", indiana);
    put("m", submission(given, [`M${one.m()}`]));
    await udsm("split @m --a @a --out @out");
    expect(list("out")).toEqual([`12345MPA01IN10001${date}.txt`]);
  });

  test("takes several A files after one --a, and the style that it is told", async () => {
    put("in", indiana);
    put("oh", ohio);
    put("m", records);
    await udsm("split --a @in @oh @m --out @out --style uds");
    expect(list("out")).toEqual(["12345MPA01IN1000120250115.txt", "12345MPA01OH1100120250115.txt"]);
  });

  test("asks for --from where no header names the sender", async () => {
    put("a", [one.a()]);
    put("m", [`M${one.m()}`]);
    const stderr = expect.stringContaining("--from");
    expect(await udsm("split @m --a @a --out @out")).toMatchObject({ code: 2, stderr });
    await udsm("split @m --a @a --out @out --from PA01 --batch 2");
    expect(list("out")).toEqual(["12345MPA01IN1000220250115.txt"]);
  });

  test("writes nothing where a record has no fund or two, and with --force lists those", async () => {
    put("a", [one.a(), three.a(), three.a({ fileLocationState: "OH" })]);
    put("m", records);
    expect((await udsm("split @m --a @a --out @new/out")).code).toBe(1);
    expect(list()).toEqual(["a", "m"]);
    const { code, stderr } = await udsm("split @m --a @a --out @out --force");
    expect(stderr).toMatch(/^m:3: left out: No A file.*\nm:4: left out: .*two funds/);
    expect([code, list("out")]).toEqual([0, ["12345-IN10.txt"]]);
    expect(read("out/12345-IN10.txt")).toBe(lines(records.slice(0, 2)));
  });

  test("hands out no record that the check would reject", async () => {
    put("a", [one.a()]);
    put("m", [one.m({ gender: "7" })]);
    expect([(await udsm("split @m --a @a --out @out")).code, list()]).toEqual([1, ["a", "m"]]);
  });
});

describe("diff", () => {
  beforeEach(() => {
    put("old", [one.m(), two.m()]);
    put("new", udsFile("12345MIN01IN1000120240701", [three.m(), one.m({ venueState: "OH" })]));
  });

  test("tells people what was removed, added and changed", async () => {
    expect(await udsm("diff @old @new")).toEqual({
      code: 0,
      stderr: "",
      stdout: [
        "old:2: removed: NAIC 12345, claim WC-2, claimant 00001",
        "new:2: added: NAIC 12345, claim WC-3, claimant 00001",
        "new:3: changed from old:1: NAIC 12345, claim WC-1, claimant 00001",
        "    State of Venue: IN -> OH",
        "1 added, 1 removed, 1 changed, 0 unchanged.\n",
      ].join("\n"),
    });
  });

  test("--json has the three lists and nothing else", async () => {
    const json = async (call: string) => JSON.parse((await udsm(call)).stdout);
    expect(await json("diff @old @old --json")).toEqual({ added: [], removed: [], changed: [] });
    expect(await json("diff @old @new --json")).toMatchObject({
      added: [{ insolventClaimNumber: "WC-3" }],
      removed: [{ insolventClaimNumber: "WC-2" }],
      changed: [{ changes: [{ field: "venueState", old: "IN", new: "OH" }] }],
    });
  });

  test("does not pass off the lost end of a cut-off file as removed reports", async () => {
    put("new", udsFile("12345MIN01IN1000120240701", [one.m(), two.m()]).slice(0, 2));
    expect(await udsm("diff @old @new")).toMatchObject({ code: 1, stdout: "" });
    expect((await udsm("diff @old @new --force")).stdout).toContain("1 removed");
  });
});

describe("to-cms", () => {
  test.each(["", "--style uds --from IN01 --to IN10"])(
    "gives back the file that convert %s was given",
    async (style) => {
      put("a", [one.a(), two.a()]);
      const odd = two.cms({ tpocAmount1: " ", reserved122: "\xd1 kept" });
      put("cms", submission("20240401", [one.cms(), auxiliary, odd]));
      await udsm(`convert --a @a --cms @cms --out @m ${style}`);
      await udsm("to-cms @m --rre 54321 --date 2024-04-01 --out @back");
      expect(read("back")).toBe(read("cms"));
    },
  );

  test("sets the fields that it is told to, the auxiliary's DCN included", async () => {
    put("m", [one.m({ action: "2" }), one.prefix() + auxiliary]);
    const flags = "--tin 351234567 --office-code 12 --action add --new-dcns";
    await udsm(`to-cms @m --rre 7 --out @back ${flags}`);
    const set = one.cms({ planTin: "351234567", officeCode: "000000012", dcn: "202501150000001" });
    expect(read("back")).toBe(lines(submission("20250115", [set, auxiliaryOf(set)], "000000007")));
  });

  test("warns of updates and TINs under another RRE ID, and of a delete that would come back", async () => {
    const records = [one.m({ action: "2" }), two.m({ action: "1" })];
    const warnings = async (flags: string) =>
      (await udsm(`to-cms @m --out @back ${flags}`)).stderr.match(/m:\d: warning \w+|udsm submit/g);
    put("m", submission("20240401", records));
    expect(await warnings("--rre 54321")).toBeNull();
    expect(await warnings("--rre 7")).toEqual([
      "m:2: warning M65",
      "udsm submit",
      "m:2: warning M68",
    ]);
    expect(await warnings("--rre 7 --action add --tin 351234567")).toEqual(["m:3: warning M66"]);
  });

  test("stops at a DCN that two quarters used, since CMS would, and names the way out", async () => {
    put("m", [one.m(), two.m({ dcn: "D1" })]);
    const stderr = expect.stringMatching(/m:2: error CB02[^]*--new-dcns/);
    expect(await udsm("to-cms @m --rre 7 --out @back")).toMatchObject({ code: 1, stderr });
    expect((await udsm("to-cms @m --rre 7 --out @back --new-dcns")).code).toBe(0);
  });
});
