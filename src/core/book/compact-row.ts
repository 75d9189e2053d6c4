import { showRecord } from "../cells";
import type { RecordStore } from "./record-store";
import type { RowContent } from "./row";

let last: { row: CompactRow; text: string } | undefined;

/** A row that will not be edited, in a fifth of the memory: its cells are not kept at all. */
export class CompactRow implements RowContent {
  readonly prefixCells;
  readonly prefix;
  readonly unfit;
  readonly cellProblems;
  readonly notes;
  readonly isPlaced;
  readonly isBlank;
  private readonly key: number | string;

  constructor(
    private readonly store: RecordStore,
    content: Omit<RowContent, "record">,
  ) {
    this.prefixCells = content.prefixCells;
    this.prefix = content.prefix;
    this.unfit = content.unfit;
    this.cellProblems = content.cellProblems;
    // Only a person reads the text of the problems.
    this.notes = content.notes.problems ? { ...content.notes, problems: "" } : content.notes;
    this.isPlaced = content.isPlaced;
    this.isBlank = content.isBlank;
    this.key = store.add(content.text);
    last = { row: this, text: content.text };
  }

  /** A row is mostly asked for its text several times in a row. */
  get text(): string {
    if (last?.row !== this) last = { row: this, text: this.store.get(this.key) };
    return last.text;
  }

  /** With the cells as an import would have written them. */
  get record(): RowContent["record"] {
    const { text, unfit, cellProblems: problems, isBlank } = this;
    const packed = JSON.stringify(showRecord(this.store.layout, text).cells);
    return { packed, text, unfit, problems, isBlank };
  }
}
