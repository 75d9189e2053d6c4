import fc from "fast-check";
import { unparse } from "papaparse";
import { auxiliaryLayout, detailLayouts, valueOf } from "../../../src/core/layouts";
import { openClaimsExports } from "../../../src/core/lists";
import { NO_MAPPING } from "../../../src/core/lists/mapping";
import { date, formatted, raw, textFile, workbookFile } from "./lists";

const layout = detailLayouts.current;
const filled = (own, text) =>
  Object.fromEntries(own.fields.map((f) => [f.key, valueOf(text, f)]).filter(([, value]) => value));

async function open(source, mapping = {}) {
  const map = { ...NO_MAPPING, ...mapping };
  const { reports, notes } = await openClaimsExports([source], { map, today: "20250115" });
  const problems = [];
  const items = [...reports.read({ problem: (problem) => problems.push(problem) })];
  problems.push(...items.flatMap((item) => item.problems));
  return {
    notes,
    problems,
    codes: problems.map(({ line, code, field }) => `${line} ${code} ${field}`.trim()),
    details: items.map(({ report }) => filled(layout, report.detail.text)),
    auxiliaries: items.map(({ report }) =>
      report.auxiliaries.map(({ text }) => filled(auxiliaryLayout, text)),
    ),
  };
}

/** A sheet with these columns, beside two that make it an export. */
const withColumns = (headings, ...rows) =>
  workbookFile([
    {
      rows: [["Claim #", "Policy #", ...headings], ...rows.map((row, i) => [`C${i}`, "P", ...row])],
    },
  ]);
const column = async (heading, cells, mapping?) =>
  open(withColumns([heading], ...cells.map((cell) => [cell])), mapping);

test("reports written in people's spellings come back with the same fields", async () => {
  const digits = (length) => fc.stringMatching(new RegExp(`^\\d{${length}}$`));
  const day = fc.integer({ min: 5000, max: 45000 });
  const iso = (serial) => new Date(Date.UTC(1899, 11, 30 + serial)).toISOString().slice(0, 10);
  const dateIn = (serial, isSheet) => {
    const [y, m, d] = iso(serial).split("-");
    const month = new Date(iso(serial)).toUTCString().slice(8, 11);
    const text = [
      `${y}-${m}-${d}`,
      `${+m}/${+d}/${y}`,
      `${m}/${d}/${y} 0:00`,
      `${d}-${month}-${y}`,
      y + m + d,
    ];
    return [y + m + d, ...text, ...(isSheet ? [date(serial), Number(y + m + d)] : [])];
  };
  const word = fc.stringMatching(/^[B-M][A-Z]{5}(?:['-][A-ZÑ]{3})?$/);
  const person = fc.record({
    ssn: fc
      .tuple(fc.integer({ min: 1, max: 665 }), digits(6))
      .map(([a, b]) => `${a}`.padStart(3, "0") + b),
    last: word,
    born: day,
    hurt: day,
    paid: day,
    cents: fc.integer({ min: 1, max: 99_999_999_999 }),
    zip: fc.integer({ min: 1000, max: 99_999 }).map((zip) => `${zip}`.padStart(5, "0")),
    claim: fc.stringMatching(/^(?:WC-|00)?[1-9]\d{3,12}$/),
    isFemale: fc.boolean(),
    picks: fc.array(fc.nat(100), { minLength: 14, maxLength: 14 }),
  });
  /** For each column: its key, the field's text, and the ways to spell that. */
  const spellings = (p, isSheet) => {
    const dollars = (p.cents / 100).toFixed(2);
    const number = (value, format?) => (isSheet ? [format ? formatted(value, format) : value] : []);
    return [
      ["claimNumber", p.claim, p.claim, ` ${p.claim} `, `="${p.claim}"`],
      [
        "ssn",
        p.ssn,
        p.ssn,
        p.ssn.replace(/(...)(..)/, "$1-$2-"),
        `${+p.ssn}`,
        ...number(+p.ssn),
        ...number(+p.ssn, "000\\-00\\-0000"),
      ],
      ["medicareId", "4TK7QW2HN58", "4TK7QW2HN58", "4tk7-qw2-hn58"],
      ["lastName", p.last, p.last, p.last.replace("'", "’"), `${p.last}\u00a0`],
      ["gender", ...(p.isFemale ? ["2", "2", "F", "Female", ...number(2)] : ["1", "m", "MALE"])],
      ["birthDate", ...dateIn(p.born, isSheet)],
      ["cmsIncidentDate", ...dateIn(p.hurt, isSheet)],
      ["venueState", "IL", "IL", "il", "Illinois"],
      ["diagnosis1", "S335XXA", "S335XXA", "s33.5xxa"],
      ["orm", "Y", "Y", "Yes", "TRUE", ...(isSheet ? [raw('t="b"', "<v>1</v>")] : [])],
      ["ormTerminationDate", undefined, "", "NULL", "N/A", "00000000", ...number(0, "m/d/yyyy")],
      ["tpocDate2", ...dateIn(p.paid, isSheet)],
      [
        "tpocAmount2",
        `${p.cents}`.padStart(11, "0"),
        dollars,
        `$${dollars.replace(/\B(?=(\d{3})+\.)/g, ",")}`,
        ...number(p.cents / 100, '"$"#,##0'),
      ],
      ["repZip", p.zip, p.zip, `${+p.zip}`, ...number(+p.zip)],
    ];
  };
  const HEADINGS =
    "Claim #,Clmt SSN,MBI,LAST_NAME,Sex,DOB,Date of Loss,Juris,ICD-10,ORM?,ORM End Date,TPOC Date 2,Settlement Amount 2,Atty Zip".split(
      ",",
    );
  const forms = fc.constantFrom("xlsx", ",", ";", "\t");
  const property = fc.asyncProperty(
    fc.array(person, { minLength: 1, maxLength: 6 }),
    forms,
    async (people, form) => {
      const all = people.map((p) => spellings(p, form === "xlsx"));
      const rows = all.map((own, i) =>
        own.map(([, , ...ways], c) => ways[people[i].picks[c] % ways.length]),
      );
      const table = [["Open claims"], [], HEADINGS, ...rows];
      const file =
        form === "xlsx"
          ? workbookFile([{ rows: table }])
          : textFile(unparse(table, { delimiter: form }));
      const { details, auxiliaries, problems } = await open(file);
      expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
      expect(
        details.map((detail, i) => ({ ...auxiliaries[i][0], ...detail, dcn: undefined })),
      ).toEqual(
        all.map((own) => ({
          recordId: "NGCD",
          action: "0",
          icdIndicator: "0",
          ...Object.fromEntries(own.map(([key, text]) => [key, text])),
        })),
      );
    },
  );
  await fc.assert(property, { seed: 17, numRuns: 120 });
});

test("each row gets a DCN of its own, the same wherever the row stands", async () => {
  const [a, b] = ["A-1,P,VALE", "A-2,P,ROE"];
  const dcns = async (...rows) =>
    (await open(textFile(["Claim #,Policy #,Last", ...rows].join("\n")))).details.map(
      ({ dcn }) => dcn,
    );
  const [first, second, again] = await dcns(a, b, a);
  expect(new Set([first, second, again]).size).toBe(3);
  expect(await dcns(b, a)).toEqual([second, first]);
});

test("an auxiliary is made only for a row that needs one, and repeats its detail", async () => {
  const { details, auxiliaries } = await open(
    withColumns(["Last", "TPOC Amount 2"], ["VALE", "5"], ["ROE", 0], ["POE", "$-"]),
  );
  const own = {
    recordId: "NGCE",
    dcn: details[0].dcn,
    lastName: "VALE",
    tpocAmount2: "00000000500",
  };
  expect(auxiliaries).toEqual([[own], [], []]);
});

test("an MSA Amount that nobody gave is blank, not $0, where CMS asks for one", async () => {
  const rows = [
    ["E", "4/4/2025", 9, ""],
    ["E", "4/4/2025", 9, 0],
    ["E", "4/3/2025", 9, ""],
    ["L", "4/4/2025", 9, ""],
  ];
  const file = withColumns(["Plan Type", "TPOC Date", "TPOC Amount", "MSA Amount"], ...rows);
  const { reports } = await openClaimsExports([file], { today: "20260115" });
  const items = [...reports.read({ problem() {} })];
  expect(items.map(({ report }) => report.detail.text[layout.field("msaAmount").from])).toEqual([
    " ",
    "0",
    "0",
    "0",
  ]);
});

test("the ICD Indicator follows the codes, and several codes in a cell are split", async () => {
  const { details } = await column("Diagnosis", ["847.2", "S33.5XXA; M54.50"]);
  expect(details).toMatchObject([
    { icdIndicator: "9", diagnosis1: "8472" },
    { icdIndicator: "0", diagnosis1: "S335XXA", diagnosis2: "M5450" },
  ]);
});

test("values are translated, constants fill the gaps, and fixes are counted", async () => {
  const mapping = {
    values: { planType: { WC: "E" } },
    constants: { planType: "L", planTin: "36-1234567" },
  };
  const { details, notes } = await column("LOB", ["wc", "", "No-fault"], mapping);
  expect(details.map(({ planType, planTin }) => planType + planTin)).toEqual([
    "E361234567",
    "L361234567",
    "D361234567",
  ]);
  expect(notes[0]).toContain('1 in "LOB"');
  expect(notes[1]).toContain("Date of Birth");
  await expect(column("LOB", ["E"], { constants: { planTin: "1234567890" } })).rejects.toThrow(
    "Plan TIN",
  );
});

describe("a column of dates", () => {
  const births = async (cells, mapping?) =>
    (await column("DOB", cells, mapping)).details.map((one) => one.birthDate);

  test("is day first throughout if several of them are", async () => {
    expect((await births(["04/03/1951", "25/03/1951", "26/03/1951"]))[0]).toBe("19510304");
    expect(await births(["04/03/1951", "25/03/1951"])).toEqual(["19510403", "19510325"]);
    expect(await births(["04/03/1951", "03/25/1951"])).toEqual(["19510403", "19510325"]);
  });

  test("needs no warning in the usual US order", async () => {
    const { details, codes } = await column("DOB", ["4/3/1951"]);
    expect([details[0].birthDate, codes]).toEqual(["19510403", []]);
  });

  test("follows the other date columns where it shows no order itself", async () => {
    const { details, codes } = await open(
      withColumns(["DOB", "DOI"], ["25/03/1951", "04/03/2021"], ["26/03/1951", "2021-03-05"]),
    );
    expect([details[0].cmsIncidentDate, codes]).toEqual(["20210304", ["2 M35 cmsIncidentDate"]]);
  });

  test.each([
    ["both orders", ["04/03/1951", "25/03/1951", "26/03/1951", "03/25/1951"]],
    ["dates that Excel may have swapped", [date(18721), "25/03/1951", "26/03/1951"]],
  ])("is a question with %s", async (_, cells) => {
    await expect(births(cells)).rejects.toThrow("day or the month first");
    expect((await births(cells, { dateOrders: { birthDate: "dayFirst" } }))[0]).toBe("19510304");
    expect((await births(cells, { dateOrders: { birthDate: "monthFirst" } }))[0]).toBe("19510403");
  });

  test("gets its century with a warning, and takes no year for a date", async () => {
    const { details, codes } = await column("DOB", ["15-Nov-51", "10/18/52", 1950]);
    expect(details.map((one) => one.birthDate)).toEqual(["19511115", "19521018", undefined]);
    expect(codes).toEqual(["2 M35 birthDate", "4 M01 birthDate"]);
  });
});

test.each([
  ["Settlement Amount 1", date(45322), "tpocAmount1"],
  ["Settlement Amount", date(45322), "tpocAmount1"],
  ["DCN", date(45322), "dcn"],
  ["DCN", "2-Jan", "dcn"],
  ["DCN", 2019.1, "dcn"],
  ["SSN", "5.12E+08", "ssn"],
  ["Last", "#N/A", "lastName"],
  ["Last", raw("", "<f>A1</f>"), "lastName"],
  ["Last", "X".repeat(41), "lastName"],
  ["Claimant Name", "MARY ANN VAN DYKE", "lastName"],
])("%s holding %j is an error, and no value", async (heading, cell, key) => {
  const { details, codes } = await column(heading, [cell]);
  expect([codes, details[0][key]]).toEqual([[`2 M01 ${key}`], undefined]);
});

test("a name is split at its comma, and without one with a warning", async () => {
  const { details, codes } = await column("Claimant Name", ["VAN DYKE JR, OTIS B.", "IDA ROE"]);
  expect(details).toMatchObject([
    { lastName: "VAN DYKE JR", firstName: "OTIS", middleInitial: "B" },
    { lastName: "ROE", firstName: "IDA" },
  ]);
  expect(codes).toEqual(["3 M35 fullName"]);
});

test.each([
  ["MARY ANN", "MARY ANN", undefined],
  ["Mei Ling", "Mei Ling", undefined],
  ["MARIA DEL CARMEN", "MARIA DEL CARMEN", undefined],
  ["OTIS BERNARD C.", "OTIS BERNARD", "C"],
  ["OTIS BERNARD JR", "OTIS", "B"],
])("of the given names %s, the first name is %s", async (given, first, initial) => {
  const { details } = await column("Claimant Name", [`VALE, ${given}`]);
  expect([details[0].firstName, details[0].middleInitial]).toEqual([first, initial]);
});

test("a column of words that the mapping translates is its heading's field", async () => {
  const values = { diagnosis1: { Knee: "S8390XA" } };
  const { details } = await column("Diagnosis 1", ["knee"], { values });
  expect(details[0].diagnosis1).toBe("S8390XA");
});

test("Nan keeps her name, an unknown gender is a code, and a ZIP+4 is split", async () => {
  const { details } = await open(
    withColumns(
      ["First", "Sex", "Atty Zip", "Atty Last Name"],
      ["Nan", "Unknown", "02108-0123", "NULL"],
    ),
  );
  expect(details[0]).toMatchObject({
    firstName: "Nan",
    gender: "0",
    repZip: "02108",
    repZip4: "0123",
  });
  expect(details[0].repLastName).toBeUndefined();
});

test("a file without headings keeps its first row, and is mapped by column letters", async () => {
  const columns = { "Column A": "lastName", "Column B": "ssn", "Column C": "claimNumber" };
  const { details } = await open(textFile("VALE,512447093,A-1\nROE,512447094,A-2"), { columns });
  expect(details.map(({ lastName }) => lastName)).toEqual(["VALE", "ROE"]);
});

test("whatever is not read is named", async () => {
  const lines = [
    "Claim #,Last,Settlement Amt,Adjuster",
    "A-1,VALE,5,KIM",
    "A-2,ROE, IDA,5,",
    "Claim #,Last,Settlement Amt,Adjuster",
    "Total,,10,",
    "Printed today",
  ];
  const { details, codes, problems } = await open(textFile(lines.join("\n")));
  expect(details).toHaveLength(1);
  expect(codes.sort()).toEqual(["1 M36", "3 M37", "5 M38", "6 M38"]);
  expect(problems[0].message).toContain('"Adjuster"');
});

test.each([
  ["fewer than three", "Old,New\na,b"],
  ["no row of headings", "VALE,512447093\nROE,512447094"],
  ["has headings but no rows", "DOB,SSN,MBI\n"],
  ['"State" may be State of Venue', "DOB,SSN,State\n1,2,3"],
])("a file is refused in words: %s", async (words, text) => {
  await expect(open(textFile(text))).rejects.toThrow(words);
});
