import { parentPort, workerData } from "node:worker_threads";
import { screen, type Screening } from "./screening";

parentPort!.postMessage(screen(workerData as Screening));
