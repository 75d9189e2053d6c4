import { createFundIndex, type FundIndex } from "../../../core/addressing/funds";
import { headerOver } from "../../../core/book/intake";
import { recordOf } from "../../../core/book/row";
import type { WorkbookCopy } from "../../sync/workbook-copy";

/** Which fund holds each claim, by the A rows and the headers that they came under. */
export function fundIndexOf({ book: { a }, circumstances }: WorkbookCopy): FundIndex {
  const index = createFundIndex();
  for (const row of a.records()) {
    const location = { file: a.corner.sheet, line: a.rowNumber(row) };
    index.add(
      { ...recordOf(a.table, row), ...location },
      headerOver(circumstances.settings, row)?.text,
    );
  }
  return index;
}
