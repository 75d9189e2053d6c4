import { readFile } from "node:fs/promises";
import type { AxeResults, ImpactValue } from "axe-core";
import type { Frame } from "playwright-core";

export interface Violation {
  readonly rule: string;
  readonly impact: ImpactValue | undefined;
  readonly elements: string[];
}

export async function axeViolations(frame: Frame): Promise<Violation[]> {
  // Evaluated, since the pane's policy allows no script tag that the page did not come with.
  if (await frame.evaluate("typeof axe === 'undefined'")) {
    await frame.evaluate(await readFile(require.resolve("axe-core/axe.min.js"), "utf8"));
  }
  // Text that is still fading in would be judged at the contrast of that moment.
  await frame.evaluate(`Promise.allSettled(document.getAnimations()
    .filter((animation) => animation.effect.getComputedTiming().endTime < Infinity)
    .map((animation) => animation.finished)).then(() => {})`);
  const violations = await frame.evaluate<AxeResults["violations"]>(
    "axe.run(document, { preload: false }).then((results) => results.violations)",
  );
  return violations.map(({ id, impact, nodes }) => ({
    rule: id,
    impact,
    elements: nodes.map((node) => `${node.html}\n${node.failureSummary ?? ""}`),
  }));
}
