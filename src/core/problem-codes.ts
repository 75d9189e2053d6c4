import { CELL_CODES } from "./cells/codes";
import { FILE_CODES } from "./files/codes";
import { HISTORY_CODES } from "./history/codes";
import { JOB_CODES } from "./jobs/codes";
import { LIST_CODES } from "./lists/codes";
import { MATCHING_CODES } from "./matching/codes";
import { REPORTING_CODES } from "./reporting/codes";
import { RULE_CODES, type CmsCode } from "./rules/codes";

/** udsm's own codes, each with its meaning for the manual. Every area declares its own. */
export const OWN_CODES = {
  ...CELL_CODES,
  ...FILE_CODES,
  ...HISTORY_CODES,
  ...JOB_CODES,
  ...LIST_CODES,
  ...MATCHING_CODES,
  ...REPORTING_CODES,
  ...RULE_CODES,
} as const;

export type ProblemCode = keyof typeof OWN_CODES | CmsCode;

/** For a code that was stored in a workbook or sent by CMS. It is shown as it came, known or not. */
export function receivedCode(code: string): ProblemCode {
  return code as ProblemCode;
}
