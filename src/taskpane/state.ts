import { createStore, type StoreApi } from "zustand/vanilla";
import { DEFAULT_SETTINGS, type Settings } from "../core/book/settings";
import type { CellFacts } from "./jobs/check/engine";
import type { Overview } from "./jobs/check/overview";
import type { View } from "./jobs/screens";
import type { TodoSummary } from "./jobs/todo/engine";
import type { WorkflowName } from "./jobs/workflows";
import type { Direction } from "./sync/plan-writer";

export interface Notice {
  readonly intent: "success" | "info" | "warning" | "error";
  readonly text: string;
  readonly details?: readonly string[];
  /** Something that the notice offers to do. */
  readonly action?: { readonly label: string; run(): unknown };
}

/** The first rows of a longer list, such as old values beside new ones. */
export interface Preview {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** How many rows the whole list has. */
  readonly total: number;
}

/** Something that the user must decide before a task goes on. */
export interface Question {
  readonly title: string;
  readonly text: string;
  /** "Cancel" is always added. The first is the main one. */
  readonly choices: readonly string[];
  /** No choice is the main one: only the user can know. */
  readonly isOpen?: boolean;
  /** Offers a box with this label, whose text is then the answer. */
  readonly ownWords?: string;
  readonly warning?: string;
  readonly details?: readonly string[];
  readonly preview?: Preview;
}

export interface Download {
  readonly name: string;
  readonly blob: Blob;
  readonly about: string;
}

export interface PaneState {
  readonly view: View;
  /** Whose steps the top of the pane shows. None until the user or the workbook decides. */
  readonly workflow?: WorkflowName;
  /** Who is at the keyboard. It is asked once each time that the pane is opened. */
  readonly userName?: string;
  readonly settings: Settings;
  /** Undefined until the workbook has been read. Each new one tells screens to fetch again. */
  readonly overview?: Overview;
  /** What is left to do. It comes with `overview`. */
  readonly todo?: TodoSummary;
  /** The key of the entry of that list that the user went to last. */
  readonly todoEntry?: string;
  /** Set where this release must not touch the workbook at all. */
  readonly lockedOut?: string;
  /** The last read of the workbook did not finish, so counts and marks may be out of date. */
  readonly isStale: boolean;
  readonly task?: { readonly label: string; readonly share?: number };
  /** Some task runs or waits, whether or not it shows itself. */
  readonly hasTasks?: boolean;
  readonly isWaitingForCell: boolean;
  readonly notices: readonly Notice[];
  readonly question?: Question & { answer(choice: string | undefined): void };
  /** What Undo and Redo would do. */
  readonly steps: Partial<Record<Direction, string>>;
  readonly cell?: CellFacts;
  /** The files that the last task made, and the view that offers them. */
  readonly downloads?: { readonly view: View; readonly files: readonly Download[] };
  /** What was typed into each form, so that it outlasts a visit to another screen. */
  readonly forms: Readonly<Record<string, object>>;
}

export type PaneStore = StoreApi<PaneState>;

export function createPaneStore(): PaneStore {
  return createStore<PaneState>(() => ({
    view: "home",
    settings: DEFAULT_SETTINGS,
    isStale: false,
    isWaitingForCell: false,
    notices: [],
    steps: {},
    forms: {},
  }));
}
