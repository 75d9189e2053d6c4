import type { Problem } from "../problem";
import type { Location } from "../records";

/** A report that goes into no file, though the user would expect it there. */
export interface LeftOut extends Location {
  /** Whole sentences, without an SSN or a Medicare ID. */
  readonly reason: string;
  /** Further lines, such as the claimants that came close. */
  readonly details?: readonly string[];
}

/** Receives a job's findings in order to show them. The gate itself keeps only counts. */
export interface GateListener {
  problem?(problem: Problem): void;
  /** A problem that stops the job even with `force`. It is reported as a `problem` too. */
  blocker?(problem: Problem): void;
  leftOut?(record: LeftOut): void;
  setAside?(record: LeftOut): void;
  note?(text: string): void;
}

export interface Tally {
  readonly errors: number;
  readonly warnings: number;
  readonly leftOut: number;
  readonly setAside: number;
  /** The errors that `force` does not override. */
  readonly blockers: number;
}

/** Receives all that a job finds, and alone decides whether its files may be written. */
export interface Gate {
  readonly force: boolean;
  /** A problem of a file, or of a record that is not written. */
  readonly problem: (problem: Problem) => void;
  /** Takes the problems of a report that is to be written. False if it cannot be written. */
  admit(problems: readonly Problem[]): boolean;
  /** An error that `force` does not override, such as a header for the wrong addressee. */
  block(problem: Problem): void;
  /** Counts as an error: without `force`, nothing is written. */
  leaveOut(record: LeftOut): void;
  /** Like `leaveOut`, but the user has said what becomes of such reports. It stops nothing. */
  setAside(record: LeftOut): void;
  /** Advice that belongs to no rule and no record. The same text is reported only once. */
  readonly note: (text: string) => void;
  /** Based on what has been found so far. Ask again once the job has ended. */
  mayWrite(): boolean;
  tally(): Tally;
}

/** A value that does not fit its field could be written only by cutting or changing it. */
export const DOES_NOT_FIT = "M01";

/** Problems whose record is in no report, so that a forced file lacks it. */
export function losesRecord(problem: Problem): boolean {
  return problem.code === "M20" || problem.code === "M22" || isUnpaired(problem);
}

export function mayWrite({ errors, leftOut, blockers }: Tally, force: boolean): boolean {
  return blockers === 0 && (force || errors + leftOut === 0);
}

export function createGate(listener: GateListener = {}, { force = false } = {}): Gate {
  const tally = { errors: 0, warnings: 0, leftOut: 0, setAside: 0, blockers: 0 };
  const notes = new Set<string>();

  function problem(found: Problem): void {
    tally[found.severity === "error" ? "errors" : "warnings"]++;
    listener.problem?.(found);
  }

  function block(found: Problem): void {
    tally.blockers++;
    problem(found);
    listener.blocker?.(found);
  }

  return {
    force,
    problem,
    block,
    admit(problems) {
      const before = tally.blockers;
      for (const found of problems) (found.code === DOES_NOT_FIT ? block : problem)(found);
      return tally.blockers === before;
    },
    leaveOut(record) {
      tally.leftOut++;
      listener.leftOut?.(record);
    },
    setAside(record) {
      tally.setAside++;
      listener.setAside?.(record);
    },
    note(text) {
      if (!notes.has(text)) listener.note?.(text);
      notes.add(text);
    },
    mayWrite: () => mayWrite(tally, force),
    tally: () => ({ ...tally }),
  };
}

export interface Findings {
  readonly problems: Problem[];
  readonly blockers: Problem[];
  readonly leftOut: LeftOut[];
  readonly setAside: LeftOut[];
  readonly notes: string[];
}

/** A gate that keeps up to `limit` of each kind of finding, for the pane and for tests. */
export function createCollectingGate({ force = false, limit = Infinity } = {}): Gate & {
  readonly findings: Findings;
} {
  const findings: Findings = { problems: [], blockers: [], leftOut: [], setAside: [], notes: [] };
  const into =
    <T>(list: T[]) =>
    (item: T): void =>
      void (list.length < limit && list.push(item));
  const listener: GateListener = {
    problem: into(findings.problems),
    blocker: into(findings.blockers),
    leftOut: into(findings.leftOut),
    setAside: into(findings.setAside),
    note: into(findings.notes),
  };
  return { ...createGate(listener, { force }), findings };
}

/** Marks the problem that says why an auxiliary is in no report, and so in no file. */
export function asUnpaired(problem: Problem): Problem {
  const marked: Problem & { isUnpaired: true } = { ...problem, isUnpaired: true };
  return marked;
}

export const isUnpaired = (problem: Problem): boolean => "isUnpaired" in problem;
