import { savedExportOptions } from "../../core/book/export-options";
import {
  readSavedBook,
  readSavedSettings,
  savedArchive,
  type SavedBook,
} from "../../core/book/saved-workbook";
import { aRecordsInBook, reportsInBook } from "../../core/book/source";
import { type Archive } from "../../core/book/store/archive";
import { openBatchLog } from "../../core/book/batches/batch-log";
import { doubtsOnRows } from "../../core/book/history/kept-in-doubt";
import { batchesOf, lastTinFileOf } from "../../core/book/store/stored-files";
import { exportReports } from "../../core/jobs/export";
import { writeTinFile } from "../../core/reporting/tin-file";
import { openWorkbook, type SavedWorkbook } from "../../core/lists";
import { Refusal } from "../../core/problem";
import { savedProfile, writeStoredSubmission } from "../../core/book/quarter/stored";
import type { Source } from "../../core/source";
import { defineCommand } from "../command";
import type { ExitCode } from "../host";
import * as option from "../option";
import type { Destination } from "../outputs";
import { createReporter, describeWritten } from "../reporter";
import type { Session } from "../session";

const OPTIONS = {
  out: option.out("the file, - for stdout, or a folder for one M file per company and addressee"),
  force: option.force,
  ...option.group("In place of the M files:", {
    submission: option.flag("the last quarterly file for CMS that the pane made"),
    tinFile: option.flag("the TIN reference file for CMS"),
  }),
  ...option.group("In place of what the workbook has saved:", {
    allReports: option.flag("include the reports that the last export skipped as already sent"),
    style: option.choice(["basic", "uds"], "uds adds the header and the trailer"),
    from: option.location("the sender, such as IN01"),
    to: option.location("the addressee, such as IN10"),
    batch: option.batch("from 1 to 999"),
    date: option.date("such as 2024-07-01"),
  }),
  ...option.group("Checking:", { today: option.today, all: option.all }),
};
type Options = option.OptionValues<typeof OPTIONS>;

export const exportBook = defineCommand({
  name: "export",
  operands: "<book.xlsx>",
  summary: "write the pane's files from a workbook that was saved in Excel",
  examples: [
    "udsm export estate.xlsx --out m.txt",
    "udsm export estate.xlsx --out outbox/",
    "udsm export fund.xlsx --submission --out claims.txt",
  ],
  options: OPTIONS,
  async run(session, [path], options) {
    if (options.submission && options.tinFile) {
      throw new Refusal("Use --submission or --tin-file, not both.");
    }
    const source = session.sources.open(path!);
    const out = session.outputs.fileOrFolder(options.out);
    if (options.submission || options.tinFile) {
      return writeForCms(session, await openWorkbook(source), out, options);
    }
    return writeMFiles(session, await readBook(session, source, options), out, options);
  },
});

/** `history` is there where only what is new or changed is to be written. */
type BookToExport = SavedBook & { readonly history: Archive | undefined };

/** Takes all that is needed from the workbook, so that its many texts need not stay in memory. */
async function readBook(session: Session, source: Source, options: Options): Promise<BookToExport> {
  const workbook = await openWorkbook(source);
  const saved = await session.pace(readSavedBook(workbook), workbook.name);
  const isOnlyNews = saved.settings.onlyNewsAfter !== undefined && !options.allReports;
  return { ...saved, history: isOnlyNews ? savedArchive(workbook) : undefined };
}

async function writeMFiles(
  session: Session,
  saved: BookToExport,
  out: Destination,
  options: Options,
): Promise<ExitCode> {
  const { today = session.terminal.host.today, style, from, to, batch, date } = options;
  const { book, settings, icdLists, locate, history } = saved;
  const reporter = createReporter(session, { ...options, locate });
  const { gate } = reporter;
  [...saved.problems, ...doubtsOnRows(book, settings)].forEach(gate.problem);
  const asSaved = savedExportOptions({ ...settings, style: style ?? settings.style }, today);
  const { onlyNewsAfter = 0 } = settings;
  const log =
    history &&
    (await session.pace(
      openBatchLog(
        book,
        history,
        batchesOf(settings).filter(({ id }) => id <= onlyNewsAfter),
        {
          onlyNews: true,
        },
      ),
      "Reading the history",
    ));
  if (log) {
    gate.note(
      "As in the pane's last export, only what is new or changed is written. --all-reports writes all.",
    );
  }
  const steps = exportReports(
    { reports: reportsInBook(book, settings), aRecords: aRecordsInBook(book, settings) },
    {
      ...asSaved,
      recordsFor: log?.recordsFor,
      from,
      to,
      date: date ?? asSaved.date,
      batchFor: batch ? () => batch : asSaved.batchFor,
    },
    out,
    { gate, today, icdLists },
  );
  const { written } = await session.pace(steps, "Writing");
  log?.notes().forEach(gate.note);
  if (gate.mayWrite() && written.every(({ reports }) => reports === 0)) {
    return reporter.refuse("There is no report that could be written.");
  }
  return reporter.conclude(describeWritten(out, written));
}

/** These were checked when the pane made them, so the current rows do not matter. */
function writeForCms(
  session: Session,
  workbook: SavedWorkbook,
  out: Destination,
  options: Options,
): Promise<ExitCode> {
  const settings = readSavedSettings(workbook);
  const reporter = createReporter(session, options);
  if (options.tinFile) {
    const {
      today = session.terminal.host.today,
      date = lastTinFileOf(settings)?.storedOn ?? today,
    } = options;
    const name = writeTinFile(savedProfile(settings, "tin"), date, out);
    return reporter.conclude([`Wrote ${out.pathOf(name)}.`]);
  }
  const file = writeStoredSubmission(settings, savedArchive(workbook), out);
  reporter.gate.note(
    `This is ${file.name}, the last file that the saved workbook has on record. If you have made one since, save the workbook and try again.`,
  );
  return reporter.conclude(describeWritten(out, [file]));
}
