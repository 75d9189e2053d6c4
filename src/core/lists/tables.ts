import { columnLetters } from "../cells/address";
import type { Cell } from "../records";
import { textIn } from "./cell-text";
import { filledIn, firstRows, isBlank, shapeOf, type Grid } from "./grid";
import { recognize, type Recognition } from "./headings";
import { CLAIM_NUMBERS, PERSON_KEYS, type ListJob } from "./kinds";
import { comparable, type Mapping } from "./mapping";
import { areQuotable } from "./wording";

export interface TableColumn {
  /** From 0, at column A. */
  readonly index: number;
  /** Unique in its table: the second "Name" is "Name (2)", and one without any is "Column F". */
  readonly heading: string;
  /** As the sheet has it. */
  readonly text: string;
  /** The heading above its own, such as "Attorney" over "Last Name". */
  readonly group?: string;
  /** What its headings say that it is. */
  readonly proposal?: Recognition;
}

/** One table of a sheet or a text file. Rows count from 0. */
export interface ListTable {
  readonly grid: Grid;
  /** `NO_HEADER` where the first row is data already. */
  readonly headerRow: number;
  readonly columns: readonly TableColumn[];
  /** The rows below the headings that hold anything, without repeats of the headings. */
  readonly rows: readonly number[];
  /** The rows above the headings that hold anything, and belong to no other table. */
  readonly above: readonly number[];
}

export const NO_HEADER = -1;

const ROWS_SEARCHED = 100;
const COLUMNS_SEARCHED = 400;
/** Matches an upper heading that groups the injured party's own columns. */
const OF_THE_CLAIM =
  /claim|clmt|injur|employee|patient|beneficiary|person|demograph|identi|^name$/i;

const headingIn = (cell: Cell | undefined): string => textIn(cell).replace(/\s+/g, " ");
const isData = (cell: Cell): boolean => typeof cell !== "string" || /\d\D*\d\D*\d/.test(cell);

/** A header has more values than a title, and unlike the rows below it they are words. */
function likenessToHeader(row: readonly Cell[]): number {
  const filled = filledIn(row);
  return filled.length < 2 ? 0 : 1 + filled.filter((cell) => !/\d/.test(String(cell))).length;
}

/**
 * The rows of headings: the one with the most known headings, and each other row of only headings.
 */
function findHeaderRows(grid: Grid, job: ListJob, mapping?: Mapping): Set<number> {
  const mapped = new Set(Object.keys(mapping?.columns ?? {}).map(comparable));
  const knownIn = (row: readonly Cell[]): string[] =>
    filledIn(row)
      .slice(0, COLUMNS_SEARCHED)
      .flatMap((cell) => {
        if (typeof cell !== "string") return [];
        return recognize(headingIn(cell), job)?.keys[0] ?? (mapped.has(comparable(cell)) ? "" : []);
      });
  const first = firstRows(grid, ROWS_SEARCHED);
  const best = (scores: number[]): (typeof first)[number] =>
    first[scores.indexOf(Math.max(...scores))] ?? [NO_HEADER, []];
  const scores = first.map(([, row]) => knownIn(row).length);
  // One known word may be a title, or a value such as "Settled".
  const [main, headings] = Math.max(...scores) > 1 ? best(scores) : [NO_HEADER, []];
  const found = new Set(main === NO_HEADER ? [] : [main]);
  const isValue = (cell: Cell): boolean =>
    (isData(cell) || /:$/.test(String(cell))) && !headings.includes(cell);
  for (const [index, row] of grid.rows.entries()) {
    if (row.some(isValue)) continue;
    const known = knownIn(row);
    const isWideEnough = filledIn(row).length > 1 || job === "chosen";
    const namesClaims = known.some((key) => CLAIM_NUMBERS.includes(key)) && !/\d/.test(row.join());
    if (known.length > 1 || (namesClaims && isWideEnough)) found.add(index);
  }
  if (found.size > 0) return found;
  const [index, row] = best(first.map(([, each]) => likenessToHeader(each)));
  return new Set(job !== "chosen" && areQuotable(row.map(String)) ? [index] : []);
}

/** For each column, the heading in the row above: where it is merged, or else up to the next one. */
function groupsAbove({ rows, merges }: Grid, headerRow: number): string[] {
  const upper = rows[headerRow - 1] ?? [];
  if (upper.some((cell) => isData(cell) || /:|\bpage\b/i.test(String(cell)))) return [];
  const merged = merges?.filter(({ lastRow }) => lastRow === headerRow - 1) ?? [];
  let group = "";
  return Array.from(
    { length: Math.max(upper.length, rows[headerRow]?.length ?? 0) },
    (_, column) => {
      const goesOn =
        merged.length === 0 ||
        merged.some((one) => one.firstColumn < column && column <= one.lastColumn);
      return (group = headingIn(upper[column]) || (goesOn ? group : ""));
    },
  );
}

/**
 * Chooses between what a heading means alone (`own`) and with the one above it (`both`). `isTitle`
 * says that the row above has only one text, at the left, and so may be a title.
 */
function underGroup(
  own: Recognition | undefined,
  both: Recognition | undefined,
  isOfTheClaim: boolean,
  isTitle: boolean,
): Recognition | undefined {
  const isPersonal = [...PERSON_KEYS, "gender"].includes(own?.keys[0] ?? "");
  const standsAlone = own?.certainty === "sure" && !isPersonal;
  if (both && !(standsAlone && (isTitle || both.keys[0] === "claimantNumber"))) return both;
  const mayBeAnothers = own && isPersonal && !isTitle && !isOfTheClaim;
  return mayBeAnothers ? { ...own, certainty: "unsure" } : own;
}

function columnsOf(
  { grid, headerRow, rows }: Omit<ListTable, "columns" | "above">,
  groups: readonly string[],
  job: ListJob,
): TableColumn[] {
  const upper = groups.length > 0 ? grid.rows[headerRow - 1]! : [];
  const lower = (grid.rows[headerRow] ?? []).map(headingIn);
  const isTitle =
    filledIn(upper).length === 1 &&
    upper.findIndex((cell) => !isBlank(cell)) <= lower.findIndex(Boolean);
  const used = new Set(lower.flatMap((text, index) => (text === "" ? [] : index)));
  for (const row of rows) {
    grid.rows[row]?.forEach((cell, index) => used.has(index) || isBlank(cell) || used.add(index));
  }
  const isIcdSeries = lower.some((text) => /^icd[-_ ]?0?8$/i.test(text));
  // The group with a birth date is the injured party's, as no export gives an attorney's or an
  // adjuster's.
  const withBirthDate =
    groups[lower.findIndex((text) => recognize(text, job)?.keys[0] === "birthDate")];
  const isOfTheClaim = (group: string): boolean =>
    OF_THE_CLAIM.test(group) ||
    (group === withBirthDate && !/spouse|depend|insured|driver/i.test(group));
  const seen = new Map<string, number>();
  return [...used]
    .sort((a, b) => a - b)
    .map((index) => {
      const text = lower[index] || (isTitle ? "" : headingIn(upper[index]));
      const name = text || `Column ${columnLetters(index)}`;
      const nth = (seen.get(comparable(name)) ?? 0) + 1;
      seen.set(comparable(name), nth);
      const column = { index, text, heading: nth === 1 ? name : `${name} (${nth})` };
      const own = text === "" ? undefined : recognize(text, job, isIcdSeries);
      const group = groups[index];
      if (!group || !text || group === text) return { ...column, proposal: own };
      const proposal = underGroup(
        own,
        recognize(`${group} ${text}`, job, isIcdSeries),
        isOfTheClaim(group),
        isTitle,
      );
      return { ...column, proposal, group: isTitle && proposal === own ? undefined : group };
    });
}

/** The columns in which a row has a number that is written like those of the given rows. */
export function columnsAlike(grid: Grid, row: number, rows: readonly number[]): number[] {
  const others = rows.slice(0, ROWS_SEARCHED).filter((other) => other !== row);
  return (grid.rows[row] ?? [])
    .map(shapeOf)
    .flatMap((shape, column) =>
      shape.includes("9") && others.some((other) => shapeOf(grid.rows[other]?.[column]) === shape)
        ? column
        : [],
    );
}

/** Divides all rows that hold anything among the grid's tables. There is at least one table. */
export function findTables(grid: Grid, job: ListJob, mapping?: Mapping): ListTable[] {
  const headerRows = findHeaderRows(grid, job, mapping);
  const headingsAt = (row: number): string =>
    (grid.rows[row] ?? []).map(headingIn).join("\n").trimEnd();
  const isTitleIn = (rows: readonly number[], row: number | undefined): boolean =>
    row !== undefined &&
    filledIn(grid.rows[row]).length === 1 &&
    job !== "chosen" &&
    columnsAlike(grid, row, rows).length === 0;

  const sections: { headerRow: number; rows: number[]; above: number[]; groups: string[] }[] = [];
  let open = {
    headerRow: NO_HEADER,
    rows: [] as number[],
    above: [] as number[],
    groups: [] as string[],
  };
  for (const [index, cells] of grid.rows.entries()) {
    if (cells.every(isBlank)) continue;
    if (!headerRows.has(index)) {
      open.rows.push(index);
      continue;
    }
    const { headerRow, rows } = open;
    // Reports repeat their title and headings on each page, and so do files that were joined.
    if (headerRow !== NO_HEADER && headingsAt(index) === headingsAt(headerRow)) {
      const repeated = [...open.above, ...(open.groups.length > 0 ? [headerRow - 1] : [])].map(
        headingsAt,
      );
      while (rows.length > 0 && repeated.includes(headingsAt(rows.at(-1)!))) rows.pop();
      // Under another title, the same headings may stand for other changes.
      if (job !== "changes" || !isTitleIn(rows, rows.at(-1))) continue;
    }
    const groups = job === "chosen" ? [] : groupsAbove(grid, index);
    let above: number[] = [];
    while (isTitleIn(rows, rows.at(-1))) above.unshift(rows.pop()!);
    const isTable = headerRow !== NO_HEADER && rows.length > 0;
    if (isTable) sections.push(open);
    else above = [...open.above, headerRow, ...rows, ...above].filter((row) => row !== NO_HEADER);
    // The row above holds upper headings only if it is not the previous table's last row.
    const hasGroups = above.at(-1) === index - 1;
    if (hasGroups && new Set(groups).size > 1) above.pop();
    open = { headerRow: index, rows: [], above, groups: hasGroups ? groups : [] };
  }
  // "Date" may be an ORM end in one table and a settlement in the next, so each is asked about.
  const asked = new Set<string>();
  return [...sections, open].map(({ groups, ...section }) => {
    const columns = columnsOf({ grid, ...section }, groups, job).map((column) => {
      const { heading, proposal } = column;
      if (job !== "changes" || proposal?.certainty !== "unsure") return column;
      const isAskedAgain = asked.has(heading);
      asked.add(heading);
      return isAskedAgain
        ? { ...column, heading: `${heading} (row ${section.headerRow + 1})` }
        : column;
    });
    return { grid, ...section, columns };
  });
}
