import { ACTION_TYPES, ICD_10_BEGINS, type Layout } from "../../layouts";
import type { IcdList } from "../../lists";
import {
  error,
  fromMemory,
  numberedCode,
  warning,
  where,
  type Condition,
  type RuleEntry,
  type MarkedCode,
} from "../engine/rule";
import type { Value } from "../engine/value";
import { INJURY } from "../wording";
import type { RuleContext } from "./facts";
import type { IcdCodes } from "./icd-codes";

type CodeVersion = IcdList["version"];

const NO_INJURY = "NOINJ";
const SECOND_DIAGNOSIS_CODE = 6;

const CAUSE = { 9: /^E\d{3,4}$/, 10: /^[V-Y]\d[A-Z\d]{1,5}$/ };
const DIAGNOSIS = { 9: /^\d{3,5}$/, 10: /^[A-Z]\d[A-Z\d]{1,5}$/ };
const ICD_10_STATUS = /^Z\d[A-Z\d]{1,5}$/;
/** QA0 is the one category with a letter in second place. */
const ICD_10_QA = /^QA[A-Z\d]{1,5}$/;

/** The 2010 edition has no indicator. */
function versionOf(indicator: Value | undefined): CodeVersion {
  return indicator?.is("0") ? "10" : "9";
}

function isDiagnosis(code: Value, version: CodeVersion): boolean {
  return version === "9"
    ? code.fits(DIAGNOSIS[9])
    : code.fits(DIAGNOSIS[10]) || code.fits(ICD_10_QA);
}

function isCause(code: Value, version: CodeVersion): boolean {
  return code.fits(version === "9" ? CAUSE[9] : CAUSE[10]);
}

function isNotIcd10(kind: RegExp): Condition {
  return (code, indicator) => versionOf(indicator) !== "10" || !code.fits(kind);
}

/** A malformed cause passes here, since it has its own warning. */
const areBothOrNeitherNoInjury: Condition = (first, cause) =>
  first.is(NO_INJURY)
    ? !(cause.isEmpty || isCause(cause, "9") || isCause(cause, "10"))
    : first.isEmpty || !cause.is(NO_INJURY);

/**
 * Under a wrong ICD Indicator every code is of the other version. That is one fault, which
 * diagnosis 1 reports, so the codes that go with diagnosis 1 pass.
 */
function shapedAs(version: CodeVersion, fits: typeof isCause): Condition {
  const other = version === "9" ? "10" : "9";
  return (code, first, indicator?: Value) =>
    versionOf(indicator) !== version ||
    fits(code, version) ||
    code.is(NO_INJURY) ||
    (code !== first && fits(code, other) && isDiagnosis(first, other));
}

export function diagnosisRules(layout: Layout, { icdCodes }: RuleContext): RuleEntry[] {
  const indicator = layout.find("icdIndicator") ? ["icdIndicator"] : [];
  const versions: CodeVersion[] = indicator.length > 0 ? ["9", "10"] : ["9"];
  const further = layout.fields.filter(
    ({ block, type }) => block === "diagnoses" && type === "text",
  );

  const diagnosis = (code: MarkedCode, key: string): RuleEntry[] => [
    ...versions.map((version) =>
      error(
        code,
        [key, "diagnosis1?", ...indicator],
        shapedAs(version, isDiagnosis),
        INJURY.diagnosis[version],
      ),
    ),
    ...indicator.flatMap((icd) => [
      error(code, [key, icd], isNotIcd10(ICD_10_STATUS), INJURY.status),
      error(fromMemory(code), [key, icd], isNotIcd10(CAUSE[10]), INJURY.causeAsDiagnosis),
    ]),
    ...listRules(error, code, key, indicator, icdCodes, isDiagnosis),
  ];

  return [
    ...(indicator.length > 0 ? indicatorRules() : []),
    error(
      "CI05",
      ["diagnosis1", "action?"],
      (first, action) => !first.isEmpty || action.is(ACTION_TYPES.delete),
      INJURY.diagnosisMissing,
    ),
    where("diagnosis1", ...diagnosis("CI05", "diagnosis1")),
    where(
      "cause",
      ...versions.map((version) =>
        warning(
          version === "9" ? "CI03" : "CI03†",
          ["cause", "diagnosis1?", ...indicator],
          shapedAs(version, isCause),
          INJURY.cause[version],
        ),
      ),
      ...listRules(warning, "CI03", "cause", indicator, icdCodes, isCause),
    ),
    warning(
      "CI25†",
      ["diagnosis1", "planType", "orm"],
      (first, plan, orm) => !first.is(NO_INJURY) || (plan.is("L") && orm.is("N")),
      INJURY.noInjuryPlan,
    ),
    warning("CI25†", ["diagnosis1", "cause"], areBothOrNeitherNoInjury, INJURY.noInjuryPair),
    where(
      "diagnoses",
      ...further.map(({ key }, i) =>
        where(
          key,
          ...diagnosis(numberedCode("CI", SECOND_DIAGNOSIS_CODE + i), key),
          warning(
            "CI25†",
            ["diagnosis1", key],
            (first, other) => !first.is(NO_INJURY) && !other.is(NO_INJURY),
            INJURY.noInjuryAlone,
          ),
        ),
      ),
    ),
  ];
}

function indicatorRules(): RuleEntry[] {
  return [
    error("CI31†", ["icdIndicator"], (icd) => icd.isEmpty || icd.isListed, INJURY.indicator),
    error(
      "CI31†",
      ["icdIndicator", "cmsIncidentDate"],
      (icd, incident) => icd.is("0") || incident.number < ICD_10_BEGINS,
      INJURY.icd9TooLate,
    ),
  ];
}

/** A list says nothing about codes of the other version. */
function listRules(
  severity: typeof error,
  code: MarkedCode,
  key: string,
  indicator: readonly string[],
  { valid, excluded, excludedNoFault }: IcdCodes,
  fits: typeof isCause,
): RuleEntry[] {
  const isOn = (list: IcdCodes["valid"], value: Value, icd?: Value): boolean | undefined => {
    const version = versionOf(icd);
    return fits(value, version) ? list?.[version]?.has(value.text()) : undefined;
  };
  return [
    excluded &&
      severity(
        code,
        [key, ...indicator],
        (value, icd) => !isOn(excluded, value, icd),
        INJURY.excluded,
      ),
    valid &&
      severity(
        code,
        [key, ...indicator],
        (value, icd) => isOn(valid, value, icd) ?? true,
        INJURY.notOnList,
      ),
    excludedNoFault &&
      severity(
        code,
        [key, "planType", ...indicator],
        (value, plan, icd) => !plan.is("D") || !isOn(excludedNoFault, value, icd),
        INJURY.excludedNoFault,
      ),
  ].filter((rule) => rule !== undefined);
}
