import { isEmpty, isInUse, textOf, type Layout } from "../../../src/core/layouts";
import type { RuleEntry } from "../../../src/core/rules/engine/rule";
import { Scan } from "../../../src/core/rules/engine/scan";

export type Records = Record<string, { layout: Layout; text: string }>;

/**
 * What `compileRules` must do, written the obvious way: it reads the records afresh, walks the rules
 * as they are nested, and keeps nothing between calls. Gives "code field severity" for each problem.
 */
export function evaluatePlainly(entries: readonly RuleEntry[], records: Records): string[] {
  const all = Object.entries(records).map(([name, { layout, text }]) => {
    const scan = new Scan(layout);
    scan.load({ file: "", line: 0, text }, text);
    return { name, layout, text, scan };
  });
  const faults = new Map<string, string>();
  const problems: string[] = [];

  function find(reference: string) {
    const [key, name] = reference.replace("?", "").split(".").reverse();
    const record = all.find((each) => (name ? each.name === name : each.layout.find(key)));
    return {
      key,
      id: `${record.name}.${key}`,
      value: record.scan.value(key),
      isNeeded: !reference.endsWith("?"),
    };
  }

  function applies(given: string) {
    const { layout, text } = all[0];
    const block = layout.blocks.find(({ key }) => key === given);
    if (!block) return !isEmpty(text, layout.field(given));
    return block.fields.some(
      (field) =>
        isInUse(layout, text, field) &&
        !isEmpty(text, field) &&
        !/\p{Cc}/u.test(textOf(text, field)),
    );
  }

  function walk(entry: RuleEntry) {
    if ("given" in entry) return applies(entry.given) && entry.entries.forEach(walk);
    const fields = entry.fields.map(find);
    const [{ id, key }] = fields;
    if (fields.some((field) => field.isNeeded && faults.get(field.id) === "error")) return;
    if (entry.severity === "warning" && faults.has(id)) return;
    if (entry.holds(...fields.map(({ value }) => value))) return;
    faults.set(id, entry.severity);
    problems.push(`${entry.code} ${key} ${entry.severity}`);
  }

  entries.forEach(walk);
  return problems;
}
