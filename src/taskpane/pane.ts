import type { Workbook } from "../workbook/workbook";
import type { Engine } from "./engine/engine";
import { createActions, type Actions } from "./jobs/actions";
import type { View } from "./jobs/screens";
import type { Services } from "./services";
import { createPaneStore } from "./state";
import { Edits } from "./sync/edits";
import { listenToWorkbook, openWorkbook } from "./sync/opening";
import { Selection } from "./sync/selection";
import { SettingsStore } from "./sync/settings-store";
import { WorkbookSync } from "./sync/workbook-sync";
import { Notices } from "./tasks/notices";
import { TaskQueue } from "./tasks/task-queue";

/** What the ribbon, a cell's context menu and the keyboard shortcuts can ask for. */
export type PaneCommand =
  "home" | "import" | "fill" | "check" | "export" | "openReport" | "nextProblem";

/** The pane without its screens: the shared services, and every job's actions. */
export class Pane implements Services {
  readonly store = createPaneStore();
  readonly notices = new Notices(this.store);
  readonly tasks: TaskQueue = new TaskQueue(this);
  readonly settings: SettingsStore = new SettingsStore(this);
  readonly sync: WorkbookSync = new WorkbookSync(this);
  readonly selection: Selection = new Selection(this);
  readonly edits: Edits = new Edits(this);
  readonly jobs: Actions;

  constructor(
    readonly workbook: Workbook,
    readonly engine: Engine,
  ) {
    this.jobs = createActions(this);
    listenToWorkbook(this);
  }

  /** Resumes with whatever the workbook holds. */
  open(): Promise<void> {
    return this.tasks.run("Opening the workbook", async () => {
      await openWorkbook(this);
      await this.selection.readAfresh();
    });
  }

  goTo(view: View): void {
    this.store.setState({ view });
  }

  /** Goes to a screen that the user chose, and clears the last task's notices. */
  show(view: View): void {
    this.store.setState({ view, notices: [] });
  }

  command(name: PaneCommand): void {
    if (name === "nextProblem") void this.jobs.check.goToNextProblem();
    else if (name === "openReport") void this.jobs.report.openSelected();
    else this.show(name);
  }
}
