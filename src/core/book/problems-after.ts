import type { Problem } from "../problem";
import type { CmsRecord } from "../records";
import { createACheck, createReportCheck } from "../rules";
import type { Book } from "./book";
import type { Change } from "./changes";
import { editRow, recordOf, type Row } from "./row";
import type { Sheet } from "./sheet";
import type { Circumstances } from "./book-checker";

/** At most this many rows are checked, as one value causes the same few problems on all of them. */
const MOST_TRIED = 2000;

/** The problems that these changes would leave in the changed fields, or cause in others. */
export function problemsAfter(
  book: Book,
  { today, settings, icdLists }: Circumstances,
  changes: readonly Change[],
): Problem[] {
  const checkReport = createReportCheck({ today, role: settings.role, icdLists, forMFiles: true });
  const own = changes.filter(({ kind }) => kind === changes[0]?.kind);
  const stride = Math.ceil(own.length / MOST_TRIED);
  return own.flatMap(({ kind, id, what, after }, i) => {
    const row = book[kind].byId.get(id);
    if (i % stride !== 0 || !row || typeof what === "string") return [];
    const edited = (sheet: Sheet, each: Row): CmsRecord => {
      // An auxiliary changes with the detail whose value it repeats.
      const field = each === row || kind === "detail" ? sheet.table.field(what.key) : undefined;
      const edits = field ? [[field, after] as const] : [];
      const content = editRow(sheet.table, each.content, edits, book.options);
      return recordOf(sheet.table, { ...each, content });
    };
    const detail = kind === "detail" ? row : book.detailOf(row);
    const auxiliaries = detail ? book.auxiliariesOf(detail) : [];
    const problems = detail
      ? checkReport({
          edition: book.reportOf(detail).edition,
          detail: edited(book.detail, detail),
          auxiliaries: auxiliaries.map((each) => edited(book.auxiliary, each)),
        })
      : kind === "a"
        ? createACheck()(edited(book.a, row))
        : [];
    const before = [detail ?? row, ...auxiliaries].flatMap((each) => each.problems);
    const isNew = ({ field, code }: Problem): boolean =>
      !before.some((old) => old.field === field && old.code === code);
    return problems.filter((problem) => problem.field === what.key || isNew(problem));
  });
}
