import { number } from "../../../core/words";
import { SCREENS, type View } from "../screens";
import type { TodoEntry, TodoSummary } from "./engine";

export type StepStatus = [tone: "todo" | "done" | "attention", words: string];

/** The step whose screens settle an entry. The plain list serves Check and the reports to CMS. */
export function stepOf({ kind, screen }: Pick<TodoEntry, "kind" | "screen">): string {
  if (kind === "fund-to-answer") return "auditFunds";
  if (kind === "not-applied") return "import";
  if (screen === "items") return kind === "warnings" ? "check" : "quarter";
  return SCREENS[screen].step ?? screen;
}

/**
 * What the top of the pane says under each step. A step has its tick once nothing is left in it or
 * before it, apart from what can wait, and the last step only once nothing at all is left.
 */
export function statusOfSteps(steps: readonly View[], todo: TodoSummary | undefined): StepStatus[] {
  const entries = todo?.entries ?? [];
  // What belongs to no step comes right after the first.
  const placeOf = (entry: TodoEntry): number => {
    const at = steps.findIndex((step) => step === stepOf(entry));
    return at < 0 ? 0.5 : at;
  };
  return steps.map((_, i) => {
    const own = entries.filter((entry) => placeOf(entry) === i);
    if (own.length > 0) {
      const left = own.reduce((sum, { items }) => sum + items, 0);
      const isPressing = own.some(({ urgency }) => urgency === "late" || urgency === "due");
      return [isPressing ? "attention" : "todo", left > 999 ? "To do" : `${number(left)} to do`];
    }
    const isLast = i === steps.length - 1;
    const waits = entries.some(
      (entry) => isLast || (placeOf(entry) < i && entry.urgency !== "later"),
    );
    return todo?.isCurrent && !waits ? ["done", "✓ Done"] : ["todo", ""];
  });
}
