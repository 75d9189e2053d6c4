import { describeMaking } from "../../../core/book/batches/made-files";
import { LIST_TABLES, type TableRows } from "../../../core/book/estate/archiving";
import { recordTables } from "../../../core/book/record-tables";
import { Refusal } from "../../../core/problem";
import { count, dashed } from "../../../core/words";
import type { Services } from "../../services";
import { loadFrom } from "../../sync/feeds";
import { rowsOf } from "../../sync/small-tables";
import { closeEstate } from "./closing-actions";

/** Gives the archive, rebuilds a workbook from one, and closes an estate. */
export class ArchiveActions {
  constructor(private readonly services: Services) {}

  download(): Promise<void> {
    return this.services.tasks.run("Making the archive", () => this.offer());
  }

  close(naic: string): Promise<void> {
    return this.services.tasks.run("Closing the estate", () => closeEstate(this.services, naic));
  }

  /** To be called within a task. */
  async offer(): Promise<void> {
    const { workbook, engine, store, sync, tasks, notices } = this.services;
    await sync.readAfresh();
    const names = await workbook.tableNames();
    const lists: TableRows[] = [];
    for (const table of LIST_TABLES.filter(({ name }) => names.has(name))) {
      lists.push({ table, rows: await rowsOf(workbook, table) });
    }
    const archive = await sync.readArchive();
    tasks.stage("Making the archive");
    const { download, notKept } = await engine.archive.write(archive, lists);
    if (notKept.length > 0) {
      const text = `The archive lists ${count(notKept.length, "file")} that it does not have byte for byte.`;
      notices.add("warning", text, notKept);
    }
    store.setState({ downloads: { view: "records", files: [download] } });
  }

  /** To be called within a task, with chosen files of which one is an archive. */
  async rebuild([file, ...others]: readonly File[]): Promise<void> {
    const { workbook, engine, store, sync, tasks, notices, edits, jobs } = this.services;
    if (!file || others.length > 0) {
      throw new Refusal(
        "One of these files is an archive, so nothing was imported. Choose the archive alone first.",
      );
    }
    await sync.readAfresh();
    if (!(await engine.archive.isBlank())) {
      throw new Refusal(
        `${file.name} is the archive of a whole workbook, and this workbook is in use, so nothing was changed. ` +
          "To rebuild the workbook, import the archive into a new, blank one. To import one of its files, unzip it.",
      );
    }
    tasks.stage("Reading the archive");
    const { plan, rows, edition, made, lastFile } = await engine.archive.planRebuild(file);
    const loads = [...Object.values(recordTables(edition)), ...LIST_TABLES].flatMap((table) => {
      const feed = rows.get(table.name);
      return feed ? loadFrom(engine, table, "replace", feed) : [];
    });
    await edits.apply(plan, "Rebuilding the workbook", loads);
    tasks.achieve("The workbook was rebuilt.");
    sync.watchAnew();
    await engine.plans.forgetSteps();
    await sync.readAfresh();
    await jobs.quarter.showAnswers();
    const { detail } = recordTables(edition);
    if (rows.has(detail.name)) await workbook.select(detail, detail.columns[0]!.heading, 0);
    store.setState({ view: "home", workflow: undefined, forms: {} });
    notices.add(
      "success",
      `The workbook is as it was on ${dashed(made.on)}, when ${made.by || "someone"} made this archive.`,
      [
        lastFile
          ? `The last file that it knows of is ${lastFile.name}, made ${describeMaking(lastFile)}.`
          : "No file had been made by then.",
        "If a file went out after that, find a later archive before you make another.",
      ],
    );
  }
}
