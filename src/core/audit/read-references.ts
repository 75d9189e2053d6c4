import { isNaic } from "../layouts";
import { fundOfBatch, sidesOf } from "../reports/locations";
import type { Destination } from "../addressing/funds";
import { aBatchOf, type ARecordSource } from "../matching/a-batches";
import { readARecords, type ARecords } from "../addressing/a-records";
import { losesRecord } from "../reports/gate";
import {
  IGNORE_PROBLEMS,
  type ItemSource,
  type ReportSource,
  type Sourced,
} from "../reports/source";
import { Refusal, type Problem } from "../problem";
import type { KnownSsns } from "../reports/privacy";
import type { Steps } from "../steps";
import { keep, naicOf, type KeptReport } from "./kept-report";
import { fundKey, type Unreadable } from "./verdicts";
import { readBatches } from "../history/batches";
import { historyOf } from "../history/history";
import { bySubmission } from "../history/submission";
import { prefixValue } from "../reports/label";

/** The receiver's own files as one source. `damaged` gets each that has lost records, by name. */
function joined<Item extends Sourced>(
  sources: readonly ItemSource<Item>[],
  damaged: Map<string, Unreadable>,
  visit?: (item: Item) => void,
): ItemSource<Item> {
  const tell = (file: string, fault: string): void => {
    const message = `${fault} Findings that depend on this file may be wrong.`;
    if (!damaged.has(file)) damaged.set(file, { file, message });
  };
  const problem = (found: Problem): void => {
    if (losesRecord(found)) tell(found.file, `${found.file}:${found.line}: ${found.message}`);
  };
  return {
    origins: sources.flatMap(({ origins }) => origins),
    *read() {
      for (const [index, source] of sources.entries()) {
        try {
          for (const item of source.read({ problem })) {
            visit?.(item);
            yield { ...item, progress: (index + item.progress) / sources.length };
          }
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          tell(source.origins[0]?.file ?? "", error.message);
        }
      }
    },
  };
}

/** The A records, and each company and fund that owes a dump. */
export function* readEstate(
  sources: readonly ARecordSource[],
  ssns: KnownSsns,
  damaged: Map<string, Unreadable>,
): Steps<ARecords & { owed: Destination[] }> {
  const source = joined(sources, damaged, ({ record }) => ssns.addOfARecord(record.text));
  const aRecords = yield* readARecords(source, IGNORE_PROBLEMS);
  const named = aRecords.funds.destinations();
  // An A file without a record still names a fund.
  const headed = source.origins.flatMap(({ batch, header }) =>
    batch ? { naic: aBatchOf(header).naic, ...sidesOf(batch) } : [],
  );
  const owed = [...named, ...headed].filter(({ naic, fund }) => fund && isNaic(naic));
  return { ...aRecords, owed };
}

export interface SentReport extends KeptReport {
  /** The fund that its header names, as addressee or as sender; "" without a header. */
  readonly fund: string;
}

export interface ExpectedReports {
  /** By `fundKey`: each report once, in its last version. */
  readonly byFund: ReadonlyMap<string, readonly SentReport[]>;
  /** How many reports belong to no fund that owes a dump. */
  readonly unassigned: number;
  /** The Plan TINs that the receiver sent. Those of last year's dumps are the funds' own. */
  readonly insurerTins: ReadonlySet<string>;
}

/** What each fund's dump should hold. A claim that was moved is expected from its new fund. */
export function* readExpected(
  sources: readonly ReportSource[],
  { funds, owed }: ARecords & { owed: Destination[] },
  ssns: KnownSsns,
  damaged: Map<string, Unreadable>,
): Steps<ExpectedReports> {
  const source = joined(sources, damaged, ({ report }) => ssns.addOf(report.detail.text));
  const sent = withDumpsMarked(
    yield* readBatches(source, IGNORE_PROBLEMS, ({ report, origin: { batch } }) =>
      Object.assign(keep(report, funds), { fund: batch ? fundOfBatch(batch) : "" }),
    ),
  );
  const history = yield* historyOf(sent);
  const byFund = new Map(owed.map((one): [string, SentReport[]] => [fundKey(one), []]));
  let unassigned = 0;
  for (const { current } of history.reports) {
    if (!current) continue;
    const fund = current.holders.length === 1 ? current.holders[0]! : current.fund;
    if (!byFund.get(fundKey({ naic: naicOf(current), fund }))?.push(current)) unassigned++;
  }
  const replaced = new Set(
    history.dropped.flatMap(({ why, version }) => (why === "file-replaced" ? version : [])),
  );
  const fromReceiver = sent.filter((one) => !one.submission.isDump && !replaced.has(one));
  const insurerTins = new Set(fromReceiver.map(({ planTin }) => planTin).filter(Boolean));
  return { byFund, unassigned, insurerTins };
}

/** A file whose header names no sender is a fund's where most reports have a Fund Claim Number. */
function withDumpsMarked(sent: readonly SentReport[]): SentReport[] {
  return [...bySubmission(sent)].flatMap(([submission, reports]) => {
    if (submission.batch?.from) return reports;
    const numbered = reports.filter(({ prefix }) => prefixValue(prefix, "fundClaimNumber"));
    const marked = { ...submission, isDump: 2 * numbered.length >= reports.length };
    return reports.map((report) => Object.assign(report, { submission: marked }));
  });
}
