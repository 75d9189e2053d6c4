import { compare, toCompare, type Diff } from "../audit/diff";
import type { Report } from "../records";
import type { Steps } from "../steps";
import { count } from "../words";
import type { Gate } from "../reports/gate";
import { errorsOnly, type Origin, type ReportSource } from "../reports/source";
import { readBatches } from "../history/batches";
import { historyOf } from "../history/history";

export interface DiffOptions {
  /** The keys of the fields whose changes do not count. */
  readonly ignored?: ReadonlySet<string>;
  /** Chooses the earlier reports to compare with, such as one fund's. */
  readonly isWanted?: (report: Report, origin: Origin) => boolean;
}

/**
 * What was added, removed and changed since the earlier files. Undefined where a file has lost
 * lines and the gate is not forced: reports could then seem added or removed.
 */
export function* diff(
  earlier: ReportSource,
  current: ReportSource,
  { ignored, isWanted }: DiffOptions,
  gate: Gate,
): Steps<Diff | undefined> {
  const listener = errorsOnly(gate);
  const olds = yield* readBatches(earlier, listener, ({ report, origin }) =>
    (isWanted?.(report, origin) ?? true) ? toCompare(report) : undefined,
  );
  const news = yield* readBatches(current, listener, ({ report }) => toCompare(report));
  if (!gate.mayWrite()) return undefined;
  const history = yield* historyOf(olds);
  const result = yield* compare(history, news, ignored);

  const replaced = history.dropped.filter(({ why }) => why === "file-replaced");
  for (const file of new Set(replaced.map(({ version }) => version.file))) {
    gate.note(`${file} was left out, because another of the earlier files is its replacement.`);
  }
  const { removed, changed, unchanged } = result.counts;
  const superseded = olds.length - replaced.length - removed - changed - unchanged;
  if (superseded > 0) {
    gate.note(
      `Each report is compared with its latest version in the earlier files. That leaves out ` +
        `${count(superseded, "record")}: older versions and deletes.`,
    );
  }
  return result;
}
