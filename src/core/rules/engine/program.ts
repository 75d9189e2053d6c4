import type { Field } from "../../layouts";
import { naming } from "../../words";
import type { Problem } from "../../problem";
import type { Location } from "../../records";
import { CONTROL } from "./characters";
import type { RuleEntry, RuleGroup, ProblemKind, Rule } from "./rule";
import type { Scan } from "./scan";
import type { Value } from "./value";

export const NO_PROBLEMS: readonly Problem[] = Object.freeze([]);

/** The records that rules can read, by name. A plain key means the first that has such a field. */
export type Scans = Readonly<Record<string, Scan>>;

/** Judges the records that the scans hold, and adds what it finds to `problems`. */
export type Program = (problems: Problem[]) => void;

/** Binds the rules to the fields that they read. Each run judges every rule that applies. */
export function compileRules(entries: readonly RuleEntry[], scans: Scans): Program {
  const steps = entries.map((entry) =>
    "given" in entry ? compileGroup(entry, scans) : compileRule(entry, scans),
  );
  return (problems) => {
    for (const step of steps) step(problems);
  };
}

function compileGroup({ given, entries }: RuleGroup, scans: Scans): Program {
  const run = compileRules(entries, scans);
  const block = Object.values(scans)[0]?.block(given) ?? [];
  const field = block.length > 0 ? undefined : find(given, scans).value;
  return (problems) => {
    if (field ? !field.isEmpty : block.some(putsBlockInUse)) run(problems);
  };
}

/** A stray control character is one fault: it does not put its block in use. */
const putsBlockInUse = (value: Value): boolean => !value.isEmpty && !value.has(CONTROL);

function compileRule(rule: Rule, scans: Scans): Program {
  const { scan, value } = find(rule.fields[0], scans);
  const values = rule.fields.map((key) => find(key, scans).value);
  const needed = values.filter((_, i) => !rule.fields[i]!.endsWith("?"));
  const { holds } = rule;
  return (problems) => {
    if (holds(...values)) return;
    // A rule skips a field that already has a problem, so that one fault gives one problem.
    if (rule.severity === "warning" && value.fault) return;
    if (needed.every(({ fault }) => fault !== "error")) problems.push(raise(rule, scan, value));
  };
}

function find(name: string, scans: Scans): { scan: Scan; value: Value } {
  const [key = "", record] = name.replace("?", "").split(".").reverse();
  const scan = record ? scans[record] : Object.values(scans).find(({ layout }) => layout.find(key));
  if (!scan) throw new Error(`A rule reads "${name}", which no record has.`);
  return { scan, value: scan.value(key) };
}

/** The problem for a broken rule. Marks the field, so that later rules that read it stay silent. */
export function raise(kind: ProblemKind, scan: Scan, value: Value): Problem {
  value.fault = kind.severity;
  return problemOfKind(scan.record, value.field, kind);
}

export function problemOfKind({ file, line }: Location, field: Field, kind: ProblemKind): Problem {
  const { severity, code, wording } = kind;
  return { file, line, field: field.key, severity, code, message: naming(field, wording.message) };
}
