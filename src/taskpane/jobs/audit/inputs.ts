import type { Settings } from "../../../core/book/settings";
import { auditFilesOf, type AuditFile } from "../../../core/book/store/stored-files";

/** Stands for the workbook's own reports, where a dump's key or a file's name could stand. */
export const OWN_REPORTS = "*";
export const OWN_REPORTS_NAME = "The reports in this workbook";

export function filesOf(settings: Settings, role: AuditFile["role"]): AuditFile[] {
  return auditFilesOf(settings).filter((file) => file.role === role);
}

export function expectsOwnReports(settings: Settings): boolean {
  return settings.auditExpectsOwnReports ?? filesOf(settings, "sent").length === 0;
}
