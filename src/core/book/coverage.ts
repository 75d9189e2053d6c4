import { showField } from "../cells";
import type { Coverage } from "../jobs/coverage";
import { aLayout } from "../layouts";
import { claimantDetails, type Reportability } from "../matching";
import type { Location } from "../records";
import type { Book } from "./book";
import { plainTable } from "./record-tables";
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

const LOSS_DATE = aLayout.field("lossDate");

/** Where a claimant's rows disagree there are several dates, which are shown as they are. */
const shownDate = (text: string): string =>
  text.length > LOSS_DATE.length ? text : showField(LOSS_DATE, text.padEnd(LOSS_DATE.length));

/** The rows of the Coverage sheet, for the job's result over this book. */
export function coverageRows({ detail }: Book, coverage: Coverage): string[][] {
  const rowOf = ({ line }: Location): string => {
    const row = detail.byId.get(line);
    return row ? `row ${detail.rowNumber(row)} of ${detail.corner.sheet}` : "a deleted row";
  };
  const reports = coverage.withoutClaimant.map((report) => [
    "Report with no A claimant",
    "",
    "",
    report.claimNumber,
    "",
    report.name,
    shownDate(report.incidentDate),
    "",
    report.hasPrefix
      ? `No A record has the claimant that ${rowOf(report)} names.`
      : `The report in ${rowOf(report)} is not matched.`,
    "",
  ]);
  const claimants = coverage.withoutReport.map(({ claimant, likelihood, possibleReport }) => {
    const { name, lossDate, coverages, injuryDescription } = claimantDetails(claimant);
    const remark =
      possibleReport && `The report in ${rowOf(possibleReport)} may be this claimant's.`;
    return [
      "A claimant with no M record",
      REPORTABLE[likelihood],
      claimant.naic,
      claimant.insolventClaimNumber,
      claimant.claimantNumber,
      name,
      shownDate(lossDate),
      coverages.join(", "),
      [remark, injuryDescription].filter(Boolean).join(" "),
      claimant.key,
    ];
  });
  return [...reports, ...claimants];
}
