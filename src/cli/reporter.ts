import type { JobContext } from "../core/jobs/context";
import { createGate, type Gate, type LeftOut } from "../core/jobs/gate";
import type { WrittenFile } from "../core/jobs/outputs";
import { readIcdLists } from "../core/lists";
import type { Problem } from "../core/problem";
import type { Location } from "../core/records";
import { count } from "../core/words";
import { EXIT, type ExitCode } from "./host";
import type { JsonLists } from "./json";
import type { Destination } from "./outputs";
import { createProblemLog, where } from "./problem-log";
import type { Session } from "./session";

export interface ReporterOptions {
  readonly force?: boolean;
  readonly all?: boolean;
  /** Problems go into its list "problems", and not onto the terminal. */
  readonly json?: JsonLists<"problems">;
  /** Where the problems are printed. By default, on stderr. */
  readonly print?: (line: string) => void;
  readonly onLeftOut?: (record: LeftOut) => void;
  /** Turns a source's location into the one that the user sees. */
  readonly locate?: (location: Location) => Location;
}

/** Prints what a job finds as it comes, and ends the command by what the gate says. */
export interface Reporter {
  readonly gate: Gate;
  /** Says how many problems were not printed. `conclude` calls it. */
  finish(): void;
  /** Publishes the session's outputs if the gate allows it, prints `lines`, and gives the code. */
  conclude(lines: readonly string[]): Promise<ExitCode>;
}

export function createReporter(session: Session, options: ReporterOptions): Reporter {
  const { terminal, outputs } = session;
  const { force, json, locate } = options;
  if (json) outputs.reserveStdout("--json");
  const log = createProblemLog(options.print ?? terminal.tell, options);
  const located = <T extends Location>(item: T): T =>
    locate ? { ...item, ...locate(item) } : item;
  const gate = createGate(
    {
      problem: (found) =>
        json ? json.add("problems", problemEntry(located(found))) : log.add(located(found)),
      leftOut(found) {
        const record = located(found);
        const text = [record.reason, ...(record.details ?? [])].join("\n    ");
        terminal.tell(`${where(record)}: ${force ? "left out" : "not matched"}: ${text}`);
        options.onLeftOut?.(record);
      },
      note: session.note,
    },
    { force },
  );

  return {
    gate,
    finish: log.finish,
    async conclude(lines) {
      log.finish();
      const tally = describeTally(gate);
      if (!gate.mayWrite()) {
        terminal.tell(`Nothing was written: ${tally}. ${wayOut(gate)}`);
        return EXIT.dataErrors;
      }
      session.sources.confirmUnchanged();
      await outputs.commit();
      const print = json || outputs.usesStdout() ? terminal.tell : terminal.print;
      for (const line of lines) print(line);
      if (tally) print(`${tally}.`);
      return EXIT.done;
    },
  };
}

/** A problem as `--json` prints it. */
export function problemEntry({ file, line, field, severity, code, message }: Problem): Problem {
  return { file, line, field, severity, code, message };
}

export function describeWritten(to: Destination, files: readonly WrittenFile[]): string[] {
  if (files.length === 0) return ["No file was written: there are no reports to write."];
  return files.map(
    ({ name, reports, records }) =>
      `Wrote ${to.pathOf(name)}: ${count(reports, "report")} in ${count(records, "record")}.`,
  );
}

function describeTally(gate: Gate): string {
  const { errors, leftOut, warnings } = gate.tally();
  const counts = [
    errors && count(errors, "error"),
    leftOut && `${count(leftOut, "report")} ${gate.mayWrite() ? "left out" : "not matched"}`,
    warnings && count(warnings, "warning"),
  ];
  return counts.filter(Boolean).join(", ");
}

function wayOut(gate: Gate): string {
  const { blockers, leftOut } = gate.tally();
  if (blockers > 0) {
    return "A value that does not fit (M01), or a wrong address, stops even --force.";
  }
  const rest = leftOut > 0 ? "the matched reports" : "the records";
  return `Correct the data, or add --force to write ${rest} as they are.`;
}

/** What a job needs, from the options that every checking command has. */
export async function jobContext(
  session: Session,
  { gate }: Reporter,
  { today, icd = [] }: { today?: string; icd?: readonly string[] },
): Promise<JobContext> {
  const context = { gate, today: today ?? session.terminal.host.today };
  if (icd.length === 0) return context;
  const icdLists = [];
  for (const path of icd) icdLists.push(...(await readIcdLists(session.sources.open(path))));
  return { ...context, icdLists };
}
