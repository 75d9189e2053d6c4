import { responseLayout, type Edition, type Field } from "../layouts";
import { explainCode, explainFlag } from "../rules";
import { plainValue } from "../known";
import { usableMedicareId } from "../people/person";

/** One of CMS's codes in words, with the field that it concerns where that is known. */
export interface Remark {
  readonly code: string;
  readonly summary: string;
  readonly nextStep?: string;
  readonly record?: "detail" | "auxiliary";
  readonly field?: string;
}

/** What CMS answered to one detail record. */
export interface Answer {
  readonly disposition: Remark;
  /** Disposition 01 or 02: CMS holds the record. */
  readonly accepted: boolean;
  readonly rejected: boolean;
  /** False for disposition 50, which a later response answers again. */
  readonly isFinal: boolean;
  /** The Medicare ID that CMS has for the person; "" where it gave none. Never put it in a message. */
  readonly appliedMedicareId: string;
  readonly errors: Remark[];
  readonly complianceFlags: Remark[];
}

const DISPOSITION = responseLayout.field("disposition");
const APPLIED_MEDICARE_ID = responseLayout.field("appliedMedicareId");
const ACCEPTED = ["01", "02"];
const IN_PROCESS = "50";
const REJECTED = "SP";
const fieldsLike = (key: RegExp): Field[] => responseLayout.fields.filter((f) => key.test(f.key));
const ERRORS = fieldsLike(/^error\d+$/);
const FLAGS = fieldsLike(/^complianceFlag\d+$/);

const UNKNOWN = { summary: "Look this code up in CMS's NGHP User Guide, chapter V." };

export const isAcceptance = (disposition: string): boolean => ACCEPTED.includes(disposition);

export function answerOf(response: string, edition: Edition): Answer {
  const codesIn = (fields: Field[]): string[] =>
    fields.map((field) => plainValue(response, field)).filter(Boolean);
  const disposition = plainValue(response, DISPOSITION);
  return {
    disposition: {
      code: disposition,
      summary: DISPOSITION.codes?.get(disposition) ?? UNKNOWN.summary,
    },
    accepted: isAcceptance(disposition),
    rejected: disposition === REJECTED,
    isFinal: disposition !== IN_PROCESS,
    appliedMedicareId: usableMedicareId(plainValue(response, APPLIED_MEDICARE_ID)),
    errors: codesIn(ERRORS).map((code) => ({ code, ...(explainCode(code, edition) ?? UNKNOWN) })),
    complianceFlags: codesIn(FLAGS).map((code) => ({ code, ...(explainFlag(code) ?? UNKNOWN) })),
  };
}
