import type { Disagreement } from "../../matching";
import type { Role } from "../../records";
import type { IcdCodes } from "./icd-codes";

/** What rules know besides fields, the same for every report. */
export interface RuleContext {
  /** CCYYMMDD. */
  readonly today: number;
  readonly role: Role | undefined;
  readonly icdCodes: IcdCodes;
}

/** What is known of the report at hand only once all of its records are read. */
export interface ReportFacts {
  /** In cents. Undefined while a TPOC amount has an error. */
  tpocTotal: number | undefined;
  /** CCYYMMDD; 0 where there is none. */
  latestTpocDate: number;
  /** An M file also carries the reports that await their settlement. */
  isForMFile: boolean;
  disagreement: Disagreement | undefined;
}
