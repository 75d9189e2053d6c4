import type { JobContext } from "../core/jobs/context";
import { createGate, DOES_NOT_FIT, mayWrite, type Gate, type LeftOut } from "../core/reports/gate";
import type { WrittenFile } from "../core/files/outputs";
import { readIcdLists } from "../core/lists";
import type { Problem } from "../core/problem";
import type { Location } from "../core/records";
import { count, fileAndLine } from "../core/words";
import { EXIT, type ExitCode } from "./host";
import type { JsonLists } from "./json";
import type { NamedOutputs } from "./outputs";
import { createProblemLog } from "./problem-log";
import type { Session } from "./session";

export interface ReporterOptions {
  readonly force?: boolean;
  readonly all?: boolean;
  /** Problems go into its list "problems", and not onto the terminal. */
  readonly json?: JsonLists<"problems">;
  /** Where the problems are printed. By default, on stderr. */
  readonly print?: (line: string) => void;
  readonly onLeftOut?: (record: LeftOut) => void;
  /** What to do about errors that --force would override, in place of the usual advice. */
  readonly wayOut?: string;
  /** Turns a source's location into the one that the user sees. */
  readonly locate?: (location: Location) => Location;
}

/** Prints what a job finds as it comes, and ends the command as the gate decides. */
export interface Reporter {
  readonly gate: Gate;
  /** Says how many problems were not printed. `conclude` calls it. */
  finish(): void;
  /** Ends the command with nothing written, for a reason that the gate does not know. */
  refuse(why: string): ExitCode;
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
  const blockers = new Set<string>();
  const list = (what: string) => (found: LeftOut) => {
    const record = located(found);
    const text = [record.reason, ...(record.details ?? [])].join("\n    ");
    terminal.tell(`${fileAndLine(record)}: ${what}: ${text}`);
    options.onLeftOut?.(record);
  };
  const gate = createGate(
    {
      problem: (found) =>
        json ? json.add("problems", problemEntry(located(found))) : log.add(located(found)),
      blocker: ({ code }) => blockers.add(code),
      leftOut: list(force ? "left out" : "not matched"),
      setAside: list("set aside"),
      note: session.note,
    },
    { force },
  );

  return {
    gate,
    finish: log.finish,
    refuse(why) {
      log.finish();
      terminal.tell(`Nothing was written: ${describeTally(gate)}. ${why}`);
      return EXIT.dataErrors;
    },
    async conclude(lines) {
      log.finish();
      const tally = describeTally(gate);
      if (!gate.mayWrite()) {
        const advice = (blockers.size === 0 && options.wayOut) || wayOut(gate, blockers);
        terminal.tell(`Nothing was written: ${tally}. ${advice}`);
        return lacksOnlyLocations(gate, blockers) ? EXIT.wrongCall : EXIT.dataErrors;
      }
      await outputs.commit();
      const print = outputs.usesStdout() ? terminal.tell : terminal.print;
      for (const line of lines) print(line);
      if (tally) print(`${tally}.`);
      return EXIT.done;
    },
  };
}

/** A location that no header gives is a missing option, not an error in the data. */
function lacksOnlyLocations(gate: Gate, blockers: ReadonlySet<string>): boolean {
  const tally = gate.tally();
  const rest = { ...tally, errors: tally.errors - tally.blockers, blockers: 0 };
  return blockers.size === 1 && blockers.has("M63") && mayWrite(rest, gate.force);
}

/** A problem as `--json` prints it. */
function problemEntry({ file, line, field, severity, code, message }: Problem): Problem {
  return { file, line, field, severity, code, message };
}

export function describeWritten(to: NamedOutputs, files: readonly WrittenFile[]): string[] {
  if (files.length === 0) return ["No file was written: there are no reports to write."];
  return files.map(
    ({ name, reports, records }) =>
      `Wrote ${to.pathOf(name)}: ${count(reports, "report")} in ${count(records, "record")}.`,
  );
}

function describeTally(gate: Gate): string {
  const { errors, leftOut, setAside, warnings } = gate.tally();
  const counts = [
    errors && count(errors, "error"),
    leftOut && `${count(leftOut, "report")} ${gate.mayWrite() ? "left out" : "not matched"}`,
    setAside && `${count(setAside, "report")} set aside`,
    warnings && count(warnings, "warning"),
  ];
  return counts.filter(Boolean).join(", ");
}

function wayOut(gate: Gate, blockers: ReadonlySet<string>): string {
  if (blockers.has(DOES_NOT_FIT))
    return "Even --force cannot write a value that does not fit its field (M01).";
  if (blockers.has("M63")) return "Add the missing --from or --to, such as --from IN01 --to IN10.";
  if (blockers.size > 0) return `Even --force does not override ${[...blockers].join(" or ")}.`;
  const { leftOut } = gate.tally();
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
