import { entriesOf, unpack, type ZipEntry } from "../files";
import { Refusal } from "../problem";
import type { Source } from "../source";
import { MOST_PACKING, MOST_PARTS, SMALL_PART, type Limits } from "./limits";
import { refusals, type Format } from "./wording";

export const SHEET_PART = /^xl\/worksheets\/[^/]+$/i;
/** Pictures, pivot caches and the like are never unpacked, so they may be of any size. */
const READ_WHOLE = /^xl\/(?:tables\/)?[^/]+\.xml$|\.rels$|^\[Content_Types\]\.xml$/i;
const NEVER_READ = /^xl\/calcChain\.xml$/i;

const OTHER_PACKAGES: readonly [string, Format][] = [
  ["xl/workbook.bin", "xlsb"],
  ["content.xml", "ods"],
  ["[Content_Types].xml", "document"],
];

/** The parts of an .xlsx workbook; undefined for a zip of ordinary files. */
export function partsOf(zip: Source): ZipEntry[] | undefined {
  const parts: ZipEntry[] = [];
  for (const part of entriesOf(zip)) {
    if (parts.push(part) > MOST_PARTS) {
      throw new Refusal(refusals.many(zip.name, MOST_PARTS, "parts"));
    }
  }
  const paths = new Set(parts.map(({ path }) => path));
  if (paths.has("xl/workbook.xml")) return parts;
  const other = OTHER_PACKAGES.find(([path]) => paths.has(path));
  if (other) throw new Refusal(refusals.format(zip.name, other[1]));
  return undefined;
}

/** Refuses what is too large by its stated size, before any of it is unpacked. */
export function checkSizes(name: string, parts: readonly ZipEntry[], limits: Limits): void {
  if (parts.reduce((sum, { size }) => sum + size, 0) > limits.unpackedBytes) {
    throw new Refusal(refusals.unpacksLarge(name, limits.unpackedBytes));
  }
  const swelling = parts.filter(({ size, packedSize }) => size > packedSize * MOST_PACKING);
  if (swelling.reduce((sum, { size }) => sum + size, 0) > SMALL_PART) {
    throw new Refusal(refusals.packing(name, MOST_PACKING));
  }
  const whole = parts.filter(({ path }) => READ_WHOLE.test(path) && !NEVER_READ.test(path));
  if (whole.reduce((sum, { size }) => sum + size, 0) > limits.partBytes) {
    throw new Refusal(refusals.largePart(name, limits.partBytes));
  }
}

/** The .xlsx reader streams a sheet without looking at its stated size or its checksum. */
export function checkContents(zip: Source, parts: readonly ZipEntry[]): void {
  for (const part of parts) {
    const chunks = unpack(zip, part);
    while (!chunks.next().done);
  }
}

/** A source may overwrite a chunk with the next, so each is copied at once. */
export function joined(chunks: Iterable<Uint8Array>, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes.subarray(0, at);
}
