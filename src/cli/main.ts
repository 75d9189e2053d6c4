import { setFlagsFromString } from "node:v8";
import { localDate } from "../core/dates";
import { createStandardOutput } from "./host";
import { run } from "./run";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function onInterrupt(cleanUp: () => void): () => void {
  const undo = (): void => SIGNALS.forEach((signal) => process.off(signal, stop));
  function stop(signal: NodeJS.Signals): void {
    undo();
    cleanUp();
    // Exiting by the signal itself tells a shell script to stop as well. Windows cannot send
    // SIGHUP.
    process.kill(process.pid, signal === "SIGHUP" ? "SIGTERM" : signal);
  }
  SIGNALS.forEach((signal) => process.on(signal, stop));
  return undo;
}

// By default, V8 lets the heap grow fourfold between collections.
setFlagsFromString("--heap-growing-percent=100");

process.stderr.on("error", () => undefined);

void run(process.argv.slice(2), {
  today: localDate(new Date()),
  stdout: createStandardOutput(),
  stderr: (text) => void (process.stderr.writable && process.stderr.write(text)),
  terminalColumns: process.stderr.isTTY ? process.stderr.columns || 80 : undefined,
  onInterrupt,
}).then((code) => {
  // process.exit() would cut short what stderr has not taken yet.
  process.exitCode = code;
});
