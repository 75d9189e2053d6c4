import { strToU8 } from "fflate";
import { linesOf } from "../../claimants/response";
import { tryOpenFiles } from "../../files";
import { contentOfSource } from "../../files/content";
import { runsOf, type Run } from "../../groups";
import { plainValue } from "../../known";
import { responseLayout, udsHeaderLayout, valueOf } from "../../layouts";
import { showRreId } from "../../reporting/profile";
import { bytesSource } from "../../source";
import type { Steps } from "../../steps";
import { correspondenceIn, headerOf } from "../quarter/stored";
import type { Settings } from "../settings";
import { archiveOf, type Archive } from "../store/archive";
import {
  Checksum,
  itemsIn,
  storeBytes,
  storedJson,
  storedSource,
  storePart,
  type NewFile,
} from "../store/store";
import type { StoredFile } from "../store/stored-files";
import type { OwnedLines } from "./owners";

/** A file's records, by whether they go with the closed company. */
export interface Division {
  readonly leaving: readonly OwnedLines[];
  readonly staying: readonly OwnedLines[];
}

const ENVELOPE = /^(HEADER|TRAILER|NGCH|NGCT|H0|T0)/i;

const linesIn = (records: readonly OwnedLines[]): Set<number> =>
  new Set(records.flatMap(({ lines }) => lines));

/** The file without its content. It stays on the list, as proof that it came or went. */
export function withoutContent(file: StoredFile): NewFile {
  return {
    file: { ...file, holds: "nothing", blocks: [], rowIdBlocks: [], isAbridged: true },
    rows: [],
  };
}

/**
 * Whether this RRE sent the file to CMS. Its date and DCNs are then kept even if all its records
 * go.
 */
export function isOwnClaimFile({ profile }: Settings, file: StoredFile): boolean {
  const isOwnRre = !!profile?.rreId && headerOf(file).rreId === showRreId(profile.rreId.trim());
  return file.kind === "cms" && (file.origin === "made" || isOwnRre);
}

/**
 * The file with only the records that stay. Each stays on its line, since rows and decisions refer
 * to records by their lines.
 */
export function* abridge(
  settings: Settings,
  archive: Archive,
  file: StoredFile,
  division: Division,
  naic: string,
): Steps<NewFile> {
  const gone = linesIn(division.leaving);
  const problems = file.problems.filter(
    ({ line }) => !gone.has(line) && division.staying.length > 0,
  );
  const facts = { ...file, problems, isAbridged: true };
  if (file.kind === "answers") {
    const answers = storedJson<unknown[]>(archive, file).filter((_, at) => !gone.has(at + 1));
    return yield* storeBytes(facts, [strToU8(JSON.stringify(answers))]);
  }
  if (file.origin === "audit" || !["cms", "m", "response"].includes(file.kind)) {
    const bytes = withBlankLines(archive, file, division, naic);
    const isOfRecords = file.kind === "a" || file.kind === "m";
    const isRight = !isOfRecords || hasSameRecords(archive, file, bytes, linesIn(division.staying));
    return isRight ? yield* storeBytes(facts, [bytes]) : withoutContent(facts);
  }
  const usedDcns = isOwnClaimFile(settings, file) ? dcnRunsOf(file, division) : undefined;
  return yield* storePart(archive, { ...facts, usedDcns }, linesIn(division.staying));
}

/** A response that comes after a closing is stored without its answers about the closed estate. */
export function* withoutClosedEstates(
  settings: Settings,
  archive: Archive,
  arrival: NewFile,
): Steps<NewFile> {
  const { file, rows } = arrival;
  if (file.kind !== "response" || settings.closedEstates.length === 0) return arrival;
  const {
    erasedDcns,
    versions,
    withdrawn = [],
  } = yield* correspondenceIn(
    settings,
    archive,
    headerOf(file).rreId || (settings.profile?.rreId ?? ""),
  );
  const erased = new Set(erasedDcns);
  for (const { dcn } of [...versions, ...withdrawn]) erased.delete(dcn);
  const own = archiveOf(rows);
  const answers = Array.from(itemsIn(own, file), ({ detail }) => detail);
  const kept = answers.filter(
    ({ text }) => !erased.has(plainValue(text, responseLayout.field("dcn"))),
  );
  if (kept.length === answers.length) return arrival;
  return yield* storePart(own, file, new Set(kept.map(({ line }) => line)));
}

/**
 * Blanks the closed company's lines, and also lines that are not records, which could be about
 * anyone.
 */
function withBlankLines(
  archive: Archive,
  file: StoredFile,
  { leaving, staying }: Division,
  naic: string,
): Uint8Array {
  const [gone, kept] = [linesIn(leaving), linesIn(staying)];
  const isOthersEnvelope = (text: string): boolean =>
    ENVELOPE.test(text) && valueOf(text, udsHeaderLayout.field("naic")) !== naic;
  const lines = Array.from(linesOf(contentOfSource(storedSource(archive, file))), (text, at) =>
    kept.has(at + 1) || (!gone.has(at + 1) && isOthersEnvelope(text)) ? text : "",
  );
  return strToU8(lines.join("\r\n"), true);
}

/**
 * Checks that blanking lines left exactly the records that stay. It fails for a file without line
 * ends.
 */
function hasSameRecords(
  archive: Archive,
  file: StoredFile,
  bytes: Uint8Array,
  kept: ReadonlySet<number>,
): boolean {
  const sources = [storedSource(archive, file), bytesSource(file.name, bytes)];
  const [before, after] = sources.map((source, at) => {
    const [opened] = tryOpenFiles(source);
    if (!opened || "refusal" in opened) return undefined;
    const sum = new Checksum();
    for (const record of opened.records(() => undefined)) {
      if (at > 0 || kept.has(record.line)) sum.add(record);
    }
    return sum.toString();
  });
  return after !== undefined && before === after;
}

/** The file's DCNs that udsm could generate again: those made of its date and a running number. */
function dcnRunsOf(file: StoredFile, { leaving, staying }: Division): Run[] {
  // After an earlier closing, the runs already cover every record.
  if (file.usedDcns) return file.usedDcns;
  const { date } = headerOf(file);
  const numbers = [...leaving, ...staying].flatMap(({ dcn }) =>
    date && dcn.startsWith(date) && /^\d{15}$/.test(dcn) ? Number(dcn) : [],
  );
  return runsOf(numbers);
}
