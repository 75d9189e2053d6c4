import { markChanges } from "../../../src/core/book/marks";
import { NOTES } from "../../../src/core/book/record-tables";
import { markOf } from "../../../src/core/book/table";
import { allRows, auxiliaryRow, bookOf, brief, clear, detailRow, write } from "./books";

const problem = (field: string, severity = "error", message = "It is wrong.") => ({
  ...{ file: "", line: 1, code: "CB10" },
  ...{ field, severity, message },
});

function noteFor(problems): string {
  const book = bookOf({ detail: [detailRow(0)] });
  book.detail.rows[0].problems = problems;
  write(book, markChanges(book, allRows(book)));
  expect(markChanges(book, allRows(book))).toEqual([]);
  return book.detail.rows[0].content.notes.problems;
}

test("the Problems cell names each column and what is wrong, errors first", () => {
  expect(noteFor([problem("ssn", "warning", "Look again."), problem("gender")])).toBe(
    "✖ Gender: CB10 It is wrong.  ⚠ SSN: CB10 Look again.",
  );
});

test("a problem of the whole record marks the Problems cell itself", () => {
  expect(noteFor([problem("")])).toContain(markOf("error", NOTES.problems.heading));
});

test("after four problems only the columns and codes are listed, so each cell is still marked", () => {
  const note = noteFor([1, 2, 3, 4, 5, 6].map((n) => problem(`diagnosis${n}`)));
  expect(note.match(/It is wrong/g)).toHaveLength(4);
  expect(note.match(/✖ [^:]+: CB10/g)).toHaveLength(6);
});

test("what the cell cannot hold is said to be in the pane", () => {
  const note = noteFor(Array(200).fill(problem("gender")));
  expect(note.length).toBeLessThanOrEqual(NOTES.problems.maxLength);
  expect(note).toMatch(/more in the pane$/);
});

test("a row without problems loses its old marks", () => {
  const book = bookOf({ detail: [detailRow(0, {}, { problems: "✖ Gender: CB10" }), detailRow(1)] });
  expect(brief(markChanges(book, allRows(book)))).toEqual(["detail 1 problems "]);
});

test("rows that were typed in get their ids written, and a blank row gets nothing", () => {
  const bram = detailRow(1, {}, { id: "" });
  const book = bookOf({
    detail: [detailRow(0), bram],
    auxiliary: [auxiliaryRow(bram, "", {}, { id: "" })],
  });
  book.settle([clear(book.detail, 2)]);
  expect(brief(markChanges(book, allRows(book)))).toEqual([
    "detail 2 id 2",
    "auxiliary 1 id 1",
    "auxiliary 1 detailId 2",
  ]);
});
