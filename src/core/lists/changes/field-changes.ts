import { showField } from "../../cells";
import {
  AUXILIARY_FIELDS,
  auxiliaryLayout,
  detailLayouts,
  textOf,
  type Field,
  type Layout,
} from "../../layouts";
import type { Report } from "../../records";
import { applies } from "../../reports/content";

export interface ShownChange {
  readonly field: Field;
  readonly old: string;
  readonly new: string;
}

/** The fields that differ, as cells show them. Unlike `diff` it withholds nothing. */
export function shownChanges(before: Report, after: Report): ShownChange[] {
  const compare = (
    layout: Layout,
    fields: readonly Field[],
    texts: (string | undefined)[],
  ): ShownChange[] => {
    const [old = layout.blank, now = layout.blank] = texts;
    const shown = (text: string, field: Field): string =>
      applies(layout, text, field) ? showField(field, textOf(text, field)) : "";
    return fields
      .filter((field) => textOf(old, field) !== textOf(now, field))
      .map((field) => ({
        field,
        old: shown(old, field),
        new: shown(now, field),
      }))
      .filter((change) => change.old !== change.new);
  };
  const layout = detailLayouts[before.edition];
  const both = [before, after];
  return [
    ...compare(
      layout,
      layout.fields,
      both.map(({ detail }) => detail.text),
    ),
    ...compare(
      auxiliaryLayout,
      AUXILIARY_FIELDS,
      both.map(({ auxiliaries }) => auxiliaries[0]?.text),
    ),
  ];
}
