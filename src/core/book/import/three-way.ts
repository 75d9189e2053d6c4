import { UNREAD_MARK } from "../../cells";
import {
  ACTION_TYPES,
  auxiliaryLayout,
  detailLayouts,
  EDITIONS,
  isInUse,
  prefixLayout,
  REPEATED_FIELDS,
  textOf,
  valueOf,
  type Field,
  type Layout,
} from "../../layouts";
import type { CmsRecord, Report } from "../../records";
import { editionOf } from "../../reports/edition";

/** One report as a file had it, as the user has it now, and as a later file has it. */
export interface ThreeVersions {
  /** None where the workbook does not know what the user started from. */
  readonly base: Report | undefined;
  readonly ours: Report;
  readonly theirs: Report;
}

interface MergeInput extends ThreeVersions {
  /** The keys of the fields that the later file seems to have no column for. To empty one is a conflict. */
  readonly lacking?: ReadonlySet<string>;
}

export interface IncomingValue {
  /** Unique within the report. */
  readonly key: string;
  readonly field: Field;
  /** The field's texts. */
  readonly ours: string;
  readonly theirs: string;
  /** Both sides changed it. Otherwise only the file did. */
  readonly isConflict: boolean;
}

export interface Merge {
  readonly report: Report;
  /** The fields in which the file brings something new. */
  readonly differences: IncomingValue[];
}

/** These fields say how a record was sent, so the later file's values are always taken. */
const ABOUT_SENDING = new Set(["recordId", "dcn", "action"]);
const OWN = auxiliaryLayout.fields.filter(
  (f) => f.key !== "recordId" && !REPEATED_FIELDS.includes(f),
);

/** What only one side changed is taken from that side. `takesTheirs` settles each conflict by its key. */
export function mergeReports(
  { base, ours, theirs, lacking }: MergeInput,
  takesTheirs: (key: string) => boolean = () => false,
): Merge {
  const differences: IncomingValue[] = [];

  function merge(
    part: string,
    fields: readonly Field[],
    texts: VersionTexts,
    mine?: CmsRecord,
  ): string {
    let merged = texts.ours;
    for (const field of fields) {
      const [before, own, next] = [texts.base, texts.ours, texts.theirs].map((text) =>
        valueOf(text, field),
      );
      const isUnfit = mine?.unfit?.has(field.key) === true;
      const isOnlyOurs = own !== "" && lacking?.has(field.key) === true;
      // The import itself marks a value that it could not read, so such a mark is not the user's
      // edit.
      const isEdited = isUnfit
        ? !before!.startsWith(UNREAD_MARK)
        : isOnlyOurs || (own !== before && (base !== undefined || own !== ""));
      // The user's own delete must be kept: losing it would bring the report back at CMS.
      const isOwnDelete = field.key === "action" && own === ACTION_TYPES.delete && isEdited;
      const isSending = ABOUT_SENDING.has(field.key) && !isOwnDelete;
      const isNews = (own !== next || isUnfit) && (next !== before || !base);
      const key = `${part} ${field.key}`;
      const isConflict = isEdited && !isSending;
      if (isNews && !isSending) {
        const [mineText, theirsText] = [textOf(texts.ours, field), textOf(texts.theirs, field)];
        differences.push({ key, field, ours: mineText, theirs: theirsText, isConflict });
      }
      // An unedited field takes the file's exact bytes, so that an unedited record equals the
      // file's.
      const isTaken = !isEdited || (isNews && (!isConflict || takesTheirs(key)));
      if (isTaken && textOf(merged, field) !== textOf(texts.theirs, field)) {
        merged = withText(merged, field, textOf(texts.theirs, field));
      }
    }
    return merged;
  }

  const layout = detailLayouts[ours.edition];
  const details = textsOf(layout, base?.detail.text, ours.detail.text, theirs.detail.text);
  const text = merge("detail", detailFields(ours, details), details, ours.detail);
  const prefixes = textsOf(
    prefixLayout,
    base?.detail.prefix,
    ours.detail.prefix,
    theirs.detail.prefix,
  );
  const prefix =
    theirs.detail.prefix === undefined
      ? ours.detail.prefix
      : merge("prefix", prefixLayout.fields, prefixes, ours.detail);

  const auxiliaries: CmsRecord[] = [];
  for (let i = 0; i < Math.max(ours.auxiliaries.length, theirs.auxiliaries.length); i++) {
    const [before, own, next] = [base, ours, theirs].map((report) => report?.auxiliaries[i]);
    const texts = textsOf(auxiliaryLayout, before?.text, own?.text, next?.text);
    const fields = withoutOverlaps(auxiliaryLayout, OWN, texts);
    const started = { ...texts, ours: own ? texts.ours : withHeadOf(texts.theirs, texts.ours) };
    let merged = merge(`auxiliary ${i}`, fields, started, own);
    const isUsed = OWN.some((field) => valueOf(merged, field) !== "");
    if (!isUsed && !(own && next) && (before || !base)) continue;
    const [record, parent] = next ? [next, theirs.detail] : [own!, ours.detail];
    merged = withNewRepeatedValues(withHeadOf(record.text, merged), parent.text, text);
    auxiliaries.push({ file: record.file, line: record.line, text: merged, prefix });
  }
  const { file, line } = theirs.detail;
  const report = { edition: ours.edition, detail: { file, line, text, prefix }, auxiliaries };
  return { report, differences };
}

/** Whether the user has changed a field. M columns that the file did not have are no edit. */
export function isEdited(base: Report, ours: Report): boolean {
  const unfit = [ours.detail, ...ours.auxiliaries].flatMap(({ unfit = [] }) => [...unfit]);
  const { differences } = mergeReports({ base: ours, ours, theirs: base });
  const unread = differences.filter(
    ({ field, theirs }) => unfit.includes(field.key) && theirs.startsWith(UNREAD_MARK),
  );
  return Math.max(unfit.length, differences.length) > unread.length;
}

type VersionTexts = Readonly<Record<keyof ThreeVersions, string>>;

function textsOf({ blank }: Layout, base = blank, ours = blank, theirs = blank): VersionTexts {
  return { base, ours, theirs };
}

function withText(record: string, { from, to }: Pick<Field, "from" | "to">, text: string): string {
  return record.slice(0, from) + text + record.slice(to);
}

/** An auxiliary record with the identifier and the repeated fields of another. */
function withHeadOf(other: string, auxiliary: string): string {
  const head = { from: 0, to: OWN[0]!.from };
  return withText(auxiliary, head, other.slice(0, head.to));
}

/**
 * Gives an auxiliary its detail's new values, in the repeated fields that agreed with the old
 * detail.
 */
export function withNewRepeatedValues(
  auxiliary: string,
  oldDetail: string,
  detail: string,
): string {
  return REPEATED_FIELDS.reduce((text, field) => {
    const original = detailLayouts.current.field(field.key);
    const isRepeated = valueOf(text, field) === valueOf(oldDetail, original);
    const isChanged = valueOf(oldDetail, original) !== valueOf(detail, original);
    return isRepeated && isChanged ? withText(text, field, textOf(detail, original)) : text;
  }, auxiliary);
}

/**
 * An Entity Name overlaps the three parts of a person's name. Once any version uses it, they are
 * merged as that one field.
 */
function withoutOverlaps(layout: Layout, fields: readonly Field[], texts: VersionTexts): Field[] {
  const inUse = fields.filter(
    (field) => field.overlay && Object.values(texts).some((text) => isInUse(layout, text, field)),
  );
  const covered = inUse.flatMap(({ overlay }) => overlay?.covers ?? []);
  return fields.filter((field) =>
    field.overlay ? inUse.includes(field) : !covered.includes(field.key),
  );
}

const isInEveryEdition = (field: Field): boolean =>
  EDITIONS.every((edition) =>
    detailLayouts[edition].fields.some(({ from, to }) => from === field.from && to === field.to),
  );
const DIFFERING = detailLayouts.current.fields.filter((field) => !isInEveryEdition(field));
const [FROM, TO] = [DIFFERING[0]!.from, DIFFERING.at(-1)!.to];

/** The bytes that the editions lay out differently. */
const INJURY_FIELDS: Field = {
  ...DIFFERING[0]!,
  key: "injury",
  name: "The injury fields",
  type: "text",
  holds: undefined,
  to: TO,
  length: TO - FROM,
};

/** Fields of two editions cannot be mixed, so between editions the injury goes as a whole. */
function detailFields({ edition }: Report, texts: VersionTexts): Field[] {
  const layout = detailLayouts[edition];
  const fields = withoutOverlaps(layout, layout.fields, texts);
  if (Object.values(texts).every((text) => editionOf(text, edition) === edition)) return fields;
  return [...fields.filter(({ from, to }) => to <= FROM || from >= TO), INJURY_FIELDS];
}
