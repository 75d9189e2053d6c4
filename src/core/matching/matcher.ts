import type { FundClaim, Report, Role } from "../records";
import { candidatesFor } from "./candidates";
import type { Claimant } from "./claimant";
import type { ClaimantIndex } from "./claimant-index";
import { ClaimantLookup } from "./claimant-lookup";
import type { Comparison } from "./comparison";
import { findEarlierVersion, lookupsOfEarlierVersions } from "./earlier-versions";
import type { FundNumber } from "./fund-list";
import { InjuredParty } from "./injured-party";
import { nearMatchOf, type NearMatch } from "./near";
import { FUND_NUMBER_LENGTH, prefixOf } from "./prefix";
import { objectionTo, type Objection } from "./rivals";
import { applyRules, isNamesake, type RuleMatch } from "./rules";
import { evidenceWording, fundNumberWording, reviewWording, type ReviewReason } from "./wording";
import { sharedSsnsAmong } from "../people/shared-numbers";
import { checksumOfSsn, isFull, type Ssn } from "../people/ssn";
import { areDifferentPeople, isSomeoneElse } from "../people/policies";
import { addTo } from "../groups";
import { comparePeople, personInDetail, type Person } from "../people/person";
import { isDelete } from "../reports/key";

export type MatchResult =
  | {
      readonly matched: true;
      readonly claimant: Claimant;
      readonly rule: 1 | 2 | 3;
      /** In words, without the values. */
      readonly evidence: string;
    }
  | {
      readonly matched: false;
      readonly reason: string;
      /** Best first, at most ten. */
      readonly candidates: Claimant[];
      /** The first candidate, where the user may accept it along with others of its kind. */
      readonly near?: NearMatch;
      /** The keys of the candidates who fit, or all but fit. */
      readonly contenders: readonly string[];
    };

/** The claimant that a report was matched to, or else those that it may be about. */
export function claimantsIn(result: MatchResult): Claimant[] {
  return result.matched ? [result.claimant] : result.candidates;
}

interface Prefix {
  prefix: string;
  /** Why Fund Claim Number is blank, where a fund's number is unknown or too long. */
  fundNumberMissing?: string;
}

export interface Matcher {
  readonly claimants: ClaimantIndex;
  readonly role: Role;
  readonly fundClaims?: readonly FundClaim[];
  match(report: Report): MatchResult;
  prefixFor(claimant: Claimant, report: Report): Prefix;
  /** Checksums of the SSNs that a match has so far taken for placeholders. */
  placeholders(): number[];
  /** Call this when the reports that the option `reports` gives have changed. */
  forgetReports(): void;
}

export interface MatcherOptions {
  readonly role: Role;
  /** Leave it out where there is no list. An empty list is one that has no claim. */
  readonly fundClaims?: readonly FundClaim[];
  /**
   * All reports that are to be matched, as one can speak against another's match. They are read
   * only where a report is a near match, or an SSN alone links it to a claimant or keeps it from one.
   */
  readonly reports?: () => Iterable<Report>;
  /** The `placeholders()` of an earlier matcher, which saw reports that have since been deleted. */
  readonly placeholders?: readonly number[];
}

/** Add every A record to `claimants` before the matcher's first use, when it indexes them. */
export function createMatcher(claimants: ClaimantIndex, options: MatcherOptions): Matcher {
  const { role, fundClaims, reports = () => [] } = options;
  const newest = once(() => new ClaimantLookup(claimants.table, [...claimants.all()], fundClaims));
  const earlier = once(() => lookupsOfEarlierVersions(claimants.table, fundClaims));
  const placeholders = new Set(options.placeholders);
  let sharedSsns: Set<Ssn> | undefined;
  let exactPeople: Map<string, Person[]> | undefined;

  function isPlaceholder(ssn: Ssn): boolean {
    sharedSsns ??= sharedSsnsAmong(peopleOf(reports()));
    const checksum = checksumOfSsn(ssn);
    if (sharedSsns.has(ssn)) placeholders.add(checksum);
    return placeholders.has(checksum);
  }

  /** Whether the claimant has an exact report from someone else, such as a brother. */
  function isSomeoneElses(claimant: Claimant, report: Report): boolean {
    if (!exactPeople) {
      exactPeople = new Map();
      for (const other of reports()) {
        const found = applyRules(newest(), claimants.partyOf(other));
        if (!found.comparison || isDelete(other)) continue;
        if (objectionTo(newest(), found.comparison, found.rule === 1)) continue;
        addTo(exactPeople, found.comparison.claimant.key, personInDetail(other.detail.text));
      }
    }
    const person = personInDetail(report.detail.text);
    const others = exactPeople.get(claimant.key) ?? [];
    return others.some((other) => areDifferentPeople(comparePeople(person, other)));
  }

  function sharedSsnObjection(found: Comparison): Objection | undefined {
    const isOnlyLink =
      found.hasSameSsn &&
      found.birthDate === "unknown" &&
      !found.isSpelledAlike &&
      found.firstName === "differs";
    const isShared = isOnlyLink && isPlaceholder(found.party.ssn);
    return isShared ? { reason: "sharedSsn", rivals: [] } : undefined;
  }

  /** An SSN that is no claimant's, and that different people's reports share, counts as unknown. */
  function matchDespitePlaceholder(report: Report, { ssn }: InjuredParty): MatchResult | undefined {
    if (!isFull(ssn) || newest().withSsn(ssn).length > 0) return undefined;
    const outcome = applyRules(newest(), new InjuredParty(report, new Set([ssn])));
    // Without the birth date it may be a namesake's own SSN, which a relative's report has too.
    if (!outcome.comparison || outcome.comparison.birthDate !== "agrees") return undefined;
    const { comparison, rule, evidence } = outcome;
    if (objectionTo(newest(), comparison) || !isPlaceholder(ssn)) return undefined;
    return { matched: true, claimant: comparison.claimant, rule, evidence };
  }

  function matched({ comparison, rule, evidence }: RuleMatch): MatchResult {
    return { matched: true, claimant: comparison.claimant, rule, evidence };
  }

  function unmatched(
    report: Report,
    party: InjuredParty,
    reason: ReviewReason | undefined,
    fitting: readonly Comparison[],
  ): MatchResult {
    const before = findEarlierVersion(newest(), earlier(), party, fitting);
    if (before && !sharedSsnObjection(before.comparison)) {
      const now = newest().compare(party, claimants.byKey(before.comparison.claimant.key)!);
      const evidence = evidenceWording.inEarlierBatch(before.evidence);
      if (isSomeoneElse(now)) reason = "renumbered";
      else return { matched: true, claimant: now.claimant, rule: before.rule, evidence };
    }
    let near = nearMatchOf(newest(), party, fitting);
    const leading = near ? [near.claimant] : fitting.map((one) => one.claimant);
    if (near && isSomeoneElses(near.claimant, report)) {
      near = undefined;
      reason = "hasOtherReport";
    }
    const candidates = candidatesFor(newest(), party, leading);
    return {
      matched: false,
      reason: near?.description ?? reviewWording[reason ?? whyNone(candidates)],
      candidates: candidates.map((one) => one.claimant),
      near,
      contenders: leading.map(({ key }) => key),
    };
  }

  function fundNumberFor(claimant: Claimant, report: Report): FundNumber {
    const { claimNumber, claimKey } = claimants.partyOf(report);
    const list = fundClaims && newest().fundList;
    if (list) return list.numberFor(claimant, claimKey);
    return claimNumber ? { number: claimNumber } : { missing: fundNumberWording.notReported };
  }

  function prefixFor(claimant: Claimant, report: Report): Prefix {
    if (role === "receiver") return { prefix: prefixOf(claimant, "") };
    const found = fundNumberFor(claimant, report);
    if ("number" in found && found.number.length <= FUND_NUMBER_LENGTH) {
      return { prefix: prefixOf(claimant, found.number) };
    }
    const fundNumberMissing =
      "missing" in found
        ? found.missing
        : fundNumberWording.tooLong(found.number.length, FUND_NUMBER_LENGTH);
    return { prefix: prefixOf(claimant, ""), fundNumberMissing };
  }

  return {
    claimants,
    role,
    fundClaims,
    match(report) {
      const party = claimants.partyOf(report);
      const outcome = applyRules(newest(), party);
      if (!outcome.comparison) {
        const hasNoFit = outcome.fitting.length === 0;
        const matchResult = hasNoFit ? matchDespitePlaceholder(report, party) : undefined;
        return matchResult ?? unmatched(report, party, outcome.reason, outcome.fitting);
      }
      const { comparison } = outcome;
      const objection =
        objectionTo(newest(), comparison, outcome.rule === 1) ?? sharedSsnObjection(comparison);
      if (!objection) return matched(outcome);
      return unmatched(report, party, objection.reason, [comparison, ...objection.rivals]);
    },
    prefixFor,
    placeholders: () => [...placeholders],
    forgetReports() {
      sharedSsns = exactPeople = undefined;
    },
  };
}

function* peopleOf(reports: Iterable<Report>): Iterable<Person> {
  for (const { detail } of reports) yield personInDetail(detail.text);
}

function whyNone([best]: readonly Comparison[]): ReviewReason {
  if (!best) return "nobody";
  return isNamesake(best) ? "otherSsn" : "tooLittle";
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
