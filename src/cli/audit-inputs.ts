import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { isAuditWorkbook } from "../core/audit/letters";
import type { Unreadable } from "../core/audit/verdicts";
import { UNUSABLE } from "../core/audit/wording";
import { tryOpenFiles, type FileKind, type InputFile } from "../core/files";
import { byText } from "../core/groups";
import type { AuditInput } from "../core/jobs/audit";
import { recordsInFiles, reportsInFiles } from "../core/jobs/file-source";
import type { Edition } from "../core/layouts";
import { Refusal } from "../core/problem";
import type { ReportSource } from "../core/reports/source";
import { accessing } from "./file-errors";
import { withoutCopies } from "./inputs";
import type { Session } from "./session";

interface AuditPaths {
  readonly dumps: readonly string[];
  readonly a: readonly string[];
  readonly sent: readonly string[];
  readonly edition?: Edition;
}

/**
 * Opens every file, and sets aside those that cannot be used. A folder or a zip may hold files for
 * several options: each file goes to the first of --a, --sent and the dumps that can use it.
 */
export function openAuditInputs(session: Session, paths: AuditPaths): AuditInput {
  const used = new Set<string>();
  const faults = new Map<string, Unreadable>();

  function attempt<T>(file: string, open: () => T[]): T[] {
    try {
      return open();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      faults.set(file, { file, message: error.message });
      return [];
    }
  }

  function take(names: readonly string[], kind: FileKind): InputFile[] {
    const files: InputFile[] = [];
    const all = names.flatMap((name) => attempt(name, () => filesNamedBy(name)));
    for (const opened of all.flatMap((name) =>
      attempt(name, () => tryOpenFiles(session.sources.open(name))),
    )) {
      const { name: file } = opened;
      if (used.has(file)) continue;
      if ("refusal" in opened) faults.set(file, { file, message: opened.refusal });
      else if (opened.kind !== kind)
        faults.set(file, { file, message: UNUSABLE.otherKind(file, opened.kind, kind) });
      else {
        used.add(file);
        faults.delete(file);
        files.push(opened);
      }
    }
    return distinct(session, files);
  }

  const reports = (file: InputFile): ReportSource => reportsInFiles([file], paths.edition);
  const aRecords = take(paths.a, "a").map((file) => recordsInFiles([file]));
  if (aRecords.length === 0) {
    const reasons = [...faults.values()].map(({ message }) => message);
    throw new Refusal([...reasons, "--a needs at least one A file that can be read."].join(" "));
  }
  const sent = take(paths.sent, "m").map(reports);
  const dumps = take(paths.dumps, "m").map((file) => ({ reports: reports(file) }));
  return { aRecords, sent, dumps, unreadable: [...faults.values()] };
}

/** The workbooks of an earlier audit may be in the same folder as the dumps. */
function filesNamedBy(name: string): string[] {
  if (!isFolder(name)) return [name];
  return filesIn(name).filter((file) => !isAuditWorkbook(path.basename(file)));
}

function distinct(session: Session, files: InputFile[]): InputFile[] {
  try {
    return withoutCopies(session, files);
  } catch (error) {
    // The audit reads the damaged file again, and reports it then.
    if (error instanceof Refusal) return files;
    throw error;
  }
}

/** What Windows, macOS and Office leave in a folder. */
const NOT_A_USERS_FILE = /^(\.|~\$|(Thumbs\.db|desktop\.ini|__MACOSX)$)/i;

function isFolder(name: string): boolean {
  return accessing(
    "read",
    name,
    () => statSync(name, { throwIfNoEntry: false })?.isDirectory() ?? false,
  );
}

/** The files in a folder and in its subfolders, in the order of their names. */
function filesIn(folder: string): string[] {
  return accessing("read", folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !NOT_A_USERS_FILE.test(name))
    .sort((a, b) => byText(a.name, b.name))
    .flatMap((entry) => {
      const name = path.join(folder, entry.name);
      if (entry.isDirectory()) return filesIn(name);
      return entry.isFile() || entry.isSymbolicLink() ? [name] : [];
    });
}
