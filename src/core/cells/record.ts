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
    // Comparing whole texts is several times faster than looking at each character.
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

/** Printable ASCII that begins with no space, and is no error value. */
const PLAIN_TEXT = /^[!"$-~][ -~]*$/;

/** Most cells are such: the field is the cell's text and spaces, and nothing can be wrong with it. */
function isPlainText(field: Field, cell: Cell): cell is string {
  return (
    typeof cell === "string" &&
    (field.type === "text" || field.type === "code") &&
    cell.length <= field.length &&
    PLAIN_TEXT.test(cell)
  );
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

  const pieces: string[] = [];
  let end = 0;
  for (const field of layout.fields) {
    const cell = cells[field.no - 1] ?? "";
    if (cell === "" || field.overlay) continue;
    if (field.from > end) pieces.push(kept.blank.slice(end, field.from));
    const isOwnText = !kept.texts && isPlainText(field, cell);
    pieces.push(isOwnText ? cell : encode(field));
    // The spaces after a text come with the next stretch of the blank record.
    end = isOwnText ? field.from + cell.length : field.to;
  }
  pieces.push(kept.blank.slice(end));
  record.text = pieces.join("");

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
