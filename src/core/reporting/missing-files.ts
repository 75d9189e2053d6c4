import type { Problem } from "../problem";
import { problemAt } from "./advice";
import type { DueOptions } from "./due";
import type { Quarter } from "./quarter";
import type { SentByRre, SentRecord } from "./sent";
import { wording } from "./wording";

/** The signs that an earlier submission or response was not given. */
export function missingFileWarnings(
  { records }: SentByRre,
  { reports, withoutAdd }: Quarter,
  { firstAction }: DueOptions,
): Problem[] {
  const answered = new Set(records.flatMap(({ answer, turn }) => (answer ? turn : [])));
  const lastAnswered = Math.max(-1, ...answered);
  const skipped = new Map<number, SentRecord>();
  for (const record of records) {
    const { turn } = record;
    if (turn < lastAnswered && !answered.has(turn) && !skipped.has(turn)) skipped.set(turn, record);
  }
  const warnings = [...skipped.values()].map(({ version }) =>
    problemAt(version, "warning", "M54", wording.unanswered),
  );

  const first = withoutAdd.find(({ action }) => action === "delete" || firstAction === "add");
  const hasFirstReports = reports.some(
    ({ due, own }) => typeof due !== "string" && due.action === "add" && !own?.accepted,
  );
  if (first && hasFirstReports) {
    warnings.push(problemAt(first.version, "warning", "M54", wording.withoutAdd(first.action)));
  }
  return warnings;
}
