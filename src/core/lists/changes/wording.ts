import type { Field } from "../../layouts";
import type { Location } from "../../records";
import { listed, number } from "../../words";

const names = (fields: readonly Field[]): string =>
  listed(
    fields.map(({ name }) => name),
    "and",
  );

export const changeProblems = {
  noKey: "This row does not say which report it is for. Give it a claim number or a DCN.",
  noReport: (keys: readonly Field[]): string =>
    keys.length === 1
      ? `No report has this ${names(keys)}. Check the number. If it is right, the claimant may need a report.`
      : `No report has this ${names(keys)} combined. Check each of them. If they are right, the claimant may need a report.`,
  severalReports: (reports: number, keys: readonly Field[]): string =>
    `${number(reports)} reports have this ${names(keys)}. Add a column that tells them apart, such as Claimant Number, NAIC or DCN.`,
  conflict: ({ name }: Field, other: Location): string =>
    `${other.file}:${other.line} gives the same report a different ${name}, so neither row is applied. Keep the right one.`,
  otherPerson:
    "This row and its report seem to be about different people, because the first name and the date of birth both differ. Check the claim number. To correct both, give the report's SSN or Medicare ID in the row too.",
  wholeOtherName:
    "This row and its report seem to be about different people, because the first and last names both differ. Check the claim number. To correct both, give the report's SSN or Medicare ID in the row too.",
  anothersNumber: ({ name }: Field): string =>
    `This row's ${name} is that of another person's report. Check the claim number. If the other report is the one that is wrong, correct it first.`,
  differs: (replaced: readonly string[], kept: readonly string[]): string =>
    [
      replaced.length > 0 && `This row replaces the report's ${listed(replaced, "and")}.`,
      kept.length > 0 &&
        `This row and its report differ in ${listed(kept, "and")}, which the report keeps.`,
      "Check that the row is not meant for another claim.",
    ]
      .filter(Boolean)
      .join(" "),
  otherName:
    "This row and its report have different first names. Check that it is not meant for another claim, or for another claimant of this claim.",
  notInEdition: ({ name }: Field): string =>
    `The report is in an edition of CMS's layout that has no ${name}.`,
  tooLongForEdition: ({ name, length }: Field): string =>
    `The report is in an edition of CMS's layout in which ${name} has at most ${length} characters.`,
  nameNotInUse: ({ name }: Field): string =>
    `${name} does not go with that claimant's Relationship. X, Y and Z take an Entity Name, and the others take a person's name.`,
  halfTpoc:
    "A new TPOC needs both TPOC Date and TPOC Amount. To correct an existing one, put its number in the heading, as in TPOC Amount 1.",
  noFreeTpoc:
    "The report already has five TPOCs, which is the most that it can hold. Add this amount to TPOC Amount 5.",
  sameDayTpoc:
    "The report already has a TPOC with this date and a different amount, so this row adds a second one. To correct the existing TPOC instead, put its number in the heading, as in TPOC Amount 1.",
};
