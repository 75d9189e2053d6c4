import type { ProblemKind } from "../engine/rule";
import { A_RECORD, AUXILIARY, FORM, INJURED_PARTY } from "../wording";

// These problems concern a record as a whole, or its place among others.

export const CONTROL_CHARACTER: ProblemKind = {
  code: "M01",
  severity: "error",
  wording: FORM.control,
};

export const STRAY_AUXILIARY: ProblemKind = {
  code: "CB01",
  severity: "error",
  wording: AUXILIARY.stray,
};
export const FOREIGN_AUXILIARY: ProblemKind = {
  code: "CB01",
  severity: "error",
  wording: AUXILIARY.foreign,
};
export const SECOND_AUXILIARY: ProblemKind = {
  code: "CB01",
  severity: "error",
  wording: AUXILIARY.second,
};

export const REPEATED_DCN: ProblemKind = {
  code: "CB02",
  severity: "error",
  wording: INJURED_PARTY.repeatedDcn,
};
export const REUSED_DCN: ProblemKind = {
  code: "CB02",
  severity: "warning",
  wording: INJURED_PARTY.reusedDcn,
};

export const REPEATED_REPORT: ProblemKind = {
  code: "M06",
  severity: "warning",
  wording: INJURED_PARTY.repeatedReport,
};

// The A file is someone else's, so only what goes into a prefix can be an error.
export const A_PREFIX_CONTROL: ProblemKind = {
  code: "A01",
  severity: "error",
  wording: FORM.control,
};
export const A_OTHER_CONTROL: ProblemKind = {
  code: "A02",
  severity: "warning",
  wording: FORM.control,
};
export const REPEATED_COVERAGE: ProblemKind = {
  code: "A03",
  severity: "warning",
  wording: A_RECORD.repeated,
};
export const CLAIMANT_DIFFERS: ProblemKind = {
  code: "A04",
  severity: "warning",
  wording: A_RECORD.claimantDiffers,
};
export const CLAIM_DIFFERS: ProblemKind = {
  code: "A04",
  severity: "warning",
  wording: A_RECORD.claimDiffers,
};

export const SAME_FOR_CLAIM = ["policyNumber"];
export const SAME_FOR_CLAIMANT = [
  "receiverClaimNumber",
  "claimantName1",
  "claimantName2",
  "claimantId",
];
