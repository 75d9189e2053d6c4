import type { Edition } from "../layouts";
import type { Problem } from "../problem";
import type { Report, Role } from "../records";
import { DOES_NOT_FIT, type Gate } from "../reports/gate";
import { isFund } from "../reports/locations";
import type { Origin, ReadListener, SourcedReport } from "../reports/source";
import { checkHeaderDate, createDcnCheck, createFileCheck } from "./file-check";
import { createReportCheck, type CheckContext } from "./report-check";

export interface ReportChecks {
  /** Every problem of `report`, by default the item's own, beginning with those of its reading. */
  check(item: SourcedReport, report?: Report): readonly Problem[];
  /** What can be said only of whole files (M23, M24), for the files since the last call. */
  finish(): Problem[];
}

export interface ReportCheckOptions extends CheckContext {
  /** The reports go to CMS in one file, so a DCN that two of them share is an error. */
  readonly isOneSubmission?: boolean;
  /** Lets a job change a report's problems before they are counted for the whole file. */
  readonly amend?: (problems: readonly Problem[]) => readonly Problem[];
}

/** What applies to all the reports under one header. */
interface OriginChecks {
  readonly origin: Origin;
  readonly rules: ReturnType<typeof createReportCheck>;
  readonly wholeFile: ReturnType<typeof createFileCheck>;
  readonly dcnScope: { readonly file: string; readonly kind: "cms" | "m" };
}

const ONE_SUBMISSION = { file: "", kind: "cms" } as const;

/** An M file is a fund's where its UDS header says that a fund sent it. */
function senderOf({ kind, batch }: Origin): Role {
  return kind === "m" && isFund(batch?.from ?? "") ? "fund" : "receiver";
}

/** The rules, over the reports of one job. Without a `role`, each report's header tells it. */
export function createReportChecks(options: ReportCheckOptions): ReportChecks {
  const checks = {
    receiver: createReportCheck({ ...options, role: "receiver" }),
    fund: createReportCheck({ ...options, role: "fund" }),
  };
  const checkDcn = createDcnCheck();
  const fileChecks = new Map<string, ReturnType<typeof createFileCheck>>();

  function checksFor(origin: Origin): OriginChecks {
    const { file, kind } = origin;
    const wholeFile = fileChecks.get(file) ?? createFileCheck(file);
    if (file !== "") fileChecks.set(file, wholeFile);
    const scope = { file, kind: kind === "cms" ? "cms" : "m" } as const;
    const dcnScope = options.isOneSubmission ? ONE_SUBMISSION : scope;
    return { origin, wholeFile, dcnScope, rules: checks[options.role ?? senderOf(origin)] };
  }
  let current: OriginChecks | undefined;

  return {
    check({ origin, problems: read, report: own }, report = own) {
      if (current?.origin !== origin) current = checksFor(origin);
      let problems = current.rules(report);
      const repeat = checkDcn(report.detail, current.dcnScope);
      if (repeat) problems = [repeat, ...problems];
      if (read.length > 0) problems = mergeProblems(read, problems);
      if (options.amend && problems.length > 0) problems = options.amend(problems);
      current.wholeFile.add(report, problems);
      return problems;
    },
    finish() {
      const problems = [...fileChecks.values()].flatMap((wholeFile) => wholeFile.finish());
      fileChecks.clear();
      current = undefined;
      return problems;
    },
  };
}

/** Wraps the listener so that it also gets M07, for a CMS header whose date cannot be right. */
export function withHeaderCheck(listener: ReadListener, today: string): ReadListener {
  return {
    problem: listener.problem,
    onTrailer: listener.onTrailer,
    onHeader(header) {
      const problem = checkHeaderDate(header, today);
      if (problem) listener.problem(problem);
    },
  };
}

/**
 * One fault gives one problem: a rule's problem is dropped for a field that could not even be read.
 */
export function mergeProblems(read: readonly Problem[], found: readonly Problem[]): Problem[] {
  const covers = (one: Problem, { file, line, field, severity, code }: Problem): boolean => {
    if (one.field !== field || one.line !== line || one.file !== file) return false;
    // A warning never hides an error, and nothing else hides a value that does not fit.
    if (one.severity === "warning") return severity === "warning" && one.code === code;
    return code !== DOES_NOT_FIT || one.code === code;
  };
  const isNew = (problem: Problem): boolean => !read.some((one) => covers(one, problem));
  return [...read, ...found.filter(isNew)];
}

/** Gives the gate a note for each M file that holds reports of several editions. */
export function createEditionNotes(gate: Pick<Gate, "note">): (item: SourcedReport) => void {
  const editions = new Map<string, Edition>();
  return ({ origin: { file }, report: { edition } }) => {
    const first = editions.get(file);
    if (!first) editions.set(file, edition);
    else if (first !== edition) {
      gate.note(
        `${file || "The workbook"} holds both CMS editions. Each report is checked against its own edition.`,
      );
    }
  };
}
