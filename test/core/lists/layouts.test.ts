import fc from "fast-check";
import { unparse } from "papaparse";
import { listedClaimsIn, openClaimsExports, openLists, readGrids } from "../../../src/core/lists";
import { NO_MAPPING } from "../../../src/core/lists/mapping";
import { MappedTables } from "../../../src/core/lists/open-lists";
import { columnName, struck, textFile, workbookFile } from "./lists";

const today = "20260115";

async function reportsIn(file) {
  const { reports } = await openClaimsExports([file], { today });
  const problems = [];
  const items = [...reports.read({ problem: (problem) => problems.push(problem) })];
  problems.push(...items.flatMap((item) => item.problems));
  const sound = items.filter((item) => item.problems.length === 0);
  return { problems, texts: sound.map(({ report }) => report.detail.text) };
}

const word = fc.stringMatching(/^[B-M][AEIOU][B-M][AEIOU]X$/);
const person = fc.record({
  last: word,
  first: word,
  dollars: fc.integer({ min: 1000, max: 999_999 }),
});

/** A column is its heading, the heading above that, and its cell for each person. */
function columnsFor(people, has) {
  const column = (group, heading, cell) => ({ group, heading, cells: people.map(cell) });
  const under = (group, heading, cell) =>
    has("two rows of headings")
      ? column(group, heading, cell)
      : column(group, `${group} ${heading}`, cell);
  return [
    column("Claim", "Claim Number", (_, i) => `WC-${1000 + i}`),
    column("Claim", "Policy Number", () => "POL-7701"),
    column("Claim", "Date of Loss", (_, i) => `8/${13 + i}/2019`),
    ...(has("codes in one cell")
      ? [column("Claim", "ICD-10", (_, i) => (i % 2 ? "S33.5XXA M51.26" : "S33.5XXA/M51.26"))]
      : [column("Claim", "Dx 1", () => "S335XXA"), column("Claim", "Dx 2", () => "M5126")]),
    ...(has("a whole name")
      ? [
          column(
            "Claimant",
            "Claimant Name",
            (p, i) => `${p.last}, ${p.first} ${["BERNARD", "B JR", "B., Sr."][i % 3]}`,
          ),
        ]
      : [
          under("Claimant", "Last Name", (p) => p.last),
          under("Claimant", "First Name", (p) => p.first),
          under("Claimant", "Middle Initial", () => "B"),
        ]),
    ...(has("a yes-or-no column") ? [column("Claimant", "Medicare?", (_, i) => "YN"[i % 2])] : []),
    under("Attorney", "Last Name", () => "QUILL"),
    under("Attorney", "First Name", () => "ADA"),
    under("Settlement", "Date", () => "7/15/2024"),
    under("Settlement", "Amount", (p) => `${p.dollars}.00`),
    column("Other", "Notes", () => ""),
  ];
}

/** `named` has the lines that hold something other than a report, and must be named. */
function layOut(people, ways, isSheet) {
  const has = (way) => ways.includes(way);
  const [rows, merges, named, places] = [[], [], [], []];
  const merge = (c1, r1, c2, r2) => merges.push(`${columnName(c1)}${r1}:${columnName(c2)}${r2}`);
  function addTable(columns, from, to) {
    if (has("a title")) rows.push(["Open claims, second quarter"], []);
    const groups = columns.map(({ group }) => group);
    if (has("two rows of headings")) {
      rows.push(groups.map((group, c) => (group === groups[c - 1] ? "" : group)));
      for (const group of new Set(groups))
        merge(groups.indexOf(group), rows.length, groups.lastIndexOf(group), rows.length);
    }
    rows.push(columns.map(({ heading }) => heading));
    if (has("dashes")) named.push(rows.push(columns.map(() => "-----")));
    const at = (heading) => columns.findIndex((column) => column.heading.endsWith(heading));
    const top = rows.length + 1;
    for (let i = from; i < to; i++) {
      const row = columns.map(({ cells }) => cells[i]);
      if (has("a cell merged down") && isSheet && i > from) row[at("Policy Number")] = "";
      places.push({ row: rows.push(row) - 1, amount: at("Amount"), notes: at("Notes") });
    }
    if (has("a cell merged down"))
      merge(at("Policy Number"), top, at("Policy Number"), rows.length);
    if (has("a struck row") && isSheet)
      named.push(rows.push(columns.map(({ cells }) => cells[0] && struck(cells[0]))));
    if (!has("totals")) return;
    const total = (cells) =>
      columns.map((_, c) => cells[c] ?? (c === at("Amount") ? "9000.00" : ""));
    named.push(
      rows.push(total({ 1: "POL-7701 Total" })),
      rows.push(total({ 0: "Grand total", 2: "3 claims" })),
    );
  }
  const columns = columnsFor(people, has);
  const end = has("two tables") || has("repeated headings") ? 1 : people.length;
  addTable(columns, 0, end);
  const adjuster = { group: "Other", heading: "Adjuster", cells: people.map(() => "KIM") };
  if (has("two tables"))
    addTable([...columns.slice(0, 3).reverse(), ...columns.slice(3), adjuster], end, people.length);
  else if (has("repeated headings")) addTable(columns, end, people.length);
  return { rows, merges, named, places };
}

const fileOf = ({ rows, merges }, isSheet) =>
  isSheet ? workbookFile([{ rows, merges }]) : textFile(unparse(rows).replaceAll("⟨q⟩", '"'));

// prettier-ignore
const WAYS = [
  "a title", "two tables", "repeated headings", "two rows of headings", "a cell merged down", "totals",
  "dashes", "a struck row", "a yes-or-no column", "a whole name", "codes in one cell",
];
const people = fc.array(person, { minLength: 3, maxLength: 5 });
const ways = fc.oneof(fc.subarray(WAYS, { maxLength: 1 }), fc.subarray(WAYS));
const clean = async (everyone) =>
  (await reportsIn(fileOf(layOut(everyone, [], false), false))).texts;

test("the same rows give the same reports however they are laid out, and every other row is named", async () => {
  const property = fc.asyncProperty(
    people,
    ways,
    fc.boolean(),
    async (everyone, chosen, isSheet) => {
      const sheet = layOut(everyone, chosen, isSheet);
      const { texts, problems } = await reportsIn(fileOf(sheet, isSheet));
      expect(texts).toHaveLength(everyone.length);
      expect(texts).toEqual(await clean(everyone));
      expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
      expect(problems.filter(({ code }) => code === "M38").map(({ line }) => line)).toEqual(
        sheet.named,
      );
    },
  );
  await fc.assert(property, { seed: 27, numRuns: 200 });
});

test("a damaged row gives a message with its cause in any layout, and never a wrong report", async () => {
  const thousands = (cell, mark) => cell.replace(/(?=\d{3}\.)/, mark);
  const DAMAGE = {
    "thousands or cents": (row, { amount }) =>
      (row[amount] = thousands(row[amount], ".").slice(0, -3)),
    "too narrow": (row, { amount }) => (row[amount] = "########"),
    "split it over two columns": (row, { amount }) =>
      row.splice(amount, 2, ...thousands(row[amount], " ").split(" ")),
    "quotation mark": (row, { notes }, next) =>
      ([row[notes], next[notes]] = ["⟨q⟩see file", "fell 6⟨q⟩"]),
  };
  const causes = fc.constantFrom(...Object.keys(DAMAGE));
  const property = fc.asyncProperty(people, ways, causes, async (everyone, chosen, cause) => {
    const sheet = layOut(everyone, chosen, false);
    const [, place] = sheet.places;
    DAMAGE[cause](sheet.rows[place.row], place, sheet.rows[place.row + 1]);
    const line = place.row + 1;
    const reading = reportsIn(fileOf(sheet, false));
    if (cause === "quotation mark")
      return expect(reading).rejects.toThrow(`list.csv:${line} has a ${cause}`);
    const { texts, problems } = await reading;
    expect(problems.filter(({ severity }) => severity === "error")).toMatchObject([
      { line, message: expect.stringContaining(cause) },
    ]);
    expect(texts).toEqual((await clean(everyone)).toSpliced(1, 1));
  });
  await fc.assert(property, { seed: 27, numRuns: 120 });
});

async function read(lines, job = "changes" as const) {
  const { rows, errors, warnings } = await openLists([textFile(lines.join("\n"))], job, { today });
  const codes = [...errors, ...warnings].map(({ line, code }) => `${line} ${code}`);
  return {
    values: rows.map(({ values }) => values),
    faults: rows.flatMap(({ faults }) => faults),
    codes,
  };
}

test.each([
  ["under headings that mean nothing", ["Ref,Done", "WC-1,1/2/2024"], "1 M37"],
  ["without headings", ["WC-1,1/2/2024"], "1 M37"],
  ["without a column of new values", ["Claim #,Done", "WC-1,1/2/2024"], "1 M37"],
  ["that are not about claims", ["Adjuster,Open", "KIM,12"], "1 M38"],
])("rows %s are named above a second table", async (_, first, code) => {
  const { values, codes } = await read([...first, "", "Claim #,ORM End Date", "WC-2,3/4/2024"]);
  expect([values.length, codes]).toEqual([1, [code]]);
});

test("a heading that may mean two fields is asked about for each table that has it", async () => {
  const lines = [
    "Claim #,Date",
    "WC-1,1/2/2024",
    "",
    "Claim #,Date,TPOC Amount",
    "WC-2,3/4/2024,5",
  ];
  const map = {
    columns: { Date: "ormTerminationDate" },
    values: {},
    constants: {},
    dateOrders: {},
  };
  await expect(openLists([textFile(lines.join("\n"))], "changes", { today, map })).rejects.toThrow(
    '"Date (row 4)"',
  );
});

test("a name under another person's heading is a question", async () => {
  const lines = ["Claim,,Nurse", "Claim #,DOB,Last Name", "WC-1,1/2/1950,ROE"];
  await expect(read(lines, "export")).rejects.toThrow('"Last Name" may be');
});

test("values that are no names are a question in the pane, and left to the rules by the command", async () => {
  const lines = ["Claim #,DOB,Last", "WC-1,1/2/1950,1/2/2024"];
  const tables = new MappedTables(
    await readGrids(textFile(lines.join("\n"))),
    "export",
    NO_MAPPING,
  );
  expect(tables.main.questions().join()).toContain("do not look like Last Name");
  expect((await read(lines, "export")).values).toMatchObject([{ lastName: "1/2/2024" }]);
});

test.each([
  ["a note with a comma on its second line", ['WC-1,900,"paid\nin full, at last"'], "900.00"],
  ["three decimals that the column explains", ["WC-1,12.500,", "WC-2,12500.000,"], "12.50"],
  ["a number beside an amount", ["WC-1,900,250.00", "WC-2,800,75.00"], "900.00"],
  ["the word total in a note", ["1001,900,total loss"], "900.00"],
])("%s is no damage", async (_, lines, tpocAmount) => {
  const { values, faults } = await read(["Claim #,TPOC Amount,Other", ...lines]);
  expect([values[0].tpocAmount, faults]).toEqual([tpocAmount, []]);
});

test("a no among Medicare IDs is an error, not an ID", async () => {
  const { faults } = await read(["Claim #,Medicare", "WC-1,4TK7QW2HN58", "WC-2,N"]);
  expect(faults).toMatchObject([{ field: "medicareId" }]);
});

test.each([
  ["Medicare?,Closed", "Yes,1/2/2024", { onMedicare: "Y", closedDate: "2024-01-02" }],
  ["Medicare,Closed?", "4TK7QW2HN58,no", { medicareId: "4TK7QW2HN58", closed: "N" }],
  ["Disposition,Claim Status", "51,Closed", { onMedicare: "N", closed: "Y" }],
])("the values under %s tell which answers they are", async (headings, row, expected) => {
  const { values } = await read([`Claim #,${headings}`, `WC-1,${row}`], "answers");
  expect(values).toEqual([{ claimNumber: "WC-1", ...expected }]);
});

test("a struck-through claim is not among the chosen ones", async () => {
  const rows = [["TPA Claim No", "Clmt #"], ["WC-1", 2], [struck("WC-2")]];
  const [grid] = await readGrids(workbookFile([{ rows }]));
  expect(listedClaimsIn(grid)).toMatchObject([
    { claimNumber: "WC-1", claimantNumber: "00002" },
    { claimNumber: "", skipped: expect.stringContaining("struck through") },
  ]);
});
