import { batchOf, fundOfBatch, isReceiver } from "../../reports/locations";
import type { AuditFile } from "../settings/audit";
import type { TableSpec } from "../table";
import { contentsOf, tryOpenFiles, type InputFile } from "../../files";
import { historyTable, pack, unpack, type Archive } from "../store/archive";
import { Refusal } from "../../problem";
import type { Source } from "../../source";
import type { Steps } from "../../steps";
import { decodeRuns, encodeRuns } from "../../audit/run-lengths";
import { UNUSABLE } from "../../audit/wording";

/**
 * The audit's files, byte for byte and compressed. They are kept apart from the record tables, so
 * that no import merges with a fund's dump and no export can hold one.
 */
export const auditFilesTable: TableSpec = {
  ...historyTable,
  name: "udsm_AuditFiles",
  sheetName: "udsm audit files",
};

const BLOCK_SIZE = 1 << 20;

/**
 * The role of an M file. With "byHeader", one that a receiver sent is `sent`, and any other a dump.
 */
export type Purpose = "byHeader" | "sent" | "earlier";

export interface PackedFile extends Omit<AuditFile, "arrival"> {
  /** For `auditFilesTable`. */
  readonly rows: readonly string[][];
}

/** The file, or each file of a zip. One that cannot be used comes with the reason. */
export function* packFiles(source: Source, purpose: Purpose): Steps<PackedFile[]> {
  const unusable = (name: string, refusal: string): PackedFile => ({
    name,
    role: "unusable",
    size: 0,
    blocks: [],
    rows: [],
    fund: "",
    refusal,
  });
  const files: PackedFile[] = [];
  for (const [index, file] of tryOpenFiles(source).entries()) {
    const { name } = file;
    if ("refusal" in file) files.push(unusable(name, file.refusal));
    else if (file.kind !== "m" && (file.kind !== "a" || purpose === "earlier")) {
      files.push(unusable(name, UNUSABLE.otherKind(name, file.kind, "m")));
    } else {
      try {
        const packed = yield* packBytes(contentsOf(source)[index]!.chunks(), file.size);
        const batch = batchOf(file.header);
        const fund = batch ? fundOfBatch(batch) : "";
        files.push({ name, role: roleOf(file, purpose), size: file.size, fund, ...packed });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        files.push(unusable(name, error.message));
      }
    }
  }
  return files;
}

function roleOf({ kind, header }: InputFile, purpose: Purpose): AuditFile["role"] {
  if (kind === "a") return "a";
  if (purpose !== "byHeader") return purpose;
  return isReceiver(batchOf(header)?.from ?? "") ? "sent" : "dump";
}

function* packBytes(
  chunks: Iterable<Uint8Array>,
  size: number,
): Steps<{ blocks: string[]; rows: string[][] }> {
  const packed = { blocks: [] as string[], rows: [] as string[][] };
  function* add(bytes: Uint8Array): Steps<void> {
    const { blocks, rows } = yield* pack([encodeRuns(bytes)]);
    packed.blocks.push(...blocks);
    packed.rows.push(...rows);
    yield Math.min(1, (packed.blocks.length * BLOCK_SIZE) / size);
  }
  const block = new Uint8Array(BLOCK_SIZE);
  let filled = 0;
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length;) {
      const part = chunk.subarray(at, at + BLOCK_SIZE - filled);
      block.set(part, filled);
      at += part.length;
      filled = (filled + part.length) % BLOCK_SIZE;
      if (filled === 0) yield* add(block);
    }
  }
  if (filled > 0) yield* add(block.subarray(0, filled));
  return packed;
}

/** Gives stored files as sources. They share one unpacked block, since they are read in turn. */
export function createStoredSources(archive: Archive): (file: AuditFile) => Source {
  let last: { name: string; bytes: Uint8Array } | undefined;

  function bytesOf(name: string, file: string): Uint8Array {
    if (last?.name === name) return last.bytes;
    try {
      const [text = ""] = unpack<string>(archive, [name]);
      return (last = { name, bytes: decodeRuns(text, BLOCK_SIZE) }).bytes;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(
        `${file} can no longer be read, because the hidden sheet "${auditFilesTable.sheetName}" ` +
          "has been changed. Remove the file from the audit and add it again.",
      );
    }
  }

  return ({ name, size, blocks }) => ({
    name,
    size,
    read(offset, length) {
      const end = Math.min(size, offset + length);
      const bytes = new Uint8Array(Math.max(0, end - offset));
      for (let at = offset; at < end;) {
        const from = at % BLOCK_SIZE;
        const part = bytesOf(blocks[(at - from) / BLOCK_SIZE] ?? "", name).subarray(
          from,
          from + end - at,
        );
        if (part.length === 0) return bytes.subarray(0, at - offset);
        bytes.set(part, at - offset);
        at += part.length;
      }
      return bytes;
    },
  });
}

export interface Addition {
  readonly files: AuditFile[];
  readonly rows: string[][];
  /** The name under which each given file is now kept, in their order. */
  readonly names: string[];
  /** Those that the audit had already. */
  readonly copies: string[];
}

/** Two funds may give their files one name, so only equal bytes make a file the same. */
export function withFiles(stored: readonly AuditFile[], added: readonly PackedFile[]): Addition {
  const arrival = Math.max(0, ...stored.map((file) => file.arrival)) + 1;
  const isOutdated = ({ role, name }: AuditFile): boolean =>
    role === "unusable" && added.some((file) => file.name === name);
  const addition: Addition = {
    files: stored.filter((file) => !isOutdated(file)),
    rows: [],
    names: [],
    copies: [],
  };
  const { files } = addition;
  for (const { rows, ...file } of added) {
    const original = files.find((other) => isCopy(file, other));
    let { name } = original ?? file;
    // The user has added it again to say that it is not a dump.
    if (original?.role === "dump" && file.role === "sent") {
      files[files.indexOf(original)] = { ...original, role: "sent" };
    } else if (original) addition.copies.push(file.name);
    else {
      for (let n = 2; files.some((other) => other.name === name); n++) name = `${file.name} (${n})`;
      files.push({ ...file, name, arrival });
      addition.rows.push(...rows);
    }
    addition.names.push(name);
  }
  return addition;
}

/** A dump may also be kept as an earlier file, but never counts as both sent and received. */
function isCopy(file: Pick<AuditFile, "role" | "blocks">, other: AuditFile): boolean {
  const isSameUse = (file.role === "earlier") === (other.role === "earlier");
  return other.role !== "unusable" && isSameUse && file.blocks.join() === other.blocks.join();
}

/** The rows of the table that these files need. */
export function rowsOfFiles(archive: Archive, files: readonly AuditFile[]): string[][] {
  const blocks = new Set(files.flatMap((file) => file.blocks));
  return [...archive].filter(([part]) => blocks.has(part.slice(0, part.lastIndexOf(" "))));
}
