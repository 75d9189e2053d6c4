import { settingsAfter, type SettingsChange } from "./plan";
import { isSameSetting, type Settings } from "./settings";
import type { FileChanges, StoredFile } from "./store/stored-files";

/**
 * Whether a plan that was made for the settings `basis` would overwrite a list or a file's entry
 * that has changed since, as through a co-author or Excel's Undo. Of a plain choice, the last counts.
 */
export function overwritesChange(
  plan: { readonly settings: SettingsChange; readonly files: FileChanges },
  basis: Settings,
  now: Settings,
): boolean {
  const lists = (Object.keys(plan.settings) as (keyof Settings)[]).filter(
    (key) => key !== "lastRowIds" && typeof now[key] === "object",
  );
  const touched = ({ files }: Settings): StoredFile[] =>
    files.filter(({ id }) => plan.files.has(id));
  const isAsIn = (expected: Settings): boolean =>
    lists.every((key) => isSameSetting(key, expected[key], now[key])) &&
    isSameSetting("files", touched(expected), touched(now));
  return !isAsIn(basis) && !isAsIn(settingsAfter(basis, plan));
}

export function hasOtherFiles(basis: Settings, now: Settings): boolean {
  return now.lastFileId !== basis.lastFileId || !isSameSetting("files", basis.files, now.files);
}
