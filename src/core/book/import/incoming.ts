import { isDamaged, type FileEntry, type Surveyed } from "../intake";
import type { Settings } from "../settings";
import { reportsOf } from "../../files";
import type { Edition } from "../../layouts";
import type { CmsRecord } from "../../records";
import { isForeignAuxiliary } from "../../reports/foreign";
import type { Steps } from "../../steps";
import { storeFile, type ItemToStore } from "../store/store";
import { correctionByHeader } from "../../history/corrected-files";
import type { NewlyStored } from "./stored-rows";

export interface Arrivals {
  /** Each under a name that the workbook does not have yet. */
  readonly files: Surveyed[];
  /** Why the others are not imported. */
  readonly skipped: string[];
}

type Known = Pick<FileEntry, "name" | "kind" | "checksum" | "headers"> & Partial<FileEntry>;

/** Leaves out the files that would add nothing, and keeps two files of one name apart. */
export function arrivalsOf(found: readonly Surveyed[], settings: Settings): Arrivals {
  const { imports, history, sentFiles } = settings;
  const known: Known[] = [
    ...imports,
    ...history.files.filter(({ kind }) => kind === "response"),
    ...sentFiles.filter(({ origin }) => origin === "sent"),
  ];
  const taken = new Set([...imports, ...history.files, ...sentFiles].map(({ name }) => name));
  const arrivals: Arrivals = { files: [], skipped: [] };
  for (const { file, entry } of found) {
    const same = known.find((other) => isSameFile(other, entry));
    const replacement = replacementOf(entry, settings);
    if (same) {
      arrivals.skipped.push(
        `${entry.name} holds the same records as ${same.name}, and was skipped.`,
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

/** The imported file that has taken this one's place. A folder is often dropped in whole again. */
function replacementOf(entry: FileEntry, { imports, history }: Settings): string | undefined {
  if (entry.kind === "a") {
    return imports.find((other) => correctionByHeader(other, [entry], [])?.certainty === "certain")
      ?.name;
  }
  let earlier = history.files.findLast((file) => file.replacedBy && isSameFile(file, entry));
  // The replacement may have been replaced in its turn.
  for (let i = 0; earlier?.replacedBy && i < history.files.length; i++) {
    const { replacedBy } = earlier;
    if (imports.some(({ name }) => name === replacedBy)) return replacedBy;
    earlier = history.files.find(({ name }) => name === replacedBy);
  }
  return undefined;
}

export function unusedName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let n = 2; taken.has(name); n++) name = `${wanted} (${n})`;
  return name;
}

/** The same records under another header were sent again. A whole copy may follow a damaged one. */
function isSameFile(known: Known, entry: FileEntry): boolean {
  const [one, other] = [known, entry].map(({ headers }) =>
    headers.map(({ text }) => text.trimEnd()).join(),
  );
  const isRepair = isDamaged({ problems: known.problems ?? [] }) && !isDamaged(entry);
  return known.checksum === entry.checksum && (one === other || !one || !other) && !isRepair;
}

export interface StoredArrival extends NewlyStored {
  /** Auxiliary records that belong to no report of the file. They get rows of their own. */
  readonly strays: CmsRecord[];
}

const ignore = (): void => undefined;

/** Packs a Section 111, M or response file for the history table. */
export function* storeArrival(
  { file, entry }: Surveyed,
  edition: Edition,
  today: string,
): Steps<StoredArrival> {
  const { name, kind, headers, checksum, isExport } = entry;
  if (kind === "a") throw new Error("An A file is not stored in the history.");
  const strays: CmsRecord[] = [];
  const keep = (stray: CmsRecord): void => void strays.push({ ...stray, file: name });
  function* items(): Generator<ItemToStore> {
    if (kind === "response") {
      for (const detail of file.records(ignore)) yield { detail, auxiliaries: [] };
      return;
    }
    for (const { detail, auxiliaries } of reportsOf(file.records(ignore), edition, keep)) {
      const foreign = auxiliaries.filter((auxiliary) => isForeignAuxiliary(auxiliary, detail));
      foreign.forEach(keep);
      yield { detail, auxiliaries: auxiliaries.filter((one) => !foreign.includes(one)) };
    }
  }
  const stored = yield* storeFile(
    { name, kind, origin: "imported", edition, isExport, storedOn: today, headers },
    items(),
  );
  return { file: { ...stored.file, checksum }, rows: stored.rows, strays };
}
