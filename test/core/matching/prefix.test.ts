import { prefixLayout, valueOf } from "../../../src/core/layouts";
import { createMatcher, type MatcherOptions } from "../../../src/core/matching";
import type { FundClaim } from "../../../src/core/records";
import { prefix, type Texts } from "../../builders/records";
import {
  FIRST_KEY,
  indexOf,
  listOf,
  NAME_ONLY,
  outcome,
  matchOf,
  reportOf,
  SECOND_CLAIMANT,
} from "./builders";

/** For the claimant of the first row. */
function prefixFor(rows: Texts[], options: MatcherOptions, texts: Texts = {}) {
  const claimants = indexOf(rows);
  const claimant = structuredClone([...claimants.all()][0]!);
  return createMatcher(claimants, options).prefixFor(claimant, reportOf(texts));
}

/** The number, or why there is none. */
function fundNumber(rows: Texts[], fundClaims?: FundClaim[], texts?: Texts) {
  const result = prefixFor(rows, { role: "fund", fundClaims }, texts);
  const number = valueOf(result.prefix, prefixLayout.field("fundClaimNumber"));
  expect(number === "").toBe(result.fundNumberMissing !== undefined);
  return result.fundNumberMissing ?? number;
}

const claim = (insolventClaimNumber: string) => ({ insolventClaimNumber });
const RECEIVER = { role: "receiver" } as const;

describe("a receiver", () => {
  test("leaves Fund Claim Number blank, even with a list", () => {
    expect(prefixFor([{}], { ...RECEIVER, fundClaims: listOf({}) })).toEqual({ prefix: prefix() });
  });

  test("zero-fills the claimant number, and gives the short number of a long one", () => {
    const row = { claimantNumber: "1", longClaimNumber: "0417-000093312-BODILY-01" };
    expect(prefixFor([row], RECEIVER).prefix).toBe(prefix());
  });

  test("takes no-break spaces after a number for padding", () => {
    const insolventClaimNumber = "WC-1001".padEnd(20, "\u00a0");
    const row = { insolventClaimNumber, receiverClaimNumber: "\u00a0".repeat(20) };
    expect(prefixFor([row], RECEIVER).prefix).toBe(prefix({ receiverClaimNumber: "" }));
  });

  test("takes no-break spaces for padding in every part of the prefix", () => {
    const padded = (text: string, length: number) => text.padEnd(length, "\u00a0");
    const row = { receiverClaimNumber: padded("R-1001", 20), claimantNumber: padded("1", 5) };
    expect(prefixFor([row], RECEIVER).prefix).toBe(prefix());
    expect(fundNumber([row], undefined, { claimNumber: padded("F-1", 30) })).toBe("F-1");
  });

  test("gives the same prefix whichever of two disagreeing rows comes first", () => {
    const rows = ["R-2", "", "UDSUNKNOWN", "R-1001"].map((receiverClaimNumber, i) => ({
      receiverClaimNumber,
      insolventClaimNumber: i ? "WC-1001" : "wc-1001",
    }));
    expect(prefixFor(rows, RECEIVER).prefix).toBe(prefix());
    expect(prefixFor(rows.toReversed(), RECEIVER).prefix).toBe(prefix());
  });
});

describe("a fund without a list", () => {
  test("takes the report's own Claim Number, and never cuts it", () => {
    expect(fundNumber([{}], undefined, { claimNumber: "F".repeat(20) })).toBe("F".repeat(20));
    expect(fundNumber([{}], undefined, { claimNumber: "F".repeat(21) })).toMatch(/21 characters/);
    expect(fundNumber([{}], undefined, { claimNumber: "" })).toMatch(/no Claim Number/);
  });
});

describe("a fund with a list", () => {
  test("takes the number of the claim's row, however that spells the claim", () => {
    expect(fundNumber([{}], listOf(claim("wc 1001")))).toBe("F-1");
    const longClaimNumber = "0417-000093312-BODILY-01";
    expect(fundNumber([{ longClaimNumber }], listOf(claim(longClaimNumber)))).toBe("F-1");
  });

  test.each([[[]], [[claim("R-1001")]], [[{ naic: "54321" }]], [[SECOND_CLAIMANT]]])(
    "has no number where the list is %j",
    (rows) => expect(fundNumber([{}], listOf(...rows))).toMatch(/no row/),
  );

  test("finds 0012345 under 12345 only where no other claim fits", () => {
    const list = listOf(claim("12345"));
    expect(fundNumber([claim("0012345")], list)).toBe("F-1");
    for (const other of ["012345", "12345"]) {
      expect(fundNumber([claim("0012345"), claim(other)], list)).toMatch(/more than one claim/);
      expect(fundNumber([claim(other), claim("0012345")], list)).toMatch(/more than one claim/);
    }
  });

  test("keeps alike claims apart where each has a row spelled as it is", () => {
    const list = listOf(claim("12345"), { ...claim("0012345"), fundClaimNumber: "F-2" });
    expect(fundNumber([claim("12345"), claim("0012345")], list)).toBe("F-1");
    expect(fundNumber([claim("0012345"), claim("12345")], list)).toBe("F-2");
  });

  test("needs the NAIC number, or the report's word, where two companies have the claim", () => {
    const rows = [{}, { naic: "54321" }];
    expect(fundNumber(rows, listOf({}))).toMatch(/list.csv:2.* more than one claim/);
    expect(fundNumber(rows, listOf({ naic: "12345" }))).toBe("F-1");
    expect(fundNumber(rows, listOf({}), { claimNumber: "F1" })).toBe("F-1");
  });

  test("does not choose between two rows that fit, and names both", () => {
    const list = listOf({}, { claimantNumber: "00001", fundClaimNumber: "F-2" });
    expect(fundNumber([{}], list)).toMatch(/list.csv:2 and list.csv:3/);
    expect(fundNumber([{}], listOf({}, { naic: "12345" }))).toBe("F-1");
  });

  test("places a report that has only the fund's number, but not on a stranger", () => {
    const options = { role: "fund", fundClaims: listOf({}) } as const;
    const report = { claimNumber: "f 001" };
    expect(outcome([NAME_ONLY], report, options)).toBe(`rule 1: ${FIRST_KEY}`);
    expect(matchOf([NAME_ONLY], report, options)).toMatchObject({
      evidence: "Fund's claim number and name",
    });
    expect(outcome([NAME_ONLY], { ...report, firstName: "OTIS" }, options)).toBe("review");
    expect(outcome([NAME_ONLY], report)).toBe("review");
  });
});
