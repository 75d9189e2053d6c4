import CRC32 from "crc-32";
import type { Book } from "../book/book";
import { Plan, type NewRow } from "../book/plan";
import { sourceFileOf, sourceNote } from "../book/row";
import type { ImportedFile, Settings } from "../book/settings";
import type { Sheet } from "../book/sheet";
import { encodeCell } from "../cells";
import { eachInSteps, type Steps } from "../steps";
import { cellsOf, completedRows, needsAuxiliary } from "./claims-export";
import type { ListRow, ListRows } from "./mapping/list-rows";

const LISTED_PROBLEMS = 50;
/** For a value that a spreadsheet has damaged. As it stands, it would pass for a good one. */
const DAMAGED = "#VALUE!";

/** Of the values, so that the same export is known again in another form. */
export function checksumOf({ rows }: ListRows): string {
  const text = ({ values }: ListRow): string => JSON.stringify(Object.entries(values).sort());
  const crc = rows.reduce((sum, row) => CRC32.str(text(row), sum), 0);
  return `${rows.length}-${(crc >>> 0).toString(16)}`;
}

/** A value that cannot be read goes into its cell all the same, where it is marked. */
function addRow(plan: Plan, sheet: Sheet, row: ListRow, notes: Record<string, string>): number {
  const { layout, fieldAt } = sheet.table;
  const id = plan.addRow(sheet, { text: layout.blank }, notes);
  const blank = plan.newRows.pop()!;
  const cells = (): ReturnType<NewRow["cells"]> => {
    const all = blank.cells();
    cellsOf(row, layout).forEach((cell, i) => {
      const field = layout.fields[i]!;
      const isDamaged =
        row.faults.some((fault) => fault.field === field.key) &&
        !encodeCell(field, cell, { uses1904Dates: false }).unfit;
      all[fieldAt[i]!] = isDamaged ? DAMAGED : cell;
    });
    return all;
  };
  plan.newRows.push({ ...blank, cells });
  return id;
}

/** Adds an export's reports to the book as the file `name`, in place of the file `replacing`. */
export function* planExport(
  book: Book,
  { imports }: Settings,
  list: ListRows,
  { name, replacing }: { name: string; replacing?: string },
): Steps<Plan> {
  const plan = new Plan(`Import ${name}`);
  for (const row of book.detail.records()) {
    if (sourceFileOf(row) === replacing) plan.removeReport(book, row);
  }
  let auxiliaries = 0;
  const lost: ImportedFile["problems"] = list.shifted.map(({ file: _, ...problem }) => problem);
  yield* eachInSteps(completedRows(list.rows), (row) => {
    const source = sourceNote({ file: name, line: row.line });
    const id = addRow(plan, book.detail, row, { source });
    for (const { field, message } of row.faults) {
      if (field === "")
        lost.push({ line: row.line, field, severity: "error", code: "M37", message });
    }
    if (!needsAuxiliary(row)) return;
    addRow(plan, book.auxiliary, row, { source, detailId: String(id) });
    auxiliaries++;
  });
  const entry: ImportedFile = {
    name,
    kind: "cms",
    checksum: checksumOf(list),
    records: list.rows.length + auxiliaries,
    auxiliaries,
    headers: [],
    problems: lost.slice(0, LISTED_PROBLEMS),
    unlistedProblems: Math.max(0, lost.length - LISTED_PROBLEMS),
  };
  plan.settings = { imports: [...imports.filter((file) => file.name !== replacing), entry] };
  return plan;
}
