import * as z from "zod/mini";

const blocks = z.array(z.string());

/** What the imports left, besides their files. */
export const historySettingsSchema = z.object({
  /** The records that had rows after the last import. If one has none now, the user removed it. */
  shown: z._default(blocks, []),
  /**
   * The reports that were kept although they may be deleted or duplicates, by their rows' Sources.
   */
  doubts: z._default(
    z.array(
      z.object({
        code: z.enum(["M42", "M45"]),
        sources: z.array(z.string()),
        /** Only the user's edits kept the row from being removed. */
        isEdited: z.optional(z.boolean()),
        /** In place of a Source, for a row that was typed in. */
        rowId: z.optional(z.number()),
      }),
    ),
    [],
  ),
  /** Checksums of the SSNs that different people share in the files, in deleted reports too. */
  placeholders: z._default(z.array(z.number()), []),
  /** Replaced and deleted records get rows too. */
  keepsEveryRecord: z._default(z.boolean(), false),
  /** The names of the imported files that hold invented people. */
  sampleFiles: z._default(z.array(z.string()), []),
  /** What it takes to undo the last import, also after the workbook was closed. */
  lastImport: z.optional(z.object({ title: z.string(), date: z.string(), blocks })),
});

export type HistorySettings = z.infer<typeof historySettingsSchema>;
