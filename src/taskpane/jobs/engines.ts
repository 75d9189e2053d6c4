import type { WorkbookCopy } from "../sync/workbook-copy";
import { ArchiveEngine } from "./archive/engine";
import { AuditEngine } from "./audit/engine";
import { BulkEngine } from "./bulk/engine";
import { CheckEngine } from "./check/engine";
import { ClaimantsEngine } from "./claimants/engine";
import { EvidenceEngine } from "./evidence/engine";
import { ExportEngine } from "./export/engine";
import { FillEngine } from "./fill/engine";
import { HistoryEngine } from "./history/engine";
import { ImportEngine } from "./import/engine";
import { ListEngine } from "./lists/engine";
import { SpreadsheetEngine } from "./lists/spreadsheet-engine";
import { QuarterEngine } from "./quarter/engine";
import { ReportEngine } from "./report/engine";
import { ReviewEngine } from "./review/engine";
import { TodoEngine } from "./todo/engine";

const CLASSES = {
  todo: TodoEngine,
  import: ImportEngine,
  history: HistoryEngine,
  lists: ListEngine,
  spreadsheet: SpreadsheetEngine,
  fill: FillEngine,
  review: ReviewEngine,
  claimants: ClaimantsEngine,
  check: CheckEngine,
  bulk: BulkEngine,
  report: ReportEngine,
  export: ExportEngine,
  quarter: QuarterEngine,
  audit: AuditEngine,
  evidence: EvidenceEngine,
  archive: ArchiveEngine,
};

/** The part of each job that runs in the worker. */
export type JobEngines = {
  readonly [Job in keyof typeof CLASSES]: InstanceType<(typeof CLASSES)[Job]>;
};

export function createJobEngines(copy: WorkbookCopy): JobEngines {
  const entries = Object.entries(CLASSES).map(([job, Class]) => [job, new Class(copy)]);
  return Object.fromEntries(entries) as JobEngines;
}
