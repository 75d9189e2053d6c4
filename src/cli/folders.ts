import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { byText } from "../core/groups";
import { accessing } from "./file-errors";

/** What Windows, macOS and Office leave in a folder. */
const NOT_A_USERS_FILE = /^(\.|~\$|(Thumbs\.db|desktop\.ini|__MACOSX)$)/i;

export function isFolder(name: string): boolean {
  return accessing(
    "read",
    name,
    () => statSync(name, { throwIfNoEntry: false })?.isDirectory() ?? false,
  );
}

/** The files in a folder and in its subfolders, in the order of their names. */
export function filesIn(folder: string): string[] {
  return accessing("read", folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !NOT_A_USERS_FILE.test(name))
    .sort((a, b) => byText(a.name, b.name))
    .flatMap((entry) => {
      const name = path.join(folder, entry.name);
      if (entry.isDirectory()) return filesIn(name);
      return entry.isFile() || entry.isSymbolicLink() ? [name] : [];
    });
}
