import { addTo } from "../../groups";
import {
  comparePeople,
  numbersOfPerson,
  personFrom,
  personInDetail,
  type Person,
} from "../../people/person";
import { hasWholeOtherName, isMostlySamePerson, mayBeSomeoneElse } from "../../people/policies";
import type { Report } from "../../records";
import { IGNORE_PROBLEMS, type ReportSource } from "../../reports/source";
import { ALL_FIELDS, REFERENCE_KEYS } from "../kinds";
import type { ListRow, RowFault } from "../list-rows";
import { ReportDraft } from "./report-draft";
import { changeProblems } from "./wording";

/** With `isError`, the row is about someone else, and is not applied. */
export type Doubt = RowFault & { readonly isError?: boolean };

/** Compares the people in a list of changes with those in the reports. */
export class ListedPeople {
  /** For each SSN and Medicare ID in the list, the people whose reports have it. */
  private readonly holders = new Map<string, Person[]>();

  constructor(rows: readonly ListRow[]) {
    for (const { values } of rows) {
      for (const number of numbersOfPerson(personFrom(values))) this.holders.set(number, []);
    }
  }

  /** To be called with every report, before any comparison. */
  add({ detail }: Report): void {
    if (this.holders.size === 0) return;
    const person = personInDetail(detail.text);
    for (const number of numbersOfPerson(person)) {
      if (this.holders.has(number)) addTo(this.holders, number, person);
    }
  }

  /** Whether a row's claim number may be mistyped, or the row is for another claimant of the claim. */
  doubtAbout(row: ListRow, report: Report): Doubt | undefined {
    const own = personInDetail(report.detail.text);
    const { values } = row;
    for (const field of ["ssn", "medicareId"]) {
      const [number = ""] = numbersOfPerson(personFrom({ [field]: values[field] }));
      const holders = numbersOfPerson(own).includes(number) ? [] : (this.holders.get(number) ?? []);
      if (holders.some((holder) => !isMostlySamePerson(comparePeople(holder, own)))) {
        return {
          field,
          message: changeProblems.anothersNumber(ALL_FIELDS.get(field)!),
          isError: true,
        };
      }
    }
    // The order of a full name's words is not known, so any of them may be either name.
    const words = values.firstName ? [] : wordsOfName(values.fullName);
    const readings =
      words.length > 1
        ? words.map((word) => ({ ...values, firstName: word, lastName: word }))
        : [values];
    const grades = readings.map((texts) => comparePeople(personFrom(texts), own));
    const field = "firstName";
    if (grades.every(hasWholeOtherName))
      return { field, message: changeProblems.wholeOtherName, isError: true };
    if (!grades.every(mayBeSomeoneElse)) return differenceOf(row, report);
    const isError = words.length < 2 && grades[0]!.birthDate === "differs";
    return {
      field,
      message: isError ? changeProblems.otherPerson : changeProblems.otherName,
      isError,
    };
  }
}

function wordsOfName(name = ""): string[] {
  return name
    .toUpperCase()
    .split(/[\s,]+/)
    .filter(({ length }) => length > 1);
}

/** Whether a row's whole name has both the first and the last name of some report's person. */
export function namesAnyoneIn(reports: ReportSource, rows: readonly ListRow[]): boolean {
  const listed = new Set(
    rows.flatMap(({ values }) => {
      const words = wordsOfName(values.fullName);
      return words.flatMap((first) => words.map((last) => `${first} ${last}`));
    }),
  );
  for (const { report } of reports.read(IGNORE_PROBLEMS)) {
    const { firstName, lastName } = personInDetail(report.detail.text);
    if (listed.has(`${wordsOfName(firstName)[0]} ${wordsOfName(lastName)[0]}`)) return true;
  }
  return false;
}

function differenceOf({ values, reference = [] }: ListRow, report: Report): Doubt | undefined {
  const held = new ReportDraft(report);
  const differing = REFERENCE_KEYS.filter((key) => {
    const [given, own] = [values[key], held.get(key)];
    return given && (own || reference.includes(key)) && given.toUpperCase() !== own.toUpperCase();
  });
  const fields = (isKept: boolean): string[] =>
    differing
      .filter((key) => reference.includes(key) === isKept)
      .map((key) => ALL_FIELDS.get(key)!.name);
  return differing[0]
    ? { field: differing[0], message: changeProblems.differs(fields(false), fields(true)) }
    : undefined;
}
