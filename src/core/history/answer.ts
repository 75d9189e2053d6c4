import { responseLayout, type Edition, type Field } from "../layouts";
import { explainCode } from "../rules";
import { plainValue } from "../reports/identity";

/** One of CMS's codes in words, with the field that it concerns where that is known. */
export interface Remark {
  readonly code: string;
  readonly summary: string;
  readonly record?: "detail" | "auxiliary";
  readonly field?: string;
}

/** What CMS answered to one detail record. */
export interface Answer {
  readonly disposition: Remark;
  readonly rejected: boolean;
  readonly errors: Remark[];
  readonly complianceFlags: Remark[];
}

const DISPOSITION = responseLayout.field("disposition");
const REJECTED = "SP";
const fieldsLike = (key: RegExp): Field[] => responseLayout.fields.filter((f) => key.test(f.key));
const ERRORS = fieldsLike(/^error\d+$/);
const FLAGS = fieldsLike(/^complianceFlag\d+$/);

const UNKNOWN = { summary: "Look this code up in CMS's NGHP User Guide, chapter V." };
const FLAG_MEANINGS: Readonly<Record<string, Omit<Remark, "code">>> = {
  "01": {
    summary: "Reported late: the latest TPOC date was over 135 days old when CMS got the file.",
    record: "detail",
    field: "tpocDate1",
  },
  "03": {
    summary: "Reported late: ORM had ended over 135 days before CMS got the file.",
    record: "detail",
    field: "ormTerminationDate",
  },
};

export function answerOf(response: string, edition: Edition): Answer {
  const codesIn = (fields: Field[]): string[] =>
    fields.map((field) => plainValue(response, field)).filter(Boolean);
  const disposition = plainValue(response, DISPOSITION);
  return {
    disposition: {
      code: disposition,
      summary: DISPOSITION.codes?.get(disposition) ?? UNKNOWN.summary,
    },
    rejected: disposition === REJECTED,
    errors: codesIn(ERRORS).map((code) => ({ code, ...(explainCode(code, edition) ?? UNKNOWN) })),
    complianceFlags: codesIn(FLAGS).map((code) => ({ code, ...(FLAG_MEANINGS[code] ?? UNKNOWN) })),
  };
}
