import { binaryFormatOf, chunksOf, decodeText, membersOf } from "../files";
import { Refusal } from "../problem";
import { bytesSource, type Source } from "../source";
import { readDelimited } from "./delimited";
import { firstRows, type Grid } from "./grid";
import { LIST_LIMITS, WORKBOOK_LIMITS, type Limits } from "./limits";
import { refusals, type Format } from "./wording";
import { joined, partsOf } from "./workbook-parts";
import { readWorkbook, type WorkbookSheets } from "./xlsx";

const SNIFF_LENGTH = 512;
const MARKUP = /^\s*<(?:\?xml|!doctype|html|table|head|meta)/i;
const NOT_IN_TEXT = /[^\P{Cc}\t\n\v\f\r\x1a]/gu;

/** A workbook is a zip. Throws on what can be neither that nor text. */
function isZip(source: Source): boolean {
  if (source.size === 0) throw new Refusal(refusals.empty(source.name));
  const found = binaryFormatOf(source.read(0, Math.min(source.size, SNIFF_LENGTH)));
  if (found === undefined || found === "zip") return found === "zip";
  const format: Format =
    found === "pdf" || found === "oldOffice" || found === "document" ? found : "binary";
  throw new Refusal(refusals.format(source.name, format));
}

function bytesOf(source: Source, { fileBytes }: Limits): Uint8Array {
  if (source.size > fileBytes) throw new Refusal(refusals.large(source.name, fileBytes));
  return joined(chunksOf(source, 0, source.size), source.size);
}

/** Undefined for a zip that is no workbook. */
async function workbookIn(
  zip: Source,
  limits: Limits,
  which: "all" | "visible",
): Promise<WorkbookSheets | undefined> {
  const parts = partsOf(zip);
  if (!parts) return undefined;
  const bytes = bytesOf(zip, limits);
  return readWorkbook({ name: zip.name, bytes, parts }, limits, which);
}

async function textIn(source: Source): Promise<Grid> {
  const decoded = decodeText(bytesOf(source, LIST_LIMITS));
  // DOS and some transfers leave a Ctrl-Z or NULs at the end.
  let end = decoded.length;
  while (end > 0 && "\0\x1a".includes(decoded.charAt(end - 1))) end--;
  const text = decoded.slice(0, end);
  const start = text.slice(0, SNIFF_LENGTH);
  if (MARKUP.test(start)) throw new Refusal(refusals.format(source.name, "markup"));
  // A stray control character in a note does no harm. Other files are full of them.
  const isBinary = (start.match(NOT_IN_TEXT)?.length ?? 0) > start.length / 20;
  if (isBinary) throw new Refusal(refusals.format(source.name, "binary"));
  return readDelimited(source.name, text);
}

const hasValues = (grid: Grid): boolean => firstRows(grid, 1).length > 0;

/** Undefined for a zip of files. */
async function gridsIn(source: Source): Promise<Grid[] | undefined> {
  if (!isZip(source)) return [await textIn(source)];
  const sheets = (await workbookIn(source, LIST_LIMITS, "visible"))?.grids.filter(hasValues);
  return sheets?.map((grid) => ({
    ...grid,
    name: sheets.length > 1 ? `${source.name}[${grid.name}]` : source.name,
  }));
}

async function gridsInZip(zip: Source): Promise<Grid[]> {
  const members = membersOf(zip);
  if (members.reduce((sum, { size }) => sum + size, 0) > LIST_LIMITS.fileBytes) {
    throw new Refusal(refusals.unpacksLarge(zip.name, LIST_LIMITS.fileBytes));
  }
  const grids: Grid[] = [];
  let cells = 0;
  for (const { name, size, chunks } of members.filter((member) => member.size > 0)) {
    const found = await gridsIn(bytesSource(name, joined(chunks(), size)));
    if (!found) throw new Refusal(refusals.format(name, "innerZip"));
    grids.push(...found);
    for (const { rows } of found) for (const row of rows) cells += row.length + 1;
    if (cells > LIST_LIMITS.cells) {
      throw new Refusal(refusals.many(zip.name, LIST_LIMITS.cells, "cells"));
    }
  }
  return grids;
}

/** One grid for a text file, one for each visible sheet that has values, and so on in a zip. */
export async function readGrids(source: Source): Promise<Grid[]> {
  const grids = ((await gridsIn(source)) ?? (await gridsInZip(source))).filter(hasValues);
  if (grids.length === 0) throw new Refusal(refusals.empty(source.name));
  return grids;
}

/** Every sheet of a saved workbook, hidden ones too, each under its own name. */
export async function readWorkbookSheets(source: Source): Promise<WorkbookSheets> {
  const workbook = isZip(source) ? await workbookIn(source, WORKBOOK_LIMITS, "all") : undefined;
  if (!workbook) throw new Refusal(refusals.noWorkbook(source.name));
  return workbook;
}
