import {
  aLayout,
  detailLayouts,
  prefixLayout,
  textOf,
  udsHeaderLayout,
  udsTrailerLayout,
  type Edition,
  type Layout,
} from "../layouts";
import { fromUtf8, isAscii } from "./encoding";
import { KINDS_OF_FILE, type FileKind, type LineKind, type MStyle } from "./kinds";

/** One shape that a line of a file can have. */
export interface LineForm {
  readonly role: LineKind["role"];
  /** The kind of file that it marks. A UDS header or trailer says so in a field. */
  readonly kind?: FileKind;
  readonly style?: MStyle;
  readonly layout: Layout;
  /** The text by which it is known, which stands at `lead`. */
  readonly id: string;
  /** How many characters come before the layout: the M prefix, and the letter before that. */
  readonly lead: number;
  readonly length: number;
}

export const M_TYPE = "M";

function form({ role, layout, id = idOf(layout), style }: LineKind, kind?: FileKind): LineForm {
  const lead = style ? prefixLayout.length + (style === "uds" ? M_TYPE.length : 0) : 0;
  return { role, kind, style, layout, id, lead, length: lead + layout.length };
}

export function idOf(layout: Layout): string {
  const [id = ""] = layout.fields[0]?.codes?.keys() ?? [];
  return id;
}

export const FORMS: readonly LineForm[] = [
  ...KINDS_OF_FILE.flatMap(([kind, { lines }]) => lines.map((line) => form(line, kind))),
  form({ role: "header", layout: udsHeaderLayout }),
  form({ role: "trailer", layout: udsTrailerLayout }),
];

/** The A record has no identifier, so it is tried last. */
const A_FORM = FORMS.find(({ role }) => role === "a")!;
/** Records are tried before headers and trailers, which are rare. */
const MARKED_FORMS = FORMS.filter((each) => each !== A_FORM).sort(
  (a, b) => Number(isEnvelope(a)) - Number(isEnvelope(b)),
);

export function isEnvelope({ role }: LineForm): boolean {
  return role === "header" || role === "trailer";
}

/** Where the last field of a header or trailer ends, and its padding begins. */
export function contentLength({ layout }: LineForm): number {
  return layout.fields.findLast(({ type }) => type !== "reserved")?.to ?? 0;
}

export function layoutOf(form: LineForm, edition: Edition): Layout {
  return form.role === "detail" ? detailLayouts[edition] : form.layout;
}

/** The form of a raw line, in a file of any kind. */
export function formOf(raw: string): LineForm | undefined {
  const form = match(raw);
  if (form) return form;
  // An accent takes several bytes in UTF-8, and moves what follows it.
  const start = raw.slice(0, aLayout.length);
  if (isAscii(start)) return undefined;
  const text = fromUtf8(start);
  return match(text) ?? match(text.normalize());
}

function match(line: string): LineForm | undefined {
  let lead = 0;
  let letter = letterAt(line, lead);
  for (let i = 0; i < MARKED_FORMS.length; i++) {
    const form = MARKED_FORMS[i]!;
    if (form.lead !== lead) letter = letterAt(line, (lead = form.lead));
    if (letter === INITIALS[i] && hasId(line, form) && startsAs(form.style, line)) return form;
  }
  return isARecord(line) ? A_FORM : undefined;
}

/** The first letter of each form's identifier, which rules most forms out quickly. */
const INITIALS = MARKED_FORMS.map(({ id }) => id.charCodeAt(0));

/** The code of the character at `at`, with ASCII letters in capitals. */
function letterAt(line: string, at: number): number {
  const code = at < line.length ? line.charCodeAt(at) : 0;
  return code >= 0x61 && code <= 0x7a ? code - 0x20 : code;
}

/** Ignores letter case. */
export function hasId(line: string, { id, lead }: LineForm): boolean {
  // Backwards, because CMS's identifiers differ only at the end.
  for (let i = id.length - 1; i >= 0; i--) {
    if (letterAt(line, lead + i) !== id.charCodeAt(i)) return false;
  }
  return true;
}

function startsAs(style: MStyle | undefined, line: string): boolean {
  return style === undefined || (letterAt(line, 0) === M_TYPE.charCodeAt(0)) === (style === "uds");
}

const A_MARKS = ["naic", "coverageCode", "lossDate", "claimantNumber", "transactionCode"].map(
  (key) => aLayout.field(key),
);

/** A line with a bad NAIC still counts as an A record, so that a rule can name the fault. */
function isARecord(line: string): boolean {
  if (/^[AE]\d{5}[A-Z]{2}\d{2}/i.test(line)) return true;
  if (!/^[AE]/i.test(line)) return false;
  return A_MARKS.filter((field) => /^\d+$/.test(textOf(line, field))).length >= 3;
}

/** Whether a line that is too short to be known could be the start of a record of this form. */
export function couldBegin(form: LineForm, raw: string): boolean {
  if (form === A_FORM) return /^[AE]\d{0,5}[A-Z]{0,2}\d?$/i.test(raw);
  if (!form.id.startsWith(raw.slice(form.lead).toUpperCase())) return false;
  return !form.style || /^M?(\d{0,4}$|\d{5})/i.test(raw);
}
