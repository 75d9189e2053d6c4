import { withSpacesFirst } from "../cells";
import {
  ACTION_TYPES,
  auxiliaryLayout,
  buildRecord,
  detailLayouts,
  textOf,
  withField,
  type Field,
  type Layout,
} from "../layouts";
import { plainValue } from "../known";
import type { CmsRecord, Report } from "../records";
import { changesBetween, type FieldChange } from "../reports/changes";
import { contentOf } from "../reports/content";
import type { Action } from "../reports/key";
import { inCurrentEdition } from "./take-over";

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
    detail: withoutPrefix(detail, DETAIL, withZeros(stamped, DETAIL_ZEROS)),
    auxiliaries: auxiliaries.map((record) =>
      withoutPrefix(
        record,
        auxiliaryLayout,
        withZeros(withField(record.text, AUXILIARY_DCN, dcn), AUXILIARY_ZEROS),
      ),
    ),
  };
}

/** The record without its prefix. Fields that are dropped or rewritten no longer count as unfit. */
function withoutPrefix({ file, line, unfit }: CmsRecord, layout: Layout, text: string): CmsRecord {
  const left = [...(unfit ?? [])].filter((key) => layout.find(key) && key !== DCN.key);
  return {
    file,
    line,
    text: withSsnForCms(layout, text),
    unfit: left.length > 0 ? new Set(left) : undefined,
  };
}

/** Senders also write the last five digits of an SSN before the spaces, and CMS rejects that. */
function withSsnForCms(layout: Layout, record: string): string {
  const field = layout.field("ssn");
  const ssn = textOf(record, field);
  const wanted = withSpacesFirst(ssn);
  return wanted === ssn ? record : withField(record, field, wanted);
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

const PERSON_FIELDS = [
  ...["medicareId", "ssn", "lastName", "firstName"],
  ...["middleInitial", "gender", "birthDate"],
].map((key) => DETAIL.field(key));

/** All that CMS is given to find the person by. */
export function identifiersOf({ detail }: Report): string {
  return PERSON_FIELDS.map((field) => plainValue(detail.text, field)).join("\n");
}

export function identifiesAlike(a: Report, b: Report): boolean {
  return identifiersOf(a) === identifiersOf(b);
}

/** What the report tells CMS that `sent` did not. */
export function changesSince(report: Report, sent: Report): FieldChange[] {
  return changesBetween(outgoing(sent, "add", ""), outgoing(report, "add", ""));
}

/** Field texts that a receiver sets when it takes over the reporting. None is set unasked. */
export interface Takeover {
  readonly planTin?: string;
  readonly officeCode?: string;
  readonly action?: string;
  readonly dcn?: string;
}

/**
 * The report without its prefix, and otherwise byte for byte, except that a five-digit SSN is
 * aligned.
 */
export function forCms(report: Report, takeover: Takeover = {}): Report {
  const texts = Object.fromEntries(
    Object.entries(takeover).filter(([, text]) => text !== undefined),
  ) as Record<string, string>;
  const repeated: Record<string, string> = takeover.dcn === undefined ? {} : { dcn: takeover.dcn };
  const { edition, detail, auxiliaries } = report;
  return {
    edition,
    detail: withTexts(detailLayouts[edition], detail, texts),
    auxiliaries: auxiliaries.map((auxiliary) => withTexts(auxiliaryLayout, auxiliary, repeated)),
  };
}

/** A field that is set anew, or dropped with the prefix, no longer holds a value that does not fit. */
function withTexts(layout: Layout, record: CmsRecord, texts: Record<string, string>): CmsRecord {
  const { file, line, text } = record;
  const unfit = [...(record.unfit ?? [])].filter((key) => layout.find(key) && !(key in texts));
  return {
    file,
    line,
    unfit: unfit.length > 0 ? new Set(unfit) : undefined,
    text: withSsnForCms(layout, buildRecord(layout, texts, text)),
  };
}
