import type { InventedClaim, InventedPerson, Texts } from "./scenario";

// Ways in which real A records and reports depart from the truth.

export const NO_SSN: Texts = { claimantIdIndicator: "", claimantId: "" };
export const NO_BIRTH_DATE: Texts = { claimantBirthDate: "" };
export const NAME_ONLY: Texts = { ...NO_SSN, ...NO_BIRTH_DATE };

export const PLACEHOLDER_SSNS = ["999999999", "111111111", "123456789"];

/** The number of a former claims system, which no A record has. */
export function unknownNumber({ serial }: InventedClaim): Texts {
  return { claimNumber: `OLD/${70_000 + serial}` };
}

export function lastFive({ ssn }: InventedPerson): Texts {
  return { ssn: ssn.slice(-5) };
}
