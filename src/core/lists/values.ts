import {
  encodeCell,
  icdCodeOf,
  isErrorValue,
  proposeFix,
  showField,
  type FixOptions,
} from "../cells";
import { aLayout, detailLayouts, type Field } from "../layouts";
import { mayBeOneFirstName } from "../people/names";
import type { Cell } from "../records";
import {
  hasLostDigits,
  identifierIn,
  meansNoValue,
  shownText,
  textIn,
  type ListCell,
} from "./cell-text";
import { assumptions, causes, claimProblems, valueFaults } from "./wording";

/** One cell of a list, read for a field. */
export interface Reading {
  /** By field key, as a cell of the workbook would show them. Empty where the cell gives none. */
  readonly values: Readonly<Record<string, string>>;
  /** Why the cell cannot be used. `values` then holds its text as it is. */
  readonly fault?: string;
  /** The problem code for a fault in a claim number, which a claim list reports. */
  readonly code?: Fault["code"];
  /** What was assumed in reading it. */
  readonly assumption?: string;
  /** It was spelled in another way than the file needs, such as 123-45-6789. */
  readonly isFixed?: boolean;
}

export const NOTHING: Reading = { values: {} };

const IDENTIFIERS = new Set(["claimNumber", "policyNumber", "dcn"]);
/** A formula that points at an empty cell gives 0, which a date format shows as 1/0/1900. */
const ZEROS = /^0[-/.0 ]*$|^1\/0\/(?:19)?00$/;
/** Words for "no value" that are also people's names. */
const ALSO_NAMES = /^(?:nan?|nat|nil|blank)$/i;

const YES_OR_NO = /^(?:y|n|yes|no|true|false|x)$/i;
/** What a column that is too narrow shows, and a CSV file saved from it can hold. */
const HASHES = /^#{3,}$/;
/** 12.500 could be twelve and a half or, as Europe writes it, twelve thousand five hundred. */
const DOTTED_THOUSANDS = /^\$? *[1-9]\d{0,2}\.\d{3}$/;

export const isYesOrNo = (text: string): boolean => YES_OR_NO.test(text);

/** Whether a value is the sort of thing that the field holds, be it right or wrong. */
export function looksLike(field: Field, text: string): boolean {
  if (field.type === "code" || field.length === 1 || isErrorValue(text) || HASHES.test(text))
    return true;
  if (isYesOrNo(text)) return false;
  if (field.key === "claimantNumber") return /^\d{1,5}$/.test(text);
  if (field.holds === "medicareId") return /\d/.test(text) && text.length > 6;
  if (field.holds === "icd") return /\d|^noinj$/i.test(text);
  if (/(?:last|first|full)name$/i.test(field.key)) return !/\d{3}|^[^\p{L}]*$/u.test(text);
  return field.type === "text" || /\d/.test(text) || field.codes !== undefined;
}

function readEmpty(field: Field, text: string): Reading | undefined {
  const isZeros = (field.type === "date" || field.type === "digits") && ZEROS.test(text);
  if (!isZeros && !meansNoValue(text)) return undefined;
  const isName = /(?:first|last)name$/i.test(field.key) && ALSO_NAMES.test(text);
  const isMrNull = field.key === "lastName" && /^null$/i.test(text);
  if (isName || isMrNull) return { values: { [field.key]: text }, assumption: assumptions.name };
  return text === "" ? NOTHING : { values: {}, isFixed: true };
}

/** The cell in the form that the field's codec reads correctly, or why there is none. */
function plainCell(field: Field, cell: ListCell, text: string): Cell | { fault: string } {
  const { value, format } = cell;
  if (field.type === "date" && format && text.includes("$"))
    return { fault: causes.dollars(field.name) };
  if (field.type === "date") return typeof value === "number" ? value : text;
  if (format?.isDate) return { fault: causes.date(field.name) };
  if (hasLostDigits(text) && typeof value === "string") {
    return { fault: causes.digitsLost(field.name) };
  }
  if (field.type === "amount") {
    if (typeof value === "number") return value;
    return DOTTED_THOUSANDS.test(text) ? { fault: causes.dottedThousands(field.name) } : text;
  }
  if (field.holds === "medicareId" && isYesOrNo(text)) return { fault: causes.yesOrNo(field.name) };
  if (field.holds === "zip4" && /^\d{1,3}$/.test(text)) return Number(text);
  // Without a format, 847.2 may have been 847.20, so it stays a number that no fix will touch.
  if (field.holds === "icd") return typeof value === "number" && !format ? value : text;
  const isNumber = typeof value === "number" || (field.type !== "text" && /^[\d,.]+$/.test(text));
  if (!isNumber && !IDENTIFIERS.has(field.key)) return text;
  const identifier = identifierIn(cell);
  return typeof identifier === "string"
    ? identifier
    : { fault: causes[identifier.damage](field.name) };
}

/** Reads a cell as the workbook's cells are read, and applies the fix that it needs. */
export function readValue(field: Field, cell: ListCell, options: FixOptions): Reading {
  const isQuantity = field.type === "amount" && typeof cell.value === "number";
  const text = isQuantity && !cell.format?.isDate ? String(cell.value) : shownText(cell);
  const unusable = (fault: string): Reading => ({ values: { [field.key]: text }, fault });
  if (cell.isUncalculated) return unusable(causes.uncalculated(field.name));
  if (isErrorValue(text)) return unusable(causes.errorValue(field.name));
  if (typeof cell.value === "string" && HASHES.test(text))
    return unusable(causes.hashes(field.name));
  if (field.type === "date" && cell.value === 0) return NOTHING;
  // "Unknown" is a gender, not a missing one.
  const isCode = field.codes?.has(proposeFix(field, text, options)?.text ?? "");
  const empty = isCode ? undefined : readEmpty(field, text);
  if (empty) return empty;

  const plain = plainCell(field, cell, text);
  if (typeof plain === "object") return unusable(plain.fault);
  const proposed = proposeFix(field, plain, options);
  const encoded = encodeCell(field, proposed?.text ?? plain, options);
  // 1/5/2020 and $5 mean in a cell what their fix would say, so there is nothing to report.
  const asWritten = encodeCell(field, plain, options);
  const fix = asWritten.problem || asWritten.text !== encoded.text ? proposed : undefined;
  // A year alone would be read as a day in 1905.
  if (encoded.unfit || encoded.problem?.code === "M08") return unusable(encoded.problem!.message);
  // A zero amount is shown as an empty cell, but in a list of changes it is a new value.
  const value = showField(field, encoded.text) || String(proposed?.text ?? plain);
  return {
    values: { [field.key]: value, ...(fix?.also && { [fix.also.key]: fix.also.text }) },
    assumption: fix?.assumption ?? encoded.problem?.message,
    isFixed: typeof cell.value !== "number" && fix !== undefined,
  };
}

/** Why a value cannot be used. */
interface Fault {
  readonly code: "M30" | "M31" | "M32";
  readonly message: string;
}

/** 55,555 and 55.555. With one digit in front, 1.000 could be one or a thousand. */
const GROUPED_NAIC = /^(\d\d)[,. '](\d{3})$/;

/** The list may give a claim by its long number, which only the A record has room for. */
const LONGEST_CLAIM_NUMBER = aLayout.field("longClaimNumber").length;

const damaged = (message: string): Fault => ({ code: "M31", message });
const unfit = (message: string): Fault => ({ code: "M32", message });

function smallNumber({ name, length }: Field, text: string): string | Fault {
  if (meansNoValue(text)) return "";
  const ungrouped = text.length > LONGEST_CLAIM_NUMBER ? "" : text.replace(GROUPED_NAIC, "$1$2");
  const digits = /^0*(\d+?)(?:[.,]00?)?$/.exec(ungrouped)?.[1];
  if (digits === undefined || digits.length > length) {
    return unfit(claimProblems.digits(name, length));
  }
  return digits.padStart(length, "0");
}

function claimNumber(field: Field, cell: ListCell): string | Fault {
  const { name } = field;
  const text = identifierIn(cell);
  if (typeof text !== "string") return damaged(causes[text.damage](name));
  if (text === "") return { code: "M30", message: claimProblems.missing(name) };
  // A lookup formula gives 0 for a claim that has no number yet.
  if (meansNoValue(text) || /^0+$/.test(text) || cell.value === 0) {
    return { code: "M30", message: claimProblems.placeholder(name) };
  }
  // Two lines in a cell may be two numbers.
  if (/[\n\r]/.test(String(cell.value).trim())) return unfit(claimProblems.character(name));
  const isWritten = field.key === "fundClaimNumber";
  const longest = isWritten ? field.length : LONGEST_CLAIM_NUMBER;
  if (text.length > longest) return unfit(claimProblems.tooLong(name, longest));
  if (isWritten && encodeCell(field, text, { uses1904Dates: false }).unfit) {
    return unfit(claimProblems.character(name));
  }
  return text;
}

/** One of the M fields as a list gives it, or why it cannot be used. */
function claimValue(field: Field, cell: ListCell): string | Fault {
  const { name } = field;
  if (cell.isUncalculated) {
    return { code: field.type === "digits" ? "M31" : "M30", message: causes.uncalculated(name) };
  }
  if (cell.format?.isDate) return damaged(causes.date(name));
  const text = textIn(cell.value);
  if (typeof cell.value === "boolean" || isErrorValue(text)) {
    return damaged(causes.errorValue(name));
  }
  if (HASHES.test(text)) return damaged(causes.hashes(name));
  return field.type === "digits" ? smallNumber(field, text) : claimNumber(field, cell);
}

/** A value by which a list names a claim or a report. */
export function readKey(field: Field, cell: ListCell, isNeeded: boolean): Reading {
  const text = shownText(cell);
  if (!isNeeded && !cell.isUncalculated && meansNoValue(text)) return NOTHING;
  const value = claimValue(field, cell);
  if (typeof value !== "string") {
    return { values: { [field.key]: text }, fault: value.message, code: value.code };
  }
  return value === "" ? NOTHING : { values: { [field.key]: value } };
}

const layout = detailLayouts.current;
const SUFFIX = /[ ,]+(?:jr|sr|ii|iii|iv)\.?$/i;
const NAME_KEYS = ["lastName", "firstName", "middleInitial"];

/** Several fields' readings as one. */
function readEach(texts: [key: string, text: string][], options: FixOptions): Reading {
  const readings = texts.map(([key, value]) => readValue(layout.field(key), { value }, options));
  return {
    values: Object.assign({}, ...readings.map(({ values }) => values)) as Reading["values"],
    fault: readings.find(({ fault }) => fault)?.fault,
    assumption: readings.find(({ assumption }) => assumption)?.assumption,
    isFixed: true,
  };
}

/** "VALE, OTIS B" is certain, and "OTIS B VALE" is likely. Longer names can be split many ways. */
export function readFullName(cell: ListCell, options: FixOptions): Reading {
  const whole = shownText(cell);
  if (meansNoValue(whole)) return NOTHING;
  const text = whole.replace(SUFFIX, "");
  const named = (parts: string[], ...assumed: (string | false)[]): Reading => {
    const reading = readEach(
      parts.map((part, i) => [NAME_KEYS[i]!, part]),
      options,
    );
    const all = [reading.assumption, ...assumed, text !== whole && assumptions.suffix];
    return { ...reading, assumption: all.filter(Boolean).join(" ") || undefined };
  };
  const [, last, rest] = /^([^,]+?) *, *([^,]+)$/.exec(text) ?? [];
  if (last && rest) {
    const [, beforeInitial, initial = ""] = /^(.*\S) +(\p{L})\.?$/u.exec(rest) ?? [];
    if (beforeInitial) return named([last, beforeInitial, initial]);
    const [, first, middle] = /^(\S+) +(\p{L})\S+$/u.exec(rest) ?? [];
    return first && middle && !mayBeOneFirstName(rest)
      ? named([last, first, middle], assumptions.middleName)
      : named([last, rest, ""]);
  }
  const [, given, initial = "", family] =
    /^([^\s,]+) +(?:(\p{L})\.? +)?([^\s,]+)$/u.exec(text) ?? [];
  if (given && family) return named([family, given, initial], assumptions.firstNameFirst);
  return { values: { lastName: whole }, fault: valueFaults.fullName };
}

/** Spaces and slashes count only between whole codes, as "S33 5XXA" is one code. */
export function diagnosesIn(cell: Cell | undefined): string[] {
  const pieces = typeof cell === "string" ? cell.split(/[,;|\r\n]+/) : [];
  return pieces.flatMap((piece) => {
    const words = piece.split(/[\s/]+/).filter((word) => word !== "");
    return words.every((word) => icdCodeOf(word)) ? words : piece.trim();
  });
}

export function readDiagnoses(cell: ListCell, options: FixOptions): Reading {
  const given = diagnosesIn(cell.value);
  if (given.length < 2) return readValue(layout.field("diagnosis1"), cell, options);
  if (!layout.find(`diagnosis${given.length}`)) {
    return { values: { diagnosis1: shownText(cell) }, fault: valueFaults.manyDiagnoses };
  }
  return readEach(
    given.map((code, i) => [`diagnosis${i + 1}`, code]),
    options,
  );
}
