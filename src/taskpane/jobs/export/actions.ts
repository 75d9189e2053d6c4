import { batchesOf } from "../../../core/book/export-options";
import type { Settings } from "../../../core/book/settings/index";
import { Refusal } from "../../../core/problem";
import { count } from "../../../core/words";
import type { RowSpan } from "../../../workbook/workbook";
import type { Services } from "../../services";
import type { Made, Request } from "./engine";
import { readHeader, readSubmission, type HeaderForm, type SubmissionForm } from "./forms";
import { isWorse, listed, questionAbout, refuseIfEmpty } from "./questions";

/** Makes the files that leave the workbook, and keeps the list of them. */
export class ExportActions {
  constructor(private readonly services: Services) {}

  exportM(form: HeaderForm): Promise<void> {
    return this.services.tasks.run("Exporting", async () => {
      const header = readHeader(form);
      const made = await this.make(() => ({ job: "export", header }), form.onlyNews);
      if (!made) return;
      const { style, from = "", to = "", date = made.today } = header;
      const { lastFileId } = this.services.settings.current;
      const onlyNewsAfter = form.onlyNews ? lastFileId : undefined;
      const exportedBatches = batchesOf(made.files);
      await this.offer("export", made, {
        style,
        onlyNewsAfter,
        ...(style === "uds" && { from, to, date, exportedBatches }),
      });
    });
  }

  split(form: HeaderForm): Promise<void> {
    return this.services.tasks.run("Splitting", async () => {
      const header = readHeader({ ...form, to: "" });
      const made = await this.make(() => ({ job: "split", header }));
      if (made) await this.offer("split", made, {});
    });
  }

  toCms(form: SubmissionForm): Promise<void> {
    return this.services.tasks.run("Exporting", async () => {
      const options = readSubmission(form);
      const made = await this.make(async () => ({
        job: "toCms",
        options,
        rows: await this.rowsOf(form),
      }));
      if (made) await this.offer("toCms", made, { rreId: options.rreId });
    });
  }

  private async rowsOf({ rows = "all" }: SubmissionForm): Promise<RowSpan[] | undefined> {
    if (rows === "all") return undefined;
    const { workbook, settings } = this.services;
    const table = settings.tables.detail;
    const spans = await workbook.visibleRows(table, rows === "selected" ? "selection" : "table");
    if (spans.length > 0) return spans;
    throw new Refusal(
      rows === "selected"
        ? `No report is selected. Select the rows that you want on the sheet "${table.sheetName}".`
        : `The filter on the sheet "${table.sheetName}" hides every row.`,
    );
  }

  /** Gives the files, or nothing where the user cancels. Throws a Refusal where none can be made. */
  private async make(
    requestOf: () => Request | Promise<Request>,
    onlyNews = false,
  ): Promise<Made | undefined> {
    const { engine, tasks, notices, sync, store } = this.services;
    await sync.readAfresh();
    const earlier = onlyNews ? await sync.readArchive() : undefined;
    let agreed: Made | undefined;
    for (;;) {
      tasks.stage("Writing the files");
      const before = store.getState().overview;
      const made = await engine.export.make(await requestOf(), earlier);
      refuseIfEmpty(made, onlyNews);
      const question = questionAbout(made);
      if (question && (!agreed || isWorse(made, agreed))) {
        if ((await notices.ask(question)) === undefined) return undefined;
        agreed = made;
      }
      // The sheet can be edited while the files are written, or while the question is open.
      await sync.catchUp();
      if (store.getState().overview === before) return made;
    }
  }

  private async offer(view: Request["job"], made: Made, change: Partial<Settings>): Promise<void> {
    const { store, tasks, notices, settings, edits, engine } = this.services;
    const files = made.files.map(({ name, blob, reports, records, to }) => ({
      name,
      blob,
      about: `${count(reports, "report")} in ${count(records, "record")}${to ? `, for ${to}` : ""}`,
    }));
    store.setState(({ forms }) => ({
      downloads: { view, files },
      // A typed batch number has now been used.
      forms: { ...forms, [view]: { ...forms[view], batch: "" } },
    }));
    const { leftOut } = made;
    if (leftOut.total > 0)
      notices.add("warning", `${count(leftOut.total, "row")} left out.`, listed(leftOut));
    for (const note of made.batchNotes) notices.add("info", note);
    if (settings.isReadOnly) {
      const text =
        "This workbook is read-only, so udsm could not record this export or its batch number.";
      return notices.add("info", text);
    }
    tasks.achieve("The files are ready, but the workbook could not record the export.");
    const batches = { ...settings.current.batches, ...batchesOf(made.files) };
    const plan = await engine.export.withSettings(made.plan, { ...change, batches });
    await edits.apply(plan, "Storing the files");
    store.setState({ downloads: { view, files } });
  }
}
