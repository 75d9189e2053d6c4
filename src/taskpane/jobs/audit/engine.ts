import { letterOf, workbooksOf, type AuditWorkbook } from "../../../core/audit/letters";
import type { Archive } from "../../../core/book/store/archive";
import type { NewFile } from "../../../core/book/store/store";
import type { AuditFile } from "../../../core/book/store/stored-files";
import { sampleJanuary } from "../../../core/samples/january-sample";
import {
  findingRow,
  noteAsSent,
  spotCheckWorkbooks,
  type SpotMark,
} from "../../../core/audit/spot-findings";
import {
  isAuditing,
  OWN_REPORTS,
  packFiles,
  planAddition,
  planRemoval,
  type Purpose,
} from "../../../core/book/audit/stored-files";
import { textWorkbook, XLSX_TYPE } from "../../../core/audit/text-workbook";
import {
  fundKey,
  type Audit,
  type AuditFinding,
  type FindingKind,
} from "../../../core/audit/verdicts";
import { changesRows } from "../../../core/book/result-tables";
import type { StoredComparison } from "../../../core/book/settings/audit";
import type { Cell } from "../../../core/records";
import type { Download } from "../../state";
import type { RowFeed } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { compareDump, type CompareChoice } from "../../../core/book/audit/comparing";
import { fileSummaries, type FileSummary } from "../../../core/book/audit/file-summaries";
import { verdictsOf, type Verdicts } from "./verdict-views";
import { AuditFiles, fundIn, hasAFiles } from "../../../core/book/audit/workbook-audit";
import {
  digestOfQuestions,
  drawSample,
  findingsOf,
  markOn,
  marksOf,
  ownReports,
  questionsOn,
  reportsOfDump,
  sampleChoiceOf,
  spotCardOf,
  type Sample,
  type SpotCard,
} from "../../../core/book/audit/spot-checks";
import {
  findingsFileOf,
  findingsFilesOf,
  planFindingsFiles,
} from "../../../core/book/audit/findings-to-send";
import { dumpRowsOf } from "../../../core/book/audit/dump-table";
import { Refusal } from "../../../core/problem";

export interface AddedFiles {
  readonly plan: PlanHandle;
  readonly added: readonly AuditFile[];
  readonly copies: readonly string[];
}

const summaries = (copy: WorkbookCopy): FileSummary[] => fileSummaries(copy.checked);

/** Workbooks to offer, and the plan that puts those for the funds on record. */
export interface MadeWorkbooks {
  readonly files: Download[];
  readonly plan: PlanHandle;
}

/** The receiver's audit of the funds' dumps, with the spot-check and the comparison. */
export class AuditEngine {
  /** The verdicts that the pane was last given. */
  private shown: Audit | undefined;
  private sample: Sample | undefined;

  constructor(private readonly copy: WorkbookCopy) {}

  private get files(): AuditFiles {
    return new AuditFiles(this.copy.checked, this.copy.archive);
  }

  summaries(): FileSummary[] {
    return this.copy.remember(summaries);
  }

  sampleFiles(): File[] {
    return sampleJanuary(this.copy.surroundings.today()).map(({ name, write }) => {
      const pieces: Uint8Array<ArrayBuffer>[] = [];
      write((bytes) => pieces.push(new Uint8Array(bytes)));
      return new File(pieces, name);
    });
  }

  async addFiles(picked: readonly File[], purpose: Purpose, isSample?: true): Promise<AddedFiles> {
    const { pacer, surroundings, settings, handles } = this.copy;
    const packed: NewFile[] = [];
    for (const file of picked) {
      const steps = packFiles(surroundings.sourceOf(file), purpose, surroundings.today());
      packed.push(...(await pacer.run(steps)));
    }
    // A file that the comparison cannot use is not kept, since it does not concern the audit.
    const refused = packed.filter(({ file }) => purpose === "earlier" && file.role === "unusable");
    const kept = packed
      .filter((one) => !refused.includes(one))
      .map(({ file, rows }) => ({ file: { ...file, isSample }, rows }));
    const { plan, added, copies } = planAddition(settings, kept);
    const all = [...added, ...refused.map(({ file }) => file as AuditFile)];
    return { plan: handles.hold(plan), added: all, copies };
  }

  planRemoval(files: readonly AuditFile[], archive: Handle<Archive>): PlanHandle {
    const { settings, handles } = this.copy;
    return handles.hold(planRemoval(settings, handles.get(archive), files));
  }

  isCurrent(): boolean {
    const workbook = this.copy.checked;
    const current = this.copy.audit.current(workbook);
    const canJudge = isAuditing(workbook.settings) && hasAFiles(workbook);
    return current === this.shown && canJudge === (current !== undefined);
  }

  /** Releases the verdicts, which hold what removed files said. */
  forget(): void {
    this.shown = this.sample = undefined;
    this.copy.audit.forget();
  }

  async judge(): Promise<Verdicts | undefined> {
    this.shown = undefined;
    this.shown = await this.copy.pacer.run(this.copy.audit.judge(this.files));
    return this.shown && verdictsOf(this.shown);
  }

  findings(dump: string, kind: FindingKind, first: number, count: number): AuditFinding[] {
    const fund = this.shown?.funds.find((each) => fundKey(each) === dump);
    return (fund?.findings ?? []).filter((one) => one.kind === kind).slice(first, first + count);
  }

  async feedDump(dump: string): Promise<{ rows: RowFeed; count: number; unused: string[] }> {
    const { pacer, handles } = this.copy;
    const { rows, unused } = await pacer.run(dumpRowsOf(this.files, fundIn(this.shown, dump)));
    return { unused, rows: handles.feed(rows), count: rows.length };
  }

  feedLetter(dump: string): RowFeed {
    const { rows } = letterOf(fundIn(this.shown, dump), this.shown!);
    return this.copy.handles.feed(rows.map((row) => row.map(String)));
  }

  /** The summary and every fund's findings. Only those that are new go on record. */
  workbooks(): Promise<MadeWorkbooks> {
    const { shown } = this;
    if (!shown) throw new Refusal("Add the funds' dumps and the A files first.");
    const made = shown.funds.map((fund) => findingsFileOf(fund, this.copy.settings)?.name);
    return this.make(workbooksOf(shown), ({ digest, name }) => !!digest && !made.includes(name));
  }

  /** Returns whether the marks have changed. */
  useMarks(rows: readonly (readonly Cell[])[]): boolean {
    const isChanged = this.copy.audit.useMarks(marksOf(this.copy.book, rows));
    if (isChanged) this.copy.forget();
    return isChanged;
  }

  setMark(key: string, mark: SpotMark): void {
    const { audit } = this.copy;
    audit.useMarks(new Map(audit.marks).set(key, mark));
    this.copy.forget();
  }

  /** Gives the number of questions and notes whose report is no longer there. */
  async drawSample(dump: string): Promise<number> {
    const { pacer, audit, settings } = this.copy;
    const { files, shown } = this;
    const population =
      dump === OWN_REPORTS
        ? await pacer.run(ownReports(files.workbook, shown?.ssns))
        : reportsOfDump(fundIn(shown, dump), shown!, files);
    const choice = sampleChoiceOf(settings, dump);
    this.sample = await pacer.run(drawSample(population, audit.marks, choice));
    return this.sample.orphans;
  }

  sampleVerdicts(): SpotMark["verdict"][] {
    const findings = this.sample ? findingsOf(this.sample, this.copy.audit.marks) : [];
    return findings.map(({ verdict }) => verdict);
  }

  card(position: number): SpotCard | undefined {
    const sampled = this.sample?.reports[position];
    return sampled && spotCardOf(sampled, this.copy.audit.marks);
  }

  markOf(key: string): SpotMark | undefined {
    const { marks } = this.copy.audit;
    const sampled = this.sample?.reports.find((one) => one.key === key);
    return sampled ? markOn(sampled, marks) : marks.get(key);
  }

  noteAsSent(key: string, note: string): string {
    const sampled = this.sample?.reports.find((one) => one.key === key);
    return sampled ? noteAsSent(note, sampled.report, this.sample!) : note;
  }

  /** A dump's questions go to its fund with the audit's findings, so its workbook is only a record. */
  async feedSpotFindings(
    dump: string,
  ): Promise<MadeWorkbooks & { rows: RowFeed; withheld: number }> {
    const { audit, handles, circumstances, settings } = this.copy;
    const { sample } = this;
    if (!sample) throw new Refusal("Draw the sample first.");
    const findings = findingsOf(sample, audit.marks);
    const digest = digestOfQuestions(questionsOn(dump, audit.marks));
    const isNew = !findingsFilesOf(settings).some((file) => file.digest === digest);
    const workbooks = spotCheckWorkbooks(findings, sample, circumstances.today);
    return {
      ...(await this.make(
        workbooks.map((one) => ({ ...one, digest })),
        () => dump === OWN_REPORTS && isNew,
      )),
      rows: handles.feed(findings.map((finding) => findingRow(finding, sample))),
      withheld: findings.filter(({ note, report }) => noteAsSent(note, report, sample) !== note)
        .length,
    };
  }

  async feedChanges(
    choice: CompareChoice,
  ): Promise<{ comparison: StoredComparison; rows: RowFeed; notes: readonly string[] }> {
    const { pacer, handles } = this.copy;
    const { result, comparison, notes } = await pacer.run(
      compareDump(this.files, this.shown, choice),
    );
    return { comparison, rows: handles.feed(changesRows(result)), notes };
  }

  private async make(
    workbooks: readonly AuditWorkbook[],
    isKept: (workbook: AuditWorkbook) => boolean,
  ): Promise<MadeWorkbooks> {
    const { pacer, handles, circumstances } = this.copy;
    const made: (AuditWorkbook & { bytes: Uint8Array<ArrayBuffer> })[] = [];
    for (const one of workbooks) {
      made.push({ ...one, bytes: new Uint8Array(await textWorkbook(one.sheets())) });
    }
    return {
      plan: handles.hold(await pacer.run(planFindingsFiles(circumstances, made.filter(isKept)))),
      files: made.map(({ name, about, bytes }) => ({
        name,
        about,
        blob: new Blob([bytes], { type: XLSX_TYPE }),
      })),
    };
  }
}
