import { encodeCell } from "../../core/cells";
import { isRealDate } from "../../core/dates";
import { udsHeaderLayout } from "../../core/layouts";
import { Refusal } from "../../core/problem";

/** A date that was typed into a form, as CCYYMMDD. Throws a Refusal that names the box. */
export function typedDate(label: string, typed: string): string {
  const field = udsHeaderLayout.field("preparedDate");
  const { text } = encodeCell(field, typed.trim(), { uses1904Dates: false });
  if (!isRealDate(text)) throw new Refusal(`${label} must be a real date, such as 2025-01-31.`);
  return text;
}
