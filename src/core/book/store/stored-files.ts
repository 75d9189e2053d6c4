import * as z from "zod/mini";
import { EDITIONS } from "../../layouts";

const blocks = z.array(z.string());

const storedFile = z.object({
  /** Unique in the workbook. The Source of a row is this name and a line. */
  name: z.string(),
  kind: z.enum(["cms", "m", "response"]),
  /**
   * `imported` files make the rows. `rows` stand in for a file that an earlier release imported, and
   * may hold edits. `edits` are the user's rows as they stood before an import overrode them.
   * `sent` is a submission that udsm made for CMS, and `exported` an M batch that it made.
   */
  origin: z.enum(["imported", "rows", "edits", "sent", "exported"]),
  edition: z.enum(EDITIONS),
  /** Its records were made from the rows of a claims system's export. */
  isExport: z.optional(z.boolean()),
  /** Format 1 imported it, and kept CMS's answers to it only in its rows. */
  isOfFormat1: z.optional(z.boolean()),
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
  /** Of an M batch: the NAIC number and the location that it is for, such as "12345 IN10". */
  addressee: z.optional(z.string()),
  /** A file that udsm made, but that was never sent. */
  isWithdrawn: z.optional(z.boolean()),
});

/** What the settings say about the history. The records themselves are in the history table. */
export const historySettingsSchema = z.object({
  /** In the order in which they came. */
  files: z._default(z.array(storedFile), []),
  /** The records that the last import gave rows. One without a row has been removed by the user. */
  shown: z._default(blocks, []),
  /** The reports that were kept in doubt, by their rows' Sources. An export asks about them. */
  doubts: z._default(
    z.array(z.object({ code: z.enum(["M42", "M45"]), sources: z.array(z.string()) })),
    [],
  ),
  /** Replaced and deleted records get rows too. */
  keepsEveryRecord: z._default(z.boolean(), false),
  /** The names of the imported files that hold invented people. */
  sampleFiles: z._default(z.array(z.string()), []),
  /** What it takes to undo the last import, also after the workbook was closed. */
  lastImport: z.optional(z.object({ title: z.string(), date: z.string(), blocks })),
});

/** The files that udsm made. They are a setting of their own, which undoing an import leaves alone. */
export const sentFilesSchema = z._default(z.array(storedFile), []);

export type StoredFile = z.infer<typeof storedFile>;
export type HistorySettings = z.infer<typeof historySettingsSchema>;
