const A = "A".charCodeAt(0);

/** "C7" for row 6 and column 2, which count from 0. */
export function cellAddress(row: number, column: number): string {
  let letters = "";
  for (let n = column + 1; n > 0; n = Math.floor((n - 1) / 26)) {
    letters = String.fromCharCode(A + ((n - 1) % 26)) + letters;
  }
  return `${letters}${row + 1}`;
}

/** The top left cell of an address such as "Sheet1!$C$7:D9", "7:9" or "C:D". */
export function firstCellOf(address: string): { row: number; column: number } {
  const local = address.slice(address.lastIndexOf("!") + 1).replaceAll("$", "");
  const [, letters = "", digits = ""] = /^([A-Z]*)(\d*)/.exec(local) ?? [];
  const column = [...letters].reduce((n, letter) => n * 26 + letter.charCodeAt(0) - A + 1, 0);
  return { row: Math.max(0, Number(digits) - 1), column: Math.max(0, column - 1) };
}
