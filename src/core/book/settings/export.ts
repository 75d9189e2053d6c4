import * as z from "zod/mini";

const exportedFile = z.object({
  name: z.string(),
  date: z.string(),
  records: z.number(),
  checksum: z.string(),
});

export type ExportedFile = z.infer<typeof exportedFile>;

const text = z._default(z.string(), "");

export const exportSettings = {
  style: z._default(z.enum(["basic", "uds"]), "basic"),
  from: text,
  to: text,
  /** The batch and date of the last export in the UDS style, or of the one being set up. */
  batch: z._default(z.number(), 1),
  date: text,
  batchIsUsed: z._default(z.boolean(), false),
  rreId: text,
  exports: z._default(z.array(exportedFile), []),
};
