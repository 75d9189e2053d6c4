import { isWindows1252 } from "../files";
import { isEmpty, isInUse, textOf, withField, type Field, type Layout } from "../layouts";
import type { Cell } from "../records";
import { encodeCell, hasTwoFills, showField } from "./cell";
import { fitted, type CellOptions, type CellProblem, type Encoded } from "./codec";
import { readKept, writeKept, type Kept } from "./kept";
import { hiddenFields, isFilled, misplacedNames, sharedBytesOf } from "./overlays";

/** Shown cells are text, so the date system makes no difference. */
const TEXT_ONLY: CellOptions = { uses1904Dates: false };

/** One cell per field of the layout, and all else that it takes to get the same bytes back. */
export function showRecord(layout: Layout, record: string): { cells: string[]; kept: string } {
  const hidden = hiddenFields(layout, record);
  const otherFills: boolean[] = [];
  const texts: [Field, string][] = [];
  const cells = layout.fields.map((field) => {
    const text = textOf(record, field);
    const isUsualEmpty = text === field.empty;
    const isOtherEmpty = !isUsualEmpty && isEmpty(record, field);
    if (hasTwoFills(field)) otherFills.push(isOtherEmpty);
    if (isUsualEmpty || isOtherEmpty || hidden.includes(field)) return "";
    const cell = showField(field, text);
    const again = encodeCell(field, cell, TEXT_ONLY);
    if ((again.problem || again.text !== text) && isWindows1252(text)) texts.push([field, text]);
    return cell;
  });
  return { cells, kept: writeKept(otherFills, texts) };
}

/** A kept text counts only while the cell says exactly what that text is shown as. */
function encodeKept(field: Field, cell: Cell, kept: Kept, options: CellOptions): Encoded {
  const text = kept.texts?.get(field.start);
  const isUnedited =
    text !== undefined && text.length <= field.length && showField(field, text) === cell;
  return isUnedited ? fitted(field, text) : encodeCell(field, cell, options);
}

export interface EncodedRecord {
  text: string;
  /** The keys of the fields that the rules cannot judge, since the text is not what cells say. */
  unfit?: Set<string>;
  problems: CellProblem[];
}

function note(record: EncodedRecord, problem: CellProblem): void {
  record.problems.push(problem);
  if (problem.severity === "error") (record.unfit ??= new Set()).add(problem.field);
}

/** The record that the cells stand for. `cells` has one entry per field of the layout. */
export function encodeRecord(
  layout: Layout,
  cells: readonly Cell[],
  keptText: string,
  options: CellOptions,
): EncodedRecord {
  const kept = readKept(layout, keptText);
  const record: EncodedRecord = { text: "", problems: [] };
  const encode = (field: Field): string => {
    const { text, problem } = encodeKept(field, cells[field.no - 1] ?? "", kept, options);
    if (problem) note(record, problem);
    return text;
  };

  record.text = layout.fields
    .map((field, i) => (field.overlay || (cells[i] ?? "") === "" ? kept.blanks[i] : encode(field)))
    .join("");
  layEntityNames(layout, cells, record, encode);
  return record;
}

function layEntityNames(
  layout: Layout,
  cells: readonly Cell[],
  record: EncodedRecord,
  encode: (field: Field) => string,
): void {
  for (const shared of sharedBytesOf(layout)) {
    const { entity, person, relationship } = shared;
    const hasEntity = isFilled(cells, entity);
    const hasPerson = person.some((field) => isFilled(cells, field));
    if (!hasEntity && !hasPerson) continue;
    const isEntity = isInUse(layout, record.text, entity);
    if (hasEntity) {
      const name = encode(entity);
      if (isEntity || !hasPerson) record.text = withField(record.text, entity, name);
    }
    // With a Relationship that does not fit, nobody knows yet which kind of name is meant.
    const isUndecided = record.unfit?.has(relationship.key) && hasEntity !== hasPerson;
    const problems = isUndecided ? [] : misplacedNames(shared, cells, isEntity);
    for (const problem of problems) if (!record.unfit?.has(problem.field)) note(record, problem);
    if (hasEntity !== hasPerson && (isUndecided || problems.length > 0)) {
      for (const { key } of [entity, ...person]) record.unfit?.add(key);
    }
  }
}
