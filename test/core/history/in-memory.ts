import { Book } from "../../../src/core/book/book";
import { applyChanges } from "../../../src/core/book/changes";
import { survey } from "../../../src/core/book/intake";
import { settingsAfter, stillPossible, type Plan } from "../../../src/core/book/plan";
import { cellsOfRow } from "../../../src/core/book/row";
import { DEFAULT_SETTINGS } from "../../../src/core/book/settings";
import { openFiles } from "../../../src/core/files";
import { planImport } from "../../../src/core/book/import/import-plan";
import { arrivalsOf } from "../../../src/core/book/import/incoming";
import { prepareImport } from "../../../src/core/book/import/prepare";
import { previewImport } from "../../../src/core/book/import/preview";
import { planUndo } from "../../../src/core/book/import/undo-import";
import { bytesSource } from "../../../src/core/source";
import { runToEnd } from "../../../src/core/steps";
import { lines } from "../../cli/office";

const OPTIONS = { uses1904Dates: false };

/** A workbook without Excel, for tests that import many files. */
export function workbookInMemory() {
  const me = {
    book: new Book("current", OPTIONS),
    settings: DEFAULT_SETTINGS,
    archive: new Map<string, string>(),
    today: "20250301",

    apply(whole: Plan) {
      const plan = stillPossible(me.book, whole);
      applyChanges(me.book, plan.changes);
      const next = new Book("current", OPTIONS);
      const touches = me.book.sheets.flatMap((sheet) => {
        const { table, headings, corner } = sheet;
        const own = <T extends { kind: string }>(list: T[]) =>
          list.filter(({ kind }) => kind === table.kind);
        const removed = new Set(own(plan.removedRows).map(({ id }) => id));
        const rows = [
          ...sheet.rows
            .filter(({ id }) => !removed.has(id))
            .map((row) => cellsOfRow(table, row.content)),
          ...own(plan.newRows).map((row) => row.cells()),
        ];
        next[table.kind].numberNewcomers(sheet.nextId - 1);
        return next[table.kind].take(
          { headings, corner, rows, firstRow: 0, rowCount: rows.length },
          sheet,
        );
      });
      next.settle(touches);
      me.book = next;
      me.settings = JSON.parse(JSON.stringify(settingsAfter(me.settings, plan)));
      for (const [name, data] of plan.blocks) me.archive.set(name, data);
    },

    /** Gives the preview that the import had. */
    import(
      files: { name: string; lines: string[] }[],
      { choices = {}, ...request }: Record<string, unknown> = {},
    ) {
      const found = files
        .flatMap((file) =>
          openFiles(bytesSource(file.name, Buffer.from(lines(file.lines), "latin1"))),
        )
        .map((file) => runToEnd(survey(file)));
      const prepared = runToEnd(
        prepareImport(me, { ...request, files: arrivalsOf(found, me.settings).files }),
      );
      const preview = runToEnd(previewImport(me, prepared));
      me.apply(runToEnd(planImport(me, prepared, choices)));
      return { ...preview, prepared };
    },

    undo: () => me.apply(planUndo(me.book, me.settings, me.archive)),

    /** Each detail with its auxiliaries, without the M fields. */
    records: () =>
      me.book.detail.records().flatMap((row) => {
        const { detail, auxiliaries } = me.book.reportOf(row);
        return [detail, ...auxiliaries].map(({ text }) => text);
      }),
  };
  return me;
}
