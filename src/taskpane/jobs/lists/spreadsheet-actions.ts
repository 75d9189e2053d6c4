import { createStore } from "zustand/vanilla";
import type { Mapping } from "../../../core/lists";
import type { ListKind } from "../../../core/lists/list-kind";
import { Refusal } from "../../../core/problem";
import { count } from "../../../core/words";
import type { Services } from "../../services";
import type { ChangesPreview, MappedKind, OpenedSheet, PreviewPart } from "./spreadsheet-engine";

export interface SpreadsheetState {
  readonly sheet?: OpenedSheet;
  /** Set while a list of changes is past its mapping. `id` differs from one preview to the next. */
  readonly preview?: ChangesPreview & { readonly id: number };
}

export const KIND_NAMES: Record<ListKind, string> = {
  export: "An export to turn into reports",
  changes: "A list of changes to reports",
  claims: "The fund's claim list",
  answers: "A list of who is on Medicare, or of closed claims",
  icd: "A list of ICD codes",
};

const MOST_LINES_ASKED = 20;

/** Takes a spreadsheet through its mapping, and then turns it into reports or changes. */
export class SpreadsheetActions {
  readonly state = createStore<SpreadsheetState>(() => ({}));
  private previews = 0;

  constructor(private readonly services: Services) {}

  /** Leaves the current sheet for the next one, if any. */
  async openNext(): Promise<void> {
    this.show(await this.services.engine.spreadsheet.next());
  }

  skip(): Promise<void> {
    return this.services.tasks.run("Closing the list", () => this.openNext());
  }

  switchTo(job: MappedKind): Promise<void> {
    const { tasks, engine } = this.services;
    return tasks.run("Reading the list", async () =>
      this.show(await engine.spreadsheet.switchTo(job)),
    );
  }

  /** The change shows at once, and what follows from it when the engine has answered. */
  remap(change: (mapping: Mapping) => Mapping): Promise<void> {
    const { tasks, engine, store } = this.services;
    const { sheet } = this.state.getState();
    if (!sheet) return Promise.resolve();
    const mapping = change(sheet.mapping);
    const isLatest = (): boolean => this.state.getState().sheet?.mapping === mapping;
    this.state.setState({ sheet: { ...sheet, mapping } });
    store.setState({ downloads: undefined });
    return tasks.inTurn(async () => {
      if (!isLatest()) return;
      const remapped = await engine.spreadsheet.remap(mapping);
      if (isLatest()) this.state.setState({ sheet: { ...remapped, mapping } });
    });
  }

  loadMapping(file: File): Promise<void> {
    const { tasks, engine } = this.services;
    return tasks.run("Reading the mapping", async () =>
      this.show(await engine.spreadsheet.useMapFile(file)),
    );
  }

  saveMapping(): Promise<void> {
    const { tasks, engine, store } = this.services;
    return tasks.run("Saving the mapping", async () => {
      const blob = new Blob([await engine.spreadsheet.mapFile()], { type: "application/json" });
      const about = "Load it in another workbook, or give it to the udsm command with --map.";
      const { view } = store.getState();
      store.setState({ downloads: { view, files: [{ name: "udsm-mapping.json", blob, about }] } });
    });
  }

  importReports(): Promise<void> {
    const { tasks, engine, notices, jobs } = this.services;
    return tasks.run("Reading the spreadsheet", async () => {
      if (jobs.import.store.getState().pending) {
        throw new Refusal("Another import is waiting under Import. Confirm or cancel it first.");
      }
      await this.begin();
      const { file, reports, errors, warnings, notes } = await engine.spreadsheet.readExport();
      if (reports === 0) {
        throw new Refusal([`${file.name} has no row that can be read.`, ...errors].join("\n"));
      }
      if (errors.length > 0 && !(await this.acceptsErrors(errors))) return;
      const isImported = await jobs.import.importFiles([file], {});
      const isWaiting = jobs.import.store.getState().pending !== undefined;
      if (!isImported && !isWaiting) return;
      for (const note of notes) notices.add("info", note);
      if (warnings.length > 0) notices.add("warning", `Check how ${file.name} was read.`, warnings);
      if (errors.length > 0)
        notices.add("error", `Parts of ${file.name} could not be read.`, errors);
      await this.openNext();
    });
  }

  /** For a claim list or a list of answers, which need no preview. */
  load(): Promise<void> {
    const { tasks, engine, jobs } = this.services;
    return tasks.run("Reading the list", async () => {
      const { job, description } = await this.begin();
      if (job === "answers")
        await jobs.claimants.takeList(
          description.name,
          await engine.spreadsheet.rows(),
          await engine.spreadsheet.hold(),
        );
      else if (
        !(await jobs.lists.claimList.load(await engine.spreadsheet.hold(), description.name))
      )
        return;
      await this.openNext();
    });
  }

  previewChanges(): Promise<void> {
    const { tasks, engine } = this.services;
    return tasks.run("Comparing the list with the reports", async () => {
      await this.begin();
      let { preview } = await engine.spreadsheet.planChanges();
      if (
        await this.services.jobs.claimants.offerDrafts(await engine.spreadsheet.unmatchedRows())
      ) {
        ({ preview } = await engine.spreadsheet.planChanges());
      }
      this.showPreview(preview);
    });
  }

  /** Selects the cell that an entry of the preview is about. */
  async goTo(part: PreviewPart, index: number): Promise<void> {
    const { engine, selection } = this.services;
    const [{ rowId: id, heading = "DCN" } = {}] = await engine.spreadsheet.entries(part, index, 1);
    if (id !== undefined) await selection.goTo({ kind: "detail", id, heading });
  }

  backToColumns(): void {
    this.state.setState({ preview: undefined });
  }

  applyChanges(): Promise<void> {
    const { tasks, engine, notices, sync, edits, jobs } = this.services;
    return tasks.run("Applying the list", async () => {
      await sync.readAfresh();
      const { plan, preview, isAsPreviewed } = await engine.spreadsheet.planChanges();
      if (!isAsPreviewed) {
        this.showPreview(preview);
        const text =
          "The reports have changed since the preview, so nothing was applied. Check the new preview, and apply it again.";
        return notices.add("warning", text);
      }
      const misfits = await engine.spreadsheet.entries("misfits", 0, preview.misfits);
      jobs.import.waiting.remove([this.state.getState().sheet!.description]);
      edits.warnOfEditsSince(await edits.apply(plan, "Applying the list"));
      const made = `Made ${count(preview.changes, "change")} to ${count(preview.reports, "report")}.`;
      if (preview.changes > 0) notices.add("success", made);
      if (misfits.length > 0) {
        const lines = misfits.map(({ title, text }) => `${title}: ${text}`);
        notices.add(
          "warning",
          `udsm did not apply ${count(misfits.length, "row")} of the list. Each stays on the to-do list.`,
          lines,
        );
      }
      await this.openNext();
    });
  }

  /** Stores the mapping for the next file, and reads the workbook again. */
  private async begin(): Promise<OpenedSheet> {
    const { engine, settings, sync, edits } = this.services;
    const sheet = this.state.getState().sheet!;
    const obstacle = sheet.description.lack ?? sheet.description.questions[0];
    if (obstacle) throw new Refusal(obstacle);
    await sync.readAfresh();
    const mappings = await engine.spreadsheet.remembered();
    if (JSON.stringify(mappings) !== JSON.stringify(settings.current.mappings)) {
      await edits.save({ mappings });
    }
    return sheet;
  }

  private async acceptsErrors(errors: readonly string[]): Promise<boolean> {
    const more = errors.length - MOST_LINES_ASKED;
    const lines = errors.slice(0, MOST_LINES_ASKED);
    const choice = await this.services.notices.ask({
      title: `${count(errors.length, "value")} cannot be read`,
      text: "You can cancel, and correct the spreadsheet or your choice of columns. If you import it as it is, each such cell is marked for you to correct. A row whose values are out of place is not imported.",
      details: more > 0 ? [...lines, `And ${more} more.`] : lines,
      choices: ["Import as it is"],
    });
    return choice !== undefined;
  }

  private showPreview(preview: ChangesPreview): void {
    this.state.setState({ preview: { ...preview, id: ++this.previews } });
  }

  /** Until a list is finished or closed, its file is on the to-do list. */
  private show(sheet: OpenedSheet | undefined): void {
    const { waiting, store } = this.services.jobs.import;
    const before = this.state.getState().sheet?.files ?? [];
    const open = [...(sheet?.files ?? []), ...(store.getState().pending?.files ?? [])];
    waiting.remove(before.filter(({ name }) => open.every((file) => file.name !== name)));
    waiting.add(sheet?.files ?? []);
    this.state.setState({ sheet, preview: undefined });
    if (sheet) this.services.goTo("import");
  }
}
