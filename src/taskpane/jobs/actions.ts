import type { Services } from "../services";
import { ArchiveActions } from "./archive/actions";
import { AuditActions } from "./audit/actions";
import { BulkActions } from "./bulk/actions";
import { CheckActions } from "./check/actions";
import { ClaimantsActions } from "./claimants/actions";
import { EvidenceActions } from "./evidence/actions";
import { ExportActions } from "./export/actions";
import { FillActions } from "./fill/actions";
import { HistoryActions } from "./history/actions";
import { ImportActions } from "./import/actions";
import { ListActions } from "./lists/actions";
import { QuarterActions } from "./quarter/actions";
import { ReportActions } from "./report/actions";
import { ReviewActions } from "./review/actions";
import { SelfTestActions } from "./self-test/actions";
import { TodoActions } from "./todo/actions";

const CLASSES = {
  todo: TodoActions,
  import: ImportActions,
  history: HistoryActions,
  lists: ListActions,
  fill: FillActions,
  review: ReviewActions,
  claimants: ClaimantsActions,
  check: CheckActions,
  bulk: BulkActions,
  report: ReportActions,
  export: ExportActions,
  quarter: QuarterActions,
  audit: AuditActions,
  evidence: EvidenceActions,
  archive: ArchiveActions,
  selfTest: SelfTestActions,
};

/** What each job's buttons do. */
export type Actions = {
  readonly [Job in keyof typeof CLASSES]: InstanceType<(typeof CLASSES)[Job]>;
};

export function createActions(services: Services): Actions {
  const entries = Object.entries(CLASSES).map(([job, Class]) => [job, new Class(services)]);
  return Object.fromEntries(entries) as Actions;
}
