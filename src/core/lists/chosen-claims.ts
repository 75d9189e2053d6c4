import { Refusal } from "../problem";
import type { Location } from "../records";
import { textIn } from "./cell-text";
import { filledIn, firstRows, isBlank, type Grid } from "./grid";
import { TABLE_KINDS } from "./kinds";
import { MappedList } from "./mapped-list";
import { NO_MAPPING } from "./mapping";
import { findTables, NO_HEADER } from "./tables";
import { claimProblems, listProblems } from "./wording";

/** One line of a list of claims. `naic` and `claimantNumber` are "" where the list does not say. */
export interface ListedClaim extends Location {
  readonly claimNumber: string;
  readonly naic: string;
  readonly claimantNumber: string;
  /** Of a value above the headings, which is taken for a title: the line of those headings. */
  readonly headingsBelow?: number;
  /** Why the line chooses no claim, such as a total. */
  readonly skipped?: string;
}

const ROWS_BEFORE_HEADINGS = 10;
const NO_CLAIM = { claimNumber: "", naic: "", claimantNumber: "" };
const CLAIM_NUMBER = TABLE_KINDS.chosen.fields.get("claimNumber")!;

function claimsIn(list: MappedList): ListedClaim[] {
  const { grid, rows, headerRow } = list.table;
  const { name: file } = grid;
  if (headerRow !== NO_HEADER && list.lack())
    throw new Refusal(`${file} cannot be used. ${list.lack()}`);
  const readers = list.columns.flatMap(
    ({ index, field = headerRow === NO_HEADER ? CLAIM_NUMBER : undefined }) =>
      field ? { field, index, read: list.readerOf(field, index) } : [],
  );
  return rows.map((row) => {
    const claim = { ...NO_CLAIM, file, line: row + 1 };
    const reason = list.skipped.get(row);
    if (reason === "rule" || reason === "total" || reason === "struck")
      return { ...claim, skipped: listProblems[reason] };
    if (headerRow === NO_HEADER && filledIn(grid.rows[row]).length > 1) {
      throw new Refusal(
        `Line ${row + 1} of ${file} has more than one value. Put one claim number on each line, or give ` +
          'the columns headings such as "Claim Number" and "NAIC".',
      );
    }
    for (const { field, index, read } of readers) {
      const { values, fault } = read(row);
      Object.assign(claim, values);
      // A claim number that cannot be read matches no claim, and is named as such.
      if (field === CLAIM_NUMBER || isBlank(grid.rows[row]?.[index])) continue;
      if (fault || !values[field.key]) {
        throw new Refusal(
          `${file}:${row + 1} cannot be used. ${claimProblems.digits(field.name, field.length)}`,
        );
      }
    }
    return claim;
  });
}

/** One claim number a line, or a table with headings that may also give NAIC and claimant number. */
export function listedClaimsIn(grid: Grid): ListedClaim[] {
  const { name: file } = grid;
  const tables = findTables(grid, "chosen");
  // A title such as "Closed claims" reads like a heading, so reading starts at the last heading
  // near the top.
  const [top = 0] = firstRows(grid, ROWS_BEFORE_HEADINGS).at(-1) ?? [];
  const read = tables.slice(
    Math.max(
      0,
      tables.findLastIndex(({ headerRow }) => headerRow <= top),
    ),
  );
  const claims = read.flatMap((table) => claimsIn(new MappedList(table, "chosen", NO_MAPPING)));
  if (claims.length === 0) throw new Refusal(`${file} has no claim numbers under its headings.`);
  const headingsBelow = read[0]!.headerRow + 1;
  const titles = grid.rows.slice(0, Math.max(0, headingsBelow - 1)).flatMap((cells, row) =>
    filledIn(cells).map((cell) => ({
      ...NO_CLAIM,
      file,
      line: row + 1,
      claimNumber: textIn(cell),
      headingsBelow,
    })),
  );
  return [...titles, ...claims];
}
