import * as z from "zod/mini";
import { EDITIONS } from "../layouts";

const blocks = z.array(z.string());

const storedFile = z.object({
  /** Unique in the workbook. The Source of a row is this name and a line. */
  name: z.string(),
  kind: z.enum(["cms", "m", "response"]),
  /**
   * `imported` files make the rows. `rows` are the workbook's own rows, stored because no file of
   * theirs was. `sent` is a submission that udsm made for CMS, and `exported` an M batch that it made.
   */
  origin: z.enum(["imported", "rows", "sent", "exported"]),
  edition: z.enum(EDITIONS),
  /** The day on which it was stored, CCYYMMDD. */
  storedOn: z.string(),
  headers: z.array(z.object({ line: z.number(), text: z.string() })),
  /** Details, or answers. */
  records: z.number(),
  /** Of the records, as `checksumOf` gives it. */
  checksum: z.string(),
  blocks,
  /** The name of the corrected file that takes its place. */
  replacedBy: z.optional(z.string()),
  /** A submission that was made but never uploaded, or a file that was taken out again. */
  isWithdrawn: z.optional(z.boolean()),
});

/** What the settings say about the history. The records themselves are in the history table. */
export const historySettingsSchema = z.object({
  /** In the order in which they came. */
  files: z._default(z.array(storedFile), []),
});

export type StoredFile = z.infer<typeof storedFile>;
export type HistorySettings = z.infer<typeof historySettingsSchema>;
