import { showRecord } from "../cells";
import type { RecordStore } from "./record-store";
import { NOTES, type Note } from "./record-tables";
import type { RowContent } from "./row";

type Notes = RowContent["notes"];

/** The notes that differ from row to row. The others are mostly those of the row before. */
const OWN_NOTES: readonly Note[] = ["source", "id", "filled", "problems"];
const SHARED_NOTES = (Object.keys(NOTES) as Note[]).filter((note) => !OWN_NOTES.includes(note));

let last: { row: CompactRow; text?: string; notes?: Notes } | undefined;

/** A row that will not be edited, in a fifth of the memory: its cells are not kept at all. */
export class CompactRow implements RowContent {
  readonly prefixCells;
  readonly prefix;
  readonly unfit;
  readonly cellProblems;
  readonly isPlaced;
  readonly isBlank;
  private readonly key: number | string;
  private readonly source: string;
  private readonly id: string;
  private readonly filled: string;
  private readonly sharedNotes: Notes;

  constructor(
    private readonly store: RecordStore,
    content: Omit<RowContent, "record">,
    before: CompactRow | undefined,
  ) {
    this.prefixCells = content.prefixCells;
    this.prefix = content.prefix;
    this.unfit = content.unfit;
    this.cellProblems = content.cellProblems;
    const { notes } = content;
    this.source = notes.source;
    this.id = notes.id;
    this.filled = notes.filled;
    const isAlike =
      before && SHARED_NOTES.every((note) => before.sharedNotes[note] === notes[note]);
    // Only a person reads the text of the problems.
    this.sharedNotes = isAlike ? before.sharedNotes : { ...notes, problems: "" };
    this.isPlaced = content.isPlaced;
    this.isBlank = content.isBlank;
    this.key = store.add(content.text);
    last = { row: this, text: content.text, notes: undefined };
  }

  /** A row is mostly asked for its text several times in a row. */
  get text(): string {
    if (last?.row !== this) last = { row: this, text: undefined, notes: undefined };
    return (last.text ??= this.store.get(this.key));
  }

  get notes(): Notes {
    if (last?.row !== this) last = { row: this, text: undefined, notes: undefined };
    const { source, id, filled } = this;
    return (last.notes ??= { ...this.sharedNotes, source, id, filled });
  }

  /** With the cells as an import would have written them. */
  get record(): RowContent["record"] {
    const { text, unfit, cellProblems: problems, isBlank } = this;
    const packed = JSON.stringify(showRecord(this.store.layout, text).cells);
    return { packed, text, unfit, problems, isBlank };
  }
}
