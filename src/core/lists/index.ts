export { findClaimListColumns, type ClaimListColumns } from "./claim-columns";
export { openClaimList, readClaimList } from "./claim-list";
export type { Grid } from "./grid";
export { readIcdLists, type IcdList } from "./icd-lists";
export { readGrids, readWorkbookSheets } from "./read-grids";
export type { SheetTable } from "./xlsx";
