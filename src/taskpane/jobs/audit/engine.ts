import { letterOf, workbooksOf, type AuditWorkbook } from "../../../core/audit/letters";
import { Plan, type SettingsChange } from "../../../core/book/plan";
import { archiveOf, type Archive } from "../../../core/book/store/archive";
import type { NewFile } from "../../../core/book/store/store";
import type { AuditFile } from "../../../core/book/store/stored-files";
import { sampleJanuary } from "../../../core/samples/january-sample";
import {
  findingRow,
  noteAsSent,
  spotCheckWorkbooks,
  type SpotMark,
} from "../../../core/audit/spot-findings";
import { packFiles, planAddition, type Purpose } from "../../../core/book/audit/stored-files";
import { textWorkbook, XLSX_TYPE } from "../../../core/audit/text-workbook";
import { fundKey, type AuditFinding, type FindingKind } from "../../../core/audit/verdicts";
import { changesRows } from "../../../core/book/result-tables";
import type { StoredComparison } from "../../../core/book/settings/audit";
import type { Cell } from "../../../core/records";
import type { Download } from "../../state";
import type { RowFeed } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { AuditCopy } from "./audit-copy";
import { compare, type CompareChoice } from "./comparing";
import { fileSummaries, type FileSummary } from "./file-summaries";
import { OWN_REPORTS } from "./inputs";
import { SpotChecks, type SpotCard } from "./spot-checks";
import { dumpSheetOf, verdictsOf, type Verdicts } from "./verdict-views";

export interface AddedFiles {
  readonly plan: PlanHandle;
  readonly added: readonly AuditFile[];
  readonly copies: readonly string[];
}

/** The receiver's audit of the funds' dumps, with the spot-check and the comparison. */
export class AuditEngine {
  private readonly files: AuditCopy;
  private readonly spotChecks: SpotChecks;

  constructor(private readonly copy: WorkbookCopy) {
    this.files = new AuditCopy(copy);
    this.spotChecks = new SpotChecks(copy, this.files);
  }

  summaries(): FileSummary[] {
    return this.copy.remember(fileSummaries);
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
    this.files.take(archiveOf(plan.blocks));
    const all = [...added, ...refused.map(({ file }) => file as AuditFile)];
    return { plan: handles.hold(plan), added: all, copies };
  }

  planRemoval(
    files: readonly AuditFile[],
    archive: Handle<Archive>,
    change: SettingsChange,
  ): PlanHandle {
    const { settings, handles } = this.copy;
    const plan = new Plan("Remove files from the audit");
    plan.settings = change;
    plan.eraseFiles(settings, handles.get(archive), files);
    return handles.hold(plan);
  }

  state(): { isCurrent: boolean; lacksBlocks: boolean } {
    return { isCurrent: this.files.isCurrent, lacksBlocks: this.files.lacksBlocks };
  }

  takeBlocks(archive: Handle<Archive>): void {
    this.files.take(this.copy.handles.get(archive));
  }

  forget(): void {
    this.files.forget();
  }

  async judge(): Promise<Verdicts | undefined> {
    await this.files.judge();
    return this.files.audit && verdictsOf(this.files.audit);
  }

  findings(dump: string, kind: FindingKind, first: number, count: number): AuditFinding[] {
    const fund = this.files.audit?.funds.find((each) => fundKey(each) === dump);
    return (
      fund?.findings.filter((finding) => finding.kind === kind).slice(first, first + count) ?? []
    );
  }

  async feedDump(dump: string): Promise<{ rows: RowFeed; count: number; unused: string[] }> {
    const { rows, unused } = await this.copy.pacer.run(
      dumpSheetOf(this.files, this.files.fund(dump)),
    );
    return { unused, rows: this.copy.handles.feed(rows), count: rows.length };
  }

  feedLetter(dump: string): RowFeed {
    const { rows } = letterOf(this.files.fund(dump), this.files.audit!);
    return this.copy.handles.feed(rows.map((row) => row.map(String)));
  }

  /** The summary and every fund's findings, or one fund's. */
  workbooks(dump?: string): Promise<Download[]> {
    const all = this.files.audit ? workbooksOf(this.files.audit) : [];
    return downloadsOf(all.filter(({ name }) => !dump || name.startsWith(dump)));
  }

  /** Gives the number of questions and notes whose report is no longer there. */
  drawSample(dump: string, marks: readonly (readonly Cell[])[]): Promise<number> {
    this.spotChecks.useMarks(marks);
    return this.copy.pacer.run(this.spotChecks.draw(dump));
  }

  sampleVerdicts(): SpotMark["verdict"][] {
    return this.spotChecks.findings().map(({ verdict }) => verdict);
  }

  card(position: number): SpotCard | undefined {
    return this.spotChecks.card(position);
  }

  markOf(key: string): SpotMark | undefined {
    return this.spotChecks.markOf(key);
  }

  setMark(key: string, mark: SpotMark): void {
    this.spotChecks.marks.set(key, mark);
  }

  noteAsSent(key: string, note: string): string {
    return this.spotChecks.noteAsSent(key, note);
  }

  async feedSpotFindings(): Promise<{ files: Download[]; rows: RowFeed; withheld: number }> {
    const { drawn } = this.spotChecks;
    const findings = this.spotChecks.findings();
    return {
      files: await downloadsOf(spotCheckWorkbooks(findings, drawn, this.copy.surroundings.today())),
      rows: this.copy.handles.feed(findings.map((finding) => findingRow(finding, drawn))),
      withheld: findings.filter(({ note, report }) => noteAsSent(note, report, drawn) !== note)
        .length,
    };
  }

  async feedChanges(
    choice: CompareChoice,
  ): Promise<{ comparison: StoredComparison; rows: RowFeed; notes: readonly string[] }> {
    const { pacer, handles, surroundings } = this.copy;
    const { result, fields, notes } = await pacer.run(compare(this.files, choice));
    const comparison = {
      date: surroundings.today(),
      earlier: [...choice.earlier],
      current: choice.dump === OWN_REPORTS ? [] : [...this.files.fund(choice.dump).files],
      ignored: [...choice.ignored],
      counts: result.counts,
      fields,
    };
    return { comparison, rows: handles.feed(changesRows(result)), notes };
  }
}

async function downloadsOf(workbooks: readonly AuditWorkbook[]): Promise<Download[]> {
  const downloads: Download[] = [];
  for (const { name, about, sheets } of workbooks) {
    const bytes = new Uint8Array(await textWorkbook(sheets()));
    downloads.push({ name, about, blob: new Blob([bytes], { type: XLSX_TYPE }) });
  }
  return downloads;
}
