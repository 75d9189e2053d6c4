export { createWorkbook } from "./excel-workbook";
export { WorkbookFailure, type FailureReason } from "./failure";
export {
  commandInAddress,
  onCommand,
  whenOfficeIsReady,
  type ExcelCommand,
  type OfficeHost,
} from "./office";
export { runSelfTest, type SelfTestReport } from "./self-test/self-test";
export type * from "./workbook";
