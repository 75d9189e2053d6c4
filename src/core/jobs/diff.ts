import { Comparison, type Diff } from "../audit/diff";
import { filesInSendingOrder, replacedSubmissions, submissionOf } from "../history/submission";
import type { Report } from "../records";
import type { Steps } from "../steps";
import { count } from "../words";
import type { Gate } from "../reports/gate";
import { eachItem, errorsOnly, type Origin, type ReportSource } from "../reports/source";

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
  const comparison = new Comparison(ignored);
  const ranks = ranksOf(earlier.origins);
  const isReplaced = replacedAmong(earlier.origins);
  const listener = errorsOnly(gate);
  yield* eachItem(earlier, listener, ({ report, origin }) => {
    if (isReplaced(origin)) return;
    if (isWanted?.(report, origin) ?? true) comparison.addOld(report, ranks.get(origin.file));
  });
  yield* eachItem(current, listener, ({ report }) => comparison.addNew(report));
  if (!gate.mayWrite()) return undefined;
  const result = yield* comparison.finish();
  for (const { file } of earlier.origins.filter(isReplaced)) {
    gate.note(`${file} was left out, because another of the earlier files is its replacement.`);
  }
  if (result.superseded > 0) {
    gate.note(
      `Each report is compared with its latest version in the earlier files. That leaves out ` +
        `${count(result.superseded, "record")}: older versions and deletes.`,
    );
  }
  return result;
}

/** Each file's position in date order, by its name. */
export function ranksOf(origins: readonly Origin[]): Map<string, number> {
  const files = filesInSendingOrder(origins.map(({ file, header }) => ({ name: file, header })));
  return new Map(files.map(({ name }, rank) => [name, rank]));
}

/** Finds the batches that are replaced by one marked Replacement File Y. */
export function replacedAmong(origins: readonly Origin[]): (origin: Origin) => boolean {
  const batches = new Map(origins.map((one) => [submissionOf(one.file, "m", one.header), one]));
  const replaced = [...replacedSubmissions([...batches.keys()]).keys()].map((one) =>
    batches.get(one)!,
  );
  return ({ file, header }) => replaced.some((one) => one.file === file && one.header === header);
}
