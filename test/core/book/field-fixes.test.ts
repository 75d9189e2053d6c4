import { Book } from "../../../src/core/book/book";
import { fixAllCertain, fixCell, fixField, tidyField } from "../../../src/core/book/field-fixes";
import { readRow, recordOf, rowCells } from "../../../src/core/book/row";
import { createReportCheck } from "../../../src/core/rules";
import { auxiliaryOf, detail, prefix } from "../../builders/records";

const TODAY = "20260115";
const check = createReportCheck({ today: TODAY });

/** One report for each set of typed cells. The first has an auxiliary record. */
function bookOf(...typed: Record<string, unknown>[]) {
  const { auxiliary: ofAuxiliary = typed[0] } = typed[0];
  const book = new Book("current", { uses1904Dates: false });
  const put = (sheet, index, text, values, notes) => {
    const cells: (string | number)[] = rowCells(sheet.table, { text, prefix: prefix() }, notes);
    for (const [key, value] of Object.entries<string | number>(values)) {
      const field = sheet.table.layout.find(key);
      if (field) cells[sheet.table.fieldAt[field.no - 1]] = value;
    }
    return sheet.put(index, readRow(sheet.table, cells, book.options));
  };
  book.settle([
    ...typed.map((values, i) =>
      put(book.detail, i, detail({ dcn: `D${i}` }), values, { id: String(i + 1) }),
    ),
    put(book.auxiliary, 0, auxiliaryOf(detail({ dcn: "D0" })), ofAuxiliary, {
      id: "1",
      detailId: "1",
    }),
  ]);
  for (const row of book.detail.rows) {
    const where = recordOf(book.detail.table, row);
    row.problems = [
      ...row.content.cellProblems.map((p) => ({ ...where, ...p })),
      ...check(book.reportOf(row)),
    ];
  }
  const [auxiliary] = book.auxiliary.rows;
  const isOwn = ({ file }) => file === book.auxiliary.table.name;
  auxiliary.problems = book.detail.rows[0].problems.filter(isOwn);
  return book;
}

const brief = (changes) =>
  changes.map(({ kind, id, what, after }) => `${kind} ${id} ${what.key} ${after}`);

function fix(book: Book, key: string) {
  const faulty = book.detail.rows.filter(({ problems }) =>
    problems.some(({ field }) => field === key),
  );
  const { changes, ...rest } = fixField(
    book,
    book.detail,
    faulty,
    book.detail.table.field(key),
    TODAY,
  );
  return { changes: brief(changes), ...rest };
}

const births = (...cells) => bookOf(...cells.map((birthDate) => ({ birthDate })));
const APRIL_3_1961 = 22374;

test("a day-first paste is corrected whole, with the cells that Excel converted and that show no problem", () => {
  expect(
    fix(births("25/03/1961", APRIL_3_1961, "04/03/1961", "1961-04-03", "26/03/1961"), "birthDate"),
  ).toEqual({
    changes: [
      "detail 1 birthDate 1961-03-25",
      "detail 2 birthDate 1961-03-04",
      "detail 3 birthDate 1961-03-04",
      "detail 5 birthDate 1961-03-26",
    ],
    leftAlone: 0,
    notes: [expect.stringMatching(/swapped back/), expect.stringMatching(/day first/)],
  });
});

test("one mistyped date swaps no other", () => {
  expect(fix(births("13/1/1961", APRIL_3_1961, "04/03/1961"), "birthDate").changes).toEqual([
    "detail 1 birthDate 1961-01-13",
  ]);
});

test("a paste among other dates swaps none of them until its own rows are selected", () => {
  const book = births(
    "25/03/1961",
    "26/03/1961",
    APRIL_3_1961,
    APRIL_3_1961 + 20,
    APRIL_3_1961 + 1,
  );
  const certain = ["detail 1 birthDate 1961-03-25", "detail 2 birthDate 1961-03-26"];
  expect(fix(book, "birthDate")).toMatchObject({
    changes: certain,
    notes: [expect.stringMatching(/Select only the rows/)],
  });
  const tidy = (rows) =>
    brief(tidyField(book, book.detail, rows, book.detail.table.field("birthDate"), TODAY).changes);
  expect(tidy(book.detail.rows.slice(0, 3))).toEqual([...certain, "detail 3 birthDate 1961-03-04"]);
  expect(tidy(book.detail.rows.slice(3))).toEqual([]);
});

test("all certain fixes are planned at once, each cell once, and none that takes an assumption", () => {
  const book = bookOf(
    { ssn: "512-44-7093", gender: "F", birthDate: "3/17/48" },
    { venueState: "Texas", diagnosis1: "S33.5XXA", lastName: "MUÑOZ" },
  );
  expect(brief(fixAllCertain(book, TODAY).changes).sort()).toEqual([
    "auxiliary 1 ssn 512447093",
    "detail 1 gender 2",
    "detail 1 ssn 512447093",
    "detail 2 diagnosis1 S335XXA",
    "detail 2 venueState TX",
  ]);
});

test("a century is proposed with a note, and what has no fix is counted", () => {
  expect(fix(births("15-Nov-53", "10/28/53", "UNKNOWN"), "birthDate")).toEqual({
    changes: ["detail 1 birthDate 1953-11-15", "detail 2 birthDate 1953-10-28"],
    leftAlone: 1,
    notes: [expect.stringMatching(/century/)],
  });
});

test("a ZIP+4 is split, but never over a different one", () => {
  const book = bookOf({ repZip: "02108-1234" }, { repZip: "02108-1234", repZip4: "9999" });
  expect(fix(book, "repZip")).toMatchObject({
    changes: ["detail 1 repZip 02108", "detail 1 repZip4 1234"],
    leftAlone: 1,
  });
});

test("one click spells a name without accents, on its auxiliary record too", () => {
  const book = bookOf({ lastName: "MUÑOZ" });
  const fixed = fixCell(
    book,
    book.detail,
    book.detail.rows[0],
    book.detail.table.field("lastName"),
    TODAY,
  );
  expect([fixed.text, brief(fixed.changes)]).toEqual([
    "MUNOZ",
    ["detail 1 lastName MUNOZ", "auxiliary 1 lastName MUNOZ"],
  ]);
});

test.each([
  [{ lastName: "VANE", ssn: "604118239" }, "THORNBURY"],
  [{ lastName: "VANE", ssn: "604118239", firstName: "TOBIAS" }, undefined],
])("an auxiliary that differs in %j gets its detail's name: %s", (auxiliary, text) => {
  const book = bookOf({ auxiliary });
  const { rows, table } = book.auxiliary;
  expect(fixCell(book, book.auxiliary, rows[0], table.field("lastName"), TODAY)?.text).toBe(text);
});
