import {
  FUND_CLAIM_COLUMNS,
  fundClaimRows,
  fundClaimsTable,
  icdRows,
} from "../../../core/book/list-tables";
import {
  findClaimListColumns,
  readClaimList,
  readGrids,
  readIcdLists,
  type ClaimListColumns,
  type Grid,
  type IcdList,
} from "../../../core/lists";
import type { Problem } from "../../../core/problem";
import type { Cell } from "../../../core/records";
import type { RowFeed } from "../../sync/feeds";
import type { WorkbookCopy } from "../../sync/workbook-copy";

/** A file, or a sheet of the open workbook. */
export type ListSource = File | { name: string; rows: readonly (readonly Cell[])[] };

/** A sheet that may be a claim list, with its columns where they are plain to see. */
export type ClaimListSheet = ReturnType<typeof findClaimListColumns> & { readonly name: string };

/** Reads claim lists and ICD lists. */
export class ListEngine {
  private problems: Problem[] = [];

  constructor(private readonly copy: WorkbookCopy) {}

  /** The rows of the workbook's claim list, under their headings. */
  useFundClaims(rows: readonly (readonly Cell[])[] | undefined): void {
    const columns = { headerRow: 0, ...FUND_CLAIM_COLUMNS };
    const list =
      rows && rows.length > 1
        ? readClaimList({ name: fundClaimsTable.sheetName, rows }, columns)
        : undefined;
    this.copy.fundClaims = list?.claims;
    this.copy.forget();
    this.problems = list?.problems ?? [];
  }

  claimListProblems(): Problem[] {
    return this.problems;
  }

  private async gridsOf(list: ListSource): Promise<Grid[]> {
    return "rows" in list ? [list] : readGrids(this.copy.surroundings.sourceOf(list));
  }

  async sheetsOf(list: ListSource): Promise<ClaimListSheet[]> {
    return (await this.gridsOf(list)).map((grid) => ({
      name: grid.name,
      ...findClaimListColumns(grid),
    }));
  }

  async feedClaimList(
    list: ListSource,
    sheet: number,
    columns: ClaimListColumns,
  ): Promise<{ claims: number; problems: Problem[]; rows: RowFeed }> {
    const grid = (await this.gridsOf(list))[sheet] ?? { name: "", rows: [] };
    const { claims, problems } = readClaimList(grid, columns);
    return { claims: claims.length, problems, rows: this.copy.handles.feed(fundClaimRows(claims)) };
  }

  /** A list takes the place of an earlier one of its version and kind. Gives the table's rows. */
  async icdRowsWith(files: readonly File[]): Promise<string[][]> {
    const loaded: IcdList[] = [];
    for (const file of files)
      loaded.push(...(await readIcdLists(this.copy.surroundings.sourceOf(file))));
    const kept = this.copy.circumstances.icdLists.filter(
      (old) => !loaded.some(({ version, kind }) => version === old.version && kind === old.kind),
    );
    return icdRows([...kept, ...loaded]);
  }
}
