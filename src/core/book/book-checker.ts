import { batchOf, isFund } from "../reports/locations";
import type { ABatch } from "../matching/a-batches";
import { isSetAside } from "./history/set-aside";
import { prefixLayout } from "../layouts";
import type { ClaimantIndex, Disagreement } from "../matching";
import { problemAt, type Problem } from "../problem";
import type { Report } from "../records";
import { inOwnEdition } from "../reports/edition";
import { withoutForeignAuxiliaries } from "../rules/foreign-auxiliaries";
import { createACheck, createDcnCheck, createRepeatCheck, createReportCheck } from "../rules";
import type { IcdList } from "../lists";
import { claimOf, type Book } from "./book";
import { doubledDrafts } from "./match-check";
import { matchStateOf } from "./match-state";
import { recordOf, sourceFileOf, type Row } from "./row";
import type { Settings } from "./settings/index";
import type { Sheet, Touch } from "./sheet";
import { loneAuxiliaryProblems, noteProblems } from "./source";
import { isSettledWarning } from "./todo/warnings";
import { eachInSteps, type Steps } from "../steps";
import { importsOf, type ImportedFile } from "./store/stored-files";

export interface Circumstances {
  readonly today: string;
  readonly settings: Settings;
  readonly icdLists: readonly IcdList[];
}

export interface Judged {
  readonly sheet: Sheet;
  readonly row: Row;
}

const NONE: readonly Problem[] = [];
const byId = (a: Row, b: Row): number => a.id - b.id;

/** Keeps a row's problem, and tells whether it differs from the one that the row had. */
function note(problems: Map<Row, Problem>, row: Row, problem: Problem | undefined): boolean {
  const before = problems.get(row);
  if (problem) problems.set(row, problem);
  else problems.delete(row);
  return problem?.message !== before?.message;
}

const DIFFERING_FIELDS = { ssn: "ssn", name: "lastName", lossDate: "cmsIncidentDate" };

/** The command gives M15 on the claim number. A sheet marks the cell that differs from the A record. */
function onDifferingCell(problem: Problem, disagreement: () => Disagreement | undefined): Problem {
  const on = problem.code === "M15" && problem.field === "insolventClaimNumber" && disagreement();
  return on && on !== "notInAFile" ? { ...problem, field: DIFFERING_FIELDS[on] } : problem;
}

function isFromFund({ kind, headers }: ImportedFile): boolean {
  return kind === "m" && isFund(batchOf(headers[0]?.text)?.from ?? "");
}

function notMatched({ table }: Sheet, row: Row): Problem {
  const message = "This report is not matched to a claimant. Choose one in Review, under Fill.";
  return problemAt(
    { file: table.name, line: row.id },
    "error",
    "M11",
    message,
    "insolventClaimNumber",
  );
}

/** Keeps `problems` right on every row of a book, checking again only what an edit can affect. */
export class BookChecker {
  private readonly checkReport: (report: Report, row: Row) => readonly Problem[];
  private readonly isOpen: (problem: Problem) => boolean;
  private readonly fileKinds: ReadonlyMap<string, string>;
  private readonly repeatedDcns = new Map<Row, Problem>();
  private readonly repeatedReports = new Map<Row, Problem>();
  private doubledDrafts = new Map<Row, Problem>();

  constructor(
    private readonly book: Book,
    { today, settings, icdLists }: Circumstances,
  ) {
    this.isOpen = (problem) => !isSettledWarning(book, settings, problem);
    this.fileKinds = new Map(importsOf(settings).map(({ name, kind }) => [name, kind]));
    const known = (): ClaimantIndex | undefined =>
      book.claimants().size > 0 ? book.claimants() : undefined;
    const claimants = {
      disagreement: (report: Report) => known()?.disagreement(report),
      // A row's number would change with every sort, and reopen a decision on the warning.
      warnings: (report: Report) => known()?.warnings(report, () => "see the A records") ?? NONE,
    };
    const context = { today, icdLists, claimants, forMFiles: true };
    // A fund's own claim numbers matter only in its dump, which checks them when it is made.
    const asOurs = createReportCheck(context);
    const asFunds = createReportCheck({ ...context, role: "fund" });
    const fundFiles = new Set(
      importsOf(settings)
        .filter(isFromFund)
        .map(({ name }) => name),
    );
    this.checkReport = (report, row) => {
      const check = fundFiles.size > 0 && fundFiles.has(sourceFileOf(row)) ? asFunds : asOurs;
      // A fund sees that a report awaits its settlement in the report's CMS Status.
      return check(report)
        .filter(({ code }) => code !== "CJ07" || settings.role !== "fund")
        .map((problem) => onDifferingCell(problem, () => claimants.disagreement(report)));
    };
  }

  *checkAll(): Steps<void> {
    const { book } = this;
    this.doubledDrafts = doubledDrafts(book);
    yield* eachInSteps([...book.aRowsByClaim.all()], (rows) => this.judgeClaim(rows));
    for (const rows of book.detailsByDcn.all()) if (rows.length > 1) this.judgeDcn(rows);
    for (const rows of book.detailsByClaimant.all()) {
      if (rows.length > 1 && rows[0]?.content.prefix) this.judgeRepeats(rows);
    }
    yield* eachInSteps(book.detail.rows, (row) => this.judgeReport(row));
    for (const row of book.auxiliary.rows) if (!book.detailOf(row)) this.judgeLoneAuxiliary(row);
  }

  /** Takes rows that were read again. Returns every row that was rechecked. */
  recheck(touches: readonly Touch[]): Judged[] {
    const { book } = this;
    const { dcns, claims, claimants, relinked } = book.settle(touches);
    const { details, auxiliaries } = relinked;
    const aRows = new Set<Row>();
    const aClaims = new Set(claims);
    for (const { sheet, row } of touches) {
      if (sheet === book.a) {
        aRows.add(row);
        aClaims.add(book.aRowsByClaim.keyOf(row.content));
        row.problems = NONE;
      } else if (sheet === book.detail) {
        details.add(row);
        this.repeatedReports.delete(row);
      } else auxiliaries.add(row);
    }
    for (const claim of aClaims) {
      const rows = book.aRowsByClaim.get(claim);
      this.judgeClaim(rows);
      for (const row of rows) aRows.add(row);
    }
    for (const row of this.reportsOnEditedClaims(claims)) details.add(row);
    for (const dcn of dcns) {
      for (const row of this.judgeDcn(book.detailsByDcn.get(dcn))) details.add(row);
    }
    if (claimants.size > 0) {
      const doubled = doubledDrafts(book);
      for (const row of [...doubled.keys(), ...this.doubledDrafts.keys()]) details.add(row);
      this.doubledDrafts = doubled;
    }
    for (const key of claimants) {
      for (const row of this.judgeRepeats(book.detailsByClaimant.get(key))) details.add(row);
    }
    for (const row of auxiliaries) {
      const detail = book.detailOf(row);
      if (detail) details.add(detail);
      else this.judgeLoneAuxiliary(row);
    }
    for (const row of details) {
      this.judgeReport(row);
      for (const auxiliary of book.auxiliariesOf(row)) auxiliaries.add(auxiliary);
    }
    const on = (sheet: Sheet, rows: Set<Row>): Judged[] => [...rows].map((row) => ({ sheet, row }));
    return [...on(book.a, aRows), ...on(book.detail, details), ...on(book.auxiliary, auxiliaries)];
  }

  private reportsOnEditedClaims(claims: ReadonlySet<string>): Row[] {
    if (claims.size === 0) return [];
    const { book } = this;
    return book.detail.rows.filter(
      ({ content: { prefix } }) =>
        prefix !== undefined && claims.has(claimOf(prefix, prefixLayout)),
    );
  }

  /** A row is compared only with the rows of its own batch, since a later batch may differ. */
  private judgeClaim(rows: readonly Row[]): void {
    const { a, batchOf } = this.book;
    const checks = new Map<ABatch, ReturnType<typeof createACheck>>();
    for (const row of [...rows].sort(byId)) {
      const batch = batchOf(row);
      if (batch && !checks.has(batch)) checks.set(batch, createACheck());
      const check = batch && checks.get(batch);
      if (check) this.judge(a, row, check(recordOf(a.table, row)));
      else row.problems = NONE;
    }
  }

  /** Returns the rows whose problems changed. */
  private judgeDcn(rows: readonly Row[]): Row[] {
    const check = createDcnCheck();
    return [...rows].sort(byId).filter((row) => {
      const scope = { file: sourceFileOf(row), kind: this.kindOfFile(row) };
      return note(this.repeatedDcns, row, check(recordOf(this.book.detail.table, row), scope));
    });
  }

  /** Takes one claimant's reports, and returns those whose problems changed. */
  private judgeRepeats(rows: readonly Row[]): Row[] {
    const check = rows.length > 1 ? createRepeatCheck() : undefined;
    return [...rows]
      .sort(byId)
      .filter((row) => note(this.repeatedReports, row, check?.(this.book.reportOf(row))));
  }

  /** A row that was typed in counts as an M file's. */
  private kindOfFile(row: Row): "cms" | "m" {
    return this.fileKinds.get(sourceFileOf(row)) === "cms" ? "cms" : "m";
  }

  private judgeReport(row: Row): void {
    const { book } = this;
    if (row.content.isBlank) return this.judge(book.detail, row, NONE);
    if (isSetAside(row)) {
      for (const each of [row, ...book.auxiliariesOf(row)]) each.problems = NONE;
      return;
    }
    const read = inOwnEdition(book.reportOf(row), this.kindOfFile(row));
    const { report, detached } = withoutForeignAuxiliaries(read, NONE);
    const problems = [
      ...this.checkReport(report, row),
      ...detached,
      ...noteProblems(book, row, read),
    ];
    for (const acrossRows of [this.repeatedReports, this.repeatedDcns, this.doubledDrafts]) {
      const problem = acrossRows.get(row);
      if (problem) problems.push(problem);
    }
    if (row.content.prefix === undefined && !this.awaitsFill(row))
      problems.push(notMatched(book.detail, row));
    const on = ({ table }: Sheet, { id }: Row): Problem[] =>
      problems.filter(({ file, line }) => file === table.name && line === id);
    this.judge(book.detail, row, on(book.detail, row));
    for (const auxiliary of book.auxiliariesOf(row)) {
      this.judge(book.auxiliary, auxiliary, on(book.auxiliary, auxiliary));
    }
  }

  /**
   * Whether Fill has yet to run on this row. Until it has, being unmatched is not marked as an
   * error.
   */
  private awaitsFill(row: Row): boolean {
    return matchStateOf(row) === "untried" && this.fileKinds.get(sourceFileOf(row)) !== "m";
  }

  private judgeLoneAuxiliary(row: Row): void {
    const { auxiliary } = this.book;
    if (row.content.isBlank) return this.judge(auxiliary, row, NONE);
    row.problems = loneAuxiliaryProblems(auxiliary, row);
  }

  private judge({ table }: Sheet, row: Row, found: readonly Problem[]): void {
    const { cellProblems } = row.content;
    if (cellProblems.length + found.length === 0) {
      row.problems = NONE;
      return;
    }
    const located = cellProblems.map((problem) => ({ ...problem, file: table.name, line: row.id }));
    const isNew = ({ field, code }: Problem): boolean =>
      !located.some(
        (cell) => cell.field === field && (cell.code === code || cell.severity === "error"),
      );
    row.problems = [...located, ...found.filter(isNew)].filter(this.isOpen);
  }
}
