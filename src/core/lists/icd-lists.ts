import { icdCodeOf } from "../cells";
import { Refusal } from "../problem";
import type { Cell } from "../records";
import type { Source } from "../source";
import { firstRows, isBlank, type Grid } from "./grid";
import { readGrids } from "./read-grids";
import { refusals } from "./wording";

export type IcdVersion = "9" | "10";
export type IcdKind = "valid" | "excluded" | "excludedNoFault";

export interface IcdList {
  version: IcdVersion;
  kind: IcdKind;
  /** In capitals, without the dot. */
  codes: string[];
  /** The description of each code that has one. Only a list that was just read has them. */
  words?: Map<string, string>;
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

const NO_FAULT = /no[-_ ]?fault|(?<![a-z])nf(?![a-z])|nfexcl|plan[-_ ]?type[-_ ]?d\b/i;
const EXCLUDED = /excl|invalid|not[-_ ]?valid/i;
const VALID = /(?<!in|not[-_ ]?)valid/i;

function isAboutNoFault(label: string): boolean {
  return NO_FAULT.test(label);
}

function kindIn(label: string): IcdKind | undefined {
  const [isValid, isExcluded] = [VALID.test(label), EXCLUDED.test(label)];
  if (!isAboutNoFault(label)) {
    return isValid === isExcluded ? undefined : isValid ? "valid" : "excluded";
  }
  // CMS names the sheet of its valid list "Valid ICD10 FY2026 & NF Exclude".
  if (isValid) return isExcluded ? "valid" : undefined;
  return isExcluded ? "excludedNoFault" : undefined;
}

/** The codes do not show a list's kind, so it comes from the labels, which must all agree. */
function kindOf({ name: file, sheet = "" }: Grid, labels: readonly string[]): IcdKind {
  const kinds = new Set(labels.map(kindIn));
  // The no-fault exclusions are valid codes for other plans, and CMS's heading calls them that.
  if (kindIn(sheet) === "excludedNoFault") kinds.delete("valid");
  kinds.delete(undefined);
  if (kinds.has("excludedNoFault")) kinds.delete("excluded");
  const [kind] = kinds;
  if (!kind || kinds.size > 1) throw new Refusal(refusals.unsureKind(file));
  return kind;
}

/**
 * Both versions have codes that begin with E and V, so a list of only those is judged by its
 * labels.
 */
function versionOf(file: string, codes: string[], labels: readonly string[]): IcdVersion {
  const has9 = codes.some((code) => /^\d/.test(code));
  const has10 = codes.some((code) => /^[^\dEV]|.[A-Z]|.{6}/.test(code));
  if (has9 && has10) throw new Refusal(refusals.mixedVersions(file));
  if (has9 || has10) return has9 ? "9" : "10";
  const [says9, says10] = [/icd[-_ ]?9/i, /icd[-_ ]?10/i].map((v) => v.test(labels.join("\n")));
  if (says9 === says10) throw new Refusal(refusals.unsureVersion(file));
  return says9 ? "9" : "10";
}

/** A line of the ICD-10-CM order file: its number, a code, and 0 where that is only a category. */
const ORDER_LINE = /^\d{5} +([A-Z][A-Z\d]{2,6}) +([01]) /;

/** A text list has each code's description following it, after a space. */
function firstWord(cell: Cell | undefined): string {
  const text = String(cell ?? "").trim();
  const [, code, isCode] = ORDER_LINE.exec(text) ?? [];
  if (code) return isCode === "1" ? code : "";
  return text.split(/[\s,;|]/, 1)[0] ?? "";
}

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

/** The longest text after the code. CMS gives a short description and a long one. */
function descriptionIn([first, ...rest]: readonly Cell[], code: string): string {
  const afterCode = String(first).slice(String(first).indexOf(code) + code.length);
  const texts = [...afterCode.split(/\s{2,}/), ...rest].map((cell) => String(cell).trim());
  return texts.reduce((longest, text) => (text.length > longest.length ? text : longest));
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
  const words = new Map<string, string>();
  for (let index = start.row; index < grid.rows.length; index++) {
    const row = grid.rows[index] ?? [];
    const word = firstWord(row[start.column]);
    const code = icdCodeOf(word);
    if (word === "" || code === "NOINJ" || (!code && NOT_MEANT.test(word))) continue;
    if (!code) throw new Refusal(refusals.notACode(grid.name, index + 1));
    all.add(code);
    const description = descriptionIn(row.slice(start.column), word);
    if (description) words.set(code, description);
    const mark = String(row[noFaultColumn] ?? "").trim();
    if (MARKED.test(mark)) noFault.add(code);
    else if (!UNMARKED.test(mark)) oddMarks.push(index + 1);
  }
  // CMS's own list has a stray bit of description in this column, so a few odd marks are tolerated.
  if (oddMarks.length > noFault.size) {
    throw new Refusal(refusals.unsureMark(grid.name, oddMarks[0] ?? 0));
  }
  if (all.size === 0) return [];

  const codes = [...all];
  const file = grid.name.replace(`[${grid.sheet}]`, "").replace(/.*[\\/]/, "");
  const headings = above.flatMap((row) => row.filter((_, column) => column !== noFaultColumn));
  const labels = [file, grid.sheet ?? "", ...headings.map(String)];
  const version = versionOf(grid.name, codes, labels);
  const kind = kindOf(grid, labels);
  const list: IcdList = { version, kind, codes, words };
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
