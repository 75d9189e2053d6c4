import { fileAndLine } from "../../words";
import { plainTable } from "../record-tables";
import type { TableSpec } from "../table";
import { addTo } from "../../groups";
import { auxiliaryLayout, detailLayouts, prefixLayout, valueOf } from "../../layouts";
import type { Report } from "../../records";
import { contentOf, show, statementsOf } from "../../reports/content";
import { FINDING_KINDS, type AuditFinding, type FundAudit } from "../../audit/verdicts";
import { eachItem, IGNORE_PROBLEMS } from "../../reports/source";
import type { Steps } from "../../steps";
import { fundName } from "../../audit/wording";
import type { AuditFiles } from "./workbook-audit";

export const FINDINGS_HEADING = "Findings";
export const PLACE_HEADINGS = ["File", "Line"] as const;

const LONGEST_FINDINGS = 1000;
const SENDING = ["dcn", "action"].map((key) => detailLayouts.current.field(key));
const FIELDS = [prefixLayout, detailLayouts.current, detailLayouts["2010"], auxiliaryLayout]
  .flatMap(({ fields }) => fields)
  .filter(({ type, key }) => type !== "reserved" && key !== "recordId");
/** A field that several layouts have gets one column. */
const COLUMNS = FIELDS.filter((field) => FIELDS.find(({ name }) => name === field.name) === field);

const lead = plainTable(
  "udsm_FundDump",
  "Fund dump",
  { [FINDINGS_HEADING]: 40, File: 12, Line: 8 },
  LONGEST_FINDINGS,
);

/** One fund's dump to be read: a row for each report, with its findings and its fields. */
export const dumpTable: TableSpec = {
  ...lead,
  frozenColumns: 1,
  columns: [
    ...lead.columns.toSpliced(1, 0, { heading: "Fund", width: 19, maxLength: 20, isAdded: true }),
    ...COLUMNS.map(({ name, length }) => ({
      heading: name,
      width: Math.max(name.length, Math.min(length, 24)) + 4,
      maxLength: 2 * length + 10,
    })),
  ],
};

export interface DumpRows {
  readonly rows: string[][];
  /** The headings of the fields that no report uses and no finding is about. */
  readonly unused: string[];
}

/** The column of a finding's field; for a finding about a whole report, that of the findings. */
export function headingOfFinding({ field }: AuditFinding): string {
  return FIELDS.find(({ key }) => key === field)?.name ?? FINDINGS_HEADING;
}

function valuesOf(report: Report): Map<string, string> {
  const values = new Map(SENDING.map((field) => [field.name, valueOf(report.detail.text, field)]));
  for (const { field, value } of statementsOf(contentOf(report), report.edition)) {
    // An auxiliary's copy of a field is shown only if it differs from the detail's.
    const first = values.get(field.name);
    values.set(field.name, first ? `${first} / ${show(field, value)}` : show(field, value));
  }
  return values;
}

/** The fund's reports, followed by those that its dump lacks. */
export function* dumpRowsOf(files: AuditFiles, fund: FundAudit): Steps<DumpRows> {
  const { findings, warnings } = fund;
  const lacking = new Map<string, number[]>();
  for (const { kind, file, line } of findings) if (kind === "short") addTo(lacking, file, line);
  const reports: Report[] = [];
  for (const lines of [fund.lines, lacking]) {
    yield* eachItem(files.reportsAt(lines), IGNORE_PROBLEMS, ({ report }) => reports.push(report));
  }

  const texts = new Map<string, string[]>();
  for (const finding of findings) {
    const { kind, report, message } = finding;
    if (report)
      addTo(
        texts,
        fileAndLine(finding),
        kind === "errors" ? message : `${FINDING_KINDS[kind].name}.`,
      );
  }
  for (const warning of warnings) addTo(texts, fileAndLine(warning), `Warning: ${warning.message}`);

  const used = new Set(findings.map(headingOfFinding));
  const rows = reports.map((report) => {
    const { detail, auxiliaries } = report;
    const values = valuesOf(report);
    for (const heading of values.keys()) used.add(heading);
    const said = [detail, ...auxiliaries].flatMap((record) => texts.get(fileAndLine(record)) ?? []);
    return [
      shortened(said.join(" ")),
      fundName(fund),
      detail.file,
      String(detail.line),
      ...COLUMNS.map(({ name }) => values.get(name) ?? ""),
    ];
  });
  return { rows, unused: COLUMNS.map(({ name }) => name).filter((name) => !used.has(name)) };
}

function shortened(text: string): string {
  const more = " … The pane lists all findings.";
  return text.length > LONGEST_FINDINGS
    ? text.slice(0, LONGEST_FINDINGS - more.length) + more
    : text;
}
