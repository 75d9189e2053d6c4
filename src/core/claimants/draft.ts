import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { buildRecord, detailLayouts, VENUES, type Edition } from "../layouts";
import { datesOf, nameParts, textsOf, type Claimant } from "../matching/claimant";
import { agreed, type ClaimantStatus } from "./status";

/** The few UDS coverage codes whose meaning is known, and the Plan Insurance Type of each. */
export const COVERAGES: ReadonlyMap<string, { meaning: string; planType?: string }> = new Map([
  ["515305", { meaning: "Excess workers' compensation", planType: "E" }],
  ["515310", { meaning: "Excess workers' compensation", planType: "E" }],
  ["515325", { meaning: "Excess workers' compensation", planType: "E" }],
  ["635045", { meaning: "Fair rental value (no injury)" }],
  ["785005", { meaning: "Bodily injury liability", planType: "L" }],
  ["965005", { meaning: "Workers' compensation", planType: "E" }],
  ["965010", { meaning: "Workers' compensation", planType: "E" }],
  ["965025", { meaning: "Workers' compensation", planType: "E" }],
]);

/** What no A record says, and the user says once for all drafts. "" takes what is proposed. */
export interface DraftChoices {
  /** Proposed: the state of the fund that holds the claim. */
  readonly venueState: string;
  /** For the claimants whose coverage does not tell it. */
  readonly planType: string;
  /** Proposed: yes for workers' compensation and no-fault, and no for liability. */
  readonly orm: string;
}

export const AS_PROPOSED: DraftChoices = { venueState: "", planType: "", orm: "" };

export function planTypeOf(claimant: Claimant): string {
  const codes = textsOf(claimant, "coverageCode");
  return agreed(codes.flatMap((code) => COVERAGES.get(code)?.planType ?? []));
}

export function venueOf(claimant: Claimant): string {
  const state = agreed(textsOf(claimant, "fileLocationState")).toUpperCase();
  return VENUES.has(state) ? state : "";
}

/** What the choices come to for one claimant. */
export function proposedFor(claimant: Claimant, choices: DraftChoices): DraftChoices {
  const planType = planTypeOf(claimant) || choices.planType;
  return {
    venueState: choices.venueState || venueOf(claimant),
    planType,
    orm: choices.orm || (planType && (planType === "L" ? "N" : "Y")),
  };
}

const DCN_LENGTH = detailLayouts.current.field("dcn").length;

/** A detail record with what the A records and CMS's answer know. A diagnosis is never guessed. */
export function draftOf(
  { claimant, person }: ClaimantStatus,
  edition: Edition,
  choices: DraftChoices,
  fundClaimNumber = "",
): string {
  const layout = detailLayouts[edition];
  const known = (key: string): string => agreed(textsOf(claimant, key));
  const texts = {
    ...person,
    ...proposedFor(claimant, choices),
    recordId: "NGCD",
    dcn: `D${bytesToHex(sha256(utf8ToBytes(claimant.key)))}`.slice(0, DCN_LENGTH).toUpperCase(),
    action: "0",
    ssn: person.ssn && person.ssn.padStart(layout.field("ssn").length),
    middleInitial: agreed(claimant.rows.flatMap((row) => nameParts(row).initial || [])),
    gender: person.gender || "0",
    cmsIncidentDate: agreed(datesOf(claimant, "lossDate")),
    icdIndicator: "0",
    injuryDescription: known("injuryDescription"),
    policyNumber: known("policyNumber"),
    claimNumber: fundClaimNumber || known("longClaimNumber") || claimant.insolventClaimNumber,
  };
  // Each edition lacks one of these fields, and a description may be too long for the old one.
  const fitting = Object.entries(texts).filter(
    ([key, text]) => text.length <= (layout.find(key)?.length ?? -1),
  );
  return buildRecord(layout, Object.fromEntries(fitting));
}
