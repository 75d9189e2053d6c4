import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";

const ROUNDS = 9;

/** Node reads extra certificates at every start, which would add to both sides of each ratio. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export interface Call {
  /** What follows `node`. */
  readonly args: readonly string[];
  /** Removed before each run, so that every run does the same work. */
  readonly writes?: string;
}

export interface Timing {
  /** The median of the rounds, from the start of the process to its end. */
  readonly seconds: number;
  /** The highest of the rounds. */
  readonly megabytes: number;
}

/** Runs the calls in turn, round after round, so that a busy moment meets them all alike. */
export function timeSideBySide<Name extends string>(
  calls: Record<Name, Call>,
): Record<Name, Timing> {
  const runs = Object.entries<Call>(calls).map(([name, call]) => ({
    name,
    call,
    timings: [] as Timing[],
  }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { call, timings } of runs) timings.push(timeOnce(call));
  }
  return Object.fromEntries(runs.map(({ name, timings }) => [name, summarize(timings)])) as Record<
    Name,
    Timing
  >;
}

/** Throws where the call fails: a command that gives up early would look fast. */
export function timeOnce({ args, writes }: Call): Timing {
  if (writes) rmSync(writes, { recursive: true, force: true });
  const start = performance.now();
  const { status, stderr, output, error } = spawnSync(
    process.execPath,
    ["--require", join(__dirname, "peak-memory.js"), ...args],
    { stdio: ["ignore", "ignore", "pipe", "pipe"], encoding: "utf8", env },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${error?.message ?? stderr}`);
  return { seconds, megabytes: (Number(output[3]) * 1024) / 1e6 };
}

function summarize(timings: readonly Timing[]): Timing {
  const seconds = timings.map((timing) => timing.seconds).sort((a, b) => a - b);
  return {
    seconds: seconds[seconds.length >> 1]!,
    megabytes: Math.max(...timings.map((timing) => timing.megabytes)),
  };
}
