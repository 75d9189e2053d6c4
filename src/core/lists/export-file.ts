import { UNREAD_MARK } from "../cells";
import type { InputFile } from "../files";
import { auxiliaryLayout, detailLayouts, isInUse, withField, type Layout } from "../layouts";
import type { Problem } from "../problem";
import type { CmsRecord } from "../records";
import { completedRows, reportOfRow } from "./claims-export";
import type { ListRow, ListRows } from "./list-rows";

/** Marks each field whose value could not be read, so that its cell shows an error. */
function marked(layout: Layout, record: CmsRecord, { values }: ListRow): CmsRecord {
  let { text } = record;
  for (const key of record.unfit ?? []) {
    const field = layout.find(key);
    if (!field || !values[key] || !isInUse(layout, text, field)) continue;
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
export function exportAsFile(name: string, { rows, shifted }: ListRows): InputFile {
  const layout = detailLayouts.current;
  return {
    name,
    size: rows.length,
    kind: "cms",
    isExport: true,
    edition: "current",
    *records(onProblem, options): Generator<CmsRecord> {
      shifted.forEach((problem) => onProblem(problem));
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
