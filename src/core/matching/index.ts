export {
  claimantDetails,
  claimantKeyOf,
  describeClaimant,
  prefixKeyOf,
  type Claimant,
  type ClaimantDetails,
} from "./claimant";
export { createClaimantIndex, type ClaimantIndex, type Disagreement } from "./claimant-index";
export { compare, type Comparison } from "./compare";
export { COVERAGE_MEANINGS, unreported, type Reportability } from "./coverage";
export { draftReport } from "./draft";
export { createMatcher, type Matcher, type MatcherOptions, type Placement } from "./matcher";
export { endingOf, isFull, ssnAt } from "./ssn";
