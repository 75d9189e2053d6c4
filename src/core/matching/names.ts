import { knownText } from "../known";
import { aLayout } from "../layouts";
import { firstNames, namesInFields, type Name } from "../people/names";
import type { ARow } from "./claimant";

const NAME_1 = aLayout.field("claimantName1");
const NAME_2 = aLayout.field("claimantName2");
const KEY_LETTERS = 20;
const [A, M, U, Z] = [65, 77, 85, 90];
const LOWER_CASE = 32;

export function namesOfRow({ text }: Pick<ARow, "text">): Name[] {
  return namesInFields(knownText(text, NAME_1), knownText(text, NAME_2), NAME_1.length);
}

/**
 * However a row's name is read, it begins with the surname or the first name. That rules out most
 * of a day's claimants without reading their names.
 */
export function mayBeNamed({ text }: ARow, { surname, given }: Name): boolean {
  const letter = text.charCodeAt(NAME_1.from) & ~LOWER_CASE;
  // A U may begin UDSUNKNOWN, with the name in the second field.
  if (letter < A || letter > Z || letter === U) return true;
  if (letter === M && text.slice(NAME_1.from, NAME_1.from + 3).toUpperCase() === "MRS") return true;
  return letter === surname.charCodeAt(0) || letter === given[0]?.charCodeAt(0);
}

/** Names that agree share a key. A name cut too short to be sure of that has none. */
export function keysOfName({ surname, given, cut }: Name): string[] {
  if (cut === "given" || (cut && surname.length < KEY_LETTERS)) return [];
  return firstNames(given).map((firstName) => `${surname.slice(0, KEY_LETTERS)} ${firstName}`);
}
