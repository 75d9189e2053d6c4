import * as z from "zod/mini";

const text = z._default(z.string(), "");

export const exportSettings = {
  style: z._default(z.enum(["basic", "uds"]), "basic"),
  /** As typed for the last export; "" means that they come from the headers. */
  from: text,
  to: text,
  /** The date of the last export in the UDS style. */
  date: text,
  /** The last batch number of each company, sender and addressee, such as "12345 IN01 IN10". */
  batches: z._default(z.record(z.string(), z.number()), {}),
  /** The same for the files of the last export alone, which a split leaves as they are. */
  exportedBatches: z._default(z.record(z.string(), z.number()), {}),
  /** Where the last export held only what was new or changed: the id of the file before it. */
  onlyNewsAfter: z.optional(z.number()),
  /** Format 1 kept one number for all addressees, and whether a file had gone out under it. */
  batch: z._default(z.number(), 1),
  batchIsUsed: z._default(z.boolean(), false),
  rreId: text,
};
