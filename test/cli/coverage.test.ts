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
      {
        ...names,
        insolventClaimNumber: "WC-3",
        likelihood: "likely",
        medicare: "unknown",
        age: 76,
      },
      {
        ...names,
        insolventClaimNumber: "WC-2",
        likelihood: "possible",
        medicare: "unknown",
        age: null,
      },
    ],
    withoutClaimant: [{ file: "m.txt", line: 2 }],
  });
});

test("the text names a report that may be the claimant's, and coverages that are no injury", async () => {
  put("m.txt", [one.m(), three.m({}, { claimantNumber: "00009" })]);
  const { stdout } = await udsm("coverage --a @a.txt @m.txt --not-injury 635045");
  expect(stdout).toMatch(
    /claim WC-3.*aged 76; not known whether on Medicare\. The report at m\.txt:2 may be/,
  );
  expect(stdout).toMatch(/claim WC-2.*not an injury/);
  expect(stdout).toContain("Claimants without a report: 2 of 3.");
});

test("a claimant is no injury only if all of its coverages are, and likely with any sign of one", async () => {
  const row = (insolventClaimNumber: string, texts = {}) =>
    two.a({ ...BARE, insolventClaimNumber, ...texts });
  const rental = { coverageCode: "635045" };
  put("a.txt", [
    row("A", { ...rental, claimantBirthDate: "19480317" }),
    row("B", rental),
    row("B"),
    row("C", { claimantBirthDate: "19010101", wcioCause: "000", wcioVocationalRehab: "U" }),
    row("E", { wcioPartOfBody: "42" }),
    row("F", { injuryDescription: "FELL" }),
  ]);
  const { stdout } = await udsm("coverage --a @a.txt --not-injury 635045 --json");
  const found = JSON.parse(stdout).withoutReport;
  expect(found.map((it) => `${it.insolventClaimNumber} ${it.likelihood}`).join()).toBe(
    "E likely,F likely,B possible,C possible,A notInjury",
  );
});

test("a delete is no report", async () => {
  put("m.txt", [one.m({ action: "1" })]);
  expect((await udsm("coverage @m.txt --a @a.txt")).stdout).toContain("without a report: 3 of 3.");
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
