export { createACheck } from "./a-check";
export { demandsOf, type Demand } from "./catalog";
export { checkHeaderDate, createDcnCheck, createFileCheck, createRepeatCheck } from "./file-check";
export { explainCode, explainFlag, type Explanation } from "./response-codes";
export { createReportCheck, strayAuxiliary, type CheckContext } from "./report-check";
