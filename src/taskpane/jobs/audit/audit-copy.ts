import { fundKey, type Audit, type FundAudit, type Unreadable } from "../../../core/audit/verdicts";
import { aRecordsInBook, reportsInBook } from "../../../core/book/source";
import type { Archive } from "../../../core/book/store/archive";
import { storedSource } from "../../../core/book/store/store";
import { auditFilesOf, type AuditFile } from "../../../core/book/store/stored-files";
import { openFiles, tryOpenFiles, type InputFile } from "../../../core/files";
import { audit, type AuditInput } from "../../../core/jobs/audit";
import { recordsInFiles, reportsInFiles } from "../../../core/jobs/file-source";
import { IGNORE_PROBLEMS, type ReportSource } from "../../../core/reports/source";
import { Refusal } from "../../../core/problem";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { expectsOwnReports, filesOf, OWN_REPORTS } from "./inputs";

/** A new object whenever the workbook's rows have changed. */
const bookVersion = (): object => ({});

/** The worker's copy of the audit's files, and their verdicts. */
export class AuditCopy {
  private archive: Archive = new Map();
  private judged: { basis: unknown[]; audit: Audit } | undefined;

  constructor(private readonly copy: WorkbookCopy) {}

  /** The last verdicts, even if something has changed since. */
  get audit(): Audit | undefined {
    return this.judged?.audit;
  }

  get canJudge(): boolean {
    const { settings, book } = this.copy;
    return (
      auditFilesOf(settings).some(({ role }) => role !== "earlier") &&
      (filesOf(settings, "a").length > 0 || book.a.records().length > 0)
    );
  }

  get isCurrent(): boolean {
    if (!this.canJudge) return this.judged === undefined;
    const basis = this.basis();
    return this.judged?.basis.every((part, i) => part === basis[i]) ?? false;
  }

  get lacksBlocks(): boolean {
    return auditFilesOf(this.copy.settings).some(({ blocks }) =>
      blocks.some((block) => !this.archive.has(`${block} 0`)),
    );
  }

  take(blocks: Archive): void {
    this.archive = new Map([...this.archive, ...blocks]);
  }

  /** Releases the verdicts, and the bytes of files that were removed. */
  forget(): void {
    this.archive = new Map();
    this.judged = undefined;
  }

  async judge(): Promise<void> {
    const { settings, circumstances, surroundings, pacer } = this.copy;
    this.judged = undefined;
    if (!this.canJudge) return;
    const basis = this.basis();
    const options = {
      today: surroundings.today(),
      icdLists: circumstances.icdLists,
      since: settings.auditSince,
    };
    this.judged = { basis, audit: await pacer.run(audit(this.input(), options)) };
  }

  fund(key: string): FundAudit {
    const fund = this.audit?.funds.find((each) => fundKey(each) === key);
    if (!fund) throw new Refusal("This fund's dump is no longer among the audit's files.");
    return fund;
  }

  /** Stored files by name; OWN_REPORTS, or the name of their table, for the workbook's reports. */
  reportsIn(names: readonly string[]): ReportSource {
    const { book, settings } = this.copy;
    const files = names.flatMap((name) =>
      auditFilesOf(settings).filter((file) => file.name === name),
    );
    const stored = reportsInFiles(
      files.flatMap((file) => openFiles(storedSource(this.archive, file))),
    );
    if (!names.includes(OWN_REPORTS) && !names.includes(book.detail.table.name)) return stored;
    const own = reportsInBook(book, settings, book.detail.records());
    return {
      origins: stored.origins,
      *read(listener) {
        yield* stored.read(listener);
        yield* own.read(listener);
      },
    };
  }

  /**
   * The reports on these lines of these files. The audit has already reported the files' problems.
   */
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

  private get usesOwnReports(): boolean {
    return expectsOwnReports(this.copy.settings) && this.copy.book.detail.records().length > 0;
  }

  private basis(): unknown[] {
    const { settings, book, circumstances, surroundings } = this.copy;
    const { usesOwnReports } = this;
    const files = auditFilesOf(settings).filter(({ role }) => role !== "earlier");
    return [
      JSON.stringify([files, settings.auditSince, usesOwnReports, surroundings.today()]),
      circumstances.icdLists.length > 0 && circumstances.icdLists,
      (usesOwnReports || book.a.records().length > 0) && this.copy.remember(bookVersion),
    ];
  }

  private input(): AuditInput {
    const { settings, book } = this.copy;
    const unreadable: Unreadable[] = filesOf(settings, "unusable").map(
      ({ name, refusal = "" }) => ({ file: name, message: refusal }),
    );
    const open = (role: AuditFile["role"]): { file: InputFile; arrival: number }[] =>
      filesOf(settings, role).flatMap((stored) =>
        tryOpenFiles(storedSource(this.archive, stored)).flatMap((file) => {
          if (!("refusal" in file)) return { file, arrival: stored.arrival };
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
        ...(this.usesOwnReports ? [this.reportsIn([OWN_REPORTS])] : []),
      ],
      dumps: open("dump").map(({ file, arrival }) => ({
        reports: reportsInFiles([file]),
        arrival,
      })),
    };
  }
}
