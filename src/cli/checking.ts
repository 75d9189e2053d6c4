import type { InputFile } from "../core/files";
import type { Problem } from "../core/problem";
import type { Report } from "../core/records";
import {
  createDcnCheck,
  createFileVerdict,
  createReportCheck,
  type CheckContext,
} from "../core/rules";
import { readIcdLists } from "../core/lists";
import type { Job } from "./job";

export interface FileCheck {
  /** Every problem of the report, beginning with those that the reader found. */
  check(report: Report, unfit: readonly Problem[]): readonly Problem[];
  /** What can be said only of the whole file. */
  finish(): Problem[];
}

type Origin = Parameters<ReturnType<typeof createDcnCheck>>[1];

const usesReservedBytes = (problems: readonly Problem[]): boolean =>
  problems.some(({ code }) => code === "M02");
const errorsIn = (problems: readonly Problem[]): number =>
  problems.filter(({ severity }) => severity === "error").length;

/**
 * Gives a check for each file. DCNs are compared across all of them. With `note`, an M file may
 * hold reports of both editions, and that is said once.
 */
export function createChecks(
  context: CheckContext,
  note?: Job["note"],
): (file: InputFile, as?: Origin) => FileCheck {
  const checkReport = createReportCheck(context);
  const checkDcn = createDcnCheck();

  /** Its problems in the other edition, where that explains both its reserved bytes and errors. */
  function inOtherEdition(report: Report, found: readonly Problem[]): typeof found | undefined {
    if (!usesReservedBytes(found)) return undefined;
    const edition = report.edition === "current" ? "2010" : "current";
    const problems = checkReport({ ...report, edition });
    const fits = !usesReservedBytes(problems) && errorsIn(problems) < errorsIn(found);
    return fits ? problems : undefined;
  }

  return ({ name, kind }, origin = { file: name, kind: kind === "m" ? "m" : "cms" }) => {
    const verdict = createFileVerdict(name);
    let isMixed = false;
    return {
      check(report, unfit) {
        let problems = checkReport(report);
        const other = note && kind === "m" ? inOtherEdition(report, problems) : undefined;
        if (other) {
          if (!isMixed)
            note?.(`${name} holds both CMS editions. Each report is judged by its own.`);
          isMixed = true;
          problems = other;
        }
        const repeat = checkDcn(report.detail, origin);
        if (repeat || unfit.length > 0)
          problems = [...unfit, ...(repeat ? [repeat] : []), ...problems];
        verdict.add(report, problems);
        return problems;
      },
      finish: verdict.finish,
    };
  };
}

/** The part of the rules' context that every checking command takes from its options. */
export async function checkContext(
  job: Job,
  { today, icd }: { today?: string; icd: readonly string[] },
): Promise<CheckContext> {
  const context = { today: today ?? job.terminal.host.today };
  if (icd.length === 0) return context;
  const icdLists = [];
  for (const path of icd) icdLists.push(...(await readIcdLists(job.sources.open(path))));
  return { ...context, icdLists };
}
