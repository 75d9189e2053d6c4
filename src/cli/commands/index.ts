import type { Command } from "../command";
import * as option from "../option";
import { check } from "./check";
import { convert } from "./convert";
import { diff as anyDiff } from "./diff";
import { exportBook } from "./export";
import { site } from "./site";
import { split } from "./split";
import { toCms } from "./to-cms";

const oldDiff = anyDiff as unknown as Command | ((...args: unknown[]) => never);
const diff: Command =
  typeof oldDiff === "object"
    ? oldDiff
    : {
        name: "diff",
        operands: "<old> <new>",
        summary: "compare two M files",
        examples: ["udsm diff old.txt new.txt"],
        options: {
          json: option.flag("print JSON"),
          force: option.force,
          edition: option.edition,
          all: option.all,
        },
        run: ({ terminal }, paths, options) => oldDiff(terminal, paths, options),
      };

/** In the order of the help. */
export const COMMANDS: readonly Command[] = [convert, check, split, diff, toCms, exportBook, site];
