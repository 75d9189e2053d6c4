import { savedExportOptions } from "../../core/book/export-options";
import { readSavedBook } from "../../core/book/saved-workbook";
import { aRecordsInBook, reportsInBook } from "../../core/book/source";
import { exportReports } from "../../core/jobs/export";
import { openWorkbook } from "../../core/lists";
import { defineCommand } from "../command";
import * as option from "../option";
import { createReporter, describeWritten } from "../reporter";

export const exportBook = defineCommand({
  name: "export",
  operands: "<book.xlsx>",
  summary: "write the M files from a workbook that was saved in Excel",
  examples: ["udsm export estate.xlsx --out m.txt", "udsm export estate.xlsx --out outbox/"],
  options: {
    out: option.out("the M file, - for stdout, or a folder for one file per company and addressee"),
    force: option.force,
    ...option.group("In place of what the workbook has saved:", {
      style: option.choice(["basic", "uds"], "uds adds the header and the trailer"),
      from: option.location("the sender, such as IN01"),
      to: option.location("the addressee, such as IN10"),
      batch: option.batch("from 1 to 999"),
      date: option.date("such as 2024-07-01"),
    }),
    ...option.group("Checking:", { today: option.today, all: option.all }),
  },
  async run(session, [path], options) {
    const { today = session.terminal.host.today, style, batch, date } = options;
    const source = session.sources.open(path!);
    const out = session.outputs.fileOrFolder(options.out);
    const saved = await session.pace(readSavedBook(await openWorkbook(source)), source.name);
    const { book, settings, icdLists, locate } = saved;
    const reporter = createReporter(session, { ...options, locate });
    const { gate } = reporter;
    saved.problems.forEach(gate.problem);
    const asSaved = savedExportOptions({ ...settings, style: style ?? settings.style }, today);
    const steps = exportReports(
      { reports: reportsInBook(book, settings), aRecords: aRecordsInBook(book, settings) },
      {
        ...asSaved,
        from: options.from,
        to: options.to,
        date: date ?? asSaved.date,
        batchFor: batch ? () => batch : asSaved.batchFor,
      },
      out,
      { gate, today, icdLists },
    );
    const { written } = await session.pace(steps, "Writing");
    if (written.every(({ reports }) => reports === 0) && gate.mayWrite())
      return reporter.refuse("There is no report that --force could write.");
    return reporter.conclude(describeWritten(out, written));
  },
});
