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

/** One field of a report that says something. */
export interface Statement {
  /** 0 for the prefix and the detail, then 1 for the first auxiliary. */
  readonly part: number;
  readonly field: Field;
  readonly value: string;
}

/** They tell how a record was sent, not what it says. */
const ABOUT_SENDING = new Set(["recordId", "dcn", "action"]);
const FIELD_END = "\n";
const RECORD_END = "\r";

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
 * All that a report says, as one short text that is equal for reports that say the same: a tenth
 * of the record's size, so that two whole dumps can be held at once.
 */
export function contentOf({ edition, detail, auxiliaries }: Report): string {
  const layout = detailLayouts[edition];
  const prefix = prefixLayout.fields.map(({ key }) => prefixValue(detail.prefix, key));
  const isRepeated = (field: Field, value: string): boolean => {
    const original = layout.find(field.key);
    return original !== undefined && valueOf(detail.text, original) === value;
  };
  return [
    prefix,
    valuesOf(layout, detail.text),
    ...auxiliaries.map(({ text }) =>
      valuesOf(auxiliaryLayout, text).map((value, index) =>
        value && isRepeated(auxiliaryLayout.fields[index]!, value) ? "" : value,
      ),
    ),
  ]
    .map((values) => values.join(FIELD_END))
    .join(RECORD_END);
}

function valuesOf(layout: Layout, record: string): string[] {
  return layout.fields.map((field) => {
    // Most fields are empty, and one comparison is quicker than a look at each character.
    const value = textOf(record, field) === field.empty ? "" : valueOf(record, field);
    return value && !ABOUT_SENDING.has(field.key) && applies(layout, record, field) ? value : "";
  });
}

/** Every field of a content text, the empty ones too, in the order of the records. */
export function statementsOf(content: string, edition: Edition): Statement[] {
  return content.split(RECORD_END).flatMap((record, index) => {
    const layout = [prefixLayout, detailLayouts[edition]][index] ?? auxiliaryLayout;
    const values = record.split(FIELD_END);
    const part = Math.max(0, index - 1);
    return layout.fields.map((field, at) => ({ part, field, value: values[at] ?? "" }));
  });
}

/** As a cell would show it. */
export function show(field: Field, value: string): string {
  return value && showField(field, value.padEnd(field.length));
}
