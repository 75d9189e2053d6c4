import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { EXIT, type StopScreening } from "./host";
import { run } from "./run";
import type { Screening } from "./screening";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function localDate(now: Date): string {
  return String(now.getFullYear() * 10000 + (now.getMonth() + 1) * 100 + now.getDate());
}

function onInterrupt(cleanUp: () => void): () => void {
  const undo = (): void => SIGNALS.forEach((signal) => process.off(signal, stop));
  function stop(signal: NodeJS.Signals): void {
    undo();
    cleanUp();
    // Dying of the signal itself tells a shell script to stop as well. Windows cannot send SIGHUP.
    process.kill(process.pid, signal === "SIGHUP" ? "SIGTERM" : signal);
  }
  SIGNALS.forEach((signal) => process.on(signal, stop));
  return undo;
}

function startScreening(screening: Screening): StopScreening {
  const worker = new Worker(join(__dirname, "screening.js"), { workerData: screening });
  // What stops the thread, such as an unreadable file, the command meets and reports itself.
  worker.on("error", () => undefined);
  const result: StopScreening["result"] = new Promise((resolve) => {
    worker.once("message", resolve).once("exit", () => resolve(undefined));
  });
  return Object.assign(() => worker.terminate(), { result });
}

// A reader that has seen enough, such as `head`, closes the pipe. That changes no verdict.
let lostOutput = false;
process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => {
  if (code === "EPIPE" || lostOutput) return;
  lostOutput = true;
  process.stderr.write(`udsm: The standard output could not be written (${code}).\n`);
  process.exitCode = EXIT.wrongCall;
});
process.stderr.on("error", () => undefined);

void run(process.argv.slice(2), {
  today: localDate(new Date()),
  stdout: (data) => void (process.stdout.writable && process.stdout.write(data)),
  stderr: (text) => void (process.stderr.writable && process.stderr.write(text)),
  terminalColumns: process.stderr.isTTY ? process.stderr.columns || 80 : undefined,
  onInterrupt,
  startScreening: availableParallelism() > 1 ? startScreening : undefined,
}).then((code) => {
  // process.exit() would cut short what a pipe has not taken yet.
  process.exitCode ??= code;
});
