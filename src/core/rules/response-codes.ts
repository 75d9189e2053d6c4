import type { Edition, Field } from "../layouts";
import { demandsOf } from "./catalog";
import { naming } from "../words";

/** One of the codes in CMS's response file, in words. */
export interface Explanation {
  readonly summary: string;
  readonly nextStep: string;
  readonly record?: "detail" | "auxiliary";
  /** The key of the field that it concerns; "" for a code that concerns no field of the report. */
  readonly field: string;
}

const SEND_AGAIN = "and send the report again.";
const SEND_TIN_FILE = "in the profile, and send the TIN reference file again.";

const FAILED_DELETE: Explanation = {
  summary: "CMS has no accepted record that matches this delete, or has already deleted it.",
  nextStep:
    "Compare the person, CMS Date of Incident, Plan Insurance Type, ORM Indicator and Policy Number with the record that CMS accepted. If it is already deleted, there is nothing to do.",
  record: "detail",
  field: "action",
};

/** The codes that no rule of ours explains, since only CMS can tell when they apply. */
export const RESPONSE_CODES: Readonly<Record<string, Explanation>> = {
  TN99: {
    summary: "CMS has no valid TIN reference record for this Plan TIN and Office Code.",
    nextStep: `Check both, send CMS a TIN reference file that has them, ${SEND_AGAIN}`,
    record: "detail",
    field: "planTin",
  },
  TN01: {
    summary: "CMS rejected the TIN in the TIN reference file.",
    nextStep: `Correct the TIN ${SEND_TIN_FILE}`,
    field: "",
  },
  TN03: {
    summary: "CMS rejected the first two characters of the name in the TIN reference file.",
    nextStep: `Correct the name ${SEND_TIN_FILE}`,
    field: "",
  },
  TN06: {
    summary: "The city in the TIN reference file contains digits.",
    nextStep: `Correct the city ${SEND_TIN_FILE}`,
    field: "",
  },
  SP31: {
    summary: "The report was sent before this person's Medicare entitlement began.",
    nextStep: "Nothing needs correcting. Send the report again next quarter.",
    field: "",
  },
  SP47: FAILED_DELETE,
  SP48: FAILED_DELETE,
  SP49: FAILED_DELETE,
  SP50: {
    summary: "CMS has locked this record, so a file cannot change it.",
    nextStep:
      "Call CMS's Benefits Coordination & Recovery Center (BCRC) before you send the report again.",
    field: "",
  },
};

/** The codes that concern several fields, so that quoting the rules of one would mislead. */
const OF_SEVERAL_FIELDS: Readonly<Record<string, Pick<Explanation, "summary" | "nextStep">>> = {
  CB01: {
    summary:
      "A record must be a detail (NGCD), or one auxiliary (NGCE) right after it with the same DCN, Medicare ID, SSN and names.",
    nextStep: `Make the auxiliary record agree with its detail record, ${SEND_AGAIN}`,
  },
  CW: {
    summary: "One of the Medicare set-aside (MSA) fields is missing or wrong.",
    nextStep: `Check all of the MSA fields, ${SEND_AGAIN}`,
  },
};

const fromRules: Partial<Record<Edition, ReadonlyMap<string, Explanation>>> = {};

/** What an error code in CMS's response means. Undefined for one that we do not know. */
export function explainCode(code: string, edition: Edition): Explanation | undefined {
  const plain = code.trim().toUpperCase();
  if (Object.hasOwn(RESPONSE_CODES, plain)) return RESPONSE_CODES[plain];
  return (fromRules[edition] ??= explainRules(edition)).get(plain.replace(/^CW\d\d$/, "CW"));
}

function explainRules(edition: Edition): Map<string, Explanation> {
  const demands = demandsOf(edition).filter(({ code }) => code.startsWith("C"));
  const known = new Map<string, Explanation>();
  for (const { code, record, field } of demands) {
    if (known.has(code) || record === "prefix" || record === "a") continue;
    const rules = demands
      .filter((demand) => demand.code === code && demand.field === field)
      .map(({ wording }) => naming(field, wording.rule));
    known.set(code, {
      summary:
        field.holds === "icd" && code !== NO_INJURY
          ? icdSummary(field)
          : [...new Set(rules)].join(" "),
      nextStep: `Correct ${field.name}, ${SEND_AGAIN}`,
      ...OF_SEVERAL_FIELDS[code],
      record,
      field: field.key,
    });
  }
  return known;
}

const NO_INJURY = "CI25";

/** A code field has seven rules, which nobody would read in a list of rejections. */
function icdSummary({ key, name }: Field): string {
  const kind =
    key === "cause" ? "an external cause" : "a diagnosis, not an external cause or a Z code";
  return `${name} must be ${kind}, without a dot, in the report's ICD version and on CMS's list of valid codes.`;
}

const ACCEPTED_LATE =
  "CMS accepted the record, so do not send it again. Keep a note of why it was late.";

/** What a compliance flag in CMS's response means. Undefined for one that we do not know. */
export function explainFlag(flag: string): Explanation | undefined {
  switch (flag.trim()) {
    case "01":
      return {
        summary: "The latest TPOC was more than 135 days old when CMS received it.",
        nextStep: ACCEPTED_LATE,
        record: "detail",
        field: "tpocDate1",
      };
    case "03":
      return {
        summary: "ORM had ended more than 135 days before CMS was told.",
        nextStep: ACCEPTED_LATE,
        record: "detail",
        field: "ormTerminationDate",
      };
    default:
      return undefined;
  }
}
