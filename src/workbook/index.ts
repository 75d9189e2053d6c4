export { commandInAddress, onCommand, type ExcelCommand } from "./commands";
export { createWorkbook } from "./excel-workbook";
export { WorkbookFailure, type FailureReason } from "./failure";
export { whenOfficeIsReady, type OfficeHost } from "./office";
export { runSelfTest, type SelfTestReport } from "./self-test/self-test";
export type * from "./workbook";
