import {
  ACTION_TYPES,
  auxiliaryLayout,
  detailLayouts,
  textOf,
  withField,
  type Field,
  type Layout,
} from "../layouts";
import type { CmsRecord, Report } from "../records";
import { changesBetween, type FieldChange, type Version } from "../reports/changes";
import { contentOf } from "../reports/content";
import { numbersOf } from "../reports/privacy";
import { inCurrentEdition } from "./current-edition";
import type { Action } from "./sent";

const DETAIL = detailLayouts.current;
const [DCN, ACTION] = [DETAIL.field("dcn"), DETAIL.field("action")];
const AUXILIARY_DCN = auxiliaryLayout.field("dcn");

const zeroFilledIn = ({ fields }: Layout): Field[] =>
  fields.filter(({ type }) => type === "date" || type === "amount");
const [DETAIL_ZEROS, AUXILIARY_ZEROS] = [zeroFilledIn(DETAIL), zeroFilledIn(auxiliaryLayout)];

/** The report as it goes to CMS: no M fields, today's layout, and zeros for empty dates and amounts. */
export function outgoing(report: Report, action: Action, dcn: string): Report {
  const { detail, auxiliaries } = inCurrentEdition(report);
  const stamped = withField(withField(detail.text, DCN, dcn), ACTION, ACTION_TYPES[action]);
  return {
    edition: "current",
    detail: bare(detail, DETAIL, withZeros(stamped, DETAIL_ZEROS)),
    auxiliaries: auxiliaries.map((record) =>
      bare(
        record,
        auxiliaryLayout,
        withZeros(withField(record.text, AUXILIARY_DCN, dcn), AUXILIARY_ZEROS),
      ),
    ),
  };
}

/** A value that did not fit matters only in a field that goes out as it was read. */
function bare({ file, line, unfit }: CmsRecord, layout: Layout, text: string): CmsRecord {
  const left = [...(unfit ?? [])].filter((key) => layout.find(key) && key !== DCN.key);
  return { file, line, text, unfit: left.length > 0 ? new Set(left) : undefined };
}

function withZeros(record: string, fields: readonly Field[]): string {
  return fields
    .filter((field) => textOf(record, field).trim() === "")
    .reduce((text, field) => withField(text, field, ""), record);
}

/** Whether both tell CMS the same, DCN and Action Type aside. One that cannot be written does not. */
export function saysTheSame(report: Report, sent: Report): boolean {
  const [now, then] = [outgoing(report, "add", ""), outgoing(sent, "add", "")];
  if ([now.detail, ...now.auxiliaries].some(({ unfit }) => unfit)) return false;
  const isIdentical =
    now.detail.text === then.detail.text &&
    now.auxiliaries.length === then.auxiliaries.length &&
    now.auxiliaries.every(({ text }, at) => text === then.auxiliaries[at]!.text);
  return isIdentical || contentOf(now) === contentOf(then);
}

/** What the report tells CMS that `sent` did not. */
export function changesSince(report: Report, sent: Report): FieldChange[] {
  const versionOf = (one: Report): Version => ({
    edition: "current",
    content: contentOf(outgoing(one, "add", "")),
  });
  const numbers = [report, sent].flatMap(({ detail }) => numbersOf(detail.text));
  return changesBetween(versionOf(sent), versionOf(report), numbers);
}
