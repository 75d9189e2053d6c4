import type { Book } from "../book";
import { isDamaged, type FileEntry } from "../intake";
import { sourceNote } from "../row";
import type { Problem } from "../../problem";
import { eachInSteps, type Steps } from "../../steps";
import { count, listed } from "../../words";
import { showValue, titleOf } from "../../history/labels";
import { storedReport, type StoredVersion } from "../store/store";
import { importsOf } from "../store/stored-files";
import { compareClaimants, hasEditedRows, type ClaimantCounts } from "./a-files";
import type { Correction } from "../../history/corrected-files";
import { conflictKey, outcomeOf, type ImportOutcome } from "./outcomes";
import type { ImportTarget, PreparedImport } from "./prepare";

export interface FieldPreview {
  readonly name: string;
  /** As cells show them. */
  readonly ours: string;
  readonly theirs: string;
  readonly isSensitive: boolean;
  /** The key under which the user's answer goes, where both sides changed the field. */
  readonly conflict?: string;
}

export interface ReportPreview {
  readonly kind: ImportOutcome["change"]["kind"];
  /** The injured party and the claim number. */
  readonly title: string;
  /** Where the new version stands, or why the report goes. */
  readonly about: string;
  readonly fields: readonly FieldPreview[];
  /** The key under which the user's answer goes, where the whole report is in conflict. */
  readonly conflict?: string;
}

export interface FilePreview {
  readonly entry: FileEntry;
  readonly correction?: Correction;
  readonly replaces: boolean;
  /** Of an A file that joins others. */
  readonly claimants?: ClaimantCounts;
}

export const GROUPS = ["conflict", "changed", "deleted", "new"] as const;
export type PreviewGroup = (typeof GROUPS)[number];

/** What an import would do, for the user to see before it does. */
export interface ImportPreview {
  readonly files: readonly FilePreview[];
  readonly groups: Readonly<Record<PreviewGroup, { count: number; first: ReportPreview[] }>>;
  /** Reports that a new file repeats unchanged. */
  readonly unchanged: number;
  /** Records of the new files that are not the latest state of their report. */
  readonly leftOut: number;
  readonly conflicts: readonly string[];
  readonly warnings: { readonly count: number; readonly first: readonly Problem[] };
  readonly notes: readonly string[];
  /** False where it only fills an empty sheet, so that there is nothing to decide. */
  readonly needsConsent: boolean;
}

const LISTED = 200;

export function* previewImport(
  target: ImportTarget,
  prepared: PreparedImport,
): Steps<ImportPreview> {
  const { book } = target;
  const { history, wanted } = prepared;
  const names = prepared.files.map(({ entry }) => entry.name);
  const reasons = new Map(history.dropped.map(({ version, reason }) => [version, reason]));
  const group = (): ImportPreview["groups"][PreviewGroup] => ({ count: 0, first: [] });
  const groups = { conflict: group(), changed: group(), deleted: group(), new: group() };
  const conflicts: string[] = [];
  const lacking = new Set<string>();
  let unchanged = 0;
  yield* eachInSteps(prepared.changes, (change) => {
    const outcome = outcomeOf(book, change, {});
    if (outcome.merge?.differences.length === 0) return void unchanged++;
    conflicts.push(...outcome.conflicts);
    for (const { field } of outcome.merge?.differences ?? []) {
      if ("lacking" in change && change.lacking?.has(field.key)) lacking.add(field.name);
    }
    const isConflict = change.kind === "removed-before" || outcome.conflicts.length > 0;
    const list = groups[isConflict ? "conflict" : change.kind];
    if (list.count++ < LISTED) list.first.push(describe(book, outcome, reasons));
  });

  const files: FilePreview[] = [];
  for (const arriving of prepared.files) {
    const { entry, correction, replaces } = arriving;
    const isLaterBatch = entry.kind === "a" && book.a.records().length > 0;
    const claimants = isLaterBatch ? yield* compareClaimants(book, arriving) : undefined;
    files.push({ entry, correction, replaces, claimants });
  }
  const isNews = (text: string): boolean => names.some((name) => text.includes(name));
  const warnings = prepared.warnings.filter(
    ({ file, message }) => names.includes(file) || isNews(message),
  );
  const touchesReports = book.detail.records().length > 0 && prepared.changes.length > 0;
  return {
    files,
    groups,
    unchanged,
    leftOut: history.versions.filter((one) => names.includes(one.file) && !wanted.has(one)).length,
    conflicts,
    warnings: { count: warnings.length, first: warnings.slice(0, LISTED) },
    notes: [
      ...history.notes.filter(isNews),
      ...notesOn(target, prepared),
      ...noteOnLacking([...lacking]),
    ],
    needsConsent:
      touchesReports ||
      prepared.leaving.size > 0 ||
      prepared.broughtBack.length > 0 ||
      prepared.unreadable.length > 0 ||
      files.some(({ claimants, correction }) => claimants ?? correction),
  };
}

function noteOnLacking(names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const shown = names.length > 4 ? [...names.slice(0, 3), "other fields"] : names;
  return [
    `No row of the spreadsheet gives ${listed(shown, "or")}. Reports keep the values that they have, unless you take the file's below.`,
  ];
}

function describe(
  book: Book,
  { change, merge, conflicts }: ImportOutcome,
  reasons: ReadonlyMap<StoredVersion, string>,
): ReportPreview {
  const report = "row" in change ? book.reportOf(change.row) : storedReport(change.version);
  const about =
    change.kind === "deleted"
      ? (reasons.get(change.from) ?? "Its file is removed.")
      : `From ${sourceNote(change.version)}.`;
  const fields = (merge?.differences ?? []).map(({ key, field, ours, theirs, isConflict }) => ({
    ...showValue(field, ours, theirs),
    conflict: isConflict ? conflictKey(change, key) : undefined,
  }));
  return {
    kind: change.kind,
    title: titleOf(report),
    about,
    fields,
    conflict: merge ? undefined : conflicts[0],
  };
}

function notesOn({ book, settings }: ImportTarget, prepared: PreparedImport): string[] {
  const notes: string[] = [];
  for (const { entry, correction, replaces } of prepared.files) {
    if (!replaces || !isDamaged(entry)) continue;
    notes.push(
      `${entry.name} is damaged or cut short. Reports of ${correction?.of} that it lacks will be removed from the workbook.`,
    );
  }
  for (const file of importsOf(settings)) {
    if (file.kind !== "a" || !prepared.leaving.has(file.name)) continue;
    const edits = hasEditedRows(book, file) ? ", with the changes that you made to them" : "";
    notes.push(`The A rows of ${file.name} will be removed${edits}.`);
  }
  if (prepared.broughtBack.length > 0) {
    notes.push(
      `There may now be a claimant for ${count(prepared.broughtBack.length, "report")} that you set aside. ` +
        "Such reports count again, so run Fill after the import.",
    );
  }
  if (prepared.changes.some((one) => "from" in one && one.from?.storedFile.origin === "rows")) {
    notes.push(
      "The workbook has no copy of the file that some rows came from, so udsm cannot tell your edits " +
        "from that file's values. Every value that would be overwritten is listed as a conflict.",
    );
  }
  const { headings, table } = book.detail;
  const hasOwnColumns = headings.some(
    (one) => !table.columns.some(({ heading }) => heading === one),
  );
  if (hasOwnColumns && prepared.changes.some(({ kind }) => kind === "deleted")) {
    notes.push(
      "Deleting a report also deletes its cells in the columns that you added. Undo brings those cells back only until the workbook is closed.",
    );
  }
  if (prepared.unreadable.length > 0) {
    notes.push(
      `The hidden history sheet has been changed, and no longer holds ${prepared.unreadable.join(", ")}. ` +
        "If you continue, the rows count as the only known versions. To keep the history, cancel and go back to a saved copy.",
    );
  }
  return notes;
}
