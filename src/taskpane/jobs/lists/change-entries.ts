import { addTo } from "../../../core/groups";
import { valueOf, type Layout } from "../../../core/layouts";
import { shownChanges } from "../../../core/lists/changes/field-changes";
import { REPORT_KEYS } from "../../../core/lists/kinds";
import type { ListRows } from "../../../core/lists/list-rows";
import type { Problem } from "../../../core/problem";
import type { Report } from "../../../core/records";
import { prefixValue } from "../../../core/reports/label";
import type { Spot } from "../check/engine";

export interface ChangeEntry {
  readonly report: string;
  readonly field: string;
  readonly old: string;
  readonly new: string;
  readonly spot: Spot;
}

export interface MisfitEntry {
  readonly line: number;
  /** The numbers by which the row names its report. */
  readonly naming: string;
  readonly reason: string;
}

/** One entry for each field that changes. `layout` is that of the detail sheet. */
export function changeEntries(layout: Layout, before: Report, after: Report): ChangeEntry[] {
  const { text, prefix, line: id } = before.detail;
  const value = (key: string): string => valueOf(text, layout.field(key));
  const claim = prefixValue(prefix, "insolventClaimNumber") || value("claimNumber");
  return shownChanges(before, after).map(({ field, isAuxiliary, old, new: now }) => ({
    report: `${claim}, ${value("lastName")}`,
    field: field.name,
    old,
    new: now,
    spot: {
      kind: "detail",
      id,
      heading: !isAuxiliary && layout.find(field.key) ? field.name : "DCN",
    },
  }));
}

/** One entry for each row of the list that has errors. */
export function misfitEntries({ rows }: ListRows, problems: readonly Problem[]): MisfitEntry[] {
  const byLine = new Map(rows.map((row) => [row.line, row]));
  const reasons = new Map<number, string[]>();
  for (const { line, severity, message } of problems) {
    if (severity === "error") addTo(reasons, line, message);
  }
  return [...reasons].map(([line, messages]) => ({
    line,
    naming: REPORT_KEYS.flatMap(({ key }) => byLine.get(line)?.values[key] ?? []).join(", "),
    reason: messages.join(" "),
  }));
}
