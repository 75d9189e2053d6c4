import { zipSync } from "fflate";
import { queryResponseLayout, withField } from "../../src/core/layouts";
import { sampleQueryResponse } from "../../src/core/samples/query-response";
import { Rre } from "../core/reporting/rre";
import { claimants, udsFile, useOffice } from "./office";

const { udsm, put, read, list } = useOffice();
const [one, two, three, four] = claimants(4);
const YOUNG = { claimantBirthDate: "19900505" };
const ID = "1EG4TE5MK73";
const bytes = (text: string) => Buffer.from(text, "latin1");
const claims = (entries) => entries.map((entry) => entry.insolventClaimNumber);

beforeEach(() => {
  put("fund.json", [
    JSON.stringify({ rreId: "77777", tin: "361234567", reportsFrom: "2024-01-01" }),
  ]);
  put("a.txt", [one.a(), two.a(YOUNG)]);
  put("m.txt", [four.m()]);
});

async function query(more = "") {
  const run = await udsm(`query --a @a.txt --profile @fund.json --out @q.txt --json ${more}`);
  const printed = run.code === 2 ? {} : JSON.parse(run.stdout);
  const why = printed.notAsked?.map((entry) => `${entry.insolventClaimNumber} ${entry.why}`);
  return { ...run, ...printed, why };
}

async function respond(name: string, more = "", answer?) {
  await query(more);
  put(name, bytes(sampleQueryResponse(read("q.txt"), answer)));
}

async function medicare(answers: string) {
  const { stdout, stderr } = await udsm(`coverage @m.txt --a @a.txt --answers ${answers} --json`);
  const entries = JSON.parse(stdout).withoutReport;
  return { stderr, of: entries.map((entry) => entry.medicare) };
}

async function open(more = "") {
  const { stdout } = await udsm(
    `submit @m.txt --a @a.txt --profile @fund.json --out @c.txt --json ${more}`,
  );
  return JSON.parse(stdout).open.map((item) => `${item.insolventClaimNumber} ${item.kind}`);
}

describe("the query", () => {
  test("has a header, a record for each claimant and a trailer, of 200 bytes each", async () => {
    put("a.txt", [
      one.a({ claimantName1: "MUÑOZ-ORTEGA" }),
      one.a({ claimantName1: "MUÑOZ-ORTEGA", coverageCode: "965010" }),
      two.a({ claimantName1: "LEE JR", claimantId: "000047093" }),
    ]);
    expect((await query()).code).toBe(0);
    expect(read("q.txt").split("\r\n")).toEqual(
      [
        "H0000077777NGHQ20250115",
        `${" ".repeat(12)}MUNOZ-O194803170${one.ssn}${"1234500001WC-1".padEnd(30)}UDSM-20250115-14`,
        `${" ".repeat(12)}LEE   O194803170    47093${"1234500001WC-2".padEnd(30)}UDSM-20250115-14`,
        "T0000077777NGHQ20250115000000002",
      ]
        .map((line) => line.padEnd(200))
        .concat(""),
    );
  });

  test("says why each of the others is not asked", async () => {
    const [, , , , five, six] = claimants(6);
    put("a.txt", [
      one.a(),
      two.a({ claimantId: "999999999" }),
      three.a({ claimantBirthDate: "19010101" }),
      four.a({ claimantIdIndicator: "F" }),
      five.a({ coverageCode: "635045" }),
      six.a({ claimantName1: "ODESSA THORNBURY", claimantName2: "" }),
    ]);
    put("m.txt", [one.m({ medicareId: ID })]);
    const { asked, why } = await query("@m.txt --not-injury 635045");
    expect([asked, list().includes("q.txt")]).toEqual([[], false]);
    expect(why).toEqual([
      "WC-1 beneficiary",
      "WC-2 no-identifier",
      "WC-3 no-identifier",
      "WC-4 not-injury",
      "WC-5 not-injury",
      "WC-6 no-identifier",
    ]);
  });

  test.each([
    [{ claimantName1: "VALE, OTIS, JR.", claimantName2: "" }, "VALE  O"],
    [{ claimantName1: "VALE, JR., OTIS", claimantName2: "" }, "VALE  O"],
    [{ claimantName1: "VALE, JR.", claimantName2: "OTIS" }, "VALE  O"],
    [{ claimantName1: "VALE, OTIS", claimantName2: "RUTH VALE, GUARDIAN" }, "VALE  O"],
    [{ claimantName1: "VALE", claimantName2: "MRS RUTH" }, "VALE  R"],
  ])("finds the last name and the initial in %j", async (texts, asked) => {
    put("a.txt", [one.a(texts)]);
    await query();
    expect(read("q.txt").split("\r\n")[1].slice(12, 19)).toBe(asked);
  });

  test("lists a person who has no usable name, birth date or number", async () => {
    const unusable = [
      { claimantBirthDate: "20480317" },
      { claimantBirthDate: "19000101" },
      { claimantName1: "ESTATE OF", claimantName2: "OTIS VALE" },
      { claimantName1: "OTIS VALE", claimantName2: "C/O RUTH VALE" },
      { claimantName2: "UNKNOWN" },
      { claimantIdIndicator: "F", claimantId: "" },
    ];
    put(
      "a.txt",
      claimants(6).map(({ a }, at) => a(unusable[at])),
    );
    expect((await query()).why).toEqual([1, 2, 3, 4, 5, 6].map((n) => `WC-${n} no-identifier`));
  });

  test("takes the gender, and an SSN that the A record lacks, from a report", async () => {
    put("a.txt", [one.a({ claimantId: "" })]);
    put("m.txt", [one.m()]);
    await query("@m.txt");
    expect(read("q.txt").split("\r\n")[1].slice(27, 37)).toBe(`2${one.ssn}`);
  });

  test("keeps X12's separators out of its DCNs, and still knows the claimant again", async () => {
    put("a.txt", [one.a({ insolventClaimNumber: "WC*1~A:B^" })]);
    await respond("r.txt");
    expect(read("q.txt")).not.toMatch(/[*~:^]/);
    expect((await medicare("@r.txt")).of).toEqual(["yes"]);
  });

  test("asks again while the claim is open, and so finds who joins in the third month", async () => {
    put("a.txt", [one.a(), two.a({ claimantBirthDate: "19600301" })]);
    await respond("r1.txt");
    await respond("r2.txt", "--answers @r1.txt --today 2025-02-15");
    expect((await medicare("@r2.txt @r1.txt")).of).toEqual(["yes", "no"]);
    await respond("r3.txt", "--answers @r1.txt @r2.txt --today 2025-03-15");
    expect((await medicare("@r3.txt @r1.txt @r2.txt")).of).toEqual(["yes", "yes"]);
  });

  test("asks about a closed claim once", async () => {
    put("a.txt", udsFile("12345AIN01IN1000120240101", [one.a(), two.a(YOUNG)]));
    put("e.txt", udsFile("12345AIN01IN1000220240601", [two.a({ ...YOUNG, recordType: "E" })]));
    await respond("r.txt", "--a @e.txt");
    expect(read("r.txt")).toContain("WC-2");
    const { why } = await query("--answers @r.txt @e.txt");
    expect(why).toEqual(["WC-1 beneficiary", "WC-2 closed"]);
  });
});

describe("a response", () => {
  beforeEach(() => respond("r.txt"));
  const changed = (change: (line: string) => string) => {
    const [first, second] = read("r.txt").split("\r\n");
    put("r.txt", [first, change(second)]);
  };

  test("is read from the first 176 bytes of each line, between any header and trailer", async () => {
    const lines = read("r.txt").split("\r\n").slice(0, 2);
    put("r.txt", ["H0000077777", lines[0].trimEnd(), lines[1].padEnd(5000, "9"), "T0000077777"]);
    expect(await medicare("@r.txt")).toEqual({ of: ["yes", "no"], stderr: "" });
  });

  test.each([
    [(line) => ` ${line}`, "begins at byte 148"],
    [(line) => line.slice(0, 150), "ends after 150 bytes"],
    [(line) => line.replace("WC-2", "WC- "), "not the pair"],
    [(line) => withField(line, queryResponseLayout.field("disposition"), "02"), "not 01, 51 or DP"],
    [(line) => line + line, "lost its line ends"],
  ])("that does not prove its layout is refused whole (%#)", async (change, cause) => {
    changed(change);
    const { code, stderr } = await query("--answers @r.txt");
    expect(code).toBe(2);
    expect(stderr).toMatch(new RegExp(`r\\.txt:2: .*${cause}.*as a list`));
    expect(stderr).not.toContain(two.ssn);
  });

  test("with a header and no trailer is named as cut off", async () => {
    put("r.txt", ["H0000077777", read("r.txt").split("\r\n")[0]]);
    const { of, stderr } = await medicare("@r.txt");
    expect([of, stderr]).toEqual([["yes", "unknown"], expect.stringMatching(/M20.*no trailer/)]);
  });

  test("in a zip does not hide a list beside it", async () => {
    const list = bytes("Claim Number,On Medicare\nWC-2,Y\n");
    put("z.zip", zipSync({ "r.txt": bytes(read("r.txt")), "l.csv": list }));
    const { code, stderr } = await query("--answers @z.zip");
    expect([code, stderr]).toEqual([2, expect.stringMatching(/l\.csv:1: This is a list/)]);
  });

  test("that says no lapses when the name is corrected, and a yes does not", async () => {
    const renamed = { claimantName1: "OKAFOR" };
    put("a.txt", [one.a(renamed), two.a({ ...YOUNG, ...renamed })]);
    expect((await medicare("@r.txt")).of).toEqual(["yes", "unknown"]);
  });

  test("is no file of another kind", async () => {
    expect((await query("--answers @m.txt")).stderr).toContain("M file, but --answers takes");
  });

  test("is not the query itself", async () => {
    put("r.txt", bytes(read("q.txt")));
    expect((await query("--answers @r.txt")).stderr).toContain("This is the query itself");
  });

  test("counts only while its SSN is still the claimant's", async () => {
    put("a.txt", [one.a({ claimantId: three.ssn }), two.a(YOUNG)]);
    const { of, stderr } = await medicare("@r.txt");
    expect(of).toEqual(["unknown", "no"]);
    expect(stderr).toMatch(/r\.txt:1.*M90/);
  });

  test("with another birth date is a question where five digits were asked", async () => {
    put("a.txt", [one.a({ claimantId: "000047093" }), two.a()]);
    await respond("r.txt", "", () => ({
      disposition: "01",
      medicareId: ID,
      birthDate: "19510101",
    }));
    const { of, stderr } = await medicare("@r.txt");
    expect(of).toEqual(["unknown", "yes"]);
    expect(stderr).toMatch(/r\.txt:1.*M91/);
    expect(await open("--answers @r.txt")).toEqual(["WC-1 several-matches", "WC-2 no-report"]);
  });

  test("of DP is never taken for no, and the claimant is asked again", async () => {
    await respond("r.txt", "", () => ({ disposition: "DP" }));
    expect((await medicare("@r.txt")).of).toEqual(["several", "several"]);
    expect(claims((await query("--answers @r.txt")).asked)).toEqual(["WC-1", "WC-2"]);
  });
});

describe("a list", () => {
  test("says what a response does, and a yes outlasts a later no", async () => {
    put("l.csv", ["Claim #,On Medicare,Date", "wc-1,Yes,1/2/2024", "R-2,no,1/2/2025", "WC-1,No,"]);
    put("a.txt", [one.a(), two.a({ receiverClaimNumber: "R-2" })]);
    expect((await medicare("@l.csv")).of).toEqual(["yes", "no"]);
  });

  test("keeps a row's answer where only its status cannot be read", async () => {
    put("l.csv", ["Claim Number,On Medicare,Status", "WC-1,Y,Appealed", "WC-2,N,Open"]);
    const { of, stderr } = await medicare("@l.csv");
    expect(of).toEqual(["yes", "no"]);
    expect(stderr).toMatch(/l\.csv:2.*M90/);
  });

  test("does not say no beside a Medicare ID, or for another birth date", async () => {
    put("l.csv", ["Claim Number,On Medicare,Medicare ID,DOB", `WC-1,N,${ID},`, "WC-2,N,,5/5/1950"]);
    const { of, stderr } = await medicare("@l.csv");
    expect([of, stderr.match(/M90/g)?.length]).toEqual([["unknown", "unknown"], 2]);
  });

  test("closes no claim before its closing date", async () => {
    put("l.csv", ["Claim Number,On Medicare,Date Closed", "WC-1,N,12/31/2099", "WC-2,N,1/15/2025"]);
    expect((await query("--answers @l.csv")).why).toEqual(["WC-2 closed"]);
  });

  test("never guesses the claimant", async () => {
    const spouse = { claimantNumber: "00002", claimantName2: "CLIFFORD", claimantId: three.ssn };
    put("a.txt", [one.a(), one.a(spouse), two.a()]);
    put("l.csv", [
      "Claim Number,First Name,On Medicare",
      "WC-1,,Y",
      "WC-1,Clifford,N",
      "WC-2,Hubert,Y",
      "WC-9,,Y",
      "WC-2,,maybe",
    ]);
    const { of, stderr } = await medicare("@l.csv");
    expect(of).toEqual(["unknown", "no", "unknown"]);
    expect(stderr.match(/l\.csv:\d(?=.*M90)/g)).toEqual([
      "l.csv:2",
      "l.csv:4",
      "l.csv:5",
      "l.csv:6",
    ]);
  });

  test("of closed claims asks about each open ORM, and ends none", async () => {
    put("a.txt", [one.a(), two.a(), three.a()]);
    put("m.txt", [one.m(), two.m({ ormTerminationDate: "20241201" }), three.m()]);
    put("l.csv", ["Claim Number,Status", "WC-1,Closed", "WC-2,Closed", "WC-3,Open"]);
    expect(await open("--answers @l.csv")).toEqual(["WC-1 closed-with-orm"]);
  });
});

test("submit lists each claimant without a report until an answer of the last 100 days says no", async () => {
  put("a.txt", [one.a(), two.a(YOUNG), three.a({ claimantId: "" }), four.a()]);
  const lacking = "WC-3 no-identifier";
  expect(await open()).toEqual(["WC-1 not-asked", "WC-2 not-asked", lacking]);
  await respond("r.txt");
  expect(await open("--answers @r.txt --today 2025-04-25")).toEqual(["WC-1 no-report", lacking]);
  expect(await open("--answers @r.txt --today 2025-04-26")).toContain("WC-2 not-asked");
});

test("a stranger's report is not the claimant's, and lends the query no SSN", async () => {
  put("a.txt", [one.a({ claimantId: "" })]);
  put("m.txt", [one.m({ ssn: two.ssn, firstName: "CLIFFORD", birthDate: "19551130" })]);
  const { why, problems } = await query("@m.txt");
  expect([why, problems[0].code]).toEqual([["WC-1 no-identifier"], "M15"]);
  expect(await open()).toEqual(["WC-1 no-identifier"]);
});

test("a report that got 51 is an item where its claimant is on Medicare, unless the next file settles it", async () => {
  const reports = [one.m({ ormTerminationDate: "20250101" }), two.m()];
  const rre = new Rre();
  const { text, records } = rre.look(reports);
  put("a.txt", [one.a(), two.a()]);
  put("m.txt", reports);
  put("s.txt", bytes(text));
  put("r.txt", bytes(rre.responseTo(records, ["51", "51"])));
  const after = (answer: string) => {
    put("l.csv", ["Claim Number,On Medicare,Date", `WC-1,${answer}`, `WC-2,${answer}`]);
    return open("--sent @s.txt --response @r.txt --answers @l.csv --today 2025-06-01");
  };
  expect(await after("N,5/1/2025")).toEqual([]);
  expect(await after("Y,5/1/2025")).toEqual(["WC-1 out-of-step"]);
  expect(await after("Y,2/1/2025")).toEqual(["WC-1 out-of-step", "WC-2 out-of-step"]);
});

test("a cut-off A file stops the query, and is an item beside the quarter's file", async () => {
  put("a.txt", udsFile("12345AIN01IN1000120240101", [one.a(), two.a()]).slice(0, -2));
  expect((await query()).code).toBe(1);
  expect((await udsm("submit @m.txt --a @a.txt --profile @fund.json --out @c.txt")).code).toBe(0);
  expect(await open()).toContain(" errors");
});

describe("apply, for a settlement whose claimant has no report,", () => {
  const apply = (more = "") => udsm(`apply @m.txt --list @l.csv --a @a.txt --out @new.txt ${more}`);
  beforeEach(() => {
    put("a.txt", [one.a(), two.a(), three.a({ fileLocationState: "OH" })]);
    put("m.txt", udsFile("12345MIN01IN1000120250101", [one.m()]));
  });

  test("adds a draft before the trailer, once the list gives its diagnosis", async () => {
    put("l.csv", ["Claim Number,TPOC Date,TPOC Amount", "WC-2,1/2/2025,900"]);
    expect(await apply()).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/l\.csv:2.*CI05/),
    });
    put("l.csv", ["Claim Number,TPOC Date,TPOC Amount,Diagnosis", "WC-2,1/2/2025,900,S33.5XXA"]);
    expect(await apply()).toMatchObject({ code: 0, stderr: expect.stringContaining("M92") });
    expect(read("new.txt").split("\r\n")[2]).toContain(`${two.ssn}THORNBURY`);
    expect((await udsm("check @new.txt --a @a.txt")).code).toBe(0);
  });

  test("does not give it to the one claimant of the claim who has a report", async () => {
    const passenger = { claimantNumber: "00002", claimantName2: "CLIFFORD", claimantId: two.ssn };
    put("l.csv", ["Claim Number,TPOC Date,TPOC Amount", "WC-1,1/2/2025,900"]);
    put("a.txt", [one.a(), one.a(passenger)]);
    expect(await apply()).toMatchObject({ code: 1, stderr: expect.stringMatching(/M70.*whose/) });
    put("a.txt", [one.a(), one.a({ ...passenger, claimantIdIndicator: "F" })]);
    expect((await apply()).code).toBe(0);
  });

  test("puts no other fund's claimant into the file", async () => {
    put("l.csv", ["Claim Number,TPOC Date,TPOC Amount,Diagnosis", "WC-3,1/2/2025,900,S33.5XXA"]);
    expect((await apply("--force")).stderr).toContain("M70");
    expect(read("new.txt")).not.toContain(three.ssn);
  });
});
