import fs from "node:fs";
import { saveWorkbook } from "../../preview/xlsx";
import { claimants, submission, udsFile } from "../cli/office";
import { BASIC, file } from "../taskpane/analyst";
import { useBoth } from "./both";

const { given, command, offered, question, office } = useBoth();
const [one, two, three] = claimants(3);
const UDS = { style: "uds", from: "", to: "", batch: "", date: "2025-01-15" } as const;
const OTHER = { naic: "54321" };
const names = (files: object) => Object.keys(files).sort();

describe("a fund with two insolvent companies", () => {
  const files = {
    pa: udsFile("12345APA01IL1000120240701", [one.a()]),
    fl: udsFile("54321AFL01IL1000120240701", [two.a(OTHER)]),
    cms: submission("20241001", [one.cms(), two.cms()]),
  };
  const CONVERT = "convert --a @pa @fl --cms @cms --as fund --style uds";
  const expected = Object.fromEntries(
    [
      ["12345MIL10PA0100120250115", one.m({}, { fundClaimNumber: "WC-1" })],
      ["54321MIL10FL0100120250115", two.m({}, { ...OTHER, fundClaimNumber: "WC-2" })],
    ].map(([name, record]) => [`${name}.txt`, udsFile(name, [record])]),
  );

  test("sends each receiver its own file, from the command, the pane and the saved workbook", async () => {
    const me = await given(files, { role: "fund", fill: true });
    expect(await command(CONVERT, "folder")).toMatchObject({
      code: 0,
      stderr: "",
      files: expected,
    });
    await me.export(UDS);
    expect([question(), await offered()]).toEqual(["", expected]);
    fs.writeFileSync(office.at("book.xlsx"), await saveWorkbook(me.excel));
    expect((await command("export @book.xlsx", "folder")).files).toEqual(expected);
    const stderr = expect.stringMatching(/error M60[^]*folder/);
    expect(await command("export @book.xlsx --force")).toMatchObject({ code: 1, stderr });
  });

  test("gets the same from a split, and never a file from itself to itself", async () => {
    await given(files);
    office.put(
      "m",
      Object.values(expected).map((lines) => lines[1]),
    );
    const stderr = expect.stringContaining("error M62");
    expect(await command("split @m --a @pa @fl --from IL10 --force", "folder")).toMatchObject({
      code: 1,
      stderr,
    });
    expect((await command("split @m --a @pa @fl --as fund", "folder")).files).toEqual(expected);
  });

  test("cannot address both to one receiver, not even by force", async () => {
    const me = await given(files, { role: "fund", fill: true });
    for (const to of ["file", "folder"] as const) {
      const result = await command(`${CONVERT} --from IL10 --to PA01 --force`, to);
      expect([result.code, result.files]).toEqual([1, {}]);
      expect(result.stderr).toMatch(/cms:3: error M60: .*belongs to FL01/);
    }
    await me.export({ ...UDS, from: "IL10", to: "PA01" });
    expect(await offered()).toEqual(expected);
  });

  test("is warned that one file without a header holds both", async () => {
    await given(files);
    const stderr = expect.stringMatching(/^cms:3: warning M60: .*FL01/);
    expect(await command("convert --a @pa @fl --cms @cms --as fund")).toMatchObject({
      code: 0,
      stderr,
    });
  });
});

describe("a receiver with two funds", () => {
  const files = {
    in: udsFile("12345AIN01IN1000120240701", [one.a(), three.a()]),
    il: udsFile("12345AIN01IL1000120240701", [two.a()]),
    cms: submission("20241001", [one.cms(), two.cms(), three.cms()]),
  };

  test("gives each its own claimants in the basic style too", async () => {
    const me = await given(files, { fill: true });
    await me.export({ ...BASIC });
    expect(await offered()).toEqual({
      "m-records-20250301-12345-IL10.txt": [two.m()],
      "m-records-20250301-12345-IN10.txt": [one.m(), three.m()],
    });
  });

  test("has a batch number kept for each fund", async () => {
    const me = await given({ in: files.in, cms: [one.cms()] }, { fill: true });
    await me.export({ ...UDS, batch: "7" });
    await me.import(file("il", files.il), file("more", [two.cms()]));
    await me.pane.jobs.fill.fill();
    await me.export({ ...UDS, isWhole: true });
    expect(names(await offered())).toEqual([
      "12345MIN01IL1000120250115.txt",
      "12345MIN01IN1000820250115.txt",
    ]);
  });

  test("sends a claim that a later batch moved to its new fund, with a note", async () => {
    const oh = udsFile("12345AIN01OH1000120240901", [three.a()]);
    const me = await given({ ...files, oh }, { fill: true });
    const name = "12345MIN01OH1000120250115";
    const result = await command("convert --a @in @oh @il --cms @cms --style uds", "folder");
    expect(result.stderr).toMatch(/note: .*from IN10 to OH10/);
    expect(result.files[`${name}.txt`]).toEqual(udsFile(name, [three.m()]));
    await me.export(UDS);
    expect(await offered()).toEqual(result.files);
  });

  test("sends a claim that two funds got on one day to neither", async () => {
    const oh = udsFile("12345AIN01OH1000120240701", [three.a()]);
    const me = await given({ ...files, oh }, { fill: true });
    const result = await command(
      "convert --a @in @oh @il --cms @cms --style uds --force",
      "folder",
    );
    expect(result.stderr).toMatch(/cms:4: left out: .*two funds/);
    me.willAnswer("Export anyway");
    await me.export(UDS);
    expect(question()).toMatch(/Left out: .*two funds/);
    expect([names(result.files).length, await offered()]).toEqual([2, result.files]);
  });
});

describe("with one fund", () => {
  const files = { a: udsFile("12345AIN01IN1000120240701", [one.a()]), cms: [one.cms()] };
  const CONVERT = "convert --a @a --cms @cms --style uds";

  test("another addressee than the A header's is a warning", async () => {
    const me = await given(files, { fill: true });
    const result = await command(`${CONVERT} --from IN01 --to OH10`, "folder");
    expect([result.code, result.stderr]).toEqual([0, expect.stringMatching(/^cms:1: warning M61/)]);
    me.willAnswer("Export anyway");
    await me.export({ ...UDS, to: "OH10" });
    expect([question(), await offered()]).toEqual([expect.stringContaining("M61"), result.files]);
  });

  test("a report on a claim that no A file has is pointed out before it goes to that fund", async () => {
    const me = await given({ a: files.a, m: [one.m(), two.m()] });
    expect(await me.export()).toBeUndefined();
    expect(question()).toMatch(/M61 The file for IN10 has 1 report.*no A file/);
  });

  test("From equal to To is an error", async () => {
    const me = await given(files, { fill: true });
    const stderr = expect.stringContaining("error M62");
    expect(await command(`${CONVERT} --from IN10 --to IN10 --force`)).toMatchObject({
      code: 1,
      stderr,
      files: {},
    });
    expect(await me.export({ ...UDS, from: "IN10", to: "IN10" })).toBeUndefined();
    expect(me.told).toContain("M62");
  });

  test("a file that takes the name of a different one says so", async () => {
    await given(files);
    const call = `${CONVERT} --out @outbox/`;
    expect([(await office.udsm(call)).stderr, (await office.udsm(call)).stderr]).toEqual(["", ""]);
    office.put("cms", [one.cms({ venueState: "OH" })]);
    expect((await office.udsm(call)).stderr).toMatch(
      /12345MIN01IN1000120250115.txt replaces a different file/,
    );
  });
});

test("a workbook that holds only a UDS-style M file exports under that file's locations", async () => {
  const me = await given({ m: udsFile("12345MPA01OH1100420241001", [one.m()]) });
  fs.writeFileSync(office.at("book.xlsx"), await saveWorkbook(me.excel));
  expect((await command("export @book.xlsx")).files[""]).toEqual(
    udsFile("12345MPA01OH1100120250115", [one.m()]),
  );
});
