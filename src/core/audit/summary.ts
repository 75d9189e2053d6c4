import type { Problem, Severity } from "../problem";
import type { Report } from "../records";
import { byText } from "../groups";
import { prefixValue } from "../reports/label";

const PREFIX_DISAGREES = "M15";

interface RuleCount {
  readonly code: string;
  readonly severity: Severity;
  count: number;
}

interface ReportsOfFund {
  readonly naic: string;
  /** A UDS location; "" where neither an A file nor the header tells. */
  readonly fund: string;
  reports: number;
}

/** What a receiver needs to know to accept an M file or to send it back. */
export interface Summary {
  reports: number;
  /** Details and auxiliaries, as a trailer counts them. */
  records: number;
  reportsWithErrors: number;
  errors: number;
  warnings: number;
  /** Reports whose five M fields do not agree with the A records. */
  prefixDisagreements: number;
  readonly shares: ReportsOfFund[];
  /** One per trailer; none for the basic style. */
  readonly trailers: { line: number; stated: number; counted: number }[];
  /** Errors first, then the most frequent. */
  readonly byRule: RuleCount[];
}

export interface Summarizer {
  /** `fund` comes from a FundIndex, or else from `fundOfBatch` on the M file's header. */
  addReport(report: Report, problems: readonly Problem[], fund: string): void;
  /** For a problem that came with no report, such as one of the whole file. */
  addProblem(problem: Problem): void;
  addTrailer(trailer: Summary["trailers"][number]): void;
  finish(): Summary;
}

export function createSummarizer(): Summarizer {
  const totals = { reports: 0, records: 0, reportsWithErrors: 0, prefixDisagreements: 0 };
  const severities = { error: 0, warning: 0 };
  const shares = new Map<string, ReportsOfFund>();
  const rules = new Map<string, RuleCount>();
  const trailers: Summary["trailers"] = [];

  function addProblem({ code, severity }: Problem): void {
    const rule = rules.get(severity + code) ?? { code, severity, count: 0 };
    rules.set(severity + code, rule);
    rule.count++;
    severities[severity]++;
  }

  return {
    addReport({ detail, auxiliaries }, problems, fund) {
      const naic = prefixValue(detail.prefix, "naic");
      const share = shares.get(`${naic} ${fund}`) ?? { naic, fund, reports: 0 };
      shares.set(`${naic} ${fund}`, share);
      share.reports++;
      totals.reports++;
      totals.records += 1 + auxiliaries.length;
      if (problems.some(({ severity }) => severity === "error")) totals.reportsWithErrors++;
      if (problems.some(({ code }) => code === PREFIX_DISAGREES)) totals.prefixDisagreements++;
      problems.forEach(addProblem);
    },
    addProblem,
    addTrailer: (trailer) => void trailers.push(trailer),
    finish: () => ({
      ...totals,
      errors: severities.error,
      warnings: severities.warning,
      shares: [...shares].sort(([a], [b]) => byText(a, b)).map(([, share]) => share),
      trailers,
      byRule: [...rules.values()].sort(byWeight),
    }),
  };
}

function byWeight(a: RuleCount, b: RuleCount): number {
  return byText(a.severity, b.severity) || b.count - a.count || byText(a.code, b.code);
}
