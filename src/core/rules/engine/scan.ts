import { isInUse, type Layout } from "../../layouts";
import type { Severity } from "../../problem";
import type { FileRecord } from "../../records";
import { Changes } from "./changes";
import { CONTROL } from "./characters";
import { Value } from "./value";

/** A block is in use when one of its fields is filled. */
export class BlockUse {
  filled = 0;
}

/** The fields of one record after another. Only those that change are read again. */
export class Scan {
  /** For a prefix, the record that it stands before. */
  record: FileRecord = { file: "", line: 0, text: "" };

  private text = "";
  private readonly values: readonly Value[];
  private readonly blocks: ReadonlyMap<string, BlockUse>;
  private readonly blockOfValue: readonly (BlockUse | undefined)[];
  private readonly changes: Changes;
  private readonly faulty: Value[] = [];
  /** How many values hold a control character. */
  private controls = 0;

  constructor(readonly layout: Layout) {
    const { fields, blocks } = layout;
    this.changes = new Changes(layout);
    const { bytes, fourBefore } = this.changes;
    this.values = fields.map((field) => new Value(field, bytes, fourBefore));
    this.blocks = new Map(blocks.map(({ key }) => [key, new BlockUse()]));
    this.blockOfValue = fields.map(({ block }) => this.blocks.get(block ?? ""));
  }

  value(key: string): Value {
    return this.values[this.layout.field(key).no - 1]!;
  }

  block(key: string): BlockUse | undefined {
    return this.blocks.get(key);
  }

  load(record: FileRecord, text: string): void {
    this.record = record;
    this.text = text;
    while (this.faulty.length > 0) this.faulty.pop()!.fault = undefined;
    const changed = this.changes.take(text);
    for (let i = 0; i < changed; i++) this.readField(this.changes.fields[i]!);
    if (record.unfit) {
      for (const key of record.unfit) {
        if (this.layout.find(key)) this.mark(this.value(key), "error");
      }
    }
  }

  mark(value: Value, fault: Severity): void {
    value.fault = fault;
    this.faulty.push(value);
  }

  get hasControls(): boolean {
    return this.controls > 0;
  }

  withControls(): Value[] {
    return this.values.filter(
      (value) => value.has(CONTROL) && isInUse(this.layout, this.text, value.field),
    );
  }

  /** A stray control character is one fault: it does not put its block in use. */
  private readField(index: number): void {
    const value = this.values[index]!;
    const hadControl = value.has(CONTROL);
    const wasEmpty = value.isEmpty;
    if (!value.change()) return;
    const hasControl = value.has(CONTROL);
    this.controls += Number(hasControl) - Number(hadControl);
    const block = this.blockOfValue[index];
    if (block)
      block.filled += Number(!hasControl && !value.isEmpty) - Number(!hadControl && !wasEmpty);
  }
}
