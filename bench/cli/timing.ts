import { spawnSync } from "node:child_process";
import { closeSync, openSync, rmSync } from "node:fs";
import { join, sep } from "node:path";

export interface Call {
  /** What follows `node`. */
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** Removed before each run, so that every run does the same work. */
  readonly writes?: string;
  /** The file that takes what the call prints. */
  readonly stdout?: string;
  /** 0 unless given. */
  readonly exitCode?: number;
  /** Throws unless the work was done: a command that gives up early would look fast. */
  verify?(): void;
}

export interface Timing {
  /** The median of the rounds, from the start of the process to its end. */
  readonly seconds: number;
  /** The median too, of all threads together. */
  readonly processorSeconds: number;
  /** The highest resident size of any round. */
  readonly megabytes: number;
}

/** Runs the calls in turn, round after round, so that a busy moment meets them all alike. */
export function timeSideBySide<Name extends string>(
  calls: Record<Name, Call>,
  rounds: number,
): Record<Name, Timing> {
  const entries = Object.entries<Call>(calls);
  const results = Array.from({ length: rounds }, () => entries.map(([, call]) => timeOnce(call)));
  return Object.fromEntries(
    entries.map(([name], i) => [name, summarize(results.map((round) => round[i]!))]),
  ) as Record<Name, Timing>;
}

export function timeOnce(call: Call): Timing {
  if (call.writes) rmSync(call.writes, { recursive: true, force: true });
  const stdout = call.stdout === undefined ? "ignore" : openSync(call.stdout, "w");
  // Node reads extra certificates at every start, which would add to both sides of each ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...call.env };
  const start = performance.now();
  const { status, signal, stderr, output, error } = spawnSync(
    process.execPath,
    ["--require", join(__dirname, "resource-usage.js"), ...call.args],
    { stdio: ["ignore", stdout, "pipe", "pipe"], encoding: "utf8", env },
  );
  const seconds = (performance.now() - start) / 1000;
  if (stdout !== "ignore") closeSync(stdout);
  if (status !== (call.exitCode ?? 0)) {
    const said = (error?.message ?? stderr).slice(0, 2000);
    throw new Error(`${labelOf(call)} ended with ${status ?? signal}:\n${said}`);
  }
  call.verify?.();
  const usage = JSON.parse(output[3]!) as NodeJS.ResourceUsage;
  const processorSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  const megabytes = (usage.maxRSS * 1024) / 1e6;
  console.error(
    `${labelOf(call)}: ${seconds.toFixed(2)} s, ${processorSeconds.toFixed(2)} s of processor time, ${megabytes.toFixed(0)} MB`,
  );
  return { seconds, processorSeconds, megabytes };
}

/** The start of the call, with each path cut to its folder and name. */
function labelOf({ args, env = {} }: Call): string {
  const words = args.slice(0, 4).map((arg) => arg.split(sep).slice(-2).join(sep));
  return [...Object.entries(env).map((setting) => setting.join("=")), ...words].join(" ");
}

function summarize(timings: readonly Timing[]): Timing {
  const median = (key: keyof Timing): number =>
    timings.map((timing) => timing[key]).sort((a, b) => a - b)[timings.length >> 1]!;
  return {
    seconds: median("seconds"),
    processorSeconds: median("processorSeconds"),
    megabytes: Math.max(...timings.map((timing) => timing.megabytes)),
  };
}
