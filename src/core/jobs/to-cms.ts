import { createCmsWriter } from "../files";
import { ACTION_TYPES, detailLayouts, isEmpty, prefixLayout, textOf, type Field } from "../layouts";
import { problemAt, type Problem } from "../problem";
import type { Report } from "../records";
import { forCms } from "../reporting/outgoing";
import type { Steps } from "../steps";
import { count } from "../words";
import type { JobContext } from "./context";
import type { Outputs, WrittenFile } from "../files/outputs";
import { createReportChecks } from "../rules/report-checks";
import { eachItem, type Origin, type ReportSource } from "../reports/source";

export interface ToCmsOptions {
  /** Digits, which are zero-filled, as is `officeCode`. */
  readonly rreId: string;
  readonly date: string;
  readonly planTin?: string;
  readonly officeCode?: string;
  readonly action?: keyof typeof ACTION_TYPES;
  readonly newDcns?: boolean;
}

export interface ToCmsResult {
  readonly written: WrittenFile[];
  /** How many reports repeat an earlier one's DCN, which `newDcns` would fix. */
  readonly repeatedDcns: number;
}

const field = (key: string): Field => detailLayouts.current.field(key);
const [DCN, ACTION, OFFICE_CODE] = [field("dcn"), field("action"), field("officeCode")];

/** The reports without their M fields, as one Section 111 file. What is written is what is checked. */
export function* toCms(
  reports: ReportSource,
  options: ToCmsOptions,
  outputs: Outputs,
  context: JobContext,
): Steps<ToCmsResult> {
  const { gate } = context;
  const { date, planTin, action, newDcns } = options;
  const officeCode = options.officeCode?.padStart(OFFICE_CODE.length, "0");
  const name = `section111-${date}.txt`;
  const writer = createCmsWriter(outputs.open(name), options);
  const checks = createReportChecks({ ...context, isOneSubmission: true });
  const doubts = createDoubts(options);
  const replaced = new Set([
    ...prefixLayout.fields.map(({ key }) => key),
    ...Object.entries({ planTin, officeCode, action, dcn: newDcns }).flatMap(([key, value]) =>
      value ? key : [],
    ),
  ]);
  let number = 0;
  let repeatedDcns = 0;

  yield* eachItem(reports, gate, (item) => {
    const dcn = newDcns
      ? date + String(++number).padStart(DCN.length - date.length, "0")
      : undefined;
    const report = forCms(item.report, {
      planTin,
      officeCode,
      action: action && ACTION_TYPES[action],
      dcn,
    });
    const read = item.problems.filter((problem) => !replaced.has(problem.field));
    const problems = checks.check({ ...item, problems: read }, report);
    if (problems.some((problem) => isRepeatedDcn(problem, report))) repeatedDcns++;
    if (gate.admit(problems)) writer.add(report);
    doubts.add(item.report, report, item.origin).forEach(gate.problem);
  });
  [...doubts.finish(), ...checks.finish()].forEach(gate.problem);
  const { reports: written, records } = writer.finish();
  return { written: [{ name, reports: written, records }], repeatedDcns };
}

/** CB02 is also the code of a missing DCN. */
function isRepeatedDcn({ code, file, line }: Problem, { detail }: Report): boolean {
  return (
    code === "CB02" && file === detail.file && line === detail.line && !isEmpty(detail.text, DCN)
  );
}

const DOUBTED_FIELDS = { M64: "", M65: ACTION.key, M66: ACTION.key, M68: "planTin" };
type DoubtCode = keyof typeof DOUBTED_FIELDS;

/** What is well formed, but may not do at CMS what the user expects. */
function createDoubts({ rreId, action, planTin }: ToCmsOptions): {
  add(original: Report, sent: Report, origin: Origin): Problem[];
  finish(): Problem[];
} {
  const found = new Map<DoubtCode, { first: Report; reports: number }>();
  const note = (code: DoubtCode, report: Report): void => {
    const { first = report, reports = 0 } = found.get(code) ?? {};
    found.set(code, { first, reports: reports + 1 });
  };
  const on = ({ detail }: Report, code: DoubtCode, message: string): Problem =>
    problemAt(detail, "warning", code, message, DOUBTED_FIELDS[code]);
  /** One warning, at the first of the reports that raise this doubt. */
  const summary = (code: DoubtCode, message: (reports: number) => string): Problem[] => {
    const doubt = found.get(code);
    return doubt ? [on(doubt.first, code, message(doubt.reports))] : [];
  };
  const actionOf = ({ detail }: Report): string => textOf(detail.text, ACTION);
  return {
    add(original, sent, origin) {
      if (sent.edition !== "current") note("M64", sent);
      const isChange =
        actionOf(sent) === ACTION_TYPES.update || actionOf(sent) === ACTION_TYPES.delete;
      const isOwn = Number(origin.rreId) === Number(rreId);
      if (isChange && !isOwn) note("M65", sent);
      if (!planTin && !isOwn) note("M68", sent);
      if (actionOf(original) !== ACTION_TYPES.delete || action !== "add") return [];
      return [
        on(
          sent,
          "M66",
          "This record deleted a report. Sent as an add, it brings that report back. Leave it out unless you mean to.",
        ),
      ];
    },
    finish: () => [
      ...summary(
        "M64",
        (reports) =>
          `The file has ${count(reports, "report")} in the 2010 layout, starting with this one. CMS no longer accepts that layout. ${SUBMIT} converts them.`,
      ),
      ...summary(
        "M65",
        (reports) =>
          `The file has ${count(reports, "update or delete record")}, starting with this one. CMS applies them only to reports that RRE ID ${Number(rreId)} has added itself. If that RRE ID is new to these claims, send them as adds. ${SUBMIT} works out what is due.`,
      ),
      ...summary(
        "M68",
        (reports) =>
          `The file keeps the Plan TIN of ${count(reports, "report")}, starting with this one. If that is the insurer's TIN, CMS rejects it under RRE ID ${Number(rreId)}, which takes only the TINs in its own TIN reference file. Give yours with --tin.`,
      ),
    ],
  };
}

const SUBMIT = "The quarterly submission (udsm submit)";
