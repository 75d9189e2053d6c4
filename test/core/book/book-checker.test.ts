import fc from "fast-check";
import type { Book } from "../../../src/core/book/book";
import { applyChanges } from "../../../src/core/book/changes";
import { Filler } from "../../../src/core/book/fill";
import { followDetails } from "../../../src/core/book/follow-detail";
import { markChanges } from "../../../src/core/book/marks";
import { Plan } from "../../../src/core/book/plan";
import type { Touch } from "../../../src/core/book/sheet";
import { runToEnd } from "../../../src/core/steps";
import {
  allRows,
  aRow,
  auxiliaryRow,
  bookOf,
  cellsIn,
  checked,
  clear,
  detailRow,
  put,
  readAgain,
  type,
  write,
} from "./books";

const TPOC = { tpocDate2: "20240105", tpocAmount2: "00002500000" };
const FIRST_TPOC = { tpocDate1: "20230105", tpocAmount1: "00002500000" };

function estate(): Book {
  const details = [detailRow(0, FIRST_TPOC), detailRow(1, FIRST_TPOC), detailRow(2)];
  return bookOf({
    a: [aRow(0), aRow(1), aRow(2), aRow(2, { coverageCode: "965010" })],
    detail: details,
    auxiliary: [auxiliaryRow(details[0], 1, TPOC), auxiliaryRow(details[1], 2, TPOC)],
  });
}

const problemsIn = (book: Book, describe = ({ code }) => code) =>
  allRows(book).flatMap(({ sheet, row }) =>
    row.problems.map((problem) => `${sheet.table.kind} ${row.id} ${describe(problem)}`),
  );

test("a sound estate has no problem, and an edit has only its own report judged again", () => {
  const book = estate();
  const verdicts = checked(book);
  expect(problemsIn(book)).toEqual([]);
  const judged = verdicts.recheck([type(book.detail, 0, { gender: "7" })]);
  expect(judged.map(({ sheet, row }) => `${sheet.table.kind} ${row.id}`)).toEqual([
    "detail 1",
    "auxiliary 1",
  ]);
  expect(problemsIn(book)).toEqual(["detail 1 CB10"]);
});

test("a repeated DCN is the later row's problem, until either row is corrected", () => {
  const book = bookOf({ detail: [detailRow(0), detailRow(1, { dcn: "D0" })] });
  const verdicts = checked(book);
  expect(problemsIn(book, ({ field }) => field)).toEqual(["detail 2 dcn"]);
  verdicts.recheck([type(book.detail, 0, { dcn: "D9" })]);
  expect(problemsIn(book)).toEqual([]);
});

test("a report whose claimant leaves the A records gets a problem without being edited", () => {
  const book = estate();
  checked(book).recheck([clear(book.a, 1)]);
  expect(problemsIn(book)).toEqual(["detail 2 M15"]);
});

test("a value that does not fit its field is one problem, not two", () => {
  const book = estate();
  checked(book).recheck([type(book.detail, 2, { gender: "female, probably" })]);
  expect(problemsIn(book)).toEqual(["detail 3 M01"]);
});

test("a report without M columns is an error only once Fill has tried it", () => {
  const unmatched = { text: detailRow(5).text };
  const book = bookOf({ a: [aRow(0)], detail: [unmatched] });
  const verdicts = checked(book);
  expect(problemsIn(book)).toEqual([]);
  verdicts.recheck(applyChanges(book, filling(book)));
  expect(problemsIn(book)).toEqual(["detail 1 M11"]);
});

function filling(book: Book) {
  const plan = new Plan("fill");
  runToEnd(new Filler(book, book.matcher(), plan).fillAll());
  return plan.changes;
}

describe("checking again after edits gives what checking everything gives", () => {
  const CLAIMS = ["WC-1000", "WC-1001", "WC-1002", "wc-1002", ""];
  const SSNS = ["512000000", "512000001", "512000002", ""];
  const NAMES = ["ODESSA", "BRAM", "IMOGEN"];
  const M_COLUMNS = { insolventClaimNumber: CLAIMS, claimantNumber: ["00001", "00002", ""] };
  const REPEATED = { ...M_COLUMNS, dcn: ["D0", "D1", "d2", ""], ssn: SSNS, firstName: NAMES };
  const VALUES = {
    a: { ...M_COLUMNS, claimantId: SSNS, claimantName2: NAMES, receiverClaimNumber: ["", "R-1"] },
    detail: { ...REPEATED, claimNumber: CLAIMS, gender: ["2", "7", "12"], planType: ["E", "L"] },
    auxiliary: { ...REPEATED, tpocAmount2: ["", "5.00"] },
  };

  const edit = fc.constantFrom("a", "detail", "detail", "auxiliary").chain((kind) =>
    fc.record({
      kind: fc.constant(kind),
      at: fc.nat(5),
      does: fc.oneof(
        { weight: 2, arbitrary: fc.constantFrom("clear", "copy") },
        {
          weight: 5,
          arbitrary: fc.constantFrom(
            ...Object.entries(VALUES[kind]).flatMap(([key, all]) =>
              all.map((value) => ({ [key]: value })),
            ),
          ),
        },
      ),
    }),
  );

  function make(book: Book, { kind, at, does }): Touch {
    const sheet = book[kind];
    const index = at % sheet.rows.length;
    if (does === "copy") return put(sheet, sheet.rows.length, cellsIn(sheet)[index]);
    return does === "clear" ? clear(sheet, index) : type(sheet, index, does);
  }

  const inFull = ({ severity, code, field, message }) => `${severity} ${code} ${field} ${message}`;

  test.each(["imported", "filled"])("where the M columns were %s", (origin) => {
    const codesSeen = new Set<string>();
    fc.assert(
      fc.property(fc.array(edit, { minLength: 3, maxLength: 8 }), (edits) => {
        const book = estate();
        if (origin === "filled") {
          const none = { naic: "", insolventClaimNumber: "", claimantNumber: "" };
          for (const sheet of [book.detail, book.auxiliary]) {
            book.settle(sheet.rows.map((_, index) => type(sheet, index, none)));
          }
          write(book, filling(book));
        }
        const verdicts = checked(book);
        for (const each of edits) {
          const touches = [make(book, each)];
          touches.push(...applyChanges(book, followDetails(book, touches)));
          applyChanges(book, markChanges(book, verdicts.recheck(touches)));
        }

        const afresh = readAgain(book);
        checked(afresh);
        expect(problemsIn(book, inFull)).toEqual(problemsIn(afresh, inFull));
        expect(markChanges(afresh, allRows(afresh))).toEqual([]);
        for (const { row } of allRows(book))
          row.problems.forEach(({ code }) => codesSeen.add(code));
      }),
      { seed: 20, numRuns: 50 },
    );
    expect([...codesSeen]).toEqual(expect.arrayContaining(["CB01", "CB10", "M01", "M15"]));
  });
});
