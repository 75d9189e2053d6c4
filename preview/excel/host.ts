import { errorReply, References, runBatch } from "./api/batch";
import { serviceObjects, workbookObject } from "./api/workbook";
import { DEFAULT_API_VERSION } from "./bridge";
import { toArea } from "./areas";
import { valuesOf } from "./cells";
import { ExcelError, internalError } from "./errors";
import { Session } from "./session";
import { copyBook } from "./snapshot";
import type { Batch, HostEvent, PlannedFailure, StandIn, StandInOptions } from "./stand-in";
import { act, sheetNamed } from "./user";
import { cellView, outline } from "./view";

const LARGEST_MESSAGE = 5 * 1024 * 1024;
const MOST_QUEUED = 50;
/** Among the request flags. office.js sets the first for every call that it takes for a write. */
const WRITES = 1;
const DELAY_FOR_CELL_EDIT = 64;
const NO_TRAFFIC = { syncs: 0, bytesSent: 0, bytesReceived: 0, largestRequest: 0, largestReply: 0 };

function sizeOf(json: string): number {
  return new TextEncoder().encode(json).length;
}

export function createStandIn(options: StandInOptions = {}): StandIn {
  const session = new Session({
    apiVersion: options.apiVersion ?? DEFAULT_API_VERSION,
    uses1904Dates: options.uses1904Dates ?? false,
    formulasInTextCells: options.formulasInTextCells ?? true,
    apostropheFlagInTextCells: options.apostropheFlagInTextCells ?? true,
    dateFunctionIgnores1904: options.dateFunctionIgnores1904 ?? true,
    sortFiresNoChange: options.sortFiresNoChange ?? true,
    filterMisplacesWrites: options.filterMisplacesWrites ?? true,
    editModeErrorIsVague: options.editModeErrorIsVague ?? true,
    namesNeedLocalSeparator: options.namesNeedLocalSeparator ?? true,
    refusesUndoGroups: options.refusesUndoGroups ?? false,
    missesUndo: options.missesUndo ?? false,
    missesFills: options.missesFills ?? false,
    isReadOnly: options.isReadOnly ?? false,
    refusesFilterCriteria: options.refusesFilterCriteria ?? false,
  });
  let references = new References();
  let traffic = { ...NO_TRAFFIC };
  let plan: PlannedFailure | undefined;
  let eventListener: ((events: readonly HostEvent[]) => void) | undefined;
  let changeListener: (() => void) | undefined;
  const waiting: (() => void)[] = [];

  function announce(): void {
    const events = session.takeEvents();
    if (events.length > 0) eventListener?.(events);
    changeListener?.();
  }

  function plannedFailure(): PlannedFailure["when"] | undefined {
    if (!plan) return undefined;
    plan = { ...plan, nth: plan.nth - 1 };
    return plan.nth <= 0 && plan.nth > -(plan.count ?? 1) ? plan.when : undefined;
  }

  async function answer({ body, flags, undoGroup }: Batch, size: number): Promise<object> {
    while (session.isEditing) {
      if (!(flags & DELAY_FOR_CELL_EDIT)) {
        const code = `InvalidOperation${session.settings.editModeErrorIsVague ? "" : "InCellEditMode"}`;
        return errorReply(new ExcelError(code, "The operation is not possible now."));
      }
      if (waiting.length === MOST_QUEUED) return errorReply(internalError());
      await new Promise<void>((resume) => waiting.push(resume));
    }
    const failure = plannedFailure();
    if (failure === "before" || size > LARGEST_MESSAGE) return errorReply(internalError());
    if (session.settings.isReadOnly && flags & WRITES && !body.includes("AppRuntimeService")) {
      return errorReply(new ExcelError("AccessDenied", "The workbook is read-only."));
    }
    session.begin("addIn", undoGroup);
    return runBatch(
      body,
      workbookObject(session),
      serviceObjects(session),
      references,
      failure === "halfway",
    );
  }

  async function process(batch: Batch): Promise<string> {
    const sent = sizeOf(batch.body);
    const reply = JSON.stringify(await answer(batch, sent));
    const received = sizeOf(reply);
    traffic.syncs++;
    traffic.bytesSent += sent;
    traffic.bytesReceived += received;
    traffic.largestRequest = Math.max(traffic.largestRequest, sent);
    traffic.largestReply = Math.max(traffic.largestReply, received);
    announce();
    return received > LARGEST_MESSAGE ? JSON.stringify(errorReply(internalError())) : reply;
  }

  return {
    process,
    onEvents: (listener) => void (eventListener = listener),
    onChange: (listener) => void (changeListener = listener),
    forgetPane(): void {
      session.listeners.clear();
      references = new References();
    },
    act(action): void {
      try {
        act(session, action);
      } finally {
        announce();
        if (!session.isEditing) for (const resume of waiting.splice(0)) resume();
      }
    },
    outline: () => outline(session),
    view(name, rows, columns) {
      const sheet = sheetNamed(session, name);
      return rows.map((row) => columns.map((at) => cellView(sheet, row, at, session.settings)));
    },
    values: (name, at) => valuesOf(sheetNamed(session, name), toArea(at), session.settings),
    snapshot: () => copyBook(session.book),
    restore(snapshot): void {
      session.book = copyBook(snapshot);
      session.undoStack.clear();
      announce();
    },
    traffic() {
      const { cellsWritten, writes, mergeConflicts } = session;
      return { ...traffic, cellsWritten, writes, mergeConflicts };
    },
    resetTraffic(): void {
      traffic = { ...NO_TRAFFIC };
      Object.assign(session, { cellsWritten: 0, writes: 0, mergeConflicts: 0 });
    },
    failSync: (failure) => void (plan = failure),
  };
}
