import fc from "fast-check";
import { CompactRow, RecordStore } from "../../../src/core/book/compact-row";
import { recordTables } from "../../../src/core/book/record-tables";
import { readFinalRow, readRow, rowCells } from "../../../src/core/book/row";
import { detail, prefix } from "../../builders/records";

const table = recordTables("current").detail;
const OPTIONS = { uses1904Dates: false };

const note = fc.constantFrom("", "0", "7", "007", "12345678901", "m.txt:12", "2024:1:30", "a 1 b");
const notes = fc.record({ source: note, id: note, filled: note, decision: note });
const row = fc
  .tuple(notes, fc.constantFrom(prefix(), undefined), fc.constantFrom("Q", "Ñ", "’", "TOO LONG"))
  .map(([notes, prefix, initial]) =>
    rowCells(table, { text: detail(), prefix }, notes).with(
      table.columnOf(table.field("middleInitial")!),
      initial,
    ),
  );
const blankRow = fc.constant(table.columns.map(() => ""));

function saying({ text, prefix, prefixCells, notes, unfit, cellProblems, isMatched, isBlank }) {
  return { text, prefix, prefixCells, notes, unfit, cellProblems, isMatched, isBlank };
}

test("compact rows say what the pane reads from the same cells", () => {
  const property = fc.property(fc.array(fc.oneof(row, row, blankRow)), (rows) => {
    const store = new RecordStore(table.layout);
    const compact: CompactRow[] = [];
    for (const cells of rows) {
      compact.push(new CompactRow(store, readFinalRow(table, cells, OPTIONS), compact.at(-1)));
    }
    expect(compact.map(saying)).toEqual(rows.map((one) => saying(readRow(table, one, OPTIONS))));
  });
  fc.assert(property, { seed: 5, numRuns: 60 });
});
