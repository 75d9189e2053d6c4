import { copyRecord } from "../../files";
import type { Layout } from "../../layouts";
import { byteOf } from "./characters";

const BLANK = 32;
/** Room before and after a record, so that bytes can be read several at a time up to its ends. */
const MARGIN = 32;
const NO_FIELD = -1;

/**
 * Holds a record as bytes, and tells which fields differ from the record before. Most fields
 * are the same, so the two are compared sixteen bytes at a time.
 */
export class Changes {
  readonly bytes: Uint8Array;
  /** At each place, the four bytes before it. */
  readonly fourBefore: DataView;
  /** The indexes of the fields that the last `take` changed. An overlay may come more than once. */
  readonly fields: Int32Array;

  private readonly bytesBefore: Uint8Array;
  private readonly view: DataView;
  private readonly viewBefore: DataView;
  /** For each place, the index of its field. */
  private readonly fieldAt: Uint8Array;
  /** For each field, where it ends, and the field that lies over it. */
  private readonly ends: Int32Array;
  private readonly overlays: Int32Array;

  constructor({ fields, length }: Layout) {
    const room = (): ArrayBuffer => new Uint8Array(length + 2 * MARGIN).fill(BLANK).buffer;
    const [buffer, before] = [room(), room()];
    this.bytes = new Uint8Array(buffer, MARGIN, length);
    this.bytesBefore = new Uint8Array(before, MARGIN, length);
    this.view = new DataView(buffer, MARGIN);
    this.viewBefore = new DataView(before, MARGIN);
    this.fourBefore = new DataView(buffer, MARGIN - 4);
    // A byte of the margin always differs, which ends every search.
    this.viewBefore.setUint8(length + MARGIN / 2, 0);

    this.fields = new Int32Array(2 * fields.length);
    this.fieldAt = new Uint8Array(length);
    this.ends = Int32Array.from(fields, ({ to }) => to);
    this.overlays = new Int32Array(fields.length).fill(NO_FIELD);
    fields.forEach(({ from, to, overlay }, index) => {
      if (!overlay) this.fieldAt.fill(index, from, to);
      else for (const under of this.fieldAt.subarray(from, to)) this.overlays[under] = index;
    });
  }

  /** Takes in the next record, and returns how many fields it changed. */
  take(text: string): number {
    copyRecord(text, this.bytes, byteOf);
    const count = this.compare();
    this.bytesBefore.set(this.bytes);
    return count;
  }

  private compare(): number {
    const { view, viewBefore, fieldAt, ends, overlays, fields } = this;
    let count = 0;
    for (let at = 0; ;) {
      let changes = view.getInt32(at, true) ^ viewBefore.getInt32(at, true);
      if (changes === 0) {
        // Floats compare eight bytes at once. No record has the byte 0x80, so -0 cannot pass for 0.
        while (
          view.getFloat64(at, true) === viewBefore.getFloat64(at, true) &&
          view.getFloat64(at + 8, true) === viewBefore.getFloat64(at + 8, true)
        ) {
          at += 16;
        }
        // Equal bytes that spell NaN also end that loop, so this one finds the real difference.
        while ((changes = view.getInt32(at, true) ^ viewBefore.getInt32(at, true)) === 0) at += 4;
      }
      at += (31 - Math.clz32(changes & -changes)) >> 3;
      if (at >= fieldAt.length) return count;
      const field = fieldAt[at]!;
      fields[count++] = field;
      if (overlays[field] !== NO_FIELD) fields[count++] = overlays[field]!;
      at = ends[field]!;
    }
  }
}
