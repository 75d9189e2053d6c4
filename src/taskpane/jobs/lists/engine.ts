import {
  FUND_CLAIM_COLUMNS,
  fundClaimRows,
  fundClaimsTable,
  icdRows,
} from "../../../core/book/list-tables";
import { aLayout, valueOf } from "../../../core/layouts";
import { findClaimListColumns, type ClaimListColumns, type IcdList } from "../../../core/lists";
import { companyNamedBy, readClaimLists, type ClaimList } from "../../../core/lists/claim-list";
import { mergedRows, overlapOf, type Overlap } from "../../../core/lists/claim-list-merge";
import { looksLikeTable } from "../../../core/lists/grid";
import { icdListsIn } from "../../../core/lists/icd-lists";
import { listKindsOf, type ListKind } from "../../../core/lists/list-kind";
import type { Problem } from "../../../core/problem";
import type { Cell } from "../../../core/records";
import type { RowFeed } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { gridsOf, type ListSource } from "./list-source";

/** A sheet that may be a claim list, with its columns if they are unambiguous. */
export type ClaimListSheet = ReturnType<typeof findClaimListColumns> & {
  readonly name: string;
  readonly isTable: boolean;
  /** The company that its name or title gives. */
  readonly naic?: string;
};

/** A sheet to be read as a claim list, by its position among its file's sheets. */
export interface ChosenSheet {
  readonly sheet: number;
  readonly columns: ClaimListColumns;
  readonly naic?: string;
}

export type IcdListEntry = Omit<IcdList, "codes" | "name"> & {
  readonly name: string;
  readonly codes: number;
};

const A_NAIC = aLayout.field("naic");

const entryOf = ({ codes, name = "", ...list }: IcdList): IcdListEntry => ({
  ...list,
  name,
  codes: codes.length,
});

/** Tells lists apart, and reads claim lists and ICD lists. */
export class ListEngine {
  private problems: Problem[] = [];
  private storedRows: readonly (readonly Cell[])[] = [];

  constructor(private readonly copy: WorkbookCopy) {}

  async kindsOf(list: ListSource): Promise<ListKind[]> {
    return listKindsOf(await gridsOf(this.copy, list), this.copy.settings.mappings);
  }

  /** The rows of the workbook's claim list, under their headings. */
  useFundClaims(rows: readonly (readonly Cell[])[] | undefined): void {
    const columns = { headerRow: 0, ...FUND_CLAIM_COLUMNS };
    const list =
      rows && rows.length > 1
        ? readClaimLists([{ grid: { name: fundClaimsTable.sheetName, rows }, columns }])
        : undefined;
    this.copy.fundClaims = list?.claims;
    this.copy.forget();
    this.problems = list?.problems ?? [];
    this.storedRows = rows?.slice(1) ?? [];
  }

  claimListProblems(): Problem[] {
    return this.problems;
  }

  /** The NAIC numbers of the workbook's A records. */
  companies(): string[] {
    const naics = this.copy.book.a.records().map(({ content }) => valueOf(content.text, A_NAIC));
    return [...new Set(naics)].filter((naic) => /^\d{5}$/.test(naic)).sort();
  }

  /** How many claims the claim list has for each company. "" stands for any company. */
  claimsByCompany(): [naic: string, claims: number][] {
    const counts = new Map<string, number>();
    for (const { naic } of this.copy.fundClaims ?? [])
      counts.set(naic, (counts.get(naic) ?? 0) + 1);
    return [...counts].sort();
  }

  async sheetsOf(list: ListSource): Promise<ClaimListSheet[]> {
    const companies = this.companies();
    return (await gridsOf(this.copy, list)).map((grid) => {
      const found = findClaimListColumns(grid);
      const naic = companyNamedBy(grid, found.headerRow, companies);
      return { ...found, name: grid.name, isTable: looksLikeTable(grid), naic };
    });
  }

  async readClaimList(
    list: ListSource,
    chosen: readonly ChosenSheet[],
  ): Promise<{ read: Handle<ClaimList>; claims: number; problems: Problem[]; stored: number }> {
    const grids = await gridsOf(this.copy, list);
    const read = readClaimLists(
      chosen.map(({ sheet, ...part }) => ({ grid: grids[sheet]!, ...part })),
    );
    const { claims, problems } = read;
    return {
      read: this.copy.handles.hold(read),
      claims: claims.length,
      problems,
      stored: this.storedRows.length,
    };
  }

  /** `naic` is the company of the stored rows that name none. */
  overlap(read: Handle<ClaimList>, naic?: string): Overlap {
    return overlapOf(this.storedRows, this.copy.handles.get(read).claims, naic);
  }

  feedClaimList(
    read: Handle<ClaimList>,
    { adds, naic }: { adds: boolean; naic?: string },
  ): RowFeed {
    const { handles } = this.copy;
    const { claims } = handles.get(read);
    return handles.feed(adds ? mergedRows(this.storedRows, claims, naic) : fundClaimRows(claims));
  }

  icdLists(): IcdListEntry[] {
    return this.copy.circumstances.icdLists.map(entryOf);
  }

  async readIcdLists(
    list: ListSource,
  ): Promise<{ read: Handle<IcdList[]>; entries: IcdListEntry[] }> {
    const { name } = list;
    const lists = icdListsIn(name, await gridsOf(this.copy, list)).map((one) => ({ ...one, name }));
    return { read: this.copy.handles.hold(lists), entries: lists.map(entryOf) };
  }

  /** The table's rows without the lists at the positions `removed`, and with those of `added`. */
  feedIcdLists(removed: readonly number[], added?: Handle<IcdList[]>): RowFeed {
    const { circumstances, handles } = this.copy;
    const kept = circumstances.icdLists.filter((_, i) => !removed.includes(i));
    return handles.feed(icdRows([...kept, ...(added ? handles.get(added) : [])]));
  }
}
