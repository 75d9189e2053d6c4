import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { encodeRecord, UNREAD_MARK } from "../cells";
import type { InputFile } from "../files";
import type { Origin, ReportSource, SourcedReport } from "../reports/source";
import {
  AUXILIARY_FIELDS,
  auxiliaryLayout,
  detailLayouts,
  ICD_10_BEGINS,
  isInUse,
  MSA_REPORTING_BEGINS,
  withField,
  type Layout,
} from "../layouts";
import type { Problem } from "../problem";
import type { CmsRecord, Report } from "../records";
import type { Source } from "../source";
import { dashed } from "../words";
import { nextTpocOf, TPOC_SLOTS, tpocKeys } from "./kinds";
import type { ListRow, ListRows, RowFault } from "./list-rows";
import { openLists, type ListOptions } from "./open-lists";
import { changeProblems } from "./changes/wording";

type Values = Record<string, string>;

const layout = detailLayouts.current;
const ADD = "0";
const DCN = layout.field("dcn");
/** No SSN or Medicare ID: a DCN is shown where those must not be. */
// prettier-ignore
const DCN_SOURCES = [
  "claimNumber", "policyNumber", "lastName", "firstName", "cmsIncidentDate", "planType", "orm",
];

/** Every ICD-9 diagnosis that CMS accepts starts with a digit, and no ICD-10 code does. */
function icdIndicatorOf({ diagnosis1 = "", cmsIncidentDate = "" }: Values): string {
  const hasCode = /^.\d|^QA/i.test(diagnosis1);
  const isIcd9 = hasCode ? /^\d/.test(diagnosis1) : cmsIncidentDate < dashed(`${ICD_10_BEGINS}`);
  return isIcd9 ? "9" : "0";
}

/** The same row gets the same DCN in every run, wherever in the file it stands. */
function newDcn(values: Values, repeats: Map<string, number>): string {
  const identity = DCN_SOURCES.map((key) => values[key]?.toUpperCase()).join("\n");
  const digest = (text: string): string =>
    `S${bytesToHex(sha256(utf8ToBytes(text)))}`.slice(0, DCN.length).toUpperCase();
  const first = digest(identity);
  const before = repeats.get(first) ?? 0;
  repeats.set(first, before + 1);
  return before === 0 ? first : digest(`${identity}\n${before}`);
}

/** The rows with what an export leaves out filled in, and each TPOC in a numbered slot. */
function* completedRows(rows: Iterable<ListRow>): Generator<ListRow> {
  const repeats = new Map<string, number>();
  for (const row of rows) {
    const values: Values = { ...row.values };
    let { faults } = row;
    values.action ??= ADD;
    values.icdIndicator ??= icdIndicatorOf(values);
    values.dcn ??= newDcn(values, repeats);
    const tpoc = nextTpocOf(values);
    if (tpoc) {
      const slot = TPOC_SLOTS.find((n) => !tpocKeys(n).some((key) => values[key]));
      const from = tpocKeys();
      const to = tpocKeys(slot);
      to.forEach((key, i) => (values[key] = tpoc[i]!));
      faults = faults.map((fault) => ({
        ...fault,
        field: to[from.indexOf(fault.field)] ?? fault.field,
      }));
      if (!slot) faults = [...faults, { field: "", message: changeProblems.noFreeTpoc }];
    }
    yield { ...row, values, faults };
  }
}

/** Whether the row says anything that only an auxiliary record has room for. */
function needsAuxiliary({ values }: ListRow): boolean {
  return AUXILIARY_FIELDS.some(({ key, type }) => {
    const value = values[key];
    return value && !(type === "amount" && Number(value) === 0);
  });
}

/** The row's cells for one of its records, in the order of the layout's fields. */
function cellsOf({ values }: ListRow, own: Layout): string[] {
  const recordId = own === auxiliaryLayout ? "NGCE" : "NGCD";
  return own.fields.map(({ key }) => (key === "recordId" ? recordId : (values[key] ?? "")));
}

/** An empty amount is written as zeros, and here zeros would tell CMS that there is no MSA. */
function isMsaUnknown({ values }: ListRow): boolean {
  const isRecent = (slot: number): boolean =>
    (values[tpocKeys(slot)[0]] ?? "") >= dashed(`${MSA_REPORTING_BEGINS}`);
  return (
    values.msaAmount === undefined &&
    values.planType?.toUpperCase() === "E" &&
    TPOC_SLOTS.some(isRecent)
  );
}

function reportOfRow(row: ListRow): { report: Report; problems: Problem[] } {
  const { file, line, faults } = row;
  const problems: Problem[] = faults.map(({ field, message }) => {
    return { file, line, field, severity: "error", code: "M01", message };
  });
  const isFaulty = (key: string): boolean => faults.some(({ field }: RowFault) => field === key);
  const recordOf = (own: Layout): CmsRecord => {
    const cells = cellsOf(row, own).map((cell, i) => (isFaulty(own.fields[i]!.key) ? "" : cell));
    const {
      text,
      unfit = [],
      problems: found,
    } = encodeRecord(own, cells, "", { uses1904Dates: false });
    problems.push(...found.map((problem) => ({ file, line, ...problem })));
    const keys = [...unfit, ...faults.map(({ field }) => field)];
    return keys.length > 0 ? { file, line, text, unfit: new Set(keys) } : { file, line, text };
  };
  const written = recordOf(layout);
  const detail = isMsaUnknown(row)
    ? { ...written, text: withField(written.text, layout.field("msaAmount"), " ") }
    : written;
  const auxiliaries = needsAuxiliary(row) ? [recordOf(auxiliaryLayout)] : [];
  return { report: { edition: "current", detail, auxiliaries }, problems };
}

/** One report for each row, in today's edition. */
function reportsInRows({ rows, errors, warnings }: ListRows): ReportSource {
  const files = new Set([...rows, ...errors].map(({ file }) => file));
  const origins = new Map(
    [...files].map((file): [string, Origin] => [file, { file, kind: "cms", isExport: true }]),
  );
  return {
    origins: [...origins.values()],
    *read(listener): Generator<SourcedReport> {
      [...warnings, ...errors].forEach((problem) => listener.problem(problem));
      let done = 0;
      for (const row of completedRows(rows)) {
        yield {
          ...reportOfRow(row),
          origin: origins.get(row.file)!,
          progress: ++done / rows.length,
        };
      }
    },
  };
}

/** The reports in exports of a claims system. Throws a Refusal where a heading is unsure. */
export async function openClaimsExports(
  sources: readonly Source[],
  options: ListOptions,
): Promise<{ reports: ReportSource; notes: readonly string[] }> {
  const rows = await openLists(sources, "export", options);
  return { reports: reportsInRows(rows), notes: rows.notes };
}

/** Marks each field whose value could not be read, so that its cell shows an error. */
function marked(own: Layout, record: CmsRecord, { values }: ListRow): CmsRecord {
  let { text } = record;
  for (const key of record.unfit ?? []) {
    const field = own.find(key);
    if (!field || !values[key] || !isInUse(own, text, field)) continue;
    const whole = UNREAD_MARK + values[key];
    text = withField(
      text,
      field,
      field.type === "text" && whole.length <= field.length ? whole : UNREAD_MARK,
    );
  }
  return { ...record, text };
}

/** An export's rows as a Section 111 file without a header, for the workbook's import. */
export function exportAsFile(name: string, { rows, errors }: ListRows): InputFile {
  return {
    name,
    size: rows.length,
    kind: "cms",
    isExport: true,
    edition: "current",
    *records(onProblem, options): Generator<CmsRecord> {
      errors.forEach((problem) => onProblem(problem));
      let done = 0;
      for (const row of completedRows(rows)) {
        const { report, problems } = reportOfRow(row);
        const detail = marked(layout, report.detail, row);
        const auxiliaries = report.auxiliaries.map((one) => marked(auxiliaryLayout, one, row));
        const hasCell = ({ field }: Problem): boolean =>
          [detail, ...auxiliaries].some(({ text }, i) => {
            const own = (i === 0 ? layout : auxiliaryLayout).find(field);
            return own && text.startsWith(UNREAD_MARK, own.from);
          });
        for (const problem of problems.filter(({ severity }) => severity === "error")) {
          // Without a cell to show it, a lost value is a fault of the file.
          onProblem(hasCell(problem) ? problem : { ...problem, code: "M37" });
        }
        options?.onProgress?.(++done);
        yield detail;
        yield* auxiliaries;
      }
    },
  };
}
