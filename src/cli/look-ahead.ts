import type { InputFile } from "../core/files";
import type { CheckContext } from "../core/rules";
import type { Elsewhere } from "./estate";
import type { Job } from "./job";
import type { Screening, SharedFile } from "./screening";

/** A smaller file is checked before a second thread has started. */
const WORTH_A_THREAD = 8 << 20;
/** No report is shorter, even without its trailing spaces. */
const SHORTEST_LINE = 256;

/**
 * Has a second thread run the rules over large files. A report that it has not passed yet, or has
 * found a problem in, is checked here, and so are the A files if it fails. So the result is the
 * same however far it gets.
 */
export function lookAhead(
  job: Job,
  files: readonly InputFile[],
  context: CheckContext,
  aFiles: readonly InputFile[] = [],
): CheckContext & { readonly aCheck?: Elsewhere } {
  const { startScreening } = job.terminal.host;
  if (!startScreening || !areLarge(files)) return context;
  const screened = files.flatMap(({ name, size, edition }): Screening["files"] => {
    const fd = job.sources.share(name);
    if (fd === undefined) return [];
    const soundLines = new Uint8Array(new SharedArrayBuffer(Math.ceil(size / SHORTEST_LINE)));
    return [{ name, fd, size, edition, soundLines }];
  });
  if (screened.length === 0) return context;
  const { today, icdLists } = context;
  const shared = areLarge(aFiles) ? shareAll(job, aFiles) : undefined;
  const stop = startScreening({ files: screened, context: { today, icdLists }, aFiles: shared });
  job.atEnd(stop);
  const byName = new Map(screened.map(({ name, soundLines }) => [name, soundLines]));
  return {
    ...context,
    isSound: ({ detail }) => byName.get(detail.file)?.[detail.line] === 1,
    aCheck: shared && stop.result && { problems: stop.result, backlog: job.backlog },
  };
}

function areLarge(files: readonly InputFile[]): boolean {
  return files.reduce((sum, { size }) => sum + size, 0) >= WORTH_A_THREAD;
}

/** Undefined unless another thread can read every one. */
function shareAll(job: Job, files: readonly InputFile[]): SharedFile[] | undefined {
  const shared = files.flatMap(({ name, size }) => {
    const fd = job.sources.share(name);
    return fd === undefined ? [] : [{ name, fd, size }];
  });
  return shared.length === files.length ? shared : undefined;
}
