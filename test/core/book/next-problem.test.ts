import { nextProblem } from "../../../src/core/book/next-problem";
import { aRow, auxiliaryRow, bookOf, detailRow } from "./books";

/** Each problem is given as "table id field severity". Auxiliary 1 is detail 1's; 2 is nobody's. */
function bookWith(problems: string[]) {
  const book = bookOf({
    a: [aRow(0)],
    detail: [detailRow(0), detailRow(1)],
    auxiliary: [auxiliaryRow(detailRow(0), 1), auxiliaryRow(detailRow(4), 9)],
  });
  for (const [kind, id, field, severity] of problems.map((text) => text.split(" "))) {
    const row = book[kind].byId.get(Number(id));
    row.problems = [...row.problems, { field, severity }];
  }
  return book;
}

const brief = ({ kind, id, field, severity }) => `${kind} ${id} ${field} ${severity}`;

function walk(book, steps: number): string[] {
  let last;
  return Array.from({ length: steps }, () => brief((last = nextProblem(book, last))));
}

test("errors come down the sheet, an auxiliary's with its detail's, then warnings, then the first again", () => {
  const inOrder = [
    "detail 1 ssn error",
    "detail 1 gender error",
    "auxiliary 1 dcn error",
    "detail 2 ssn error",
    "auxiliary 2 dcn error",
    "a 1 naic error",
    "detail 1 dcn warning",
  ];
  expect(walk(bookWith(inOrder.toReversed()), 8)).toEqual([...inOrder, inOrder[0]]);
});

test("the order is the one in which the rows now stand", () => {
  const book = bookWith(["detail 1 ssn error", "detail 2 ssn error"]);
  book.detail.reorder(["2", "1"]);
  expect(walk(book, 2)).toEqual(["detail 2 ssn error", "detail 1 ssn error"]);
});

test("it goes on from a problem that was corrected, and starts again after a deleted row", () => {
  const book = bookWith(["detail 1 ssn error", "detail 2 ssn error"]);
  const corrected = { kind: "detail", id: 1, field: "gender", severity: "error" } as const;
  expect(brief(nextProblem(book, corrected))).toBe("detail 2 ssn error");
  expect(brief(nextProblem(book, { ...corrected, id: 9 }))).toBe("detail 1 ssn error");
});

test("there is none in a book without problems", () => {
  expect(nextProblem(bookWith([]))).toBeUndefined();
});
