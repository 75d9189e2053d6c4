import type { Edition } from "../../src/core/layouts";
import type { Report } from "../../src/core/records";
import { auxiliaryOf, detail, prefix, type Texts } from "./records";

interface Extras {
  m?: Texts;
  auxiliary?: Texts;
  edition?: Edition;
  line?: number;
}

/** A report of an M file. `m` states the five M fields that differ from the usual ones. */
export function report(texts: Texts = {}, extras: Extras = {}): Report {
  const { m, auxiliary, edition = "current", line = 1 } = extras;
  const record = { file: "m.txt", line, text: detail(texts, edition), prefix: prefix(m) };
  const auxiliaries = auxiliary
    ? [{ ...record, line: line + 1, text: auxiliaryOf(record.text, auxiliary) }]
    : [];
  return { edition, detail: record, auxiliaries };
}

export const SSN = "512447093";
export const MEDICARE_ID = "4TK7QW2HN58";

export const STRANGER = {
  ssn: "623558104",
  medicareId: "7GH2RT5KP90",
  lastName: "QUILLAN",
  firstName: "BRAM",
  birthDate: "19510902",
};
