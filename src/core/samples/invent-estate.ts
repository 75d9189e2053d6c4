import { prefixLayout, type Edition } from "../layouts";
import type { FundClaim, Report } from "../records";
import { aFileLines, aFileName, aRecordsOf } from "./a-records";
import { cmsFileLines, cmsRecordsOf } from "./cms-records";
import { compose } from "./compose";
import {
  COMPANIES,
  Scenario,
  type InventedClaim,
  type InventedClaimant,
  type ExpectedMatch,
} from "./scenario";
import { FUND_NUMBER_CASE, MATCHING_CASES } from "./matching-cases";
import { REVIEW_CASES } from "./review-cases";
import { MISTYPED_CASES } from "./mistyped-cases";
import { FUNDS } from "./vocabulary";

export const CASES = {
  ...MATCHING_CASES,
  ...REVIEW_CASES,
  ...MISTYPED_CASES,
  fundNumber: FUND_NUMBER_CASE,
};

export type CaseName = keyof typeof CASES;

export interface EstateOptions {
  readonly seed: number;
  /** Exactly so many. There are about 1.3 A records for each. */
  readonly reports: number;
  readonly edition?: Edition;
  /** Leaves out the reports that may go to review. */
  readonly tellableOnly?: boolean;
  /** Adds reports that only the fund's claim list can match. */
  readonly usesClaimList?: boolean;
  /**
   * From 0 to 1: the share of reports that are hard cases. In the others the claim number and the
   * SSN agree. Without it, about two thirds are hard.
   */
  readonly hardShare?: number;
}

/** The five M fields as a receiver sends them, and as a fund does. */
interface Prefixes {
  readonly receiver: string;
  readonly fund: string;
}

export interface AnsweredReport {
  readonly report: Report;
  readonly caseName: CaseName;
  readonly expected: ExpectedMatch;
  /** The prefixes of its claimant. None where the A files lack the person. */
  readonly truth?: Prefixes;
  /** The same, but only for a report that must be matched. */
  readonly answer?: Prefixes;
}

/** Lines come without their line ends, and hold only what Latin-1 and Windows-1252 share. */
export interface InventedFile {
  readonly name: string;
  lines(): Iterable<string>;
}

/** Nothing is stored: each call invents the same records again, one at a time. */
export interface InventedEstate {
  /** One for each company and fund that has a claim. */
  aFiles(): InventedFile[];
  readonly cmsFile: InventedFile;
  readonly claimListFile: InventedFile;
  /** The A records of all files, without headers and trailers. */
  aRecords(): Iterable<string>;
  /** As they stand in `cmsFile`. */
  reports(): Iterable<AnsweredReport>;
  fundClaims(): Iterable<FundClaim>;
}

export type Scenarios = () => Iterable<{ caseName: CaseName; scenario: Scenario }>;

const CMS_FILE = "section111-2024-q2.txt";
const CLAIM_LIST = "fund-claim-list.csv";

/** An estate of invented people. Its answers come from how each case is built. */
export function inventEstate(options: EstateOptions): InventedEstate {
  const { seed, reports, edition = "current", hardShare } = options;
  const names = [
    ...Object.keys(MATCHING_CASES),
    ...(options.tellableOnly ? [] : Object.keys({ ...REVIEW_CASES, ...MISTYPED_CASES })),
    ...(options.usesClaimList ? ["fundNumber"] : []),
  ] as CaseName[];
  const lots = names.flatMap((name) => Array<CaseName>(CASES[name].weight).fill(name));
  const hardLots = lots.filter((name) => name !== "plain");

  function lotsAfter(made: number, hard: number): readonly CaseName[] {
    if (hardShare === undefined) return lots;
    return hard + 1 <= hardShare * (made + 1) ? hardLots : ["plain"];
  }

  return estateOf(edition, function* () {
    for (let index = 0, made = 0, hard = 0; made < reports; index++) {
      const scenario = new Scenario(seed, index, edition);
      const caseName = scenario.random.pick(lotsAfter(made, hard));
      CASES[caseName].build(scenario);
      scenario.filings.splice(reports - made);
      made += scenario.filings.length;
      if (caseName !== "plain") hard += scenario.filings.length;
      yield { caseName, scenario };
    }
  });
}

export function estateOf(edition: Edition, scenarios: Scenarios): InventedEstate {
  function* entries(): Iterable<InventedClaimant> {
    for (const { scenario } of scenarios()) yield* scenario.entries;
  }

  function* aRecords(isWanted: (claim: InventedClaim) => boolean): Iterable<string> {
    for (const entry of entries()) if (isWanted(entry.claim)) yield* aRecordsOf(entry);
  }

  function* reports(): Iterable<AnsweredReport> {
    let line = 1;
    for (const { caseName, scenario } of scenarios()) {
      for (const filing of scenario.filings) {
        const [detail, ...auxiliaries] = cmsRecordsOf(filing, edition).map((text) => ({
          file: CMS_FILE,
          line: ++line,
          text,
        }));
        const { expected } = filing;
        const truth = filing.truth && prefixesOf(filing.truth);
        const answer = expected === "match" ? truth : undefined;
        if (detail)
          yield { report: { edition, detail, auxiliaries }, caseName, expected, truth, answer };
      }
    }
  }

  function* cmsRecords(): Iterable<string> {
    for (const { scenario } of scenarios()) {
      for (const filing of scenario.filings) yield* cmsRecordsOf(filing, edition);
    }
  }

  function* fundClaims(): Iterable<FundClaim> {
    let line = 1;
    for (const { claim, claimantNumber } of entries()) {
      yield {
        file: CLAIM_LIST,
        line: ++line,
        naic: claim.naic,
        insolventClaimNumber: claim.listedAs ?? claim.number,
        claimantNumber,
        fundClaimNumber: claim.fundNumber,
      };
    }
  }

  function* claimListLines(): Iterable<string> {
    yield "NAIC,Insolvent Co Claim Number,Claimant Number,Fund Claim Number";
    for (const row of fundClaims()) {
      yield [row.naic, row.insolventClaimNumber, row.claimantNumber, row.fundClaimNumber].join(",");
    }
  }

  function aFiles(): InventedFile[] {
    const used = new Set<string>();
    for (const { claim } of entries()) used.add(claim.naic + claim.fund.state);
    return COMPANIES.flatMap((naic) =>
      FUNDS.filter(({ state }) => used.has(naic + state)).map((fund) => ({
        name: aFileName(naic, fund),
        lines: () =>
          aFileLines(
            naic,
            fund,
            aRecords((claim) => claim.naic === naic && claim.fund === fund),
          ),
      })),
    );
  }

  return {
    aFiles,
    cmsFile: { name: CMS_FILE, lines: () => cmsFileLines(cmsRecords()) },
    claimListFile: { name: CLAIM_LIST, lines: claimListLines },
    aRecords: () => aRecords(() => true),
    reports,
    fundClaims,
  };
}

function prefixesOf({ claim, claimantNumber }: InventedClaimant): Prefixes {
  const texts = {
    naic: claim.naic,
    insolventClaimNumber: claim.number,
    receiverClaimNumber: claim.receiverNumber,
    claimantNumber,
  };
  return {
    receiver: compose(prefixLayout, texts),
    fund: compose(prefixLayout, texts, { fundClaimNumber: claim.fundNumber }),
  };
}
