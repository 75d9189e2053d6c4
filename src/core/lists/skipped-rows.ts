import type { Cell } from "../records";
import { valuesIn, type MappedColumn } from "./columns";
import { filledIn, firstRows, isBlank, placeOf } from "./grid";
import { CLAIM_NUMBERS, type ListJob } from "./kinds";
import type { ListTable } from "./tables";

/** Why a row under the headings is not read. The last two are errors. */
export type SkipReason = "rule" | "total" | "remark" | "struck" | "shifted" | "splitAmount";

/** Dashes under the headings, or a note on how to fill a column. */
const RULE =
  /^[-=_*+|~`\s]+$|^\(?(?:\$|usd|mm\/dd\/(?:cc|yy)?yy|(?:cc|yy)yy-?mm-?dd|y\/n|m\/f)\)?$/i;
const ONLY_TOTAL = /^(?:grand |sub-?)?totals?(?: *[:(].*)?$/i;
const TOTAL = /(?:^|\s)(?:sub-?)?totals?(?:$|[\s:(])/i;
const SUM = /^[\d\s$,.()-]*$/;
const COUNT = /^\d[\d,]* \p{L}+$|^count\b/iu;
const DATE = /\d[-/.]\d+[-/.]\d|^(?:19|20)\d{6}$/;
const HOLDS_NUMBERS =
  /amount|amt|paid|fee|reserve|total|cost|incurred|\b(?:no|num|number|id|code)\b|[#$]/i;

/** A row with the word "total", and sums where the others have a claim and its dates. */
function isTotal(row: readonly Cell[], columns: readonly MappedColumn[]): boolean {
  if (!row.some((cell) => typeof cell === "string" && TOTAL.test(cell))) return false;
  const [first = "", ...rest] = filledIn(row).map((cell) => String(cell).trim());
  if (ONLY_TOTAL.test(first) && rest.every((text) => SUM.test(text))) return true;
  const isLabel = (cell: Cell | undefined): boolean =>
    isBlank(cell) || TOTAL.test(String(cell)) || COUNT.test(String(cell));
  const others = [first, ...rest].filter((text) => !isLabel(text));
  const naming = columns.filter(
    ({ field }) =>
      field && ([...CLAIM_NUMBERS, "dcn"].includes(field.key) || field.type === "date"),
  );
  return (
    naming.every(({ index }) => isLabel(row[index])) &&
    !others.some((text) => DATE.test(text)) &&
    others.filter((text) => !SUM.test(text)).length <= 1
  );
}

const startsWithSpace = (cell: Cell): boolean => typeof cell === "string" && /^ \S/.test(cell);

/** Finds the rows in which a stray separator, as in `VALE, OTIS`, has pushed values to the right. */
function shiftTest({ grid, headerRow, rows }: ListTable): (row: readonly Cell[]) => boolean {
  const header = grid.rows[headerRow] ?? firstRows(grid, 1)[0]?.[1];
  if (!grid.separator || !header) return () => false;
  // With two rows of headings, the lower may end early.
  const isUpper = filledIn(grid.rows[headerRow - 1]).length > 1 && !rows.includes(headerRow - 1);
  const width = Math.max(
    header.length,
    isUpper && header.some(isBlank) ? grid.rows[headerRow - 1]!.length : 0,
  );
  // Some programs end every row but the header with a separator.
  const widths = rows.map((row) => grid.rows[row]!.length).sort((a, b) => a - b);
  const usualWidth = widths[(widths.length - 1) >> 1] ?? width;
  const isSpaced = header.some(startsWithSpace);
  return (row) => {
    if (row.length <= width) return false;
    if (row.length > usualWidth || !row.slice(width).every(isBlank)) return true;
    return (
      !isSpaced && row.some(startsWithSpace) && !row.every((c) => c === "" || startsWithSpace(c))
    );
  };
}

/** Finds the rows in which 12,500.00 has become 12, and 500.00 in a column that is not for numbers. */
function splitAmountTest(
  table: ListTable,
  columns: readonly MappedColumn[],
): (row: readonly Cell[]) => boolean {
  const isThousands = (text: string): boolean => /^\d{3}(?:\.\d\d)?$/.test(text);
  const holdsNumbers = ({ index, text, field }: MappedColumn): boolean =>
    HOLDS_NUMBERS.test(text) ||
    (field !== undefined && field.type !== "date" && field.type !== "code") ||
    valuesIn(table, index).some((value) => /^[\d$,.]+$/.test(value) && !isThousands(value));
  const amounts = columns.flatMap(({ field, index }, i) => {
    const next = columns[i + 1];
    return table.grid.separator === "," && field?.type === "amount" && next
      ? { index, isNextNumbers: holdsNumbers(next) }
      : [];
  });
  return (row) =>
    amounts.some(({ index, isNextNumbers }) => {
      const next = String(row[index + 1]);
      const isSplit = /^\$?[1-9]\d{0,2}$/.test(String(row[index]).trim()) && isThousands(next);
      return isSplit && (!isNextNumbers || /^0\d\d\./.test(next));
    });
}

/** The rows of a table that are not read, each with the reason. */
export function findSkippedRows(
  table: ListTable,
  columns: readonly MappedColumn[],
  job: ListJob,
): Map<number, SkipReason> {
  const { grid } = table;
  const isShifted = shiftTest(table);
  const hasSplitAmount = splitAmountTest(table, columns);
  const used = grid.struck?.size ? columns.filter(({ field }) => field) : [];
  const reasonFor = (index: number, row: readonly Cell[]): SkipReason | undefined => {
    if (row.every((cell) => cell === "" || RULE.test(String(cell)))) return "rule";
    if (isTotal(row, columns)) return "total";
    if (used.some((column) => grid.struck?.has(placeOf(index, column.index)))) return "struck";
    // A line such as "Printed on June 1" under an export is not a report.
    if (job === "export" && filledIn(row).length === 1) return "remark";
    if (job === "chosen") return undefined;
    if (isShifted(row)) return "shifted";
    return hasSplitAmount(row) ? "splitAmount" : undefined;
  };
  const skipped = new Map<number, SkipReason>();
  for (const index of table.rows) {
    const reason = reasonFor(index, grid.rows[index]!);
    if (reason) skipped.set(index, reason);
  }
  return skipped;
}
