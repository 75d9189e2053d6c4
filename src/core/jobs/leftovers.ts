import { createCmsWriter, type ReportWriter } from "../files";
import type { Report } from "../records";
import { withPrefix } from "../reports/prefix";
import type { Outputs, WrittenFile } from "../files/outputs";
import type { Origin } from "../reports/source";

export interface LeftoversFile {
  add(report: Report, origin: Origin): void;
  finish(): WrittenFile;
}

/**
 * A Section 111 file of reports that match no claimant. Each stays under the RRE ID and date that it
 * came with, so that the file can be converted again once their A records have arrived.
 */
export function createLeftoversFile(outputs: Outputs, today: string): LeftoversFile {
  const name = `leftovers-${today}.txt`;
  const sink = outputs.open(name);
  const totals = { reports: 0, records: 0 };
  let batch: { key: string; writer: ReportWriter } | undefined;

  function endBatch(): void {
    const { reports = 0, records = 0 } = batch?.writer.finish() ?? {};
    totals.reports += reports;
    totals.records += records;
    batch = undefined;
  }

  return {
    add(report, { rreId, date }) {
      const key = `${rreId} ${date}`;
      if (batch?.key !== key) {
        endBatch();
        const header = rreId === undefined ? undefined : { rreId, date: date ?? "" };
        batch = { key, writer: createCmsWriter(sink, header) };
      }
      batch.writer.add(withPrefix(report, undefined));
    },
    finish() {
      endBatch();
      return { name, ...totals };
    },
  };
}
