import { showField } from "../cells";
import { aLayout, prefixLayout, valueOf } from "../layouts";
import { claimantDetails, prefixKeyOf, unreported, type Reportability } from "../matching";
import type { Book } from "./book";
import { isPlaced } from "./outgoing";
import { plainTable } from "./record-tables";
import { personOf } from "./row";
import type { TableSpec } from "./table";

export const CLAIMANT_KEY_HEADING = "udsm Claimant";

const shown = plainTable("udsm_Coverage", "Coverage", {
  Gap: 30,
  Reportable: 14,
  NAIC: 9,
  "Claim Number": 22,
  "Claimant Number": 18,
  Name: 30,
  "Date of Loss": 14,
  Coverages: 16,
  Remark: 60,
});

/** Reports without a claimant and claimants without a report, side by side. */
export const coverageTable: TableSpec = {
  ...shown,
  columns: [
    ...shown.columns,
    { heading: CLAIMANT_KEY_HEADING, width: 10, maxLength: 40, hidden: true },
  ],
};

const REPORTABLE: Record<Reportability, string> = {
  likely: "Likely",
  possible: "Possibly",
  notInjury: "Not an injury",
};

export function reportedKeys(book: Book): Set<string> {
  return new Set(
    book.detail.rows
      .filter(isPlaced)
      .map(({ content }) => prefixKeyOf(content.prefix ?? prefixLayout.blank)),
  );
}

export function coverageRows(
  book: Book,
  notInjuryCoverages: readonly string[],
): { reports: string[][]; claimants: string[][] } {
  const { layout } = book.detail.table;
  const index = book.claimants();
  const date = (text: string): string => showField(aLayout.field("lossDate"), text.padEnd(8));
  const reports = book.detail
    .records()
    .filter((row) => !index.byPrefix(row.content.prefix ?? prefixLayout.blank))
    .map((row) => {
      const { text, notes } = row.content;
      const value = (key: string): string => valueOf(text, layout.field(key));
      const name = personOf(book.detail.table, row);
      return [
        "Report with no A claimant",
        "",
        "",
        value("claimNumber"),
        "",
        name,
        date(value("cmsIncidentDate")),
        "",
        notes.placedBy,
        "",
      ];
    });
  const claimants = unreported(index, reportedKeys(book), new Set(notInjuryCoverages)).map(
    ({ claimant, reportability }) => {
      const { name, lossDate, coverages, injuryDescription } = claimantDetails(claimant);
      return [
        "A claimant with no M record",
        REPORTABLE[reportability],
        claimant.naic,
        claimant.insolventClaimNumber,
        claimant.claimantNumber,
        name,
        date(lossDate),
        coverages.join(", "),
        injuryDescription,
        claimant.key,
      ];
    },
  );
  return { reports, claimants };
}
