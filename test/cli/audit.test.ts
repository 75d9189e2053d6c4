import fs from "node:fs";
import { strFromU8, unzipSync, zipSync } from "fflate";
import { readXlsx } from "hucre/xlsx";
import { inventJanuary } from "../../src/core/samples/january-sample";
import {
  A_FILES,
  CLEAN,
  dump,
  FAULTS,
  OHIO,
  own,
  SENT_FILES,
  type Files,
} from "../builders/january";
import { claimant, lines, udsFile, useOffice } from "./office";

const office = useOffice();

function putAll(folder: string, files: Files) {
  fs.mkdirSync(office.at(folder), { recursive: true });
  for (const [name, records] of Object.entries(files)) office.put(`${folder}/${name}`, records);
}

async function audit(dumps: Files, { a = A_FILES, sent = SENT_FILES, more = "" } = {}) {
  for (const [folder, files] of Object.entries({ a, sent, dumps })) putAll(folder, files);
  const run = await office.udsm(
    `audit @dumps --a @a --sent @sent --today 2026-01-31 --json ${more}`,
  );
  const { funds, unreadable } = JSON.parse(run.stdout);
  const kinds = funds.map(({ findings }) => [...new Set(findings.map(({ kind }) => kind))]);
  return { ...run, funds, unreadable, kinds, verdicts: funds.map(({ verdict }) => verdict) };
}

const georgia = (records: string[], options?) =>
  audit({ "ga.txt": records, "oh.txt": OHIO }, options);
const partsOf = (name: string) =>
  Object.values(unzipSync(fs.readFileSync(office.at(name))))
    .map((part) => strFromU8(part))
    .join();
const rowsOf = async (name: string) =>
  (await readXlsx(fs.readFileSync(office.at(name)))).sheets[0].rows;

test.each(FAULTS)(
  "%s is found as %s, and its neighbor is accepted",
  async (_, kind, verdict, faulty, clean) => {
    const code = verdict === "question" ? 0 : 1;
    expect(await georgia(faulty)).toMatchObject({
      code,
      verdicts: [verdict, "accept"],
      kinds: [[kind], []],
    });
    expect(await georgia(clean)).toMatchObject({ code: 0, verdicts: ["accept", "accept"] });
  },
);

test("there is a row for each fund that owes a dump, with what was expected and received", async () => {
  const { code, funds } = await audit({ "ga.txt": dump([own(1), own(3)]) });
  expect(code).toBe(1);
  expect(funds).toEqual([
    {
      naic: "12345",
      fund: "GA10",
      verdict: "question",
      files: ["dumps/ga.txt"],
      expected: 3,
      received: 2,
      findings: [
        {
          kind: "short",
          message: expect.stringMatching(/^Claim WC-2, claimant 00001: /),
          file: "sent/sent-GA10.txt",
          line: 3,
        },
      ],
    },
    {
      naic: "12345",
      fund: "OH10",
      verdict: "missing",
      files: [],
      expected: 2,
      received: 0,
      findings: [],
    },
  ]);
});

test("without --json it gives the verdicts and the reasons in words", async () => {
  await audit({ "ga.txt": dump([...CLEAN, own(4)]) });
  const { stdout } = await office.udsm("audit @dumps --a @a --today 2026-01-31");
  expect(stdout).toContain(
    "GA10 (NAIC 12345): Send back. 4 reports received.\n  1 report is for another fund's claimant.\n    dumps/ga.txt:5: Claim WC-4: ",
  );
  expect(stdout).toMatch(/2 dumps: 0 to accept, 0 with questions, 1 to send back, 1 missing\.\n$/);
});

test("--since says which dumps are out of date", async () => {
  expect((await georgia(dump(CLEAN), { more: "--since 2026-01-16" })).kinds).toEqual([
    ["stale"],
    ["stale"],
  ]);
});

test("a dump of almost a year ago is accepted, with a note that it may be last year's", async () => {
  const { verdicts, stderr } = await georgia(dump(CLEAN, { date: "20250205" }));
  expect([verdicts[0], stderr.match(/\S+(?= is dated)/g)]).toEqual(["accept", ["dumps/ga.txt"]]);
});

test("a header with the wrong NAIC number is named, and a fund is not told to ask itself", async () => {
  const { funds, stderr } = await georgia(udsFile("99999MGA10IN0100120260115", CLEAN).slice(0, -1));
  expect(stderr).toContain("names NAIC 99999, but its reports are for 12345");
  expect(funds[0].findings[0].message).toContain("Please send the file again.");
});

test("a bad file is named and stops nothing, also inside a zip", async () => {
  putAll("dumps", {});
  const bytes = (records: string[]) => Buffer.from(lines(records), "latin1");
  office.put(
    "dumps/ga.zip",
    zipSync({ "ga.txt": bytes(dump(CLEAN)), "notes.csv": bytes(["a,b", "1,2"]) }),
  );
  const result = await audit({
    "oh.txt": OHIO,
    "empty.txt": [],
    "cms.txt": [claimant(1).cms()],
    "mine.txt": udsFile("12345MIN01GA1000220260101", CLEAN),
    "whose.txt": [own(9)],
    ".DS_Store": [],
  });
  expect(result).toMatchObject({ code: 1, verdicts: ["accept", "accept"] });
  expect(result.unreadable.map(({ file }) => file.slice(6)).sort()).toEqual([
    "cms.txt",
    "empty.txt",
    "ga.zip/notes.csv",
    "mine.txt",
    "whose.txt",
  ]);
});

test("a cut-off A file fails the run, and no A file at all is a wrong call", async () => {
  const a = { ...A_FILES, "a-OH10.txt": A_FILES["a-OH10.txt"].slice(0, -1) };
  expect(await georgia(dump(CLEAN), { a })).toMatchObject({
    code: 1,
    unreadable: [{ file: "a/a-OH10.txt" }],
  });
  expect((await office.udsm("audit @dumps --a @sent")).code).toBe(2);
});

test("one folder may hold the A files, the dumps and the last run's workbooks", async () => {
  putAll("all", { ...A_FILES, "ga.txt": dump([...CLEAN, own(9)]), "oh.txt": OHIO });
  const call = "audit @all --a @all --today 2026-01-31 --out @all";
  expect((await office.udsm(call)).code).toBe(0);
  office.put("all/ga.txt", dump(CLEAN));
  const again = await office.udsm(call);
  expect(again.code).toBe(0);
  expect(again.stderr).toContain("12345-GA10.xlsx is from an earlier audit");
});

describe("a fund's second file", () => {
  const first = dump([own(1), own(2), own(3, { gender: "7" })]);

  test("replaces the first where it is later, whatever their names", async () => {
    const { funds, stderr } = await audit({
      "1.txt": dump(CLEAN, { batch: "002" }),
      "2.txt": first,
    });
    expect(funds[0]).toMatchObject({ verdict: "accept", files: ["dumps/1.txt"], received: 3 });
    expect(stderr).toContain("dumps/1.txt replaces dumps/2.txt");
  });

  test("is a second part where it holds other claimants", async () => {
    const { funds } = await audit({
      "1.txt": dump([own(1), own(2)]),
      "2.txt": dump([own(3)], { batch: "002" }),
    });
    expect(funds[0]).toMatchObject({ verdict: "accept", received: 3 });
  });

  test.each([
    ["comes in parts", first, [[own(1)], [own(2)], [own(3)]]],
    ["is a year later, with few of its claims", dump(CLEAN, { date: "20250115" }), [[own(1)]]],
    [
      "corrects a date in the future",
      first.map((l) => l.replaceAll("2026011", "2062011")),
      [CLEAN],
    ],
  ])("replaces the first where it %s", async (_, earlier, parts) => {
    const later = parts.map((part, i) => [`${i + 2}.txt`, dump(part, { batch: `00${i + 2}` })]);
    const { funds } = await audit({ "1.txt": earlier, ...Object.fromEntries(later) });
    expect(funds[0].files).toEqual(later.map(([name]) => `dumps/${name}`));
  });

  test("is skipped where it is a copy, and counts too where nothing tells which is later", async () => {
    expect((await audit({ "1.txt": dump(CLEAN), "2.txt": dump(CLEAN) })).funds[0].verdict).toBe(
      "accept",
    );
    const tie = await audit({ "1.txt": dump(CLEAN), "2.txt": first });
    expect(tie.kinds[0]).toEqual(["errors", "duplicate"]);
    expect(tie.stderr).toContain("checked together");
  });
});

describe("what is expected", () => {
  const later = (records: string[]) => ({
    ...SENT_FILES,
    "0.txt": udsFile("12345MIN01GA1000220250901", records),
  });
  const liability = { planType: "L", dcn: "L1" };

  test("follows the updates, deletes and adds of later batches", async () => {
    const sent = later([
      claimant(1).m({ action: "2" }),
      claimant(2).m({ action: "1" }),
      claimant(3).m(liability),
    ]);
    const { funds } = await georgia(dump([own(1), own(3)]), { sent });
    expect(funds[0]).toMatchObject({
      expected: 3,
      findings: [{ kind: "short", file: "sent/0.txt", line: 4 }],
    });
  });

  const batch = (name: string, ...records: string[]) => udsFile(`12345MIN01${name}`, records);
  const [one, two, three] = [1, 2, 3].map(claimant);
  const replacement = batch("GA1000120250901", one.m(), two.m());
  replacement[0] = replacement[0].replace("P&CN", "P&CY");
  const corrected = { policyNumber: "POL-2" };

  test.each([
    ["a batch that was replaced", { ...SENT_FILES, "0.txt": replacement }, [own(1), own(2)]],
    ["a correction", later([three.m(corrected)]), [own(1), own(2), own(3, corrected)]],
    [
      "the fund's correction of last year",
      { ...SENT_FILES, "0.txt": dump([own(3, { ...corrected, dcn: "X" })], { date: "20250901" }) },
      [own(1), own(2), own(3, corrected)],
    ],
    [
      "an add that its own file deletes",
      { "0.txt": batch("GA1000120250601", one.m(), two.m(), two.m({ action: "1", dcn: "X" })) },
      [own(1)],
    ],
    [
      "a report of last year without a Fund Claim Number",
      { "0.txt": [own(1), own(2, {}, { fundClaimNumber: "" })] },
      [own(1), own(2)],
    ],
  ])("is not misled by %s", async (_, sent, records) => {
    const { funds } = await georgia(dump(records), { sent });
    expect(funds[0]).toMatchObject({ verdict: "accept", expected: records.length });
  });

  test("is not met by a report on someone else", async () => {
    const stranger = own(3, { firstName: "MAUD", birthDate: "19410505", ssn: "623558104" });
    expect((await georgia(dump([own(1), own(2), stranger]))).kinds[0]).toEqual(["short"]);
  });

  test("tells a claim's new fund nothing of the old fund's number", async () => {
    const a = { ...A_FILES, "0.txt": udsFile("12345AIN01OH1000220250901", [three.a()]) };
    const sent = { "0.txt": batch("GA1000120250601", own(3)) };
    await georgia(dump([own(1)]), { a, sent, more: "--out @out" });
    expect(partsOf("out/12345-OH10.xlsx")).toContain("WC-3");
    expect(partsOf("out/12345-OH10.xlsx")).not.toContain("F-3");
  });

  test("follows a claim to its new fund", async () => {
    const a = { ...A_FILES, "0.txt": udsFile("12345AIN01OH1000220250901", [claimant(3).a()]) };
    expect(await georgia(dump(CLEAN), { a })).toMatchObject({
      kinds: [["foreign"], ["short"]],
      funds: [{ expected: 2 }, { expected: 3 }],
    });
  });

  test("may come from last year's dumps, whose TIN is the fund's own", async () => {
    const sent = { "old.txt": dump(CLEAN, { date: "20250115" }), "old-oh.txt": [own(4), own(5)] };
    expect(await georgia(dump([own(1), own(2)]), { sent })).toMatchObject({
      kinds: [["short"], []],
      funds: [{ expected: 3 }, { expected: 2 }],
    });
  });
});

test("a file with two companies' reports counts for each", async () => {
  const other = { naic: "54321" };
  const a = { ...A_FILES, "b.txt": udsFile("54321AIN01GA1000120250601", [claimant(7).a(other)]) };
  const { funds } = await georgia([...CLEAN, own(7, {}, other)], { a });
  expect(funds.map(({ naic, received, verdict }) => `${naic} ${received} ${verdict}`)).toEqual([
    "12345 3 accept",
    "12345 2 accept",
    "54321 1 accept",
  ]);
});

describe("--out", () => {
  const ssnAsClaim = { insolventClaimNumber: claimant(5).ssn };
  const faulty = dump([
    own(
      1,
      { gender: "7", medicareId: "4TK7QW2HN58", dcn: "4TK7QW2HN58" },
      { fundClaimNumber: claimant(1).ssn },
    ),
    own(2, { gender: "7" }, { fundClaimNumber: "=1+1" }),
    own(4, { gender: "7", dcn: "OHIO-DCN", lastName: "OHIOAN" }, { fundClaimNumber: "OHIO-OWN" }),
    own(9, {}, ssnAsClaim),
  ]);

  test("is written whatever the verdict: a summary, and a workbook for each fund with findings", async () => {
    expect((await georgia(faulty, { more: "--out @out" })).code).toBe(1);
    expect(office.list("out")).toEqual(["12345-GA10.xlsx", "summary.xlsx"]);
    expect((await rowsOf("out/summary.xlsx")).slice(-2).map((row) => row.slice(0, 5))).toEqual([
      ["12345", "GA10", "Send back", 3, 4],
      ["12345", "OH10", "Accept", 2, 2],
    ]);
  });

  test("holds no SSN, Medicare ID or folder, and of another fund's claimant only line and claim", async () => {
    const { stdout } = await georgia(faulty, { more: "--out @out" });
    const letter = partsOf("out/12345-GA10.xlsx");
    expect(stdout + letter + partsOf("out/summary.xlsx")).not.toMatch(/5120000|4TK7|THORNBURY/);
    expect(letter).not.toMatch(/OH10|OHIO|udsm-cli|sent-GA10/);
    const rows = (await rowsOf("out/12345-GA10.xlsx")).filter((row) => row.includes("WC-4"));
    expect(rows.map((row) => row.filter(Boolean))).toEqual([
      ["Another fund's claimant", "WC-4", expect.stringMatching(/^This claim/), "4", "ga.txt"],
    ]);
  });

  test("holds no SSN from a file's name, or from a HICN", async () => {
    const hicn = own(
      9,
      { ssn: "", medicareId: "623558104A" },
      { insolventClaimNumber: "623558104" },
    );
    const dumps = { [`fix ${claimant(1).ssn}.txt`]: dump([...CLEAN, hicn]) };
    const { stdout } = await audit(dumps, { more: "--out @out" });
    const workbooks = partsOf("out/12345-GA10.xlsx") + partsOf("out/summary.xlsx");
    expect(workbooks).toContain("fix [withheld].txt");
    expect(workbooks).not.toMatch(/512000001|623558104/);
    expect(stdout).not.toContain("623558104");
  });

  test("keeps text as text", async () => {
    await georgia(faulty, { more: "--out @out" });
    const rows = await rowsOf("out/12345-GA10.xlsx");
    expect(rows.find((row) => row.includes("WC-2"))!.slice(2, 4)).toEqual(["00001", "=1+1"]);
    expect(partsOf("out/12345-GA10.xlsx")).not.toMatch(/<f[ >]/);
  });
});

test("the invented January of the benchmark is accepted whole", async () => {
  for (const { kind, name, write } of inventJanuary({
    funds: 7,
    reports: 100,
    today: "20260131",
  })) {
    putAll(kind, {});
    write((bytes) => fs.appendFileSync(office.at(`${kind}/${name}`), bytes));
  }
  const { code, stdout } = await office.udsm(
    "audit @dump --a @a --sent @sent --today 2026-01-31 --json",
  );
  const { funds } = JSON.parse(stdout);
  expect([code, ...funds.map(({ verdict }) => verdict)]).toEqual([0, ...Array(7).fill("accept")]);
  expect(funds.reduce((sum, { expected }) => sum + expected, 0)).toBe(100);
});

test("diff takes several earlier files in date order, and fields to ignore", async () => {
  office.put("1.txt", udsFile("12345MIN01GA1000220250901", [claimant(1).m({ gender: "1" })]));
  office.put("2.txt", SENT_FILES["sent-GA10.txt"]);
  office.put("new.txt", dump([own(1, { gender: "1" }), own(2), own(3, { venueState: "GA" })]));
  const { stdout } = await office.udsm(
    "diff @1.txt @2.txt @new.txt --ignore tin,fund-claim-number",
  );
  expect(stdout).toMatch(
    /State of Venue: IN -> GA\n0 added, 0 removed, 1 changed, 2 unchanged\.\n$/,
  );
  expect((await office.udsm("diff @2.txt @new.txt --ignore shoe")).code).toBe(2);
});
