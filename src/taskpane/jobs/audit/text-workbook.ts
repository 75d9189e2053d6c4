import { writeXlsx } from "hucre/xlsx";
import type { TableSpec } from "../../../core/book/table";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** An .xlsx of one sheet. Unlike a CSV, it keeps `00123` and `=A1` as the text that they are. */
export async function textWorkbook(
  { sheetName, columns }: TableSpec,
  rows: string[][],
): Promise<Blob> {
  const sheet = {
    name: sheetName,
    rows,
    columns: columns.map(({ width }) => ({ width, numFmt: "@" })),
    freezePane: { rows: 1 },
  };
  return new Blob([new Uint8Array(await writeXlsx({ sheets: [sheet] }))], { type: XLSX });
}
