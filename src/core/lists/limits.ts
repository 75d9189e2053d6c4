export const MIB = 2 ** 20;

/** What one file may hold. These bound the memory and the time that reading it takes. */
export interface Limits {
  readonly fileBytes: number;
  readonly unpackedBytes: number;
  /** Of a workbook's part other than a sheet. Sheets are streamed, and these are not. */
  readonly partBytes: number;
  /** Counted from column A, empty ones too. */
  readonly cells: number;
}

/** A claim list or an ICD list. CMS's longest has 74,000 rows. */
export const LIST_LIMITS: Limits = {
  fileBytes: 32 * MIB,
  unpackedBytes: 256 * MIB,
  partBytes: 32 * MIB,
  cells: 5_000_000,
};

/** A saved workbook: 250,000 records of each kind, and room for the user's own sheets. */
export const WORKBOOK_LIMITS: Limits = {
  fileBytes: 512 * MIB,
  unpackedBytes: 4096 * MIB,
  partBytes: 256 * MIB,
  cells: 100_000_000,
};

export const MOST_PARTS = 1000;
export const MOST_ROWS = 1_048_576;
export const MOST_COLUMNS = 16_384;
export const LONGEST_LINE = 64 * 1024;

/** Real sheets compress to about a tenth. Small parts are allowed at any ratio. */
export const MOST_PACKING = 200;
export const SMALL_PART = 8 * MIB;
