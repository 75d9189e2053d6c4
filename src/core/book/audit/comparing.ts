import { addToCount } from "../../groups";
import { fundOfBatch } from "../../reports/locations";
import type { Diff } from "../../audit/diff";
import { ignoredFields } from "../../audit/ignored-fields";
import type { Audit, FundAudit } from "../../audit/verdicts";
import { diff, type DiffOptions } from "../../jobs/diff";
import { createCollectingGate } from "../../reports/gate";
import { eachItem, IGNORE_PROBLEMS } from "../../reports/source";
import { prefixLayout } from "../../layouts";
import { prefixKeyOf } from "../../matching";
import { Refusal } from "../../problem";
import { prefixValue } from "../../reports/label";
import { eachInSteps, type Steps } from "../../steps";
import { problemLine } from "../../words";
import { fundIn, type AuditFiles } from "./workbook-audit";
import { OWN_REPORTS } from "./stored-files";
import type { StoredComparison } from "../settings/audit";

export interface CompareChoice {
  readonly dump: string;
  /** Names of the audit's files, or OWN_REPORTS. */
  readonly earlier: readonly string[];
  readonly ignored: readonly string[];
}

interface DumpComparison {
  readonly result: Diff;
  readonly comparison: StoredComparison;
  readonly notes: readonly string[];
}

export function* compareDump(
  files: AuditFiles,
  audit: Audit | undefined,
  { dump, earlier, ignored }: CompareChoice,
): Steps<DumpComparison> {
  const fund = dump === OWN_REPORTS ? undefined : fundIn(audit, dump);
  const current = fund ? files.reportsAt(fund.lines) : files.reportsIn([OWN_REPORTS]);
  const isWanted = fund && (yield* reportsOfFund(files, audit!, fund));
  const gate = createCollectingGate({ limit: 20 });
  const options = { ignored: ignoredFields(ignored), isWanted };
  const result = yield* diff(files.reportsIn(earlier), current, options, gate);
  if (!result) {
    const text =
      "Nothing was compared, because an earlier file is cut off or has lines that cannot be read.";
    throw new Refusal([text, ...gate.findings.problems.map(problemLine)].join("\n"));
  }
  const fields = new Map<string, number>();
  yield* eachInSteps(result.changed, ({ changes }) => {
    for (const { name } of changes) addToCount(fields, name);
  });
  const comparison = {
    date: files.workbook.today,
    earlier: [...earlier],
    current: [...(fund?.files ?? [])],
    ignored: [...ignored],
    counts: result.counts,
    fields: [...fields].sort(([, a], [, b]) => b - a),
    ignoredFields: [...result.ignored],
  };
  return { result, comparison, notes: gate.findings.notes };
}

/**
 * Tells which of the earlier reports belong to this fund: by their file's header, by the A files,
 * or because the fund's dump has the same claimant.
 */
function* reportsOfFund(
  files: AuditFiles,
  audit: Audit,
  { naic, fund, lines }: FundAudit,
): Steps<DiffOptions["isWanted"]> {
  const claimants = new Set<string>();
  yield* eachItem(files.reportsAt(lines), IGNORE_PROBLEMS, ({ report }) =>
    claimants.add(prefixKeyOf(report.detail.prefix ?? prefixLayout.blank)),
  );
  return ({ detail: { prefix = prefixLayout.blank } }, { batch }) => {
    if (prefixValue(prefix, "naic") !== naic) return false;
    if (batch && fundOfBatch(batch) === fund) return true;
    const holders = audit.holders(prefix);
    return holders.length > 0 ? holders.includes(fund) : claimants.has(prefixKeyOf(prefix));
  };
}
