import { createFundIndex } from "../addressing/funds";
import type { Claimant } from "../matching";
import type { Book } from "./book";
import { sourceFileOf, sourceLineOf } from "./row";
import type { Settings } from "./settings";
import { importsOf } from "./store/stored-files";

/**
 * The fund that a receiver's export sends this claimant's reports to. It is "" in a fund's own
 * workbook, and where the A records name no fund, or two.
 */
export function fundOfClaimant(book: Book, settings: Settings, claimant: Claimant): string {
  if (settings.role !== "receiver") return "";
  const imports = importsOf(settings);
  const funds = createFundIndex();
  for (const record of claimant.rows) {
    const row = book.a.byId.get(record.line);
    const headers = imports.find(({ name }) => row && name === sourceFileOf(row))?.headers ?? [];
    funds.add(record, headers.findLast(({ line }) => line < sourceLineOf(row!))?.text);
  }
  return funds.ofClaimant(claimant).destination?.fund ?? "";
}
