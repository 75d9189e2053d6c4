import { icdCodeOf } from "../cells";
import { Refusal } from "../problem";
import type { Cell } from "../records";
import type { Source } from "../source";
import { firstRows, isBlank, type Grid } from "./grid";
import { isAboutNoFault, kindOf, versionOf, type IcdKind, type IcdVersion } from "./icd-labels";
import { readGrids } from "./read-grids";
import { refusals } from "./wording";

export interface IcdList {
  version: IcdVersion;
  kind: IcdKind;
  /** In capitals, without the dot. */
  codes: string[];
  /** The file that it came from. */
  name?: string;
}

const ROWS_SEARCHED = 100;
const CODE_HEADING = /^(?:(?:valid|excluded|icd\W?(?:9|10)?|cm|dx|diagnosis)[-_ ]*)*codes?$/i;
const MARKED = /^(?:y|yes|x|d|true|1)$/i;
const UNMARKED = /^(?:n|no|false|0)?$/i;

/**
 * A note, or one of CMS's typos: its 2026 list has HO5831, with a letter O. Such a code is left
 * out, since the rule for a code's format would reject it anyway.
 */
const NOT_MEANT = /^[^\d]{2}/;

/** A text list has each code's description following it, after a space. */
const firstWord = (cell: Cell | undefined): string =>
  String(cell ?? "")
    .trim()
    .split(/[\s,;|]/, 1)[0] ?? "";

/** The first row with a code, and the column that the codes are in. */
function startOf(grid: Grid): { row: number; column: number } | undefined {
  let named: number | undefined;
  for (const [row, cells] of firstRows(grid, ROWS_SEARCHED)) {
    const column = named ?? cells.findIndex((cell) => !isBlank(cell));
    const word = firstWord(cells[column]);
    const isYearInTitle = /^20\d\d$/.test(word) && /icd|code/i.test(String(cells[column]));
    if (!isYearInTitle && (icdCodeOf(word) || /^\d\d?$/.test(word))) return { row, column };
    const heading = cells.findIndex((cell) => CODE_HEADING.test(String(cell).trim()));
    if (heading >= 0) named = heading;
  }
  return undefined;
}

/** Whether the grid starts with a column of ICD codes. Claim numbers can look like ICD-9 codes. */
export function holdsIcdCodes(grid: Grid): boolean {
  const start = startOf(grid);
  if (!start) return false;
  const words = grid.rows
    .slice(start.row, start.row + ROWS_SEARCHED)
    .map((row) => firstWord(row[start.column]))
    .filter((word) => word !== "");
  const codes = words.filter((word) => icdCodeOf(word) !== undefined);
  const labels = [grid.name, grid.sheet, ...grid.rows.slice(0, start.row).flat()].join(" ");
  if (/claim|clm|dcn/i.test(grid.rows.slice(0, start.row).flat().join())) return false;
  if (/icd|diagnos/i.test(labels)) return codes.length >= words.length / 2;
  return codes.length === words.length && codes.every((code) => /^[a-z]/i.test(code));
}

function listsIn(grid: Grid): IcdList[] {
  const start = startOf(grid);
  if (!start) return [];
  const above = grid.rows.slice(0, start.row).filter((row) => !row.every(isBlank));
  const noFaultColumn = (above.at(-1) ?? []).findIndex(
    (cell, column) =>
      column !== start.column && isAboutNoFault(String(cell)) && !/descr/i.test(String(cell)),
  );

  const all = new Set<string>();
  const noFault = new Set<string>();
  const oddMarks: number[] = [];
  for (let index = start.row; index < grid.rows.length; index++) {
    const row = grid.rows[index] ?? [];
    const word = firstWord(row[start.column]);
    const code = icdCodeOf(word);
    if (word === "" || code === "NOINJ" || (!code && NOT_MEANT.test(word))) continue;
    if (!code) throw new Refusal(refusals.notACode(grid.name, index + 1));
    all.add(code);
    const mark = String(row[noFaultColumn] ?? "").trim();
    if (MARKED.test(mark)) noFault.add(code);
    else if (!UNMARKED.test(mark)) oddMarks.push(index + 1);
  }
  // CMS's own list has the end of a description in this column, so a stray one is no reason to stop.
  if (oddMarks.length > noFault.size) {
    throw new Refusal(refusals.unsureMark(grid.name, oddMarks[0] ?? 0));
  }
  if (all.size === 0) return [];

  const codes = [...all];
  const file = grid.name.replace(`[${grid.sheet}]`, "").replace(/.*[\\/]/, "");
  const headings = above.flatMap((row) => row.filter((_, column) => column !== noFaultColumn));
  const labels = [file, grid.sheet ?? "", ...headings.map(String)];
  const version = versionOf(grid.name, codes, labels);
  const kind = kindOf(grid.name, labels);
  const list: IcdList = { version, kind, codes };
  if (kind !== "valid" || noFault.size === 0) return [list];
  return [list, { version, kind: "excludedNoFault", codes: [...noFault] }];
}

export async function readIcdLists(source: Source): Promise<IcdList[]> {
  return icdListsIn(source.name, await readGrids(source));
}

/** At most one list for each version and kind. A valid list's no-fault marks give a second one. */
export function icdListsIn(file: string, grids: readonly Grid[]): IcdList[] {
  const lists: IcdList[] = [];
  for (const list of grids.flatMap(listsIn)) {
    const same = lists.find(({ version, kind }) => version === list.version && kind === list.kind);
    if (same) same.codes = [...new Set([...same.codes, ...list.codes])];
    else lists.push(list);
  }
  if (lists.length === 0) throw new Refusal(refusals.noCodes(file));
  return lists;
}
