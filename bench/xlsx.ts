import { closeSync, openSync, writeFileSync } from "node:fs";
import { Zip, ZipDeflate } from "fflate";
import { cellAddress } from "../src/core/cells/address";
import type { TableSpec } from "../src/core/book/table";
import { storedCell } from "../src/core/book/typed-cells";

/*
 * Writes tables as Excel saves them, with shared strings, and dates and amounts as numbers. The
 * library that the preview saves with holds every cell in memory, which these sizes do not allow.
 */

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATED = `${SCHEMAS}/officeDocument/2006/relationships`;
const STYLE_OF = { text: 1, date: 2, amount: 3, number: 0 };
const FORMATS = [0, 49, 14, 4].map((id) => `<xf numFmtId="${id}"/>`).join("");
const CHARACTERS_PER_PUSH = 1 << 20;

export interface TableToWrite {
  readonly table: TableSpec;
  rows(): Iterable<readonly string[]>;
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

function relationships(targets: readonly (readonly [type: string, target: string])[]): string {
  const each = targets.map(
    ([type, target], i) =>
      `<Relationship Id="r${i}" Type="${RELATED}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

export function writeXlsx(path: string, tables: readonly TableToWrite[]): void {
  const fd = openSync(path, "w");
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    writeFileSync(fd, bytes);
  });
  const strings = new Map<string, number>();

  function addPart(name: string, pieces: Iterable<string>): void {
    const part = new ZipDeflate(name, { level: 1 });
    zip.add(part);
    let xml = "";
    for (const piece of pieces) {
      if ((xml += piece).length < CHARACTERS_PER_PUSH) continue;
      part.push(Buffer.from(xml));
      xml = "";
    }
    part.push(Buffer.from(xml), true);
  }

  tables.forEach(({ table, rows }, i) => {
    const { name, columns } = table;
    const letters = columns.map((_, at) => cellAddress(0, at).slice(0, -1));
    let line = 0;

    function rowXml(cells: readonly string[]): string {
      let xml = `<row r="${++line}">`;
      cells.forEach((text, at) => {
        if (text === "") return;
        const { type } = columns[at]!;
        const cell = storedCell(type, text, false);
        if (typeof cell === "string" && !strings.has(cell)) strings.set(cell, strings.size);
        xml +=
          typeof cell === "string"
            ? `<c r="${letters[at]}${line}" s="${STYLE_OF.text}" t="s"><v>${strings.get(cell)}</v></c>`
            : `<c r="${letters[at]}${line}" s="${STYLE_OF[type!]}"><v>${cell}</v></c>`;
      });
      return `${xml}</row>`;
    }

    function* sheetXml(): Iterable<string> {
      yield `<worksheet ${MAIN} xmlns:r="${RELATED}"><sheetData>`;
      yield rowXml(columns.map(({ heading }) => heading));
      for (const cells of rows()) yield rowXml(cells);
      yield '</sheetData><tableParts count="1"><tablePart r:id="r0"/></tableParts></worksheet>';
    }

    addPart(`xl/worksheets/sheet${i}.xml`, sheetXml());
    addPart(`xl/worksheets/_rels/sheet${i}.xml.rels`, [
      relationships([["table", `../tables/table${i}.xml`]]),
    ]);
    addPart(`xl/tables/table${i}.xml`, [
      `<table ${MAIN} name="${name}" displayName="${name}" ref="A1:${letters.at(-1)}${line}"/>`,
    ]);
  });

  function* stringsXml(): Iterable<string> {
    yield `<sst ${MAIN}>`;
    for (const text of strings.keys()) {
      yield `<si><t${text === text.trim() ? "" : ' xml:space="preserve"'}>${escaped(text)}</t></si>`;
    }
    yield "</sst>";
  }

  const sheets = tables.map(({ table }, i) => `<sheet name="${table.sheetName}" r:id="r${i}"/>`);
  addPart("xl/sharedStrings.xml", stringsXml());
  addPart("xl/styles.xml", [`<styleSheet ${MAIN}><cellXfs>${FORMATS}</cellXfs></styleSheet>`]);
  addPart("xl/workbook.xml", [
    `<workbook ${MAIN} xmlns:r="${RELATED}"><sheets>${sheets.join("")}</sheets><calcPr/></workbook>`,
  ]);
  addPart("xl/_rels/workbook.xml.rels", [
    relationships([
      ...tables.map((_, i) => ["worksheet", `worksheets/sheet${i}.xml`] as const),
      ["sharedStrings", "sharedStrings.xml"],
      ["styles", "styles.xml"],
    ]),
  ]);
  addPart("_rels/.rels", [relationships([["officeDocument", "xl/workbook.xml"]])]);
  zip.end();
  closeSync(fd);
}
