import type { Medicare } from "../../claimants/answer";
import { injuryOf } from "../../claimants/injuries";
import { claimantItems } from "../../claimants/items";
import { ageOf, whyNotAsked, type ClaimantStatus } from "../../claimants/status";
import { claimantDetails, textsOf } from "../../matching/claimant";
import { aboutKind } from "../../todo";
import { dashed } from "../../words";
import { plainTable } from "../record-tables";
import type { TableSpec } from "../table";
import { Decisions } from "../todo/decisions";
import type { CheckedWorkbook } from "../todo/list";
import type { Roster } from "./roster";

export const CLAIMANT_KEY_HEADING = "udsm Claimant";

const TYPES = { Age: "number", Reports: "number", Asked: "date" } as const;

const shown = plainTable(
  "udsm_Claimants",
  "Claimants",
  {
    NAIC: 9,
    "Claim Number": 22,
    "Claimant Number": 18,
    Name: 28,
    Age: 8,
    Fund: 8,
    "Has SSN": 12,
    Medicare: 22,
    Asked: 12,
    "Said By": 24,
    Claim: 10,
    Reports: 11,
    "To Do": 36,
    Decision: 40,
    Injury: 50,
  },
  400,
);

/** This sheet is only for reading: it is rewritten each time, and edits to it are ignored. */
export const claimantsTable: TableSpec = {
  ...shown,
  columns: [
    ...shown.columns.map((column) => ({
      ...column,
      type: TYPES[column.heading as keyof typeof TYPES],
    })),
    { heading: CLAIMANT_KEY_HEADING, width: 10, maxLength: 40, hidden: true },
  ],
};

/** The groups of an estate's claimants, in the order of the pane's bar. */
export const MEDICARE_STANDINGS = {
  yes: "On Medicare",
  no: "Not on Medicare",
  several: "CMS is not sure",
  unknown: "No answer yet",
  "no-identifier": "Too little to ask with",
  "not-injury": "Not an injured person",
} as const satisfies Record<Medicare | "no-identifier" | "not-injury", string>;

export type MedicareStanding = keyof typeof MEDICARE_STANDINGS;

export function medicareStandingOf(status: ClaimantStatus): MedicareStanding {
  const why = whyNotAsked(status);
  if (why === "not-injury") return why;
  if (status.isInDoubt) return "several";
  return status.medicare === "unknown" && why === "no-identifier" ? why : status.medicare;
}

function saidBy({ answer, medicare }: ClaimantStatus): string {
  if (!answer) return medicare === "yes" ? "The report" : "";
  if (answer.source === "hand") return answer.by || "Marked by hand";
  return answer.source === "cms" ? "CMS" : answer.file;
}

/** Those on Medicare first. */
export function claimantRows({ settings, today }: CheckedWorkbook, roster: Roster): string[][] {
  const decisions = Decisions.of(settings);
  const order = Object.keys(MEDICARE_STANDINGS);
  return roster.statuses
    .map((status) => ({ status, standing: medicareStandingOf(status) }))
    .sort((a, b) => order.indexOf(a.standing) - order.indexOf(b.standing))
    .map(({ status, standing }) => {
      const { claimant, person, answer } = status;
      const notCovered = roster.notCovered.get(status);
      const items = notCovered ? [] : claimantItems([status], { today, areRows: true });
      const open = items.filter((item) => !decisions.settles(item));
      const decided = [notCovered, ...items.map((item) => decisions.settling(item))]
        .filter((decision) => decision !== undefined)
        .map(({ reason, made }) => `${reason} (${made.by}, ${dashed(made.on)})`);
      const { coded, description } = injuryOf(claimant);
      const first = (key: string): string => textsOf(claimant, key)[0] ?? "";
      return [
        claimant.naic,
        claimant.insolventClaimNumber,
        claimant.claimantNumber,
        claimantDetails(claimant).name,
        String(ageOf(status, today) ?? ""),
        first("fileLocationState") + first("fileLocationCode"),
        person.ssn === "" ? "No" : person.ssn.length < 9 ? "Last five" : "Yes",
        MEDICARE_STANDINGS[standing],
        dashed(answer?.date ?? ""),
        saidBy(status),
        status.isClosed ? "Closed" : "Open",
        String(status.reports.length),
        [...new Set(open.map(({ kind }) => aboutKind(kind).action))].join("; "),
        [...new Set(decided)].join("; "),
        [coded, description].filter(Boolean).join(": "),
        claimant.key,
      ];
    });
}
