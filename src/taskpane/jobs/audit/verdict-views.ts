import { fundKey, type Audit, type FundAudit } from "../../../core/audit/verdicts";
import { reasonsOf, type Reason } from "../../../core/audit/wording";

export interface FundRow extends Pick<
  FundAudit,
  "naic" | "fund" | "verdict" | "files" | "replaced" | "expected" | "received"
> {
  readonly key: string;
  readonly reasons: readonly (Reason & { readonly findings: number })[];
  readonly warnings: number;
}

/** The audit without its findings, which stay in the worker. */
export interface Verdicts extends Pick<Audit, "since" | "unreadable" | "notes"> {
  readonly funds: readonly FundRow[];
}

export function verdictsOf({ funds, since, unreadable, notes }: Audit): Verdicts {
  return { since, unreadable, notes, funds: funds.map(rowOf) };
}

function rowOf(audited: FundAudit): FundRow {
  const { naic, fund, verdict, files, replaced, expected, received, findings, warnings } = audited;
  const reasons = reasonsOf(audited).map((reason) => ({
    ...reason,
    findings: findings.filter(({ kind }) => kind === reason.kind).length,
  }));
  const key = fundKey(audited);
  return {
    key,
    naic,
    fund,
    verdict,
    files,
    replaced,
    expected,
    received,
    reasons,
    warnings: warnings.length,
  };
}
