import { cellAddress } from "../core/cells/address";
import { spansOf } from "./spans";
import type { RowSpan } from "./workbook";

/** The event that one of the add-in's own changes will set off. */
export interface OwnEvent {
  readonly key: string;
  /** Of a single cell. */
  readonly text?: string;
}

/** An event that has not come by then is not coming, and must not be taken for a later edit. */
const PATIENCE_MS = 2000;

export function editEvent(
  sheetId: string,
  rows: RowSpan,
  column: number,
  { text, columnCount = 1 }: { text?: string; columnCount?: number } = {},
): OwnEvent {
  const first = cellAddress(rows.firstRow, column);
  const last = cellAddress(rows.firstRow + rows.count - 1, column + columnCount - 1);
  return first === last ? { key: sheetId + first, text } : { key: `${sheetId}${first}:${last}` };
}

export function shiftEvent(sheetId: string, rows: RowSpan): OwnEvent {
  return { key: `${sheetId}${rows.firstRow}+${rows.count}` };
}

/**
 * Tells the add-in's own changes from people's where Excel does not. Events are never switched off:
 * each change accounts for one event at its exact address, and anything else counts as a person's.
 */
export class OwnEvents {
  private readonly awaited = new Map<string, OwnEvent[]>();
  /** In the order in which they fall due. */
  private readonly deadlines = new Map<readonly OwnEvent[], number>();

  /** Awaits the events while `change` runs and for a moment after. */
  async during(expected: readonly OwnEvent[], change: () => Promise<void>): Promise<void> {
    this.forgetOverdue();
    for (const own of expected) {
      this.awaited.set(own.key, [...(this.awaited.get(own.key) ?? []), own]);
    }
    try {
      await change();
      this.deadlines.set(expected, Date.now() + PATIENCE_MS);
    } catch (error) {
      for (const own of expected) this.forget(own);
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
        : shiftEvent(worksheetId, spansOf(address)[0] as RowSpan).key;
    const own = this.awaited
      .get(key)
      ?.find(({ text }) => text === undefined || !details || text === String(details.valueAfter));
    if (own) this.forget(own);
    return own !== undefined;
  }

  private forget(own: OwnEvent): void {
    const others = this.awaited.get(own.key)?.filter((other) => other !== own) ?? [];
    if (others.length > 0) this.awaited.set(own.key, others);
    else this.awaited.delete(own.key);
  }

  private forgetOverdue(): void {
    for (const [expected, deadline] of this.deadlines) {
      if (deadline > Date.now()) return;
      for (const own of expected) this.forget(own);
      this.deadlines.delete(expected);
    }
  }
}
