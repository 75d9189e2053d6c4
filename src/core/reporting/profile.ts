import { isRealDate } from "../dates";
import { bytesOf, decodeText } from "../files";
import { ADDRESS_STATES, detailLayouts, isNaic, type Field } from "../layouts";
import { tinDetailLayout, tinHeaderLayout } from "../layouts/tin";
import { Refusal } from "../problem";
import type { Source } from "../source";

/** What a value has to fit into. */
type Room = Pick<Field, "type" | "length">;

/** What a value must look like, and how it is written in a record. */
interface ValueFormat {
  /** The field's text, or undefined where the value does not have this form. */
  read(value: string, field: Room): string | undefined;
  readonly expected: string;
}

const matching = (pattern: RegExp, expected: string): ValueFormat => ({
  read: (value) => (pattern.test(value) ? value : undefined),
  expected,
});

const allDigits = (expected: string): ValueFormat => ({
  read(value, { length }) {
    const digits = value.replace(/[-(). ]/g, "");
    return digits.length === length && /^\d+$/.test(digits) && /[1-9]/.test(digits)
      ? digits
      : undefined;
  },
  expected,
});

const NUMBER: ValueFormat = {
  read: (value, { length }) =>
    /^\d{1,9}$/.test(value) && /[1-9]/.test(value) ? value.padStart(length, "0") : undefined,
  expected: "be a number of up to nine digits, and not zero",
};

const DATE: ValueFormat = {
  read(value) {
    const american = /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(value);
    const date = american
      ? american[3]! + american[1]!.padStart(2, "0") + american[2]!.padStart(2, "0")
      : value.replace(/^(\d{4})[-/](\d\d)[-/](\d\d)$/, "$1$2$3");
    return isRealDate(date) ? date : undefined;
  },
  expected: "be a real date, such as 2026-01-31",
};

/** Read as "12345:20260131,54321:20260915". */
const DATES_BY_NAIC: ValueFormat = {
  read(value, field) {
    const dates = new Map<string, string>();
    for (const [naic, typed] of pairsIn(value)) {
      const date = DATE.read(typed, field);
      if (!isNaic(naic) || !date || dates.has(naic)) return undefined;
      dates.set(naic, date);
    }
    return [...dates].map((pair) => pair.join(":")).join();
  },
  expected:
    "give each company once, with its five-digit NAIC number and a real date, such as 12345: 2026-01-31, 54321: 2026-09-15",
};

function pairsIn(text: string): [naic: string, day: string][] {
  const parts = text.split(/[\s,;:=]+/).filter(Boolean);
  return parts.flatMap((naic, at): [string, string][] =>
    at % 2 ? [] : [[naic, parts[at + 1] ?? ""]],
  );
}

/** `reportsFromByNaic` as it was typed, by NAIC number. */
export const typedFirstDays = (text: string): Map<string, string> => new Map(pairsIn(text));

export function withTypedFirstDay(text: string, naic: string, day: string): string {
  return [...typedFirstDays(text).set(naic, day.replace(/[\s,;:=]/g, ""))]
    .flatMap((pair) => (pair[1] ? pair.join(": ") : []))
    .join(", ");
}

const STATE: ValueFormat = {
  read: (value) => [value.toUpperCase()].find((code) => code !== "FC" && ADDRESS_STATES.has(code)),
  expected: "be the two letters of a US state or territory, such as IL",
};

const FIRM_CHARACTERS = "letters without accents, digits, spaces and , & - ' . @ # / ; :";
const FIRM = matching(/^[a-z\d ,&\-'.@#/;:]+$/i, `have only ${FIRM_CHARACTERS}`);
const MAILING_NAME = matching(
  /^(?=[^ ]{2})[a-z\d ,&\-'.@#/;:]+$/i,
  `begin with two characters that are not spaces, and have only ${FIRM_CHARACTERS}`,
);
const CITY = matching(/^[a-z ,&\-'.@#/;:]+$/i, "have no digits, accents or special characters");
const NAME = matching(
  /^[a-z][a-z '-]*$/i,
  "have only letters without accents, spaces, hyphens and apostrophes",
);

interface ProfileField {
  readonly label: string;
  readonly field: Room;
  readonly form: ValueFormat;
  /** The first file that cannot be made without it. */
  readonly neededFor?: ProfileUse;
}

const inDetail = (key: string): Field => detailLayouts.current.field(key);
const inTin = (key: string): Field => tinDetailLayout.field(key);
const entry = (
  label: string,
  field: Room,
  form: ValueFormat,
  neededFor?: ProfileUse,
): ProfileField => ({
  label,
  field,
  form,
  neededFor,
});

export const PROFILE_ENTRIES = {
  rreId: entry("RRE ID", inTin("rreId"), NUMBER, "claims"),
  tin: entry("TIN", inTin("tin"), allDigits("be nine digits, and not all zeros"), "claims"),
  officeCode: entry("Office Code", inTin("officeCode"), NUMBER),
  reportsFrom: entry("First day that you report", tinHeaderLayout.field("submissionDate"), DATE),
  reportsFromByNaic: entry(
    "Companies with another first day",
    { type: "text", length: Infinity },
    DATES_BY_NAIC,
  ),
  submissionGroup: entry(
    "Your week in each quarter",
    { type: "text", length: 2 },
    matching(/^(0?[1-9]|1[0-2])$/, "be the number of your file submission group, from 1 to 12"),
  ),
  contactDepartment: entry("Contact department", inDetail("contactDepartment"), FIRM),
  contactLastName: entry("Contact last name", inDetail("contactLastName"), NAME),
  contactFirstName: entry("Contact first name", inDetail("contactFirstName"), NAME),
  contactPhone: entry("Contact phone", inDetail("contactPhone"), allDigits("be ten digits")),
  contactPhoneExtension: entry(
    "Contact phone extension",
    inDetail("contactPhoneExtension"),
    matching(/^\d+$/, "be digits"),
  ),
  name: entry("Mailing name", inTin("mailingName"), MAILING_NAME, "tin"),
  address1: entry("Address line 1", inTin("address1"), FIRM, "tin"),
  address2: entry("Address line 2", inTin("address2"), FIRM),
  city: entry("City", inTin("city"), CITY, "tin"),
  state: entry("State", inTin("state"), STATE, "tin"),
  zip: entry("ZIP code", inTin("zip"), allDigits("be five digits"), "tin"),
  zip4: entry("ZIP+4", inTin("zip4"), allDigits("be four digits")),
} as const;

export type ProfileKey = keyof typeof PROFILE_ENTRIES;
export const PROFILE_KEYS = Object.keys(PROFILE_ENTRIES) as ProfileKey[];

/** The claim file needs the RRE ID and the TIN. The TIN reference file needs the address too. */
export type ProfileUse = "claims" | "tin";

/** Who reports to CMS, as it was typed. */
export type TypedProfile = Readonly<Partial<Record<ProfileKey, string>>>;

/** Who reports to CMS, with each value as a record holds it. "" is a value that was not given. */
export type Profile = Readonly<Record<ProfileKey, string>>;

export interface ProfileFault {
  readonly key: ProfileKey;
  /** Completes a sentence that begins with the value's name: "must be five digits." */
  readonly complaint: string;
}

/** `profile` is there only when there is no fault. */
export function readProfile(
  typed: TypedProfile,
  use: ProfileUse,
): { profile?: Profile; faults: ProfileFault[] } {
  const faults: ProfileFault[] = [];
  const texts = PROFILE_KEYS.map((key) => {
    const read = readValue(
      PROFILE_ENTRIES[key],
      typed[key]?.replaceAll("\u00a0", " ").trim() ?? "",
      use,
    );
    if (read.complaint) faults.push({ key, complaint: read.complaint });
    return [key, read.text ?? ""];
  });
  return faults.length > 0 ? { faults } : { profile: Object.fromEntries(texts) as Profile, faults };
}

function readValue(
  { field, form, neededFor }: ProfileField,
  value: string,
  use: ProfileUse,
): { text?: string; complaint?: string } {
  // Records hold zeros for a number that is not given, and people copy those.
  if (value === "" || (!neededFor && field.type === "digits" && /^0+$/.test(value))) {
    if (neededFor === "claims") return { complaint: "is required." };
    return neededFor === use ? { complaint: "is required for the TIN reference file." } : {};
  }
  const text = form.read(value, field);
  if (text === undefined) return { complaint: `must ${form.expected}.` };
  if (text.length <= field.length) return { text };
  return { complaint: `has ${text.length} characters, and CMS allows ${field.length}.` };
}

/** An RRE ID as people write it, without the zeros in front. */
export function showRreId(rreId: string): string {
  return rreId.replace(/^0+/, "");
}

/** The first day of each company that has its own, by NAIC number. */
export const firstDaysByNaic = (profile: Profile): Map<string, string> =>
  typedFirstDays(profile.reportsFromByNaic);

const LARGEST = 64 * 1024;
const EXAMPLE = '{"rreId": "77777", "tin": "361234567"}';

/** The profile in a JSON file. Throws a Refusal that names every fault. */
export function readProfileFile(source: Source, use: ProfileUse): Profile {
  const { profile, faults } = readProfile(typedProfileIn(source), use);
  if (profile) return profile;
  throw refusal(
    source,
    faults.map(({ key, complaint }) => `"${key}" ${complaint}`),
  );
}

/** The file's values, not yet judged. Throws a Refusal where it is not a profile's JSON. */
export function typedProfileIn(source: Source): TypedProfile {
  const json = source.size <= LARGEST ? parse(source) : undefined;
  if (typeof json !== "object" || json === null || Array.isArray(json)) {
    throw new Refusal(`${source.name} is not a profile. A profile is JSON, such as ${EXAMPLE}.`);
  }
  const faults = Object.entries(json).flatMap(([key, value]) => {
    // A misspelled "reportsFrom" would otherwise send the insurer's whole history.
    if (!PROFILE_KEYS.includes(key as ProfileKey)) return unknownKey(key);
    if (typeof value === "string") return [];
    return `"${key}" must be text in quotation marks, so that no leading zero is lost.`;
  });
  if (faults.length > 0) throw refusal(source, faults);
  return json;
}

export function profileFileText(typed: TypedProfile): string {
  const values = Object.fromEntries(PROFILE_KEYS.map((key) => [key, typed[key] ?? ""]));
  return `${JSON.stringify(values, undefined, 2)}\n`;
}

function parse(source: Source): unknown {
  const text = decodeText(bytesOf(source));
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!/^\s*\{|"rreId"/.test(text)) return undefined;
    // The parser's own message may quote the file, so only the place is taken from it.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const place = position && ` on line ${text.slice(0, Number(position)).split("\n").length}`;
    throw refusal(source, [
      `It is not valid JSON${place ?? ""}. Put straight quotation marks around each name and value, and a comma after every value but the last. It can hold no comments.`,
    ]);
  }
}

function unknownKey(key: string): string {
  const shown = JSON.stringify(key.slice(0, 40));
  return `${shown} is not part of a profile, which has ${PROFILE_KEYS.join(", ")}.`;
}

function refusal({ name }: Source, faults: readonly string[]): Refusal {
  return new Refusal(`The profile ${name} cannot be used. ${faults.join(" ")}`);
}
