import { NO_DATES } from "../../known";
import { auxiliaryLayout, type Layout } from "../../layouts";
import { ssnOf } from "../../people/ssn";
import { DIGIT, LETTER } from "../engine/characters";
import { error, errorForCms, warning, where, type RuleEntry } from "../engine/rule";
import type { Value } from "../engine/value";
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
import type { RuleContext } from "./facts";

const L = "[AC-HJKMNP-RT-Y]";
const MBI = new RegExp(`^[1-9]${L}(?:${L}|\\d)\\d${L}(?:${L}|\\d)\\d${L}${L}\\d\\d$`);
/** An SSN with a suffix, or a railroad number. */
const HICN = /^(?:\d{9}[A-Z][A-Z\d]?|[A-Z]{1,3}(?:\d{6}|\d{9}))$/;
const LAST_FIVE = /^(?: {4})?\d{5}$/;

/** Five zeros are no more an SSN than nine zeros are. */
const isGiven = (ssn: Value): boolean => /[1-9]/.test(ssn.text());
const isPlaceholder = (ssn: Value): boolean => isGiven(ssn) && !ssnOf(ssn.text());

export function injuredPartyRules(layout: Layout, { today }: RuleContext): RuleEntry[] {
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
    where(
      "medicareId",
      errorForCms("CB04", ["medicareId"], (id) => id.has(DIGIT), INJURED_PARTY.medicareIdWord),
      warning(
        "CB04",
        ["medicareId"],
        (id) => !id.has(DIGIT) || id.fits(MBI) || id.fits(HICN),
        INJURED_PARTY.medicareIdShape,
      ),
    ),
    where(
      "ssn",
      error("CB05", ["ssn"], (ssn) => ssn.isDigits || ssn.fits(LAST_FIVE), INJURED_PARTY.ssn),
      warning(
        "CB05",
        ["ssn", "medicareId?"],
        (ssn, id) => id.isEmpty || !isPlaceholder(ssn),
        INJURED_PARTY.placeholder,
      ),
    ),
    error(
      "CB06",
      ["ssn", "medicareId"],
      (ssn, id) => !id.isEmpty || isGiven(ssn),
      INJURED_PARTY.noId,
    ),
    errorForCms(
      "CB06",
      ["ssn", "medicareId"],
      (ssn, id) => !id.isEmpty || !isPlaceholder(ssn),
      INJURED_PARTY.onlyPlaceholder,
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
    warning(
      "CB11",
      ["birthDate"],
      ({ number }) => !NO_DATES.includes(number),
      INJURED_PARTY.noDate,
    ),
  ];
}

export function auxiliaryIdentityRules(): RuleEntry[] {
  const repeats = (key: string, ...reads: string[]): RuleEntry =>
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
