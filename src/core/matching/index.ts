export type { BatchChange } from "./batch-changes";
export {
  claimantDetails,
  claimantKeyOf,
  claimantNamedBy,
  claimantNumbers,
  describeClaimant,
  prefixKeyOf,
  type Claimant,
  type ClaimantDetails,
} from "./claimant";
export { bestFirst } from "./candidates";
export type { Disagreement } from "./claimant-check";
export { createClaimantIndex, type ClaimantIndex } from "./claimant-index";
export {
  claimantsIn,
  createMatcher,
  type Matcher,
  type MatcherOptions,
  type MatchResult,
} from "./matcher";
export type { NearKind, NearMatch } from "./near";
export { sideBySide, type ComparedFact } from "./side-by-side";
export { endingOf, ssnAt } from "../people/ssn";
export { NEAR_KINDS } from "./wording";
