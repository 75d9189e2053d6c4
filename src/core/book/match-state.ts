import * as z from "zod/mini";
import type { Row } from "./row";
import { parseJson } from "./settings/index";

/**
 * How a report came by its M columns, or why it has none.
 * - untried: Fill has not seen it. It may have M columns from an M file.
 * - matched: by the rules. chosen: by a person, in Review. given: typed in, or imported so.
 * - draft: the row was made from the claimant.
 * - review: it waits for a person. rejected: a person said that no candidate is the one.
 */
const STATES = ["untried", "matched", "chosen", "given", "draft", "review", "rejected"] as const;
export type MatchState = (typeof STATES)[number];

const recordSchema = z.object({
  state: z.enum(STATES),
  /** The five values that Fill wrote; "" for one that it left to the user. */
  cells: z._default(z.array(z.string()), []),
  /** A checksum of what the report said of its person and claim when it was matched. */
  about: z.optional(z.string()),
  /** The row that this was written for. A row that is copied takes its hidden columns along. */
  row: z.optional(z.number()),
});

/** What the hidden column "udsm Filled" holds, as JSON. */
export type MatchRecord = z.infer<typeof recordSchema>;

const UNTRIED: MatchRecord = { state: "untried", cells: [] };

export function matchRecordOf({ content: { notes } }: Pick<Row, "content">): MatchRecord {
  if (notes.filled.startsWith("{")) return parseJson(recordSchema, notes.filled) ?? UNTRIED;
  return notes.filled === "" && notes.placedBy === "" ? UNTRIED : migrateFromFormat1(notes);
}

/** The pane counts the states after every edit, and reading 100,000 notes takes too long for that. */
const knownStates = new WeakMap<Row["content"], MatchState>();

export function matchStateOf(row: Pick<Row, "content">): MatchState {
  let state = knownStates.get(row.content);
  if (!state) knownStates.set(row.content, (state = matchRecordOf(row).state));
  return state;
}

export function matchNote({ state, cells, about, row }: MatchRecord): string {
  return JSON.stringify({ state, cells: cells.some(Boolean) ? cells : undefined, about, row });
}

const cellsSchema = z.array(z.string());
const FORMAT_1_SENTENCES: readonly [start: string, MatchState][] = [
  ["Rule ", "matched"],
  ["Chosen by", "chosen"],
  ["Given", "given"],
  ["Drafted", "draft"],
  ["Reviewed:", "rejected"],
];

/** Format 1 stored only the five values. The state stood in the sentence under "Placed By". */
function migrateFromFormat1(notes: { filled: string; placedBy: string }): MatchRecord {
  const cells = parseJson(cellsSchema, notes.filled) ?? [];
  const known = FORMAT_1_SENTENCES.find(([start]) => notes.placedBy.startsWith(start));
  return { state: known?.[1] ?? (cells.length > 0 ? "matched" : "review"), cells };
}
