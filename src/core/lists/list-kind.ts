import { Refusal } from "../problem";
import type { Source } from "../source";
import { findClaimListColumns } from "./claim-columns";
import type { Grid } from "./grid";
import { holdsIcdCodes } from "./icd-lists";
import { mapColumns } from "./columns";
import { changesNothing, isGiven, isReportKey, type ListJob } from "./kinds";
import { NO_MAPPING } from "./mapping";
import { rememberedFor, type RememberedMapping } from "./mapping/remembered";
import { findListTable } from "./tables";
import { readGrids } from "./read-grids";

export type ListKind = ListJob | "claims" | "icd";

const ROWS_SAMPLED = 200;
/** Every export has these, and a list of changes seldom has them all. */
const OF_AN_EXPORT = ["lastName", "birthDate", "cmsIncidentDate"];
const SPREADSHEET_NAME = /\.(?:[ct]sv|xls[xmb]?|ods)$/i;

function keysIn(grid: Grid, job: ListJob): Set<string> {
  const table = findListTable({ ...grid, rows: grid.rows.slice(0, ROWS_SAMPLED) }, job);
  const columns = mapColumns(table, job, NO_MAPPING);
  return new Set(columns.flatMap(({ field, candidates }) => (field ?? candidates?.[0])?.key ?? []));
}

function kindsOfGrid(grid: Grid, remembered: readonly RememberedMapping[]): ListKind[] {
  const known = rememberedFor(remembered, grid);
  if (known) return [known.job];
  if (holdsIcdCodes(grid)) return ["icd"];
  const exported = keysIn(grid, "export");
  const keys = [...keysIn(grid, "changes")];
  const marks = OF_AN_EXPORT.filter((key) => isGiven(key, exported)).length;
  const isExport = marks === OF_AN_EXPORT.length;
  const kinds: ListKind[] = [];
  if (findClaimListColumns(grid).columns) kinds.push("claims");
  if (!isExport && keys.some(isReportKey) && !keys.every(changesNothing)) kinds.push("changes");
  if (marks > 1) kinds.push("export");
  return kinds;
}

/** What the sheets of one file may be. Unless that is exactly one kind, the user has to say. */
export function listKindsOf(
  grids: readonly Grid[],
  remembered: readonly RememberedMapping[] = [],
): ListKind[] {
  return [...new Set(grids.flatMap((grid) => kindsOfGrid(grid, remembered)))];
}

/** For a file that is not a UDS or CMS file: whether it is a list, not a damaged file. */
export async function isList(source: Source): Promise<boolean> {
  if (SPREADSHEET_NAME.test(source.name)) return true;
  try {
    const grids = await readGrids(source);
    const isNamedSo = ({ sheet, name }: Grid): boolean => !!sheet || SPREADSHEET_NAME.test(name);
    return grids.some(isNamedSo) || listKindsOf(grids).length > 0;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
