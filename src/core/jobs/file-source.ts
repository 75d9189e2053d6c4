import { reportsOf, type InputFile } from "../files";
import type { Edition } from "../layouts";
import type { Problem } from "../problem";
import type { CmsRecord } from "../records";
import { inOwnEdition } from "../reports/edition";
import { withoutForeignAuxiliaries } from "../rules/foreign-auxiliaries";
import { asUnpaired } from "../reports/gate";
import { strayAuxiliary } from "../rules";
import {
  originOf,
  type Origin,
  type ReadListener,
  type ReportSource,
  type SourcedRecord,
  type SourcedReport,
} from "../reports/source";
import { type ARecordSource } from "../matching/a-batches";

const NONE: readonly Problem[] = [];

/** The reports of Section 111 or M files. With `edition`, every one is read in that layout. */
export function reportsInFiles(files: readonly InputFile[], edition?: Edition): ReportSource {
  return {
    origins: files.map(firstOrigin),
    *read(listener): Generator<SourcedReport> {
      for (const pass of passesOver(files, listener)) {
        const { file } = pass;
        const onStray = (stray: CmsRecord): void =>
          [asUnpaired(strayAuxiliary(stray)), ...pass.takeUnfit(stray.line)].forEach(
            listener.problem,
          );
        const usual = edition ?? file.edition ?? "current";
        for (const read of reportsOf(pass.records, usual, onStray)) {
          const unfit = pass.takeUnfit((read.auxiliaries.at(-1) ?? read.detail).line);
          const { report, problems, detached } = withoutForeignAuxiliaries(read, unfit);
          yield {
            report: edition ? report : inOwnEdition(report, file.kind),
            origin: pass.originAt(report.detail.line),
            problems,
            progress: pass.progress,
          };
          for (const problem of detached) listener.problem(problem);
        }
        pass.takeUnfit(Infinity).forEach(listener.problem);
      }
    },
  };
}

/** The records of A files, or of any other kind that has no auxiliaries, such as CMS's responses. */
export function recordsInFiles(files: readonly InputFile[]): ARecordSource {
  return {
    origins: files.map(firstOrigin),
    *read(listener): Generator<SourcedRecord> {
      for (const pass of passesOver(files, listener)) {
        for (const record of pass.records) {
          yield {
            record,
            origin: pass.originAt(record.line),
            problems: pass.takeUnfit(record.line),
            progress: pass.progress,
          };
        }
      }
    },
  };
}

function firstOrigin(file: InputFile): Origin {
  return originOf(file, file.header ? { text: file.header, date: file.date } : undefined);
}

function* passesOver(files: readonly InputFile[], listener: ReadListener): Generator<FilePass> {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  let before = 0;
  for (const file of files) {
    yield new FilePass(file, listener, before, total);
    before += file.size;
  }
}

/**
 * One pass over a file. The reader is one record ahead, so its headers and problems are kept by
 * line number.
 */
class FilePass {
  readonly records: Iterable<CmsRecord>;
  progress = 0;
  private origin: Origin;
  private readonly coming: { line: number; origin: Origin }[] = [];
  private readonly unfit: Problem[] = [];

  constructor(
    readonly file: InputFile,
    listener: ReadListener,
    bytesBefore: number,
    bytesInAll: number,
  ) {
    this.origin = originOf(file);
    this.records = file.records(
      (problem) => (problem.code === "M01" ? this.unfit.push(problem) : listener.problem(problem)),
      {
        onProgress: (bytes) => (this.progress = (bytesBefore + bytes) / bytesInAll),
        onHeader: (header) => {
          this.coming.push({ line: header.line, origin: originOf(file, header) });
          listener.onHeader?.({ file: file.name, line: header.line, text: header.text });
        },
        onTrailer: listener.onTrailer,
        onShortEnd: (line) => listener.onShortEnd?.({ file: file.name, line }),
      },
    );
  }

  /** `line` must never be lower than in the call before. */
  originAt(line: number): Origin {
    while (this.coming.length > 0 && this.coming[0]!.line < line) {
      this.origin = this.coming.shift()!.origin;
    }
    return this.origin;
  }

  takeUnfit(throughLine: number): readonly Problem[] {
    const { unfit } = this;
    if (unfit.length === 0) return NONE;
    return unfit.splice(0, unfit.filter(({ line }) => line <= throughLine).length);
  }
}
