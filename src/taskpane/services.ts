import type { Workbook } from "../workbook/workbook";
import type { Engine } from "./engine/engine";
import type { Actions } from "./jobs/actions";
import type { View } from "./jobs/screens";
import type { PaneStore } from "./state";
import type { Edits } from "./sync/edits";
import type { Selection } from "./sync/selection";
import type { SettingsStore } from "./sync/settings-store";
import type { WorkbookSync } from "./sync/workbook-sync";
import type { Notices } from "./tasks/notices";
import type { TaskQueue } from "./tasks/task-queue";

/** What a job's actions work with. */
export interface Services {
  readonly workbook: Workbook;
  readonly engine: Engine;
  readonly store: PaneStore;
  readonly tasks: TaskQueue;
  readonly notices: Notices;
  readonly settings: SettingsStore;
  readonly sync: WorkbookSync;
  readonly selection: Selection;
  readonly edits: Edits;
  /** The other jobs' actions. */
  readonly jobs: Actions;
  /** Goes to a screen, and keeps the notices. */
  goTo(view: View): void;
}
