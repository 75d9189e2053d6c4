import { describeFormat } from "../cells";
import { isInUse, type Field } from "../layouts";
import { claimantDetails } from "../matching";
import type { Problem } from "../problem";
import { dashed } from "../words";
import type { Book } from "./book";
import { fixCell } from "./field-fixes";
import { FOLLOWED } from "./follow-detail";
import { partsOf, type FormPart } from "./form-parts";
import { cellOf, personOf, type Row } from "./row";
import type { Sheet } from "./sheet";

export interface FormField {
  readonly key: string;
  readonly label: string;
  readonly value: string;
  readonly format: string;
  /** Each code with its meaning, for a field that allows nothing else. */
  readonly choices: readonly (readonly [string, string])[];
  readonly problems: readonly Pick<Problem, "severity" | "code" | "message">[];
  /** The right value, where it has a problem and that is certain. */
  readonly fix?: string;
  /** The field is right, and the fix is for the auxiliary's copy of it. */
  readonly fixesCopy: boolean;
  readonly inARecord?: string;
}

export interface FormGroup extends Omit<FormPart, "fields"> {
  /** It has a value or a problem, or every report has it. */
  readonly isInUse: boolean;
  readonly fields: readonly FormField[];
}

/** A detail and its auxiliary as one form. The form does not show which record holds a field. */
export interface ReportForm {
  readonly id: number;
  readonly person: string;
  readonly rowNumber: number;
  readonly groups: readonly FormGroup[];
  /** Those that belong to no field of the form. */
  readonly problems: FormField["problems"];
}

export function reportFormOf(book: Book, row: Row, today: string): ReportForm {
  const auxiliaries = book.auxiliariesOf(row);
  const inA = aRecordValues(book, row);
  const shown = new Set<Problem>();

  function fieldOf(field: Field): FormField[] {
    const { sheet, holder } = holderOf(book, row, field.key);
    const value = holder ? String(cellOf(sheet.table, holder, field)) : "";
    const rows = FOLLOWED.includes(field.key) ? [row, ...auxiliaries] : holder ? [holder] : [];
    const problems = rows.flatMap((each) => each.problems.filter((one) => one.field === field.key));
    const { layout } = sheet.table;
    const applies = isInUse(layout, holder?.content.text ?? layout.blank, field);
    if (!applies && value === "" && problems.length === 0) return [];
    for (const problem of problems) shown.add(problem);
    const fix = formFixOf(book, row, field.key, today);
    const choices = field.type === "code" ? [...(field.codes ?? [])] : [];
    const { key, name: label } = field;
    const format = describeFormat(field);
    return [
      {
        key,
        label,
        value,
        format,
        choices,
        problems,
        fix: fix?.text,
        fixesCopy: fix !== undefined && fix.holder !== holder,
        inARecord: inA[key] || undefined,
      },
    ];
  }

  const groups = partsOf(book.edition).map(({ fields: layoutFields, ...part }) => {
    const fields = layoutFields.flatMap(fieldOf);
    const hasContent = fields.some(({ value, problems }) => value !== "" || problems.length > 0);
    return { ...part, fields, isInUse: part.kind === undefined || hasContent };
  });
  return {
    id: row.id,
    person: personOf(book.detail.table, row),
    rowNumber: book.detail.rowNumber(row),
    groups,
    problems: [row, ...auxiliaries].flatMap(({ problems }) =>
      problems.filter((p) => !shown.has(p)),
    ),
  };
}

/** The row that holds a field of the report; none for an auxiliary's field while it has none. */
export function holderOf(book: Book, row: Row, key: string): { sheet: Sheet; holder?: Row } {
  if (book.detail.table.field(key)) return { sheet: book.detail, holder: row };
  return { sheet: book.auxiliary, holder: book.auxiliariesOf(row)[0] };
}

/** The fix for a field of the form. Where the detail is right, it is for the auxiliary's copy. */
export function formFixOf(
  book: Book,
  row: Row,
  key: string,
  today: string,
): { sheet: Sheet; holder: Row; field: Field; text: string } | undefined {
  const copies = FOLLOWED.includes(key) ? book.auxiliariesOf(row) : [];
  const holders = [
    holderOf(book, row, key),
    ...copies.map((holder) => ({ sheet: book.auxiliary, holder })),
  ];
  for (const { sheet, holder } of holders) {
    const field = sheet.table.field(key);
    const fix = holder && field && fixCell(book, sheet, holder, field, today);
    if (fix) return { sheet, holder, field, text: fix.text };
  }
  return undefined;
}

function aRecordValues(book: Book, { content: { prefix } }: Row): Partial<Record<string, string>> {
  const claimant = prefix === undefined ? undefined : book.claimants().byPrefix(prefix);
  if (!claimant) return {};
  const { name, ssn, birthDate, lossDate, policyNumber, injuryDescription } =
    claimantDetails(claimant);
  const dates = (list: string): string => list.split(" / ").map(dashed).join(" / ");
  const part = (at: number): string =>
    [...new Set(name.split(" / ").map((each) => each.split(/, (.*)/)[at] ?? ""))].join(" / ");
  return {
    lastName: part(0),
    firstName: part(1),
    ssn,
    birthDate: dates(birthDate),
    cmsIncidentDate: dates(lossDate),
    diagnosis1: injuryDescription,
    policyNumber,
    claimNumber: claimant.insolventClaimNumber,
  };
}
