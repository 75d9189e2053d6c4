import { prefixLayout } from "../layouts";
import type { Cell } from "../records";
import type { IcdList } from "../lists";
import { CLAIM_LIST_KEYS } from "../lists/kinds";
import { plainTable } from "./record-tables";
import type { TableSpec } from "./table";

/** The fund's claim list. People may edit it: every fill reads it again. */
export const fundClaimsTable = plainTable(
  "udsm_FundClaims",
  "Fund claims",
  Object.fromEntries(CLAIM_LIST_KEYS.map((key) => [prefixLayout.field(key).name, 28])),
  40,
);

const CODES_PER_ROW = 250;

export const icdTable: TableSpec = {
  ...plainTable(
    "udsm_IcdLists",
    "udsm ICD lists",
    { Version: 10, Kind: 18, Codes: 100 },
    CODES_PER_ROW * 8,
  ),
  hiddenSheet: true,
};

const ICD_KINDS = ["valid", "excluded", "excludedNoFault"] as const;
const LONGEST_NAME = 200;

/** A row's Kind is followed by the list's name. Lists that were stored in format 1 have none. */
export function icdRows(lists: readonly IcdList[]): string[][] {
  return lists.flatMap(({ version, kind, codes, name = "" }) =>
    Array.from({ length: Math.ceil(codes.length / CODES_PER_ROW) }, (_, i) => [
      version,
      `${kind} ${name.slice(0, LONGEST_NAME)}`.trim(),
      codes.slice(i * CODES_PER_ROW, (i + 1) * CODES_PER_ROW).join(" "),
    ]),
  );
}

export function icdListsOf(rows: readonly (readonly Cell[])[]): IcdList[] {
  const lists = new Map<string, IcdList>();
  for (const [versionCell, label = "", codes = ""] of rows) {
    const [first, ...rest] = String(label).split(" ");
    const version = (["9", "10"] as const).find((each) => each === String(versionCell));
    const kind = ICD_KINDS.find((each) => each === first);
    if (!version || !kind || codes === "") continue;
    const key = `${version} ${label}`;
    const list = lists.get(key) ?? { version, kind, codes: [], name: rest.join(" ") };
    lists.set(key, list);
    list.codes.push(...String(codes).split(" "));
  }
  return [...lists.values()];
}
