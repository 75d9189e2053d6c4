import type { FundIndex } from "../core/addressing/funds";
import type { InputFile } from "../core/files";
import { createClaimantIndex, type ClaimantIndex } from "../core/matching";
import type { OnProblem, Problem } from "../core/problem";
import { createACheck } from "../core/rules";
import type { Backlog } from "./backlog";
import { eachRecord, type Reading } from "./reading";
import { checkAFiles } from "./screening";

/** The A files are being checked on another thread. */
export interface Elsewhere {
  /** Undefined if that thread could not finish. */
  readonly problems: Promise<readonly Problem[] | undefined>;
  /** Where all that the command tells must wait for them. */
  readonly backlog: Backlog;
}

/** Reads the A files, has them checked, and fills `funds` where a command needs it. */
export async function readEstate(
  files: readonly InputFile[],
  reading: Reading,
  funds?: FundIndex,
  elsewhere?: Elsewhere,
): Promise<ClaimantIndex> {
  const { onProblem } = reading;
  elsewhere?.backlog.holdFor(
    elsewhere.problems.then((found) => found && (() => found.forEach((one) => onProblem(one)))),
    () => checkAFiles(files, onProblem),
  );
  const own = elsewhere ? { ...reading, onProblem: () => undefined } : reading;
  const claimants = createClaimantIndex();
  for (const file of files) {
    const check = elsewhere ? undefined : createACheck();
    await eachRecord(file, own, (record, header) => {
      if (check) for (const problem of check(record)) onProblem(problem);
      claimants.add(record);
      funds?.add(record, header?.text);
    });
  }
  return claimants;
}

/** For an A file that is only looked things up in: its warnings are its sender's business. */
export function errorsOnly(onProblem: OnProblem): OnProblem {
  return (problem) => {
    if (problem.severity === "error") onProblem(problem);
  };
}
