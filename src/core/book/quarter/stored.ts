import { numbersIn } from "../../groups";
import { tinRecordOf, writeTinFile } from "../../reporting/tin-file";
import type { Settings } from "../settings";
import { createCmsWriter } from "../../files";
import type { Archive } from "../store/archive";
import {
  readStored,
  storeBytes,
  storedReport,
  writeStoredFile,
  type ItemToStore,
  type NewFile,
  type StoredVersion,
} from "../store/store";
import type { Role } from "../../records";
import { batchesOf, claimFilesOf, replayedFilesOf, type StoredFile } from "../store/stored-files";
import { submissionOf, type Submission } from "../../history/submission";
import { createMemoryOutputs, type Outputs, type WrittenFile } from "../../files/outputs";
import { buildRecord, cmsHeaderLayout, responseLayout } from "../../layouts";
import { Refusal } from "../../problem";
import type { Steps } from "../../steps";
import {
  PROFILE_ENTRIES,
  readProfile,
  showRreId,
  type Profile,
  type ProfileUse,
} from "../../reporting/profile";
import { losesRecord } from "../../reports/gate";
import type { Correspondence, SentVersion } from "../../reporting/sent";
import { plainValue } from "../../known";

const MAKE_ONE = "Make the quarter's file in the pane, save the workbook, and try again.";

/** Throws a Refusal where the workbook's profile lacks what this use needs. */
export function savedProfile(settings: Settings, use: ProfileUse): Profile {
  const { profile, faults } = readProfile(settings.profile ?? {}, use);
  if (profile) return profile;
  const lines = faults.map(({ key, complaint }) => `${PROFILE_ENTRIES[key].label} ${complaint}`);
  throw new Refusal(["Complete your profile under Set up first.", ...lines].join("\n"));
}

/**
 * The user's role, if anything shows it. The setting alone does not, as "receiver" is its default.
 */
export function roleOfWork(settings: Settings): Role | undefined {
  const isKnown = settings.role === "fund" || settings.profile || batchesOf(settings).length > 0;
  return isKnown ? settings.role : undefined;
}

export function headerOf({ name, headers }: StoredFile): Submission {
  return submissionOf(name, "cms", headers[0]?.text);
}

/** The stored files that tell what CMS holds from this RRE. */
function filesOfRre(settings: Settings, rreId: string): StoredFile[] {
  const rreIdsOf = ({ name, headers }: StoredFile): string[] =>
    headers.map(({ text }) => submissionOf(name, "cms", text).rreId);
  const imported = replayedFilesOf(settings).filter(
    (file) =>
      file.origin === "imported" && file.kind !== "m" && !file.isWithdrawn && !file.replacedBy,
  );
  return [...imported, ...claimFilesOf(settings)].filter(
    (file) =>
      rreIdsOf(file).includes(showRreId(rreId)) ||
      (file.kind === "response" && !rreIdsOf(file).some(Boolean)),
  );
}

const lastRead = new WeakMap<Settings["files"], { rreId: string; read: Correspondence }>();

/** What this RRE has sent to CMS, and the responses. It is read again only when the files change. */
export function* correspondenceIn(
  settings: Settings,
  archive: Archive,
  rreId: string,
): Steps<Correspondence> {
  const known = lastRead.get(settings.files);
  if (known?.rreId === rreId) return known.read;
  const read = yield* readCorrespondence(archive, filesOfRre(settings, rreId), rreId);
  lastRead.set(settings.files, { rreId, read });
  return read;
}

/**
 * Unlike the command, it does not count a file without an RRE ID as the fund's: it may be the
 * insurer's.
 */
function* readCorrespondence(
  archive: Archive,
  files: readonly StoredFile[],
  rreId: string,
): Steps<Correspondence> {
  const own = showRreId(rreId);
  const stored = yield* readStored(archive, files);
  const isDamaged = ({ name: file, problems, unlistedProblems, holds }: StoredFile): boolean =>
    // Format 2 kept nothing of a response's faults.
    holds === "old-records" ||
    unlistedProblems > 0 ||
    problems.some((one) => losesRecord({ ...one, file }));
  const all = stored.versions
    .filter(({ submission }) => submission.rreId === own)
    .map((version) => ({ ...version, report: () => storedReport(version) }));
  const dcns = new Set(all.map(({ dcn }) => dcn));
  const erasedDcns = files.flatMap(({ usedDcns = [] }) => usedDcns.flatMap(numbersIn).map(String));
  const erased = new Set(erasedDcns.filter((dcn) => !dcns.has(dcn)));
  return {
    versions: all.filter(({ storedFile }) => !storedFile.isWithdrawn),
    withdrawn: all.filter(({ storedFile }) => storedFile.isWithdrawn),
    erasedDcns,
    erasedSubmissions: files
      .filter(({ kind, blocks, isWithdrawn }) => kind === "cms" && !blocks.length && !isWithdrawn)
      .map(headerOf),
    damaged: new Set(files.filter(isDamaged).map(({ name }) => name)),
    responses: stored.responses.filter(({ submission, text }) => {
      const dcn = plainValue(text, responseLayout.field("dcn"));
      // CMS may answer a record after its estate was closed.
      return submission.rreId ? submission.rreId === own && !erased.has(dcn) : dcns.has(dcn);
    }),
  };
}

/**
 * Names a record by its stored file and line. A DCN would not do, since two files can use the same
 * one.
 */
export type RecordId = Settings["recordsToDelete"][number];

export function recordIdOf(version: SentVersion): RecordId {
  return { file: (version as SentVersion & StoredVersion).storedFile.id, line: version.line };
}

export const recordKey = ({ file, line }: RecordId): string => `${file}:${line}`;

/**
 * Format 2 named these records by DCN. One that fits several records is dropped, so the user is
 * asked again.
 */
export function recordsToDeleteIn(
  { recordsToDelete, deletesAtCms }: Settings,
  { versions }: Correspondence,
): RecordId[] {
  const migrated = deletesAtCms.flatMap((dcn) => {
    const [only, other] = versions.filter((version) => version.dcn === dcn);
    return only && !other ? recordIdOf(only) : [];
  });
  return [...recordsToDelete, ...migrated];
}

/** Takes the reports in the order of the file. */
export function storeSubmission(
  { name, rreId, date }: { name: string; rreId: string; date: string },
  reports: readonly ItemToStore[],
): Steps<NewFile> {
  const texts = { recordId: "NGCH", rreId, fileType: "NGHPCLM", submissionDate: date };
  const headers = [{ line: 1, text: buildRecord(cmsHeaderLayout, texts).trimEnd() }];
  const outputs = createMemoryOutputs();
  const writer = createCmsWriter(outputs.open(name), { rreId, date });
  for (const report of reports) writer.add({ ...report, edition: "current" });
  writer.finish();
  const facts = { name, headers, storedOn: date, addressee: "CMS" };
  return storeBytes({ ...facts, kind: "cms", origin: "made" }, outputs.files.get(name)!, reports);
}

export function storeTinFile(profile: Profile, date: string): Steps<NewFile> {
  const outputs = createMemoryOutputs();
  const name = writeTinFile(profile, date, outputs);
  const tinRecord = tinRecordOf(profile).trimEnd();
  const facts = { name, storedOn: date, addressee: "CMS", records: 1, tinRecord };
  return storeBytes({ ...facts, kind: "tin", origin: "made" }, outputs.files.get(name)!);
}

/**
 * Writes the last claim file that the pane made and recorded, byte for byte. It never works out a
 * new one, which the workbook would not know of.
 */
export function writeStoredSubmission(
  settings: Settings,
  archive: Archive,
  outputs: Outputs,
): WrittenFile {
  const file = claimFilesOf(settings).at(-1);
  if (!file) {
    throw new Refusal(`This workbook holds no file for CMS. ${MAKE_ONE}`);
  }
  // The file before a withdrawn one is not offered instead, as it has been uploaded already.
  if (file.isWithdrawn) throw new Refusal(`${file.name} was withdrawn. ${MAKE_ONE}`);
  writeStoredFile(archive, file, outputs);
  return { name: file.name, records: file.records, reports: file.records - file.auxiliaries };
}
