import { Refusal } from "../problem";
import type { Source } from "../source";
import { mapColumns } from "./columns";
import type { Grid } from "./grid";
import { holdsIcdCodes } from "./icd-lists";
import { changesNothing, isGiven, REFERENCE_KEYS, TABLE_KINDS, type ListJob } from "./kinds";
import { NO_MAPPING, rememberedFor, type RememberedMapping } from "./mapping";
import { readGrids } from "./read-grids";
import { findTables } from "./tables";

/** A list of chosen claims is just claim numbers, so it cannot be recognized by its headings. */
export type ListKind = Exclude<ListJob, "chosen"> | "icd";

const ROWS_SAMPLED = 200;
/** Every export has these, and a list of changes may have them for reference. */
const WHO_AND_WHEN = ["lastName", "birthDate", "cmsIncidentDate"];
/** An export has most of these, and a list of changes one or two. */
const OF_AN_EXPORT = ["gender", "venueState", "diagnosis1", "planType", "planTin", "policyNumber"];
const SPREADSHEET_NAME = /\.(?:[ct]sv|xls[xmb]?|ods)$/i;

/** The fields of the grid's tables that suit the job. */
function keysIn(grid: Grid, job: ListJob): string[] {
  return findTables({ ...grid, rows: grid.rows.slice(0, ROWS_SAMPLED) }, job).flatMap((table) => {
    const keys = mapColumns(table, job, NO_MAPPING).flatMap(
      ({ field, candidates }) => (field ?? candidates?.[0])?.key ?? [],
    );
    return TABLE_KINDS[job].lack(keys, []) ? [] : keys;
  });
}

function kindsOfGrid(grid: Grid, remembered: readonly RememberedMapping[]): ListKind[] {
  const known = rememberedFor(remembered, grid);
  if (known) return [known.job];
  if (holdsIcdCodes(grid)) return ["icd"];
  const exported = new Set(keysIn(grid, "export"));
  const given = (keys: string[]): number => keys.filter((key) => isGiven(key, exported)).length;
  const changes = keysIn(grid, "changes").filter((key) => !changesNothing(key));
  const values = changes.filter((key) => !REFERENCE_KEYS.includes(key));
  const answers = keysIn(grid, "answers");
  const isClaimList = keysIn(grid, "claims").length > 0;
  const [named, described] = [given(WHO_AND_WHEN), given(OF_AN_EXPORT)];

  const isExport = named === WHO_AND_WHEN.length ? described > 0 : named > 1 && described > 2;
  if (isExport) return isClaimList ? ["export", "claims"] : ["export"];
  const hasOtherValues = values.some((key) => key !== "medicareId");
  const isAnswers =
    answers.includes("onMedicare") ||
    (!hasOtherValues && !isClaimList && answers.some((key) => key.startsWith("closed")));
  const isOnlyReference = values.length === 0 && !isClaimList && !isAnswers;
  const likely: Partial<Record<ListKind, boolean>> = {
    export: described > 2 || (named > 1 && (isOnlyReference || changes.length === 0)),
    claims: isClaimList,
    answers: isAnswers,
    changes: isOnlyReference
      ? changes.length > 0 && named < WHO_AND_WHEN.length
      : isAnswers
        ? hasOtherValues
        : values.length > 0,
  };
  return (Object.keys(likely) as ListKind[]).filter((kind) => likely[kind]);
}

/** What the sheets of one file may be, the likeliest first. Unless that is exactly one kind, the user has to say. */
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
