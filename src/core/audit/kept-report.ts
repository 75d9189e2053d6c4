import { detach } from "../files";
import type { Version } from "../history/version";
import { detailLayouts, prefixLayout, valueOf } from "../layouts";
import type { Report } from "../records";
import { prefixValue } from "../reports/label";
import { numbersOf, withoutNumbers, type KnownSsns } from "../reports/privacy";
import type { ReportNames } from "./verdicts";
import type { FundIndex } from "../addressing/funds";

/** What the audit keeps of a record, beside its version. */
interface AuditFacts {
  readonly prefix: string;
  /** As it is written, where a version's is in capitals. */
  readonly shownDcn: string;
  readonly planTin: string;
  readonly ormTerminationDate: string;
  /** The SSN and the Medicare ID, which no finding may show. */
  readonly numbers: readonly string[];
  /** The funds that hold its claim: none if no A file has it, and two if the A files conflict. */
  readonly holders: readonly string[];
}

export type KeptReport = Version & AuditFacts;

export function keep({ detail }: Report, funds: Pick<FundIndex, "holders">): AuditFacts {
  const { text, prefix = prefixLayout.blank } = detail;
  // These fields have the same position in every edition.
  const value = (key: string): string => detach(valueOf(text, detailLayouts.current.field(key)));
  return {
    prefix: detach(prefix),
    shownDcn: value("dcn"),
    planTin: value("planTin"),
    ormTerminationDate: value("ormTerminationDate"),
    numbers: numbersOf(text).map(detach),
    holders: funds.holders(prefix),
  };
}

export function naicOf({ prefix }: KeptReport): string {
  return prefixValue(prefix, "naic");
}

export function safeNamesOf(report: KeptReport, ssns: KnownSsns): ReportNames & { line: number } {
  const safe = (text: string): string => ssns.withhold(withoutNumbers(text, report.numbers));
  const inPrefix = (key: string): string => safe(prefixValue(report.prefix, key));
  return {
    line: report.line,
    insolventClaimNumber: inPrefix("insolventClaimNumber"),
    claimantNumber: inPrefix("claimantNumber"),
    fundClaimNumber: inPrefix("fundClaimNumber"),
    dcn: safe(report.shownDcn),
  };
}
