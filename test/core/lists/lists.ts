import { strToU8, zipSync } from "fflate";
import { bytesSource } from "../../../src/core/source";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const textFile = (text, name = "list.csv") => bytesSource(name, strToU8(text));

export const zipFile = (files, name = "list.zip") =>
  bytesSource(
    name,
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([path, data]) => [
          path,
          typeof data === "string" ? strToU8(data) : data,
        ]),
      ) as never,
    ),
  );

export const bytesOf = (source) => source.read(0, source.size);

/** A cell by its XML, for what a plain value cannot say. */
export const raw = (attributes, content) => ({ attributes, content });
export const formatted = (value, format) => ({ value, format });
export const struck = (text) => ({ struck: text });
export const date = (serial) => raw('s="1"', `<v>${serial}</v>`);

const relations = (items) =>
  `<Relationships>${items
    .map(
      ([type, to], i) => `<Relationship Id="rId${i}" Type="${RELATIONS}/${type}" Target="${to}"/>`,
    )
    .join("")}</Relationships>`;

export const columnName = (c) =>
  (c < 26 ? "" : columnName(Math.floor(c / 26) - 1)) + String.fromCharCode(65 + (c % 26));

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** A workbook as Excel lays it out. A sheet is { name, rows, hidden?, table?, isChart?, merges?, xml? }. */
export function workbookFile(sheets, { name = "list.xlsx", date1904 = false } = {}) {
  const strings = [];
  const formats = [];
  const cellXml = (cell, ref) => {
    if (cell === "") return "";
    if (typeof cell === "number") return `<c r="${ref}"><v>${cell}</v></c>`;
    if (cell.struck) return `<c r="${ref}" s="2" t="s"><v>${strings.push(cell.struck) - 1}</v></c>`;
    if (cell.format) {
      if (!formats.includes(cell.format)) formats.push(cell.format);
      return `<c r="${ref}" s="${3 + formats.indexOf(cell.format)}"><v>${cell.value}</v></c>`;
    }
    if (typeof cell === "object") return `<c r="${ref}" ${cell.attributes}>${cell.content}</c>`;
    return `<c r="${ref}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
  };
  const rowXml = (row, r) =>
    `<row r="${r + 1}">${row.map((cell, c) => cellXml(cell, columnName(c) + (r + 1))).join("")}</row>`;
  const kindOf = (sheet) => (sheet.isChart ? "chartsheet" : "worksheet");

  const files = {};
  sheets.forEach((sheet, i) => {
    const merges = (sheet.merges ?? []).map((ref) => `<mergeCell ref="${ref}"/>`);
    const data = sheet.xml ?? (sheet.rows ?? []).map(rowXml).join("");
    files[`xl/${kindOf(sheet)}s/sheet${i}.xml`] =
      `<${kindOf(sheet)}><sheetData>${data}</sheetData><mergeCells>${merges.join("")}</mergeCells></${kindOf(sheet)}>`;
    if (!sheet.table) return;
    files[`xl/worksheets/_rels/sheet${i}.xml.rels`] = relations([["table", `../tables/t${i}.xml`]]);
    files[`xl/tables/t${i}.xml`] = `<table ${sheet.table}/>`;
  });
  const listed = sheets.map(
    ({ name = "Sheet1", hidden }, i) =>
      `<sheet name="${escape(name)}" sheetId="${i + 1}" r:id="rId${i}"${hidden ? ` state="${hidden}"` : ""}/>`,
  );
  return zipFile(
    {
      "[Content_Types].xml": "<Types/>",
      "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
      "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><workbookPr date1904="${date1904}"/><sheets>${listed.join("")}</sheets><calcPr/></workbook>`,
      "xl/_rels/workbook.xml.rels": relations([
        ...sheets.map((sheet, i) => [kindOf(sheet), `${kindOf(sheet)}s/sheet${i}.xml`]),
        ["sharedStrings", "sharedStrings.xml"],
        ["styles", "styles.xml"],
      ]),
      "xl/styles.xml":
        `<styleSheet><numFmts>${formats.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${escape(code).replaceAll('"', "&quot;")}"/>`).join("")}</numFmts>` +
        `<fonts><font/><font><strike/></font></fonts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf fontId="1"/>${formats.map((_, i) => `<xf numFmtId="${164 + i}"/>`).join("")}</cellXfs></styleSheet>`,
      "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t xml:space="preserve">${escape(text)}</t></si>`).join("")}</sst>`,
      ...files,
    },
    name,
  );
}
