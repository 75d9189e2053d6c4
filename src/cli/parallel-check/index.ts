import type { InputFile } from "../../core/files";
import { checkARecords } from "../../core/jobs/a-records";
import type { JobContext } from "../../core/jobs/context";
import { recordsInFiles } from "../../core/jobs/file-source";
import type { ReadListener } from "../../core/reports/source";
import type { Edition } from "../../core/layouts";
import { runToEnd } from "../../core/steps";
import type { Session } from "../session";
import type { SharedFile } from "./check";

/** A smaller file is checked before a second thread has started. */
const WORTH_A_THREAD = 8 << 20;
/** No report is shorter, even without its trailing spaces. */
const SHORTEST_LINE = 256;

export interface ParallelInputs {
  readonly files: readonly InputFile[];
  readonly edition: Edition | undefined;
  readonly aFiles: readonly InputFile[];
  /** Hears the problems of the A files, before anything else that the command tells from now on. */
  readonly aListener: ReadListener;
}

/**
 * Gives the context in which a job leaves the rules for large files to a second thread. The job
 * checks every report that the thread has not yet passed, and the A files are checked here if it
 * fails. So the result is the same however far it gets.
 */
export function withParallelCheck(
  session: Session,
  inputs: ParallelInputs,
  context: JobContext,
): JobContext {
  const { files, edition, aFiles, aListener } = inputs;
  const { startThread } = session.terminal.host;
  if (!startThread || !areLarge(files)) return context;
  const shared = share(session, files).map((file) => {
    const lines = Math.ceil(file.size / SHORTEST_LINE);
    return { ...file, soundLines: new Uint8Array(new SharedArrayBuffer(lines)) };
  });
  if (shared.length === 0) return context;
  const sharedA = areLarge(aFiles) ? share(session, aFiles) : [];
  const checksARecordsItself = sharedA.length === aFiles.length;
  const { today, icdLists } = context;
  const thread = startThread({
    files: shared,
    edition,
    context: { today, icdLists },
    aFiles: checksARecordsItself ? sharedA : undefined,
  });
  session.atEnd(thread.stop);
  if (checksARecordsItself) {
    session.messages.holdFor(
      thread.result.then((found) => found && (() => found.forEach(aListener.problem))),
      () => runToEnd(checkARecords(recordsInFiles(aFiles), aListener)),
    );
  }
  const byName = new Map(shared.map(({ name, soundLines }) => [name, soundLines]));
  return {
    ...context,
    checksARecordsItself,
    isSound: ({ detail }) => byName.get(detail.file)?.[detail.line] === 1,
  };
}

function areLarge(files: readonly InputFile[]): boolean {
  return files.reduce((sum, { size }) => sum + size, 0) >= WORTH_A_THREAD;
}

/** Those that another thread can read: not a pipe, nor a file in a zip. */
function share({ sources }: Session, files: readonly InputFile[]): SharedFile[] {
  return files.flatMap(({ name, size }) => {
    const fd = sources.share(name);
    return fd === undefined ? [] : [{ name, fd, size }];
  });
}
