export const CELL_CODES = {
  M01: "A value must fit its field: not too long, no control character, nothing outside Windows-1252, no Excel error, no negative amount and no fraction of a cent. This error cannot be overridden.",
  M03: "A number in a cell was given leading zeros, but may be mistyped instead: an SSN of 7 or 8 digits, or a short phone number, TIN or ZIP.",
  M04: "A cell should not contain a non-breaking space, a curly quote or a long dash.",
  M08: "A number from 1900 to 2100 in a date column was read as a day in the early 1900s, but may be a year.",
} as const;
