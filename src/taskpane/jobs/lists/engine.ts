import { icdWordRows } from "../../../core/book/claimants/diagnosis-words";
import { fundClaimsTable, icdRows } from "../../../core/book/list-tables";
import { Plan } from "../../../core/book/plan";
import { storedFileOf } from "../../../core/book/store/stored-files";
import { countEach } from "../../../core/groups";
import { aLayout, isNaic, valueOf } from "../../../core/layouts";
import type { IcdList } from "../../../core/lists";
import {
  companyNamedBy,
  mergedRows,
  overlapOf,
  readClaimLists,
  readStoredClaimList,
  type ClaimList,
  type Overlap,
} from "../../../core/lists/claim-list";
import { icdListsIn } from "../../../core/lists/icd-lists";
import { listKindsOf, type ListKind } from "../../../core/lists/list-kind";
import type { Problem } from "../../../core/problem";
import type { Cell } from "../../../core/records";
import type { RowFeed } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { openList, recordList, type ListSource, type OpenedList } from "./list-source";
import type { OpenedTables } from "./spreadsheet-engine";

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

  /** Reads a list, and says what it may be, the likeliest first. */
  async open(source: ListSource): Promise<{ list: Handle<OpenedList>; kinds: ListKind[] }> {
    const list = await openList(this.copy, source);
    return {
      list: this.copy.handles.hold(list),
      kinds: listKindsOf(list.grids, this.copy.settings.mappings),
    };
  }

  /** The rows of the workbook's claim list, under their headings. */
  useFundClaims(rows: readonly (readonly Cell[])[] | undefined): void {
    const list =
      rows && rows.length > 1
        ? readStoredClaimList({ name: fundClaimsTable.sheetName, rows })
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
    return [...new Set(naics)].filter(isNaic).sort();
  }

  /** How many claims the claim list has for each company. "" stands for any company. */
  claimsByCompany(): [naic: string, claims: number][] {
    return [...countEach((this.copy.fundClaims ?? []).map(({ naic }) => naic))].sort();
  }

  /** The sheets without a NAIC column, each with the company that its name or title gives. */
  companiesNamedIn(opened: Handle<OpenedTables>): [sheet: string, naic: string | undefined][] {
    const companies = this.companies();
    const { usable } = this.copy.handles.get(opened).tables;
    return usable.flatMap((list): [string, string | undefined][] => {
      const naic = companyNamedBy(list.table, companies);
      return naic || !list.givenKeys().has("naic") ? [[list.table.grid.name, naic]] : [];
    });
  }

  readClaimList(
    opened: Handle<OpenedTables>,
    companies: readonly [sheet: string, naic: string][],
  ): { read: Handle<ClaimList>; claims: number; problems: Problem[]; stored: number } {
    const read = readClaimLists([this.copy.handles.get(opened).tables], new Map(companies));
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

  /** The claim list's new rows, and the plan that goes with them. */
  async planClaimList(
    opened: Handle<OpenedTables>,
    read: Handle<ClaimList>,
    { adds, naic }: { adds: boolean; naic?: string },
  ): Promise<{ plan: Handle<Plan>; rows: RowFeed }> {
    const { handles } = this.copy;
    const plan = new Plan("Load the claim list", { canBeUndone: false });
    plan.settings = { role: "fund" };
    await recordList(this.copy, plan, handles.get(opened).list);
    const rows = mergedRows(adds ? this.storedRows : [], handles.get(read).claims, naic);
    return { plan: handles.hold(plan), rows: handles.feed(rows) };
  }

  icdLists(): IcdListEntry[] {
    return this.copy.circumstances.icdLists.map(entryOf);
  }

  readIcdLists(list: Handle<OpenedList>): { read: Handle<IcdList[]>; entries: IcdListEntry[] } {
    const { name, grids } = this.copy.handles.get(list);
    const lists = icdListsIn(name, grids).map((one) => ({ ...one, name }));
    return { read: this.copy.handles.hold(lists), entries: lists.map(entryOf) };
  }

  /** Undefined where these lists describe no valid ICD-10 code. */
  feedIcdWords(lists: Handle<IcdList[]>): RowFeed | undefined {
    const rows = icdWordRows(this.copy.handles.get(lists));
    return rows.length > 0 ? this.copy.handles.feed(rows) : undefined;
  }

  /** Lists the file among those that came. Its codes are kept in their own table. */
  planIcdRecord(name: string): Handle<Plan> {
    const { settings, surroundings, handles } = this.copy;
    const plan = new Plan(`Load ${name}`, { canBeUndone: false });
    const file = storedFileOf({
      name,
      kind: "list",
      origin: "loaded",
      storedOn: surroundings.today(),
    });
    plan.addFile(settings, { file, rows: [] });
    return handles.hold(plan);
  }

  /** The table's rows without the lists at the positions `removed`, and with those of `added`. */
  feedIcdLists(removed: readonly number[], added?: Handle<IcdList[]>): RowFeed {
    const { circumstances, handles } = this.copy;
    const kept = circumstances.icdLists.filter((_, i) => !removed.includes(i));
    return handles.feed(icdRows([...kept, ...(added ? handles.get(added) : [])]));
  }
}
