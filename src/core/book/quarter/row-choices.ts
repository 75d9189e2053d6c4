import * as z from "zod/mini";
import type { Choice } from "../../reporting/quarter";

/** Row ids as runs, each with its first and its last id. */
const runs = z._default(z.array(z.tuple([z.number(), z.number()])), []);

/** What the user has said about which rows are hers to report. A row's id is never given twice. */
export const rowChoicesSchema = z.object({ yes: runs, "by-name": runs, no: runs });

export type RowChoices = z.infer<typeof rowChoicesSchema>;

const CHOICES: readonly Choice[] = ["yes", "by-name", "no"];

export function choicesByRow(stored: RowChoices): Map<number, Choice> {
  const choices = new Map<number, Choice>();
  for (const choice of CHOICES) {
    for (const [first, last] of stored[choice]) {
      for (let id = first; id <= last; id++) choices.set(id, choice);
    }
  }
  return choices;
}

export function withChoice(stored: RowChoices, ids: Iterable<number>, choice: Choice): RowChoices {
  const choices = choicesByRow(stored);
  for (const id of ids) choices.set(id, choice);
  const changed: RowChoices = { yes: [], "by-name": [], no: [] };
  for (const [id, each] of [...choices].sort(([a], [b]) => a - b)) {
    const run = changed[each].at(-1);
    if (run?.[1] === id - 1) run[1] = id;
    else changed[each].push([id, id]);
  }
  return changed;
}
