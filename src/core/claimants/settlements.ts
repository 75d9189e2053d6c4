import { detailLayouts, valueOf, withField, type Field } from "../layouts";
import type { ListRow } from "../lists/list-rows";
import { prefixKeyOf } from "../matching";
import { textsOf } from "../matching/claimant";
import { FUND_NUMBER_LENGTH, prefixOf } from "../matching/prefix";
import type { Problem } from "../problem";
import { REPORTER_FIELDS } from "../reporting/take-over";
import {
  eachItem,
  IGNORE_PROBLEMS,
  type ReportSource,
  type SourcedReport,
} from "../reports/source";
import type { Steps } from "../steps";
import { AS_PROPOSED, draftOf } from "./draft";
import { claimantsNamedBy, mayBeAbout, type FundNumberOf } from "./list";
import type { ClaimantStatus } from "./status";

/** The claimants of the A records, for a list's rows to name. */
export interface KnownClaimants {
  readonly statuses: readonly ClaimantStatus[];
  readonly fundNumberOf?: FundNumberOf;
}

const isSettlement = ({ values, faults }: ListRow): boolean =>
  faults.length === 0 && Object.keys(values).some((key) => key.startsWith("tpocAmount"));

/** The claimants who have no report, and for whom a row gives a settlement; each with its first row. */
export function* settledWithoutReport(
  rows: readonly ListRow[],
  statuses: readonly ClaimantStatus[],
  fundNumberOf?: FundNumberOf,
): Steps<Map<ClaimantStatus, ListRow>> {
  const originals = new Map<ListRow, ListRow>();
  for (const row of rows.filter(isSettlement)) {
    // Only a report or the fund's claim list knows the fund's number, so another one is preferred.
    const { fundClaimNumber: _, ...values } = row.values;
    originals.set(
      values.insolventClaimNumber || values.claimNumber ? { ...row, values } : row,
      row,
    );
  }
  const settled = new Map<ClaimantStatus, ListRow>();
  for (const [row, named] of yield* claimantsNamedBy(
    [...originals.keys()],
    statuses,
    fundNumberOf,
  )) {
    const [only, other] = named.filter((status) => mayBeAbout(row, status));
    if (only && !other && only.reports.length === 0 && !settled.has(only)) {
      settled.set(only, originals.get(row)!);
    }
  }
  return settled;
}

/**
 * The settlements that may be any of several injured claimants'. That only one of them has a report
 * does not make it that one's.
 */
export function* unclearSettlements(
  rows: readonly ListRow[],
  { statuses, fundNumberOf }: KnownClaimants,
): Steps<Map<ListRow, Problem>> {
  const unclear = new Map<ListRow, Problem>();
  const settlements = rows.filter(isSettlement);
  if (settlements.length === 0) return unclear;
  for (const [row, named] of yield* claimantsNamedBy(settlements, statuses, fundNumberOf)) {
    const { length } = named.filter(
      (status) => status.hasInjuryCoverage && !status.isBusiness && mayBeAbout(row, status),
    );
    if (length < 2) continue;
    const message = `The A records have ${length} claimants with this row's number, and the row does not say whose settlement it is. Add a column that tells them apart, such as Claimant Number or NAIC.`;
    const { file, line } = row;
    unclear.set(row, { file, line, field: "", severity: "error", code: "M70", message });
  }
  return unclear;
}

const companyAndFund = ({ claimant }: ClaimantStatus): string =>
  ["naic", "fileLocationState", "fileLocationCode"].map((key) => textsOf(claimant, key)).join();

const field = (key: string): Field => detailLayouts.current.field(key);

/**
 * Drafts to add at the end of an M file, each located at the row that gives its settlement. A claimant
 * gets one only where the file's last batch has reports of the same company and fund.
 */
export function* draftsForSettlements(
  reports: ReportSource,
  rows: readonly ListRow[],
  statuses: readonly ClaimantStatus[],
): Steps<{ drafts: SourcedReport[]; warnings: Problem[] }> {
  if (statuses.length === 0) return { drafts: [], warnings: [] };
  const byKey = new Map(statuses.map((status) => [status.claimant.key, status]));
  const models = new Map<string, SourcedReport>();
  let last: SourcedReport | undefined;
  yield* eachItem(reports, IGNORE_PROBLEMS, (item) => {
    if (item.origin !== last?.origin) models.clear();
    last = item;
    const status = byKey.get(prefixKeyOf(item.report.detail.prefix ?? ""));
    if (status) models.set(companyAndFund(status), item);
  });
  const drafts: SourcedReport[] = [];
  const warnings: Problem[] = [];
  for (const [status, { file, line, values }] of yield* settledWithoutReport(rows, statuses)) {
    const model = models.get(companyAndFund(status));
    const { fundClaimNumber = "" } = values;
    if (!model || fundClaimNumber.length > FUND_NUMBER_LENGTH) continue;
    const { edition, detail } = model.report;
    const text = REPORTER_FIELDS.reduce(
      (draft, [one]) => withField(draft, one, valueOf(detail.text, one)),
      draftOf(status, edition, AS_PROPOSED, fundClaimNumber),
    );
    const prefix = prefixOf(status.claimant, fundClaimNumber);
    const report = { edition, detail: { file, line, text, prefix }, auxiliaries: [] };
    drafts.push({ report, origin: model.origin, problems: [], progress: 1 });
    const proposed = ["venueState", "planType", "orm"]
      .filter((key) => !values[key])
      .map((key) => `${field(key).name} ${valueOf(text, field(key)) || "(empty)"}`);
    const message =
      "This claimant has no report, so udsm drafts one from the A records, with the TIN and contact " +
      `of the report in line ${detail.line}${proposed.map((words) => `, ${words}`).join("")}. ` +
      "Give the diagnosis, and any value that should differ, in further columns of the list.";
    warnings.push({ file, line, field: "", severity: "warning", code: "M92", message });
  }
  return { drafts, warnings };
}
