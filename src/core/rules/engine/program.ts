import type { Field } from "../../layouts";
import { naming } from "../../words";
import type { Problem } from "../../problem";
import type { Location } from "../../records";
import type { Condition, Entry, ProblemKind, Rule } from "./rule";
import type { BlockUse, Scan } from "./scan";
import type { Value } from "./value";

export const NO_PROBLEMS: readonly Problem[] = Object.freeze([]);

/** The records that rules can read, by name. A plain key means the first that has such a field. */
export type Scans = Readonly<Record<string, Scan>>;

interface BoundRule {
  readonly rule: Rule;
  readonly holds: Condition;
  readonly scan: Scan;
  /** The first four fields are listed one by one, because spreading a list is much slower. */
  readonly a: Value;
  readonly b: Value | undefined;
  readonly c: Value | undefined;
  readonly d: Value | undefined;
  /** The fields whose errors silence the rule. */
  readonly needed: readonly Value[];
}

/** Rules in a row that apply while a field is filled, while a block is in use, or always. */
interface RuleGroup {
  readonly field: Value | undefined;
  readonly block: BlockUse | undefined;
  readonly rules: BoundRule[];
  /** How many of the groups after it are nested in it, and are skipped with it. */
  nested: number;
}

/** Rules bound to the fields that they read. Each run judges every rule that applies. */
export class Program {
  private readonly groups: RuleGroup[] = [];

  constructor(
    entries: readonly Entry[],
    private readonly scans: Scans,
  ) {
    this.compile(entries, undefined);
  }

  /** Judges the records that the scans hold, and adds what it finds to `problems`. */
  run(problems: Problem[]): void {
    const { groups } = this;
    for (let i = 0; i < groups.length; i++) {
      const { field, block, rules, nested } = groups[i]!;
      if (field !== undefined ? field.isEmpty : block !== undefined && block.filled === 0) {
        i += nested;
        continue;
      }
      for (let j = 0; j < rules.length; j++) {
        const bound = rules[j]!;
        if (bound.holds(bound.a, bound.b!, bound.c!, bound.d!) || isSilent(bound)) continue;
        problems.push(raise(bound.rule, bound.scan, bound.a));
      }
    }
  }

  private compile(entries: readonly Entry[], given: string | undefined): void {
    const { groups } = this;
    const block = Object.values(this.scans)[0]?.block(given ?? "");
    const field = given === undefined || block ? undefined : this.find(given).value;
    const first: RuleGroup = { field, block, rules: [], nested: 0 };
    const start = groups.push(first);
    let open: RuleGroup | undefined = first;
    for (const entry of entries) {
      if ("given" in entry) {
        this.compile(entry.entries, entry.given);
        open = undefined;
        continue;
      }
      if (!open) groups.push((open = { field: undefined, block: undefined, rules: [], nested: 0 }));
      open.rules.push(this.bind(entry));
    }
    first.nested = groups.length - start;
  }

  private bind(rule: Rule): BoundRule {
    const found = rule.fields.map((key) => this.find(key));
    const values = found.map(({ value }) => value);
    const needed = values.filter((_, i) => !rule.fields[i]!.endsWith("?"));
    const [a, b, c, d] = values;
    const holds = values.length <= 4 ? rule.holds : (): boolean => rule.holds(...values);
    return { rule, holds, scan: found[0]!.scan, a: a!, b, c, d, needed };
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

/** A rule says nothing about a field that already has a problem, so that one fault gives one. */
function isSilent({ rule, a, needed }: BoundRule): boolean {
  if (rule.severity === "warning" && a.fault) return true;
  return needed.some(({ fault }) => fault === "error");
}

/** The problem for a broken rule. Marks the field, so that later rules that read it stay silent. */
export function raise(kind: ProblemKind, scan: Scan, value: Value): Problem {
  scan.mark(value, kind.severity);
  return problemAt(scan.record, value.field, kind);
}

export function problemAt({ file, line }: Location, field: Field, kind: ProblemKind): Problem {
  const { severity, code, wording } = kind;
  return { file, line, field: field.key, severity, code, message: naming(field, wording.message) };
}
