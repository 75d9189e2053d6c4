import { showRecord } from "../cells";
import type { RecordStore } from "./record-store";
import { NOTES, type Note } from "./record-tables";
import type { RowContent } from "./row";

type Notes = RowContent["notes"];

/** What most rows have in common with the row before. */
interface Common extends Pick<RowContent, "unfit" | "cellProblems" | "isMatched" | "isBlank"> {
  readonly store: RecordStore;
  /** Without `filled`, and without the numbers that `source` and `id` end in. */
  readonly notes: Notes;
}

const OWN_NOTES: readonly Note[] = ["source", "id", "filled", "problems"];
const COMMON_NOTES = (Object.keys(NOTES) as Note[]).filter((note) => !OWN_NOTES.includes(note));
const LAST_NUMBER = /[1-9]\d{0,8}$/;

/** The text before the number that it ends in, and that number; 0 where it ends in none. */
function splitNumber(text: string): [string, number] {
  const digits = LAST_NUMBER.exec(text)?.[0] ?? "";
  return [text.slice(0, text.length - digits.length), Number(digits)];
}

const joinNumber = (start: string, number: number): string => (number > 0 ? start + number : start);

function isCommonTo(common: Common, content: Omit<RowContent, "record">): boolean {
  return (
    common.unfit === content.unfit &&
    common.cellProblems === content.cellProblems &&
    common.isMatched === content.isMatched &&
    common.isBlank === content.isBlank &&
    COMMON_NOTES.every((note) => common.notes[note] === content.notes[note])
  );
}

/** A row is mostly asked for its text or its notes several times over. */
let last: { row: CompactRow; text?: string; notes?: Notes } | undefined;

/** A row that will not be edited, in a fifth of the memory: its cells are not kept at all. */
export class CompactRow implements RowContent {
  readonly prefixCells;
  readonly prefix;
  private readonly common: Common;
  private readonly key: number | string;
  private readonly sourceLine: number;
  private readonly id: number;
  private readonly filled: string;

  /** `before` is the row above it, in the same store. */
  constructor(
    store: RecordStore,
    content: Omit<RowContent, "record">,
    before: CompactRow | undefined,
  ) {
    const { text, unfit, cellProblems, isMatched, isBlank } = content;
    const [source, sourceLine] = splitNumber(content.notes.source);
    const [id, idNumber] = splitNumber(content.notes.id);
    const above = before?.common;
    if (above?.notes.source === source && above.notes.id === id && isCommonTo(above, content)) {
      this.common = above;
    } else {
      // Only a person reads the text of the problems.
      const notes = { ...content.notes, source, id, filled: "", problems: "" };
      this.common = { store, notes, unfit, cellProblems, isMatched, isBlank };
    }
    this.prefixCells = content.prefixCells;
    this.prefix = content.prefix;
    this.key = store.add(text);
    this.sourceLine = sourceLine;
    this.id = idNumber;
    this.filled = content.notes.filled;
    last = { row: this, text, notes: undefined };
  }

  get unfit(): RowContent["unfit"] {
    return this.common.unfit;
  }

  get cellProblems(): RowContent["cellProblems"] {
    return this.common.cellProblems;
  }

  get isMatched(): boolean {
    return this.common.isMatched;
  }

  get isBlank(): boolean {
    return this.common.isBlank;
  }

  get text(): string {
    if (last?.row !== this) last = { row: this, text: undefined, notes: undefined };
    return (last.text ??= this.common.store.get(this.key));
  }

  get notes(): Notes {
    if (last?.row !== this) last = { row: this, text: undefined, notes: undefined };
    const { notes } = this.common;
    return (last.notes ??= {
      ...notes,
      source: joinNumber(notes.source, this.sourceLine),
      id: joinNumber(notes.id, this.id),
      filled: this.filled,
    });
  }

  /** With the cells as an import would have written them. */
  get record(): RowContent["record"] {
    const { text, unfit, cellProblems: problems, isBlank } = this;
    const packed = JSON.stringify(showRecord(this.common.store.layout, text).cells);
    return { packed, text, unfit, problems, isBlank };
  }
}
