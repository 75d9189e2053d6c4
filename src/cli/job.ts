import type { Problem } from "../core/problem";
import type { Location } from "../core/records";
import { Backlog } from "./parallel-check/backlog";
import { EXIT, type ExitCode } from "./host";
import { createOutputFiles, type OutputFiles as Outputs } from "./outputs";
import { createProblemLog, where, type ProblemLog } from "./problem-log";
import { createSources, type Sources } from "./sources";
import { count, type Terminal } from "./terminal";

const DOES_NOT_FIT = "M01";

type Stop = () => Promise<unknown>;

/** One run of a command: its files, the problems met, and whether it may still write. */
export interface Job {
  readonly terminal: Terminal;
  readonly sources: Sources;
  readonly outputs: Outputs;
  readonly log: ProblemLog;
  /** Problems, notes and records that are left out all pass through it. */
  readonly backlog: Backlog;
  /** Advice that belongs to no rule and no line. */
  note(text: string): void;
  /** Lists a record that goes into no output. No limit applies: every one is listed. */
  leaveOut(record: Location, why: string): void;
  /** Logs the problems of a report that is to be written, and tells whether to write it. */
  admit(problems: readonly Problem[]): boolean;
  /** Writes an admitted report. A failure counts only if no problem still to come forbids writing. */
  write(write: () => void): void;
  /** Logs the problems for which the core has declined to write. Nothing is published then. */
  refuse(problems: readonly Problem[]): void;
  /** Has `stop` called when the job ends, while its inputs are still open. */
  atEnd(stop: Stop): void;
  /** Calls `write` and publishes the outputs if the data allow it, and says what happened. */
  conclude(write: () => string[], print?: (line: string) => void): Promise<ExitCode>;
}

export interface JobOptions {
  readonly force?: boolean;
  readonly all?: boolean;
}

export async function runJob(
  terminal: Terminal,
  options: JobOptions,
  work: (job: Job) => Promise<ExitCode>,
): Promise<ExitCode> {
  const stops: Stop[] = [];
  const job = createJob(terminal, options, stops);
  try {
    return await work(job);
  } catch (error) {
    job.backlog.release();
    throw error;
  } finally {
    for (const stop of stops) await stop();
    job.outputs.close();
    job.sources.close();
  }
}

function createJob(
  terminal: Terminal,
  { force = false, all = false }: JobOptions,
  stops: Stop[],
): Job {
  const sources = createSources();
  const outputs = createOutputFiles(sources, terminal);
  const backlog = new Backlog();
  const tell = (line: string): void => backlog.add(() => terminal.tell(line));
  const told = createProblemLog(terminal.tell, { all, force });
  // Known at once, while the log may count a problem only later.
  let hasErrors = false;
  const log: ProblemLog = {
    ...told,
    add(problem) {
      hasErrors ||= problem.severity === "error";
      backlog.add(() => told.add(problem));
    },
  };
  let leftOut = 0;
  let hasUnfit = false;
  let refused = false;
  const mayWrite = (): boolean => !refused && !hasUnfit && (force || (!hasErrors && leftOut === 0));

  function admit(problems: readonly Problem[]): boolean {
    for (const problem of problems) {
      log.add(problem);
      if (problem.code === DOES_NOT_FIT) hasUnfit = true;
    }
    return mayWrite();
  }

  function tally(): string {
    const counts = [
      log.counts.error && count(log.counts.error, "error"),
      leftOut && `${count(leftOut, "report")} ${mayWrite() ? "left out" : "not placed"}`,
      log.counts.warning && count(log.counts.warning, "warning"),
    ];
    return counts.filter(Boolean).join(", ");
  }

  function wayOut(): string {
    if (hasUnfit) return `A value that does not fit (${DOES_NOT_FIT}) stops even --force.`;
    if (force) return "There is no report that --force could write.";
    const rest = leftOut > 0 ? "the placed reports" : "the records";
    return `Correct the data, or add --force to write ${rest} as they are.`;
  }

  return {
    terminal,
    sources,
    outputs,
    log,
    backlog,
    note: (text) => tell(`udsm: note: ${text}`),
    leaveOut(record, why) {
      leftOut++;
      tell(`${where(record)}: ${force ? "left out" : "not placed"}: ${why}`);
    },
    admit,
    write(write) {
      try {
        write();
      } catch (error) {
        backlog.release();
        if (mayWrite()) throw error;
      }
    },
    atEnd: (stop) => void stops.push(stop),
    refuse(problems) {
      admit(problems);
      refused = true;
    },
    async conclude(write, print = terminal.print) {
      await backlog.settle();
      log.finish();
      if (!mayWrite()) {
        terminal.tell(`Nothing was written: ${tally()}. ${wayOut()}`);
        return EXIT.dataErrors;
      }
      sources.confirmUnchanged();
      const lines = write();
      await outputs.commit();
      lines.forEach((line) => print(line));
      if (tally()) print(`${tally()}.`);
      return EXIT.done;
    },
  };
}
