import { parentPort, workerData } from "node:worker_threads";
import { runCheckTask, type CheckTask } from "./check";

parentPort!.postMessage(runCheckTask(workerData as CheckTask));
