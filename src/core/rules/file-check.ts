import { isRealDate } from "../dates";
import { detach } from "../files";
import { cmsHeaderLayout, detailLayouts, isEmpty, prefixLayout, textOf } from "../layouts";
import { claimantNamedBy } from "../matching";
import { problemAt, type Problem } from "../problem";
import type { CmsRecord, FileRecord, Location, Report } from "../records";
import { actionOf, keyOf } from "../reports/key";
import { createRepeatFinder } from "../reports/repeats";
import { count, number } from "../words";
import { problemOfKind } from "./engine/program";
import { REPEATED_DCN, REPEATED_REPORT, REUSED_DCN } from "./entries/records";
import { FILE } from "./wording";

/** CMS suspends a file in which one record in this many has errors. */
const SUSPENDED_AT = 5;

interface FileCheck {
  add(report: Report, problems: readonly Problem[]): void;
  finish(): Problem[];
}

/** M23 and M24, from the problems of each of a file's reports. They stand on its first line. */
export function createFileCheck(file: string): FileCheck {
  let reports = 0;
  let outOfPlace = 0;
  let records = 0;
  let withErrors = 0;
  const warning = (code: "M23" | "M24", message: string): Problem =>
    problemAt({ file, line: 1 }, "warning", code, message);
  return {
    add({ detail, auxiliaries }, problems) {
      reports++;
      records += 1 + auxiliaries.length;
      if (problems.length === 0) return;
      // CMS never sees the M fields.
      const errors = problems.filter(
        ({ severity, field }) => severity === "error" && !prefixLayout.find(field),
      );
      const hasErrors = (record: Location): boolean =>
        errors.some((error) => error.file === record.file && error.line === record.line);
      const isWrong = (key: string): boolean => errors.some(({ field }) => field === key);
      withErrors += [detail, ...auxiliaries].filter(hasErrors).length;
      if (isWrong("planType") && isWrong("orm")) outOfPlace++;
    },
    finish() {
      const problems: Problem[] = [];
      if (outOfPlace * 2 > reports) problems.push(warning("M23", FILE.otherLayout));
      if (withErrors > 0 && withErrors * SUSPENDED_AT >= records) {
        problems.push(
          warning("M24", FILE.manyErrors(number(withErrors), count(records, "record"))),
        );
      }
      return problems;
    },
  };
}

const HEADER_ID = cmsHeaderLayout.field("recordId");
const HEADER_DATE = cmsHeaderLayout.field("submissionDate");

/** M07. Any header may be given: only that of a Section 111 claim file is judged. */
export function checkHeaderDate(header: FileRecord, today: string): Problem | undefined {
  const { file, line, text } = header;
  if (!HEADER_ID.codes?.has(textOf(text, HEADER_ID).toUpperCase())) return undefined;
  const date = textOf(text, HEADER_DATE);
  if (isRealDate(date) && date <= today) return undefined;
  const message = isRealDate(date) ? FILE.futureHeaderDate : FILE.headerDate;
  return { file, line, field: HEADER_DATE.key, severity: "warning", code: "M07", message };
}

const DCN = detailLayouts.current.field("dcn");
const CONTROL_CHARACTER = /\p{Cc}/u;

type DcnCheck = (
  detail: CmsRecord,
  origin: { file: string; kind: "cms" | "m" },
) => Problem | undefined;

/**
 * CB02, on the later detail. CMS rejects a repeat within one Section 111 file. Any other is a
 * warning: an M file or a set of files spans quarters, which may use a number again.
 */
export function createDcnCheck(): DcnCheck {
  const filesByDcn = new Map<string, string[]>();
  return (detail, { file, kind }) => {
    const { text } = detail;
    if (isEmpty(text, DCN) || detail.unfit?.has(DCN.key)) return undefined;
    const dcn = textOf(text, DCN);
    const files = filesByDcn.get(dcn);
    if (!files) return void filesByDcn.set(detach(dcn), [file]);
    if (CONTROL_CHARACTER.test(dcn)) return undefined;
    const isInFile = files.includes(file);
    if (!isInFile) files.push(file);
    return problemOfKind(detail, DCN, isInFile && kind === "cms" ? REPEATED_DCN : REUSED_DCN);
  };
}

/** M06, on the later report. Make one check for each M file. */
export function createRepeatCheck(): (report: Report) => Problem | undefined {
  const findRepeated = createRepeatFinder();
  return (report) => {
    const claimant = claimantNamedBy(report);
    const repeated = findRepeated({ claimant, key: keyOf(report), action: actionOf(report) });
    return repeated && problemOfKind(report.detail, DCN, REPEATED_REPORT);
  };
}
