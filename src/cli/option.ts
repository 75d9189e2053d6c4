import * as z from "zod/mini";
import { isRealDate } from "../core/dates";
import { udsBatchSchema, type FileKind } from "../core/files";
import { EDITIONS } from "../core/layouts";

/** One option of a command. Its key in the command's `options` names it: `newDcns` is --new-dcns. */
export interface OptionSpec<T> {
  readonly help: string;
  /** Such as "<file>". A flag has none. */
  readonly value?: string;
  /** Its messages follow the option's name. They never repeat the value, which could be anything. */
  readonly schema: z.ZodMiniType<T>;
  readonly isRequired?: boolean;
  /** "once" refuses a second value, "repeated" collects them, "list" also takes several in a row. */
  readonly count?: "once" | "repeated" | "list";
  /** In a list of files, one of any other kind ends the list and is an argument of the command. */
  readonly kinds?: readonly FileKind[];
  /** Its heading in the help. */
  readonly group?: string;
}

export type OptionSpecs = Readonly<Record<string, OptionSpec<unknown>>>;
export type OptionValues<Specs> = {
  readonly [Key in keyof Specs]: Specs[Key] extends OptionSpec<infer T> ? T : never;
};

const name = z.string().check(z.minLength(1, "needs a name"));

export function flag(help: string): OptionSpec<boolean> {
  return { help, schema: z._default(z.boolean(), false) };
}

export function value<T>(
  placeholder: string,
  help: string,
  schema: z.ZodMiniType<T>,
): OptionSpec<T | undefined> {
  return { help, value: `<${placeholder}>`, schema: z.optional(schema) };
}

export function required<T>(spec: OptionSpec<T | undefined>): OptionSpec<T> {
  return { ...spec, isRequired: true } as OptionSpec<T>;
}

export function path(help: string, placeholder = "file"): OptionSpec<string | undefined> {
  return { ...value(placeholder, help, name), count: "once" };
}

/** FILE...: the option may be repeated, or followed by several names. */
export function files(help: string, kinds?: readonly FileKind[]): OptionSpec<string[]> {
  return { help, value: "<file...>", schema: z._default(z.array(name), []), count: "list", kinds };
}

export function choice<const T extends readonly [string, ...string[]]>(
  values: T,
  help: string,
): OptionSpec<T[number] | undefined> {
  const one = z.enum(values, `must be ${values.join(" or ")}`) as z.ZodMiniType<T[number], string>;
  return value(values.join("|"), help, z.pipe(z.string().check(z.toLowerCase()), one));
}

/** Gives CCYYMMDD. */
export function date(help: string): OptionSpec<string | undefined> {
  const schema = z.string().check(
    z.overwrite((text) => text.replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$1$2$3")),
    z.refine(isRealDate, "must be a real date, written like 2024-07-01"),
  );
  return value("date", help, schema);
}

/** Gives the digits zero-filled. */
export function digits(fewest: number, most: number, message: string): z.ZodMiniString<string> {
  return z.string().check(
    z.regex(new RegExp(`^(?!0+$)\\d{${fewest},${most}}$`), message),
    z.overwrite((text) => text.padStart(most, "0")),
  );
}

export function location(help: string): OptionSpec<string | undefined> {
  const isLocation = (text: string): boolean => udsBatchSchema.shape.from.safeParse(text).success;
  const message = "must be a state and two digits, like IN01";
  return value("location", help, z.string().check(z.toUpperCase(), z.refine(isLocation, message)));
}

export function batch(help: string): OptionSpec<number | undefined> {
  const schema = z.pipe(digits(1, 3, "must be a number from 1 to 999"), z.transform(Number));
  return value("number", help, schema);
}

export function group<Specs extends OptionSpecs>(heading: string, specs: Specs): Specs {
  const entries = Object.entries(specs).map(([key, spec]) => [key, { ...spec, group: heading }]);
  return Object.fromEntries(entries) as Specs;
}

export const out = (help: string, placeholder = "file"): OptionSpec<string> =>
  required(path(help, placeholder));
export const aFiles = (help: string): OptionSpec<string[]> => files(help, ["a"]);
export const role = (help: string): OptionSpec<"receiver" | "fund" | undefined> =>
  choice(["receiver", "fund"], help);

export const force = flag("write despite errors, and list the reports that are left out");
export const all = flag("print every problem, however many there are");
export const today = date("check dates as if this were today");
export const edition = choice(EDITIONS, "the CMS layout (default: detected from the content)");
/** Not a list, because existing scripts may name their M file right after it. */
export const icd: OptionSpec<string[]> = {
  ...files("one of CMS's lists of ICD codes; may be repeated"),
  value: "<file>",
  count: "repeated",
};

export const checking = group("Checking:", { icd, edition, today, all });
