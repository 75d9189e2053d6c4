import * as z from "zod/mini";
import { isRealDate } from "../dates";
import { buildRecord, textOf, udsHeaderLayout } from "../layouts";
import { M_TYPE } from "./forms";
import { batchFaults } from "./wording";

const LAST_BATCH = 999;

const location = z.string().check(z.regex(/^[A-Z]{2}\d{2}$/, batchFaults.location));

export const udsBatchSchema = z.object({
  from: location,
  to: location,
  batch: z
    .int(batchFaults.batch)
    .check(z.gte(1, batchFaults.batch), z.lte(LAST_BATCH, batchFaults.batch)),
  date: z.string().check(z.refine(isRealDate, batchFaults.date)),
});

/** Who sends a UDS file to whom ("IN01"), under which number, and when (CCYYMMDD). */
export type UdsBatch = z.infer<typeof udsBatchSchema>;

export function nextBatch(batch: number): number {
  return (batch % LAST_BATCH) + 1;
}

/** The fields that the header and the trailer of an M file share. */
export function batchTexts(
  naic: string,
  { from, to, batch, date }: UdsBatch,
): Record<string, string> {
  return {
    naic,
    recordType: M_TYPE,
    fromState: from.slice(0, 2),
    fromLocation: from.slice(2),
    toState: to.slice(0, 2),
    toLocation: to.slice(2),
    batch: String(batch).padStart(udsHeaderLayout.field("batch").length, "0"),
    preparedDate: date,
    fromDate: date,
    throughDate: date,
    insuranceType: "P&C",
  };
}

export function udsFileName(naic: string, batch: UdsBatch): string {
  const header = buildRecord(udsHeaderLayout, batchTexts(naic, batch));
  return `${NAME_FIELDS.map((field) => textOf(header, field)).join("")}.txt`;
}

const NAME_FROM = udsHeaderLayout.field("naic").from;
const NAME_TO = udsHeaderLayout.field("preparedDate").to;

/** A UDS file is named by these fields of its header. */
export const NAME_FIELDS = udsHeaderLayout.fields.filter(
  (f) => f.from >= NAME_FROM && f.to <= NAME_TO,
);

/** What a file's name says, laid out as a header; undefined where it is no UDS name. */
export function udsNameIn(path: string): string | undefined {
  const name = /(?:^|[\\/])(\d{5}[A-Z](?:[A-Z]{2}\d{2}){2}\d{11})[^\\/]*$/i.exec(path)?.[1];
  return name && " ".repeat(NAME_FROM) + name.toUpperCase();
}
