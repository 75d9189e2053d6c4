import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { CheckTask, RunningCheck } from "./check";

/** None on one core, or with UDSM_THREADS=1, by which the benchmark measures what it gains. */
export function threadStarter(): ((task: CheckTask) => RunningCheck) | undefined {
  return availableParallelism() > 1 && process.env.UDSM_THREADS !== "1" ? startThread : undefined;
}

function startThread(task: CheckTask): RunningCheck {
  const worker = new Worker(join(__dirname, "parallel-check.js"), { workerData: task });
  // If something such as an unreadable file stops the thread, the command finds and reports it too.
  worker.on("error", () => undefined);
  return {
    result: new Promise((resolve) => {
      worker.once("message", resolve).once("exit", () => resolve(undefined));
    }),
    stop: () => worker.terminate(),
  };
}
