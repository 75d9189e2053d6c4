import type { Book } from "../book";
import { sourceNote, type Row } from "../row";
import { addTo } from "../../groups";
import { auxiliaryLayout, detailLayouts, isEmpty } from "../../layouts";
import { prefixKeyOf } from "../../matching";
import type { Report } from "../../records";
import { eachInSteps, type Steps } from "../../steps";
import type { History } from "../../history/history";
import { ReportIndex } from "../../history/report-history";
import { storedReport, type StoredVersion } from "../store/store";
import { submissionOf } from "../../history/submission";
import { versionOf, type Version } from "../../history/version";
import { plainValue } from "../../known";
import { isSameReport, subjectDifferences, type ReportKey } from "../../reports/key";

/** What the files ask of one report of the workbook. */
export type RowChange =
  | { readonly kind: "new"; readonly version: StoredVersion }
  /** `from` is the version that the row was last merged with. None for a row that was typed in. */
  | {
      readonly kind: "changed";
      readonly row: Row;
      readonly from: StoredVersion | undefined;
      readonly version: StoredVersion;
      /** Of a new export's row: the keys of the fields that none of its rows fills. */
      readonly lacking?: ReadonlySet<string>;
    }
  | { readonly kind: "deleted"; readonly row: Row; readonly from: StoredVersion }
  /** The user removed the report's row, and a file has changed the report since. */
  | { readonly kind: "removed-before"; readonly version: StoredVersion };

export interface WantedVersions {
  readonly history: History<StoredVersion>;
  /** The versions that are to have a row. */
  readonly wanted: ReadonlySet<StoredVersion>;
  /** The Sources of the versions that the last import wanted. */
  readonly shown: ReadonlySet<string>;
}

/** Compares the rows with the records that are to be shown. A row that needs nothing is not listed. */
export function* rowChangesFor(
  book: Book,
  { history, wanted, shown }: WantedVersions,
): Steps<RowChange[]> {
  const { rowOf, ownRows } = linkRows(book, history.versions);
  const changed: RowChange[] = [];
  const unmatched: StoredVersion[] = [];
  const outdated = new Map<Row, StoredVersion>();
  const wasShown = (version: StoredVersion): boolean => shown.has(sourceNote(version));

  yield* eachInSteps(history.reports, ({ versions }) => {
    const stale = versions.filter((version) => rowOf.has(version) && !wanted.has(version));
    const isRemoved = versions.some((one) => wasShown(one) && !rowOf.has(one) && !wanted.has(one));
    for (const version of versions.toReversed()) {
      if (!wanted.has(version) || rowOf.has(version) || wasShown(version)) continue;
      const from = stale.pop();
      if (from) changed.push({ kind: "changed", row: rowOf.get(from)!, from, version });
      else if (isRemoved) changed.push({ kind: "removed-before", version });
      else unmatched.push(version);
    }
    // If the last import did not want this record either, the user chose to keep its row.
    for (const from of stale) {
      if (wasShown(from)) outdated.set(rowOf.get(from)!, from);
      else ownRows.push(rowOf.get(from)!);
    }
  });

  const found = findByContent(book, [...ownRows, ...outdated.keys()], unmatched);
  for (const version of unmatched) {
    const row = found.get(version);
    changed.push(
      row ? { kind: "changed", row, from: outdated.get(row), version } : { kind: "new", version },
    );
    if (row) outdated.delete(row);
  }
  const position = new Map(history.versions.map((version, i) => [version, i]));
  const positionOf = (change: RowChange): number =>
    position.get(change.kind === "deleted" ? change.from : change.version) ?? 0;
  const deleted = [...outdated].map(([row, from]): RowChange => ({ kind: "deleted", row, from }));
  return [...changed, ...deleted].sort((a, b) => positionOf(a) - positionOf(b));
}

/** An export often has fewer columns than a report has fields, and says nothing of the others. */
export function* withLackingFields(
  changes: RowChange[],
  exported: readonly StoredVersion[],
): Steps<RowChange[]> {
  const rows = new Set(exported);
  const isRow = (change: RowChange): boolean =>
    change.kind === "changed" && rows.has(change.version);
  if (!changes.some(isRow)) return changes;
  let ofDetail = detailLayouts.current.fields;
  let ofAuxiliary = auxiliaryLayout.fields.filter(({ key }) => !detailLayouts.current.find(key));
  yield* eachInSteps(exported, (version) => {
    const { detail, auxiliaries } = storedReport(version);
    ofDetail = ofDetail.filter((field) => isEmpty(detail.text, field));
    for (const { text } of auxiliaries)
      ofAuxiliary = ofAuxiliary.filter((field) => isEmpty(text, field));
  });
  const lacking = new Set([...ofDetail, ...ofAuxiliary].map(({ key }) => key));
  return changes.map((change) => (isRow(change) ? { ...change, lacking } : change));
}

/** The rows that came in no file, and that a file's delete is about. `changes` are this import's. */
export function typedRowsDeleted(
  book: Book,
  history: History<StoredVersion>,
  changes: readonly RowChange[],
): Row[] {
  const foundNothing = new Set(
    history.problems.filter(({ code }) => code === "M40").map(sourceNote),
  );
  if (foundNothing.size === 0) return [];
  const deletes = history.versions.filter(
    (version) => version.action === "delete" && foundNothing.has(sourceNote(version)),
  );
  const merged = new Set(changes.flatMap((change) => ("row" in change ? change.row : [])));
  const rows = linkRows(book, history.versions).ownRows.filter((row) => !merged.has(row));
  return [...findByContent(book, rows, deletes).values()];
}

/**
 * The base of a three-way merge. None where it was stored from rows, which may already hold edits.
 */
export function baseOf(from: StoredVersion | undefined): Report | undefined {
  return from?.storedFile.origin === "imported" ? storedReport(from) : undefined;
}

const IDENTIFYING_FIELDS = ["dcn", "ssn", "medicareId", "lastName", "firstName", "claimNumber"]
  .concat("cmsIncidentDate", "planType")
  .map((key) => detailLayouts.current.field(key));

/**
 * Finds each version's row by its Source. Where a row was copied, the one most like the version
 * counts. `ownRows` are all the other rows.
 */
export function linkRows(
  book: Book,
  versions: readonly StoredVersion[],
): { rowOf: Map<StoredVersion, Row>; ownRows: Row[] } {
  const bySource = new Map<string, Row[]>();
  for (const row of book.detail.records()) addTo(bySource, row.content.notes.source, row);
  const rowOf = new Map<StoredVersion, Row>();
  for (const version of versions) {
    const rows = bySource.get(sourceNote(version)) ?? [];
    if (rows.length > 1) {
      const { text } = storedReport(version).detail;
      const agreeing = ({ content }: Row): number =>
        IDENTIFYING_FIELDS.filter((f) => plainValue(content.text, f) === plainValue(text, f))
          .length;
      rows.sort((a, b) => agreeing(b) - agreeing(a));
    }
    const row = rows.shift();
    if (row) rowOf.set(version, row);
  }
  return { rowOf, ownRows: [...bySource.values()].flat() };
}

/** The rows that already say what a new record is about: typed in, drafted, or corrected by hand. */
function findByContent(
  book: Book,
  rows: readonly Row[],
  versions: readonly StoredVersion[],
): Map<StoredVersion, Row> {
  const found = new Map<StoredVersion, Row>();
  if (rows.length === 0 || versions.length === 0) return found;
  const submission = submissionOf("", "m", undefined);
  const rowOf = new Map<Version, Row>();
  for (const row of rows) {
    const { isMatched, prefix } = row.content;
    const claimant = isMatched && prefix ? prefixKeyOf(prefix) : undefined;
    rowOf.set(versionOf(book.reportOf(row), submission, { claimant }), row);
  }
  const index = new ReportIndex<Version>();
  for (const own of rowOf.keys()) index.makeCurrent(own, index.attach(own, undefined));
  for (const fits of [isSameReport, isUnfinishedFormOf]) {
    for (const version of versions) {
      if (found.has(version)) continue;
      const own = index
        .onSameClaim(version)
        .find(({ last }) => rowOf.has(last) && fits(last.key, version.key));
      if (!own) continue;
      found.set(version, rowOf.get(own.last)!);
      rowOf.delete(own.last);
    }
  }
  return found;
}

/** A draft lacks some fields of CMS's key, and agrees in the others. */
function isUnfinishedFormOf(draft: ReportKey, version: ReportKey): boolean {
  const empty = draft.subject.split("\n").filter((value) => value === "").length;
  const lacking = version.subject.split("\n").filter((value) => value === "").length;
  return lacking === 0 && subjectDifferences(draft, version).length === empty;
}
