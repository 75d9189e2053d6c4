import { spawnSync } from "node:child_process";
import { closeSync, openSync, rmSync } from "node:fs";
import { join, sep } from "node:path";

export interface Call {
  /** What follows `node`. */
  readonly args: readonly string[];
  /** Removed before each run, so that every run does the same work. */
  readonly writes?: string;
  /** The file that takes what the call prints. */
  readonly stdout?: string;
  /** Throws unless the work was done: a command that gives up early would look fast. */
  verify?(): void;
}

export interface Timing {
  /** From the start of the process to its end. */
  readonly seconds: number;
  /** The highest resident size. */
  readonly megabytes: number;
}

export function time(call: Call): Timing {
  if (call.writes) rmSync(call.writes, { recursive: true, force: true });
  const stdout = call.stdout === undefined ? "ignore" : openSync(call.stdout, "w");
  // Node reads extra certificates at every start, which would add to both sides of each ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, signal, stderr, output, error } = spawnSync(
    process.execPath,
    ["--require", join(__dirname, "resource-usage.js"), ...call.args],
    { stdio: ["ignore", stdout, "pipe", "pipe"], encoding: "utf8", env },
  );
  const seconds = (performance.now() - start) / 1000;
  if (stdout !== "ignore") closeSync(stdout);
  if (status !== 0) {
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
  return { seconds, megabytes };
}

/** The start of the call, with each path cut to its folder and name. */
function labelOf({ args }: Call): string {
  return args
    .slice(0, 3)
    .map((arg) => arg.split(sep).slice(-2).join(sep))
    .join(" ");
}
