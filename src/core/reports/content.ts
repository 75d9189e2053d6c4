import { showField } from "../cells";
import {
  auxiliaryLayout,
  detailLayouts,
  isInUse,
  prefixLayout,
  textOf,
  valueOf,
  type Edition,
  type Field,
  type Layout,
} from "../layouts";
import type { Report } from "../records";
import { prefixValue } from "./label";

/** One field of a report that is not empty. */
export interface Statement {
  /** 0 for the prefix and the detail, then 1 for the first auxiliary. */
  readonly part: number;
  readonly field: Field;
  readonly value: string;
}

/** These fields tell how a record was sent, not what it says, so comparisons ignore them. */
const ABOUT_SENDING = new Set(["recordId", "dcn", "action"]);
const RECORD_END = 0;

const overlaid = new Set(
  [...Object.values(detailLayouts), auxiliaryLayout].flatMap((layout) =>
    layout.fields.flatMap(({ key, overlay }) => (overlay ? [key, ...overlay.covers] : [])),
  ),
);

/** False for the half of a claimant's name or entity name that the record does not use. */
export function applies(layout: Layout, record: string, field: Field): boolean {
  return !overlaid.has(field.key) || isInUse(layout, record, field);
}

/**
 * All that a report says, as one short text that is equal for reports that say the same. Each field
 * in use is stored as its number, its length and its value, so the text is a tenth of the record.
 */
export function contentOf({ edition, detail, auxiliaries }: Report): string {
  const layout = detailLayouts[edition];
  const isRepeated = (field: Field, value: string): boolean => {
    const original = layout.find(field.key);
    return original !== undefined && valueOf(detail.text, original) === value;
  };
  return [
    packed(prefixLayout, ({ key }) => prefixValue(detail.prefix, key)),
    packed(layout, (field) => statedValue(layout, detail.text, field)),
    ...auxiliaries.map(({ text }) =>
      packed(auxiliaryLayout, (field) => {
        const value = statedValue(auxiliaryLayout, text, field);
        return value && isRepeated(field, value) ? "" : value;
      }),
    ),
  ].join(String.fromCharCode(RECORD_END));
}

function packed({ fields }: Layout, read: (field: Field) => string): string {
  let text = "";
  for (let i = 0; i < fields.length; i++) {
    const value = read(fields[i]!);
    if (value) text += String.fromCharCode(i + 1, value.length) + value;
  }
  return text;
}

function statedValue(layout: Layout, record: string, field: Field): string {
  // Most fields are empty, and one comparison is quicker than a look at each character.
  const value = textOf(record, field) === field.empty ? "" : valueOf(record, field);
  return value && !ABOUT_SENDING.has(field.key) && applies(layout, record, field) ? value : "";
}

/** The fields of a content text that are not empty, in the order of the records. */
export function statementsOf(content: string, edition: Edition): Statement[] {
  const statements: Statement[] = [];
  let record = 0;
  for (let at = 0; at < content.length;) {
    const number = content.charCodeAt(at++);
    if (number === RECORD_END) {
      record++;
      continue;
    }
    const layout =
      record === 0 ? prefixLayout : record === 1 ? detailLayouts[edition] : auxiliaryLayout;
    const length = content.charCodeAt(at++);
    const value = content.slice(at, (at += length));
    statements.push({ part: Math.max(0, record - 1), field: layout.fields[number - 1]!, value });
  }
  return statements;
}

/** As a cell would show it. */
export function show(field: Field, value: string): string {
  return value && showField(field, value.padEnd(field.length));
}
