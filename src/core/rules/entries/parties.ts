import type { Layout } from "../../layouts";
import type { CmsFamily } from "../../problem-codes";
import { DIGIT } from "../engine/characters";
import {
  error,
  errorForCms,
  fromMemory,
  numberedCode,
  warning,
  where,
  type Condition,
  type RuleEntry,
  type MarkedCode,
} from "../engine/rule";
import type { Value } from "../engine/value";
import { FORM, PARTY } from "../wording";
import {
  emptyOrDigits,
  firmCharacters,
  isDigits,
  isInitial,
  isLetters,
  isListed,
  isName,
  isFirm,
  isNumber,
  isUnaccented,
  nameCharacters,
  oneOfItsCodes,
  width,
} from "./conditions";

/** CMS numbers each block's codes 20 after those of the block before. */
const CODES_PER_BLOCK = 20;

type Code = (number: number, mark?: "†") => MarkedCode;

function codesOf(family: CmsFamily, blocksBefore: number): Code {
  return (number, mark) => {
    const code = numberedCode(family, blocksBefore * CODES_PER_BLOCK + number);
    return mark ? fromMemory(code) : code;
  };
}

/** The representative of claimant `n`; 0 is the injured party. */
export function representativeRules(layout: Layout, n: number): RuleEntry {
  const rep = n === 0 ? "rep" : `claimant${n}Rep`;
  const code = codesOf("CR", n);
  const [indicator, last, first, firm, tin] = [
    `${rep}Indicator`,
    `${rep}LastName`,
    `${rep}FirstName`,
    `${rep}FirmName`,
    `${rep}Tin`,
  ];
  const notThePlan = error(
    code(5),
    [tin, "planTin"],
    (own, plan) => !own.equals(plan),
    PARTY.planTin,
  );
  return where(
    rep,
    oneOfItsCodes(code(1, "†"), layout.field(indicator)),
    nameCharacters(code(2), last),
    nameCharacters(code(3), first),
    warning(code(3), [first], isLetters, FORM.letters),
    firmCharacters(code(4), firm),
    where(
      firm,
      warning(code(4), [firm, indicator], (name) => width(name) >= 2, PARTY.shortFirm),
    ),
    warning(
      code(14),
      [firm, last, first, indicator],
      (firmName, lastName, firstName) =>
        !firmName.isEmpty || (!lastName.isEmpty && !firstName.isEmpty),
      PARTY.nameOrFirm,
    ),
    emptyOrDigits(code(5), layout.field(tin)),
    ...(n > 0 ? [notThePlan] : []),
    ...addressRules(layout, rep, indicator, code),
    firmCharacters(code(6, "†"), `${rep}Address1`, warning),
    firmCharacters(code(7, "†"), `${rep}Address2`, warning),
    firmCharacters(code(8, "†"), `${rep}City`, warning),
  );
}

export function claimantRules(layout: Layout, n: number): RuleEntry {
  const claimant = `claimant${n}`;
  const code = codesOf("CC", n - 1);
  const [relationship, tin, entity] = [
    `${claimant}Relationship`,
    `${claimant}Tin`,
    `${claimant}EntityName`,
  ];
  const [last, first, initial] = [
    `${claimant}LastName`,
    `${claimant}FirstName`,
    `${claimant}MiddleInitial`,
  ];
  const entityCodes = layout.field(entity).overlay?.codes ?? [];
  const isEntity = (kind: Value): boolean => entityCodes.some((entityCode) => kind.is(entityCode));
  const ofPerson =
    (holds: Condition): Condition =>
    (name, kind) =>
      holds(name) || isEntity(kind);
  const ofEntity =
    (holds: Condition): Condition =>
    (name, kind) =>
      holds(name) || !isEntity(kind);
  const personName = (nameCode: MarkedCode, key: string): RuleEntry[] => [
    error(
      nameCode,
      [key, relationship, entity],
      ofPerson((name) => !name.isEmpty),
      PARTY.personName,
    ),
    errorForCms(
      nameCode,
      [key, relationship],
      ofPerson((name) => name.isEmpty || isName(name)),
      FORM.name,
    ),
    errorForCms(nameCode, [key, relationship], ofPerson(isUnaccented), FORM.accent),
  ];
  return where(
    claimant,
    oneOfItsCodes(code(1), layout.field(relationship)),
    error(
      code(2, "†"),
      [tin, relationship],
      (own) => own.isDigits && !own.isEmpty,
      FORM.digits(layout.field(tin)),
    ),
    ...personName(code(3, "†"), last),
    ...personName(code(4, "†"), first),
    warning(code(5, "†"), [initial, relationship], ofPerson(isInitial), FORM.initial),
    warning(code(5, "†"), [initial, relationship], ofPerson(isUnaccented), FORM.accent),
    error(
      code(14, "†"),
      [entity, relationship, last, first],
      ofEntity((name) => !name.isEmpty),
      PARTY.entityName,
    ),
    error(
      code(14, "†"),
      [entity, relationship, last, first],
      (_, kind, lastName, firstName) => !isEntity(kind) || !areApart(lastName, firstName),
      PARTY.bothKinds,
    ),
    errorForCms(code(14, "†"), [entity, relationship], ofEntity(isFirm), FORM.firm),
    errorForCms(code(14, "†"), [entity, relationship], ofEntity(isUnaccented), FORM.accent),
    ...addressRules(layout, claimant, relationship, code),
  );
}

/** Whether Entity Name has a gap just before the place of First Name, as a person's names leave. */
function areApart(lastName: Value, firstName: Value): boolean {
  return (
    lastName.field.length - lastName.length >= 3 && !firstName.isEmpty && firstName.indent === 0
  );
}

/** These wait until the field `kind` is right, so that one stray cell gives one problem. */
function addressRules(layout: Layout, party: string, kind: string, code: Code): RuleEntry[] {
  const [state, city, zip, phone] = [
    `${party}State`,
    `${party}City`,
    `${party}Zip`,
    `${party}Phone`,
  ];
  const atHome = (ruleCode: MarkedCode, key: string, severity = error): RuleEntry =>
    severity(
      ruleCode,
      [key, state, kind],
      (value, place) => !value.isEmpty || place.is("FC"),
      PARTY.neededAtHome,
    );
  const notAbroad = (ruleCode: MarkedCode, key: string, severity = error): RuleEntry =>
    severity(
      ruleCode,
      [key, state],
      (value, place) => value.isEmpty || !place.is("FC"),
      PARTY.abroad,
    );
  return [
    error(code(9, "†"), [state, kind], isListed, PARTY.state),
    atHome(code(6, "†"), `${party}Address1`),
    notAbroad(code(6, "†"), `${party}Address1`),
    notAbroad(code(7, "†"), `${party}Address2`),
    atHome(code(8, "†"), city),
    notAbroad(code(8, "†"), city),
    error(code(8, "†"), [city, kind], (name) => !name.has(DIGIT), PARTY.city),
    atHome(code(10, "†"), zip),
    notAbroad(code(10, "†"), zip),
    where(zip, error(code(10, "†"), [zip], isDigits, FORM.digits(layout.field(zip)))),
    emptyOrDigits(code(11), layout.field(`${party}Zip4`), warning),
    atHome(code(12), phone, warning),
    notAbroad(code(12), phone, warning),
    emptyOrDigits(code(12), layout.field(phone), warning),
    warning(code(13), [`${party}PhoneExtension`], isNumber, FORM.number),
  ];
}
