import * as z from "zod/mini";

const text = z._default(z.string(), "");

export const exportSettings = {
  /** Of the last export or M file. Until then the pane takes UDS, and the command the basic style. */
  style: z.optional(z.enum(["basic", "uds"])),
  /** As typed for the last export; "" means that they come from the headers. */
  from: text,
  to: text,
  /** The date of the last export in the UDS style. */
  date: text,
  /** The batch numbers of that export, by company, sender and addressee, such as "12345 IN01 IN10". */
  exportedBatches: z._default(z.record(z.string(), z.number()), {}),
  /** The id of the file before the last export, and whether that repeated what the funds had. */
  lastExport: z.optional(z.object({ after: z.number(), isWhole: z.boolean() })),
  /** Format 1 kept one number for all addressees, and whether a file had gone out under it. */
  batch: z._default(z.number(), 1),
  batchIsUsed: z._default(z.boolean(), false),
  /** As typed for a Section 111 file in formats 1 and 2. */
  rreId: text,
};
