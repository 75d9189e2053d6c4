import type { TableSpec } from "../core/book/table";

export type FailureReason =
  | "canceled"
  | "moved"
  | "protected"
  | "missingSheet"
  | "missingTable"
  | "missingColumn"
  | "tooLarge"
  | "dateSystem"
  | "host";

/** Its message is for the user: what happened, then whether the workbook is as it was. */
export class WorkbookFailure extends Error {
  override readonly name = "WorkbookFailure";
  readonly isWorkbookIntact: boolean;

  constructor(
    readonly reason: FailureReason,
    readonly what: string,
    options: { cause?: unknown; damage?: string } = {},
  ) {
    super(`${what} ${options.damage ?? "The workbook is as it was."}`, options);
    this.isWorkbookIntact = options.damage === undefined;
  }

  /** The same failure, where what had been done could not be taken back. */
  leaving(damage: string): WorkbookFailure {
    return new WorkbookFailure(this.reason, this.what, { cause: this.cause, damage });
  }
}

/** The code of the error from Excel that is, or lies behind, `error`. */
export function hostCode(error: unknown): string | undefined {
  if (error instanceof WorkbookFailure) return hostCode(error.cause);
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

/** A column or a row that was there a moment ago is not. */
export function meansMoved(error: unknown): boolean {
  return hostCode(error) === "ItemNotFound" || hostCode(error) === "InvalidArgument";
}

/** Excel does not say when a message is too large, so any other error may mean that. */
export function mayBeTooLarge(error: unknown): boolean {
  return hostCode(error) !== undefined && !meansMoved(error);
}

/** Only the code is passed on: Excel's own message may quote a cell. */
export function hostFailure(cause: unknown, code: string): WorkbookFailure {
  if (code === "AccessDenied") {
    const what = "Excel refused the change: the sheet or the workbook is protected or read-only.";
    return new WorkbookFailure("protected", what, { cause });
  }
  return new WorkbookFailure("host", `Excel reported an error (${code}).`, { cause });
}

export function checkNotCanceled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new WorkbookFailure("canceled", "The work was canceled.");
}

export function moved(table: TableSpec): WorkbookFailure {
  return new WorkbookFailure(
    "moved",
    `The table "${table.sheetName}" was edited, sorted, filtered or rearranged while udsm was working. Try again.`,
  );
}

export function missingTable(table: TableSpec, cause?: unknown): WorkbookFailure {
  return new WorkbookFailure(
    "missingTable",
    `The table "${table.sheetName}" (${table.name}) is not in this workbook. ` +
      "It may have been deleted, renamed or converted to a range.",
    { cause },
  );
}

export function missingColumn(sheet: string, heading: string): WorkbookFailure {
  return new WorkbookFailure(
    "missingColumn",
    `The table on the sheet "${sheet}" has no column "${heading}". Put that heading back.`,
  );
}

export function protectedSheet(sheet: string): WorkbookFailure {
  return new WorkbookFailure(
    "protected",
    `The sheet "${sheet}" is protected. Choose Review > Unprotect Sheet, then try again.`,
  );
}

export function protectedWorkbook(): WorkbookFailure {
  return new WorkbookFailure(
    "protected",
    "The workbook's structure is protected, so no sheet can be added. " +
      "Turn off Review > Protect Workbook, then try again.",
  );
}

export function readOnlyWorkbook(): WorkbookFailure {
  return new WorkbookFailure(
    "protected",
    "This workbook is read-only. To change it, open it for editing or save a copy.",
  );
}

const ATTEMPTS = 3;

/** Repeats a step that is safe to repeat, such as clearing up. Tells whether it got through. */
export async function retry(step: () => Promise<unknown>): Promise<boolean> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    try {
      await step();
      return true;
    } catch (error) {
      if (!(error instanceof WorkbookFailure)) throw error;
    }
  }
  return false;
}
