import { encodeCell, showField } from "../../cells";
import {
  auxiliaryLayout,
  detailLayouts,
  isInUse,
  REPEATED_FIELDS,
  textOf,
  valueOf,
  withField,
  type Field,
  type Layout,
} from "../../layouts";
import type { Report } from "../../records";
import { newAuxiliary } from "../../reports/auxiliary";
import { ALL_FIELDS } from "../kinds";
import { changeProblems } from "./wording";

/** A report whose fields are being set. No byte changes outside a field that gets a new value. */
export class ReportDraft {
  private readonly layout: Layout;
  private detail: string;
  private auxiliary: string | undefined;

  constructor(private readonly original: Report) {
    this.layout = detailLayouts[original.edition];
    this.detail = original.detail.text;
    this.auxiliary = original.auxiliaries[0]?.text;
  }

  /** As a cell shows it. */
  get(key: string): string {
    const { field, text } = this.find(key);
    return field ? showField(field, textOf(text, field)) : "";
  }

  /** A workbook's cell can hold something that does not fit its field, and so is not in the record. */
  isEmpty(key: string): boolean {
    const { detail, auxiliaries } = this.original;
    return this.get(key) === "" && !detail.unfit?.has(key) && !auxiliaries[0]?.unfit?.has(key);
  }

  /** `value` is as a cell shows it. Returns why it cannot be set, if it cannot. */
  set(key: string, value: string): string | undefined {
    const { layout, field, text } = this.find(key);
    if (!field) return value === "" ? undefined : changeProblems.notInEdition(ALL_FIELDS.get(key)!);
    if (!isInUse(layout, text, field)) {
      return value === "" ? undefined : changeProblems.nameNotInUse(field);
    }
    const encoded = encodeCell(field, value, { uses1904Dates: false });
    if (encoded.unfit) return changeProblems.tooLongForEdition(field);
    const changed = withField(text, field, encoded.text);
    if (valueOf(changed, field) === valueOf(text, field)) return undefined;
    if (layout === auxiliaryLayout) {
      this.auxiliary = changed;
      return undefined;
    }
    this.detail = changed;
    const repeated = REPEATED_FIELDS.find((one) => one.key === key);
    if (repeated && this.auxiliary)
      this.auxiliary = withField(this.auxiliary, repeated, encoded.text);
    return undefined;
  }

  /** The original itself, where nothing has changed. */
  finish(): Report {
    const { original, detail, auxiliary } = this;
    const [first, ...others] = original.auxiliaries;
    if (detail === original.detail.text && auxiliary === first?.text) return original;
    const { file, line, prefix } = original.detail;
    const own = auxiliary ? [{ ...(first ?? { file, line, prefix }), text: auxiliary }] : [];
    return {
      ...original,
      detail: { ...original.detail, text: detail },
      auxiliaries: [...own, ...others],
    };
  }

  private find(key: string): { layout: Layout; field: Field | undefined; text: string } {
    const field = this.layout.find(key);
    if (field) return { layout: this.layout, field, text: this.detail };
    const text = this.auxiliary ?? newAuxiliary(this.detail);
    return { layout: auxiliaryLayout, field: auxiliaryLayout.find(key), text };
  }
}
