import type { ExportChoice } from "../../../core/book/batches/next-files";
import { isLocation } from "../../../core/reports/locations";
import { udsBatchSchema, type MStyle } from "../../../core/files";
import { Refusal } from "../../../core/problem";
import { typedDate } from "../typed-date";

/** The style and the UDS header, as typed. What is left empty, udsm works out. */
export interface ExportForm {
  readonly style: MStyle;
  readonly from: string;
  readonly to: string;
  readonly batch: string;
  readonly date: string;
  readonly isWhole?: boolean;
}

/** Throws a Refusal that names the box. */
export function readChoice({ style, from, to, batch, date, isWhole }: ExportForm): ExportChoice {
  if (style === "basic") return { style, isWhole };
  return {
    style,
    isWhole,
    from: locationOf("From", from),
    to: locationOf("To", to),
    batch: batchOf(batch),
    date: date.trim() === "" ? undefined : typedDate("Date", date),
  };
}

function locationOf(label: string, typed: string): string | undefined {
  const text = typed.trim().toUpperCase();
  if (text === "" || isLocation(text)) return text || undefined;
  throw new Refusal(`${label} must be a state's two letters and two digits, such as IN01.`);
}

function batchOf(typed: string): number | undefined {
  const text = typed.trim();
  if (text === "") return undefined;
  if (/^\d+$/.test(text) && udsBatchSchema.shape.batch.safeParse(Number(text)).success)
    return Number(text);
  throw new Refusal("Batch must be a number from 1 to 999.");
}
