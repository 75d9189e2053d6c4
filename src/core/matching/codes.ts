export const MATCHING_CODES = {
  M16: "The M columns no longer agree with the A records, or with the sender of the file. Fill them again.",
  M17: "A later A batch changed the claimant's name, SSN, birth date, date of loss or policy number.",
  M18: "A draft row and a real report are about the same claimant.",
  M19: "A near match was accepted because --accept-near was given.",
} as const;
