import { parse } from "papaparse";
import { addToCount } from "../groups";
import { Refusal } from "../problem";
import { shapeOf, type Grid } from "./grid";
import { LIST_LIMITS, LONGEST_LINE, MOST_ROWS } from "./limits";
import { refusals } from "./wording";

const SEPARATORS = [",", ";", "\t", "|"];
const SAMPLE_LENGTH = 64 * 1024;
/** Excel's own hint, on a first line by itself. */
const HINT = /^"?sep=([,;\t|])"?[,;\t|]*(?=\n)/i;

function countOf(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** How many rows have the most common width above one. A tie goes to the wider. */
function evenness(sample: string, delimiter: string): number {
  const rowsByWidth = new Map<number, number>();
  for (const { length } of parse<string[]>(sample, { delimiter, newline: "\n" }).data) {
    if (length > 1) addToCount(rowsByWidth, length);
  }
  return Math.max(0, ...[...rowsByWidth].map(([width, rows]) => rows + 1 - 1 / width));
}

// Papa Parse's own guess looks at ten lines, so a title above the header misleads it.
function separatorOf(text: string): string {
  const scores = SEPARATORS.map((separator) => evenness(text.slice(0, SAMPLE_LENGTH), separator));
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ",";
}

function checkLines(name: string, text: string): void {
  for (let line = 1, at = 0; at < text.length; line++) {
    const found = text.indexOf("\n", at);
    const end = found < 0 ? text.length : found;
    if (end - at > LONGEST_LINE) throw new Refusal(refusals.longLine(name, line, LONGEST_LINE));
    if (line > MOST_ROWS) throw new Refusal(refusals.many(name, MOST_ROWS, "rows"));
    at = end + 1;
  }
}

/** A stray quotation mark makes one value of all that follows it, up to the next stray one. */
function hasSwallowedRow(cells: readonly string[], delimiter: string): boolean {
  if (!cells.some((cell) => cell.includes("\n"))) return false;
  const [own = [], ...later] = cells
    .join(delimiter)
    .split("\n")
    .map((line) => line.split(delimiter).map(shapeOf));
  const numbered = own.flatMap((shape, column) => (shape.includes("9") ? column : []));
  return later.some((line) => {
    const alike = numbered.filter((column) => line[column] === own[column]).length;
    return (
      line.length >= Math.max(2, cells.length - 1) && alike > 0 && alike * 2 >= numbered.length
    );
  });
}

/**
 * CSV and other delimited text. A value with line breaks is followed by empty rows, so that rows
 * are lines.
 */
export function readDelimited(name: string, content: string): Grid {
  checkLines(name, content.includes("\n") ? content : content.replaceAll("\r", "\n"));
  const lines = content.replace(/\r\n?/g, "\n");
  const text = lines.replace(HINT, "");
  const delimiter = HINT.exec(lines)?.[1] ?? separatorOf(text);
  if (countOf(text, delimiter) > LIST_LIMITS.cells) {
    throw new Refusal(refusals.many(name, LIST_LIMITS.cells, "cells"));
  }

  const rows: string[][] = [];
  parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, errors }) {
      if (errors.length > 0 || hasSwallowedRow(data, delimiter))
        throw new Refusal(refusals.quote(name, rows.length + 1));
      rows.push(data);
      for (const cell of data) for (let n = countOf(cell, "\n"); n > 0; n--) rows.push([]);
    },
  });
  return { name, rows, separator: delimiter };
}
