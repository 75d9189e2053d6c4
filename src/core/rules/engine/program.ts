import type { Field } from "../../layouts";
import type { Problem } from "../../problem";
import type { Location } from "../../records";
import { naming } from "../../layouts/wording";
import type { Condition, Entry, Rule, ProblemKind } from "./rule";
import type { BlockUse, Scan } from "./scan";
import { content, type Agenda, type Value } from "./value";

export const NO_PROBLEMS: readonly Problem[] = Object.freeze([]);

/** The records that rules can read, by name. A plain key is the first that has such a field. */
type Scans = Readonly<Record<string, Scan>>;

interface Step {
  readonly rule: Rule;
  readonly holds: Condition;
  readonly scan: Scan;
  /** The rule's first four fields, spelt out because spreading a list is several times slower. */
  readonly a: Value;
  readonly b: Value | undefined;
  readonly c: Value | undefined;
  readonly d: Value | undefined;
  readonly needed: readonly Value[];
}

/** Steps that share a gate, and how many stretches to skip where that is shut. */
interface Stretch extends Agenda {
  readonly field: Value | undefined;
  readonly block: BlockUse | undefined;
  readonly steps: Step[];
  within: number;
}

/** As many bits as every engine keeps in a small integer. */
const MOST_STEPS = 30;

/** Rules bound to the fields that they read. */
export class Program {
  private readonly stretches: Stretch[] = [];

  constructor(
    entries: readonly Entry[],
    private readonly scans: Scans,
  ) {
    this.compile(entries, undefined);
  }

  /** Judges the records that the scans hold, and adds what it finds to `problems`. */
  run(problems: Problem[], afresh = false): void {
    const { stretches } = this;
    for (let i = 0; i < stretches.length; i++) {
      const stretch = stretches[i]!;
      const { field, block } = stretch;
      if (field !== undefined ? field.isEmpty : block !== undefined && block.filled === 0) {
        i += stretch.within;
        continue;
      }
      for (
        let due = afresh ? (1 << stretch.steps.length) - 1 : stretch.due;
        due !== 0;
        due &= due - 1
      ) {
        const bit = due & -due;
        const step = stretch.steps[31 - Math.clz32(bit)]!;
        const { a, b, c, d } = step;
        content.wasRead = false;
        if (step.holds(a, b!, c!, d!)) {
          // It goes on holding until what it has read changes.
          stretch.due &= ~bit;
          stretch.byContent = content.wasRead ? stretch.byContent | bit : stretch.byContent & ~bit;
        } else if (!isSilent(step)) problems.push(raise(step.rule, step.scan, a));
      }
    }
  }

  /** For rules that read more than fields, and so cannot go by an earlier kind. */
  runAfresh(problems: Problem[]): void {
    this.run(problems, true);
  }

  private compile(entries: readonly Entry[], given: string | undefined): void {
    const { stretches } = this;
    const block = Object.values(this.scans)[0]?.block(given ?? "");
    const field = given === undefined || block ? undefined : this.find(given).value;
    const head: Stretch = { field, block, steps: [], within: 0, due: 0, byContent: 0 };
    const start = stretches.push(head);
    let open: Stretch | undefined = head;
    for (const entry of entries) {
      if ("given" in entry) {
        this.compile(entry.entries, entry.given);
        open = undefined;
        continue;
      }
      if (!open || open.steps.length === MOST_STEPS) {
        open = { field: undefined, block: undefined, steps: [], within: 0, due: 0, byContent: 0 };
        stretches.push(open);
      }
      addStep(open, this.bind(entry));
    }
    head.within = stretches.length - start;
  }

  private bind(rule: Rule): Step {
    const found = rule.fields.map((key) => this.find(key));
    const values = found.map(({ value }) => value);
    const needed = values.filter((_, i) => !rule.fields[i]!.endsWith("?"));
    const [a, b, c, d] = values;
    return { rule, holds: rule.holds, scan: found[0]!.scan, a: a!, b, c, d, needed };
  }

  private find(name: string): { scan: Scan; value: Value } {
    const [key = "", record] = name.replace("?", "").split(".").reverse();
    const scan = record
      ? this.scans[record]
      : Object.values(this.scans).find(({ layout }) => layout.find(key));
    if (!scan) throw new Error(`A rule reads "${name}", which no record has.`);
    return { scan, value: scan.value(key) };
  }
}

function addStep(stretch: Stretch, step: Step): void {
  const bit = 1 << (stretch.steps.push(step) - 1);
  stretch.due |= bit;
  for (const value of [step.a, step.b, step.c, step.d]) value?.addReader(stretch, bit);
}

/** One fault gives one problem. */
function isSilent({ rule, a, needed }: Step): boolean {
  if (rule.severity === "warning" && a.fault) return true;
  return needed.some(({ fault }) => fault === "error");
}

/** The problem for a broken rule. Marks the field, so that its readers stay silent. */
export function raise(kind: ProblemKind, scan: Scan, value: Value): Problem {
  scan.mark(value, kind.severity);
  return problemAt(scan.record, value.field, kind);
}

export function problemAt({ file, line }: Location, field: Field, kind: ProblemKind): Problem {
  const { severity, code } = kind;
  return {
    file,
    line,
    field: field.key,
    severity,
    code,
    message: naming(field, kind.wording.message),
  };
}
