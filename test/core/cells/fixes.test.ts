import { judgeDateColumn, proposeFix, readTyped } from "../../../src/core/cells";
import { fieldOf, fixOf, OPTIONS, outcome } from "./fields";

const propose = (key, cell, options = {}) =>
  proposeFix(fieldOf(key), cell, { ...OPTIONS, today: "20260115", ...options });

test.each([
  ["tpocDate1", "15-Nov-23", "2023-11-15", /century/],
  ["tpocDate1", "15NOV23", "2023-11-15", /century/],
  ["tpocDate1", "Nov 15, 23", "2023-11-15", /century/],
  ["tpocDate1", "10/8/23", "2023-10-08", /century.*month first/],
  ["tpocDate1", "10/28/23 0:00", "2023-10-28", /century/],
  ["birthDate", "3/17/48", "1948-03-17", /century/],
  ["birthDate", "1/15/26", "2026-01-15", /century/],
  ["birthDate", "1/16/26", "1926-01-16", /century/],
  ["ormTerminationDate", "1/16/40", "2040-01-16", /century/],
  ["ormTerminationDate", "1/16/99", "1999-01-16", /century/],
  ["tpocDate1", "09-01-2023", "2023-09-01", /month first/],
  ["tpocDate1", "45322", "2024-01-31", /serial numbers/],
  ["tpocDate1", " 45322.5", "2024-01-31", /serial numbers/],
  ["birthDate", 1181957, "1957-01-18", /month, day and year/],
  ["birthDate", 10121957, "1957-10-12", /month, day and year/],
  ["birthDate", "031548", "1948-03-15", /month, day and year.*century/],
  ["ormTerminationDate", 63026, "2026-06-30", /month, day and year/],
  ["ormTerminationDate", "063026", "2026-06-30", /month, day and year/],
  ["ormTerminationDate", 11526, "2026-01-15", /month, day and year/],
  ["tpocDate1", 121525, "2025-12-15", /month, day and year/],
  ["ssn", "12447093", "012447093", /leading zeros/],
  ["ssn", "1447093", "001447093", /leading zeros/],
  ["planTin", "43456789", "043456789", /leading zeros/],
])(
  "in %s, %j is proposed as %s, and the preview says what was assumed",
  (key, cell, text, assumption) => {
    expect(propose(key, cell)).toEqual({ text, assumption: expect.stringMatching(assumption) });
    expect(fixOf(key, cell)).not.toBe(text);
  },
);

test.each([
  ["tpocAmount1", "$-", "0.00"],
  ["tpocAmount1", " $ -   ", "0.00"],
  ["ssn", "47093", "    47093"],
  ["planTin", "12-3456789", "123456789"],
  ["tpocDate1", "09-21-2023", "2023-09-21"],
  ["tpocDate1", "Nov 15, 2023", "2023-11-15"],
])("in %s, %j is certainly %s", (key, cell, text) => {
  expect(propose(key, cell)).toEqual({ text });
});

test.each([
  ["birthDate", "1950"],
  ["birthDate", "99999"],
  ["birthDate", "Nov-23"],
  ["birthDate", "2/30/23"],
  ["birthDate", "2024-01-31"],
  ["ssn", "447093"],
  ["repZip", "02108-123"],
  ["lastName", "MUÑOZ"],
])("in %s, %j has no fix", (key, cell) => {
  expect(propose(key, cell)).toBeUndefined();
});

test.each([
  ["birthDate", 31548, "1986-05-16"],
  ["cmsIncidentDate", 21526, "1958-12-07"],
  ["ormTerminationDate", 63055, "2072-08-19"],
])("in %s, the number %d stays Excel's date %s", (key, cell, text) => {
  expect(propose(key, cell)).toEqual({ text });
});

test.each(["02108-1234", "021081234", "02108 1234", "02108–1234", 21081234])(
  "the ZIP %j is split over two fields",
  (cell) => {
    expect(propose("claimant1Zip", cell)).toEqual({
      text: "02108",
      also: { key: "claimant1Zip4", text: "1234" },
    });
  },
);

test.each([
  ["lastName", "MUÑOZ", "MUNOZ"],
  ["firstName", "Łucja ", "Lucja"],
  ["repCity", "SØRENSEN", "SORENSEN"],
  ["claimNumber", "Ñ-1", undefined],
  ["lastName", "ИВАНОВ", undefined],
  ["middleInitial", "Æ", undefined],
])("on request, %s %j gets the plain letters %j", (key, cell, text) => {
  expect(propose(key, cell, { plainLetters: true })?.text).toBe(text);
});

describe("a column of dates", () => {
  const APRIL_3 = 44289;
  const APRIL_23 = APRIL_3 + 20;
  const fixed = (cells) => {
    const dateOrder = judgeDateColumn(cells, OPTIONS);
    return cells.map((cell) => propose("tpocDate1", cell, { dateOrder })?.text);
  };

  test.each([
    ["monthFirst", []],
    ["monthFirst", ["04/03/2021", "03/25/2021", APRIL_23]],
    ["monthFirst", ["04/03/2021", "32/03/2021", "13/13/2021"]],
    ["monthFirst", ["13/1/2025", "13/1/2025", "04/03/2021", APRIL_3]],
    ["monthFirst", ["13/1/2025", "03/25/2021"]],
    ["dayFirst", ["04/03/2021", "25.3.21", "26032021", APRIL_3, "", "2021-04-23", 20210423]],
    ["mixed", ["25/03/2021", "26/03/2021", "03/25/2021"]],
    ["mixed", ["25/03/2021", "26/03/2021", APRIL_23]],
    ["mixed", ["13/1/2025", "14/1/2025", ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((n) => APRIL_3 + n)]],
  ])("is %s with %j", (order, cells) => {
    expect(judgeDateColumn(cells, OPTIONS)).toBe(order);
  });

  test("with one mistyped date has only that cell fixed", () => {
    expect(fixed(["13/1/2025", APRIL_3, "2021-04-03"])).toEqual([
      "2025-01-13",
      "2021-04-03",
      undefined,
    ]);
    expect(propose("tpocDate1", "13/1/2025").assumption).toMatch(/mistyped/);
  });

  test("that is day first has all its dates read so, even those that Excel has converted", () => {
    expect(
      fixed(["25/03/2021", "26/3/2021", "04/03/2021", "4-3-21", APRIL_3, "2021-04-03"]),
    ).toEqual(["2021-03-25", "2021-03-26", "2021-03-04", "2021-03-04", "2021-03-04", undefined]);
  });

  test("that is mixed has no date changed that could be either", () => {
    expect(fixed(["25/03/2021", "26/03/2021", "03/25/2021", "04-03-2021", "4/3/21"])).toEqual([
      "2021-03-25",
      "2021-03-26",
      "2021-03-25",
      undefined,
      undefined,
    ]);
  });
});

describe("a value typed into a box", () => {
  const typed = (key, text) => readTyped(fieldOf(key), text, { ...OPTIONS, today: "20260115" });

  test.each([
    ["venueState", "tx", "TX"],
    ["venueState", " new york", "NY"],
    ["gender", "Female", "2"],
    ["gender", "", ""],
    ["tpocDate1", "3/15/24", "2024-03-15"],
    ["birthDate", "01181957", "1957-01-18"],
    ["repZip", "02108-1234", "02108"],
    ["ssn", "47093", "    47093"],
    ["ssn", "51244709", "51244709"],
    ["tpocDate1", "31524", "31524"],
  ])("in %s, %j is saved as %j", (key, text, saved) => {
    expect(typed(key, text).text).toBe(saved);
  });

  test.each([
    ["venueState", "T", /State of Venue must be a code/],
    ["gender", "7", /Gender must be the code 0 .*1 .*2/],
    ["middleInitial", "AB", /too long/],
  ])("in %s, %j is refused", (key, text, reason) => {
    expect(typed(key, text)).toEqual({ refusal: expect.stringMatching(reason) });
  });
});

test("a number that may be a year is written as Excel reads it, with a warning and no fix", () => {
  expect(outcome("birthDate", 1950)).toBe("19050503 warning M08");
  expect(propose("birthDate", 1950, { dateOrder: "dayFirst" })).toBeUndefined();
});

test("a letter and its separate accent are one letter", () => {
  expect(outcome("lastName", "MUN\u0303OZ")).toBe("MUÑOZ");
  expect(outcome("middleInitial", "E\u0301")).toBe("É");
});
