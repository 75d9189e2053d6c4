import { auxiliaryLayout, type Layout } from "../../layouts";
import { DIGIT, LETTER, shape, times } from "../engine/characters";
import { error, warning, where, type Condition, type Entry } from "../engine/rule";
import { AUXILIARY, FORM, INJURED_PARTY } from "../wording";
import {
  isDate,
  isInitial,
  isLetters,
  isPresent,
  nameCharacters,
  oneOfItsCodes,
  unaccented,
} from "./conditions";
import type { Setting } from "./facts";

const MBI_LENGTH = 11;
const L = "AC-HJKMNP-RT-Y";
const D = "0-9";
const MBI = shape(["1-9", L, L + D, D, L, L + D, D, L, L, D, D]);
// Of the older numbers, these two forms are as long as an MBI.
const HICN = shape([...times(9, D), "A-Z", "A-Z0-9"]);
const RAILROAD_NUMBER = shape(["A-Z", "A-Z", ...times(9, D)]);
const LAST_FIVE = shape(times(5, D));

const isMedicareShaped: Condition = (id) =>
  id.length !== MBI_LENGTH || id.fits(MBI) || id.fits(HICN) || id.fits(RAILROAD_NUMBER);

/** Five zeros are no more an SSN than nine zeros are. */
const isSsn: Condition = (ssn) => !ssn.isEmpty && !ssn.is("00000");

export function injuredPartyRules(layout: Layout, { today }: Setting): Entry[] {
  return [
    oneOfItsCodes("CB01", layout.field("recordId")),
    error("CB02", ["dcn"], isPresent, FORM.missing),
    oneOfItsCodes("CB03", layout.field("action")),
    error(
      "CB04",
      ["medicareId"],
      (id) => id.hasOnly(LETTER | DIGIT) && id.indent === 0,
      INJURED_PARTY.medicareId,
    ),
    warning("CB04", ["medicareId"], isMedicareShaped, INJURED_PARTY.medicareIdShape),
    where(
      "ssn",
      error("CB05", ["ssn"], (ssn) => ssn.isDigits || ssn.fits(LAST_FIVE), INJURED_PARTY.ssn),
    ),
    error(
      "CB06",
      ["ssn", "medicareId"],
      (ssn, id) => !id.isEmpty || isSsn(ssn),
      INJURED_PARTY.noId,
    ),
    error("CB07", ["lastName"], isPresent, FORM.missing),
    nameCharacters("CB07", "lastName"),
    error("CB08", ["firstName"], isPresent, FORM.missing),
    error("CB08", ["firstName"], isLetters, FORM.letters),
    unaccented("CB08", "firstName"),
    error("CB09", ["middleInitial"], isInitial, FORM.initial),
    unaccented("CB09", "middleInitial"),
    oneOfItsCodes("CB10", layout.field("gender")),
    error("CB11", ["birthDate"], isPresent, FORM.missing),
    error("CB11", ["birthDate"], isDate, FORM.date),
    error("CB11", ["birthDate"], ({ number }) => number < today, INJURED_PARTY.birthDate),
  ];
}

export function auxiliaryIdentityRules(): Entry[] {
  const repeats = (key: string, ...reads: string[]): Entry =>
    error(
      "CB01",
      [key, `detail.${key}`, ...reads],
      (own, details) => own.equals(details),
      AUXILIARY.differs,
    );
  return [
    oneOfItsCodes("CB01", auxiliaryLayout.field("recordId")),
    // With another DCN it is another report's auxiliary: one fault, whatever else differs.
    repeats("dcn"),
    // A detail with neither ID already has an error on its SSN, which silences this rule.
    repeats("medicareId", "dcn", "detail.ssn"),
    repeats("ssn", "dcn"),
    repeats("lastName", "dcn"),
    repeats("firstName", "dcn"),
  ];
}
