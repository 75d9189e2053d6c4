import { eachInSteps, type Steps } from "../../steps";
import { isDamaged, type FileEntry, type Surveyed } from "../intake";
import type { Settings } from "../settings";
import type { Edition } from "../../layouts";
import type { CmsRecord } from "../../records";
import { correctionByHeader } from "../../history/corrected-files";
import { itemsOfRecords, storeBytes, storeRecords, type NewFile } from "../store/store";
import {
  addressInHeader,
  claimFilesOf,
  importsOf,
  replayedFilesOf,
  responsesOf,
} from "../store/stored-files";

export interface Arrivals {
  /** Each under a name that the workbook does not have yet. */
  readonly files: Surveyed[];
  /** Why the others are not imported. */
  readonly skipped: string[];
}

type KnownEntry = Pick<FileEntry, "name" | "checksum" | "headers" | "problems" | "isExport">;

/** Leaves out the files that would add nothing, and keeps two files of one name apart. */
export function arrivalsOf(found: readonly Surveyed[], settings: Settings): Arrivals {
  const known: KnownEntry[] = [
    ...importsOf(settings),
    // Format 2 kept nothing of a response's faults, so only loading it again shows that it is whole.
    ...responsesOf(settings).filter(({ holds }) => holds !== "old-records"),
    ...claimFilesOf(settings),
  ];
  const named = settings.files.filter(({ origin }) => origin !== "audit" && origin !== "loaded");
  const taken = new Set(named.map(({ name }) => name));
  const arrivals: Arrivals = { files: [], skipped: [] };
  for (const { file, entry } of found) {
    // A new export may repeat an older one because a change was reverted. It then counts as a copy
    // only if it also has a known name.
    const lastExport = known.findLast(({ isExport }) => isExport);
    const mayBeNews = !!entry.isExport && !!lastExport && !isSameFile(lastExport, entry);
    const isNews = mayBeNews && !taken.has(entry.name);
    const same = isNews ? undefined : known.findLast((other) => isSameFile(other, entry));
    const replacement = isNews ? undefined : replacementOf(entry, settings);
    if (mayBeNews && (same || replacement)) {
      arrivals.skipped.push(
        `${entry.name} repeats an older export, and was skipped. If it is the newest, give it another name.`,
      );
    } else if (same) {
      arrivals.skipped.push(
        same.name === entry.name
          ? `You have already imported ${entry.name}.`
          : `${entry.name} holds the same records as ${same.name}, and was skipped.`,
      );
    } else if (replacement) {
      arrivals.skipped.push(
        `${entry.name} has been replaced by ${replacement}, and was skipped. To go back to it, remove ${replacement} first.`,
      );
    } else {
      const name = unusedName(entry.name, taken);
      taken.add(name);
      known.push(entry);
      arrivals.files.push({ file, entry: { ...entry, name } });
    }
  }
  return arrivals;
}

/** The name of the file that has replaced this one. Users often import a whole folder again. */
function replacementOf(entry: FileEntry, settings: Settings): string | undefined {
  const [imports, replayed] = [importsOf(settings), replayedFilesOf(settings)];
  if (entry.kind === "a") {
    return imports.find((other) => correctionByHeader(other, [entry], [])?.certainty === "certain")
      ?.name;
  }
  let earlier = replayed.findLast((file) => file.replacedBy && isSameFile(file, entry));
  // The replacement may have been replaced in its turn.
  for (let i = 0; earlier?.replacedBy && i < replayed.length; i++) {
    const { replacedBy } = earlier;
    if (imports.some(({ name }) => name === replacedBy)) return replacedBy;
    earlier = replayed.find(({ name }) => name === replacedBy);
  }
  return undefined;
}

export function unusedName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let n = 2; taken.has(name); n++) name = `${wanted} (${n})`;
  return name;
}

/**
 * The same records under another header are a new file, and so is a whole copy of a damaged one.
 */
function isSameFile(known: KnownEntry, entry: FileEntry): boolean {
  const [one, other] = [known, entry].map(({ headers }) =>
    headers.map(({ text }) => text.trimEnd()).join(),
  );
  const isRepair = isDamaged(known) && !isDamaged(entry);
  return known.checksum === entry.checksum && (one === other || !one || !other) && !isRepair;
}

export interface StoredArrival extends NewFile {
  /** Auxiliary records that belong to no report of the file. They get rows of their own. */
  readonly strays: CmsRecord[];
}

/** Packs a file for the history table. */
export function* storeArrival(
  { file, entry }: Surveyed,
  edition: Edition,
  today: string,
): Steps<StoredArrival> {
  const address = addressInHeader(file.header);
  const facts = { ...entry, ...address, origin: "imported", edition, storedOn: today } as const;
  const strays: CmsRecord[] = [];
  const keep = (stray: CmsRecord): void => void strays.push({ ...stray, file: entry.name });
  const items = itemsOfRecords(
    file.records(() => undefined),
    facts,
    keep,
  );
  if (!file.content) return { ...(yield* storeRecords(facts, [...items])), strays };
  if (entry.auxiliaries > 0) yield* eachInSteps(items, () => undefined);
  return { ...(yield* storeBytes({ ...facts, size: file.size }, file.content.chunks())), strays };
}
