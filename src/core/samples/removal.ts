import type { Book } from "../book/book";
import { Plan } from "../book/plan";
import { sourceFileOf, type Row } from "../book/row";
import { DEFAULT_SETTINGS, type Settings } from "../book/settings";
import type { Archive } from "../book/store/archive";
import { madeFilesOf } from "../book/store/stored-files";
import { claimantKeyOf, prefixKeyOf } from "../matching";
import { hasSampleProfile, withoutFundSample } from "./fund-sample";

export function hasSample({ history }: Settings): boolean {
  return history.sampleFiles.length > 0;
}

/** Removes the invented people: the sample's rows, and the reports that were drafted for them. */
export function planSampleRemoval(book: Book, settings: Settings, archive: Archive): Plan {
  const plan = new Plan("Remove the sample data");
  const { sampleFiles, keepsEveryRecord } = settings.history;
  const isSample = (row: Row): boolean => sampleFiles.includes(sourceFileOf(row));
  const aRows = book.a.records().filter(isSample);
  const claimants = new Set(aRows.map(({ content }) => claimantKeyOf(content.text)));
  const isInvented = (row: Row): boolean =>
    isSample(row) ||
    (row.content.prefix !== undefined && claimants.has(prefixKeyOf(row.content.prefix)));
  const details = book.detail.records().filter(isInvented);
  for (const row of aRows) plan.removeRow(book.a, row);
  for (const row of details) plan.removeReport(book, row);
  for (const row of book.auxiliary.records()) {
    if (!book.detailOf(row) && isInvented(row)) plan.removeRow(book.auxiliary, row);
  }
  // No real file is imported beside the sample, so all that is stored is the sample's.
  plan.settings = { decisions: [], history: { ...DEFAULT_SETTINGS.history, keepsEveryRecord } };
  for (const file of settings.files) {
    if (file.origin !== "made" && file.origin !== "audit") plan.removeFile(file);
  }
  // Rows of her own may have gone into a real file, though never under the sample's profile.
  if (details.length === book.detail.records().length || hasSampleProfile(settings)) {
    // A sender that was typed in for the sample would otherwise head the first real file.
    const { from, to, date, exportedBatches, lastExport } = DEFAULT_SETTINGS;
    const unsent = { from, to, date, exportedBatches, lastExport };
    plan.settings = { ...plan.settings, ...unsent, ...withoutFundSample(settings) };
    for (const file of madeFilesOf(settings)) plan.removeFile(file);
  }
  plan.eraseUnusedBlocks(settings, archive);
  return plan;
}
