import { claimants, udsFile, useOffice } from "./office";

const { udsm, put } = useOffice();
const [one, two, three, four] = claimants(4);
const BARE = { claimantBirthDate: "" };

beforeEach(() => {
  put("a.txt", [one.a(), two.a({ ...BARE, coverageCode: "635045" }), three.a()]);
  put("m.txt", [one.m(), four.m({ ssn: "930112468" })]);
});

test("both kinds of gap are printed as JSON, the likely claimants first", async () => {
  const { code, stdout } = await udsm("coverage @m.txt --a @a.txt --json");
  const names = { naic: "12345", claimantNumber: "00001" };
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    withoutReport: [
      { ...names, insolventClaimNumber: "WC-3", likelihood: "likely" },
      { ...names, insolventClaimNumber: "WC-2", likelihood: "possible" },
    ],
    withoutClaimant: [{ file: "m.txt", line: 2 }],
  });
});

test("the text names a report that may be the claimant's, and coverages that are no injury", async () => {
  put("m.txt", [one.m(), three.m({}, { claimantNumber: "00009" })]);
  const { stdout } = await udsm("coverage --a @a.txt @m.txt --not-injury 635045");
  expect(stdout).toMatch(/claim WC-3.*likely needs one\. The report at m\.txt:2 may be/);
  expect(stdout).toMatch(/claim WC-2.*not an injury/);
  expect(stdout).toContain("Claimants without a report: 2 of 3.");
});

test("a claim number that is the claimant's SSN is withheld", async () => {
  put("a.txt", [one.a(), two.a({ insolventClaimNumber: two.ssn })]);
  for (const flag of ["", "--json"]) {
    const { stdout } = await udsm(`coverage @m.txt --a @a.txt ${flag}`);
    expect(stdout).toContain("[withheld]");
    expect(stdout).not.toContain(two.ssn);
  }
});

test("a file that is cut off gives no lists without --force", async () => {
  put("m.txt", udsFile("12345MIN01IN1000120250101", [one.m(), two.m()]).slice(0, -2));
  expect(await udsm("coverage @m.txt --a @a.txt")).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("M20"),
  });
  expect((await udsm("coverage @m.txt --a @a.txt --force")).code).toBe(0);
});

test.each(["@m.txt", "@a.txt --a @a.txt", "@m.txt --a @a.txt --not-injury rental"])(
  "the call %s is refused",
  async (call) => {
    expect((await udsm(`coverage ${call}`)).code).toBe(2);
  },
);
