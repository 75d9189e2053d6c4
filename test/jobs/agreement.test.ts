import { auxiliaryOf, detail } from "../builders/records";
import { claimants, submission, udsFile } from "../cli/office";
import { AUXILIARY } from "../taskpane/analyst";
import { useBoth } from "./both";

const { given, command, offered, question, office } = useBoth();
const [one, two, three] = claimants(3);
const TO_CMS = "to-cms @m --rre 54321 --date 2025-01-15";
const sent = (records: string[]) => submission("20250115", records);
const only = (files: Record<string, string[]>) => Object.values(files);

describe("to-cms", () => {
  test("a new Plan TIN that is a claimant's representative's is an error", async () => {
    const party = (key: string) => ({
      [`${key}LastName`]: "OKAFOR",
      [`${key}FirstName`]: "NELL",
      [`${key}Address1`]: "9 COURT ST",
      [`${key}City`]: "MUNCIE",
      [`${key}State`]: "IN",
      [`${key}Zip`]: "47302",
      [`${key}Phone`]: "7655550142",
    });
    const rep = {
      ...party("claimant1"),
      ...party("claimant1Rep"),
      claimant1Relationship: "F",
      claimant1Tin: "623558104",
      claimant1RepIndicator: "A",
      claimant1RepTin: "351234567",
    };
    office.put("m", [one.m(rep)]);
    expect((await command(TO_CMS)).code).toBe(0);
    const stderr = expect.stringMatching(/error CR25/);
    expect(await command(`${TO_CMS} --tin 351234567`)).toMatchObject({
      code: 1,
      stderr,
      files: {},
    });
  });

  test("a blank Plan TIN is no error where one is given", async () => {
    office.put("m", [one.m({ planTin: "" })]);
    const expected = [sent([one.cms({ planTin: "351234567" })])];
    const { stderr, files } = await command(`${TO_CMS} --tin 351234567`);
    expect([stderr, only(files)]).toEqual(["", expected]);
  });

  test("blank M columns, and the lack of an A file, do not matter", async () => {
    office.put("m", [one.m(), " ".repeat(70) + two.cms()]);
    const expected = [sent([one.cms(), two.cms()])];
    expect(only((await command(TO_CMS)).files)).toEqual(expected);
  });

  test("each report of an M file is checked in its own edition", async () => {
    const texts = { dcn: "D2", ssn: two.ssn, medicareId: "", claimNumber: "WC-2" };
    const old = detail({ ...texts, injuryDescription: "STRAINED BACK" }, "2010");
    const me = await given({ m: [one.m(), two.prefix() + old, three.m()] });
    const expected = [sent([one.cms(), old, three.cms()])];
    const { stderr, files } = await command(TO_CMS);
    expect([stderr.match(/(error|warning) \w+/g), only(files)]).toEqual([
      ["warning M64", "warning M68"],
      expected,
    ]);
    expect(me.problems).toEqual([]);
  });

  test("a short Office Code is zero-filled, and repeated DCNs can be given anew", async () => {
    office.put("m", [one.m(), two.m({ dcn: "D1" })]);
    const set = (n: number) => ({ officeCode: "000000012", dcn: `20250115000000${n}` });
    const expected = [sent([one.cms(set(1)), two.cms(set(2))])];
    expect((await command(TO_CMS)).code).toBe(1);
    expect(only((await command(`${TO_CMS} --office-code 12 --new-dcns`)).files)).toEqual(expected);
  });
});

describe("an auxiliary, in the command and in the pane", () => {
  const a = [one.a(), two.a()];

  test("with a mistyped DCN is an error, and is written with its detail if forced", async () => {
    const mistyped = auxiliaryOf(one.cms(), { dcn: "D7" });
    const me = await given({ a, cms: [one.cms(), mistyped] }, { fill: true });
    const expected = [[one.m(), one.prefix() + mistyped]];
    expect((await command("convert --a @a --cms @cms")).code).toBe(1);
    expect(only((await command("convert --a @a --cms @cms --force")).files)).toEqual(expected);
    me.willAnswer("Export anyway");
    await me.export();
    expect([question(), only(await offered())]).toEqual([
      expect.stringContaining("1 error"),
      expected,
    ]);
  });

  test("under the wrong detail is named and left out, never moved unasked", async () => {
    const misplaced = auxiliaryOf(one.cms());
    const me = await given({ a, cms: [one.cms(), two.cms(), misplaced] }, { fill: true });
    const expected = [[one.m(), two.m()]];
    const { stderr, files } = await command("convert --a @a --cms @cms --force");
    expect([stderr, only(files)]).toEqual([expect.stringMatching(/^cms:3: error CB01/), expected]);
    me.willAnswer("Export anyway");
    await me.export();
    expect(question()).toMatch(/Left out: CMS auxiliary!\w+2.*clear its Source cell/);
    expect(only(await offered())).toEqual(expected);

    await me.type(AUXILIARY, "Source", 0, "");
    await me.pane.jobs.fill.fill();
    expect(await me.export()).toEqual([one.m(), one.prefix() + misplaced, two.m()]);
  });
});

test("a split of a fund's file that lacks Fund Claim Number warns", async () => {
  await given({
    a: udsFile("12345AIN01IN1000120240701", [one.a()]),
    m: udsFile("12345MIN10IN0100120250101", [one.m()]),
  });
  const expected = { "12345-IN10.txt": [one.m()] };
  const stderr = expect.stringMatching(/^m:2: warning M13/);
  expect(await command("split @m --a @a --style basic", "folder")).toMatchObject({
    code: 0,
    stderr,
    files: expected,
  });
  expect(office.list()).toEqual(["a", "m", "out"]);
});
