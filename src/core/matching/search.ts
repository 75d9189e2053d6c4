import { knownText } from "../known";
import { aLayout } from "../layouts";
import { wordsOf } from "../people/names";
import { showSsn } from "../people/ssn";
import { NUMBER_FIELDS } from "./claim-numbers";
import { inKeyOrder, writtenName, type Claimant } from "./claimant";

export type Search = (text: string, limit: number) => Claimant[];

const NUMBERS = [...NUMBER_FIELDS, aLayout.field("policyNumber")];

/** Leading zeros are dropped from what is searched and from what is typed alike. */
function termOf(text: string): string {
  return wordsOf(text)
    .join("")
    .replace(/(?<!\d)0+(?=\d)/g, "");
}

/** Every word of the name and every number, with a space on both sides of each. */
function termsOf({ rows }: Claimant): string {
  const terms = new Set([""]);
  for (const row of rows) {
    const name = writtenName(row);
    for (const word of wordsOf(`${name} ${name.replaceAll("-", " ")}`)) terms.add(word);
    for (const field of NUMBERS) terms.add(termOf(knownText(row.text, field)));
    terms.add(termOf(showSsn(row.ssn)));
  }
  return [...terms, ""].join(" ");
}

/** Finds the claimants that have every word: whole words first, then beginnings, then parts. */
export function createSearch(claimants: Iterable<Claimant>): Search {
  const entries = [...claimants].sort(inKeyOrder).map((claimant) => ({
    claimant,
    terms: termsOf(claimant),
  }));
  return (text, limit) => {
    const words = text
      .split(/[\s,]+/)
      .map(termOf)
      .filter(Boolean);
    if (words.length === 0) return [];
    // "WC 1001" and "O BRIEN" may each be one term.
    const joined = termOf(text);
    const found = new Set<Claimant>();
    for (const frame of [(w: string) => ` ${w} `, (w: string) => ` ${w}`, (w: string) => w]) {
      const parts = words.map(frame);
      const whole = frame(joined);
      for (const { claimant, terms } of entries) {
        if (found.size >= limit) return [...found];
        const hasAll = parts.every((part) => terms.includes(part));
        if (hasAll || terms.includes(whole)) found.add(claimant);
      }
    }
    return [...found];
  };
}
