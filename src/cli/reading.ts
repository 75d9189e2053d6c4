import { setImmediate } from "node:timers/promises";
import { isForeignAuxiliary } from "../core/reports/foreign";
import { reportsOf, type InputFile, type ReadOptions } from "../core/files";
import type { OnProblem, Problem } from "../core/problem";
import type { CmsRecord, Report } from "../core/records";
import { foreignAuxiliary, strayAuxiliary } from "../core/rules";
import type { Terminal } from "./terminal";

const BETWEEN_PAUSES = 500;

type Header = Parameters<NonNullable<ReadOptions["onHeader"]>>[0];

export interface Reading extends Pick<ReadOptions, "onTrailer"> {
  readonly terminal: Terminal;
  readonly onProblem: OnProblem;
}

/** `header` is the one that the record stands under: a joined file has several. */
export async function eachRecord(
  file: InputFile,
  reading: Reading,
  visit: (record: CmsRecord, header: Header | undefined) => void,
): Promise<void> {
  const { records, headerAt } = open(file, reading, reading.onProblem);
  await paced(records, (record) => visit(record, headerAt(record.line)));
}

/**
 * `unfit` is what the reader found wrong in the report's own fields. It comes with the report,
 * since it counts only if the report does.
 */
export async function eachReport(
  file: InputFile,
  reading: Reading,
  visit: (report: Report, unfit: readonly Problem[], header: Header | undefined) => void,
): Promise<void> {
  const pending: Problem[] = [];
  const { records, headerAt } = open(file, reading, (problem) =>
    problem.code === "M01" ? void pending.push(problem) : reading.onProblem(problem),
  );
  const takeThrough = (line: number): readonly Problem[] =>
    pending.length === 0 ? NONE : pending.splice(0, pending.filter((p) => p.line <= line).length);
  const onStray = (stray: CmsRecord): void =>
    [strayAuxiliary(stray), ...takeThrough(stray.line)].forEach(reading.onProblem);

  await paced(reportsOf(records, file.edition ?? "current", onStray), (report) => {
    const { line } = report.auxiliaries.at(-1) ?? report.detail;
    visit(report, takeThrough(line), headerAt(report.detail.line));
  });
  pending.forEach((problem) => reading.onProblem(problem));
}

/** For a command that writes: another report's auxiliary must not go out as part of this one. */
export function eachReportToWrite(
  file: InputFile,
  reading: Reading,
  visit: (report: Report, unfit: readonly Problem[]) => void,
): Promise<void> {
  return eachReport(file, reading, (report, unfit) => {
    const { detail, auxiliaries } = report;
    const foreign = auxiliaries.filter((auxiliary) => isForeignAuxiliary(auxiliary, detail));
    if (foreign.length === 0) return visit(report, unfit);
    const theirs = unfit.filter(({ line }) => foreign.some((one) => one.line === line));
    visit(
      { ...report, auxiliaries: auxiliaries.filter((one) => !foreign.includes(one)) },
      unfit.filter((problem) => !theirs.includes(problem)),
    );
    [...foreign.map(foreignAuxiliary), ...theirs].forEach(reading.onProblem);
  });
}

const NONE: readonly Problem[] = [];

function open(
  file: InputFile,
  { terminal, onTrailer }: Reading,
  onProblem: OnProblem,
): { records: Iterable<CmsRecord>; headerAt(line: number): Header | undefined } {
  const headers: Header[] = [];
  return {
    records: file.records(onProblem, {
      onProgress: (bytesRead) => terminal.showProgress(file.name, bytesRead / file.size),
      onHeader: (header) => void headers.push(header),
      onTrailer,
    }),
    headerAt(line) {
      let last = headers.length - 1;
      while (last >= 0 && headers[last]!.line >= line) last--;
      return last < 0 ? undefined : headers[last];
    },
  };
}

/** Node hears Ctrl-C, drains a pipe and learns that a write is done only while it is not busy. */
async function paced<T>(items: Iterable<T>, visit: (item: T) => void): Promise<void> {
  let visited = 0;
  for (const item of items) {
    visit(item);
    if (++visited % BETWEEN_PAUSES === 0) await setImmediate();
  }
}

export function errorsOnly(onProblem: OnProblem): OnProblem {
  return (problem) => problem.severity === "error" && onProblem(problem);
}
