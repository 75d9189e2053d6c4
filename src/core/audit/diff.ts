import { detach } from "../files";
import { prefixLayout } from "../layouts";
import { prefixKeyOf } from "../matching";
import type { Location, Report } from "../records";
import { changesBetween, type FieldChange, type Version } from "../reports/changes";
import { contentOf } from "../reports/content";
import { addTo, byText } from "../groups";
import { identityOf, reportKeys, type Identity } from "../reports/identity";
import { labelOf, safeLabel, type ReportLabel } from "../reports/label";
import { numbersOf } from "../reports/privacy";

/** The label and the location are the new report's. */
export interface ChangedReport extends ReportLabel {
  readonly old: Location;
  readonly changes: FieldChange[];
}

/** One entry per report, in the order of its file. It holds no SSN and no Medicare ID. */
export interface Diff {
  readonly added: ReportLabel[];
  readonly removed: ReportLabel[];
  readonly changed: ChangedReport[];
  readonly unchanged: number;
}

export interface Comparison {
  addOld(report: Report): void;
  addNew(report: Report): void;
  finish(): Diff;
}

interface Entry extends Version {
  readonly isNew: boolean;
  readonly label: ReportLabel;
  readonly identity: Identity;
  readonly numbers: readonly string[];
  partner?: Entry;
}

export function createComparison(): Comparison {
  const entries: Entry[] = [];
  const byClaimant = new Map<string, Entry[]>();
  const add = (report: Report, isNew: boolean): void => {
    const entry = entryOf(report, isNew);
    entries.push(entry);
    addTo(byClaimant, prefixKeyOf(report.detail.prefix ?? prefixLayout.blank), entry);
  };
  return {
    addOld: (report) => add(report, false),
    addNew: (report) => add(report, true),
    finish() {
      byClaimant.forEach(pairReports);
      return diffOf(entries);
    },
  };
}

function entryOf(report: Report, isNew: boolean): Entry {
  const label = labelOf(report);
  return {
    isNew,
    edition: report.edition,
    content: contentOf(report),
    label: {
      ...label,
      insolventClaimNumber: detach(label.insolventClaimNumber),
      dcn: detach(label.dcn),
    },
    identity: identityOf(report.detail.text),
    numbers: numbersOf(report.detail.text),
  };
}

/** Equal reports go first, so that duplicates and a new order are no change. */
function pairReports(claimant: Entry[]): void {
  if (claimant.length <= 2) return pairInTurn(claimant);
  const sorted = claimant.toSorted((a, b) => byText(a.content, b.content));
  const identities = reportKeys(sorted.map((entry) => entry.identity));
  for (const keys of [sorted.map((entry) => entry.content), identities]) {
    const groups = new Map<string, Entry[]>();
    sorted.forEach((entry, index) => entry.partner ?? addTo(groups, keys[index]!, entry));
    groups.forEach(pairInTurn);
  }
}

function pairInTurn(entries: Entry[]): void {
  const news = entries.filter((entry) => entry.isNew);
  entries
    .filter((entry) => !entry.isNew)
    .slice(0, news.length)
    .forEach((old, index) => {
      old.partner = news[index]!;
      old.partner.partner = old;
    });
}

function diffOf(entries: readonly Entry[]): Diff {
  const added: ReportLabel[] = [];
  const removed: ReportLabel[] = [];
  const changed: ChangedReport[] = [];
  let unchanged = 0;
  for (const entry of entries) {
    const old = entry.partner;
    if (!old) (entry.isNew ? added : removed).push(safeLabel(entry.label, entry.numbers));
    if (!old || !entry.isNew) continue;
    const numbers = [...old.numbers, ...entry.numbers];
    const changes = old.content === entry.content ? [] : changesBetween(old, entry, numbers);
    const { file, line } = old.label;
    if (changes.length === 0) unchanged++;
    else changed.push({ ...safeLabel(entry.label, numbers), old: { file, line }, changes });
  }
  return { added, removed, changed, unchanged };
}
