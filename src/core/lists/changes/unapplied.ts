import CRC32 from "crc-32";
import * as z from "zod/mini";
import { addTo } from "../../groups";
import type { Problem } from "../../problem";
import { isReportKey, REPORT_KEYS } from "../kinds";
import type { ListRow } from "../list-rows";

/** A row that a list of changes could not apply. Of its values, only checksums are kept. */
export const unappliedRowSchema = z.object({
  sheet: z.string(),
  line: z.number(),
  message: z.string(),
  /** The keys of the values that are at fault. */
  faulty: z.array(z.string()),
  whole: z.number(),
  /** The checksum of the values that are not at fault. `whole` is that of all values. */
  rest: z.number(),
});

export type UnappliedRow = z.infer<typeof unappliedRowSchema>;

/** What became of a list's rows. */
export interface RowOutcomes {
  readonly applied: readonly ListRow[];
  readonly unapplied: readonly UnappliedRow[];
}

function checksumWithout({ values }: ListRow, keys: readonly string[]): number {
  const kept = Object.entries(values).filter(([key]) => !keys.includes(key));
  return CRC32.str(JSON.stringify(kept.sort())) >>> 0;
}

/** A row that found no report, or another person's, may have any of its numbers wrong. */
function faultyKeys({ code, field }: Problem): string[] {
  return code === "M70" || code === "M73" ? REPORT_KEYS.map(({ key }) => key) : [field];
}

export function outcomesOfRows(
  rows: readonly ListRow[],
  problems: readonly Problem[],
): RowOutcomes {
  const errors = new Map<number, Problem[]>();
  for (const one of problems) if (one.severity === "error") addTo(errors, one.line, one);
  const byLine = new Map(rows.map((row) => [row.line, row]));
  const unapplied = [...errors].map(([line, own]): UnappliedRow => {
    const [row, sheet] = [byLine.get(line), own[0]!.file];
    const message = own.map((one) => one.message).join(" ");
    // A row whose values are out of place was not read, so it is known only by where it stood.
    if (!row) {
      const whole = CRC32.str(`${sheet} ${line}`) >>> 0;
      return { sheet, line, message, faulty: [], whole, rest: whole };
    }
    const faulty = own.flatMap(faultyKeys);
    const [whole, rest] = [checksumWithout(row, []), checksumWithout(row, faulty)];
    return { sheet, line, message, faulty, whole, rest };
  });
  return { applied: rows.filter(({ line }) => !errors.has(line)), unapplied };
}

/**
 * Tells whether a later list has an earlier row again: as it was, or applied with only its faulty
 * values corrected. Rows for two claims often say the same, so one with another claim number counts
 * only in the same place of the list.
 */
export function hasRowAgain({ applied, unapplied }: RowOutcomes): (row: UnappliedRow) => boolean {
  const wholes = new Set(applied.map((row) => checksumWithout(row, [])));
  for (const { whole } of unapplied) wholes.add(whole);
  const linesByRest = new Map<string, Map<number, number[]>>();
  const linesWith = ({ faulty, rest }: UnappliedRow): number[] => {
    let lines = linesByRest.get(faulty.join());
    if (!lines) {
      linesByRest.set(faulty.join(), (lines = new Map<number, number[]>()));
      for (const row of applied) {
        const hasValue = faulty.some((key) => key in row.values);
        if (hasValue) addTo(lines, checksumWithout(row, faulty), row.line);
      }
    }
    return lines.get(rest) ?? [];
  };
  return (row) =>
    wholes.has(row.whole) ||
    linesWith(row).some((line) => line === row.line || !row.faulty.some(isReportKey));
}
