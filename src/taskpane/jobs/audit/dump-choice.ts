import { EXPECTED_CHANGES } from "../../../core/audit/ignored-fields";
import type { Settings } from "../../../core/book/settings";
import { auditFilesOf, type AuditFile } from "../../../core/book/store/stored-files";
import type { PaneState } from "../../state";
import type { CompareChoice } from "./comparing";
import { expectsOwnReports, OWN_REPORTS } from "./inputs";
import type { Verdicts } from "./verdict-views";

/** What can be spot-checked and compared: each fund's dump, then the workbook's own reports. */
export function dumpsToChoose({ overview }: PaneState, verdicts: Verdicts | undefined): string[] {
  const dumps = verdicts?.funds.filter(({ verdict }) => verdict !== "missing") ?? [];
  return [...dumps.map(({ key }) => key), ...(overview?.reports ? [OWN_REPORTS] : [])];
}

export function chosenDump(state: PaneState, verdicts: Verdicts | undefined): string | undefined {
  const dumps = dumpsToChoose(state, verdicts);
  return dumps.find((dump) => dump === state.settings.auditedDump) ?? dumps[0];
}

/** "" for the workbook's own reports. */
export function fundOfDump(dump: string): string {
  return dump.split("-")[1] ?? "";
}

/** The stored files that may hold earlier versions of this dump's reports. */
export function earlierFilesOf(settings: Settings, dump: string): AuditFile[] {
  const fund = fundOfDump(dump);
  const isOfFund = (file: AuditFile): boolean => !fund || !file.fund || file.fund === fund;
  return auditFilesOf(settings).filter(
    (file) => (file.role === "sent" || file.role === "earlier") && isOfFund(file),
  );
}

export const compareFormName = (dump: string): string => `compare ${dump}`;

/** What the user has selected, or else the last comparison's choice, or else the likely one. */
export function compareChoiceOf(
  { settings, overview, forms }: PaneState,
  dump: string,
): CompareChoice {
  const files = earlierFilesOf(settings, dump);
  const names = (role: AuditFile["role"]): string[] =>
    files.filter((file) => file.role === role).map(({ name }) => name);
  const isFund = dump !== OWN_REPORTS;
  const own = isFund && overview?.reports ? [OWN_REPORTS] : [];
  const sent = [...names("sent"), ...(expectsOwnReports(settings) ? own : [])];
  const likely = {
    earlier: names("earlier").length > 0 ? names("earlier") : sent,
    // Since last year's dump, a new Fund Claim Number or TIN is a real change.
    ignored: isFund && names("earlier").length === 0 ? Object.keys(EXPECTED_CHANGES) : [],
  };
  const { earlier, ignored } = {
    ...likely,
    ...settings.comparisons[dump],
    ...forms[compareFormName(dump)],
  };
  const offered = [...files.map(({ name }) => name), ...own];
  return { dump, ignored, earlier: earlier.filter((name) => offered.includes(name)) };
}
