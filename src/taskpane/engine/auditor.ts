import * as z from "zod/mini";
import { batchOf, fundOfBatch } from "../../core/addressing/funds";
import { cardOf, type CardSection } from "../../core/audit/card";
import { createComparison } from "../../core/audit/diff";
import { createResponsePairing } from "../../core/history/response";
import { createSampler } from "../../core/audit/sample";
import { createSummarizer, type Summary } from "../../core/audit/summary";
import { FINDINGS_HEADINGS, findingsRows } from "../../core/audit/findings";
import {
  describeKind,
  openFiles,
  reportsOf,
  type FileKind,
  type InputFile,
} from "../../core/files";
import { Refusal, type Problem } from "../../core/problem";
import { changeNote, type Change } from "../../core/book/changes";
import { headerOver } from "../../core/book/intake";
import { responseNote } from "../../core/book/response-note";
import { changesRows, changesTable, findingsTable } from "../../core/book/result-tables";
import type { Row } from "../../core/book/row";
import { parseJson } from "../../core/book/settings";
import { eachInSteps } from "../../core/steps";
import type { Editor } from "./editor";
import type { Estate } from "./estate";
import { fundIndexOf } from "./funds";
import { fileProblems } from "./problem-groups";
import { textWorkbook } from "./text-workbook";

const findingSchema = z.object({
  verdict: z.optional(z.enum(["fine", "questioned"])),
  note: z.string(),
});
export type SpotFinding = z.infer<typeof findingSchema>;

export interface SpotCard extends SpotFinding {
  readonly id: number;
  readonly sections: readonly CardSection[];
}

export interface Compared {
  readonly added: number;
  readonly removed: number;
  readonly changed: number;
  readonly unchanged: number;
}

const findingOf = (row: Row): SpotFinding =>
  parseJson(findingSchema, row.content.notes.spotCheck) ?? { note: "" };

function sampleRows({ book, circumstances: { settings } }: Estate): Row[] {
  if (!settings.spotCheck) return [];
  const sampler = createSampler(settings.spotCheck);
  for (const row of book.detail.records()) sampler.add(book.reportOf(row));
  return sampler.finish().flatMap(({ detail }) => book.detail.byId.get(detail.line) ?? []);
}

/** The jobs that look at a whole dump: accept, spot-check, compare, and CMS's response. */
export class Auditor {
  constructor(
    private readonly estate: Estate,
    private readonly editor: Editor,
  ) {}

  summary(): Summary {
    const {
      book,
      circumstances: { settings },
    } = this.estate;
    const funds = fundIndexOf(this.estate);
    const summarizer = createSummarizer();
    for (const row of book.detail.records()) {
      const report = book.reportOf(row);
      const batch = batchOf(headerOver(settings, row)?.text);
      const fund = funds.route(report).destination?.fund ?? (batch ? fundOfBatch(batch) : "");
      summarizer.addReport(
        report,
        [row, ...book.auxiliariesOf(row)].flatMap(({ problems }) => problems),
        fund,
      );
    }
    const lone = book.auxiliary.rows
      .filter((row) => !book.detailOf(row))
      .flatMap(({ problems }) => problems);
    const aFiles = new Set(
      settings.imports.filter(({ kind }) => kind === "a").map(({ name }) => name),
    );
    for (const problem of [...lone, ...this.estate.remember(fileProblems)]) {
      if (!aFiles.has(problem.file)) summarizer.addProblem(problem);
    }
    return summarizer.finish();
  }

  /** The verdict on each report of the sample, in the order drawn. */
  sampleVerdicts(): SpotFinding["verdict"][] {
    return this.estate.remember(sampleRows).map((row) => findingOf(row).verdict);
  }

  card(position: number): SpotCard | undefined {
    const row = this.estate.remember(sampleRows)[position];
    return (
      row && { id: row.id, sections: cardOf(this.estate.book.reportOf(row)), ...findingOf(row) }
    );
  }

  planFinding(id: number, finding: SpotFinding): void {
    const { detail } = this.estate.book;
    const row = detail.byId.get(id);
    const changes: Change[] = [];
    if (row) changeNote(changes, detail, row, "spotCheck", JSON.stringify(finding));
    this.editor.plan("Mark a spot-check", changes);
  }

  /** Feeds the findings sheet, and gives it as a workbook of its own, which is safe to send. */
  async feedFindings(): Promise<Blob> {
    const findings = this.estate
      .remember(sampleRows)
      .map((row) => ({ report: this.estate.book.reportOf(row), ...findingOf(row) }));
    const rows = findingsRows(findings);
    this.estate.feed(findingsTable.name, rows);
    return textWorkbook(findingsTable, [[...FINDINGS_HEADINGS], ...rows]);
  }

  /** Compares an earlier M file with the workbook's reports, and feeds the sheet of changes. */
  async feedChanges(earlier: File): Promise<Compared> {
    const { book } = this.estate;
    const comparison = createComparison();
    for (const file of this.open(earlier, "m")) {
      const refuse = ({
        severity,
        line,
        message,
      }: Pick<Problem, "severity" | "line" | "message">): void => {
        if (severity === "error")
          throw new Refusal(`${file.name}:${line}: ${message} Nothing was compared.`);
      };
      const reports = reportsOf(file.records(refuse), file.edition ?? book.edition, ({ line }) =>
        refuse({
          severity: "error",
          line,
          message: "An auxiliary record has no detail before it.",
        }),
      );
      await this.estate.pace(eachInSteps(reports, (report) => comparison.addOld(report)));
    }
    await this.estate.pace(
      eachInSteps(book.detail.records(), (row) => comparison.addNew(book.reportOf(row))),
    );
    const diff = comparison.finish();
    this.estate.feed(changesTable.name, changesRows(diff));
    const { added, removed, changed, unchanged } = diff;
    return { added: added.length, removed: removed.length, changed: changed.length, unchanged };
  }

  /** Plans each answer's note beside its report. Gives what could not be placed or read. */
  async planResponse(
    response: File,
  ): Promise<{ answered: number; rejected: number; unpaired: string[] }> {
    const { book } = this.estate;
    const files = this.open(response, "response");
    const pairing = createResponsePairing();
    await this.estate.pace(
      eachInSteps(book.detail.records(), (row) => pairing.addReport(book.reportOf(row))),
    );
    const answers = new Map<Row, { note: string; rejected: boolean }>();
    const unpaired: string[] = [];
    for (const file of files) {
      const records = file.records(({ line, message }) =>
        unpaired.push(`${file.name}:${line}: ${message}`),
      );
      await this.estate.pace(
        eachInSteps(records, (record) => {
          const answer = pairing.pair(record);
          if (!answer.report)
            return void unpaired.push(`${file.name}:${record.line}: ${answer.reason}`);
          const row = book.detail.byId.get(answer.report.line);
          if (row) answers.set(row, { note: responseNote(answer), rejected: answer.rejected });
        }),
      );
    }
    const changes: Change[] = [];
    for (const [row, { note }] of answers) changeNote(changes, book.detail, row, "response", note);
    this.editor.plan("Load CMS's response", changes);
    const rejected = [...answers.values()].filter((answer) => answer.rejected).length;
    return { answered: answers.size, rejected, unpaired };
  }

  private open(picked: File, kind: FileKind): InputFile[] {
    const files = openFiles(this.estate.surroundings.sourceOf(picked));
    const other = files.find((file) => file.kind !== kind);
    if (other)
      throw new Refusal(
        `${other.name} is ${describeKind(other.kind)}. Choose ${describeKind(kind)}.`,
      );
    return files;
  }
}
