export type FieldType = "text" | "code" | "digits" | "date" | "amount" | "signed" | "reserved";

/** The codes that a field allows, each with its meaning. */
export type Codes = ReadonlyMap<string, string>;

/**
 * What a field holds, where its type does not say enough. A `number` is worth the same with or
 * without zeros in front, unlike a ZIP or an SSN. A `reference` is letters and digits in capitals.
 */
export type FieldContent =
  "ssn" | "tin" | "phone" | "zip" | "zip4" | "number" | "medicareId" | "icd" | "reference";

export interface Field {
  readonly key: string;
  readonly name: string;
  /** Its number in the layout, from 1. */
  readonly no: number;
  /** Its first byte, from 1, as specifications count. */
  readonly start: number;
  readonly length: number;
  /** `record.slice(from, to)` is the field. */
  readonly from: number;
  readonly to: number;
  readonly type: FieldType;
  /** The text to write when the field is newly emptied. */
  readonly empty: string;
  readonly need: "required" | "conditional" | "optional";
  readonly codes?: Codes;
  readonly holds?: FieldContent;
  /** The key of the block that it belongs to. */
  readonly block?: string;
  /** Set on a field that shares its bytes with others. */
  readonly overlay?: Overlay;
}

/** The field takes the place of `covers` while the field `when` holds one of `codes`. */
export interface Overlay {
  readonly covers: readonly string[];
  readonly when: string;
  readonly codes: readonly string[];
}

/** Adjacent fields that are used together or not at all, such as one claimant's. */
export interface Block {
  readonly key: string;
  readonly name: string;
  readonly fields: readonly Field[];
  readonly from: number;
  readonly to: number;
}

export interface Layout {
  readonly name: string;
  readonly length: number;
  readonly fields: readonly Field[];
  readonly blocks: readonly Block[];
  /** A record with every field empty. */
  readonly blank: string;
  /** Throws on a key that the layout does not have: that is a bug, not bad data. */
  field(key: string): Field;
  find(key: string): Field | undefined;
}
