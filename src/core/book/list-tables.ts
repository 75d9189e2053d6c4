import { prefixLayout } from "../layouts";
import type { Cell, FundClaim } from "../records";
import type { ClaimListColumns, IcdList } from "../lists";
import { plainTable } from "./record-tables";
import type { TableSpec } from "./table";

const CLAIM_KEYS = ["insolventClaimNumber", "fundClaimNumber", "naic", "claimantNumber"] as const;

/** The fund's claim list. People may edit it: every fill reads it afresh. */
export const fundClaimsTable = plainTable(
  "udsm_FundClaims",
  "Fund claims",
  Object.fromEntries(CLAIM_KEYS.map((key) => [prefixLayout.field(key).name, 28])),
  40,
);

export const FUND_CLAIM_COLUMNS: Omit<ClaimListColumns, "headerRow"> = {
  insolventClaimNumber: 0,
  fundClaimNumber: 1,
  naic: 2,
  claimantNumber: 3,
};

export function fundClaimRows(claims: readonly FundClaim[]): string[][] {
  return claims.map((claim) => CLAIM_KEYS.map((key) => claim[key]));
}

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

export function icdRows(lists: readonly IcdList[]): string[][] {
  return lists.flatMap(({ version, kind, codes }) =>
    Array.from({ length: Math.ceil(codes.length / CODES_PER_ROW) }, (_, i) => [
      version,
      kind,
      codes.slice(i * CODES_PER_ROW, (i + 1) * CODES_PER_ROW).join(" "),
    ]),
  );
}

export function icdListsOf(rows: readonly (readonly Cell[])[]): IcdList[] {
  const kinds = ["valid", "excluded", "excludedNoFault"] as const;
  return (["9", "10"] as const).flatMap((version) =>
    kinds.flatMap((kind) => {
      const own = rows.filter((row) => String(row[0]) === version && row[1] === kind);
      const codes = own.flatMap((row) => String(row[2]).split(" "));
      return codes.length > 0 ? { version, kind, codes } : [];
    }),
  );
}
