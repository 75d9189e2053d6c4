export { openWorkbook } from "./open";
export { saveWorkbook } from "./save";
