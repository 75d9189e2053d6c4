export { exportWorkbook, type WorkbookExport } from "./saved-workbook";
