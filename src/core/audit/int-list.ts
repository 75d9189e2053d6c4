const PAGE_SIZE = 1 << 14;

/** A growing list of 32-bit integers. Unlike an array it is off the heap, and is never copied. */
export class IntList {
  length = 0;
  private readonly pages: Int32Array[] = [];

  push(value: number): void {
    if (this.length % PAGE_SIZE === 0) this.pages.push(new Int32Array(PAGE_SIZE));
    this.pages.at(-1)![this.length++ % PAGE_SIZE] = value;
  }

  get(index: number): number {
    return this.pages[Math.floor(index / PAGE_SIZE)]![index % PAGE_SIZE]!;
  }
}
