export { createACheck } from "./a-check";
export { demandsOf, type Demand } from "./catalog";
export { checkHeaderDate } from "./header-check";
export { createRepeatCheck } from "./repeat-check";
export { explainCode, explainFlag, type Explanation } from "./response-codes";
export { createDcnCheck } from "./dcn-check";
export { createFileCheck } from "./file-check";
export { createReportCheck, strayAuxiliary, type CheckContext } from "./report-check";
