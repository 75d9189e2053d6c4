import * as z from "zod/mini";
import { rowChoicesSchema } from "../quarter/row-choices";

export const quarterSettings = {
  /** As it was typed. `readProfile` judges it. */
  profile: z.optional(z.record(z.string(), z.string())),
  takenOver: z.prefault(rowChoicesSchema, {}),
  firstAction: z._default(z.enum(["add", "update"]), "add"),
  /** The records whose rows are gone, and which the user wants deleted at CMS. */
  recordsToDelete: z._default(z.array(z.object({ file: z.number(), line: z.number() })), []),
  /** Format 2 named those records by their DCNs. `recordsToDeleteIn` brings them over. */
  deletesAtCms: z._default(z.array(z.string()), []),
};
