export { bytesOf, chunksOf, detach } from "./content";
export { decodeText, isWindows1252 } from "./encoding";
export { FILE_KINDS, type FileKind, type MStyle } from "./kinds";
export {
  contentsOf,
  openFiles,
  tryOpenFiles,
  type InputFile,
  type RefusedFile,
} from "./input-file";
export { LEFTOVERS } from "./lines";
export { binaryFormatOf } from "./other-formats";
export { reportsOf, type ReadOptions } from "./read-records";
export { nextBatch, udsBatchSchema, udsFileName, type UdsBatch } from "./uds-batch";
export { describeKind } from "./wording";
export {
  createCmsWriter,
  createMWriter,
  LineWriter,
  type ReportWriter,
  type Sink,
} from "./writers";
export type { TrailerCount } from "./envelope";
export { membersOf, unpack } from "./zip";
export { entriesOf, type ZipEntry } from "./zip-directory";
