import * as z from "zod/mini";
import { fundOfBatch, isFund } from "../../../core/reports/locations";
import { cardOf, type CardSection } from "../../../core/audit/card";
import { createSampler, digestOf, markKeyOf } from "../../../core/audit/sample";
import {
  noteAsSent,
  type Drawn,
  type SpotFinding,
  type SpotMark,
} from "../../../core/audit/spot-findings";
import { parseJson } from "../../../core/book/settings";
import { aRecordsInBook } from "../../../core/book/source";
import { detach } from "../../../core/files";
import { readARecords } from "../../../core/addressing/a-records";
import {
  eachItem,
  IGNORE_PROBLEMS,
  type ReportSource,
  type SourcedReport,
} from "../../../core/reports/source";
import { prefixLayout } from "../../../core/layouts";
import type { Cell, Report } from "../../../core/records";
import { prefixValue } from "../../../core/reports/label";
import { KnownSsns } from "../../../core/reports/privacy";
import type { Steps } from "../../../core/steps";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import type { AuditCopy } from "./audit-copy";
import { OWN_REPORTS } from "./inputs";
import { sampleChoiceOf } from "./marks";

const markSchema = z.object({
  verdict: z.optional(z.enum(["fine", "questioned"])),
  note: z.string(),
  seen: z.optional(z.string()),
});
const CLAIM_NUMBERS = ["insolventClaimNumber", "receiverClaimNumber", "fundClaimNumber"];

export interface SpotCard extends SpotMark {
  readonly key: string;
  /** True for a report that an earlier sample held, and that was questioned or has a note. */
  readonly isFromEarlierSample: boolean;
  readonly sections: readonly CardSection[];
}

/** The reports that a sample is drawn from. */
interface Population {
  readonly source: ReportSource;
  /** The key under which the report's mark is stored. */
  readonly keyOf: (report: Report) => string;
  /** "" where the fund is not known, and undefined for a report that must not be drawn. */
  readonly fundOf: (item: SourcedReport) => string | undefined;
}

interface Sampled {
  readonly key: string;
  readonly report: Report;
  readonly fund: string;
  readonly isFromEarlierSample: boolean;
}

/** The sample of one dump, and the marks on the reports of all. */
export class SpotChecks {
  readonly marks = new Map<string, SpotMark>();
  private sample: readonly Sampled[] = [];
  drawn: Drawn = { ssns: new KnownSsns(), claimNumbers: new Set() };

  constructor(
    private readonly copy: WorkbookCopy,
    private readonly files: AuditCopy,
  ) {}

  /** Takes the rows of `marksTable`. Format 1 kept each mark in its report's row instead. */
  useMarks(rows: readonly (readonly Cell[])[]): void {
    const inRows = this.copy.book.detail
      .records()
      .map(({ id, content }) => [`row ${id}`, content.notes.spotCheck]);
    this.marks.clear();
    for (const [key, json] of [...inRows, ...rows]) {
      const mark = parseJson(markSchema, String(json));
      if (mark) this.marks.set(String(key), mark);
    }
  }

  /** Gives the number of questions and notes whose report is no longer there. */
  *draw(dump: string): Steps<number> {
    const choice = sampleChoiceOf(this.copy.settings, dump);
    const { source, keyOf, fundOf } =
      dump === OWN_REPORTS ? yield* this.ownReports() : this.reportsOf(dump);
    const sampler = createSampler(choice ?? { seed: "", size: 0 });
    const funds = new WeakMap<Report, string>();
    const noted = new Map<string, Report>();
    const drawn = {
      ssns: this.files.audit?.ssns ?? new KnownSsns(),
      claimNumbers: new Set<string>(),
    };
    // A report may give only a Medicare ID, while its claim number is the SSN in the A record.
    if (dump === OWN_REPORTS) {
      const aRecords = aRecordsInBook(this.copy.book, this.copy.settings);
      yield* eachItem(aRecords, IGNORE_PROBLEMS, ({ record }) =>
        drawn.ssns.addOfARecord(record.text),
      );
    }
    yield* eachItem(source, IGNORE_PROBLEMS, (item) => {
      const { report } = item;
      const { prefix, text } = report.detail;
      const fund = fundOf(item);
      if (fund === undefined) return;
      drawn.ssns.addOf(text);
      for (const key of CLAIM_NUMBERS)
        drawn.claimNumbers.add(detach(prefixValue(prefix, key).toUpperCase()));
      funds.set(report, fund);
      sampler.add(report);
      if (this.marks.size > 0 && isOpen(this.marks.get(keyOf(report))))
        noted.set(keyOf(report), report);
    });
    const sampled = (report: Report, isFromEarlierSample: boolean): Sampled => ({
      key: keyOf(report),
      report,
      fund: funds.get(report) ?? "",
      isFromEarlierSample,
    });
    const fresh = sampler.finish().map((report) => sampled(report, false));
    const keys = new Set(fresh.map(({ key }) => key));
    const earlier = [...noted]
      .filter(([key]) => !keys.has(key))
      .map(([, report]) => sampled(report, true));
    this.sample = [...fresh, ...earlier];
    this.drawn = drawn;
    const start = dump === OWN_REPORTS ? "row " : `${dump} `;
    return [...this.marks].filter(
      ([key, mark]) => key.startsWith(start) && isOpen(mark) && !noted.has(key),
    ).length;
  }

  findings(): SpotFinding[] {
    return this.sample.map(({ key, report, fund }) => ({
      report,
      fund,
      ...this.markOn(key, report),
    }));
  }

  markOf(key: string): SpotMark | undefined {
    const report = this.sample.find((sampled) => sampled.key === key)?.report;
    return report ? this.markOn(key, report) : this.marks.get(key);
  }

  card(position: number): SpotCard | undefined {
    const sampled = this.sample[position];
    if (!sampled) return undefined;
    const { key, report, isFromEarlierSample } = sampled;
    return { key, isFromEarlierSample, sections: cardOf(report), ...this.markOn(key, report) };
  }

  noteAsSent(key: string, note: string): string {
    const report = this.sample.find((sampled) => sampled.key === key)?.report;
    return report ? noteAsSent(note, report, this.drawn) : note;
  }

  /** A question stands until it is settled, but "fine" holds only for the report as it was seen. */
  private markOn(key: string, report: Report): SpotMark {
    const seen = digestOf(report);
    const { verdict, note = "", seen: marked = seen } = this.marks.get(key) ?? {};
    return { verdict: verdict === "fine" && marked !== seen ? undefined : verdict, note, seen };
  }

  private reportsOf(dump: string): Population {
    const { fund, lines, findings } = this.files.fund(dump);
    const foreign = new Set(
      findings.filter(({ kind }) => kind === "foreign").map(({ file, line }) => `${line} ${file}`),
    );
    return {
      source: this.files.reportsAt(lines),
      keyOf: (report: Report) => `${dump} ${markKeyOf(report)}`,
      // Another fund's claimant is never drawn, so nothing about one can get into the findings.
      fundOf: ({ report: { detail } }: SourcedReport) =>
        foreign.has(`${detail.line} ${detail.file}`) ? undefined : fund,
    };
  }

  private *ownReports(): Steps<Population> {
    const { funds } = yield* readARecords(
      aRecordsInBook(this.copy.book, this.copy.settings),
      IGNORE_PROBLEMS,
    );
    return {
      source: this.files.reportsIn([OWN_REPORTS]),
      keyOf: ({ detail }: Report) => `row ${detail.line}`,
      fundOf({ report, origin: { batch } }: SourcedReport): string | undefined {
        const holders = funds.holders(report.detail.prefix ?? prefixLayout.blank);
        // What one fund sent is not for the fund that now holds the claim.
        const sender = batch && isFund(batch.from) ? batch.from : undefined;
        if (sender && holders.length > 0 && !holders.includes(sender)) return "";
        if (holders.length > 0) return holders.length === 1 ? holders[0] : "";
        return batch ? fundOfBatch(batch) : "";
      },
    };
  }
}

function isOpen(mark: SpotMark | undefined): boolean {
  return mark?.verdict === "questioned" || Boolean(mark?.note);
}
