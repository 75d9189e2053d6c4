export { findClaimListColumns, type ClaimListColumns } from "./claim-columns";
export { openClaimLists, readClaimList } from "./claim-list";
export type { Grid } from "./grid";
export { readIcdLists, type IcdList } from "./icd-lists";
export { openWorkbook, readGrids } from "./read-grids";
export { findTable, type SavedTable, type TableRow } from "./xlsx/table";
export type { SavedWorkbook } from "./xlsx/workbook";
export { openClaimsExports } from "./claims-export";
export { readMapFile, type Mapping } from "./mapping";
