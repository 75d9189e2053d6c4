export { certainFix, describeFormat, encodeCell, showField } from "./cell";
export type { CellOptions, CellProblem } from "./codec";
export { encodeRecord, showRecord } from "./record";
export { isErrorValue, MISREAD_AS_DATE, tidy, UNREAD_MARK } from "./characters";
export { proposeFix, type Fix, type FixOptions } from "./fixes";
export { judgeDateColumn, type DateOrder } from "./likely-dates";
export { dateFormattedCell } from "./typed";
export { numberAsText } from "./numbers";
export { icdCodeOf } from "./text";
