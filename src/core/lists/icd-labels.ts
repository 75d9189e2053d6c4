import { Refusal } from "../problem";
import { refusals } from "./wording";

export type IcdVersion = "9" | "10";
export type IcdKind = "valid" | "excluded" | "excludedNoFault";

const NO_FAULT = /no[-_ ]?fault|(?<![a-z])nf(?![a-z])|nfexcl|plan[-_ ]?type[-_ ]?d\b/i;
const EXCLUDED = /excl|invalid|not[-_ ]?valid/i;
const VALID = /(?<!in|not[-_ ]?)valid/i;

export function isAboutNoFault(label: string): boolean {
  return NO_FAULT.test(label);
}

function kindIn(label: string): IcdKind | undefined {
  const [isValid, isExcluded] = [VALID.test(label), EXCLUDED.test(label)];
  if (!isAboutNoFault(label)) {
    return isValid === isExcluded ? undefined : isValid ? "valid" : "excluded";
  }
  // CMS names the sheet of its valid list "Valid ICD10 FY2026 & NF Exclude".
  if (isValid) return isExcluded ? "valid" : undefined;
  return isExcluded ? "excludedNoFault" : undefined;
}

/** The codes do not show a list's kind, so it comes from the labels, which must all agree. */
export function kindOf(file: string, labels: readonly string[]): IcdKind {
  const kinds = new Set(labels.map(kindIn));
  kinds.delete(undefined);
  if (kinds.has("excludedNoFault")) kinds.delete("excluded");
  const [kind] = kinds;
  if (!kind || kinds.size > 1) throw new Refusal(refusals.unsureKind(file));
  return kind;
}

/** Both versions have codes in E and V, so a list of only those goes by its labels. */
export function versionOf(file: string, codes: string[], labels: readonly string[]): IcdVersion {
  const has9 = codes.some((code) => /^\d/.test(code));
  const has10 = codes.some((code) => /^[^\dEV]|.[A-Z]|.{6}/.test(code));
  if (has9 && has10) throw new Refusal(refusals.mixedVersions(file));
  if (has9 || has10) return has9 ? "9" : "10";
  const [says9, says10] = [/icd[-_ ]?9/i, /icd[-_ ]?10/i].map((v) => v.test(labels.join("\n")));
  if (says9 === says10) throw new Refusal(refusals.unsureVersion(file));
  return says9 ? "9" : "10";
}
