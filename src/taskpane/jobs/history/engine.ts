import type { WorkbookCopy } from "../../sync/workbook-copy";

/** A report's earlier versions. */
export class HistoryEngine {
  constructor(private readonly copy: WorkbookCopy) {}
}
