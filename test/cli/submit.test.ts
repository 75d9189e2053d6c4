import fs from "node:fs";
import {
  detailLayouts,
  responseLayout,
  buildRecord,
  textOf,
  valueOf,
} from "../../src/core/layouts";
import { auxiliaryOf, detail } from "../builders/records";
import {
  mLinesOf,
  playQuarters,
  PROFILE,
  type Claim,
  type Coordinator,
} from "../core/reporting/fund-year";
import { claimant, claimants, submission, udsFile, useOffice } from "./office";

const { udsm, put, read, at, list } = useOffice();
const [one, two, three] = claimants(3);
const DETAIL = detailLayouts.current;
const SETTLED = { planType: "L", orm: "N", tpocDate1: "20250110", tpocAmount1: "00002500000" };

const putProfile = (values = {}) => put("p.json", [JSON.stringify({ ...PROFILE, ...values })]);
const recordsOf = (name: string) => read(name).split("\r\n").slice(1, -2);
const field = (record: string, key: string) => valueOf(record, DETAIL.field(key));

let earlier: string[] = [];
beforeEach(() => {
  earlier = [];
  putProfile();
});

/** The next quarter's call, with every earlier file. */
async function submit(mLines: string[], more = "") {
  put("m.txt", mLines);
  const out = `q${earlier.length}.txt`;
  const call = `submit @m.txt --profile @p.json ${earlier.join(" ")} --today 2025-03-01 --out @${out} --json ${more}`;
  const { code, stdout, stderr } = await udsm(call);
  const json = JSON.parse(stdout || "{}");
  const isWritten = list().includes(out);
  if (isWritten) earlier.push(`--sent @${out}`);
  const records = isWritten ? recordsOf(out) : [];
  return {
    ...{ code, json, stderr, stdout, records, isWritten },
    sent: json.records?.map((each) => `${each.action} ${each.why} ${each.insolventClaimNumber}`),
    notSent: json.notSent?.map((each) => `${each.why} ${each.insolventClaimNumber}`),
    codes: json.problems?.map(({ code }) => code),
  };
}

/** CMS's answers to the details of a file, in their order. */
function answer(records: string[], ...answers: (string | Record<string, string>)[]) {
  const details = records.filter((record) => record.startsWith("NGCD"));
  const lines = details.map((record, i) => {
    const echo = responseLayout.fields.flatMap(({ key, type }) =>
      type !== "reserved" && DETAIL.find(key) ? [[key, textOf(record, DETAIL.field(key))]] : [],
    );
    const given = answers[i] ?? "01";
    const [disposition, error1 = ""] = typeof given === "string" ? given.split(" ") : ["01"];
    const texts = {
      recordId: "NGRD",
      disposition,
      error1,
      ...(typeof given === "object" && given),
    };
    return buildRecord(responseLayout, { ...Object.fromEntries(echo), ...texts });
  });
  put(`r${earlier.length}.txt`, lines);
  earlier.push(`--response @r${earlier.length}.txt`);
}

async function accepted(mLines: string[], ...answers: Parameters<typeof answer>[1][]) {
  const first = await submit(mLines);
  answer(first.records, ...answers);
  return first;
}

test("over twelve quarters nothing is unaccounted for, and CMS ends with the fund's records", async () => {
  const claims = new Set<Claim>();
  const files = new Map<string, string>();
  let today = "";
  let responses = 0;
  const call = async (out: string) => {
    put("m.txt", [...claims].flatMap(mLinesOf));
    const given = [...files].map(([name, option]) => `${option} @${name}`).join(" ");
    const result = await udsm(
      `submit @m.txt --profile @p.json ${given} --today ${today} --out @${out} --json`,
    );
    expect([result.code, result.code && result.stderr]).toEqual([0, 0]);
    return JSON.parse(result.stdout);
  };
  const coordinator: Coordinator = {
    setDay: async (date) => void (today = date),
    add: async (added) => added.forEach((claim) => claims.add(claim)),
    edit: async () => undefined,
    remove: async (claim) => void claims.delete(claim),
    tidy: async () => undefined,
    look: async () => (claims.size > 0 ? call("look.txt") : { records: [], notSent: [], open: [] }),
    async tinFile() {
      await udsm("tin-file --profile @p.json --out @tin.txt");
      return read("tin.txt");
    },
    async submit() {
      const name = `q${today}.txt`;
      if ((await call(name)).records.length === 0) return undefined;
      files.set(name, "--sent");
      return { name, text: read(name) };
    },
    withdraw: async (name) => void files.delete(name),
    async load(response) {
      put(`r${++responses}.txt`, Buffer.from(response, "latin1"));
      files.set(`r${responses}.txt`, "--response");
    },
  };
  expect(await playQuarters(coordinator, 4, 12)).toEqual(
    expect.arrayContaining(["rejected", "no-answer"]),
  );
}, 120_000);

test("the summary says that nothing is due only beside the count of open items", async () => {
  await accepted([one.m(SETTLED)], "DP");
  const { code, stderr, json } = await submit([one.m(SETTLED)]);
  expect([code, stderr]).toEqual([
    0,
    expect.stringContaining("nothing is due, and 1 item is open"),
  ]);
  const names = { naic: "12345", insolventClaimNumber: "WC-1", claimantNumber: "00001" };
  expect(json.open).toEqual([{ kind: "several-matches", message: expect.any(String), ...names }]);
});

test("a response that is named twice is read once", async () => {
  await accepted([one.m()]);
  expect(await submit([one.m()], "--response @r1.txt @r1.txt")).toMatchObject({
    code: 0,
    notSent: ["unchanged WC-1"],
  });
});

describe("taking over", () => {
  test("the open ORM goes as an add under the fund's TIN, and the insurer's history stays behind", async () => {
    const { code, sent, notSent, records } = await submit([
      one.m({ action: "2", officeCode: "000000042", contactLastName: "INSURER" }),
      two.m({ ...SETTLED, tpocDate1: "20241231" }),
      three.m({ ormTerminationDate: "20241231" }),
      claimant(4).m({ action: "1" }),
    ]);
    expect([code, sent]).toEqual([0, ["add new WC-1"]]);
    expect(notSent).toEqual([2, 3, 4].map((n) => `insurer-history WC-${n}`));
    const texts = { planTin: "361234567", contactDepartment: "CLAIMS", contactPhone: "3125550100" };
    expect(records).toEqual([one.cms({ ...texts, dcn: "202503010000001" })]);
  });

  test("ORM that ended on the first day, and a TPOC of that day on the auxiliary record, are the fund's", async () => {
    const old = two.cms({ ...SETTLED, tpocDate1: "20200101" });
    const auxiliary = auxiliaryOf(old, { tpocDate2: "20250101", tpocAmount2: "00000100000" });
    const { sent, records } = await submit([
      one.m({ ormTerminationDate: "20250101" }),
      ...[old, auxiliary].map((record) => two.prefix() + record),
    ]);
    expect(sent).toEqual(["add new WC-1", "add new WC-2"]);
    expect(records.slice(1).map((record) => field(record, "dcn"))).toEqual(
      Array(2).fill("202503010000002"),
    );
  });

  test("a 2010 record goes in today's layout, and the fields that it loses are named", async () => {
    const texts = {
      diagnosis2: "7242",
      diagnosis19: "8470",
      injuryDescription: "BACK",
      productBrandName: "X",
    };
    const { records, json } = await submit([one.prefix() + detail(texts, "2010")]);
    const keys = [
      "cause",
      "venueState",
      "icdIndicator",
      "diagnosis1",
      "diagnosis2",
      "diagnosis19",
      "msaAmount",
    ];
    expect(keys.map((key) => field(records[0], key))).toEqual([
      "E8859",
      "IN",
      "9",
      "8472",
      "7242",
      "8470",
      "",
    ]);
    expect(records[0]).not.toContain("BACK");
    expect(json.problems).toMatchObject([
      {
        code: "M51",
        message: expect.stringContaining("Description of Illness or Injury, Product Brand Name"),
      },
    ]);
  });

  test("empty dates and amounts go as zeros, and that alone is no change", async () => {
    const blank = one.m({ tpocDate1: " ".repeat(8), noFaultLimit: " ".repeat(11) });
    const { records } = await accepted([blank]);
    expect(textOf(records[0], DETAIL.field("tpocDate1"))).toBe("00000000");
    expect(textOf(records[0], DETAIL.field("noFaultLimit"))).toBe("00000000000");
    expect(await submit([blank])).toMatchObject({
      code: 0,
      isWritten: false,
      notSent: ["unchanged WC-1"],
    });
  });

  test("--only sends the listed claims, history too, and tells of a number that fits nothing", async () => {
    put("only.txt", ["wc-2", "WC-9"]);
    const result = await submit(
      [one.m(), two.m({ ormTerminationDate: "20241231" })],
      "--only @only.txt",
    );
    expect(result).toMatchObject({ code: 0, sent: ["add new WC-2"], notSent: ["not-chosen WC-1"] });
    expect(result.json.problems).toMatchObject([{ code: "M53", file: "only.txt", line: 2 }]);
  });

  test("a number that two companies use is an error until the list gives the NAIC number", async () => {
    const lines = [one.m(), two.m({}, { naic: "54321", insolventClaimNumber: "WC-1" })];
    put("only.txt", ["WC-1"]);
    expect(await submit(lines, "--only @only.txt")).toMatchObject({
      code: 1,
      codes: ["M53"],
      isWritten: false,
    });
    put("only.txt", ["Our open claims", "NAIC,Claim Number", "54321,WC-1"]);
    expect((await submit(lines, "--only @only.txt")).json.records).toMatchObject([
      { naic: "54321" },
    ]);
  });

  test.each([
    [["NAIC,Claim Number", "n/a,WC-1"], "only.txt:2 cannot be used. NAIC must be"],
    [["WC-1,WC-2"], "Line 1 of only.txt has more than one value"],
    [["Claim Number"], "no claim numbers"],
  ])("the list %j is refused", async (list, message) => {
    put("only.txt", list);
    const { code, stderr } = await submit([one.m()], "--only @only.txt");
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  test("a claim above a line that reads like headings is an error, and a title is not", async () => {
    const lines = [one.m(), two.m()];
    put("only.txt", ["Open claims", "WC-1", "Closed claims", "WC-2"]);
    const { code, json } = await submit(lines, "--only @only.txt");
    expect([code, json.problems]).toMatchObject([1, [{ code: "M53", line: 2 }]]);
    put("only.txt", ["Our claims", "Printed in 2025", "Claim Number", "WC-2"]);
    expect(await submit(lines, "--only @only.txt")).toMatchObject({
      sent: ["add new WC-2"],
      codes: [],
    });
  });

  test("a later M batch that may correct a key without a delete gets a warning", async () => {
    put("b2.txt", udsFile("12345MIN01IL1000220250202", [one.m({ dcn: "X", policyNumber: "P-2" })]));
    const first = udsFile("12345MIN01IL1000120250201", [one.m()]);
    expect((await submit(first, "@b2.txt")).codes).toEqual(["M45"]);
  });

  test("each company can have its own first day", async () => {
    const closed = { ormTerminationDate: "20250120" };
    const lines = [one.m(closed), two.m(closed, { naic: "55555" }), three.m({}, { naic: "55555" })];
    putProfile({ reportsFromByNaic: "55555: 2025-02-01, 66666 3/1/2025" });
    const { notSent, json } = await submit(lines);
    expect(notSent).toEqual(["insurer-history WC-2"]);
    expect(json.deadlines.map(({ date }) => date)).toEqual([
      "2025-01-20",
      "2025-01-01",
      "2025-02-01",
    ]);
    putProfile({ reportsFromByNaic: "55555: 2025-02-01, 55555: 2025-03-01" });
    expect((await submit(lines)).stderr).toContain("must give each company once");
  });

  test("a later M batch takes the place of an earlier one's records, in whatever order they are given", async () => {
    const batch = (number: number, records: string[]) =>
      udsFile(`12345MIN01IL1000${number}2025020${number}`, records);
    const first = batch(1, [one.m(), two.m(), three.m()]);
    await accepted(first);
    put(
      "b2.txt",
      batch(2, [
        one.m({ action: "2", venueState: "IL" }),
        two.m({ action: "1" }),
        three.m({ action: "1" }),
      ]),
    );
    put("b3.txt", batch(3, [three.m()]));
    const { sent, notSent, codes } = await submit(first, "@b3.txt @b2.txt");
    expect(sent).toEqual(["update changed WC-1", "delete deleted WC-2"]);
    expect([notSent, codes]).toEqual([["unchanged WC-3"], ["M59", "M59", "M59", "M59"]]);
  });

  test("--first-as update sends a first report as an update", async () => {
    expect((await submit([one.m()], "--first-as update")).sent).toEqual(["update new WC-1"]);
  });
});

describe("a later quarter", () => {
  test.each([
    ["date of incident", { cmsIncidentDate: "20140613" }],
    ["plan type", { planType: "L" }],
    ["ORM indicator", SETTLED],
    ["policy number", { policyNumber: "POL-2" }],
    ["SSN", { ssn: "623558104" }],
  ])("another %s deletes the accepted record and adds the new one", async (_, texts) => {
    const first = await accepted([one.m()]);
    const { sent, records } = await submit([one.m(texts)]);
    expect(sent).toEqual(["delete key-changed WC-1", "add key-changed WC-1"]);
    expect(records[0].slice(20)).toBe(first.records[0].slice(20));
    expect(records.map((record) => field(record, "dcn"))).toEqual([
      "202503010000002",
      "202503010000003",
    ]);
  });

  test.each([
    ["the end of ORM", { ormTerminationDate: "20250201" }],
    ["a Medicare ID beside the SSN", { medicareId: "4TK7QW2HN58" }],
    ["a Medicare ID in place of the SSN", { medicareId: "4TK7QW2HN58", ssn: "" }],
    ["another claim number", { claimNumber: "NEW-1" }],
    ["a married name", { lastName: "QUILLAN" }],
  ])("%s is an update", async (_, texts) => {
    await accepted([one.m()]);
    expect((await submit([one.m(texts)])).sent).toEqual(["update changed WC-1"]);
  });

  test("a report that is gone is named, and deleted only on the user's word", async () => {
    await accepted([one.m(), two.m()]);
    expect(await submit([one.m()])).toMatchObject({
      code: 0,
      isWritten: false,
      codes: ["M52"],
      notSent: ["missing WC-2", "unchanged WC-1"],
    });
    const { sent, records } = await submit([one.m(), two.m({ action: "1" })]);
    expect(sent).toEqual(["delete deleted WC-2"]);
    answer(records);
    expect((await submit([one.m(), two.m({ action: "1" })])).isWritten).toBe(false);
  });

  test("nothing is deleted for being absent from a file that has an unreadable line", async () => {
    await accepted([one.m(), two.m(), three.m()]);
    const result = await submit(
      [one.m(), `${two.m()}TOO LONG`.replace("NGCD", "XXXX"), three.m()],
      "--delete-missing --force",
    );
    expect(result.isWritten).toBe(false);
    expect(result.notSent).toContain("missing WC-2");
  });

  test("--force does not erase an auxiliary record at CMS that is only out of its place", async () => {
    const texts = { tpocDate2: "20250110", tpocAmount2: "00000100000" };
    const auxiliary = one.prefix() + auxiliaryOf(one.cms(), texts);
    await accepted([one.m(), auxiliary, two.m()]);
    expect(await submit([one.m(), two.m(), auxiliary], "--force")).toMatchObject({
      notSent: ["errors WC-1", "unchanged WC-2"],
      isWritten: false,
    });
    expect((await submit([one.m(), two.m()])).sent).toEqual(["update changed WC-1"]);
  });

  test("one claim's liability report is not taken for a correction of its no-fault report", async () => {
    const noFault = one.m({ planType: "D", noFaultLimit: "00001000000" });
    await accepted([noFault, one.m(SETTLED)], "01", "SP CI05");
    expect(await submit([one.m(SETTLED)])).toMatchObject({
      sent: ["add resent WC-1"],
      notSent: ["missing WC-1"],
    });
  });

  test("a delete that failed goes again, until CMS has twice said that it holds no such record", async () => {
    await accepted([one.m()]);
    const corrected = [one.m({ policyNumber: "POL-2" })];
    answer((await submit(corrected)).records, "SP SP47", "01");
    const again = await submit(corrected);
    expect(again.sent).toEqual(["delete resent WC-1"]);
    answer(again.records, "SP SP47");
    expect((await submit(corrected)).isWritten).toBe(false);
  });

  test("without a beneficiary, only open ORM or a corrected person goes again", async () => {
    await accepted([one.m(), two.m(SETTLED), three.m(SETTLED)], "51", "03", "DP");
    expect(
      await submit([one.m(), two.m(SETTLED), three.m({ ...SETTLED, birthDate: "19480318" })]),
    ).toMatchObject({
      sent: ["add resent WC-1", "add resent WC-3"],
      notSent: ["not-beneficiary WC-2"],
    });
  });

  test("a report waits for its answer, even where its key has changed", async () => {
    await submit([one.m()]);
    expect(await submit([one.m({ policyNumber: "POL-2" })])).toMatchObject({
      isWritten: false,
      notSent: ["waiting WC-1"],
    });
  });

  test("a delete that CMS has not answered is listed, once the add beside it is answered", async () => {
    await accepted([one.m()]);
    const corrected = [one.m({ policyNumber: "POL-2" })];
    const { records } = await submit(corrected);
    expect((await submit(corrected)).notSent).toEqual(["waiting WC-1"]);
    answer(records.slice(1));
    expect((await submit(corrected)).notSent).toEqual(["waiting WC-1", "unchanged WC-1"]);
  });

  test("a rejected report that nobody corrected goes again with a warning", async () => {
    await accepted([one.m()], "SP CI05");
    expect(await submit([one.m()])).toMatchObject({ sent: ["add resent WC-1"], codes: ["M56"] });
  });

  test("a returned Medicare ID is pointed out, and never printed", async () => {
    await accepted([one.m()], { appliedMedicareId: "4TK7QW2HN58" });
    const { codes, stdout, stderr } = await submit([one.m()]);
    expect(codes).toEqual(["M58"]);
    expect(stdout + stderr).not.toMatch(/4TK7QW2HN58|512000001/);
  });

  test("the insurer's submissions do not count as the fund's", async () => {
    put("old.txt", submission("20240101", [one.cms()]));
    expect(await submit([one.m()], "--sent @old.txt")).toMatchObject({
      sent: ["add new WC-1"],
      codes: ["M54"],
    });
  });

  test("a response without its submission stops the job", async () => {
    await accepted([one.m()]);
    earlier = [earlier[1], "--all"];
    expect(await submit([one.m()])).toMatchObject({
      code: 1,
      codes: ["M54"],
      isWritten: false,
      sent: [],
    });
  });

  test("a report waits while an earlier response is missing, and that file is named", async () => {
    await accepted([one.m()]);
    await accepted([one.m({ venueState: "IL" })], "SP CI05");
    const corrected = [one.m({ policyNumber: "P-2" })];
    const [first] = earlier.splice(1, 1);
    const { notSent, json } = await submit(corrected);
    expect(notSent).toEqual(["waiting WC-1"]);
    expect(json.problems).toMatchObject([{ code: "M54", file: "q0.txt" }]);
    earlier.push(first);
    expect((await submit(corrected)).sent).toEqual(["delete resent WC-1", "add resent WC-1"]);
  });

  test("with only the last quarter's files, a warning says that earlier ones are missing", async () => {
    await accepted([one.m(), two.m()]);
    const lines = [one.m({ venueState: "IL" }), two.m()];
    await accepted(lines);
    earlier.fill("", 0, 2);
    expect((await submit(lines)).json.problems).toMatchObject([{ code: "M54", file: "q2.txt" }]);
  });

  test("a second report of a reported person, claim and plan type goes with a warning", async () => {
    await accepted([one.m()]);
    const others = [one.m({ policyNumber: "P-2" }), one.m({ planType: "L" })];
    const { sent, json } = await submit([one.m(), ...others]);
    expect(sent).toEqual(["add new WC-1", "add new WC-1"]);
    expect(json.problems).toMatchObject([{ code: "M50", severity: "warning", line: 2 }]);
  });

  test("two files of one day count in the order of their DCNs", async () => {
    await accepted([one.m()], "SP CI05");
    await accepted([one.m()]);
    earlier.reverse();
    expect((await submit([one.m()])).notSent).toEqual(["unchanged WC-1"]);
  });

  test("a file cannot be dated before the last one", async () => {
    await accepted([one.m()]);
    expect(await submit([one.m(), two.m()], "--date 2025-02-01 --force")).toMatchObject({
      code: 1,
      isWritten: false,
    });
  });
});

describe("checking", () => {
  test("--force does not pass over an earlier file that is cut off", async () => {
    await submit([one.m(), two.m()]);
    fs.truncateSync(at("q0.txt"), 2222 * 2 + 40);
    const { code, isWritten, stderr } = await submit([one.m(), two.m()], "--force");
    expect([code, isWritten]).toEqual([1, false]);
    expect(stderr).toContain("Even --force does not override M20");
  });

  test("an accent in a name stops the file, and --force leaves out that report with its delete", async () => {
    await accepted([one.m()]);
    const lines = [one.m({ lastName: "MUÑOZ", policyNumber: "POL-2" }), two.m()];
    expect(await submit(lines)).toMatchObject({ code: 1, codes: ["CB07"], isWritten: false });
    const forced = await submit(lines, "--force");
    expect(forced).toMatchObject({ code: 0, sent: ["add new WC-2"], notSent: ["errors WC-1"] });
    expect(forced.stderr).toContain("m.txt:1: left out");
  });

  test("errors in what is not sent, or is replaced, do not count", async () => {
    const result = await submit([
      one.m({ planTin: "", dcn: "" }, { naic: "" }),
      two.m({ ormTerminationDate: "20200101", gender: "X" }),
    ]);
    expect(result).toMatchObject({ code: 0, codes: [], sent: ["add new WC-1"] });
  });

  test.each([
    ["twice", one.m({ claimNumber: "OTHER" })],
    ["and then deleted", one.m({ action: "1" })],
  ])("a report that stands %s is an error", async (_, second) => {
    expect(await submit([one.m(), second])).toMatchObject({ code: 1, codes: ["M50"] });
  });

  test("a small TPOC and a late one are sent with a warning", async () => {
    putProfile({ reportsFrom: "2024-01-01" });
    const result = await submit([
      one.m({ ...SETTLED, tpocAmount1: "00000075000" }),
      two.m({ ...SETTLED, tpocDate1: "20241016" }),
      three.m({ ...SETTLED, tpocDate1: "20241017" }),
    ]);
    expect(result).toMatchObject({ code: 0, codes: ["M55", "M57"] });
  });
});

test("deadlines list what is not accepted yet, by days left of 365", async () => {
  putProfile({ reportsFrom: "2024-10-01" });
  const lines = [
    one.m({ ...SETTLED, fundingDelayedDate1: "20250201" }),
    two.m({ cmsIncidentDate: "20241101", cause: "W010XXA" }),
    three.m({ ...SETTLED, tpocDate1: "20241010" }),
  ];
  const { json } = await accepted(lines, "SP CI05");
  const names = { naic: "12345", claimantNumber: "00001" };
  const tpoc = {
    event: "tpoc",
    date: "2025-02-01",
    daysLeft: 337,
    insolventClaimNumber: "WC-1",
    ...names,
  };
  expect(json.deadlines).toEqual([
    { event: "orm", date: "2024-11-01", daysLeft: 245, insolventClaimNumber: "WC-2", ...names },
    tpoc,
  ]);
  expect((await submit(lines)).json.deadlines).toEqual([tpoc]);
});

describe("the profile", () => {
  test("gives the TIN reference file", async () => {
    putProfile({ officeCode: "42", zip4: "1234" });
    expect((await udsm("tin-file --profile @p.json --date 2025-01-10 --out @tin.txt")).code).toBe(
      0,
    );
    const address = `${"EXAMPLE GUARANTY FUND".padEnd(70)}${"1 MAIN ST".padEnd(100)}${"CHICAGO".padEnd(30)}IL606011234`;
    expect(read("tin.txt")).toBe(
      [
        "NGTH000077777NGHPTIN20250110",
        `NGTD000077777361234567000000042${address}`,
        "NGTT000077777NGHPTIN202501100000001",
      ]
        .map((line) => `${line.padEnd(2220)}\r\n`)
        .join(""),
    );
  });

  test.each([
    [{ tin: "12345" }, '"tin" must be nine digits'],
    [{ rreId: 77777 }, '"rreId" must be text'],
    [{ reportFrom: "2025-01-01" }, '"reportFrom" is not part of a profile'],
    [{ reportsFrom: "2025-02-30" }, '"reportsFrom" must be a real date'],
    [{ city: "AREA 51" }, '"city" must have no digits'],
    [{ name: "X".repeat(71) }, '"name" has 71 characters'],
    [{ address1: "" }, '"address1" is required for the TIN reference file'],
  ])("is refused with %j", async (values, message) => {
    putProfile(values);
    const { code, stderr } = await udsm("tin-file --profile @p.json --out @tin.txt");
    expect([code, list()]).toEqual([2, ["p.json"]]);
    expect(stderr).toContain(message);
  });

  test("that is not valid JSON is refused with the line", async () => {
    put("p.json", ["{", '"rreId": "77777"', '"tin": "361234567"', "}"]);
    const { stderr } = await udsm("tin-file --profile @p.json --out @tin.txt");
    expect(stderr).toContain("not valid JSON on line 3");
    put("p.json", ["// From Pat", '{"rreId": "77777", "tin": "361234567"}']);
    expect((await udsm("tin-file --profile @p.json --out -")).stderr).toContain("no comments");
  });

  test("needs only the RRE ID and the TIN for a claim file, and the first one points to the TIN file", async () => {
    put("p.json", ['{"rreId": "77777", "tin": "361234567"}']);
    const { code, stderr } = await submit([one.m()]);
    expect(code).toBe(0);
    expect(stderr).toContain("udsm tin-file");
  });
});
