import { count, dashed } from "../words";
import type { TextSheet } from "./text-workbook";
import {
  FINDING_KINDS,
  fundKey,
  VERDICT_NAMES,
  type Audit,
  type AuditFinding,
  type FundAudit,
} from "./verdicts";
import { baseName, NO_DUMP, reasonsOf, tallyOf } from "./wording";
import { hashOf } from "./sample";

export interface AuditWorkbook {
  readonly name: string;
  readonly about: string;
  /** None for a workbook that is not to be sent. */
  readonly to?: { readonly naic: string; readonly fund: string };
  /** Equal for workbooks that tell a fund the same, whatever their date. */
  readonly digest?: string;
  sheets(): TextSheet[];
}

const SUMMARY_NAME = "summary.xlsx";

export function isAuditWorkbook(name: string): boolean {
  return name === SUMMARY_NAME || /^\d{5}-[A-Z]{2}\d\d\.xlsx$/.test(name);
}

function letterName(fund: FundAudit): string {
  return `${fundKey(fund)}.xlsx`;
}

/** The receiver's summary, and a letter for each fund with findings. */
export function workbooksOf(audit: Audit): AuditWorkbook[] {
  return [
    {
      name: SUMMARY_NAME,
      about: "all funds, for you only",
      sheets: () => summaryOf(audit).map((sheet) => withoutSsns(audit.ssns, sheet)),
    },
    ...audit.funds
      .filter(({ findings }) => findings.length > 0)
      .map((fund) => ({
        name: letterName(fund),
        about: `${count(toTell(fund).length, "finding")}, to send to ${fund.fund}`,
        to: { naic: fund.naic, fund: fund.fund },
        digest: digestOfFindings(fund),
        sheets: () => [letterOf(fund, audit)],
      })),
  ];
}

export function digestOfFindings(fund: FundAudit): string {
  return hashOf(toTell(fund).flatMap(findingRow)).slice(0, 16);
}

/** Of another fund's claimant, the sender is told only that the report does not belong there. */
function toTell({ findings }: FundAudit): AuditFinding[] {
  return findings.filter(({ kind, otherFund }) => !otherFund || kind === "foreign");
}

export const LETTER_COLUMNS = {
  Finding: 24,
  "Insolvent Co's Claim Number": 28,
  "Claimant Number": 11,
  "Fund Claim Number": 23,
  DCN: 19,
  "What to do": 70,
  Code: 7,
  Line: 8,
  File: 32,
};

function findingRow({ kind, report, message, code = "", line, file }: AuditFinding): string[] {
  return [
    FINDING_KINDS[kind].name,
    report?.insolventClaimNumber ?? "",
    report?.claimantNumber ?? "",
    report?.fundClaimNumber ?? "",
    report?.dcn ?? "",
    message,
    code,
    // A missing report has no line in the fund's file.
    ...(kind === "short" ? ["", ""] : [String(line), baseName(file)]),
  ];
}

export function letterOf(fund: FundAudit, { today, ssns }: Audit): TextSheet {
  const expected = fund.expected > 0 ? ` We expected ${count(fund.expected, "report")}.` : "";
  return withoutSsns(ssns, {
    name: "Findings",
    intro: [
      `UDS M file of fund ${fund.fund} for NAIC ${fund.naic}: findings of ${dashed(today)}`,
      `We received ${count(fund.received, "report")} in ${fund.files.map(baseName).join(" and ")}.${expected}`,
      fund.verdict === "send-back"
        ? "We cannot accept the file as it is. Please correct the items below and send the whole file again."
        : "We have read the file, and have the questions below. Please answer them, or send a corrected file.",
    ],
    columns: LETTER_COLUMNS,
    rows: toTell(fund).map(findingRow),
  });
}

/** A file's name can hold an SSN too, and it is part of many sentences. */
function withoutSsns(ssns: Audit["ssns"], sheet: TextSheet): TextSheet {
  const safe = (text: string): string => ssns.withhold(text);
  return {
    ...sheet,
    intro: sheet.intro?.map(safe),
    rows: sheet.rows.map((row) =>
      row.map((cell) => (typeof cell === "string" ? safe(cell) : cell)),
    ),
  };
}

function summaryOf({ funds, unreadable, notes, today, since }: Audit): TextSheet[] {
  const fundsSheet: TextSheet = {
    name: "Funds",
    intro: [
      `Audit of the funds' dumps on ${dashed(today)}`,
      `${tallyOf(funds)}. A dump dated before ${dashed(since)} is out of date.`,
      "This summary covers every fund. Do not send it to any of them.",
    ],
    columns: {
      NAIC: 8,
      Fund: 7,
      Verdict: 11,
      Expected: 10,
      Received: 10,
      Reasons: 60,
      Warnings: 10,
      Files: 34,
      "Findings workbook": 20,
    },
    rows: funds.map((fund) => [
      fund.naic,
      fund.fund,
      VERDICT_NAMES[fund.verdict],
      fund.expected,
      fund.received,
      fund.verdict === "missing"
        ? NO_DUMP
        : reasonsOf(fund)
            .map(({ text }) => text)
            .join("\n"),
      fund.warnings.length,
      fund.files.map(baseName).join("\n"),
      fund.findings.length > 0 ? letterName(fund) : "",
    ]),
  };
  const remarks = [
    ...unreadable.map(({ message }) => ["Could not be read", message]),
    ...notes.map((note) => ["Note", note]),
  ];
  const notesSheet = { name: "Notes", columns: { Kind: 18, Text: 120 }, rows: remarks };
  return remarks.length > 0 ? [fundsSheet, notesSheet] : [fundsSheet];
}
