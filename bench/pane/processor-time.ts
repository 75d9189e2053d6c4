import type { Page } from "playwright-core";

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds of the thread's own processor time. */
  tdur?: number;
  args?: { name?: string };
}

/**
 * Runs `work`, and gives the processor time of the longest task on the page's thread, in
 * milliseconds. Unlike a task's length, it does not grow while other programs have the processor.
 */
export async function longestTaskOf(page: Page, work: () => Promise<unknown>): Promise<number> {
  const browser = page.context().browser()!;
  // Without "-*", Chromium adds its usual categories, and a long job's trace is too large to read.
  await browser.startTracing(page, { categories: ["-*", "disabled-by-default-devtools.timeline"] });
  await work();
  const trace = (await browser.stopTracing()).toString();
  const events = (JSON.parse(trace) as { traceEvents: TraceEvent[] }).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const own = new Set(events.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf));
  const tasks = events.filter((event) => event.name === "RunTask" && own.has(threadOf(event)));
  if (!tasks.some(({ tdur }) => tdur)) throw new Error("Chromium's trace has no processor times.");
  return Math.round(tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000);
}
