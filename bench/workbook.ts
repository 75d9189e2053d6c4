import { basename } from "node:path";
import { checksumOf } from "../src/core/book/fill-notes";
import { matchNote } from "../src/core/book/match-state";
import { recordTables } from "../src/core/book/record-tables";
import { rowCells } from "../src/core/book/row";
import { DEFAULT_SETTINGS, settingsRows, settingsTable } from "../src/core/book/settings";
import { storedFileOf, type FileFacts } from "../src/core/book/store/stored-files";
import { showRecord } from "../src/core/cells";
import { auxiliaryLayout, prefixLayout, valueOf } from "../src/core/layouts";
import { readLines } from "./inputs";
import { writeXlsx } from "./xlsx";

const TABLES = recordTables("current");
const REPORTS_FILE = "section111.txt";
const MATCHED_BY = "Matched by its claim number and SSN.";

/** The workbook as the pane leaves it after Import and Fill. Gives the path back. */
export function writeWorkbook(path: string, aFiles: readonly string[], mFile: string): string {
  const imports: FileFacts[] = [];
  const auxiliaryRows: string[][] = [];
  const imported = { origin: "imported" } as const;

  function* aRows(): Iterable<string[]> {
    let id = 0;
    for (const file of aFiles) {
      const name = basename(file);
      const [header = "", ...records] = [...readLines(file)].slice(0, -1);
      const headers = [{ line: 1, text: header.trimEnd() }];
      imports.push({ ...imported, name, kind: "a", records: records.length, headers });
      for (const [i, text] of records.entries()) {
        yield rowCells(TABLES.a, { text }, { id: String(++id), source: `${name}:${i + 2}` });
      }
    }
  }

  function* detailRows(): Iterable<string[]> {
    let [id, line] = [0, 0];
    for (const record of readLines(mFile)) {
      const [prefix, text] = [
        record.slice(0, prefixLayout.length),
        record.slice(prefixLayout.length),
      ];
      const source = `${REPORTS_FILE}:${++line}`;
      if (valueOf(text, auxiliaryLayout.field("recordId")) === "NGCE") {
        const notes = { source, id: String(auxiliaryRows.length + 1), detailId: String(id) };
        auxiliaryRows.push(rowCells(TABLES.auxiliary, { text, prefix }, notes));
        continue;
      }
      const detail = { file: REPORTS_FILE, line, text };
      const filled = matchNote({
        state: "matched",
        cells: showRecord(prefixLayout, prefix).cells,
        about: checksumOf({ edition: "current", detail, auxiliaries: [] }),
        row: ++id,
      });
      const notes = { source, id: String(id), filled, placedBy: MATCHED_BY };
      yield rowCells(TABLES.detail, { text, prefix }, notes);
    }
    const counts = { records: line, auxiliaries: auxiliaryRows.length };
    imports.push({ ...imported, ...counts, name: REPORTS_FILE, kind: "cms", headers: [] });
  }

  // In this order, since the later tables are gathered while the earlier ones are written.
  writeXlsx(path, [
    { table: TABLES.a, rows: aRows },
    { table: TABLES.detail, rows: detailRows },
    { table: TABLES.auxiliary, rows: () => auxiliaryRows },
    {
      table: settingsTable,
      rows: () => settingsRows({ ...DEFAULT_SETTINGS, files: imports.map(storedFileOf) }),
    },
  ]);
  return path;
}
