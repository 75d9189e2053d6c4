import { fundOfBatch } from "../../../core/reports/locations";
import type { Diff } from "../../../core/audit/diff";
import { ignoredFields } from "../../../core/audit/ignored-fields";
import type { FundAudit } from "../../../core/audit/verdicts";
import { diff, type DiffOptions } from "../../../core/jobs/diff";
import { createCollectingGate } from "../../../core/reports/gate";
import { eachItem, IGNORE_PROBLEMS } from "../../../core/reports/source";
import { prefixLayout } from "../../../core/layouts";
import { prefixKeyOf } from "../../../core/matching";
import { Refusal } from "../../../core/problem";
import { prefixValue } from "../../../core/reports/label";
import { eachInSteps, type Steps } from "../../../core/steps";
import { problemLine } from "../../../core/words";
import type { AuditCopy } from "./audit-copy";
import { OWN_REPORTS } from "./inputs";

export interface CompareChoice {
  readonly dump: string;
  /** Names of the audit's files, or OWN_REPORTS. */
  readonly earlier: readonly string[];
  readonly ignored: readonly string[];
}

interface Compared {
  readonly result: Diff;
  readonly fields: [string, number][];
  readonly notes: readonly string[];
}

export function* compare(
  files: AuditCopy,
  { dump, earlier, ignored }: CompareChoice,
): Steps<Compared> {
  const fund = dump === OWN_REPORTS ? undefined : files.fund(dump);
  const current = fund ? files.reportsAt(fund.lines) : files.reportsIn([OWN_REPORTS]);
  const isWanted = fund && (yield* reportsOfFund(files, fund));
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
    for (const { name } of changes) fields.set(name, (fields.get(name) ?? 0) + 1);
  });
  return { result, fields: [...fields].sort(([, a], [, b]) => b - a), notes: gate.findings.notes };
}

/** An earlier report is the fund's by its header, by the A files, or because its dump has the claimant. */
function* reportsOfFund(
  files: AuditCopy,
  { naic, fund, lines }: FundAudit,
): Steps<DiffOptions["isWanted"]> {
  const claimants = new Set<string>();
  yield* eachItem(files.reportsAt(lines), IGNORE_PROBLEMS, ({ report }) =>
    claimants.add(prefixKeyOf(report.detail.prefix ?? prefixLayout.blank)),
  );
  return ({ detail: { prefix = prefixLayout.blank } }, { batch }) => {
    if (prefixValue(prefix, "naic") !== naic) return false;
    if (batch && fundOfBatch(batch) === fund) return true;
    const holders = files.audit?.holders(prefix) ?? [];
    return holders.length > 0 ? holders.includes(fund) : claimants.has(prefixKeyOf(prefix));
  };
}
