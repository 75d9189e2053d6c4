import { listed } from "../words";
import type { Codes, Field } from "./layout";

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
