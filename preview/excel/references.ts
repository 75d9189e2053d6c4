import { columnLetters, columnOf } from "./areas";
import type { Axis } from "./stand-in";

/** The new row or column of one part of a reference; undefined where it is gone. */
export type Relocation = (axis: Axis, index: number, isFixed: boolean) => number | undefined;

const TEXT_OR_REFERENCE = /"(?:[^"]|"")*"|(?<![\w.])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w(])/gi;

export function rewriteReferences(formula: string, relocate: Relocation): string {
  return formula.replace(
    TEXT_OR_REFERENCE,
    (match, fixesColumn: string, letters: string | undefined, fixesRow: string, digits: string) => {
      if (letters === undefined) return match;
      const column = relocate("columns", columnOf(letters), fixesColumn !== "") ?? -1;
      const row = relocate("rows", Number(digits) - 1, fixesRow !== "") ?? -1;
      if (row < 0 || column < 0) return "#REF!";
      return `${fixesColumn}${columnLetters(column)}${fixesRow}${row + 1}`;
    },
  );
}

/** The formula as it reads when copied so many rows down. */
export function copiedDownBy(formula: string, rows: number): string {
  return rewriteReferences(formula, (axis, index, isFixed) =>
    isFixed || axis === "columns" ? index : index + rows,
  );
}
