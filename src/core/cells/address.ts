const A = "A".charCodeAt(0);

/** "C" for column 2, which counts from 0. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(A + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** "C7" for row 6 and column 2, which count from 0. */
export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** The top left cell of an address such as "Sheet1!$C$7:D9", "7:9" or "C:D". */
export function firstCellOf(address: string): { row: number; column: number } {
  const local = address.slice(address.lastIndexOf("!") + 1).replaceAll("$", "");
  const [, letters = "", digits = ""] = /^([A-Z]*)(\d*)/.exec(local) ?? [];
  const column = [...letters].reduce((n, letter) => n * 26 + letter.charCodeAt(0) - A + 1, 0);
  return { row: Math.max(0, Number(digits) - 1), column: Math.max(0, column - 1) };
}
