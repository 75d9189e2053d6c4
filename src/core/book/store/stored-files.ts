import * as z from "zod/mini";
import { EDITIONS, udsHeaderLayout, valueOf } from "../../layouts";
import { unappliedRowSchema } from "../../lists/changes/unapplied";
import { receivedCode } from "../../problem-codes";
import { batchOf } from "../../reports/locations";

const names = z.array(z.string());
const text = z._default(z.string(), "");
const count = z._default(z.number(), 0);
const flag = z.optional(z.boolean());

const fileProblem = z.object({
  line: z.number(),
  field: z.string(),
  severity: z.enum(["error", "warning"]),
  code: z.pipe(z.string(), z.transform(receivedCode)),
  message: z.string(),
});

/** One file that came or went. Its content is in the blocks of the history table. */
export const storedFileSchema = z.object({
  /** Never given twice. It is 0 until a plan adds the file to the list. */
  id: count,
  /** No two imported files share one, as a row's Source is this name and a line. Nor do two of an audit. */
  name: z.string(),
  /** `a` is an A or an E file, `cms` a Section 111 claim file, and `answers` says who is on Medicare. */
  kind: z.enum([
    ...(["a", "cms", "m", "response", "tin", "query", "queryResponse"] as const),
    ...(["answers", "list", "findings", "changes", "other"] as const),
  ]),
  /**
   * `made` files went out, and all others came in. `imported` files make the rows, and `loaded` ones
   * were used in another way, such as a list of changes. `audit` files never reach the rows. `rows`
   * stand in for a file that format 1 imported, and may hold edits. `edits` are the user's rows as
   * they stood before an import overrode them, and the `changes` that a list or a fix made.
   */
  origin: z.enum(["imported", "rows", "edits", "loaded", "audit", "made"]),
  /** The day on which it came or was made, CCYYMMDD; "" where an earlier format did not keep it. */
  storedOn: text,
  /** The user's name. */
  by: text,
  /** The company, where the file is about one. */
  naic: text,
  /** Each is a UDS location or "CMS"; "" where nothing says. */
  sender: text,
  addressee: text,
  batch: z.optional(z.number()),

  /**
   * `bytes` is the whole file. `records` are reports that came from no fixed-width file. Format 2 kept
   * `old-records` and no bytes, and of some files an earlier format kept `nothing`.
   */
  holds: z._default(z.enum(["bytes", "records", "old-records", "nothing"]), "nothing"),
  blocks: z._default(names, []),
  /** In bytes. */
  size: count,
  /** These blocks give, for each line of a made file, the id of the row that it was made from. */
  rowIdBlocks: z._default(names, []),

  /** Without headers and trailers, and with the `auxiliaries`. */
  records: count,
  auxiliaries: count,
  /** Of the records, as `Checksum` gives it. */
  checksum: text,
  /** One, or several where files were joined, each with its line number. */
  headers: z._default(
    z.array(z.object({ line: z.number(), text: z.string(), date: z.optional(z.string()) })),
    [],
  ),
  edition: z._default(z.enum(EDITIONS), "current"),
  style: z.optional(z.enum(["basic", "uds"])),
  /** A closed estate's people were taken out of it. The other facts are those of the whole file. */
  isAbridged: flag,
  /** The DCNs that an abridged file for CMS had, as runs, each with its first and its last. */
  usedDcns: z.optional(z.array(z.tuple([z.number(), z.number()]))),

  // Of an imported file.
  trailerCount: z.optional(z.number()),
  /** The first of the faults in the file itself, which no row of a table could hold. */
  problems: z._default(z.array(fileProblem), []),
  unlistedProblems: count,
  /** Its records were made from the rows of a claims system's export. */
  isExport: flag,
  /** Format 1 imported it, and kept CMS's answers to it only in its rows. */
  isOfFormat1: flag,
  /** The name of the corrected file that takes its place. */
  replacedBy: z.optional(z.string()),

  /** Of a list of changes: the rows that it could not apply, and that no later list has had. */
  unapplied: z.optional(z.array(unappliedRowSchema)),

  // Of a made file.
  /** The day on which the user marked it as sent. */
  sentOn: z.optional(z.string()),
  /** It was never sent, so its addressee holds nothing of it. */
  isWithdrawn: flag,
  /** An M file with all of a fund's reports, and not one of a receiver's batches. */
  isDump: flag,
  /** What a batch changed at its fund. */
  news: z.optional(z.object({ adds: count, changes: count, deletes: count })),
  /**
   * The hash of a file whose content an earlier format did not keep, by which a copy can be
   * verified.
   */
  sha256: z.optional(z.string()),
  /** A hash of a findings workbook's findings, to tell whether there are new ones. */
  digest: z.optional(z.string()),
  /** What a TIN file says, so that a change of the profile shows. */
  tinRecord: z.optional(z.string()),

  // Of an audit's file.
  /** An `earlier` file is only compared with. An `unusable` one holds nothing, and has a `refusal`. */
  role: z.optional(z.enum(["a", "sent", "dump", "earlier", "unusable"])),
  /** Counts the times that files were added. */
  arrival: z.optional(z.number()),
  /** The fund that its header names, or "". */
  fund: z.optional(z.string()),
  refusal: z.optional(z.string()),
  isSample: flag,
});

export type StoredFile = z.infer<typeof storedFileSchema>;
export type ImportedFile = StoredFile & { kind: "a" | "cms" | "m" };
export type AuditFile = StoredFile & Required<Pick<StoredFile, "role" | "arrival" | "fund">>;

/** What must be said of a new file. The rest has defaults. */
export type FileFacts = Pick<StoredFile, "name" | "kind" | "origin"> & Partial<StoredFile>;

export function storedFileOf(facts: FileFacts): StoredFile {
  return storedFileSchema.parse(facts);
}

/** What a UDS header says of its file. */
export function addressInHeader(header: string | undefined): Partial<StoredFile> {
  const { from, to, batch } = batchOf(header) ?? {};
  if (!header || from === undefined) return {};
  return {
    naic: valueOf(header, udsHeaderLayout.field("naic")),
    sender: from,
    addressee: to,
    batch,
  };
}

/** A new version of each file by its id, or none for one that leaves the list. */
export type FileChanges = ReadonlyMap<number, StoredFile | undefined>;

/** Oldest first. */
export function withFileChanges(files: readonly StoredFile[], changes: FileChanges): StoredFile[] {
  const changed = [...changes.values()].flatMap((file) => file ?? []);
  return [...files.filter(({ id }) => !changes.has(id)), ...changed].sort((a, b) => a.id - b.id);
}

interface FileList {
  readonly files: readonly StoredFile[];
}

/** Whether its records count toward the rows. */
export function isImported({ origin }: StoredFile): boolean {
  return origin === "imported" || origin === "rows";
}

/** The A, Section 111 and M files that the rows come from. */
export function importsOf({ files }: FileList): ImportedFile[] {
  return files.filter(
    (file): file is ImportedFile =>
      isImported(file) && ["a", "cms", "m"].includes(file.kind) && !file.replacedBy,
  );
}

/** The imported files that the replay reads, replaced ones too. */
export function replayedFilesOf({ files }: FileList): StoredFile[] {
  return files.filter(
    (file) =>
      isImported(file) && ["cms", "m", "response"].includes(file.kind) && file.holds !== "nothing",
  );
}

export function responsesOf({ files }: FileList): StoredFile[] {
  return files.filter(({ kind, origin }) => kind === "response" && origin === "imported");
}

export function auditFilesOf({ files }: FileList): AuditFile[] {
  return files.filter((file): file is AuditFile => file.origin === "audit");
}

/**
 * The files that udsm made, withdrawn ones too. The same goes for `claimFilesOf` and `batchesOf`.
 */
export function madeFilesOf({ files }: FileList): StoredFile[] {
  return files.filter(({ origin }) => origin === "made");
}

/** The quarterly files for CMS. */
export function claimFilesOf(listing: FileList): StoredFile[] {
  return madeFilesOf(listing).filter(({ kind, holds }) => kind === "cms" && holds !== "nothing");
}

/** A receiver's M files for the funds, as far as their records are known. */
export function batchesOf(listing: FileList): StoredFile[] {
  return madeFilesOf(listing).filter(
    ({ kind, isDump, holds }) => kind === "m" && !isDump && holds !== "nothing",
  );
}

export function lastTinFileOf(listing: FileList): StoredFile | undefined {
  return madeFilesOf(listing).findLast(({ kind, isWithdrawn }) => kind === "tin" && !isWithdrawn);
}

export const blocksOf = (file: StoredFile): string[] => [...file.blocks, ...file.rowIdBlocks];

/** `stem.ending`, or else `stem-2.ending` and so on: the first that no file has. */
export function unusedFileName({ files }: FileList, stem: string, ending: string): string {
  for (let number = 1; ; number++) {
    const name = `${stem}${number > 1 ? `-${number}` : ""}.${ending}`;
    if (!files.some((file) => file.name === name)) return name;
  }
}
