import type { TableSpec } from "../core/book/table";
import { persevere } from "./failure";
import type { Link } from "./link";

/** Some builds give empty criteria, and not null, for a column without a filter. */
function isSet(criteria: Excel.FilterCriteria | null): criteria is Excel.FilterCriteria {
  if (!criteria) return false;
  const { values, criterion1, color, dynamicCriteria = "Unknown", filterOn } = criteria;
  const isDynamic = filterOn === "Dynamic" && dynamicCriteria !== "Unknown";
  return Boolean(values?.length || criterion1 || color) || isDynamic || filterOn === "Icon";
}

/** Excel shifts no cells in a filtered table. So the filters are lifted, and set again after. */
export async function withoutFilters<T>(
  link: Link,
  filtered: readonly TableSpec[],
  work: () => Promise<T>,
): Promise<T> {
  if (filtered.length === 0) return work();
  const filters = await link.ask((workbook) => {
    const loaded = filtered.map(({ name }) => ({
      table: name,
      columns: workbook.tables.getItem(name).columns.load("items/name,items/filter/criteria"),
    }));
    return () =>
      loaded.flatMap(({ table, columns }) =>
        columns.items.flatMap(({ name, filter: { criteria } }) =>
          isSet(criteria) ? { table, name, criteria } : [],
        ),
      );
  });
  try {
    await link.tell(({ tables }) => {
      for (const { name } of filtered) tables.getItem(name).clearFilters();
    });
    return await work();
  } finally {
    // A filter that cannot be set again hides nothing and loses nothing.
    await persevere(() =>
      link.tell(({ tables }) => {
        for (const { table, name, criteria } of filters) {
          tables.getItem(table).columns.getItem(name).filter.apply(criteria);
        }
      }),
    );
  }
}
