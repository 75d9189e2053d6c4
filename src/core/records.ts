import type { Edition } from "./layouts";

/** Where a record is: a file and its line from 1, or a table of the workbook and a row id. */
export interface Location {
  readonly file: string;
  readonly line: number;
}

/** A record is its fixed-width text: one character per byte, exactly its layout's length. */
export interface FileRecord extends Location {
  readonly text: string;
  /**
   * Keys of the fields with a value that cannot be written (M01). Rules that read them stay silent,
   * so that one fault gives one problem.
   */
  readonly unfit?: ReadonlySet<string>;
}

/** A detail or an auxiliary. `text` is CMS's record; `prefix` is the five M fields, once known. */
export interface CmsRecord extends FileRecord {
  readonly prefix?: string;
}

/** What is told to CMS about one injured party and claim. */
export interface Report {
  readonly edition: Edition;
  readonly detail: CmsRecord;
  /** None or one. More are an error, and are kept so that nothing is lost. */
  readonly auxiliaries: readonly CmsRecord[];
}

export type Role = "receiver" | "fund";

/** One row of a fund's own claim list. */
export interface FundClaim extends Location {
  readonly insolventClaimNumber: string;
  readonly fundClaimNumber: string;
  /** Five digits; "" where the list does not say. */
  readonly naic: string;
  /** Five digits; "" where the list does not say. */
  readonly claimantNumber: string;
}

/** What a cell holds. Excel's error values arrive as strings such as "#N/A". */
export type Cell = string | number | boolean;
