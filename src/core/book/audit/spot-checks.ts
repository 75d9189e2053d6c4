import * as z from "zod/mini";
import { readARecords } from "../../addressing/a-records";
import { cardOf, type CardSection } from "../../audit/card";
import { createSampler, digestOf, hashOf, markKeyOf } from "../../audit/sample";
import {
  LONGEST_NOTE,
  noteAsSent,
  type Drawn,
  type SpotFinding,
  type SpotMark,
} from "../../audit/spot-findings";
import {
  fundKey,
  verdictOf,
  type Audit,
  type AuditFinding,
  type FundAudit,
} from "../../audit/verdicts";
import { FINDING_MESSAGES } from "../../audit/wording";
import { detach } from "../../files";
import { M_CLAIM_NUMBERS, prefixLayout } from "../../layouts";
import type { Cell, Report } from "../../records";
import { isDelete } from "../../reports/key";
import { labelOf, prefixValue } from "../../reports/label";
import { fundOfBatch, isFund } from "../../reports/locations";
import { KnownSsns, numbersOf, withoutNumbers } from "../../reports/privacy";
import {
  eachItem,
  IGNORE_PROBLEMS,
  type ReportSource,
  type SourcedReport,
} from "../../reports/source";
import type { Steps } from "../../steps";
import { fileAndLine } from "../../words";
import type { Book } from "../book";
import { plainTable } from "../record-tables";
import { parseJson, type Settings } from "../settings";
import type { SampleChoice } from "../settings/audit";
import { aRecordsInBook, reportsInBook } from "../source";
import type { TableSpec } from "../table";
import { OWN_REPORTS } from "./stored-files";
import type { AuditFiles } from "./workbook-audit";

/** The verdicts and notes of all spot-checks. Rows are only added, and a report's last row wins. */
export const marksTable: TableSpec = {
  ...plainTable("udsm_SpotChecks", "udsm spot-checks", { Report: 40, Mark: 80 }, 3 * LONGEST_NOTE),
  hiddenSheet: true,
};

export function sampleChoiceOf(settings: Settings, dump: string): SampleChoice | undefined {
  return dump === OWN_REPORTS ? settings.spotCheck : settings.spotChecks[dump];
}

const markSchema = z.object({
  verdict: z.optional(z.enum(["fine", "questioned"])),
  note: z.string(),
  seen: z.optional(z.string()),
});

/** By a report's key: a row's id, or a dump's key and the report's own. */
type Marks = ReadonlyMap<string, SpotMark>;

/** From the rows of `marksTable`. Format 1 kept each mark in its report's row instead. */
export function marksOf(book: Book, rows: readonly (readonly Cell[])[]): Marks {
  const inRows = book.detail.rows.flatMap(({ id, content: { notes } }) =>
    notes.spotCheck ? [[`row ${id}`, notes.spotCheck]] : [],
  );
  return new Map(
    [...inRows, ...rows].flatMap(([key, json]) => {
      const mark = parseJson(markSchema, String(json));
      return mark ? [[String(key), mark]] : [];
    }),
  );
}

const startOfKeys = (dump: string): string => (dump === OWN_REPORTS ? "row " : `${dump} `);

function isOpen(mark: SpotMark | undefined): boolean {
  return mark?.verdict === "questioned" || Boolean(mark?.note);
}

export function questionsOn(dump: string, marks: Marks): [string, SpotMark][] {
  return [...marks].filter(
    ([key, { verdict }]) => verdict === "questioned" && key.startsWith(startOfKeys(dump)),
  );
}

export function digestOfQuestions(questions: readonly [string, SpotMark][]): string {
  return hashOf(questions.flatMap(([key, { note }]) => [key, note])).slice(0, 16);
}

/** The reports that a sample is drawn from. */
interface Population {
  readonly dump: string;
  readonly source: ReportSource;
  readonly ssns: KnownSsns;
  /** The key under which the report's mark is stored. */
  readonly keyOf: (report: Report) => string;
  /** "" where the fund is not known, and undefined for a report that must not be drawn. */
  readonly fundOf: (item: SourcedReport) => string | undefined;
}

export function reportsOfDump(audited: FundAudit, { ssns }: Audit, files: AuditFiles): Population {
  const { fund, lines, findings } = audited;
  const dump = fundKey(audited);
  const foreign = new Set(findings.filter(({ kind }) => kind === "foreign").map(fileAndLine));
  return {
    dump,
    source: files.reportsAt(lines),
    ssns,
    keyOf: (report) => `${dump} ${markKeyOf(report)}`,
    // Another fund's claimant is never drawn, so nothing about one can get into the findings.
    fundOf: ({ report: { detail } }) => (foreign.has(fileAndLine(detail)) ? undefined : fund),
  };
}

export function* ownReports(
  { book, settings }: AuditFiles["workbook"],
  ssns = new KnownSsns(),
): Steps<Population> {
  const aRecords = aRecordsInBook(book, settings);
  const { funds } = yield* readARecords(aRecords, IGNORE_PROBLEMS);
  // A report may give only a Medicare ID, while its claim number is the SSN in the A record.
  yield* eachItem(aRecords, IGNORE_PROBLEMS, ({ record }) => ssns.addOfARecord(record.text));
  return {
    dump: OWN_REPORTS,
    source: reportsInBook(book, settings, book.detail.records()),
    ssns,
    keyOf: ({ detail }) => `row ${detail.line}`,
    fundOf({ report, origin: { batch } }) {
      const holders = funds.holders(report.detail.prefix ?? prefixLayout.blank);
      // One fund's report must not be shown to another fund that has since got the claim.
      const sender = batch && isFund(batch.from) ? batch.from : undefined;
      if (sender && holders.length > 0 && !holders.includes(sender)) return "";
      if (holders.length > 0) return holders.length === 1 ? holders[0] : "";
      return batch ? fundOfBatch(batch) : "";
    },
  };
}

interface Sampled {
  readonly key: string;
  readonly report: Report;
  readonly fund: string;
  /** True for a report that an earlier sample held, and that was questioned or has a note. */
  readonly isFromEarlierSample: boolean;
}

export interface Sample extends Drawn {
  readonly reports: readonly Sampled[];
  /** How many questions and notes are on reports that are no longer there. */
  readonly orphans: number;
}

/** The reports that `choice` draws, and after them all others that have a question or a note. */
export function* drawSample(
  { dump, source, ssns, keyOf, fundOf }: Population,
  marks: Marks,
  choice: SampleChoice = { seed: "", size: 0 },
): Steps<Sample> {
  const sampler = createSampler(choice);
  const funds = new WeakMap<Report, string>();
  const noted = new Map<string, Report>();
  const claimNumbers = new Set<string>();
  yield* eachItem(source, IGNORE_PROBLEMS, (item) => {
    const { report } = item;
    const { prefix, text } = report.detail;
    const fund = fundOf(item);
    if (fund === undefined || isDelete(report)) return;
    ssns.addOf(text);
    for (const key of M_CLAIM_NUMBERS)
      claimNumbers.add(detach(prefixValue(prefix, key).toUpperCase()));
    funds.set(report, fund);
    if (choice.size > 0) sampler.add(report);
    if (marks.size > 0 && isOpen(marks.get(keyOf(report)))) noted.set(keyOf(report), report);
  });
  const sampled = (report: Report, isFromEarlierSample: boolean): Sampled => ({
    key: keyOf(report),
    report,
    fund: funds.get(report) ?? "",
    isFromEarlierSample,
  });
  const fresh = sampler.finish().map((report) => sampled(report, false));
  const keys = new Set(fresh.map(({ key }) => key));
  const earlier = [...noted].filter(([key]) => !keys.has(key)).map(([, one]) => sampled(one, true));
  const orphans = [...marks].filter(
    ([key, mark]) => key.startsWith(startOfKeys(dump)) && isOpen(mark) && !noted.has(key),
  );
  return { reports: [...fresh, ...earlier], orphans: orphans.length, ssns, claimNumbers };
}

/**
 * A report's mark. "Fine" lapses once the report changes, but a question stays until it is settled.
 */
export function markOn({ key, report }: Sampled, marks: Marks): SpotMark {
  const seen = digestOf(report);
  const { verdict, note = "", seen: marked = seen } = marks.get(key) ?? {};
  return { verdict: verdict === "fine" && marked !== seen ? undefined : verdict, note, seen };
}

export function findingsOf({ reports }: Sample, marks: Marks): SpotFinding[] {
  return reports.map((one) => ({ report: one.report, fund: one.fund, ...markOn(one, marks) }));
}

export interface SpotCard extends SpotMark, Pick<Sampled, "key" | "isFromEarlierSample"> {
  readonly sections: readonly CardSection[];
}

export function spotCardOf(sampled: Sampled, marks: Marks): SpotCard {
  const { key, report, isFromEarlierSample } = sampled;
  return { key, isFromEarlierSample, sections: cardOf(report), ...markOn(sampled, marks) };
}

/** The audit with each questioned report among its fund's findings, and so in its verdict. */
export function* withQuestions(audit: Audit, marks: Marks, files: AuditFiles): Steps<Audit> {
  const funds: FundAudit[] = [];
  for (const fund of audit.funds) {
    if (fund.verdict === "missing" || questionsOn(fundKey(fund), marks).length === 0) {
      funds.push(fund);
      continue;
    }
    const sample = yield* drawSample(reportsOfDump(fund, audit, files), marks);
    const questions = findingsOf(sample, marks)
      .filter(({ verdict }) => verdict === "questioned")
      .map((question) => asFinding(question, sample));
    const findings = [...fund.findings, ...questions];
    funds.push({ ...fund, findings, verdict: verdictOf(true, findings) });
  }
  return { ...audit, funds };
}

function asFinding({ report, note }: SpotFinding, drawn: Drawn): AuditFinding {
  const { file, line, prefix, text } = report.detail;
  const safe = (value: string): string =>
    drawn.ssns.withhold(withoutNumbers(value, numbersOf(text)));
  const inPrefix = (key: string): string => safe(prefixValue(prefix, key));
  return {
    kind: "spot-check",
    file,
    line,
    message: noteAsSent(note, report, drawn).trim() || FINDING_MESSAGES.questioned,
    report: {
      line,
      insolventClaimNumber: inPrefix("insolventClaimNumber"),
      claimantNumber: inPrefix("claimantNumber"),
      fundClaimNumber: inPrefix("fundClaimNumber"),
      dcn: safe(labelOf(report).dcn),
    },
  };
}
