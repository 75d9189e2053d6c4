import { isLocation } from "../../../core/reports/locations";
import { udsBatchSchema, type MStyle } from "../../../core/files";
import type { ToCmsOptions } from "../../../core/jobs/to-cms";
import { Refusal } from "../../../core/problem";
import { typedDate } from "../typed-date";

/** The style and the UDS header, as typed. What is left empty, udsm works out. */
export interface HeaderForm {
  readonly style: MStyle;
  readonly from: string;
  readonly to: string;
  readonly batch: string;
  readonly date: string;
  /** For a receiver's export: skip what each fund has already been sent. */
  readonly onlyNews?: boolean;
}

export interface Header {
  readonly style: MStyle;
  readonly from?: string;
  readonly to?: string;
  readonly batch?: number;
  readonly date?: string;
}

export interface SubmissionForm {
  readonly rreId: string;
  readonly date: string;
  /** Each is "" to leave the records as they are. */
  readonly planTin: string;
  readonly officeCode: string;
  readonly action?: ToCmsOptions["action"] | "";
  readonly newDcns?: boolean;
  readonly rows?: "all" | "filtered" | "selected";
}

/** Throws a Refusal that names the box. */
export function readHeader({ style, from, to, batch, date }: HeaderForm): Header {
  if (style === "basic") return { style };
  return {
    style,
    from: locationOf("From", from),
    to: locationOf("To", to),
    batch: batchOf(batch),
    date: date.trim() === "" ? undefined : typedDate("Date", date),
  };
}

/** Throws a Refusal that names the box. */
export function readSubmission(form: SubmissionForm): ToCmsOptions {
  const rreId = digitsOf("RRE ID", form.rreId, 1);
  if (!rreId) throw new Refusal("Enter your RRE ID, the number that CMS gave you for reporting.");
  return {
    rreId,
    date: typedDate("Submission date", form.date),
    planTin: digitsOf("Plan TIN", form.planTin, 9),
    officeCode: digitsOf("Office Code", form.officeCode, 1),
    action: form.action || undefined,
    newDcns: form.newDcns,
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

const DIGITS = 9;

function digitsOf(label: string, typed: string, fewest: number): string | undefined {
  const text = typed.replaceAll(/[\s-]/g, "");
  if (text === "") return undefined;
  if (/^\d+$/.test(text) && text.length >= fewest && text.length <= DIGITS && Number(text) > 0) {
    return text.padStart(DIGITS, "0");
  }
  const length = fewest === DIGITS ? "nine" : "up to nine";
  throw new Refusal(`${label} must be ${length} digits, and not all zeros.`);
}
