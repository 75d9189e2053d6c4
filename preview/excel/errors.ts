/** An error as Excel would give it, under one of the codes of `Excel.ErrorCodes`. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function invalidArgument(message: string): ExcelError {
  return new ExcelError("InvalidArgument", message);
}

export function itemNotFound(): ExcelError {
  return new ExcelError("ItemNotFound", "The requested resource doesn't exist.");
}

export function internalError(): ExcelError {
  return new ExcelError("GeneralException", "An internal error has occurred.");
}

export function undoNotSupported(): ExcelError {
  return new ExcelError("UndoNotSupported", "This cannot be in an undo group.");
}

/** Excel has no such code: a call that is not modeled must never pass for one that worked. */
export function notModeled(what: string): ExcelError {
  return new ExcelError("NotModeled", `The stand-in for Excel does not model ${what}.`);
}

const MOST_CELLS_CHANGED = 33_554_000;

/** Excel on the web has this limit for any one operation. */
export function checkOperationSize(cellCount: number): void {
  if (cellCount <= MOST_CELLS_CHANGED) return;
  throw new ExcelError("OperationCellsExceedLimit", "The operation affects too many cells.");
}

export function cannotShift(): ExcelError {
  return new ExcelError(
    "InsertDeleteConflict",
    "This would move cells of a filtered table, or only part of a table.",
  );
}
