import { copyWindows1252 } from "./windows-1252";

/** The bytes may be overwritten after the call. */
export type Sink = (bytes: Uint8Array) => void;

const BUFFER_SIZE = 256 * 1024;
const [CR, LF] = [0x0d, 0x0a];

/** Lines as Windows-1252 with CRLF, handed on in large pieces. */
export class LineWriter {
  private readonly buffer = new Uint8Array(BUFFER_SIZE);
  private filled = 0;

  constructor(private readonly sink: Sink) {}

  /** Returns false, and writes nothing, where the line holds what a file cannot. */
  writeLine(lead: string, text: string): boolean {
    const length = lead.length + text.length;
    if (this.filled + length + 2 > BUFFER_SIZE) this.flush();
    if (!this.encode(lead, this.filled) || !this.encode(text, this.filled + lead.length))
      return false;
    this.filled += length;
    this.buffer[this.filled++] = CR;
    this.buffer[this.filled++] = LF;
    return true;
  }

  flush(): void {
    if (this.filled > 0) this.sink(this.buffer.subarray(0, this.filled));
    this.filled = 0;
  }

  private encode(text: string, at: number): boolean {
    if (text.includes("\n") || text.includes("\r")) return false;
    return copyWindows1252(text, this.buffer.subarray(at, at + text.length));
  }
}
