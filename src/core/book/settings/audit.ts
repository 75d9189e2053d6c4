import * as z from "zod/mini";

export const auditSettings = {
  spotCheck: z.optional(z.object({ size: z.number(), seed: z.string() })),
};
