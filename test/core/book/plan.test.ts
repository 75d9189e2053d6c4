import fc from "fast-check";
import type { Book } from "../../../src/core/book/book";
import { columnEdits } from "../../../src/core/book/changes";
import { inverseOf, Plan, stillPossible } from "../../../src/core/book/plan";
import { cellsOfRow } from "../../../src/core/book/row";
import { DEFAULT_SETTINGS } from "../../../src/core/book/settings";
import { auxiliaryRow, bookOf, brief, detailRow, put, readAgain, type, write } from "./books";

const [odessa, bram] = [detailRow(0), detailRow(1)];
const twoReports = () => bookOf({ detail: [odessa, bram], auxiliary: [auxiliaryRow(bram, 2)] });

function reportOf({ text, prefix }, auxiliaries: { text: string }[] = []) {
  const at = { file: "m.txt", line: 1, prefix };
  return {
    edition: "current" as const,
    detail: { ...at, text },
    auxiliaries: auxiliaries.map(({ text }) => ({ ...at, text })),
  };
}

const bytesOf = ({ detail, auxiliaries }) =>
  [detail, ...auxiliaries].map(({ prefix, text }) => prefix + text);
const reportsIn = (book: Book) => book.detail.records().map((row) => bytesOf(book.reportOf(row)));
const recordsIn = (book: Book) =>
  book.sheets.map((sheet) =>
    sheet.records().map(({ content }) => cellsOfRow(sheet.table, content)),
  );

/** The book as it is read once the plan has been written. */
function after(before: Book, plan: Plan): Book {
  const book = readAgain(before);
  write(book, plan.changes);
  for (const { kind, cells } of plan.newRows) put(book[kind], book[kind].rows.length, cells());
  for (const { kind, id } of plan.removedRows) {
    book[kind].rows = book[kind].rows.filter((row) => row.id !== id);
  }
  return readAgain(book);
}

test("a report that says the same already needs no step", () => {
  const [book, plan] = [twoReports(), new Plan("nothing")];
  for (const row of book.detail.rows) plan.setReport(book, row, book.reportOf(row));
  expect(plan.isEmpty).toBe(true);
});

test("only the cells that differ are changed, and without M fields those stay", () => {
  const [book, plan] = [twoReports(), new Plan("gender")];
  plan.setRecord(book.detail, book.detail.rows[1], { text: detailRow(1, { gender: "1" }).text });
  expect(brief(plan.changes)).toEqual(["detail 2 gender 1"]);
});

test("new reports get the next ids, and their auxiliaries name them", () => {
  const [book, plan] = [twoReports(), new Plan("add")];
  const reports = [2, 3].map((n) => reportOf(detailRow(n), [auxiliaryRow(detailRow(n), "")]));
  expect(reports.map((report) => plan.addReport(book, report))).toEqual([3, 4]);
  expect(reportsIn(after(book, plan)).slice(2)).toEqual(reports.map(bytesOf));
});

test("a cell that was edited since the planning is left, and so is a row that is gone", () => {
  const [book, plan] = [twoReports(), new Plan("late")];
  plan.setRecord(book.detail, book.detail.rows[0], detailRow(0, { gender: "1", venueState: "IL" }));
  plan.setRecord(book.detail, book.detail.rows[1], detailRow(1, { gender: "1" }));
  plan.removeReport(book, book.detail.rows[1]);
  plan.removeReport(book, book.detail.rows[1]);
  const now = bookOf({ detail: [odessa, bram] });
  now.settle([type(now.detail, 0, { gender: "0" })]);

  const rest = stillPossible(now, plan);
  expect(brief(rest.changes)).toEqual(["detail 1 venueState IL"]);
  expect(rest.removedRows).toEqual([{ kind: "detail", id: 2 }]);
});

test("a change finds its row after a sort", () => {
  const [book, plan] = [twoReports(), new Plan("sorted")];
  plan.setRecord(book.detail, book.detail.rows[0], detailRow(0, { gender: "1" }));
  book.detail.reorder(["2", "1"]);
  expect(columnEdits(book, plan.changes)).toEqual([
    ["detail", { heading: "Gender", rows: [1], ids: ["1"], cells: ["1"], formers: ["2"] }],
  ]);
});

test("the inverse restores the settings that the plan sets, and no others", () => {
  const plan = new Plan("role");
  plan.settings = { role: "fund", spotCheck: { size: 5, seed: "1" } };
  const { settings } = inverseOf(twoReports(), { ...DEFAULT_SETTINGS, to: "IN10" }, plan);
  expect(settings).toStrictEqual({ role: "receiver", spotCheck: undefined });
});

test("any plan makes the rows say its reports byte for byte, and its inverse restores every cell", () => {
  const texts = fc.record(
    {
      policyNumber: fc.constantFrom("", "P-1", "  P  2", "=A1"),
      birthDate: fc.constantFrom("19500101", "19481341", "00000000", "        "),
      tpocAmount1: fc.constantFrom("00000123450", "           ", "      12345"),
      lastName: fc.constantFrom("QUILLAN", "o'hara"),
    },
    { requiredKeys: [] },
  );
  const shape = fc.record({ texts, auxiliaries: fc.nat(2) });
  const fate = fc.record({ was: fc.option(shape, { freq: 4 }), is: fc.option(shape, { freq: 4 }) });
  const make = (n: number, { texts, auxiliaries }) => {
    const row = detailRow(n, texts);
    const own = (_, i) => auxiliaryRow(row, n + 1, { tpocDate2: `2024010${i + 1}` });
    return {
      row: { ...row, notes: { id: String(n + 1) } },
      rows: Array.from({ length: auxiliaries }, own),
    };
  };

  fc.assert(
    fc.property(fc.array(fate, { minLength: 1, maxLength: 4 }), (fates) => {
      const earlier = fates.flatMap(({ was }, n) => (was ? make(n, was) : []));
      const book = bookOf({
        detail: earlier.map(({ row }) => row),
        auxiliary: earlier.flatMap(({ rows }) => rows),
      });
      const plan = new Plan("any");
      const wanted = fates.flatMap(({ is }, n) => {
        const row = book.detail.byId.get(n + 1);
        if (!is) return (row && plan.removeReport(book, row)) ?? [];
        const later = make(n, is);
        const report = reportOf(later.row, later.rows);
        if (row) plan.setReport(book, row, report);
        else plan.addReport(book, report);
        return [bytesOf(report)];
      });

      const inverse = inverseOf(book, DEFAULT_SETTINGS, plan);
      const changed = after(book, plan);
      expect(reportsIn(changed).sort()).toEqual(wanted.sort());
      expect(recordsIn(after(changed, stillPossible(changed, inverse)))).toEqual(recordsIn(book));
    }),
    { seed: 20, numRuns: 40 },
  );
});
