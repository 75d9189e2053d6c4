import {
  ADDRESS_STATES,
  aLayout,
  auxiliaryLayout,
  cmsHeaderLayout,
  cmsTrailerLayout,
  detailLayouts,
  EDITIONS,
  prefixLayout,
  queryDetailLayout,
  queryHeaderLayout,
  queryResponseLayout,
  queryTrailerLayout,
  responseLayout,
  tinDetailLayout,
  tinHeaderLayout,
  tinTrailerLayout,
  udsHeaderLayout,
  udsTrailerLayout,
  VENUES,
  type Field,
  type Layout,
} from "../../src/core/layouts";
import { demandsOf } from "../../src/core/rules";
import { page, table, unique } from "./markdown";

const LAYOUTS = [
  prefixLayout,
  ...EDITIONS.map((edition) => detailLayouts[edition]),
  auxiliaryLayout,
  aLayout,
  responseLayout,
  cmsHeaderLayout,
  cmsTrailerLayout,
  tinHeaderLayout,
  tinDetailLayout,
  tinTrailerLayout,
  queryHeaderLayout,
  queryDetailLayout,
  queryTrailerLayout,
  queryResponseLayout,
  udsHeaderLayout,
  udsTrailerLayout,
];

const INTRODUCTION = `Every record, field by field. Bytes count from 1 within the record. In an M file the prefix stands before each CMS record, so add ${prefixLayout.length} to a CMS field's bytes, or ${prefixLayout.length + 1} in the UDS style. The key is how \`udsm check --json\` names a field. The codes are explained in [Rules](rules.md).

CMS has renumbered its fields, so numbers are given only for the 2010 edition, which the M record's specification uses.`;

const TYPES = [
  ["text, code", "left-justified, filled with spaces"],
  ["digits", "right-justified, filled with zeros. An SSN may be its last five digits, then spaces"],
  ["date", "CCYYMMDD"],
  ["amount", "cents, filled with zeros: `00000123450` is 1,234.50"],
  ["signed", "an amount, then `+` or `-`"],
  ["reserved", "spaces"],
];

const demands = EDITIONS.flatMap(demandsOf);

function valuesOf({ codes, overlay }: Field, layout: Layout): string {
  if (overlay) {
    const when = `${layout.field(overlay.when).name} is one of ${overlay.codes.join(", ")}`;
    return `takes the place of the three name fields when ${when}`;
  }
  if (codes === ADDRESS_STATES) return "a state, DC or a territory; `FC` Foreign country";
  if (codes === VENUES) return "a state, DC or a territory; `US` Federal; `FC` Foreign country";
  return [...(codes ?? [])].map(([code, meaning]) => `\`${code}\` ${meaning}`.trim()).join("; ");
}

function tableOf(layout: Layout): string {
  const isNumbered = layout === detailLayouts["2010"];
  return table(
    [...(isNumbered ? ["No."] : []), "Bytes", "Field", "Key", "Type", "Need", "Values", "Rules"],
    layout.fields.map((field) => [
      ...(isNumbered ? [String(field.no)] : []),
      field.length === 1 ? String(field.start) : `${field.start}-${field.to}`,
      field.name,
      `\`${field.key}\``,
      field.type,
      field.need === "optional" ? "" : field.need,
      valuesOf(field, layout),
      unique(demands.filter((demand) => demand.field === field).map(({ code }) => code)).join(", "),
    ]),
  );
}

export function fieldsPage(): string {
  return page(
    "# Fields",
    INTRODUCTION,
    table(["Type", "In a file"], TYPES),
    ...LAYOUTS.flatMap((layout) => [
      `## ${layout.name}`,
      `${layout.length} bytes.`,
      tableOf(layout),
    ]),
  );
}
