import type { Problem } from "./problem";
import type { Codes, Field } from "./layouts/layout";
import type { Location } from "./records";

/** "1,200". toLocaleString would load the locale data, which takes longer than a small job. */
export const number = (n: number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ",");

/** "1 report", "1,200 reports". */
export function count(n: number, noun: string): string {
  return `${number(n)} ${noun}${n === 1 ? "" : "s"}`;
}

/** "A, B and C". */
export function listed(items: readonly string[], word: "and" | "or"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;
}

export function dashed(date: string): string {
  return date.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
}

export function problemLine({
  file,
  line,
  code,
  message,
}: Omit<Problem, "field" | "severity">): string {
  return `${file}:${line}: ${code} ${message}`;
}

/** Puts the field's name in place of `{field}`. */
export function naming(field: Pick<Field, "name">, sentences: string): string {
  return sentences.replaceAll("{field}", field.name);
}

/** "E (workers' compensation)". An abbreviation keeps its capitals. */
function withMeaning([code, meaning]: [string, string]): string {
  const plain = meaning.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  return meaning ? `${code} (${plain.replace(/ \((.*)\)$/, ", $1")})` : code;
}

/** "Y (yes) or N (no)". */
export function codesWithMeanings(codes: Codes | undefined): string {
  return listed([...(codes ?? [])].map(withMeaning), "or");
}

/** "claims.txt:12". */
export function fileAndLine({ file, line }: Location): string {
  return `${file}:${line}`;
}

/** "$1,200.00". */
export function dollars(cents: number): string {
  return (cents / 100).toLocaleString("en-US", { style: "currency", currency: "USD" });
}

/** A test for texts that have every word of `search`, in any letter case. */
export function hasEveryWord(search: string): (text: string) => boolean {
  const words = search.toUpperCase().split(/[\s,]+/);
  return (text) => words.every((word) => text.toUpperCase().includes(word));
}
