import { isFund, fundOfBatch, sidesOf } from "../reports/locations";
import type { Destination } from "../addressing/funds";
import { addTo } from "../groups";
import { aBatchOf, type ARecordSource } from "../matching/a-batches";
import { readARecords, type ARecords } from "../addressing/a-records";
import { ranksOf, replacedAmong } from "../jobs/diff";
import { losesRecord } from "../reports/gate";
import {
  eachItem,
  IGNORE_PROBLEMS,
  type ItemSource,
  type Origin,
  type ReportSource,
  type Sourced,
} from "../reports/source";
import { prefixLayout } from "../layouts";
import { Refusal, type Problem } from "../problem";
import type { KnownSsns } from "../reports/privacy";
import type { Steps } from "../steps";
import { keep, keptValue, type KeptReport } from "./kept-report";
import type { SentReport } from "./sent-reports";
import type { Unreadable } from "./verdicts";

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
  const owed = [...named, ...headed].filter(({ naic, fund }) => fund && /^\d{5}$/.test(naic));
  return { ...aRecords, owed };
}

export function* readSent(
  sources: readonly ReportSource[],
  { funds }: ARecords,
  damaged: Map<string, Unreadable>,
): Steps<SentReport[]> {
  const source = joined(sources, damaged);
  const ranks = ranksOf(source.origins);
  const isReplaced = replacedAmong(source.origins);
  const byOrigin = new Map<Origin, KeptReport[]>();
  yield* eachItem(source, IGNORE_PROBLEMS, ({ report, origin }) => {
    if (isReplaced(origin)) return;
    addTo(
      byOrigin,
      origin,
      keep(report, funds.holders(report.detail.prefix ?? prefixLayout.blank)),
    );
  });
  return [...byOrigin].flatMap(([{ file, batch }, reports]) => {
    const numbered = reports.filter((report) => keptValue(report, "fundClaimNumber")).length;
    const facts = {
      // A row that was typed into the workbook is newer than any file.
      rank: ranks.get(file) ?? ranks.size,
      fund: batch ? fundOfBatch(batch) : "",
      isFromReceiver: batch?.from ? !isFund(batch.from) : 2 * numbered < reports.length,
    };
    return reports.map((report) => Object.assign(report, facts));
  });
}
