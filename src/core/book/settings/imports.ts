import * as z from "zod/mini";
import { historySettingsSchema } from "../store/stored-files";
import { receivedCode } from "../../problem-codes";

const fileProblem = z.object({
  line: z.number(),
  field: z.string(),
  severity: z.enum(["error", "warning"]),
  code: z.pipe(z.string(), z.transform(receivedCode)),
  message: z.string(),
});

const importedFile = z.object({
  name: z.string(),
  kind: z.enum(["a", "cms", "m"]),
  checksum: z.string(),
  records: z.number(),
  auxiliaries: z.number(),
  /** One, or several where files were joined, each with its line number. */
  headers: z.array(z.object({ line: z.number(), text: z.string(), date: z.optional(z.string()) })),
  style: z.optional(z.enum(["basic", "uds"])),
  isExport: z.optional(z.boolean()),
  trailerCount: z.optional(z.number()),
  /** The first of the faults in the file itself, which no row of a table could hold. */
  problems: z.array(fileProblem),
  unlistedProblems: z.number(),
});

export type ImportedFile = z.infer<typeof importedFile>;

export const importSettings = {
  imports: z._default(z.array(importedFile), []),
  history: z.prefault(historySettingsSchema, {}),
};
