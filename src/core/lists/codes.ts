export const LIST_CODES = {
  M30: "A row of the claim list lacks one of its two claim numbers.",
  M31: "A spreadsheet has damaged a number in the claim list.",
  M32: "A value in the claim list does not fit its field, or a row's values are out of place.",
  M33: "The claim list gives one claim two fund numbers.",
  M34: "A value in a list of changes cannot be read for its field.",
  M35: "A value in a spreadsheet was read in its likeliest meaning, which is not certain.",
  M36: "A column of a spreadsheet was not used.",
  M37: "A row of a spreadsheet has values that are out of place, or that a report has no room for.",
  M38: "A sheet or a row of a spreadsheet was passed over, or hidden rows were read.",
  M70: "A row in a list of changes fits no report, or more than one.",
  M71: "Two rows in a list of changes give one field different values.",
  M72: "A change in a list cannot be made to its report.",
} as const;
