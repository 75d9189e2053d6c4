import type { Command } from "../command";
import { diff } from "./diff";

/** In the order of the help. */
export const COMMANDS: readonly Command[] = [diff].filter(
  (one) => typeof one === "object",
) as never;
