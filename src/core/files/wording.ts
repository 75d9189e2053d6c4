import type { Field } from "../layouts";
import type { Location } from "../records";
import { count, dollars, number } from "../words";
import { FILE_KINDS, type FileKind } from "./kinds";
import type { OtherFormat } from "./other-formats";

export function describeKind(kind: FileKind): string {
  return FILE_KINDS[kind].description;
}

const records = (n: number): string => count(n, "record");
const names = (fields: readonly Field[]): string => fields.map(({ name }) => name).join(", ");
const CHOOSE =
  "Choose an A file, a Section 111 claim input file, an M file or a CMS response file.";
const ORIGINAL = "Choose the original text file from the claims system.";
const UNZIP = "Extract it, and choose the files inside.";
const CLAIM_FILE = "Choose the claim input file instead.";
const AGAIN = "Ask the sender for the file again.";

const OTHER_FORMATS: Readonly<Record<Exclude<OtherFormat, `uds ${string}`>, string>> = {
  zip: `is a zip inside a zip. ${UNZIP}`,
  workbook: `is a workbook, not a fixed-width file. ${ORIGINAL}`,
  document: `is an Office document, not a fixed-width file. ${ORIGINAL}`,
  oldOffice: `is an older or password-protected workbook or Office document. ${ORIGINAL}`,
  pdf: `is a PDF, not a fixed-width file. ${ORIGINAL}`,
  image: `is an image, not a fixed-width file. ${ORIGINAL}`,
  archive: `is a compressed archive other than a zip. ${UNZIP}`,
  encrypted: "is encrypted with PGP. Decrypt it first.",
  markup: `is a web page or XML, not a fixed-width file. ${ORIGINAL}`,
  table: `is a CSV or other delimited table, not a fixed-width file. ${ORIGINAL}`,
  tin: `is a Section 111 TIN reference file, which has no claims in it. ${CLAIM_FILE}`,
  query: `is a Section 111 query file, which has no claims in it. ${CLAIM_FILE}`,
  unknown: `does not begin with any record that udsm recognizes. ${CHOOSE}`,
};

function isUds(format: OtherFormat): format is `uds ${string}` {
  return format.startsWith("uds ");
}

export const refusals = {
  empty: (file: string): string => `${file} is empty. ${CHOOSE}`,
  otherFormat: (file: string, format: OtherFormat): string =>
    isUds(format)
      ? `${file} is a UDS ${format.slice(-1)} file, which udsm does not read. ${CHOOSE}`
      : `${file} ${OTHER_FORMATS[format]}`,
  wrapped: (file: string, width: number): string =>
    `${file} has its lines wrapped at ${number(width)} characters, which breaks its records apart. ` +
    `Some editors, file transfers and Excel's .prn format do this. ${ORIGINAL}`,
  longLine: (file: string, line: number, limit: number): string =>
    `${file}:${line} is longer than the limit of ${limit / 1024} KiB for a line, and cannot be ` +
    `divided into whole records. ${ORIGINAL}`,
  noRecords: (file: string, line: number, limit: number): string =>
    `${file}:${line} starts a run of lines that are not records, longer than the limit of ` +
    `${number(limit)} lines. ${ORIGINAL}`,
  emptyZip: (file: string): string => `${file} is a zip with no file in it. ${CHOOSE}`,
  damagedZip: (file: string): string => `${file} is a damaged or incomplete zip. ${AGAIN}`,
  lockedZip: (file: string): string => `${file} is a zip encrypted with a password. ${UNZIP}`,
  zipMethod: (file: string): string =>
    `${file} is compressed in a way that udsm cannot read. ${UNZIP}`,
  manyFiles: (file: string, limit: number): string =>
    `${file} holds more than the limit of ${number(limit)} files. Extract it, and choose the ones you need.`,
  largeZip: (file: string, limit: number): string =>
    `${file} unpacks to more than the limit of ${limit} GiB. ${UNZIP}`,
  overgrownZip: (file: string, limit: number): string =>
    `${file} is a damaged zip that is larger inside than it says, so it may exceed the limit of ` +
    `${limit} GiB. ${AGAIN}`,
  unwritable: ({ file, line }: Location): string =>
    `${file}:${line} contains a line break or another character that UDS and CMS files cannot ` +
    `hold (M01). Correct it, and try again.`,
};

export const problems = {
  count: (stated: number, counted: number): string =>
    `The trailer counts ${records(stated)}, but the file has ${number(counted)}. ` +
    `Records were lost or added after the file was made. ${AGAIN}`,
  noCount: (counted: number): string =>
    `The record count in the trailer cannot be read, so there may be more than the ` +
    `${records(counted)} found. ${AGAIN}`,
  noTrailer: (headerLine: number, counted: number): string =>
    `The header on line ${headerLine} has no trailer, so the file seems to be cut off after ` +
    `${records(counted)}. ${AGAIN}`,
  cut: (length: number, whole: number): string =>
    `This record is cut off after ${number(length)} of its ${number(whole)} characters, so it was ` +
    `left out. ${AGAIN}`,
  cutEarly: `The file is cut off at the start of a record. ${AGAIN}`,
  split: (field: Field | undefined, firstLine: number, lastLine: number): string =>
    `A line break${field ? ` in ${field.name}` : ""} splits this record across lines ${firstLine} ` +
    `${lastLine === firstLine + 1 ? "and" : "to"} ${lastLine}, so it was left out. ` +
    `Ask the sender to remove the line break from the value, and to send the file again.`,
  shifted: (length: number, whole: number): string =>
    `This line has ${number(length)} characters instead of ${number(whole)} and its fields are out ` +
    `of position, so it was left out. Look for characters that were added or deleted.`,
  beyondEnd: (length: number, whole: number): string =>
    `This line has data up to position ${number(length)}, but a record ends at ${number(whole)}. ` +
    `The extra data was not read. Remove it, or ask the sender what it is.`,
  beyondEnvelope: (role: string, end: number): string =>
    `The ${role} has data after position ${end}, where there should be only spaces. That data was ` +
    `not read. Remove it or, if it is a record, put it on its own line.`,
  noRecord: (kind: FileKind, belongsIn: FileKind | undefined): string =>
    belongsIn
      ? `This line belongs in ${describeKind(belongsIn)}, not in ${describeKind(kind)}, so it was ` +
        `left out. Keep each kind of record in its own file.`
      : `This line is not a record of ${describeKind(kind)}, so it was left out. Remove it, or ` +
        `correct its first characters.`,
  withAuxiliary: (line: number): string =>
    `Its auxiliary record on line ${line} was also left out.`,
  padding:
    "This line has accented letters in UTF-8, and udsm cannot tell where the fields after them " +
    "begin, so it was left out. Look for characters that were added or deleted, or ask the sender " +
    "for the file in Windows-1252 (ANSI).",
  foreign: ({ name }: Field): string =>
    `${name} contains a character that UDS and CMS files cannot hold. Replace it with the closest ` +
    `letter from A to Z.`,
  mixedCharacterSets: (isUtf8: boolean): string =>
    `This line is in ${isUtf8 ? "UTF-8" : "Windows-1252"}, but the lines before it are not. ` +
    `Check that its accented letters were read correctly.`,
  nameDiffers: (fields: readonly Field[]): string =>
    `The file's name and its header disagree on ${names(fields)}. Check that this is the right file.`,
  trailerDiffers: (fields: readonly Field[], headerLine: number): string =>
    `The trailer and the header on line ${headerLine} disagree on ${names(fields)}. ` +
    `Ask the sender which is right.`,
  recordDiffers: (name: string, headerLine: number): string =>
    `This record has a different ${name} from the header on line ${headerLine}, and later records ` +
    `may too. A UDS file should hold one type of record for one company.`,
  total: (stated: number | undefined, sum: number): string =>
    `The trailer's total is ${stated === undefined ? "not an amount" : dollars(stated)}, but the ` +
    `Transaction Amounts add up to ${dollars(sum)}. Ask the sender whether the file is complete.`,
};

export const batchFaults = {
  location: "A UDS location must be a state and two digits, such as IN01.",
  batch: "A batch number must be a whole number from 1 to 999.",
  date: "The batch's date must be a real date.",
};
