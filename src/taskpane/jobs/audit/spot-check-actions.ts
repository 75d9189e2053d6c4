import { createStore } from "zustand/vanilla";
import { LONGEST_NOTE, type SpotMark } from "../../../core/audit/spot-findings";
import { findingsTable } from "../../../core/book/result-tables";
import { Refusal } from "../../../core/problem";
import type { Cell } from "../../../core/records";
import { count, number } from "../../../core/words";
import type { TableLoad } from "../../../workbook/workbook";
import type { Services } from "../../services";
import { loadFrom, replacing } from "../../sync/feeds";
import { rowsOf } from "../../sync/small-tables";
import { OWN_REPORTS } from "../../../core/book/audit/stored-files";
import { marksTable, sampleChoiceOf } from "../../../core/book/audit/spot-checks";

export interface SpotCheckState {
  /** The dump that the sample is of. */
  readonly dump?: string;
  /** The verdict on each report of the sample, in the order drawn. */
  readonly verdicts: readonly SpotMark["verdict"][];
  /** Questions and notes on reports that the dump no longer holds. */
  readonly orphans: number;
}

/** Draws a sample of one dump, and keeps the receiver's verdict and note on each report. */
export class SpotCheckActions {
  readonly store = createStore<SpotCheckState>(() => ({ verdicts: [], orphans: 0 }));

  constructor(private readonly services: Services) {}

  /** Shows the sample that was last drawn of this dump. */
  open(dump: string): Promise<void> {
    return this.services.tasks.inTurn(() => this.load(dump));
  }

  draw(dump: string, typedSize: string, seed: string): Promise<void> {
    const { tasks, settings, edits } = this.services;
    return tasks.run("Drawing the sample", async () => {
      const size = Number(typedSize);
      if (!Number.isInteger(size) || size < 1)
        throw new Refusal("Enter the number of reports as a whole number, such as 25.");
      const choice = { size, seed };
      await edits.save(
        dump === OWN_REPORTS
          ? { spotCheck: choice }
          : { spotChecks: { ...settings.current.spotChecks, [dump]: choice } },
      );
      await this.load(dump);
    });
  }

  /**
   * Whether it was saved. Without a verdict, the report keeps the one it has. It shows no progress,
   * so that it never gets in the way of a click.
   */
  async mark(key: string, change: SpotMark): Promise<boolean> {
    const { tasks, engine, store, jobs, edits } = this.services;
    let isSaved = false;
    await tasks.inTurn(async () => {
      const mark = { ...(await engine.audit.markOf(key)), ...change };
      if (mark.note.length > LONGEST_NOTE) {
        throw new Refusal(
          `The note was not saved. Shorten it to ${number(LONGEST_NOTE)} characters.`,
        );
      }
      await edits.load([
        { ...replacing(marksTable, [[key, JSON.stringify(mark)]]), mode: "append" },
      ]);
      await engine.audit.setMark(key, mark);
      store.setState({ downloads: undefined });
      this.store.setState({ verdicts: await engine.audit.sampleVerdicts() });
      isSaved = true;
    });
    void jobs.todo.follow();
    return isSaved;
  }

  makeFindings(dump: string): Promise<void> {
    const { workbook, engine, store, tasks, sync, notices, edits } = this.services;
    return tasks.run("Writing the findings", async () => {
      await sync.readAfresh();
      await this.load(dump);
      const { files, plan, rows, withheld } = await engine.audit.feedSpotFindings(dump);
      await edits.apply(plan, "Writing the findings", [
        loadFrom(engine, findingsTable, "replace", rows),
      ]);
      await workbook.select(findingsTable, "Finding", 0);
      if (withheld > 0) {
        notices.add(
          "info",
          `In ${count(withheld, "note")}, a number that may be an SSN or a Medicare ID now reads [withheld].`,
        );
      }
      store.setState({ downloads: { view: "spotCheck", files } });
    });
  }

  /** The verdicts and the to-do list depend on the marks. To be called within a task. */
  async readMarks(tables: ReadonlySet<string>): Promise<void> {
    const { engine, workbook, jobs } = this.services;
    const rows = tables.has(marksTable.name) ? await rowsOf(workbook, marksTable) : [];
    if (await engine.audit.useMarks(rows)) void jobs.todo.follow();
  }

  /**
   * The load that removes the marks on the funds' dumps, and keeps those on the workbook's own
   * reports.
   */
  async clearing(): Promise<TableLoad[]> {
    const rows = (await this.marks()).map((row) => row.map(String));
    const own = rows.filter(([key]) => key?.startsWith("row "));
    this.store.setState({ dump: undefined, verdicts: [], orphans: 0 });
    return own.length < rows.length ? [replacing(marksTable, own)] : [];
  }

  private async load(dump: string): Promise<void> {
    const { engine, settings, jobs } = this.services;
    if (!sampleChoiceOf(settings.current, dump))
      return this.store.setState({ dump, verdicts: [], orphans: 0 });
    if (dump !== OWN_REPORTS) await jobs.audit.judge();
    const orphans = await engine.audit.drawSample(dump);
    this.store.setState({ dump, orphans, verdicts: await engine.audit.sampleVerdicts() });
  }

  private async marks(): Promise<Cell[][]> {
    const { workbook } = this.services;
    return (await workbook.tableNames()).has(marksTable.name) ? rowsOf(workbook, marksTable) : [];
  }
}
