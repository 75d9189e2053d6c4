import { checkNotCanceled, hostCode, hostFailure, WorkbookFailure } from "./failure";
import type { Outline } from "./outline";
import { OwnEvents, type OwnEvent } from "./own-events";
import type { Place } from "./place";

/**
 * Queues the calls of one batch, and returns how to take its result once it has run. It is called
 * again if Excel was not ready for the batch. So a call that needs the workbook to have the focus
 * must come before any change that cannot be repeated.
 */
export type ExcelBatch<T> = (workbook: Excel.Workbook, expected: OwnEvent[]) => () => T;

export interface Listeners {
  waitingForCell?: (waiting: boolean) => void;
  waitingForFocus?: (waiting: boolean) => void;
  notice?: (text: string) => void;
  /** The add-in itself has changed a table in a way that its caller did not ask for. */
  rearranged?: (table: string) => void;
}

const IN_CELL_EDIT_MODE = "InvalidOperationInCellEditMode";
/** Some builds of Excel give this while a cell is edited; all give it for other faults too. */
const PERHAPS_IN_CELL_EDIT_MODE = "InvalidOperation";
const INACTIVE_WORKBOOK = "InactiveWorkbook";
/**
 * Excel either refuses an undo group outright, or fails an ordinary write inside it with a vague
 * error.
 */
const FAULTS_OF_UNDO_GROUPS = ["UndoNotSupported", "GeneralException"];
const PAUSE_MS = 250;
/** An undo group keeps every range that it names, and lets go of them all in one last message. */
const MOST_RANGES_IN_GROUP = 6000;

const pause = (): Promise<void> => new Promise((resume) => setTimeout(resume, PAUSE_MS));

export function hasExcelApi(version: string): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", version);
}

export const keepsUndo = (): boolean => hasExcelApi("1.20");

async function isCellBeingEdited(delayForCellEdit: boolean): Promise<boolean> {
  try {
    await Excel.run({ delayForCellEdit }, (context) => {
      context.workbook.worksheets.getCount();
      return context.sync();
    });
    return false;
  } catch (error) {
    return hostCode(error) === IN_CELL_EDIT_MODE || hostCode(error) === PERHAPS_IN_CELL_EDIT_MODE;
  }
}

interface UndoGroup {
  readonly context: Excel.RequestContext;
  ranges: number;
  end(): Promise<unknown>;
}

function startUndoGroup(): Promise<UndoGroup | undefined> {
  return new Promise((started) => {
    const ended = Excel.run({ mergeUndoGroup: true }, (context) => {
      return new Promise<void>((release) => {
        started({ context, ranges: 0, end: () => (release(), ended) });
      });
    }).catch(() => started(undefined));
  });
}

/** Runs batches in Excel, and keeps what has been learned from them. */
export class ExcelConnection {
  readonly ownEvents = new OwnEvents();
  /** By table name, as last seen. Hints only: every write checks them. */
  readonly places = new Map<string, Place>();
  readonly sheetIds = new Map<string, string>();
  /** As last seen. A write reads its own. */
  outline: Outline | undefined;
  readonly listeners: Listeners = {};
  /** Excel failed in the middle of a change of this pane's, and again when it was to be put right. */
  hasUnfinishedChange = false;
  private waiting: Promise<void> | undefined;
  private undoGroup: UndoGroup | undefined;
  /** Excel's error from a group that failed. No group is tried again until the pane is restarted. */
  private undoGroupFault: unknown;

  get isInUndoGroup(): boolean {
    return this.undoGroup !== undefined;
  }

  /** One sync. `Excel.run` would spend a second one on releasing the ranges that it tracks. */
  async ask<T>(batch: ExcelBatch<T>, signal?: AbortSignal): Promise<T> {
    let isWaitingForFocus = false;
    try {
      for (;;) {
        const { undoGroup } = this;
        const context = undoGroup?.context ?? new Excel.RequestContext();
        const expected: OwnEvent[] = [];
        try {
          const result = batch(context.workbook, expected);
          await this.ownEvents.during(expected, () => context.sync());
          return result();
        } catch (error) {
          if (undoGroup && FAULTS_OF_UNDO_GROUPS.includes(hostCode(error) ?? "")) {
            this.undoGroupFault = error;
            await this.leaveUndoGroup();
          }
          if (hostCode(error) !== INACTIVE_WORKBOOK) {
            await this.waitForCellOrFail(error);
            continue;
          }
          if (!isWaitingForFocus) this.listeners.waitingForFocus?.((isWaitingForFocus = true));
          await pause();
          checkNotCanceled(signal);
        }
      }
    } finally {
      if (isWaitingForFocus) this.listeners.waitingForFocus?.(false);
    }
  }

  /** A batch without a result. */
  tell(
    queue: (workbook: Excel.Workbook, expected: OwnEvent[]) => void,
    signal?: AbortSignal,
  ): Promise<void> {
    return this.ask((workbook, expected) => {
      queue(workbook, expected);
      return () => undefined;
    }, signal);
  }

  /** Makes the batches of `task` one step of Excel's Undo, where Excel can. */
  async asOneUndoStep<T>(task: () => Promise<T>): Promise<T> {
    if (this.undoGroup || this.undoGroupFault || !keepsUndo()) return task();
    this.undoGroup = await startUndoGroup();
    try {
      return await task();
    } finally {
      await this.leaveUndoGroup();
    }
  }

  /** Runs `task` a second time, without a group, if an undo group failed it and left no damage. */
  async repeatIfUndoGroupFails<T>(task: () => Promise<T>): Promise<T> {
    try {
      return await task();
    } catch (error) {
      const isTakenBack = error instanceof WorkbookFailure && error.isWorkbookIntact;
      if (isTakenBack && error.cause && error.cause === this.undoGroupFault) return task();
      throw error;
    }
  }

  /** Needed before a sheet is hidden, shown, renamed or deleted, which Excel refuses in a group. */
  async leaveUndoGroup(): Promise<void> {
    const { undoGroup } = this;
    this.undoGroup = undefined;
    await undoGroup?.end();
  }

  /** To be called before a batch with many ranges. A very large action becomes several steps. */
  async countRangesInGroup(ranges: number): Promise<void> {
    if (this.undoGroup && (this.undoGroup.ranges += ranges) > MOST_RANGES_IN_GROUP) {
      await this.leaveUndoGroup();
    }
  }

  private async waitForCellOrFail(error: unknown): Promise<void> {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    const isEditing =
      error.code === IN_CELL_EDIT_MODE ||
      (error.code === PERHAPS_IN_CELL_EDIT_MODE && (await isCellBeingEdited(false)));
    if (!isEditing) throw hostFailure(error, error.code);
    await (this.waiting ??= this.waitForCell());
  }

  private async waitForCell(): Promise<void> {
    this.listeners.waitingForCell?.(true);
    // Some builds of Excel ignore `delayForCellEdit`, so this also polls.
    while (await isCellBeingEdited(true)) await pause();
    this.waiting = undefined;
    this.listeners.waitingForCell?.(false);
  }
}
