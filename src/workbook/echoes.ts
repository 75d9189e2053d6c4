import { cellAddress } from "../core/book/address";
import { spansOf } from "./spans";
import type { RowSpan } from "./workbook";

/** The event that one of the add-in's own changes will set off. */
export interface Echo {
  readonly key: string;
  /** Of a single cell. */
  readonly text?: string;
}

/** An echo that has not come by then is not coming, and must not be taken for a later edit. */
const PATIENCE_MS = 2000;

export function editEcho(
  sheetId: string,
  rows: RowSpan,
  column: number,
  { text, columnCount = 1 }: { text?: string; columnCount?: number } = {},
): Echo {
  const first = cellAddress(rows.firstRow, column);
  const last = cellAddress(rows.firstRow + rows.count - 1, column + columnCount - 1);
  return first === last ? { key: sheetId + first, text } : { key: `${sheetId}${first}:${last}` };
}

export function shiftEcho(sheetId: string, rows: RowSpan): Echo {
  return { key: `${sheetId}${rows.firstRow}+${rows.count}` };
}

/**
 * Tells the add-in's own changes from people's where Excel does not. Events are never switched
 * off: each change excuses one event at its very address, and anything else counts as a person's.
 */
export class Echoes {
  private readonly awaited = new Map<string, Echo[]>();
  /** In the order in which they fall due. */
  private readonly deadlines = new Map<readonly Echo[], number>();

  /** Awaits `echoes` while `change` runs and for a moment after. */
  async during(echoes: readonly Echo[], change: () => Promise<void>): Promise<void> {
    this.forgetOverdue();
    for (const echo of echoes) {
      this.awaited.set(echo.key, [...(this.awaited.get(echo.key) ?? []), echo]);
    }
    try {
      await change();
      this.deadlines.set(echoes, Date.now() + PATIENCE_MS);
    } catch (error) {
      for (const echo of echoes) this.forget(echo);
      throw error;
    }
  }

  isOwn(event: Excel.WorksheetChangedEventArgs): boolean {
    if (event.source === "Remote") return false;
    const trigger = Office.context.requirements.isSetSupported("ExcelApi", "1.14")
      ? event.triggerSource
      : undefined;
    if (trigger) return trigger === "ThisLocalAddin";

    this.forgetOverdue();
    const { worksheetId, address, details } = event;
    const key =
      event.changeType === "RangeEdited"
        ? worksheetId + address
        : shiftEcho(worksheetId, spansOf(address)[0] as RowSpan).key;
    const echo = this.awaited
      .get(key)
      ?.find(({ text }) => text === undefined || !details || text === String(details.valueAfter));
    if (echo) this.forget(echo);
    return echo !== undefined;
  }

  private forget(echo: Echo): void {
    const others = this.awaited.get(echo.key)?.filter((other) => other !== echo) ?? [];
    if (others.length > 0) this.awaited.set(echo.key, others);
    else this.awaited.delete(echo.key);
  }

  private forgetOverdue(): void {
    for (const [echoes, deadline] of this.deadlines) {
      if (deadline > Date.now()) return;
      for (const echo of echoes) this.forget(echo);
      this.deadlines.delete(echoes);
    }
  }
}
