import fc from "fast-check";
import { auxiliaryLayout, detailLayouts, prefixLayout, withField } from "../../src/core/layouts";
import { auxiliaryOf, detail } from "../builders/records";
import { claimant, claimants, lines, udsFile, useOffice } from "./office";

const { udsm, put, read, list } = useOffice();
const [one, two, three] = claimants(3);
const END = "Claim Number,ORM End Date";
const TPOC = "Claim Number,TPOC Date,TPOC Amount";
const ENDED = { ormTerminationDate: "20240630" };
const tpoc = (n, day, cents) => ({
  [`tpocDate${n}`]: day,
  [`tpocAmount${n}`]: `${cents}`.padStart(11, "0"),
});
const withAuxiliary = (who, texts, own) => [
  who.m(texts),
  who.prefix() + auxiliaryOf(who.cms(texts), own),
];

async function apply(records, rows, options = "") {
  put("m.txt", records);
  put("list.csv", rows);
  const { code, stdout, stderr } = await udsm(
    `apply @m.txt --list @list.csv --out @out.txt --json ${options}`,
  );
  const json = stdout ? JSON.parse(stdout) : { problems: [] };
  const inList = json.problems.filter(({ file }) => file === "list.csv");
  const out = list().includes("out.txt") ? read("out.txt") : undefined;
  return {
    code,
    stdout,
    stderr,
    out,
    ...json,
    codes: inList.map(({ line, code }) => `${line} ${code}`),
  };
}

test("a list changes the reports that it names, and says what changed", async () => {
  const { code, out, changed, unmatched } = await apply(
    [one.m(), two.m(), three.m()],
    [END, "wc 2,6/30/2024", "WC-3,NULL"],
  );
  expect([code, out, unmatched]).toEqual([0, lines([one.m(), two.m(ENDED), three.m()]), []]);
  expect(changed).toMatchObject([
    {
      line: 2,
      insolventClaimNumber: "WC-2",
      changes: [{ field: "ormTerminationDate", old: "", new: "2024-06-30" }],
    },
  ]);
  const { stdout } = await udsm("apply @m.txt --list @list.csv --out @again.txt");
  expect(stdout).toContain(
    "ORM Termination Date: (empty) -> 2024-06-30\nChanged 1 report. 1 report needed no change.",
  );
});

describe("a row names its report", () => {
  const own = (texts) =>
    one.m(
      { claimNumber: "TPA-9", ...texts },
      { receiverClaimNumber: "R-9", fundClaimNumber: "F-9" },
    );

  test.each([
    ["Claim Number", "TPA-9"],
    ["Claim Number", "WC-1"],
    ["Claim #", "R-9"],
    ["Claim #", "f9"],
    ["DCN", "D1"],
    ["Fund Claim Number", "F-9"],
    ["NAIC,Carrier Claim #,Claimant Number", "12345,WC-1,1"],
  ])("by %s %s", async (headings, values) => {
    const { out } = await apply(
      [two.m(), own({})],
      [`${headings},ORM End Date`, `${values},2024-06-30`],
      "--force",
    );
    expect(out).toBe(lines([two.m(), own(ENDED)]));
  });

  test("only where all that it gives agrees, and fits one report", async () => {
    const twin = one.m({ dcn: "D9", ssn: two.ssn }, { claimantNumber: "00002" });
    const rows = [
      "Claim Number,DCN,ORM End Date",
      "WC-1,,2024-06-30",
      "WC-3,D1,2024-06-30",
      ",,2024-06-30",
      "WC-3,,2024-06-30",
    ];
    const stopped = await apply([one.m(), twin, three.m()], rows);
    expect(stopped).toMatchObject({ code: 1, out: undefined, codes: ["2 M70", "3 M70", "4 M70"] });
    expect(stopped.unmatched).toEqual([
      { line: 2, reason: expect.stringContaining("2 reports have this Claim Number") },
      { line: 3, reason: expect.stringContaining("No report has this Claim Number and DCN") },
      { line: 4, reason: expect.stringContaining("does not say which report") },
    ]);
    const forced = await apply([one.m(), twin, three.m()], rows, "--force");
    expect(forced.out).toBe(lines([one.m(), twin, three.m(ENDED)]));
  });

  const numbered = (who, number) =>
    who.m({ claimNumber: number }, { insolventClaimNumber: number });

  test.each([
    [["0012345"], ["12345"], []],
    [["0012345", "12345"], ["12345"], ["2 M70"]],
    [["0012345", "12345"], ["12345", "0012345"], []],
    [["11-234"], ["1-1234"], ["2 M70"]],
  ])("among the claims %j, by %j, with the problems %j", async (numbers, listed, expected) => {
    const records = numbers.map((number, i) => numbered(claimant(i + 1), number));
    const { codes, changed } = await apply(records, [
      END,
      ...listed.map((number) => `${number},2024-06-30`),
    ]);
    expect([codes, changed.length]).toEqual([expected, listed.length - expected.length]);
  });
});

describe("a TPOC without a number", () => {
  test("goes to the next free slot, in a new auxiliary that the trailer counts", async () => {
    const name = "12345MIN01IL1000120250110";
    const first = tpoc(1, "20200105", 100000);
    const rows = [
      TPOC,
      "WC-1,1/5/2020,1000",
      'WC-1,2/6/2021,"$2,500.50"',
      "WC-2,1/5/2020,1000",
      "WC-3,,0",
    ];
    const { out, code } = await apply(udsFile(name, [one.m(first), two.m(), three.m()]), rows);
    const expected = [
      ...withAuxiliary(one, first, tpoc(2, "20210206", 250050)),
      two.m(first),
      three.m(),
    ];
    expect([code, out]).toEqual([0, lines(udsFile(name, expected))]);
  });

  test("is an error by halves or as the sixth, and a warning on a day that has one", async () => {
    const others = Object.assign({}, ...[2, 3, 4, 5].map((n) => tpoc(n, `2020010${n}`, 100)));
    const first = tpoc(1, "20200101", 100000);
    const records = [...withAuxiliary(one, first, others), two.m(), three.m(first)];
    const { codes } = await apply(records, [
      TPOC,
      "WC-1,2021-01-01,5",
      "WC-2,,5",
      "WC-3,2020-01-01,5",
    ]);
    expect(codes).toEqual(["2 M72", "3 M72", "4 M35"]);
  });
});

test("an auxiliary follows its detail, and no SSN is printed", async () => {
  const [first, second] = [tpoc(1, "20200101", 100000), tpoc(2, "20200102", 100)];
  const { out, stdout } = await apply(withAuxiliary(one, first, second), [
    "Claim #,SSN,Last Name",
    "WC-1,623-55-8104,VALE",
  ]);
  expect(out).toBe(
    lines(withAuxiliary(one, { ...first, ssn: "623558104", lastName: "VALE" }, second)),
  );
  expect(stdout).not.toMatch(new RegExp(`623.?55.?8104|${one.ssn}`));
});

test("(clear) empties a field", async () => {
  expect((await apply([one.m(ENDED)], [END, "WC-1,(clear)"])).out).toBe(lines([one.m()]));
});

test("a column that holds only (clear) is still its heading's field", async () => {
  const wrong = one.m({ diagnosis2: "M5126" });
  const { out } = await apply([wrong], ["Claim Number,Diagnosis 2", "WC-1,(clear)"]);
  expect(out).toBe(lines([one.m()]));
});

test("rows that disagree, and a row with a bad value, change nothing at all", async () => {
  const rows = [
    `${END},Last Name`,
    "WC-1,2024-06-30,",
    "WC-1,2024-07-31,VALE",
    "WC-2,2024-02-30,VALE",
  ];
  const { out, codes } = await apply([one.m(), two.m()], rows, "--force");
  expect([out, codes]).toEqual([lines([one.m(), two.m()]), ["2 M71", "3 M71", "4 M34"]]);
});

test("a change that breaks a rule stops the file", async () => {
  const { code, out, problems } = await apply([one.m()], [END, "WC-1,2001-01-01"]);
  expect([code, out, problems[0].field]).toEqual([1, undefined, "ormTerminationDate"]);
});

test("a report of 2010 takes its codes in its own layout, and no field that it lacks", async () => {
  const old = (who, texts = {}) => who.prefix() + detail({ dcn: who.ssn, ...texts }, "2010");
  const rows = ["Carrier Claim #,Dx 2,MSA Amount", "WC-1,724.2,", "WC-2,,500"];
  const { out, codes } = await apply([old(one), old(two)], rows, "--force --edition 2010");
  expect([out, codes]).toEqual([lines([old(one, { diagnosis2: "7242" }), old(two)]), ["3 M72"]]);
});

test("a mapping names the columns, and an unsure heading stops the call", async () => {
  const rows = ["Ref,Date", "WC-1,2024-06-30"];
  put("map.json", ['{"columns": {"Ref": "claimNumber"}}']);
  const unsure = await apply([one.m()], rows, "--map @map.json");
  expect([unsure.code, unsure.stderr]).toEqual([2, expect.stringContaining('"Date" may be')]);
  put("map.json", ['{"columns": {"Ref": "claimNumber", "Date": "ormTerminationDate"}}']);
  expect((await apply([one.m()], rows, "--map @map.json")).out).toBe(lines([one.m(ENDED)]));
});

test("a second run changes nothing, and no byte changes outside the listed fields", async () => {
  const layout = detailLayouts.current;
  // Fills and reserved bytes that a rewrite of the whole record would lose.
  const odd = (who) =>
    who.m({ industryIncidentDate: "        ", officeCode: "000000000", firstName: " ida" });
  const records = [
    odd(one),
    ...withAuxiliary(two, tpoc(1, "20200101", 100), tpoc(3, "20200103", 100)),
    odd(three),
  ];
  const maybe = (...values) => fc.constantFrom("", "", ...values);
  const row = fc.tuple(
    fc.constantFrom("WC-1", "WC-2", "WC-3", "WC-4"),
    maybe("2024-06-30", "7/31/24", "(clear)"),
    maybe("VALE", "o’neil"),
    fc.constantFrom(",", ",", "2020-01-01,1", "2021-01-01,5", "2022-01-01,$7.5", "2022-01-01,"),
    maybe("1", "9", "(clear)"),
  );
  const LISTED = /^(ormTerminationDate|lastName|tpoc(Date|Amount)\d)$/;
  const unlisted = (line) => {
    const text = line.slice(prefixLayout.length);
    const own = text.startsWith("NGCE") ? auxiliaryLayout : layout;
    const listed = own.fields.filter(({ key }) => LISTED.test(key));
    return (
      line.slice(0, prefixLayout.length) +
      listed.reduce((rest, field) => withField(rest, field, ""), text)
    );
  };
  const isOriginal = (line) => !line.includes("NGCE") || line.startsWith(two.prefix());
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 6 }), async (rows) => {
    const changes = [
      `${END},Last Name,TPOC Date,TPOC Amount,TPOC Amount 1`,
      ...rows.map((cells) => cells.join()),
    ];
    const first = (await apply(records, changes, "--force")).out.split("\r\n").slice(0, -1);
    expect(first.filter(isOriginal).map(unlisted)).toEqual(records.map(unlisted));
    const second = await apply(first, changes, "--force");
    expect([second.changed, second.out]).toEqual([[], lines(first)]);
  });
  await fc.assert(property, { seed: 17, numRuns: 60 });
}, 30_000);

describe("a row about another person than its report", () => {
  const PERSON = "Claim Number,First Name,DOB,SSN,ORM End Date";

  test.each([
    [PERSON, "WC-1,MAUD,5/5/1941,,6/30/2024", ["2 M73"]],
    [PERSON, "WC-1,MAUD,5/5/1941,623558104,6/30/2024", ["2 M73"]],
    [PERSON, `WC-1,MAUD,5/5/1941,${one.ssn},6/30/2024`, ["2 M35"]],
    [PERSON, "WC-1,MAUD,3/17/1948,,6/30/2024", ["2 M35"]],
    [PERSON, "WC-1,ODESA,5/5/1941,,6/30/2024", ["2 M35"]],
    [`${END},Claimant Name`, 'WC-1,6/30/2024,"THORNBURY, OTIS"', ["2 M35"]],
    [`${END},Claimant Name`, "WC-1,6/30/2024,Mary Odessa van Thornbury", []],
    [`${END},Claimant Name`, 'WC-1,6/30/2024,"VALE, OTIS"', ["2 M73"]],
    [`${END},Last,First`, "WC-1,6/30/2024,VALE,OTIS", ["2 M73"]],
    [`${END},Last`, "WC-1,6/30/2024,VALE", ["2 M35"]],
  ])("%s: %s", async (headings, row, expected) => {
    const { codes, out } = await apply([one.m()], [headings, row]);
    expect([codes, out === undefined]).toEqual([expected, expected.includes("2 M73")]);
  });

  test("an SSN may be another report's only where that is the same person's", async () => {
    const rows = ["Claim Number,SSN", `WC-1,${two.ssn}`];
    const stranger = two.m({ firstName: "OTIS", birthDate: "19410505" });
    expect((await apply([one.m(), stranger], rows)).codes).toEqual(["2 M73"]);
    expect((await apply([one.m({ ssn: "" }), two.m()], rows)).codes).toEqual([]);
  });

  test("a column headed only Name is the claimant's if it names anyone who has a report", async () => {
    const reports = [one.m(), two.m({ lastName: "VALE", firstName: "OTIS" })];
    const codesFor = async (name) =>
      (await apply(reports, [`${END},Name`, `WC-1,6/30/2024,${name}`])).codes;
    expect(await codesFor("Odessa Thornbury")).toEqual([]);
    expect(await codesFor("Otis Vale")).toEqual(["2 M73"]);
    expect(await codesFor("Pat Adjuster")).toEqual(["1 M36"]);
  });

  test("a whole name changes nothing", async () => {
    const { out } = await apply([one.m()], [`${END},Claimant`, 'WC-1,6/30/2024,"ROE, ODESSA"']);
    expect(out).toBe(lines([one.m(ENDED)]));
  });
});

test("a mapping's heading that the list does not have is named", async () => {
  put("map.json", ['{"columns": {"Lastname": null}}']);
  const { stderr } = await apply([one.m()], [END, "WC-1,6/30/2024"], "--map @map.json");
  expect(stderr).toContain('does not have: "Lastname"');
});
