import { mkdirSync } from "node:fs";
import { zipSync } from "fflate";
import { auxiliaryOf, detail } from "../builders/records";
import { claimant, claimants, lines, submission, udsFile, useOffice } from "./office";

const { at, udsm, put, read, list } = useOffice();
const [one, two] = claimants(2);
const stranger = claimant(9).cms({ lastName: "QUILLAN", firstName: "BRAM", claimNumber: "WC-1" });
const convert = (more = "") => udsm(`convert --a @a --cms @cms --out @m ${more}`);

beforeEach(() => {
  put("a", [one.a(), two.a()]);
  put("cms", submission("20240401", [two.cms(), one.cms()]));
});

test("each record gets its claimant's five fields, in the order of the input", async () => {
  const auxiliary = auxiliaryOf(two.cms());
  put("cms", [two.cms(), auxiliary, one.cms()]);
  expect(await convert()).toEqual({
    code: 0,
    stdout: "Wrote m: 2 reports in 3 records.\n",
    stderr: "",
  });
  expect(read("m")).toBe(lines([two.m(), two.prefix() + auxiliary, one.m()]));
});

test("the UDS style takes batch 1 and today's date unless told otherwise", async () => {
  await convert("--style uds --from in01 --to IN10");
  expect(read("m")).toBe(lines(udsFile("12345MIN01IN1000120250115", [two.m(), one.m()])));
});

test("a folder gets a file for each company, under its UDS name", async () => {
  put("a", [one.a(), two.a({ naic: "54321" })]);
  mkdirSync(at("m"));
  await convert("--style uds --from IN01 --to IN10 --batch 7 --date 2024-07-01");
  expect(list("m")).toEqual(["12345MIN01IN1000720240701.txt", "54321MIN01IN1000720240701.txt"]);
  expect(read("m/54321MIN01IN1000720240701.txt")).toContain(two.m({}, { naic: "54321" }));
});

test("a fund's number comes from its list, or with no list from the report", async () => {
  put("cms", [one.cms()]);
  put("list", ["Insolvent Co Claim Number;Fund Claim #", "WC-1;F-77"]);
  await convert("--as fund --fund-claims @list");
  expect(read("m")).toBe(lines([one.m({}, { fundClaimNumber: "F-77" })]));
  await convert("--as fund");
  expect(read("m")).toBe(lines([one.m({}, { fundClaimNumber: "WC-1" })]));
});

test("a fund's number that is too long is an error that says so, and is never cut", async () => {
  const claimNumber = "F".repeat(21);
  put("cms", [one.cms({ claimNumber })]);
  expect(await convert("--as fund")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/cms:1: error M13 .*21 characters/),
  });
  await convert("--as fund --force");
  expect(read("m")).toBe(lines([one.m({ claimNumber })]));
});

describe("with faults in the data", () => {
  test("a report that cannot be matched is listed with its reason and candidates", async () => {
    put("cms", [one.cms(), stranger]);
    const { code, stderr } = await convert();
    expect(code).toBe(1);
    expect(stderr).toMatch(/^cms:2: not matched: .+\n +candidate: .*claim WC-1.*\(a:1\)\n/);
    expect(stderr).not.toMatch(/5120000/);
    expect(list()).toEqual(["a", "cms"]);
  });

  test("an error stops the export", async () => {
    put("cms", [one.cms({ gender: "7" })]);
    const stderr = expect.stringMatching(/^cms:1: error CB10 \(gender\)[^]*Nothing was written/);
    expect(await convert()).toEqual({ code: 1, stdout: "", stderr });
    expect(list()).toEqual(["a", "cms"]);
  });

  test("--force writes the matched reports as they are, and lists the others", async () => {
    put("cms", [one.cms({ gender: "7" }), stranger, auxiliaryOf(stranger), two.cms()]);
    const { code, stderr } = await convert("--force");
    expect([code, read("m")]).toEqual([0, lines([one.m({ gender: "7" }), two.m()])]);
    expect(stderr).toContain("cms:2: left out");
  });

  test("a value that does not fit stops even --force, unless its report is left out", async () => {
    const unfit = (record: string) => Buffer.from(record.replace("POL-", "POLŁ"));
    put("cms", Buffer.concat([unfit(lines([stranger])), Buffer.from(lines([one.cms()]))]));
    expect((await convert("--force")).code).toBe(0);
    put("cms", unfit(lines([two.cms()])));
    const stderr = expect.stringContaining("cms:1: error M01 (policyNumber)");
    expect(await convert("--force")).toMatchObject({ code: 1, stderr });
    expect(read("m")).toBe(lines([one.m()]));
  });

  test("a warning in the A file stops nothing, and a cut-off A file does", async () => {
    put("a", [one.a({ insuredCity: "" }), two.a()]);
    expect(await convert()).toMatchObject({ code: 0, stderr: expect.stringContaining("A02") });
    put("a", udsFile("12345AIN01IN1000120240701", [one.a(), two.a()]).slice(0, -1));
    expect(await convert()).toMatchObject({ code: 1, stderr: expect.stringContaining("M20") });
  });

  test("a flood of problems is summed up, while every report left out is listed", async () => {
    const unknown = claimants(302).slice(2);
    put(
      "cms",
      unknown.map((each) => each.cms({ gender: "7" })),
    );
    const { stderr } = await convert("--force");
    expect(stderr.match(/^cms:\d+: left out/gm)).toHaveLength(300);
    expect(stderr.match(/error CB10/g)).toHaveLength(200);
    expect(stderr).toContain("More errors, which --all lists: 100 of CB10.");
    expect((await convert("--all")).stderr.match(/error CB10/g)).toHaveLength(300);
  });
});

test("--force lists every line that it could not read, however many", async () => {
  put("cms", [one.cms(), two.cms(), ...Array(250).fill("NOT A RECORD")]);
  expect((await convert("--force")).stderr.match(/error M22/g)).toHaveLength(250);
});

test("a fund's location without --as fund gets a note", async () => {
  expect((await convert("--style uds --from IN10 --to IN01")).stderr).toContain("--as fund");
});

describe("--latest", () => {
  test("says when a file looks like the correction of another", async () => {
    put("fixed", submission("20240401", [two.cms({ policyNumber: "P-2" }), one.cms()]));
    const { stderr } = await convert("--cms @fixed --latest");
    expect(stderr).toContain("fixed looks like a corrected copy of cms, but both were counted");
  });

  const update = one.cms({ action: "2", venueState: "OH" });
  const first = submission("20240401", [
    one.cms({ gender: "7" }),
    auxiliaryOf(one.cms()),
    two.cms(),
  ]);
  const second = submission("20240701", [update, two.cms({ action: "1" })]);

  test("orders the files by their headers, and judges only the last word", async () => {
    put("cms", second);
    put("earlier", first);
    const { code, stderr } = await convert("--cms @earlier --latest");
    expect([code, stderr.match(/^\S+ \w+/gm)]).toEqual([
      0,
      ["earlier:2: dropped", "earlier:4: dropped", "cms:3: dropped"],
    ]);
    expect(read("m")).toBe(lines([one.prefix() + update]));
  });

  test("orders the quarters of one joined file too", async () => {
    put("cms", [...second, ...first]);
    await convert("--latest");
    expect(read("m")).toBe(lines([one.prefix() + update]));
  });

  test("says where a file has no date to be ordered by", async () => {
    put("bare", [update]);
    expect((await convert("--cms @bare --latest")).stderr).toContain("bare has no header");
  });
});

describe("the files given", () => {
  test("are said to be the are not swapped where they are", async () => {
    const { code, stderr } = await udsm("convert --a @cms --cms @a --out @m");
    expect(code).toBe(2);
    expect(stderr).toMatch(/cms is a Section 111.*are not swapped/);
  });

  test("count once where one is named twice, or is a copy in another form", async () => {
    put("copy", Buffer.from(`${two.cms()}\n${one.cms()}`));
    const { code, stderr } = await convert("--cms @./cms --cms @copy --a @a");
    expect([code, read("m")]).toEqual([0, lines([two.m(), one.m()])]);
    expect(stderr).toMatch(/given twice[^]*copy holds the same records as cms/);
  });

  test("all count where they only begin alike", async () => {
    put("shorter", [two.cms()]);
    await convert("--cms @shorter");
    expect(read("m")).toBe(lines([two.m(), one.m(), two.m()]));
  });

  test("may come in one zip", async () => {
    const bytes = (name: string) => new Uint8Array(Buffer.from(read(name)));
    put("all.zip", zipSync({ a: bytes("a"), cms: bytes("cms") }));
    expect((await udsm("convert --a @all.zip --cms @all.zip --out @m")).code).toBe(0);
    expect(read("m")).toBe(lines([two.m(), one.m()]));
  });
});

test("progress shows on a terminal only, and is wiped at the end", async () => {
  const { stderr } = await udsm("convert --a @a --cms @cms --out @m", { terminalColumns: 200 });
  expect(stderr).toMatch(/0% Converting\r +\r$/);
  expect((await convert()).stderr).toBe("");
});

test("a faulty row of the claim list is named, and stops only a report that needs it", async () => {
  const empty = Array.from({ length: 40 }, (_, i) => `X-${i};`);
  const spoiled = Array.from({ length: 5 }, (_, i) => `Y-${i};1E+15`);
  const rows = ["Insolvent Co Claim Number;Fund Claim #", ...empty, ...spoiled, "WC-1;F-1"];
  put("list", [...rows, "Z;F-8", "Z;F-9", `W;${"F".repeat(21)}`, "WC-2;F-2"]);
  const unrelated = await convert("--as fund --fund-claims @list");
  expect(unrelated.code).toBe(0);
  expect(unrelated.stderr.match(/warning M3[123]/g)).toHaveLength(8);
  put("list", [...rows, "WC-2;1E+15"]);
  const { code, stderr } = await convert("--as fund --fund-claims @list");
  expect([code, stderr]).toEqual([1, expect.stringMatching(/list:48: warning M31[^]*error M13/)]);
});

test("records in small letters are converted, and keep their bytes", async () => {
  const records = [one.cms({ recordId: "ngcd" }), auxiliaryOf(one.cms(), { recordId: "ngce" })];
  put("a", [one.a({ recordType: "a" })]);
  put("cms", records);
  expect(await convert()).toMatchObject({
    stdout: "Wrote m: 1 report in 2 records.\n",
    stderr: "",
  });
  expect(read("m")).toBe(lines(records.map((record) => one.prefix() + record)));
});

describe("with --force, an auxiliary with another DCN", () => {
  test("is left out and listed where it is another person's", async () => {
    const [own, foreign] = [auxiliaryOf(one.cms()), auxiliaryOf(two.cms())];
    put("cms", [one.cms(), foreign, own]);
    put("in", [one.m(), two.prefix() + foreign, one.prefix() + own]);
    const listed = { code: 0, stderr: expect.stringMatching(/^\w+:2: error CB01 \(dcn\)/) };
    expect((await convert()).code).toBe(1);
    expect(await convert("--force")).toMatchObject(listed);
    expect(read("m")).toBe(lines([one.m(), one.prefix() + own]));
    expect(await udsm("split @in --a @a --out @out --force")).toMatchObject(listed);
    expect(read(`out/${list("out")[0]}`)).toBe(read("m"));
    expect(await udsm("to-cms @in --rre 54321 --out @back --force")).toMatchObject(listed);
    expect(read("back")).toBe(lines(submission("20250115", [one.cms(), own])));
  });

  test.each([
    [{}, true],
    [{ lastName: "VALE" }, true],
    [{ ssn: "" }, true],
    [{ ssn: one.ssn.slice(4) }, true],
    [{ medicareId: "7GH2RT5KP90" }, true],
    [{ medicareId: "7GH2RT5KP90", firstName: "BRAM" }, false],
    [{ ssn: "", medicareId: "7GH2RT5KP90" }, false],
    [{ ssn: "", medicareId: "", firstName: "BRAM" }, false],
    [{ ssn: "58104", medicareId: "" }, false],
  ])("and %j is kept: %s", async (texts, isKept) => {
    const sent = one.cms({ medicareId: "4TK7QW2HN58" });
    put("cms", [sent, auxiliaryOf(sent, { dcn: "OTHER", ...texts })]);
    expect((await convert("--force")).stdout).toContain(isKept ? "2 records" : "1 record.");
  });
});

test("an M file of both editions is checked report by report, unless one is named", async () => {
  const three = claimant(3);
  const same = { dcn: "D2", ssn: two.ssn, medicareId: "", claimNumber: "WC-2" };
  const old = two.prefix() + detail({ ...same, injuryDescription: "STRAINED BACK" }, "2010");
  for (const records of [
    [one.m(), three.m(), old],
    [old, old.replace("D2", "D4").replace("WC-2", "WC-4"), one.m()],
  ]) {
    put("m", records);
    expect(await udsm("check @m --json")).toEqual({
      code: 0,
      stdout: '{"problems": []}\n',
      stderr: expect.stringContaining("both CMS editions"),
    });
    expect((await udsm("check @m --edition current")).code).toBe(1);
  }
});

test("a claimant whose own row is faulty does not get the number of the claim's row", async () => {
  put("cms", [one.cms()]);
  const headings = "Insolvent Co Claim Number;Claimant Number;Fund Claim #";
  put("list", [headings, "WC-1;;F-1", "WC-1;1;1E+15"]);
  const { code, stderr } = await convert("--as fund --fund-claims @list");
  expect([code, stderr.match(/M\d\d/g)]).toEqual([
    1,
    expect.arrayContaining(["M33", "M31", "M13"]),
  ]);
});

test("--json names the problems, and what was left out, dropped and written", async () => {
  put("cms", submission("20240401", [one.cms(), stranger]));
  put("later", submission("20240701", [one.cms({ action: "2", dcn: "D7" })]));
  const reason = expect.stringMatching(/\w/);
  const lists = {
    problems: [],
    leftOut: [{ file: "cms", line: 3, reason }],
    dropped: [{ file: "cms", line: 2, reason }],
  };
  const stopped = await convert("--cms @later --latest --json");
  expect([stopped.code, JSON.parse(stopped.stdout)]).toEqual([1, { ...lists, written: [] }]);
  const { stdout } = await convert("--cms @later --latest --json --force");
  expect(JSON.parse(stdout)).toEqual({ ...lists, written: [{ file: "m", reports: 1 }] });
  expect(stdout).not.toMatch(/5120000/);
});

test("--leftovers keeps the unmatched reports under their own header, and they stop nothing", async () => {
  const rest = [stranger, auxiliaryOf(stranger)];
  put("cms", submission("20240401", [one.cms(), ...rest]));
  expect(await convert("--leftovers @rest")).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^cms:3: set aside/),
  });
  expect([read("m"), read("rest")]).toEqual([
    lines([one.m()]),
    lines(submission("20240401", rest)),
  ]);
  expect((await convert("--leftovers @m")).code).toBe(2);
});

test("a near match is taken only with --accept-near, and is then listed", async () => {
  const mistyped = one.cms({ lastName: "THORNBERRY" });
  put("a", [one.a({ claimantId: "", claimantIdIndicator: "" })]);
  put("cms", [mistyped]);
  expect(await convert()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--accept-near"),
  });
  expect(await convert("--accept-near")).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^cms:1: warning M19/),
  });
  expect(read("m")).toBe(lines([one.prefix() + mistyped]));
});

test("several claim lists are read as one", async () => {
  const headings = "Insolvent Co Claim Number,Fund Claim #";
  put("l1", [headings, "WC-1,F-1"]);
  put("l2", [headings, "WC-2,F-2"]);
  await convert("--as fund --fund-claims @l1 @l2");
  expect(read("m")).toBe(
    lines([two.m({}, { fundClaimNumber: "F-2" }), one.m({}, { fundClaimNumber: "F-1" })]),
  );
});

test.each(["two files", "one joined file"])(
  "a replacement A batch in %s replaces the earlier one whole",
  async (form) => {
    const earlier = udsFile("12345AIN01IN1000120240701", [one.a(), two.a()]);
    const [header, ...rest] = udsFile("12345AIN01IN1000120240801", [
      one.a({ receiverClaimNumber: "R-9" }),
    ]);
    const replacement = [header.replace("P&CN", "P&CY"), ...rest];
    put("a", form === "two files" ? earlier : [...earlier, ...replacement]);
    put("b", replacement);
    const { stderr } = await convert(form === "two files" ? "--a @b --force" : "--force");
    expect(stderr).toMatch(/note: .*replacement[^]*cms:2: left out/);
    expect(read("m")).toBe(lines([one.m({}, { receiverClaimNumber: "R-9" })]));
  },
);

describe("two exports of one claims system", () => {
  const exported = (policy, planType = "E") => [
    "Claim #,Last,First,SSN,Sex,DOB,DOI,Juris,Plan Type,Plan TIN,Policy #,ICD,ORM",
    `WC-1,THORNBURY,ODESSA,${one.ssn},2,3/17/1948,6/12/2014,IN,${planType},358801274,${policy},S335XXA,Y`,
  ];

  test.each([
    ["a repeated report is named", exported("POL-48213"), "", 2, ["M06"]],
    ["--latest takes a corrected policy number", exported("POL-48231"), "--latest", 1, []],
    ["--latest takes a corrected plan type", exported("POL-48213", "L"), "--latest", 1, []],
  ])("%s", async (_, later, option, reports, codes) => {
    put("q1.csv", exported("POL-48213"));
    put("q2.csv", later);
    const { stdout } = await udsm(
      `convert --a @a --sheet @q1.csv @q2.csv --out @m --json ${option}`,
    );
    const { written, problems } = JSON.parse(stdout);
    expect([written[0].reports, problems.map(({ code }) => code)]).toEqual([reports, codes]);
  });
});
