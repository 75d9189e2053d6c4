export { copyRecord } from "./ascii";
export { chunksOf } from "./content";
export { detach } from "./detach";
export { decodeText } from "./encoding";
export { FILE_KINDS, type FileKind, type MStyle } from "./kinds";
export {
  contentsOf,
  openFiles,
  tryOpenFiles,
  type InputFile,
  type RefusedFile,
} from "./input-file";
export { binaryFormatOf } from "./other-formats";
export type { ReadOptions } from "./read-records";
export { reportsOf } from "./reports";
export { nextBatch, udsBatchSchema, udsFileName, type UdsBatch } from "./uds-batch";
export { isWindows1252 } from "./windows-1252";
export { describeKind } from "./wording";
export { createCmsWriter, createMWriter, type ReportWriter } from "./writers";
export { LineWriter, type Sink } from "./line-writer";
export type { TrailerCount } from "./envelope";
export { membersOf, unpack } from "./zip";
export { entriesOf, type ZipEntry } from "./zip-directory";
