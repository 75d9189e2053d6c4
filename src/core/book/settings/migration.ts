import * as z from "zod/mini";
import {
  storedFileOf,
  storedFileSchema,
  type FileFacts,
  type StoredFile,
} from "../store/stored-files";

// Formats 1 and 2 listed their files in five places. Their entries have the same keys as today's
// one list, except for those that are converted here.

const entry = z.partial(z.omit(storedFileSchema, { origin: true }), { kind: true });
const withOrigin = z.extend(entry, {
  origin: z.enum(["imported", "rows", "edits", "sent", "exported"]),
});

const oldLists = z.object({
  imports: z._default(z.array(entry), []),
  history: z.prefault(z.object({ files: z._default(z.array(withOrigin), []) }), {}),
  sentFiles: z._default(z.array(withOrigin), []),
  exports: z._default(z.array(z.extend(entry, { date: z.string() })), []),
  auditFiles: z._default(z.array(entry), []),
  tinFile: z.optional(z.object({ record: z.string(), date: z.string(), filesBefore: z.number() })),
  onlyNewsAfter: z.optional(z.number()),
  role: z.optional(z.string()),
});
type OldLists = z.infer<typeof oldLists>;
type OldRecords = z.infer<typeof withOrigin>;

/** The settings of format 1 or 2 as format 3 has them. Throws where they are not whole. */
export function migrated(settings: Record<string, unknown>): unknown {
  const old = oldLists.parse(settings);
  const made = madeFiles(old);
  const listed = [...importedFiles(old), ...made, ...old.auditFiles.map(auditFile)];
  const files = listed.map((facts, at) => storedFileOf({ ...facts, id: at + 1 }));
  // It was set where the last export held only news, and counted the stored files before that.
  const firstOfExport = made.filter(({ holds }) => holds === "old-records")[
    old.onlyNewsAfter ?? -1
  ];
  const lastExport = firstOfExport && { after: listed.indexOf(firstOfExport), isWhole: false };
  return { ...settings, files, lastFileId: files.length, lastExport };
}

/** The imported files among the settings that format 2 stored to undo an import. */
export function importedFilesOfFormat2(settings: object): StoredFile[] {
  return importedFiles(oldLists.parse(settings)).map(storedFileOf);
}

/** Merges the two lists of imported files, which had most files in common. Each keeps its order. */
function importedFiles({ imports, history }: OldLists): FileFacts[] {
  const stored = history.files.map((file) => withRecords(file, file.origin as "imported"));
  const files: FileFacts[] = [];
  for (const imported of imports) {
    const { name, kind = "other", records, auxiliaries, headers, style, trailerCount } = imported;
    const { problems, unlistedProblems } = imported;
    const twin = stored.find((file) => file.name === name && !file.replacedBy);
    if (!twin) {
      files.push({ ...imported, kind, origin: "imported" });
      continue;
    }
    const facts = { records, auxiliaries, headers, style, trailerCount };
    Object.assign(twin, facts, { problems, unlistedProblems });
    files.push(...stored.slice(0, stored.indexOf(twin) + 1).filter((one) => !files.includes(one)));
  }
  return [...files, ...stored.filter((file) => !files.includes(file))];
}

/** `records` counted only the details. The checksum begins with the number of all records. */
function withRecords(file: OldRecords, origin: StoredFile["origin"]): FileFacts {
  const records = parseInt(file.checksum) || file.records;
  const { kind = "other" } = file;
  const auxiliaries = records - file.records;
  return { ...file, kind, origin, holds: "old-records", records, auxiliaries };
}

/** These formats had no mark for "sent", so every file that was not withdrawn counts as sent. */
function madeFiles({ sentFiles, exports, tinFile, role }: OldLists): FileFacts[] {
  const unkept = exports.map(({ name, date, records, checksum: sha256 }): FileFacts => {
    const isForCms = name.startsWith("section111-");
    const facts = isForCms ? { addressee: "CMS" } : { ...addressIn(name), isDump: role === "fund" };
    const kind = isForCms ? "cms" : "m";
    return { name, kind, origin: "made", storedOn: date, records, sha256, ...facts };
  });
  const exportOrder = new Map(unkept.map((file, turn) => [file, turn]));
  const files = sentFiles.map((file): FileFacts => {
    if (file.origin === "sent") return { ...withRecords(file, "made"), addressee: "CMS" };
    const name = file.name.replace(/ \(\d+\)$/, "");
    const twin = unkept.findIndex((one) => one.name === name && one.storedOn === file.storedOn);
    const [exported] = twin < 0 ? [] : unkept.splice(twin, 1);
    const { sha256, records } = exported ?? {};
    const [naic, addressee = ""] = file.addressee.split(" ");
    const batch = {
      ...withRecords(file, "made"),
      ...addressIn(name),
      name,
      naic,
      addressee,
      sha256,
      ...(records && { records }),
    };
    if (exported) exportOrder.set(batch, exportOrder.get(exported)!);
    return batch;
  });
  if (tinFile) {
    const next = files.filter(({ kind }) => kind === "cms")[tinFile.filesBefore];
    files.splice(next ? files.indexOf(next) : files.length, 0, {
      name: "TIN reference file",
      kind: "tin",
      origin: "made",
      addressee: "CMS",
      storedOn: tinFile.date,
      tinRecord: tinFile.record,
    });
  }
  for (const file of unkept) {
    // The last export gives the next batch number, and days alone cannot tell which that is.
    const before = files.findLastIndex((one) => exportOrder.get(one)! < exportOrder.get(file)!);
    const later = files.findIndex(
      (one, at) => at > before && (exportOrder.has(one) || one.storedOn! > file.storedOn!),
    );
    files.splice(later < 0 ? files.length : later, 0, file);
  }
  return files.map((file) => ({ ...file, sentOn: file.isWithdrawn ? undefined : file.storedOn }));
}

/** From a UDS name, which has the company, M, the sender, the addressee and the batch number. */
function addressIn(name: string): Partial<StoredFile> {
  const [, naic, sender, addressee, batch] = /^(\d{5})M(\w{4})(\w{4})(\d{3})/.exec(name) ?? [];
  return batch ? { naic, sender, addressee, batch: Number(batch), style: "uds" } : {};
}

function auditFile(file: OldLists["auditFiles"][number]): FileFacts {
  if (file.role === "unusable") return { ...file, kind: "other", origin: "audit" };
  return { ...file, kind: file.role === "a" ? "a" : "m", origin: "audit", holds: "bytes" };
}
