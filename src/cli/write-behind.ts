import fs from "node:fs";

const BATCH = 2 << 20;
/** Most files end before this, and need no buffers. */
const WRITTEN_DIRECTLY = 8 << 20;

/** Writes a file from start to end, leaving the bulk of a large one to another thread. */
export class WriteBehind {
  private position = 0;
  private batch: Uint8Array | undefined;
  private filled = 0;
  private spare: Uint8Array | undefined;
  private underWay: Promise<void> | undefined;
  private failure: unknown;

  constructor(private readonly fd: number) {}

  /** The bytes may be overwritten after the call. May throw the failure of an earlier write. */
  write(bytes: Uint8Array): void {
    if (this.failure) throw this.failure;
    if (this.filled + bytes.length > BATCH) this.send();
    if (this.position < WRITTEN_DIRECTLY || bytes.length > BATCH) return this.writeNow(bytes);
    (this.batch ??= new Uint8Array(BATCH)).set(bytes, this.filled);
    this.filled += bytes.length;
  }

  async finish(): Promise<void> {
    this.send();
    await this.underWay;
    if (this.failure) throw this.failure;
  }

  /** A descriptor that is closed during a write could be reused for another file. */
  close(): void {
    if (this.underWay) void this.underWay.then(() => fs.close(this.fd, () => undefined));
    else fs.closeSync(this.fd);
  }

  private send(): void {
    const { batch, filled, position } = this;
    if (!batch || filled === 0) return;
    const bytes = batch.subarray(0, filled);
    this.filled = 0;
    // With a slow disk the command waits, so that no more than two batches are in memory.
    if (this.underWay) return this.writeNow(bytes);
    [this.batch, this.spare] = [this.spare, batch];
    this.position += filled;
    this.underWay = writeLater(this.fd, bytes, position)
      .catch((error: unknown) => void (this.failure ??= error))
      .finally(() => (this.underWay = undefined));
  }

  private writeNow(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      done += fs.writeSync(this.fd, bytes, done, bytes.length - done, this.position + done);
    }
    this.position += bytes.length;
  }
}

async function writeLater(fd: number, bytes: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < bytes.length;) {
    done += await new Promise<number>((resolve, reject) =>
      fs.write(fd, bytes, done, bytes.length - done, position + done, (error, written) =>
        error ? reject(error) : resolve(written),
      ),
    );
  }
}
