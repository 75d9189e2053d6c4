import { NO_LIMIT, type Layout } from "../../layouts";
import {
  error,
  errorForCms,
  warning,
  where,
  type Condition,
  type RuleEntry,
  type MarkedCode,
} from "../engine/rule";
import { FORM, PLAN } from "../wording";
import {
  emptyOrDigits,
  firmCharacters,
  isDate,
  isDigits,
  isNumber,
  isPresent,
  nameCharacters,
  notTypedAsDigits,
  oneOfItsCodes,
  width,
  LARGEST_AMOUNT,
} from "./conditions";
import type { RuleContext } from "./facts";

const LOWEST_USUAL_LIMIT = 500_00;

const isNoFault: Condition = (_, plan) => plan.is("D");

export function selfInsuranceRules(): RuleEntry[] {
  const type = "selfInsuredType";
  const policyholder = (code: MarkedCode, key: string): RuleEntry[] => [
    error(
      code,
      [key, type],
      (name, kind) => !name.isEmpty || !kind.is("I"),
      PLAN.policyholderMissing,
    ),
    error(
      code,
      [key, type],
      (name, kind) => name.isEmpty || kind.is("I"),
      PLAN.policyholderUnwanted,
    ),
    nameCharacters(code, key, errorForCms),
  ];
  const firm = (code: MarkedCode, key: string): RuleEntry[] => [
    error(code, [key, type], (name, kind) => name.isEmpty || !kind.is("I"), PLAN.firmUnwanted),
    firmCharacters(code, key),
  ];
  return [
    error("CS01†", ["selfInsured"], (self) => self.isEmpty || self.isListed, PLAN.selfInsured),
    error(
      "CS02",
      [type, "selfInsured"],
      (kind, self) => kind.isListed || !self.is("Y"),
      PLAN.typeMissing,
    ),
    where(
      "selfInsurance",
      error(
        "CS02",
        [type, "selfInsured"],
        (kind, self) => kind.isEmpty || self.is("Y"),
        PLAN.typeUnwanted,
      ),
      ...policyholder("CS03†", "policyholderLastName"),
      ...policyholder("CS04†", "policyholderFirstName"),
      ...firm("CS05†", "dbaName"),
      error(
        "CS06",
        ["legalName", "dbaName", type],
        (legal, dba, kind) => !kind.is("O") || width(legal) >= 2 || width(dba) >= 2,
        PLAN.firmMissing,
      ),
      ...firm("CS06", "legalName"),
    ),
  ];
}

export function planRules(layout: Layout, { today }: RuleContext): RuleEntry[] {
  return [
    oneOfItsCodes("CP01†", layout.field("planType")),
    error("CP02†", ["planTin"], (tin) => tin.isDigits && !tin.isEmpty, PLAN.tin),
    emptyOrDigits("CP03", layout.field("officeCode")),
    error("CP04†", ["policyNumber"], (policy) => width(policy) >= 3, PLAN.policyNumber),
    error("CP05†", ["claimNumber"], isPresent, FORM.missing),
    where(
      "contact",
      firmCharacters("CP06", "contactDepartment", warning),
      nameCharacters("CP07", "contactLastName", warning),
      nameCharacters("CP08", "contactFirstName", warning),
      emptyOrDigits("CP09", layout.field("contactPhone"), warning),
      warning("CP10", ["contactPhoneExtension"], isNumber, FORM.number),
    ),
    error(
      "CP11",
      ["noFaultLimit", "planType"],
      (limit, plan) => !limit.isEmpty || !plan.is("D"),
      PLAN.limitMissing,
    ),
    where(
      "noFaultLimit",
      error("CP11", ["noFaultLimit"], isDigits, FORM.amount),
      error("CP11", ["noFaultLimit", "planType"], isNoFault, PLAN.onlyNoFault),
      warning(
        "CP13†",
        ["noFaultLimit", "planType"],
        (limit) => limit.number >= LOWEST_USUAL_LIMIT,
        PLAN.lowLimit,
      ),
      warning(
        "M05†",
        ["noFaultLimit", "planType"],
        (limit) => limit.number <= LARGEST_AMOUNT || limit.is(NO_LIMIT),
        PLAN.hugeLimit,
      ),
    ),
    where(
      "noFaultExhaustDate",
      error("CP12†", ["noFaultExhaustDate"], isDate, FORM.date),
      error("CP12†", ["noFaultExhaustDate", "planType"], isNoFault, PLAN.onlyNoFault),
      notTypedAsDigits("noFaultExhaustDate", today),
    ),
  ];
}
