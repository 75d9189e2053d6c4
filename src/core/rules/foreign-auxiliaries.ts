import type { Problem } from "../problem";
import type { CmsRecord, Report } from "../records";
import { isForeignAuxiliary } from "../reports/auxiliary";
import { foreignAuxiliary } from "./report-check";
import { asUnpaired } from "../reports/gate";

const NONE: readonly Problem[] = [];

export interface Paired {
  readonly report: Report;
  readonly problems: readonly Problem[];
  /** CB01 for each auxiliary that was taken off, and that record's other problems. */
  readonly detached: readonly Problem[];
}

/**
 * An auxiliary belongs to the detail above it, even with a mistyped DCN or name, which the rules
 * then report. One that is plainly another person's belongs to no report: it is named, and it is
 * neither written nor moved to another detail.
 */
export function withoutForeignAuxiliaries(report: Report, problems: readonly Problem[]): Paired {
  const { detail, auxiliaries } = report;
  const isForeign = (auxiliary: CmsRecord): boolean => isForeignAuxiliary(auxiliary, detail);
  if (!auxiliaries.some(isForeign)) return { report, problems, detached: NONE };
  const foreign = auxiliaries.filter(isForeign);
  const isTheirs = ({ file, line }: Problem): boolean =>
    foreign.some((one) => one.file === file && one.line === line);
  return {
    report: { ...report, auxiliaries: auxiliaries.filter((one) => !foreign.includes(one)) },
    problems: problems.filter((problem) => !isTheirs(problem)),
    detached: [...foreign.map(foreignAuxiliary).map(asUnpaired), ...problems.filter(isTheirs)],
  };
}
