import { prefixLayout } from "../../layouts";
import type { Disagreement } from "../../matching";
import { error, warning, type RuleEntry } from "../engine/rule";
import { AUXILIARY, FORM, PREFIX, type Wording } from "../wording";
import { isDigits, isPresent } from "./conditions";
import type { ReportFacts, RuleContext } from "./facts";

export function prefixRules({ role }: RuleContext): RuleEntry[] {
  return [
    error("M10", ["naic"], (naic) => naic.isDigits && !naic.isEmpty, PREFIX.naic),
    error("M11", ["insolventClaimNumber"], isPresent, FORM.missing),
    error("M12", ["claimantNumber"], ({ number }) => number > 0, PREFIX.claimantNumber),
    warning("M12", ["claimantNumber"], isDigits, PREFIX.zeroFilled),
    ...(role === "fund" ? [error("M13", ["fundClaimNumber"], isPresent, PREFIX.fundNumber)] : []),
  ];
}

/** Another claim's prefix is one fault, so only the first field that differs has the problem. */
export function auxiliaryPrefixRules(): RuleEntry[] {
  const keys = prefixLayout.fields.map(({ key }) => key);
  return keys.map((key, i) =>
    error(
      "M14",
      [key, `detailPrefix.${key}`, "detailPrefix.insolventClaimNumber", ...keys.slice(0, i)],
      (own, details) => own.equals(details),
      AUXILIARY.differs,
    ),
  );
}

export function aFileRules(facts: ReportFacts): RuleEntry[] {
  const agrees = (on: Disagreement, reads: string[], wording: Wording): RuleEntry =>
    warning(
      "M15",
      ["insolventClaimNumber", "naic", "claimantNumber", ...reads],
      () => facts.disagreement !== on,
      wording,
    );
  return [
    agrees("notInAFile", [], PREFIX.notInAFile),
    agrees("ssn", ["ssn"], PREFIX.otherSsn),
    agrees("name", ["lastName", "firstName"], PREFIX.otherName),
    agrees("lossDate", ["cmsIncidentDate"], PREFIX.otherLossDate),
  ];
}
