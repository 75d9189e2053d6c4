import { buf as crc32 } from "crc-32";
import { Inflate } from "fflate";
import { Refusal } from "../problem";
import { bytesSource, type Source } from "../source";
import { chunksOf, type Content } from "./content";
import { refusals } from "./wording";
import { dataOffsetOf, entriesOf, type ZipEntry } from "./zip-directory";

const MOST_FILES = 1000;
const MOST_GIB = 4;
const STORED = 0;
const DEFLATED = 8;
/** Deflate packs up to a thousand bytes in one, so this much never unpacks to over 9 MB. */
const PACKED_STEP = 8 * 1024;
/** Packed bytes that give nothing pile up in the inflater. No real block is this long. */
const MOST_IDLE_BYTES = 256 * 1024;

/** Folders, and what macOS and Windows put beside the files. */
const NO_FILE = /[\\/]$|(^|[\\/])(__MACOSX[\\/]|\._|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;
const WORKBOOK_PART = /^xl\/workbook\.|^content\.xml$/;

export function membersOf(zip: Source): Content[] {
  const files: ZipEntry[] = [];
  let entries = 0;
  for (const entry of entriesOf(zip)) {
    if (!NO_FILE.test(entry.path)) files.push(entry);
    if (files.length > MOST_FILES || ++entries > 10 * MOST_FILES) {
      throw new Refusal(refusals.manyFiles(zip.name, MOST_FILES));
    }
  }
  if (files.some(({ path }) => WORKBOOK_PART.test(path))) {
    throw new Refusal(refusals.otherFormat(zip.name, "workbook"));
  }
  if (files.some(({ path }) => path === "[Content_Types].xml")) {
    throw new Refusal(refusals.otherFormat(zip.name, "document"));
  }
  if (files.length === 0) throw new Refusal(refusals.emptyZip(zip.name));
  if (files.reduce((sum, { size }) => sum + size, 0) > MOST_GIB * 2 ** 30) {
    throw new Refusal(refusals.largeZip(zip.name, MOST_GIB));
  }
  if (files.some(({ isEncrypted }) => isEncrypted)) throw new Refusal(refusals.lockedZip(zip.name));
  if (files.some(({ method }) => method !== STORED && method !== DEFLATED)) {
    throw new Refusal(refusals.zipMethod(zip.name));
  }
  return files.map((entry) => ({
    name: `${zip.name}/${entry.path.replace(/\p{Cc}/gu, "?")}`,
    size: entry.size,
    chunks: () => unpack(zip, entry),
  }));
}

/** No member may outgrow its stated size, so the limit on those holds for the real bytes too. */
export function* unpack(zip: Source, entry: ZipEntry): Generator<Uint8Array> {
  const from = dataOffsetOf(zip, entry);
  const packed = chunksOf(zip, from, Math.min(zip.size, from + entry.packedSize));
  let size = 0;
  let crc = 0;
  for (const chunk of entry.method === STORED ? packed : inflate(zip.name, packed)) {
    size += chunk.length;
    if (size > entry.size) throw new Refusal(refusals.overgrownZip(zip.name, MOST_GIB));
    crc = (zip.crc32 ?? crc32)(chunk, crc);
    yield chunk;
  }
  if (size !== entry.size || crc >>> 0 !== entry.crc)
    throw new Refusal(refusals.damagedZip(zip.name));
}

function* inflate(name: string, packed: Iterable<Uint8Array>): Generator<Uint8Array> {
  const unpacked: Uint8Array[] = [];
  const inflater = new Inflate((bytes) => unpacked.push(bytes));
  let idle = 0;
  function* push(bytes: Uint8Array, isLast: boolean): Generator<Uint8Array> {
    try {
      // The inflater holds on to what it has not used yet, and the source may overwrite that.
      inflater.push(new Uint8Array(bytes), isLast);
    } catch {
      throw new Refusal(refusals.damagedZip(name));
    }
    idle = unpacked.some(({ length }) => length > 0) ? 0 : idle + bytes.length;
    if (idle > MOST_IDLE_BYTES) throw new Refusal(refusals.damagedZip(name));
    for (const part of unpacked.splice(0)) yield* chunksOf(bytesSource(name, part), 0, part.length);
  }
  for (const chunk of packed) {
    for (let at = 0; at < chunk.length; at += PACKED_STEP) {
      yield* push(chunk.subarray(at, at + PACKED_STEP), false);
    }
  }
  yield* push(new Uint8Array(0), true);
}
