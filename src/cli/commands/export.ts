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
import { tinRecordOf, writeTinFile } from "../../core/reporting/tin-file";
import { openSavedWorkbook, type SavedWorkbook } from "../../core/lists";
import { Refusal } from "../../core/problem";
import { savedProfile, writeStoredSubmission } from "../../core/book/quarter/stored";
import type { Source } from "../../core/source";
import { defineCommand } from "../command";
import type { ExitCode } from "../host";
import * as option from "../option";
import type { NamedOutputs } from "../outputs";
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
type ExportFlags = option.OptionValues<typeof OPTIONS>;

const CHOICES = ["evidence", "status", "archive", "file", "submission", "tinFile"] as const;
const FOR_M_FILES = ["allReports", "style", "from", "to", "batch", "date"] as const;

const flagOf = (key: string): string => `--${key.replace(/[A-Z]/, "-$&").toLowerCase()}`;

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
    const [choice, second] = CHOICES.filter((key) => options[key]);
    if (choice && second) {
      throw new Refusal(`Use ${flagOf(choice)} or ${flagOf(second)}, not both.`);
    }
    if (options.naic && !options.evidence) throw new Refusal("--naic goes with --evidence.");
    const source = session.sources.open(path!);
    const out = session.outputs.fileOrFolder(options.out);
    if (!choice) return writeMFiles(session, await readBook(session, source), out, options);
    const reporter = createReporter(session, options);
    for (const key of FOR_M_FILES) {
      if (!options[key] || (choice === "tinFile" && key === "date")) continue;
      reporter.gate.note(`${flagOf(key)} has no effect with ${flagOf(choice)}.`);
    }
    const workbook = await openSavedWorkbook(source);
    const { today = session.terminal.host.today } = options;
    const request = { session, workbook, out, options, today, note: reporter.gate.note };
    return reporter.conclude(await WRITERS[choice](request));
  },
});

type BookWithArchive = SavedBook & { readonly archive: Archive };

/** Takes all that is needed from the workbook, so that its many texts need not stay in memory. */
async function readBook(session: Session, source: Source): Promise<BookWithArchive> {
  const workbook = await openSavedWorkbook(source);
  const saved = await session.pace(readSavedBook(workbook), workbook.name);
  return { ...saved, archive: savedArchive(workbook) };
}

async function writeMFiles(
  session: Session,
  saved: BookWithArchive,
  out: NamedOutputs,
  options: ExportFlags,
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

interface Request {
  readonly session: Session;
  readonly workbook: SavedWorkbook;
  readonly out: NamedOutputs;
  readonly options: ExportFlags;
  readonly today: string;
  readonly note: (text: string) => void;
}

/** What is written in place of the M files. Each gives the lines of its summary. */
const WRITERS = {
  async evidence({ session, workbook, out, options, today, note }) {
    const sources = await session.pace(savedEvidenceSources(workbook, today), workbook.name);
    const advice = `Give the one that you mean as it is named below, with --naic and its NAIC number, or ${NO_COMPANY}.`;
    const claim = sources.claims.only(options.evidence!, options.naic, advice);
    const evidence = await session.pace(evidenceOf(sources, claim), "Writing");
    out.open(evidence.name)(await evidenceBytes(evidence));
    for (const gap of evidence.gaps) note(gap);
    return [`Wrote ${out.pathOf(evidence.name)}. ${evidence.about}`];
  },
  async status({ session, workbook, out, today }) {
    const status = await session.pace(savedStatus(workbook, today), workbook.name);
    out.open(status.name)(await statusBytes(status));
    return [`Wrote ${out.pathOf(status.name)}.`];
  },
  async archive({ session, workbook, out, today, note }) {
    const steps = writeArchive(savedContents(workbook), { on: today, by: "" }, out);
    const { name, about, notKept } = await session.pace(steps, "Writing");
    for (const line of notKept) note(line);
    return [`Wrote ${out.pathOf(name)}. ${about}`];
  },
  file({ workbook, out, options }) {
    const file = madeFileNamed(readSavedSettings(workbook), options.file!);
    writeStoredFile(savedArchive(workbook), file, out);
    return [`Wrote ${out.pathOf(file.name)}.`];
  },
  submission({ workbook, out, note }) {
    const file = writeStoredSubmission(readSavedSettings(workbook), savedArchive(workbook), out);
    note(
      `This is ${file.name}, the last file that the saved workbook has on record. If you have made one since, save the workbook and try again.`,
    );
    return describeWritten(out, [file]);
  },
  tinFile({ workbook, out, options, today }) {
    const settings = readSavedSettings(workbook);
    const profile = savedProfile(settings, "tin");
    const last = lastTinFileOf(settings);
    // After a change of the profile it is a new file, and must not pass for the one that was sent.
    const madeOn = last?.tinRecord === tinRecordOf(profile).trimEnd() ? last.storedOn : today;
    return [`Wrote ${out.pathOf(writeTinFile(profile, options.date ?? madeOn, out))}.`];
  },
} satisfies Record<string, (request: Request) => string[] | Promise<string[]>>;
