import type { IcdList } from "../../lists";

/** The loaded codes of each kind and version. What was not loaded is left out. */
export type IcdCodes = Partial<Record<IcdList["kind"], CodesByVersion>>;
type CodesByVersion = Partial<Record<IcdList["version"], Set<string>>>;

const known = new WeakMap<readonly IcdList[], IcdCodes>();

/** Lists of one kind and version add up, as a file holds incidents of many years. */
export function icdCodesOf(lists: readonly IcdList[] = []): IcdCodes {
  const gathered = known.get(lists) ?? gather(lists);
  known.set(lists, gathered);
  return gathered;
}

function gather(lists: readonly IcdList[]): IcdCodes {
  const gathered: IcdCodes = {};
  for (const { kind, version, codes } of lists) {
    for (const code of codes) {
      ((gathered[kind] ??= {})[version] ??= new Set()).add(code.replace(".", "").toUpperCase());
    }
  }
  return gathered;
}
