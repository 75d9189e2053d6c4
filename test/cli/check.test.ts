import { auxiliaryOf } from "../builders/records";
import { claimants, submission, udsFile, useOffice } from "./office";

const { udsm, put } = useOffice();
const [one, two] = claimants(2);

async function found(call: string) {
  const { problems } = JSON.parse((await udsm(`check ${call} --json`)).stdout);
  return problems.map((p: Record<string, string>) => `${p.file}:${p.line} ${p.code}`);
}

test("clean files of all three kinds give an empty list", async () => {
  put("a", [one.a()]);
  put("cms", [one.cms()]);
  put("m", [one.m()]);
  const result = await udsm("check @a @cms @m --json");
  expect(result).toEqual({ code: 0, stdout: '{"problems": []}\n', stderr: "" });
});

test("--json gives each problem its file, line, field, severity, code and message", async () => {
  const records = claimants(6).map((each, i) => each.cms(i === 1 ? { ssn: "51200000X" } : {}));
  put("cms", submission("20240401", records));
  const { code, stdout } = await udsm("check @cms --json");
  const message = expect.not.stringContaining("5120");
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    problems: [{ file: "cms", line: 3, field: "ssn", severity: "error", code: "CB05", message }],
  });
});

test("a repeated DCN is an error in a Section 111 file, and a warning in an M file", async () => {
  put("cms", [one.cms(), two.cms({ dcn: "D1" })]);
  put("m", [one.m(), two.m({ dcn: "D1" })]);
  expect((await udsm("check @cms")).code).toBe(1);
  const stdout = expect.stringContaining("m:2: warning CB02");
  expect(await udsm("check @m")).toMatchObject({ code: 0, stdout });
});

test("an auxiliary with no detail and a missing trailer are both found", async () => {
  put("cms", submission("20240401", [auxiliaryOf(one.cms()), one.cms()]).slice(0, -1));
  expect(await found("@cms")).toEqual(["cms:2 CB01", "cms:3 M20"]);
});

test("--a finds the prefixes that disagree, and leaves out the A file's own warnings", async () => {
  put("a", [one.a({ insuredCity: "" })]);
  put("m", [one.m(), two.m()]);
  expect(await found("@m --a @a")).toEqual(["m:2 M15"]);
  expect(await found("@a")).toEqual(["a:1 A02"]);
});

test("a Fund Claim Number is due where --as or the UDS header says a fund sent it", async () => {
  put("m", [one.m()]);
  put("dump", udsFile("12345MIN10IN0100120240701", [one.m()]));
  expect(await found("@m")).toEqual([]);
  expect(await found("@m --as fund")).toContain("m:1 M13");
  expect(await found("@dump")).toContain("dump:2 M13");
  expect(await found("@dump --as receiver")).toEqual([]);
});

test("dates are judged as on --today, and fields as --edition has them", async () => {
  put("cms", [one.cms()]);
  expect(await found("@cms --today 2014-06-11")).toContain("cms:1 CI01");
  expect(await found("@cms --edition 2010")).toContain("cms:1 M02");
});

test("--icd holds the diagnoses against CMS's list", async () => {
  put("cms", [one.cms(), two.cms({ diagnosis1: "S8290XA" })]);
  const codes = ["S335XXA", "W010XXA"].map((code) => `${code},An invented description`);
  put("valid-icd10.csv", ["CODE,LONG DESCRIPTION (VALID ICD-10 FY2025)", ...codes]);
  expect(await found("@cms --icd @valid-icd10.csv")).toEqual(["cms:2 CI05", "cms:1 M24"]);
});

test("the summary counts by company and fund, against the trailer, and by rule", async () => {
  put("a", [one.a(), two.a({ fileLocationState: "OH", claimantId: "623558104" })]);
  put("m", udsFile("12345MIN01IN1000120240701", [one.m(), two.m()]));
  expect((await udsm("check @m --a @a")).stdout.split("\n").slice(2)).toEqual([
    "m: a UDS M file, uds style, current edition",
    "  2 reports in 2 records, 0 with errors",
    "  trailer on line 4: 2 stated, 2 counted",
    "  NAIC 12345, fund IN10: 1 report",
    "  NAIC 12345, fund OH10: 1 report",
    "  disagreeing with the A records: 1 report",
    "  M15: 1 warning",
    "0 errors, 1 warning.",
    "",
  ]);
});

test.each(["@m --a @a1 @a2", "--a @a1 @a2 @m", "--a @a1 --a @a2 @m", "--a @a1 @m --a @a2"])(
  "check %s compares the M file with both A files",
  async (call) => {
    put("a1", [one.a()]);
    put("a2", [two.a()]);
    put("m", [one.m(), two.m({}, { claimantNumber: "00002" }), two.m({ dcn: "D3" })]);
    expect(await found(call)).toEqual(["m:2 M15"]);
  },
);

test("where only A files follow --a, the further ones are the files to check", async () => {
  put("a1", [one.a({ insuredCity: "" })]);
  put("a2", [two.a({ insuredCity: "" })]);
  expect(await found("--a @a1 @a2")).toEqual(["a2:1 A02"]);
  put("m", [one.m()]);
  expect(await found("--a @a1 @a1 @m")).toEqual(["a1:1 A02"]);
});

test("--json prints nothing where a later file turns out to be unreadable", async () => {
  put("cms", [...claimants(300).map((each) => each.cms({ gender: "7" })), "x".repeat(70_000)]);
  expect(await udsm("check @cms --json")).toMatchObject({ code: 2, stdout: "" });
});
