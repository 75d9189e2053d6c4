import type { Layout } from "../../layouts";
import { error, numberedCode, warning, where, type RuleEntry } from "../engine/rule";
import { FORM, INJURY } from "../wording";
import { isAbsent, isDate, isListed, isNotAfter, isNotBefore, isPresent } from "./conditions";
import type { RuleContext } from "./facts";

const FIRST_PRODUCT_CODE = 26;

export function injuryRules(layout: Layout, { today }: RuleContext): RuleEntry[] {
  const product = layout.fields.filter(({ block }) => block === "product");
  return [
    error("CI01", ["cmsIncidentDate"], isPresent, FORM.missing),
    error("CI01", ["cmsIncidentDate"], isDate, FORM.date),
    error("CI01", ["cmsIncidentDate"], isNotAfter(today), FORM.future),
    warning("CI01", ["cmsIncidentDate", "birthDate"], isNotBefore, INJURY.beforeBirth),
    where(
      "industryIncidentDate",
      warning("CI02", ["industryIncidentDate"], isDate, FORM.date),
      warning("CI02", ["industryIncidentDate"], isNotAfter(today), FORM.future),
    ),
    error("CI04", ["venueState"], isListed, INJURY.venue),
    ...product.map(({ key }, i) =>
      warning(numberedCode("CI", FIRST_PRODUCT_CODE + i), [key], isAbsent, INJURY.product),
    ),
  ];
}
