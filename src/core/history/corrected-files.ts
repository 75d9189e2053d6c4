import { addTo } from "../groups";
import { aBatchOf, replacedBatches, type ABatch } from "../matching/a-batches";
import { personIdentifiersOf, type Version } from "./version";

/** An earlier file that a new one may be the correction of. */
export interface Correction {
  readonly of: string;
  /** `certain`: its header says so. `likely`: replacing is the default. `possible`: it is offered. */
  readonly certainty: "certain" | "likely" | "possible";
}

export interface KnownFile {
  readonly name: string;
  readonly kind: string;
  readonly headers: readonly { text: string }[];
}

/**
 * By the UDS header: a replacement file replaces one of `others`, whenever that came. A file under
 * the very header of an `earlier` one is probably its correction.
 */
export function correctionByHeader(
  file: KnownFile,
  others: readonly KnownFile[],
  earlier: readonly KnownFile[] = others,
): Correction | undefined {
  const batchOf = ({ kind, headers: [header, ...more] }: KnownFile): ABatch | undefined =>
    kind === file.kind && more.length === 0 && /^HEADER/i.test(header?.text ?? "")
      ? aBatchOf(header?.text)
      : undefined;
  const own = batchOf(file);
  if (!own) return undefined;
  const inOrder = [...earlier, file, ...others.filter((other) => !earlier.includes(other))];
  const batches = inOrder.flatMap((one) => {
    const batch = batchOf(one);
    return batch ? { ...batch, of: one } : [];
  });
  const named = [...replacedBatches(batches)].find(([, by]) => by.of === file)?.[0];
  if (named) return { of: named.of.name, certainty: "certain" };
  const twin = earlier.findLast((one) => JSON.stringify(batchOf(one)) === JSON.stringify(own));
  return twin && { of: twin.name, certainty: "possible" };
}

/**
 * By the records: a corrected file repeats the DCNs, people and claims of the file that it corrects.
 * Takes the versions of each file by its name, in the order in which the files came.
 */
export function correctionsByContent(
  versions: readonly Version[],
  newNames: readonly string[],
): Map<string, Correction> {
  const files = new Map<string, Version[]>();
  for (const version of versions) addTo(files, version.file, version);
  const corrections = new Map<string, Correction>();
  const earlier: Version[][] = [];
  for (const [name, own] of files) {
    if (newNames.includes(name) && earlier.length > 0) {
      const marks = new Set(own.flatMap(recordKeysOf));
      const found = earlier.flatMap((old) => compare(old, own, marks) ?? []);
      const best = found.findLast(({ certainty }) => certainty === "likely") ?? found.at(-1);
      if (best) corrections.set(name, best);
    }
    earlier.push(own);
  }
  return corrections;
}

function compare(
  old: readonly Version[],
  own: readonly Version[],
  marks: ReadonlySet<string>,
): Correction | undefined {
  const [before, now] = [old[0]!.submission, own[0]!.submission];
  const isComparable = before.kind === now.kind && before.rreId === now.rreId;
  if (!isComparable || (now.date && now.date < before.date)) return undefined;
  let lacking = 0;
  for (const version of old) {
    if (recordKeysOf(version).some((mark) => marks.has(mark))) continue;
    if (++lacking * 2 > old.length) return undefined;
  }
  // A later quarter may use the same DCNs again, but it does not send every add again.
  const isSentAgain = lacking === 0 && old.some((one) => one.action === "add");
  const isSameDay = now.date !== "" && now.date === before.date;
  const isLikely = now.kind === "cms" && (isSameDay || isSentAgain) && !isExcerpt(own, old);
  return { of: before.file, certainty: isLikely ? "likely" : "possible" };
}

/**
 * Whether a file only repeats part of the old one. Taken for a correction, it would remove the
 * rest.
 */
function isExcerpt(own: readonly Version[], old: readonly Version[]): boolean {
  if (own.length >= old.length) return false;
  const keyOf = ({ dcn, action, key }: Version): string => JSON.stringify([dcn, action, key]);
  const keys = new Set(old.map(keyOf));
  return own.every((version) => keys.has(keyOf(version)));
}

function recordKeysOf(version: Version): string[] {
  const { action, dcn, key } = version;
  return personIdentifiersOf(version).map((person) =>
    [action, dcn, key.claimNumber, person].join("\n"),
  );
}
