import type { Book } from "../book";
import { sourceNote, type Row } from "../row";
import type { Settings } from "../settings";
import type { Problem } from "../../problem";
import type { History } from "../../history/history";
import type { HistorySettings } from "../settings/imports";
import { isSetAside } from "./set-aside";
import type { Version } from "../../history/version";
import { warnings } from "../../history/wording";
import { isDelete } from "../../reports/key";

/**
 * The reports that were kept although they may be deleted or duplicates. They are stored in the
 * settings, so that an export need not read the history.
 */
export function doubtsToStore(history: History<Version>): HistorySettings["doubts"] {
  // A delete under another RRE ID (M41) is left out: that is how a claim normally moves between
  // RREs.
  const faultyDeletes = new Set(
    history.problems.filter(({ code }) => code === "M42").map(sourceNote),
  );
  const undeleted = history.reports.flatMap(({ current, versions }) =>
    current && faultyDeletes.has(sourceNote(versions.at(-1)!))
      ? { code: "M42" as const, sources: [sourceNote(current)] }
      : [],
  );
  return [
    ...undeleted,
    ...history.nearlySame.map((pair) => ({ code: "M45" as const, sources: pair.map(sourceNote) })),
  ];
}

/**
 * The rows that were kept only because the user had edited them. `kept` are the Sources of those
 * from this import. A doubt ends once the files have the report again.
 */
export function editedRowDoubts(
  earlier: HistorySettings["doubts"],
  kept: readonly string[],
  wanted: ReadonlySet<string>,
): HistorySettings["doubts"] {
  const all = [...earlier.flatMap(({ isEdited, sources }) => (isEdited ? sources : [])), ...kept];
  return all
    .filter((source) => !wanted.has(source))
    .map((source) => ({ code: "M42", sources: [source], isEdited: true }));
}

/** A warning for each doubt whose rows are all still there, and are no deletes. */
export function doubtsOnRows(book: Book, { history }: Settings): Problem[] {
  if (history.doubts.length === 0) return [];
  const { detail } = book;
  const bySource = new Map(detail.records().map((row) => [row.content.notes.source, row]));
  const stands = (row: Row | undefined): row is Row =>
    row !== undefined && !row.content.isBlank && !isSetAside(row) && !isDelete(book.reportOf(row));
  return history.doubts.flatMap(({ code, sources, isEdited, rowId }) => {
    const rows = rowId ? [detail.byId.get(rowId)] : sources.map((source) => bySource.get(source));
    if (!rows.every(stands)) return [];
    const [row, other] = rows;
    const place = { file: detail.table.name, line: row!.id };
    if (rowId) return warnings.typedRowKept(place);
    if (isEdited) return warnings.editedRowKept(place);
    return code === "M45"
      ? warnings.rowsNearlySame(place, detail.rowNumber(other!))
      : warnings.rowNotDeleted(place);
  });
}
