import { isInUse, type Layout } from "../../layouts";
import type { FileRecord } from "../../records";
import { CONTROL } from "./characters";
import { Value } from "./value";

/** The fields of one record after another. */
export class Scan {
  /** For a prefix, the record that it stands before. */
  record: FileRecord = { file: "", line: 0, text: "" };
  /** The fields in use that hold a control character. */
  withControls: Value[] = [];

  private readonly values: readonly Value[];

  constructor(readonly layout: Layout) {
    this.values = layout.fields.map((field) => new Value(field));
  }

  value(key: string): Value {
    return this.values[this.layout.field(key).no - 1]!;
  }

  /** Empty where the layout has no block of this name. */
  block(key: string): Value[] {
    return this.values.filter(({ field }) => field.block === key);
  }

  load(record: FileRecord, text: string): void {
    const { layout } = this;
    const whole = text.padEnd(layout.length);
    this.record = record;
    this.withControls = [];
    for (const value of this.values) {
      value.read(whole);
      if (value.has(CONTROL) && isInUse(layout, text, value.field)) this.withControls.push(value);
    }
    for (const key of record.unfit ?? []) if (layout.find(key)) this.value(key).fault = "error";
  }
}
