import type { Book } from "../../../core/book/book";
import { Plan } from "../../../core/book/plan";
import { recordTables } from "../../../core/book/record-tables";
import { rowCells } from "../../../core/book/row";
import { reportsInBook } from "../../../core/book/source";
import { eachItem, IGNORE_PROBLEMS } from "../../../core/reports/source";
import { countRetired, takeOver, type ValueChange } from "../../../core/jobs/take-over";
import { auxiliaryLayout, buildRecord, detailLayouts } from "../../../core/layouts";
import { Refusal } from "../../../core/problem";
import type { Report } from "../../../core/records";
import { inCurrentEdition } from "../../../core/reporting/take-over";
import type { Profile } from "../../../core/reporting/profile";
import { choicesByRow, withChoice } from "../../../core/book/quarter/row-choices";
import { savedProfile } from "../../../core/book/quarter/stored";
import { takenOver, withReporter } from "../../../core/reporting/take-over";
import type { Steps } from "../../../core/steps";
import type { RowSpan } from "../../../workbook/workbook";
import type { RowFeed } from "../../sync/feeds";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";

const CHANGES_SHOWN = 30;

export interface TakeOverOptions {
  readonly includesHistory: boolean;
  /** Taking over all rows for a new liquidation must not bring back what was left out of the last. */
  readonly includesLeftOut: boolean;
}

export interface TakeOverPlan {
  /** Of no use while the table is in the 2010 edition: lay it out anew, and plan again. */
  readonly plan: PlanHandle;
  readonly reports: number;
  readonly history: number;
  readonly leftOut: number;
  readonly changes: readonly ValueChange[];
  readonly changeCount: number;
  readonly retired: readonly (readonly [name: string, reports: number])[];
}

export function rowIdsIn({ detail }: Book, spans: readonly RowSpan[] | undefined): number[] {
  const rows = spans
    ? spans.flatMap(({ firstRow, count }) => detail.rows.slice(firstRow, firstRow + count))
    : detail.rows;
  const reports = rows.filter(({ content }) => !content.isBlank);
  if (reports.length > 0) return reports.map(({ id }) => id);
  throw new Refusal(
    `There is no report in those rows. Choose rows on the sheet "${detail.table.sheetName}".`,
  );
}

export function* planTakeOver(
  { book, settings, handles }: WorkbookCopy,
  ids: readonly number[],
  { includesHistory, includesLeftOut }: TakeOverOptions,
): Steps<TakeOverPlan> {
  const earlier = choicesByRow(settings.takenOver);
  const chosen = ids.filter((id) => includesLeftOut || earlier.get(id) !== "no");
  const rows = chosen.flatMap((id) => book.detail.byId.get(id) ?? []);
  const isByName = (id: number): boolean => includesHistory || earlier.get(id) === "by-name";
  const profile = savedProfile(settings, "claims");
  const result = yield* takeOver(reportsInBook(book, settings, rows), profile, ({ detail }) =>
    isByName(detail.line),
  );
  const plan = new Plan("Take over the claims");
  const choices = withChoice(settings.takenOver, chosen, "yes");
  plan.settings = { takenOver: withChoice(choices, chosen.filter(isByName), "by-name") };
  let { retired } = result;
  if (settings.edition === "current") {
    for (const { detail } of result.reports) {
      plan.setRecord(book.detail, book.detail.byId.get(detail.line)!, { text: detail.text });
    }
  } else {
    // A table has one layout, so the rows that are not taken over lose those fields too.
    retired = new Map();
    yield* eachItem(reportsInBook(book, settings), IGNORE_PROBLEMS, ({ report }) =>
      countRetired(retired, report),
    );
  }
  return {
    plan: handles.hold(plan),
    reports: result.reports.length,
    history: result.history,
    leftOut: ids.length - chosen.length,
    changes: result.changes.slice(0, CHANGES_SHOWN),
    changeCount: result.changes.length,
    retired: [...retired],
  };
}

export function planLeavingOut(
  { settings, handles }: WorkbookCopy,
  ids: readonly number[],
): PlanHandle {
  const plan = new Plan("Leave the claims out");
  plan.settings = { takenOver: withChoice(settings.takenOver, ids, "no") };
  return handles.hold(plan);
}

/** Every detail row in today's layout, with its id and its notes. */
export function feedInCurrentEdition({ book, settings, handles }: WorkbookCopy): RowFeed {
  const unfit = book.detail.records().find(({ content }) => content.unfit);
  if (unfit) {
    throw new Refusal(
      `Row ${book.detail.rowNumber(unfit)} has a value that does not fit its field (M01). Correct it first.`,
    );
  }
  const table = recordTables("current").detail;
  function* cells(): Generator<string[]> {
    for (const { report } of reportsInBook(book, settings).read(IGNORE_PROBLEMS)) {
      const { notes } = book.detail.byId.get(report.detail.line)!.content;
      yield rowCells(table, inCurrentEdition(report).detail, notes);
    }
  }
  return handles.feed(cells());
}

export function setReporter(plan: Plan, book: Book, report: Report, profile: Profile): void {
  const isCurrent = book.detail.table.layout === detailLayouts.current;
  const { text } = (isCurrent ? takenOver : withReporter)(report, profile).detail;
  plan.setRecord(book.detail, book.detail.byId.get(report.detail.line)!, { text });
}

export function setMedicareId(plan: Plan, book: Book, report: Report, medicareId: string): void {
  const row = book.detail.byId.get(report.detail.line)!;
  const text = buildRecord(detailLayouts[report.edition], { medicareId }, row.content.text);
  plan.setRecord(book.detail, row, { text });
  for (const auxiliary of book.auxiliariesOf(row)) {
    const repeated = buildRecord(auxiliaryLayout, { medicareId }, auxiliary.content.text);
    plan.setRecord(book.auxiliary, auxiliary, { text: repeated });
  }
}
