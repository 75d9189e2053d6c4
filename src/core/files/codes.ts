export const FILE_CODES = {
  M20: "A file with a header must have a trailer, and the trailer's count must equal the records that were read. This error usually means that a transfer was cut off.",
  M21: "The header, trailer, file name and records should agree on NAIC, type and date. An A file's trailer should have the total of its amounts.",
  M22: "Each line must be one whole record of the file's kind, with nothing after its end.",
} as const;

/** What reading a file can find. M01 is a character outside Windows-1252. */
export type FileCode = keyof typeof FILE_CODES | "M01";
