import Papa from "papaparse";

export function toClipboardText(rows: string[][]): string {
  return `${Papa.unparse(rows, { delimiter: "\t" })}\r\n`;
}

/** Tab-separated, as spreadsheets copy it. Stray quotes, from any other program, stay as typed. */
export function fromClipboardText(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: "\t", newline: "\n" });
  const isSound = errors.length === 0 && data.length > 0;
  const rows = isSound ? data : text.split("\n").map((line) => line.split("\t"));
  const length = rows.reduce((longest, row) => Math.max(longest, row.length), 0);
  return rows.map((row) => Array.from({ length }, (_, column) => row[column] ?? ""));
}
