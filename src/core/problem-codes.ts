import { CELL_CODES } from "./cells/codes";
import { FILE_CODES } from "./files/codes";
import { RULE_CODES, type CmsCode } from "./rules/codes";

/** udsm's own codes, each with its meaning for the manual. Every area declares its own. */
export const OWN_CODES = {
  ...CELL_CODES,
  ...FILE_CODES,
  ...RULE_CODES,
} as const;

export type ProblemCode = keyof typeof OWN_CODES | CmsCode;
