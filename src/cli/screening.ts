import { openFiles, reportsOf, type InputFile } from "../core/files";
import type { Edition } from "../core/layouts";
import type { OnProblem, Problem } from "../core/problem";
import { createACheck, createReportCheck, type CheckContext } from "../core/rules";
import { fileSource } from "./sources";

/** More than this would take too much memory on their way between the threads. */
const MOST_PROBLEMS = 200_000;

export interface SharedFile {
  readonly name: string;
  readonly fd: number;
  readonly size: number;
}

/** What a second thread is given. */
export interface Screening {
  readonly files: readonly (SharedFile & {
    readonly edition: Edition | undefined;
    /** Shared between the threads: 1 at each line where only reports without problems begin. */
    readonly soundLines: Uint8Array;
  })[];
  readonly context: Pick<CheckContext, "today" | "icdLists">;
  readonly aFiles?: readonly SharedFile[];
}

/**
 * Marks the sound reports, and then gives the problems of the A files: undefined if they are too
 * many. The reports come first, since the command is at them before it needs those problems.
 */
export function screen({ files, context, aFiles = [] }: Screening): Problem[] | undefined {
  markSoundReports(files, context);
  const problems: Problem[] = [];
  checkAFiles(aFiles.map(open), (problem) => {
    if (problems.length <= MOST_PROBLEMS) problems.push(problem);
  });
  return problems.length <= MOST_PROBLEMS ? problems : undefined;
}

export function checkAFiles(files: readonly InputFile[], onProblem: OnProblem): void {
  for (const file of files) {
    const check = createACheck();
    for (const record of file.records(onProblem)) {
      for (const problem of check(record)) onProblem(problem);
    }
  }
}

function open({ name, fd, size }: SharedFile): InputFile {
  return openFiles(fileSource(name, fd, size))[0]!;
}

/** Says nothing of the problems that it meets: the command finds them again, and tells them. */
function markSoundReports(files: Screening["files"], context: Screening["context"]): void {
  const check = createReportCheck(context);
  const ignore = (): void => undefined;
  for (const file of files) {
    const { edition = "current", soundLines } = file;
    let line = 0;
    let isSound = false;
    for (const report of reportsOf(open(file).records(ignore), edition, ignore)) {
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
}
