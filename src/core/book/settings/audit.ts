import * as z from "zod/mini";

const names = z.array(z.string());

const sample = z.object({ size: z.number(), seed: z.string() });

const changesByField = z.array(z.tuple([z.string(), z.number()]));

const comparison = z.object({
  /** CCYYMMDD. */
  date: z.string(),
  earlier: names,
  /** The files of the dump at that time. */
  current: names,
  ignored: names,
  counts: z.object({
    added: z.number(),
    removed: z.number(),
    changed: z.number(),
    unchanged: z.number(),
  }),
  /** Each field's name with the number of its changes, the most frequent first. */
  fields: changesByField,
  /** The same, of the changes that were ignored. Format 2 ignored some unasked, and lacks it. */
  ignoredFields: z.optional(changesByField),
});

export const auditSettings = {
  /** CCYYMMDD. */
  auditSince: z.optional(z.string()),
  /** Whether the workbook's own reports are what was sent. By default, until a sent file is added. */
  auditExpectsOwnReports: z.optional(z.boolean()),
  /** The dump that the spot-check and the comparison last showed. */
  auditedDump: z.optional(z.string()),
  /** The sample of the workbook's own reports. */
  spotCheck: z.optional(sample),
  /** These two are indexed by the key of a fund's dump. */
  spotChecks: z._default(z.record(z.string(), sample), {}),
  comparisons: z._default(z.record(z.string(), comparison), {}),
  /** The dump whose changes the sheet Changes lists. */
  changesShown: z.optional(z.string()),
};

export type SampleChoice = z.infer<typeof sample>;
export type StoredComparison = z.infer<typeof comparison>;
