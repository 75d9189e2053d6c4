import { isSetAside } from "./history/set-aside";
import {
  IGNORE_PROBLEMS,
  originOf,
  type Origin,
  type ReadListener,
  type ReportSource,
} from "../reports/source";
import { type ARecordSource } from "../matching/a-batches";
import type { Problem } from "../problem";
import type { Report } from "../records";
import { inOwnEdition } from "../reports/edition";
import { withoutForeignAuxiliaries } from "../rules/foreign-auxiliaries";
import { asUnpaired } from "../reports/gate";
import { strayAuxiliary } from "../rules";
import type { Book } from "./book";
import { doubledDrafts, matchProblems } from "./match-check";
import { importProblems } from "./import-problems";
import { responseProblems } from "./quarter/response-note";
import { recordOf, sourceFileOf, sourceLineOf, type Row } from "./row";
import type { Settings } from "./settings";
import type { Sheet } from "./sheet";
import { importsOf } from "./store/stored-files";

/**
 * The workbook's reports, in the order of their ids. A location is a table's name and a row's id.
 * With `only`, just those detail rows are read, and nothing is said of other rows or of files. A pass
 * with `IGNORE_PROBLEMS` is spared `noteProblems`, which matches each report again.
 */
export function reportsInBook(book: Book, settings: Settings, only?: Iterable<Row>): ReportSource {
  const chosen = only && new Set(only);
  const { origins, originOfRow } = originsOf(settings, false);
  return {
    origins,
    *read(listener) {
      if (!chosen) reportImportProblems(book, settings, origins, listener);
      const rows = book.detail.records().filter((row) => chosen?.has(row) ?? true);
      const drafts = doubledDrafts(book);
      for (const [index, row] of rows.entries()) {
        const origin = originOfRow(row);
        const read = inOwnEdition(book.reportOf(row), origin.kind);
        const { report, problems, detached } = withoutForeignAuxiliaries(read, [
          ...cellProblems(book.detail, row),
          ...book.auxiliariesOf(row).flatMap((one) => cellProblems(book.auxiliary, one)),
          ...(listener === IGNORE_PROBLEMS ? [] : noteProblems(book, row, read)),
          ...(drafts.has(row) ? [drafts.get(row)!] : []),
        ]);
        const progress = index / rows.length;
        yield { report, origin, problems, progress, isSetAside: isSetAside(row) };
        for (const problem of detached) listener.problem(problem);
      }
      for (const row of chosen ? [] : book.auxiliary.records()) {
        if (!book.detailOf(row))
          loneAuxiliaryProblems(book.auxiliary, row).forEach(listener.problem);
      }
    },
  };
}

export function aRecordsInBook(book: Book, settings: Settings): ARecordSource {
  const { origins, originOfRow } = originsOf(settings, true);
  return {
    origins,
    claimants: () => book.claimants(),
    *read(listener) {
      reportImportProblems(book, settings, origins, listener);
      const rows = book.a.records();
      for (const [index, row] of rows.entries()) {
        yield {
          record: recordOf(book.a.table, row),
          origin: originOfRow(row),
          problems: cellProblems(book.a, row),
          progress: index / rows.length,
        };
      }
    },
  };
}

function reportImportProblems(
  book: Book,
  settings: Settings,
  origins: readonly Origin[],
  listener: ReadListener,
): void {
  const names = new Set(origins.map(({ file }) => file));
  for (const { name, headers } of importsOf(settings)) {
    if (!names.has(name)) continue;
    for (const { line, text } of headers) listener.onHeader?.({ file: name, line, text });
  }
  for (const problem of importProblems(book, settings)) {
    if (names.has(problem.file)) listener.problem(problem);
  }
}

function originsOf(
  settings: Settings,
  ofARecords: boolean,
): { origins: Origin[]; originOfRow(row: Row): Origin } {
  const files = importsOf(settings).filter(({ kind }) => (kind === "a") === ofARecords);
  const byName = new Map(
    files.map((file) => [
      file.name,
      [
        { line: 0, origin: originOf(file) },
        ...file.headers.map((header) => ({ line: header.line, origin: originOf(file, header) })),
      ],
    ]),
  );
  const typed = originOf({ name: "", kind: ofARecords ? "a" : "m" });
  return {
    origins: files.map((file) => originOf(file, file.headers[0])),
    originOfRow(row) {
      const name = sourceFileOf(row);
      const line = sourceLineOf(row);
      return byName.get(name)?.findLast((header) => header.line < line)?.origin ?? typed;
    },
  };
}

function cellProblems({ table }: Sheet, { id, content }: Row): Problem[] {
  return content.cellProblems.map((problem) => ({ ...problem, file: table.name, line: id }));
}

/** What only the workbook's own columns can show: CMS's answer, and M columns that are out of date. */
export function noteProblems(book: Book, row: Row, report: Report): Problem[] {
  return [
    ...responseProblems(report, row.content.notes),
    ...matchProblems(book.matcher(), row, report),
  ];
}

/** An auxiliary row that belongs to no detail row. It goes into no file. */
export function loneAuxiliaryProblems(sheet: Sheet, row: Row): Problem[] {
  const stray = asUnpaired(strayAuxiliary(recordOf(sheet.table, row)));
  if (row.content.notes.detailId !== "") {
    const message = "The detail row of this auxiliary record was deleted, so it is left out too.";
    return [{ ...stray, severity: "warning", message }];
  }
  const message =
    row.content.notes.source === ""
      ? "No single detail row has this DCN and person. Copy them from its detail row, or delete this row."
      : "In its file, this auxiliary record did not follow its own detail record, so it is left " +
        "out. To attach it to the detail row with the same DCN and person, clear its Source cell.";
  return [...cellProblems(sheet, row), { ...stray, field: "dcn", message }];
}
