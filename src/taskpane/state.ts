import { createStore, type StoreApi } from "zustand/vanilla";
import { DEFAULT_SETTINGS, type Settings } from "../core/book/settings";
import type { Proposal } from "./engine/editor";
import type { MadeFile } from "./engine/exporter";
import type { ClaimListSheet } from "./engine/importer";
import type { CellFacts, Overview } from "./engine/inspector";

export const STEPS = ["import", "fill", "check", "export"] as const;
export type Step = (typeof STEPS)[number];
export type Job = "summary" | "spotCheck" | "compare" | "split" | "toCms" | "response" | "selfTest";
export type View = Step | Job | "review" | "coverage" | "jobs";

/** A notice lists no more lines than this. */
export const MOST_DETAILS = 200;

export interface Notice {
  readonly intent: "success" | "info" | "warning" | "error";
  readonly text: string;
  readonly details?: readonly string[];
}

/** Something that the user must decide before a task goes on. */
export interface Question {
  readonly title: string;
  readonly text: string;
  /** "Cancel" is always added. The first is the main one. */
  readonly choices: readonly string[];
  readonly proposal?: Proposal;
}

export interface Download extends Pick<MadeFile, "name" | "blob"> {
  readonly about: string;
}

export interface PaneState {
  readonly view: View;
  readonly settings: Settings;
  /** Undefined until the workbook has been read. Each new one tells lists to fetch again. */
  readonly overview?: Overview;
  /** Set where this release must not touch the workbook at all. */
  readonly lockedOut?: string;
  /** The last look at the workbook did not finish, so counts and marks may be behind. */
  readonly isStale: boolean;
  readonly task?: { readonly label: string; readonly share?: number };
  readonly isWaitingForCell: boolean;
  readonly notices: readonly Notice[];
  readonly question?: Question & { answer(choice: string | undefined): void };
  readonly undoTitle?: string;
  readonly cell?: CellFacts;
  /** A claim list whose columns the user has to point out. */
  readonly claimListSheets?: readonly ClaimListSheet[];
  /** The files that the last task made, and the view that offers them. */
  readonly downloads?: { readonly view: View; readonly files: readonly Download[] };
  readonly selfTest?: { readonly text: string; readonly failed: number };
}

export type PaneStore = StoreApi<PaneState>;

export function createPaneStore(view: View): PaneStore {
  return createStore<PaneState>(() => ({
    view,
    settings: DEFAULT_SETTINGS,
    isStale: false,
    isWaitingForCell: false,
    notices: [],
  }));
}
