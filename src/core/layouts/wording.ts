import type { Codes, Field } from "./layout";

/** Puts the field's name in place of `{field}`. */
export function naming(field: Pick<Field, "name">, sentences: string): string {
  return sentences.replaceAll("{field}", field.name);
}

export function oneOf(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} or ${items.at(-1)}`;
}

/** "E (workers' compensation)". An abbreviation keeps its capitals. */
function withMeaning([code, meaning]: [string, string]): string {
  const plain = meaning.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  return meaning ? `${code} (${plain.replace(/ \((.*)\)$/, ", $1")})` : code;
}

/** "Y (yes) or N (no)". */
export function codesWithMeanings(codes: Codes | undefined): string {
  return oneOf([...(codes ?? [])].map(withMeaning));
}
