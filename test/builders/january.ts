import { claimant, udsFile } from "../cli/office";
import type { Texts } from "./records";

export const TODAY = "20260131";
export const FUND_TIN = "361234567";

/** The nth claimant's report as a fund sends it back. */
export const own = (n: number, texts: Texts = {}, m: Texts = {}) =>
  claimant(n).m({ planTin: FUND_TIN, ...texts }, { fundClaimNumber: `F-${n}`, ...m });

/** Georgia holds claimants 1-3, and Ohio 4 and 5. */
const HOLDINGS = { GA10: [1, 2, 3], OH10: [4, 5] };

export type Files = Record<string, string[]>;

const toEachFund = (type: string, record: (n: number) => string): Files =>
  Object.fromEntries(
    Object.entries(HOLDINGS).map(([fund, numbers]) => [
      `${type === "A" ? "a" : "sent"}-${fund}.txt`,
      udsFile(`12345${type}IN01${fund}00120250601`, numbers.map(record)),
    ]),
  );

export const A_FILES = toEachFund("A", (n) => claimant(n).a());
export const SENT_FILES = toEachFund("M", (n) => claimant(n).m());

export function dump(
  records: string[],
  { from = "GA10", to = "IN01", batch = "001", date = "20260115" } = {},
) {
  return udsFile(`12345M${from}${to}${batch}${date}`, records);
}

export const CLEAN = [own(1), own(2), own(3)];
export const OHIO = dump([own(4), own(5)], { from: "OH10" });

const but = (third: string) => dump([own(1), own(2), third]);
const plus = (fourth: string) => dump([...CLEAN, fourth]);

/** Each kind of finding: its verdict, a dump of Georgia's that has it, and one close by that has not. */
export const FAULTS: [
  name: string,
  kind: string,
  verdict: string,
  faulty: string[],
  clean: string[],
][] = [
  [
    "a rule's error",
    "errors",
    "send-back",
    but(own(3, { gender: "7" })),
    but(own(3, { gender: "0" })),
  ],
  [
    "no Fund Claim Number",
    "errors",
    "send-back",
    [own(1), own(2), own(3, {}, { fundClaimNumber: "" })],
    CLEAN,
  ],
  ["no trailer", "errors", "send-back", dump(CLEAN).slice(0, -1), dump(CLEAN)],
  [
    "another receiver",
    "addressee",
    "send-back",
    dump(CLEAN, { to: "CA01" }),
    dump(CLEAN, { to: "in01" }),
  ],
  [
    "a year and a day old",
    "stale",
    "send-back",
    dump(CLEAN, { date: "20250130" }),
    dump(CLEAN, { date: "20250131" }),
  ],
  ["Ohio's claimant", "foreign", "send-back", plus(own(4)), dump(CLEAN)],
  [
    "a report twice",
    "duplicate",
    "send-back",
    plus(own(3, { dcn: "X3", venueState: "GA" })),
    plus(own(3, { dcn: "X3", policyNumber: "POL-2" })),
  ],
  [
    "a report left out",
    "short",
    "question",
    dump([own(1), own(2)]),
    but(own(3, { policyNumber: "POL-2" })),
  ],
  [
    "a claim in no A file",
    "unknown-claim",
    "question",
    plus(own(9)),
    but(own(3, {}, { insolventClaimNumber: "wc-3" })),
  ],
  [
    "a claimant in no A file",
    "unknown-claim",
    "question",
    plus(own(3, { dcn: "X3" }, { claimantNumber: "00002" })),
    but(own(3, {}, { claimantNumber: "1" })),
  ],
  [
    "open ORM under the insurer's TIN",
    "insurer-tin",
    "question",
    but(own(3, { planTin: "358801274", ormTerminationDate: "20260201" })),
    but(own(3, { planTin: "358801274", ormTerminationDate: "20260131" })),
  ],
];
