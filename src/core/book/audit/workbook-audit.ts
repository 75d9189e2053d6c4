import type { SpotMark } from "../../audit/spot-findings";
import { fundKey, type Audit, type FundAudit, type Unreadable } from "../../audit/verdicts";
import { openFiles, tryOpenFiles, type InputFile } from "../../files";
import { audit, type AuditInput } from "../../jobs/audit";
import { recordsInFiles, reportsInFiles } from "../../jobs/file-source";
import { Refusal } from "../../problem";
import { IGNORE_PROBLEMS, joinSources, type ReportSource } from "../../reports/source";
import type { Steps } from "../../steps";
import type { Book } from "../book";
import type { Circumstances } from "../book-checker";
import { aRecordsInBook, reportsInBook } from "../source";
import type { Archive } from "../store/archive";
import { storedSource } from "../store/store";
import { auditFilesOf, type AuditFile } from "../store/stored-files";
import { withQuestions } from "./spot-checks";
import {
  expectsOwnReports,
  filesOf,
  isAuditing,
  isLastYearsDump,
  OWN_REPORTS,
} from "./stored-files";

export interface AuditedWorkbook extends Circumstances {
  readonly book: Book;
}

/** The workbook's rows count as one file that is newer than all others, whatever they came from. */
const ROWS = { file: "", kind: "m" } as const;

/** What a workbook's audit reads: its stored files, and its own rows. */
export class AuditFiles {
  constructor(
    readonly workbook: AuditedWorkbook,
    private readonly archive: Archive,
  ) {}

  /** Stored files by name; OWN_REPORTS, or the name of their table, for the workbook's reports. */
  reportsIn(names: readonly string[]): ReportSource {
    const { book, settings } = this.workbook;
    const files = names.flatMap((name) =>
      auditFilesOf(settings).filter((one) => one.name === name),
    );
    const stored = reportsInFiles(
      files.flatMap((one) => openFiles(storedSource(this.archive, one))),
    );
    if (!names.includes(OWN_REPORTS) && !names.includes(book.detail.table.name)) return stored;
    const rows = reportsInBook(book, settings, book.detail.records());
    const own: ReportSource = {
      origins: [ROWS],
      *read(listener) {
        for (const item of rows.read(listener)) yield { ...item, origin: ROWS };
      },
    };
    return joinSources([stored, own]);
  }

  /** The reports on these lines of these files. The audit has already reported their problems. */
  reportsAt(lines: ReadonlyMap<string, readonly number[]>): ReportSource {
    const source = this.reportsIn([...lines.keys()]);
    const wanted = new Map([...lines].map(([file, numbers]) => [file, new Set(numbers)]));
    return {
      origins: source.origins,
      *read() {
        for (const item of source.read(IGNORE_PROBLEMS)) {
          const { file, line } = item.report.detail;
          if (wanted.get(file)?.has(line)) yield item;
        }
      },
    };
  }

  input(): AuditInput {
    const { settings, book, today } = this.workbook;
    const unreadable: Unreadable[] = filesOf(settings, "unusable").map(
      ({ name, refusal = "" }) => ({ file: name, message: refusal }),
    );
    const open = (role: AuditFile["role"]): { file: InputFile; stored: AuditFile }[] =>
      filesOf(settings, role).flatMap((stored) =>
        tryOpenFiles(storedSource(this.archive, stored)).flatMap((file) => {
          if (!("refusal" in file)) return { file, stored };
          unreadable.push({ file: file.name, message: file.refusal });
          return [];
        }),
      );
    return {
      unreadable,
      aRecords: [
        ...(book.a.records().length > 0 ? [aRecordsInBook(book, settings)] : []),
        ...open("a").map(({ file }) => recordsInFiles([file])),
      ],
      sent: [
        ...open("sent").map(({ file }) => reportsInFiles([file])),
        ...(usesOwnReports(this.workbook) ? [this.reportsIn([OWN_REPORTS])] : []),
      ],
      dumps: open("dump").map(({ file, stored }) => ({
        reports: reportsInFiles([file]),
        arrival: stored.arrival,
        isLastYears: isLastYearsDump(stored, today),
      })),
    };
  }
}

function usesOwnReports({ settings, book }: AuditedWorkbook): boolean {
  return expectsOwnReports(settings) && book.detail.records().length > 0;
}

export function hasAFiles({ settings, book }: AuditedWorkbook): boolean {
  return filesOf(settings, "a").length > 0 || book.a.records().length > 0;
}

/** All that the verdicts rest on, apart from the spot-checks. */
function basisOf(workbook: AuditedWorkbook): unknown[] {
  const { settings, book, today, icdLists } = workbook;
  const files = auditFilesOf(settings).filter(({ role }) => role !== "earlier");
  const rows = [...book.a.rows, ...(usesOwnReports(workbook) ? book.detail.rows : [])];
  return [
    JSON.stringify([files, settings.auditSince, today]),
    icdLists.length > 0 && icdLists,
    ...rows.flatMap(({ id, content }) => [id, content.prefix, content.text]),
  ];
}

/** Caches a workbook's verdicts for the screens and the to-do list, since judging takes long. */
export class WorkbookAudit {
  /** By a report's key, as `marksTable` has them. */
  private stored: ReadonlyMap<string, SpotMark> = new Map();
  private judged: { basis: unknown[]; audit: Audit; withQuestions?: Audit } | undefined;

  get marks(): ReadonlyMap<string, SpotMark> {
    return this.stored;
  }

  /** Returns whether the marks have changed. */
  useMarks(marks: ReadonlyMap<string, SpotMark>): boolean {
    if (JSON.stringify([...marks]) === JSON.stringify([...this.stored])) return false;
    this.stored = marks;
    if (this.judged) this.judged.withQuestions = undefined;
    return true;
  }

  /** The verdicts, if nothing that they rest on has changed since `judge`. */
  current(workbook: AuditedWorkbook): Audit | undefined {
    return this.restsOn(basisOf(workbook)) ? this.judged?.withQuestions : undefined;
  }

  /** Undefined until there are files, and A records to judge them by. */
  *judge(files: AuditFiles): Steps<Audit | undefined> {
    const { workbook } = files;
    if (!isAuditing(workbook.settings) || !hasAFiles(workbook)) return (this.judged = undefined);
    const basis = basisOf(workbook);
    if (!this.restsOn(basis)) this.judged = undefined;
    const options = { ...workbook, since: workbook.settings.auditSince };
    const judged = this.judged ?? { basis, audit: yield* audit(files.input(), options) };
    judged.withQuestions ??= yield* withQuestions(judged.audit, this.stored, files);
    this.judged = judged;
    return judged.withQuestions;
  }

  forget(): void {
    this.judged = undefined;
  }

  private restsOn(basis: readonly unknown[]): boolean {
    const known = this.judged?.basis;
    return known?.length === basis.length && known.every((part, i) => part === basis[i]);
  }
}

export function fundIn(audit: Audit | undefined, key: string): FundAudit {
  const fund = audit?.funds.find((each) => fundKey(each) === key);
  if (!fund) throw new Refusal("This fund's dump is no longer among the audit's files.");
  return fund;
}
