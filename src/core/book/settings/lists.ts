import * as z from "zod/mini";
import { rememberedMappingSchema } from "../../lists/mapping";

export const listSettings = {
  /** The newest first. */
  mappings: z._default(z.array(rememberedMappingSchema), []),
};
