import { openFiles, type InputFile } from "../../core/files";
import { checkARecords } from "../../core/jobs/a-records";
import { recordsInFiles, reportsInFiles } from "../../core/jobs/file-source";
import { IGNORE_PROBLEMS } from "../../core/reports/source";
import type { Edition } from "../../core/layouts";
import type { Problem } from "../../core/problem";
import { createReportCheck, type CheckContext } from "../../core/rules";
import { runToEnd } from "../../core/steps";
import { fileSource } from "../sources";

/** More than this would take too much memory on their way between the threads. */
const MOST_PROBLEMS = 200_000;

export interface SharedFile {
  readonly name: string;
  readonly fd: number;
  readonly size: number;
}

export interface ReportFile extends SharedFile {
  /** Shared between the threads: 1 at each line where only reports without problems begin. */
  readonly soundLines: Uint8Array;
}

/** What the second thread is given. */
export interface CheckTask {
  readonly files: readonly ReportFile[];
  readonly edition: Edition | undefined;
  readonly context: Pick<CheckContext, "today" | "icdLists">;
  readonly aFiles?: readonly SharedFile[];
}

export interface RunningCheck {
  /** What `runCheckTask` gave; undefined also where the thread failed. */
  readonly result: Promise<Problem[] | undefined>;
  stop(): Promise<unknown>;
}

/**
 * Marks the reports that have no problems, and then gives the problems of the A files: undefined if
 * they are too many. The reports come first, since the command reaches them before it needs those
 * problems.
 */
export function runCheckTask(task: CheckTask): Problem[] | undefined {
  for (const file of task.files) markSoundReports(file, task);
  const problems: Problem[] = [];
  const problem = (found: Problem): void => {
    if (problems.length <= MOST_PROBLEMS) problems.push(found);
  };
  runToEnd(checkARecords(recordsInFiles((task.aFiles ?? []).map(open)), { problem }));
  return problems.length <= MOST_PROBLEMS ? problems : undefined;
}

function open({ name, fd, size }: SharedFile): InputFile {
  return openFiles(fileSource(name, fd, size))[0]!;
}

/** Does not report the problems that it finds: the command finds them again, and reports them. */
function markSoundReports(file: ReportFile, { edition, context }: CheckTask): void {
  const check = createReportCheck(context);
  const { soundLines } = file;
  let line = 0;
  let isSound = false;
  for (const { report } of reportsInFiles([open(file)], edition).read(IGNORE_PROBLEMS)) {
    // Reports that have lost their line ends share a line, which is sound only if all are.
    if (report.detail.line !== line) {
      soundLines[line] = Number(isSound);
      line = report.detail.line;
      isSound = true;
    }
    isSound &&= check(report).length === 0;
  }
  soundLines[line] = Number(isSound);
}
