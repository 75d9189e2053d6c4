import * as z from "zod/mini";
import { madeFileNamed } from "../../core/book/batches/made-files";
import { repeatLastExport } from "../../core/book/batches/next-files";
import { savedContents, writeArchive } from "../../core/book/estate/archiving";
import { NO_COMPANY } from "../../core/book/records/claims";
import { evidenceOf } from "../../core/book/records/evidence";
import {
  evidenceBytes,
  savedEvidenceSources,
  savedStatus,
  statusBytes,
} from "../../core/book/records/workbooks";
import {
  readSavedBook,
  readSavedSettings,
  savedArchive,
  type SavedBook,
} from "../../core/book/saved-workbook";
import { type Archive } from "../../core/book/store/archive";
import { writeStoredFile } from "../../core/book/store/store";
import { lastTinFileOf } from "../../core/book/store/stored-files";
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
    file: option.path("any file that the pane made, byte for byte", "name"),
    archive: option.flag("a zip of every file that came or went, which can rebuild the workbook"),
    tinFile: option.flag("the TIN reference file for CMS"),
    evidence: option.path("a workbook for an auditor, about one claim", "claim-number"),
    naic: option.value(
      "number",
      `with --evidence: the claim's company, or ${NO_COMPANY} for unmatched reports`,
      z.string().check(z.regex(/^(\d{5}|none)$/, `must be five digits, or ${NO_COMPANY}`)),
    ),
    status: option.flag("one page for a manager, as a workbook"),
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

const CHOICES = ["evidence", "status", "archive", "file", "submission", "tinFile"] as const;

export const exportBook = defineCommand({
  name: "export",
  operands: "<book.xlsx>",
  summary: "write the pane's files from a workbook that was saved in Excel",
  examples: [
    "udsm export estate.xlsx --out m.txt",
    "udsm export estate.xlsx --out outbox/",
    "udsm export fund.xlsx --submission --out claims.txt",
    "udsm export fund.xlsx --evidence WC-1004 --out evidence.xlsx",
  ],
  options: OPTIONS,
  async run(session, [path], options) {
    if (options.submission && options.tinFile) {
      throw new Refusal("Use --submission or --tin-file, not both.");
    }
    if (options.file && (options.submission || options.tinFile)) {
      throw new Refusal("--file names the file itself, so leave out --submission and --tin-file.");
    }
    if (options.archive && (options.file || options.submission || options.tinFile)) {
      throw new Refusal("--archive holds every file, so leave out the options that choose one.");
    }
    const isRecord = Boolean(options.evidence) || options.status;
    if (isRecord && CHOICES.filter((key) => options[key]).length > 1) {
      throw new Refusal(
        "--evidence and --status each make one file. Ask for the others separately.",
      );
    }
    if (options.naic && !options.evidence) throw new Refusal("--naic goes with --evidence.");
    const source = session.sources.open(path!);
    const out = session.outputs.fileOrFolder(options.out);
    if (isRecord) return writeRecord(session, await openWorkbook(source), out, options);
    if (options.archive) return writeZip(session, await openWorkbook(source), out, options);
    if (options.submission || options.tinFile) {
      return writeForCms(session, await openWorkbook(source), out, options);
    }
    if (options.file) return writeStored(session, await openWorkbook(source), out, options);
    return writeMFiles(session, await readBook(session, source), out, options);
  },
});

type BookToExport = SavedBook & { readonly archive: Archive };

/** Takes all that is needed from the workbook, so that its many texts need not stay in memory. */
async function readBook(session: Session, source: Source): Promise<BookToExport> {
  const workbook = await openWorkbook(source);
  const saved = await session.pace(readSavedBook(workbook), workbook.name);
  return { ...saved, archive: savedArchive(workbook) };
}

async function writeMFiles(
  session: Session,
  saved: BookToExport,
  out: Destination,
  options: Options,
): Promise<ExitCode> {
  const { today = session.terminal.host.today } = options;
  const reporter = createReporter(session, { ...options, locate: saved.locate });
  const { gate } = reporter;
  saved.problems.forEach(gate.problem);
  const steps = repeatLastExport({ ...saved, today }, saved.archive, options, {
    outputs: out,
    gate,
  });
  const { written } = await session.pace(steps, "Writing");
  if (gate.mayWrite() && written.every(({ reports }) => reports === 0)) {
    return reporter.refuse("There is no report that could be written.");
  }
  return reporter.conclude(describeWritten(out, written));
}

async function writeZip(
  session: Session,
  workbook: SavedWorkbook,
  out: Destination,
  options: Options,
): Promise<ExitCode> {
  const { today = session.terminal.host.today } = options;
  const reporter = createReporter(session, options);
  const steps = writeArchive(savedContents(workbook), { on: today, by: "" }, out);
  const { name, about, notKept } = await session.pace(steps, "Writing");
  for (const line of notKept) reporter.gate.note(line);
  return reporter.conclude([`Wrote ${out.pathOf(name)}. ${about}`]);
}

async function writeRecord(
  session: Session,
  workbook: SavedWorkbook,
  out: Destination,
  options: Options,
): Promise<ExitCode> {
  const { today = session.terminal.host.today, evidence: number, naic } = options;
  const reporter = createReporter(session, options);
  if (!number) {
    const status = await session.pace(savedStatus(workbook, today), workbook.name);
    out.open(status.name)(await statusBytes(status));
    return reporter.conclude([`Wrote ${out.pathOf(status.name)}.`]);
  }
  const sources = await session.pace(savedEvidenceSources(workbook, today), workbook.name);
  const advice = `Give the one that you mean as it is named below, with --naic and its NAIC number, or ${NO_COMPANY}.`;
  const claim = sources.claims.only(number, naic, advice);
  const evidence = await session.pace(evidenceOf(sources, claim), "Writing");
  out.open(evidence.name)(await evidenceBytes(evidence));
  for (const gap of evidence.gaps) reporter.gate.note(gap);
  return reporter.conclude([`Wrote ${out.pathOf(evidence.name)}. ${evidence.about}`]);
}

function writeStored(
  session: Session,
  workbook: SavedWorkbook,
  out: Destination,
  options: Options,
): Promise<ExitCode> {
  const file = madeFileNamed(readSavedSettings(workbook), options.file!);
  writeStoredFile(savedArchive(workbook), file, out);
  return createReporter(session, options).conclude([`Wrote ${out.pathOf(file.name)}.`]);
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
