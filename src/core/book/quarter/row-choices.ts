import * as z from "zod/mini";
import { numbersIn, runsOf, type Run } from "../../groups";
import type { Choice } from "../../reporting/quarter";

/** Row ids as runs, each with its first and its last id. */
const runs = z._default(z.array(z.tuple([z.number(), z.number()])), []);

/**
 * What the user has said about which rows the fund is to report. A row's id is never used again.
 */
export const rowChoicesSchema = z.object({ yes: runs, "by-name": runs, no: runs });

export type RowChoices = z.infer<typeof rowChoicesSchema>;

const CHOICES: readonly Choice[] = ["yes", "by-name", "no"];

export function choicesByRow(stored: RowChoices): Map<number, Choice> {
  const choices = new Map<number, Choice>();
  for (const choice of CHOICES) {
    for (const id of stored[choice].flatMap(numbersIn)) choices.set(id, choice);
  }
  return choices;
}

export function withChoice(stored: RowChoices, ids: Iterable<number>, choice: Choice): RowChoices {
  const choices = choicesByRow(stored);
  for (const id of ids) choices.set(id, choice);
  const runsWith = (wanted: Choice): Run[] =>
    runsOf([...choices.keys()].filter((id) => choices.get(id) === wanted));
  return { yes: runsWith("yes"), "by-name": runsWith("by-name"), no: runsWith("no") };
}
