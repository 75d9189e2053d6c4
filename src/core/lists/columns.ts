import type { Field } from "../layouts";
import { holdsSmallNumbers, meaningOf } from "./claim-columns";
import { ALL_DIAGNOSES, FULL_NAME, isGiven, LIST_FIELDS, type ListJob } from "./kinds";
import { recognize, type Recognition } from "./headings";
import { comparable, type Mapping } from "./mapping";
import type { ListTable, TableColumn } from "./tables";

/** A column, and the field that it maps to. With no `field` and no `candidates`, it is not used. */
export interface MappedColumn extends TableColumn {
  readonly field?: Field;
  /** The fields that it may be, where the user has to say. */
  readonly candidates?: readonly Field[];
  /** Whether the mapping decided, and not the heading. */
  readonly isChosen: boolean;
}

const CLAIM_NUMBERS = ["insolventClaimNumber", "receiverClaimNumber", "fundClaimNumber"];

/**
 * An export's rows are matched from scratch, so a number of the M fields is just the claim's
 * number.
 */
function forJob(found: Recognition | undefined, job: ListJob): Recognition | undefined {
  const [key = ""] = found?.keys ?? [];
  if (job === "export" && CLAIM_NUMBERS.includes(key)) {
    return { keys: ["claimNumber"], certainty: "fallback" };
  }
  return LIST_FIELDS[job].has(key) ? found : undefined;
}

function recognizeIn(
  table: ListTable,
  job: ListJob,
): (column: TableColumn) => Recognition | undefined {
  const isIcdSeries = table.columns.some(({ text }) => /^icd[-_ ]?0?8$/i.test(text));
  const holdsSeveralCodes = (index: number): boolean =>
    table.rows.some((row) =>
      /\w[.\w]{2,} *[,;|\n] *\w?\d\d/.test(String(table.grid.rows[row]?.[index])),
    );
  return ({ text, index }) => {
    if (meaningOf(text) === "claimant" && holdsSmallNumbers(table.grid, table.headerRow, index)) {
      return { keys: ["claimantNumber"], certainty: "fallback" };
    }
    const found = recognize(text, job, isIcdSeries);
    const isAll = job === "export" && found?.keys[0] === "diagnosis1" && holdsSeveralCodes(index);
    return isAll ? { keys: [ALL_DIAGNOSES.key], certainty: "sure" } : found;
  };
}

/** Each column's field: from the mapping first, then from unambiguous headings, then the others. */
export function mapColumns(table: ListTable, job: ListJob, mapping: Mapping): MappedColumn[] {
  const fields = LIST_FIELDS[job];
  const chosen = new Map(Object.entries(mapping.columns).map(([h, key]) => [comparable(h), key]));
  const recognized = recognizeIn(table, job);
  const claims = table.columns.map((column) => {
    const key = chosen.get(comparable(column.heading));
    if (key === undefined) return { column, isChosen: false, ...forJob(recognized(column), job) };
    const found = key === null ? undefined : forJob({ keys: [key], certainty: "sure" }, job);
    return { column, isChosen: true, ...found };
  });

  const mapped = new Map<TableColumn, Pick<MappedColumn, "field" | "candidates">>();
  const taken = new Set<string>();
  const isTaken = (key: string): boolean =>
    isGiven(key, taken) || (key === FULL_NAME.key && taken.has("lastName"));
  const rounds = [
    claims.filter(({ isChosen, certainty }) => isChosen && certainty === "sure"),
    claims.filter(({ isChosen, certainty }) => !isChosen && certainty === "sure"),
    claims.filter(({ certainty }) => certainty === "fallback"),
  ];
  for (const round of rounds) {
    const open = round.filter(({ keys = [] }) => !isTaken(keys[0]!));
    for (const { column, keys: [key = ""] = [] } of open) {
      const field = fields.get(key)!;
      const isDoubled = open.filter(({ keys }) => keys?.[0] === key).length > 1;
      mapped.set(column, isDoubled ? { candidates: [field] } : { field });
      taken.add(key);
    }
  }
  for (const { column, keys = [], certainty } of claims) {
    const free = keys.filter((key) => !isTaken(key) && !Object.hasOwn(mapping.constants, key));
    if (certainty !== "unsure" || free.length === 0) continue;
    mapped.set(column, { candidates: free.map((key) => fields.get(key)!) });
  }
  return claims.map(({ column, isChosen }) => ({ ...column, isChosen, ...mapped.get(column) }));
}
