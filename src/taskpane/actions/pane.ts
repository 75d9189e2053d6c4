import { RECORD_KINDS } from "../../core/book/record-tables";
import type { Workbook } from "../../workbook/workbook";
import type { Engine } from "../engine/engine";
import { createPaneStore, type Notice, type PaneStore, type View } from "../state";
import { Auditing } from "./auditing";
import { Checking } from "./checking";
import { Desk } from "./desk";
import { Exporting } from "./exporting";
import { Filling } from "./filling";
import { Importing, type ImportOptions } from "./importing";
import { Tracker } from "./tracker";

export type SelfTest = () => Promise<{ checks: readonly { passed: boolean }[]; text: string }>;

/** Everything that a component can show or do. */
export class Pane {
  readonly store: PaneStore;
  readonly importing: Importing;
  readonly filling: Filling;
  readonly checking: Checking;
  readonly exporting: Exporting;
  readonly auditing: Auditing;
  /** How the Import step is set, which also holds for files dropped on another step. */
  importOptions: ImportOptions = {};
  private readonly desk: Desk;
  private readonly tracker: Tracker;

  constructor(
    private readonly workbook: Workbook,
    readonly engine: Engine,
    view: View = "import",
  ) {
    this.store = createPaneStore(view);
    this.desk = new Desk(workbook, engine, this.store);
    this.tracker = new Tracker(this.desk);
    this.importing = new Importing(this.desk, this.tracker);
    this.filling = new Filling(this.desk, this.tracker);
    this.checking = new Checking(this.desk, this.tracker);
    this.exporting = new Exporting(this.desk, this.tracker);
    this.auditing = new Auditing(this.desk, this.tracker);
    workbook.onWaitingForCell((isWaitingForCell) => this.desk.set({ isWaitingForCell }));
  }

  /** Carries on with whatever the workbook holds. */
  open(): Promise<void> {
    const { desk, tracker } = this;
    return desk.run("Opening the workbook", async () => {
      await tracker.readAfresh();
      const { tables } = desk;
      const selection = await this.workbook.selection(Object.values(tables));
      const kind = RECORD_KINDS.find((each) => tables[each].name === selection?.table);
      if (selection && kind) await tracker.noteSelection(kind, selection.heading, selection.row);
    });
  }

  /** Takes any files, and sends each to the job that it is for. */
  takeFiles(files: readonly File[]): Promise<void> {
    return this.desk.run("Reading the files", async () => {
      const jobs = await this.engine.importer.jobsFor(files);
      const filesFor = (job: (typeof jobs)[number]): File[] =>
        files.filter((_, i) => jobs[i] === job);
      if (jobs.includes("import"))
        await this.importing.importFiles(filesFor("import"), this.importOptions);
      for (const file of filesFor("claimList")) await this.filling.openClaimList(file);
      for (const file of filesFor("response")) await this.auditing.loadResponse(file);
    });
  }

  takeSample(): Promise<void> {
    return this.desk.run("Inventing the sample", async () => {
      await this.importing.importFiles(await this.engine.importer.sampleEstate(), {});
    });
  }

  takeClaimList(list: File): Promise<void> {
    return this.desk.run("Reading the claim list", () => this.filling.openClaimList(list));
  }

  takeResponse(response: File): Promise<void> {
    return this.desk.run("Reading the response", () => this.auditing.loadResponse(response));
  }

  runSelfTest(selfTest: SelfTest): Promise<void> {
    return this.desk.run("Testing this Excel", async () => {
      const { checks, text } = await selfTest();
      this.desk.set({ selfTest: { text, failed: checks.filter(({ passed }) => !passed).length } });
    });
  }

  setImportOptions(options: ImportOptions): void {
    this.importOptions = options;
  }

  show(view: View): void {
    this.desk.set({ view, notices: [] });
  }

  dismiss(notice: Notice): void {
    this.desk.set({ notices: this.desk.state.notices.filter((other) => other !== notice) });
  }

  /** For a failure outside any task. */
  explain(error: unknown): void {
    this.desk.explain(error);
  }

  progress(share: number): void {
    this.desk.progress(share);
  }

  cancel(): void {
    this.desk.cancel();
  }

  idle(): Promise<void> {
    return this.desk.idle();
  }
}
