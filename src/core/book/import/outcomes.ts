import type { Book } from "../book";
import { sourceNote } from "../row";
import { storedReport } from "../store/store";
import { baseOf, type RowChange } from "./row-changes";
import { isEdited, mergeReports, type Merge } from "./three-way";
import { labelOf } from "../../reports/label";
import { withDcn } from "../../reports/prefix";

/** The user's answers to the conflicts. Whatever she has not answered keeps her own version. */
export interface Choices {
  readonly takesFileByDefault?: boolean;
  /** By a conflict's key. */
  readonly takesFile?: Readonly<Record<string, boolean>>;
}

/** What happens to one report. */
export interface ImportOutcome {
  readonly change: RowChange;
  /** Of a changed report. */
  readonly merge?: Merge;
  /** The keys of its conflicts: one for each field, or one for the whole report. */
  readonly conflicts: readonly string[];
  /** The user keeps the row as it is, and declines the file's whole report or its delete. */
  readonly isDeclined: boolean;
}

export function takesFile(
  { takesFile, takesFileByDefault = false }: Choices,
  key: string,
): boolean {
  return takesFile?.[key] ?? takesFileByDefault;
}

export function conflictKey(change: RowChange, field = ""): string {
  const report = "row" in change ? `row ${change.row.id}` : sourceNote(change.version);
  return `${report} ${field}`;
}

export function outcomeOf(book: Book, change: RowChange, choices: Choices): ImportOutcome {
  if (change.kind === "changed") {
    const [ours, theirs] = [book.reportOf(change.row), storedReport(change.version)];
    // An export's DCNs are made from its values, and would change with every correction.
    const ownDcn = change.version.submission.isExport ? labelOf(ours).dcn : "";
    const merge = mergeReports(
      {
        base: baseOf(change.from),
        ours,
        theirs: ownDcn ? withDcn(theirs, ownDcn) : theirs,
        lacking: change.lacking,
      },
      (field) => takesFile(choices, conflictKey(change, field)),
    );
    const conflicts = merge.differences.filter(({ isConflict }) => isConflict);
    return {
      change,
      merge,
      conflicts: conflicts.map(({ key }) => conflictKey(change, key)),
      isDeclined: false,
    };
  }
  if (change.kind === "new" || (change.kind === "deleted" && isUnedited(book, change))) {
    return { change, conflicts: [], isDeclined: false };
  }
  const key = conflictKey(change);
  return { change, conflicts: [key], isDeclined: !takesFile(choices, key) };
}

function isUnedited(book: Book, { from, row }: Extract<RowChange, { kind: "deleted" }>): boolean {
  const base = baseOf(from);
  return base !== undefined && !isEdited(base, book.reportOf(row));
}
