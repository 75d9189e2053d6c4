import type { Spot } from "../../../core/book/locate";
import { fundOfClaimant } from "../../../core/book/claimant-fund";
import { createReportFinder, findFields } from "../../../core/book/find";
import { planFormEdit } from "../../../core/book/form-edit";
import type { RecordKind } from "../../../core/book/record-tables";
import { formFixOf, reportFormOf, type ReportForm } from "../../../core/book/report-form";
import { personOf, type Row } from "../../../core/book/row";
import { readTyped } from "../../../core/cells";
import { valueOf } from "../../../core/layouts";
import { Refusal } from "../../../core/problem";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";

export interface SearchResults {
  readonly reports: readonly { id: number; person: string; claimNumber: string }[];
  readonly reportCount: number;
  readonly fields: readonly { kind: RecordKind; name: string; sheet: string }[];
}

const MOST_FOUND = 20;

const finderOf = ({ book }: WorkbookCopy): ((text: string) => Row[]) => createReportFinder(book);

/** One report as a form, and the search for reports and fields. */
export class ReportEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  form(id: number): ReportForm | undefined {
    const { book, circumstances } = this.copy;
    const row = book.detail.byId.get(id);
    return row && reportFormOf(book, row, circumstances.today);
  }

  /** The fund that the report goes to, or "". */
  fund(id: number): string {
    const { book, settings } = this.copy;
    const { isMatched, prefix = "" } = book.detail.byId.get(id)?.content ?? {};
    const claimant = isMatched && book.claimants().byPrefix(prefix);
    return claimant ? fundOfClaimant(book, settings, claimant) : "";
  }

  refusalOf(key: string, typed: string): string | undefined {
    const { book, circumstances } = this.copy;
    const field = book.detail.table.field(key) ?? book.auxiliary.table.layout.field(key);
    const read = readTyped(field, typed, { ...book.options, today: circumstances.today });
    return "refusal" in read ? read.refusal : undefined;
  }

  planEdit(id: number, key: string, typed: string): PlanHandle {
    const { book, circumstances, handles } = this.copy;
    const row = book.detail.byId.get(id);
    if (!row) throw new Refusal("This report is no longer in the workbook.");
    return handles.hold(planFormEdit(book, row, key, typed, circumstances.today));
  }

  /** The cell that the field's fix would change. */
  spotToFix(id: number, key: string): Spot | undefined {
    const { book, circumstances } = this.copy;
    const row = book.detail.byId.get(id);
    const fix = row && formFixOf(book, row, key, circumstances.today);
    return fix && { kind: fix.sheet.table.kind, id: fix.holder.id, heading: fix.field.name };
  }

  auxiliaryIds(id: number): number[] {
    const { book } = this.copy;
    const row = book.detail.byId.get(id);
    return row ? book.auxiliariesOf(row).map((auxiliary) => auxiliary.id) : [];
  }

  /** Where the report stands on the sheet of details or of auxiliaries. */
  rowIndexOn(kind: RecordKind, id: number): number | undefined {
    const { book } = this.copy;
    const row = book.detail.byId.get(id);
    if (!row || kind === "a") return undefined;
    return (kind === "detail" ? row : book.auxiliariesOf(row)[0])?.index;
  }

  find(text: string): SearchResults {
    const { detail, auxiliary, a } = this.copy.book;
    const rows = this.copy.remember(finderOf)(text);
    const claimNumber = detail.table.layout.field("claimNumber");
    const fields = [detail, auxiliary, a].flatMap(({ table, corner, isPresent }) => {
      // An auxiliary's copy of a detail's field follows it, so nobody needs to go there.
      const own = table.fields.filter(
        ({ key }) => table !== auxiliary.table || !detail.table.field(key),
      );
      return findFields(isPresent ? own : [], text).map(({ name }) => ({
        kind: table.kind,
        name,
        sheet: corner.sheet,
      }));
    });
    return {
      reports: rows.slice(0, MOST_FOUND).map((row) => ({
        id: row.id,
        person: personOf(detail.table, row),
        claimNumber: valueOf(row.content.text, claimNumber),
      })),
      reportCount: rows.length,
      fields: fields.slice(0, MOST_FOUND),
    };
  }
}
