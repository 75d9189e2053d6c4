import type { Settings } from "../../../core/book/settings";
import type { AuditFile } from "../../../core/book/store/stored-files";
import type { PaneState } from "../../state";
import type { CompareChoice } from "../../../core/book/audit/comparing";
import type { Verdicts } from "./verdict-views";
import { expectsOwnReports, filesOf, OWN_REPORTS } from "../../../core/book/audit/stored-files";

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

/** The stored files that may hold earlier versions of this dump's reports, the likeliest first. */
function earlierFilesOf(
  settings: Settings,
  verdicts: Verdicts | undefined,
  dump: string,
): AuditFile[][] {
  const fund = fundOfDump(dump);
  const { replaced = [], files = [] } = verdicts?.funds.find(({ key }) => key === dump) ?? {};
  const isReplaced = ({ name }: AuditFile): boolean =>
    replaced.some(({ file }) => file === name) && !files.includes(name);
  const ofFund = (role: AuditFile["role"]): AuditFile[] =>
    filesOf(settings, role).filter((file) => !fund || !file.fund || file.fund === fund);
  return [ofFund("earlier"), ofFund("dump").filter(isReplaced).reverse(), ofFund("sent")];
}

export const compareFormName = (dump: string): string => `compare ${dump}`;

/** What the user has selected, or else the last comparison's choice, or else the likely one. */
export function compareChoiceOf(
  { settings, overview, forms }: PaneState,
  verdicts: Verdicts | undefined,
  dump: string,
): CompareChoice & { readonly offered: readonly string[] } {
  const [added = [], replaced = [], sent = []] = earlierFilesOf(settings, verdicts, dump).map(
    (files) => files.map(({ name }) => name),
  );
  const own = dump !== OWN_REPORTS && overview?.reports ? [OWN_REPORTS] : [];
  const allSent = [...sent, ...(expectsOwnReports(settings) ? own : [])];
  const likely = [added, replaced.slice(0, 1), allSent].find(({ length }) => length > 0) ?? [];
  const last = settings.comparisons[dump];
  const { earlier, ignored } = {
    earlier: last?.earlier ?? likely,
    ignored: last?.ignoredFields ? last.ignored : [],
    ...forms[compareFormName(dump)],
  };
  const offered = [...added, ...replaced, ...sent, ...own];
  return { dump, ignored, offered, earlier: earlier.filter((name) => offered.includes(name)) };
}
