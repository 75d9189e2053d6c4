import {
  dumpTable,
  FINDINGS_HEADING,
  headingOfFinding,
  PLACE_HEADINGS,
} from "../../../core/book/audit/dump-table";
import type { FindingKind } from "../../../core/audit/verdicts";
import type { Location } from "../../../core/records";
import type { TableLoad } from "../../../workbook/workbook";
import type { Services } from "../../services";
import { loadFrom, replacing } from "../../sync/feeds";

/** The sheet that shows one fund's dump. It is a copy to read, and is written when it is asked for. */
export class DumpSheet {
  /** The dump that the sheet shows, and the version of the verdicts. */
  private shown: { dump: string; version: number } | undefined;

  constructor(private readonly services: Services) {}

  show(dump: string): Promise<void> {
    const { tasks, jobs, workbook } = this.services;
    return tasks.run("Writing the dump", async () => {
      await jobs.audit.judge();
      await this.write(dump);
      await workbook.select(dumpTable, FINDINGS_HEADING);
    });
  }

  /** Selects the cell that the nth finding of this kind is about. */
  goTo(dump: string, kind: FindingKind, index: number): Promise<void> {
    const { tasks, engine, workbook } = this.services;
    return tasks.inTurn(async () => {
      const [finding] = await engine.audit.findings(dump, kind, index, 1);
      if (!finding?.report) return;
      const place = { file: finding.file, line: finding.report.line };
      const isShown = this.shows(dump) && (await this.exists());
      let row = isShown ? await this.rowOf(place) : undefined;
      if (row === undefined) {
        await this.write(dump);
        row = await this.rowOf(place);
      }
      const { isRowHidden } = await workbook.select(dumpTable, headingOfFinding(finding), row);
      if (isRowHidden && row !== undefined) await workbook.showRow(dumpTable, row);
    });
  }

  /**
   * If the sheet exists, keeps it showing the open fund's latest dump. To be called within a task.
   */
  async follow(dump = this.shown?.dump): Promise<void> {
    const { verdicts } = this.services.jobs.audit.store.getState();
    const isThere = verdicts?.funds.some(({ key, files }) => key === dump && files.length > 0);
    if (dump && isThere && !this.shows(dump) && (await this.exists())) await this.write(dump);
  }

  /** The load that empties the sheet, if there is one. */
  async clearing(): Promise<TableLoad[]> {
    this.shown = undefined;
    return (await this.exists()) ? [replacing(dumpTable, [])] : [];
  }

  private async exists(): Promise<boolean> {
    return (await this.services.workbook.tableNames()).has(dumpTable.name);
  }

  private shows(dump: string): boolean {
    const { version } = this.services.jobs.audit.store.getState();
    return this.shown?.dump === dump && this.shown.version === version;
  }

  private async write(dump: string): Promise<void> {
    const { engine, workbook, tasks, edits } = this.services;
    tasks.stage("Writing the dump");
    const { rows, count, unused } = await engine.audit.feedDump(dump);
    await edits.load(
      [loadFrom(engine, dumpTable, "replace", rows)],
      tasks.stage("Writing the dump", count),
    );
    this.shown = { dump, version: this.services.jobs.audit.store.getState().version };
    const used = dumpTable.columns
      .map(({ heading }) => heading)
      .filter((heading) => !unused.includes(heading));
    await workbook.setColumnsHidden(dumpTable, used, false);
    await workbook.setColumnsHidden(dumpTable, unused, true);
  }

  /** Looked up each time, since the user may have sorted the sheet. */
  private async rowOf({ file, line }: Location): Promise<number | undefined> {
    for await (const { headings, rows, firstRow } of this.services.workbook.read(
      dumpTable,
      {},
      PLACE_HEADINGS,
    )) {
      const [fileAt = 0, lineAt = 0] = PLACE_HEADINGS.map((heading) => headings.indexOf(heading));
      const index = rows.findIndex((row) => row[fileAt] === file && Number(row[lineAt]) === line);
      if (index >= 0) return firstRow + index;
    }
    return undefined;
  }
}
