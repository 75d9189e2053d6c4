import { showRecord } from "../cells";
import { lengthen, shorten } from "../history/archive";
import type { Layout } from "../layouts";
import type { RowContent } from "./row";

let last: { row: CompactRow; text: string } | undefined;

/**
 * A row that will not be edited, in a fifth of the memory: its record is kept without its runs of
 * spaces and zeros, and its cells are not kept at all.
 */
export class CompactRow implements RowContent {
  readonly prefixCells;
  readonly prefix;
  readonly unfit;
  readonly cellProblems;
  readonly notes;
  readonly isPlaced;
  readonly isBlank;
  private readonly short: string;

  constructor(
    private readonly layout: Layout,
    content: RowContent,
  ) {
    this.prefixCells = content.prefixCells;
    this.prefix = content.prefix;
    this.unfit = content.unfit;
    this.cellProblems = content.cellProblems;
    // Only a person reads the text of the problems.
    this.notes = content.notes.problems ? { ...content.notes, problems: "" } : content.notes;
    this.isPlaced = content.isPlaced;
    this.isBlank = content.isBlank;
    this.short = shorten(content.text);
  }

  /** A row is mostly asked for its text several times in a row. */
  get text(): string {
    if (last?.row !== this) last = { row: this, text: lengthen(this.short) };
    return last.text;
  }

  /** With the cells as an import would have written them. */
  get record(): RowContent["record"] {
    const { text, unfit, cellProblems: problems, isBlank } = this;
    const packed = JSON.stringify(showRecord(this.layout, text).cells);
    return { packed, text, unfit, problems, isBlank };
  }
}
