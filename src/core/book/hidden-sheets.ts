import { recordTables } from "./record-tables";
import { DEFAULT_SETTINGS, type Settings } from "./settings";
import { historyTable, oldAuditTable } from "./store/archive";

/** udsm stops here, since it would otherwise treat every report as never sent and send it again. */
export const HIDDEN_SHEETS_GONE =
  "The hidden sheets in which udsm keeps its records are missing from this workbook. Document " +
  "Inspector removes them, and they stay behind when sheets are copied to another workbook. " +
  "Without them udsm cannot tell what you have already sent.\n" +
  "Go back to a saved copy that still has them. If you have not saved since, close this workbook " +
  "without saving. In OneDrive or SharePoint, look under File > Info > Version History.\n" +
  "If there is no such copy, open a blank workbook and import this estate's archive, the zip " +
  "file of everything that came and went. Keep this workbook for your latest edits.";

type HasTable = (name: string) => boolean;

/** Tables of records are only ever written along with the settings. */
export function hasRecordTables(hasTable: HasTable): boolean {
  return Object.values(recordTables(DEFAULT_SETTINGS.edition)).some(({ name }) => hasTable(name));
}

/** Whether the settings list stored files, but the table that holds their content is missing. */
export function lacksStoredFiles({ files }: Settings, hasTable: HasTable): boolean {
  if (hasTable(historyTable.name)) return false;
  return files.some(
    ({ blocks, origin }) =>
      blocks.length > 0 && !(origin === "audit" && hasTable(oldAuditTable.name)),
  );
}
