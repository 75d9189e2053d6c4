import { icdCodeOf } from "../../cells";
import type { IcdList } from "../../lists";
import type { Cell } from "../../records";
import { icdCodesOf } from "../../rules/entries/icd-codes";
import { runToEnd } from "../../steps";
import { archiveOf, historyTable, isIntact, pack, unpack } from "../store/archive";
import type { TableSpec } from "../table";

export type Diagnosis = readonly [code: string, words: string];

/** The descriptions in the last list of valid ICD-10 codes. They are read only to find a code. */
export const icdWordsTable: TableSpec = {
  ...historyTable,
  name: "udsm_IcdWords",
  sheetName: "udsm ICD words",
};

/** None where these lists describe no valid ICD-10 code. */
export function icdWordRows(lists: readonly IcdList[]): string[][] {
  const valid = lists.filter(({ kind, version }) => kind === "valid" && version === "10");
  return runToEnd(pack(valid.flatMap(({ words }) => [...(words ?? [])]))).rows;
}

/**
 * A damaged sheet gives no descriptions and no error, since they serve only to search for a code.
 */
export function storedDiagnoses(rows: readonly (readonly Cell[])[]): Diagnosis[] {
  const archive = archiveOf(rows);
  const blocks = [...new Set([...archive.keys()].map((part) => part.replace(/ \d+$/, "")))];
  return isIntact(archive, blocks) ? [...unpack<Diagnosis>(archive, blocks)] : [];
}

const MOST_FOUND = 8;
const SHORTEST_SEARCH = 3;
/** External causes and reasons for a visit, which CMS does not take as a diagnosis. */
const NO_DIAGNOSIS = /^[V-Z]/;

/** The codes that CMS takes, and that begin as `text` does or have all of its words. Plainest first. */
export function findDiagnoses(
  diagnoses: readonly Diagnosis[],
  lists: readonly IcdList[],
  text: string,
): Diagnosis[] {
  const typed = text.trim();
  if (typed.length < SHORTEST_SEARCH) return [];
  const { valid, excluded } = icdCodesOf(lists);
  const start = icdCodeOf(typed);
  const patterns = (typed.match(/[a-z\d]+/gi) ?? []).map((word) => new RegExp(`\\b${word}`, "i"));
  const fits = ([code, words]: Diagnosis): boolean =>
    start ? code.startsWith(start) : patterns.every((pattern) => pattern.test(words));
  const isTaken = ([code]: Diagnosis): boolean =>
    !NO_DIAGNOSIS.test(code) && !!valid?.["10"]?.has(code) && !excluded?.["10"]?.has(code);
  // Each injury has a code for its first treatment, and others for later visits and after-effects.
  const isLater = ([, words]: Diagnosis): number => Number(/sequela|subs/i.test(words));
  return diagnoses
    .filter((one) => fits(one) && isTaken(one))
    .sort((a, b) => isLater(a) - isLater(b) || a[1].length - b[1].length)
    .slice(0, MOST_FOUND);
}
