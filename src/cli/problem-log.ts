import { losesRecord } from "../core/reports/gate";
import type { Problem } from "../core/problem";
import { fileAndLine, number as grouped } from "../core/words";

/** After this many lines, only the first few of each further rule are printed. */
const LINES = { error: 200, warning: 30 };
const LINES_PER_RULE = 3;
/**
 * Always printed: a near match that was accepted, a wrong address, and a faulty row of a claim list,
 * which may be why a report lacks its fund's number.
 */
const ALWAYS = new Set(["M19", "M31", "M32", "M33", "M60", "M61"]);

export interface ProblemLog {
  add(problem: Problem): void;
  readonly counts: { readonly error: number; readonly warning: number };
  /** Says how many problems of each rule were not printed. */
  finish(): void;
}

export function createProblemLog(
  print: (line: string) => void,
  { all, force }: { all?: boolean; force?: boolean },
): ProblemLog {
  const counts = { error: 0, warning: 0 };
  const rules = { error: new Map<string, PrintCounts>(), warning: new Map<string, PrintCounts>() };
  return {
    counts,
    add(problem) {
      const { severity, code } = problem;
      const rule = rules[severity].get(code) ?? { printed: 0, hidden: 0 };
      rules[severity].set(code, rule);
      counts[severity]++;
      const isDue = all || ALWAYS.has(code) || (force && losesRecord(problem));
      if (isDue || counts[severity] <= LINES[severity] || rule.printed < LINES_PER_RULE) {
        rule.printed++;
        print(describeProblem(problem));
      } else rule.hidden++;
    },
    finish() {
      for (const [severity, tallies] of Object.entries(rules)) {
        const hidden = [...tallies]
          .filter(([, rule]) => rule.hidden > 0)
          .sort(([, a], [, b]) => b.hidden - a.hidden)
          .map(([code, rule]) => `${grouped(rule.hidden)} of ${code}`);
        if (hidden.length > 0) print(`More ${severity}s, which --all lists: ${hidden.join(", ")}.`);
      }
    },
  };
}

interface PrintCounts {
  printed: number;
  hidden: number;
}

function describeProblem(problem: Problem): string {
  const { severity, code, field, message } = problem;
  return `${fileAndLine(problem)}: ${severity} ${code}${field && ` (${field})`}: ${message}`;
}
