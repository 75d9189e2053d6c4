import type { TableSpec } from "../core/book/table";
import type { ExcelConnection } from "./connection";
import { hostCode, retry, WorkbookFailure } from "./failure";

/** The filters of one table. `columns` is missing where Excel would not tell them. */
interface TableFilters {
  readonly table: string;
  readonly sheetName: string;
  readonly columns?: readonly { readonly name: string; readonly criteria: Excel.FilterCriteria }[];
}

export type LiftedFilters = readonly TableFilters[];

/** Some builds give empty criteria, and not null, for a column without a filter. */
function isSet(criteria: Excel.FilterCriteria | null): criteria is Excel.FilterCriteria {
  if (!criteria) return false;
  const { values, criterion1, color, dynamicCriteria = "Unknown", filterOn } = criteria;
  const isDynamic = filterOn === "Dynamic" && dynamicCriteria !== "Unknown";
  return Boolean(values?.length || criterion1 || color) || isDynamic || filterOn === "Icon";
}

/** Excel has refused to tell some filters. That must not stop the work. */
export async function readFilters(
  excel: ExcelConnection,
  filtered: readonly TableSpec[],
): Promise<LiftedFilters> {
  const all: TableFilters[] = [];
  for (const { name: table, sheetName } of filtered) {
    let columns: TableFilters["columns"];
    await retry(async () => {
      columns = await excel.ask(({ tables }) => {
        const loaded = tables.getItem(table).columns.load("items/name,items/filter/criteria");
        return () =>
          loaded.items.flatMap(({ name, filter: { criteria } }) =>
            isSet(criteria) ? { name, criteria } : [],
          );
      });
    });
    all.push({ table, sheetName, columns: columns?.length ? columns : undefined });
  }
  return all;
}

/** Excel shifts no cells in a filtered table, and may misplace a block that is written to one. */
export async function liftFilters(
  excel: ExcelConnection,
  filters: LiftedFilters,
  signal?: AbortSignal,
): Promise<void> {
  if (filters.length === 0) return;
  await excel.tell(({ tables }) => {
    for (const { table } of filters) tables.getItem(table).clearFilters();
  }, signal);
}

/** Column by column, so that one refusal costs no other filter. The user is told of each loss. */
export async function restoreFilters(
  excel: ExcelConnection,
  filters: LiftedFilters,
): Promise<void> {
  const tell = (which: string, sheetName: string): void =>
    excel.listeners.notice?.(
      `udsm had to turn off ${which} on "${sheetName}", and Excel would not turn it back on. ` +
        "No data was lost. Set the filter again if you need it.",
    );
  for (const { table, sheetName, columns } of filters) {
    if (!columns) tell("the filter", sheetName);
    for (const { name, criteria } of columns ?? []) {
      let isGone = false;
      const isBack = await retry(async () => {
        const isFiltered = await excel
          .ask(({ tables }) => {
            tables.getItem(table).columns.getItem(name).filter.apply(criteria);
            const filter = tables.getItem(table).autoFilter.load("isDataFiltered");
            return () => filter.isDataFiltered;
          })
          .catch((error: unknown) => {
            isGone = hostCode(error) === "ItemNotFound";
            throw error;
          });
        if (!isFiltered) throw new WorkbookFailure("host", "Excel ignored a filter.");
      });
      if (isBack) continue;
      if (isGone) {
        excel.listeners.notice?.(
          `The filter of the column "${name}" is off, because "${sheetName}" no longer has that column.`,
        );
      } else tell(`the filter of the column "${name}"`, sheetName);
    }
  }
}

export async function withoutFilters<T>(
  excel: ExcelConnection,
  filtered: readonly TableSpec[],
  work: () => Promise<T>,
): Promise<T> {
  const filters = await readFilters(excel, filtered);
  try {
    await liftFilters(excel, filters);
    return await work();
  } finally {
    await restoreFilters(excel, filters);
  }
}
