import { showField } from "../cells";
import { detailLayouts, valueOf, type Field } from "../layouts";
import type { Report } from "../records";
import { isSensitive, numbersOf, withoutNumbers } from "../reports/privacy";

const NAME = ["lastName", "firstName"].map((key) => detailLayouts.current.field(key));
const CLAIM_NUMBER = detailLayouts.current.field("claimNumber");

export const ACTION_NAMES = { add: "Add", update: "Update", delete: "Delete" };

/** "THORNBURY, ODESSA · WC-1001", for the pane. */
export function titleOf({ detail: { text } }: Pick<Report, "detail">): string {
  const name = NAME.map((field) => valueOf(text, field)).filter(Boolean);
  const title = [name.join(", "), valueOf(text, CLAIM_NUMBER)].filter(Boolean).join(" · ");
  return withoutNumbers(title, numbersOf(text)) || "A report without a name";
}

export interface ShownValues {
  readonly name: string;
  readonly ours: string;
  readonly theirs: string;
  /** The pane hides it until the user asks. */
  readonly isSensitive: boolean;
}

/** Two texts of one field, as cells show them. */
export function showValue(field: Field, ours: string, theirs: string): ShownValues {
  const show = (text: string): string =>
    text.trim() === "" ? "" : showField(field, text.padEnd(field.length)).replace(/ {2,}/g, " ");
  return {
    name: field.name,
    ours: show(ours),
    theirs: show(theirs),
    isSensitive: isSensitive(field),
  };
}
