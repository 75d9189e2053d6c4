import { addTo, byText } from "../groups";
import { isNaic, prefixLayout } from "../layouts";
import type { Report } from "../records";
import { contentOf, statementsOf } from "../reports/content";
import { labelOf, prefixValue } from "../reports/label";
import {
  isSensitive,
  numbersOf,
  withoutAnyNumbers,
  withoutNumbers,
  type KnownSsns,
} from "../reports/privacy";
import { count, dashed } from "../words";
import type { AuditWorkbook } from "./letters";

/** The receiver's verdict and note on one report. */
export interface SpotMark {
  /** None where nobody has judged the report yet. */
  readonly verdict?: "fine" | "questioned";
  readonly note: string;
  /** A digest of the report as it stood when it was marked. */
  readonly seen?: string;
}

export interface SpotFinding extends SpotMark {
  readonly report: Report;
  /** The fund that holds the claim; "" where that is not known. */
  readonly fund: string;
}

/** What is known of the reports that a sample was drawn from. */
export interface Drawn {
  readonly ssns: KnownSsns;
  /** Their claim numbers, in capitals. A note may name any of them. */
  readonly claimNumbers: ReadonlySet<string>;
}

export const LONGEST_NOTE = 1000;

export const SPOT_CHECK_COLUMNS = {
  ...Object.fromEntries(
    prefixLayout.fields.map(({ name, length }) => [name, Math.max(name.length, length) + 4]),
  ),
  DCN: 20,
  Finding: 15,
  Note: 60,
  Fund: 8,
};

const VERDICTS = { fine: "Fine", questioned: "Questioned", none: "Not reviewed" };

/** The note as the fund gets it: without SSNs and Medicare IDs, but with claim numbers and ZIPs. */
export function noteAsSent(note: string, report: Report, { ssns, claimNumbers }: Drawn): string {
  const own = statementsOf(contentOf(report), report.edition)
    .filter(({ field }) => !isSensitive(field))
    .map(({ value }) => value);
  const named = (note.toUpperCase().match(/[A-Z\d]+(?:[-/][A-Z\d]+)*/g) ?? []).filter((word) =>
    claimNumbers.has(word),
  );
  const harmless = [...own, labelOf(report).dcn, ...named];
  return withoutAnyNumbers(ssns.withhold(note), report.detail.text, harmless);
}

/** A row of text under SPOT_CHECK_COLUMNS, with no SSN or Medicare ID in it. */
export function findingRow({ report, fund, verdict, note }: SpotFinding, drawn: Drawn): string[] {
  const { prefix, text } = report.detail;
  const safe = (value: string): string =>
    drawn.ssns.withhold(withoutNumbers(value, numbersOf(text)));
  return [
    ...prefixLayout.fields.map(({ key }) => safe(prefixValue(prefix, key))),
    safe(labelOf(report).dcn),
    VERDICTS[verdict ?? "none"],
    noteAsSent(note, report, drawn),
    fund,
  ];
}

/** One workbook for each company and fund, so that no fund sees another's claims. */
export function spotCheckWorkbooks(
  findings: readonly SpotFinding[],
  drawn: Drawn,
  today: string,
): AuditWorkbook[] {
  const byName = new Map<string, SpotFinding[]>();
  for (const finding of findings) {
    const naic = prefixValue(finding.report.detail.prefix, "naic");
    const addressee = finding.fund && isNaic(naic) ? `${naic}-${finding.fund}` : "fund-unknown";
    addTo(byName, `${addressee}-spot-check.xlsx`, finding);
  }
  return [...byName]
    .sort(([a], [b]) => byText(a, b))
    .map(([name, own]) => ({
      name,
      about: name.startsWith("fund-unknown")
        ? `${count(own.length, "report")} whose fund is not known. They may belong to several funds, so check before you send it.`
        : `${count(own.length, "report")}, to send to ${own[0]!.fund}`,
      to: name.startsWith("fund-unknown")
        ? undefined
        : { naic: name.slice(0, 5), fund: own[0]!.fund },
      sheets: () => [
        {
          name: "Findings",
          intro: [`Spot-check of UDS M records: findings of ${dashed(today)}`],
          columns: SPOT_CHECK_COLUMNS,
          rows: own.map((finding) => findingRow(finding, drawn)),
        },
      ],
    }));
}
