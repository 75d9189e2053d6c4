import { auxiliaryLayout, detailLayouts, prefixLayout, textOf, type Edition } from "../layouts";
import type { OnProblem } from "../problem";
import type { FileCode } from "../problem-codes";
import type { CmsRecord, Report } from "../records";
import {
  createLineDecoder,
  foreignFields,
  withoutNulPadding,
  type LineDecoder,
} from "./characters";
import { detach, type Content } from "./content";
import { Envelope, dateInHeader, type Tell, type TrailerCount } from "./envelope";
import {
  contentLength,
  couldBegin,
  FORMS,
  hasId,
  isEnvelope,
  layoutOf,
  type LineForm,
} from "./forms";
import { FILE_KINDS, type FileKind } from "./kinds";
import { LineLengths } from "./line-lengths";
import { Lines, type Line, type LineFormat } from "./lines";
import { hasMoved } from "./misfits";
import { splitRecordAt } from "./split-records";
import { problems } from "./wording";

export interface ReadOptions {
  /** Bytes of the file itself, unpacked: it ends at the file's size. */
  onProgress?: (bytesRead: number) => void;
  /** Each header and trailer is reported before the record after it. Joined files have several. */
  onHeader?: (header: { line: number; text: string; date?: string }) => void;
  onTrailer?: (trailer: TrailerCount) => void;
  /** The last record is short and has no line end: it lost its trailing spaces, or was cut off. */
  onShortEnd?: (line: number) => void;
}

/** What must be known of a file before its records can be read. */
export interface RecordFormat extends LineFormat {
  readonly kind: FileKind;
  readonly edition?: Edition;
}

const DETAIL_DCN = detailLayouts.current.field("dcn");
const AUXILIARY_DCN = auxiliaryLayout.field("dcn");
const NOT_FILLER = /[^ \t\0\x1a]/;

export function* readRecords(
  content: Content,
  format: RecordFormat,
  onProblem: OnProblem,
  options: ReadOptions = {},
): Generator<CmsRecord> {
  const reader = new LineReader(content.name, format, onProblem, options);
  const lines = new Lines(content, withProgress(content.chunks(), options), format);
  for (let record = reader.next(lines); record; record = reader.next(lines)) yield record;
}

function* withProgress(chunks: Iterable<Uint8Array>, options: ReadOptions): Generator<Uint8Array> {
  let bytesRead = 0;
  for (const chunk of chunks) {
    options.onProgress?.((bytesRead += chunk.length));
    yield chunk;
  }
}

function recordIn(line: string, { lead, length, layout }: LineForm): string {
  return line.slice(lead, length).padEnd(layout.length);
}

function belongsIn(kind: FileKind, form: LineForm): boolean {
  if (form.kind === undefined) return FILE_KINDS[kind].udsTypes.length > 0;
  return form.kind === kind || (kind === "m" && form.kind === "cms" && isEnvelope(form));
}

/** Makes a record of each line, or reports why it is not one. */
class LineReader {
  private readonly tell: Tell;
  private readonly envelope: Envelope;
  private readonly decode: LineDecoder;
  private readonly lengths = new LineLengths();
  private lastLine = 0;
  private lastDetail = "";
  /**
   * A line that was left out. Its problem is reported later, since its auxiliary may be left out
   * with it.
   */
  private leftOut: { line: number; code: FileCode; message: string } | undefined = undefined;

  constructor(
    private readonly name: string,
    private readonly format: RecordFormat,
    onProblem: OnProblem,
    private readonly options: ReadOptions,
  ) {
    this.tell = (line, severity, code, message, field = "") =>
      onProblem({ file: name, line, field, severity, code, message });
    this.envelope = new Envelope({ name, kind: format.kind }, this.tell, options.onTrailer);
    this.decode = createLineDecoder(format.encoding, (line, isUtf8) =>
      this.tell(line, "warning", "M21", problems.mixedCharacterSets(isUtf8)),
    );
  }

  /** Undefined at the end of the file. */
  next(lines: Lines): CmsRecord | undefined {
    for (let line = lines.next(); line; line = lines.next()) {
      const record = this.read(line, lines);
      if (record) return record;
    }
    this.tellLeftOut();
    this.envelope.end(this.lastLine);
    return undefined;
  }

  private read(line: Line, lines: Lines): CmsRecord | undefined {
    const { form } = line;
    this.lastLine = line.number;
    if (this.leftOut && this.dropsAuxiliary(line)) return undefined;
    this.tellLeftOut();
    const split = splitRecordAt(line, lines, this.format.edition ?? "current");
    if (split) {
      for (let i = 1; i < split.pieces.length; i++) this.lastLine = lines.next()!.number;
      this.leaveOut(line, "M22", problems.split(split.field, line.number, this.lastLine));
    } else if (!form || !belongsIn(this.format.kind, form)) this.readUnknown(line);
    else if (isEnvelope(form)) this.readEnvelope(line, form);
    else return this.readRecord(line, form);
    return undefined;
  }

  private readRecord(line: Line, form: LineForm): CmsRecord | undefined {
    const layout = layoutOf(form, this.format.edition ?? "current");
    const whole = this.decode(line, form, layout);
    if (whole === undefined || (!line.isAscii && !hasId(whole, form))) {
      return this.leaveOut(line, "M22", problems.padding);
    }
    const length = whole.length - form.lead;
    const isExact = whole.length === layout.length && form.lead === 0;
    const text = withoutNulPadding(layout, isExact ? whole : recordIn(whole, form));
    const fit = this.lengths.judge(layout, text, length, line.isOpen);
    if (fit !== "whole") {
      const code = fit === "cut" ? "M20" : "M22";
      return this.leaveOut(line, code, problems[fit](whole.length, form.length));
    }
    if (length > layout.length && NOT_FILLER.test(whole.slice(form.length))) {
      const used = whole.trimEnd().length;
      if (hasMoved(layout, text)) {
        return this.leaveOut(line, "M22", problems.shifted(used, form.length));
      }
      this.tell(line.number, "error", "M22", problems.beyondEnd(used, form.length));
    }
    if (line.isOpen && length < layout.length) this.options.onShortEnd?.(line.number);
    this.lengths.note(layout, text, length);
    if (form.role === "detail") this.lastDetail = text;
    const prefix =
      form.style &&
      withoutNulPadding(prefixLayout, whole.slice(form.lead - prefixLayout.length, form.lead));
    this.envelope.add(line.number, text, prefix);
    const { name: file } = this;
    const { number } = line;
    const record = prefix ? { file, line: number, text, prefix } : { file, line: number, text };
    if (line.isAscii) return record;
    const foreign = foreignFields(layout, text, prefix);
    if (foreign.length === 0) return record;
    for (const field of foreign) {
      this.tell(number, "error", "M01", problems.foreign(field), field.key);
    }
    return { ...record, unfit: new Set(foreign.map(({ key }) => key)) };
  }

  private readEnvelope({ raw, number }: Line, form: LineForm): void {
    const text = withoutNulPadding(form.layout, raw).padEnd(form.length);
    this.lengths.noteEnvelope(raw, form);
    if (form.role === "header") {
      this.envelope.open(number, form, text);
      this.options.onHeader?.({ line: number, text: detach(text), date: dateInHeader(form, text) });
    } else this.envelope.close(number, form, text);
    this.lastDetail = "";
    // Only spaces belong after its fields. Anything else may be a record that lost its line end.
    if (NOT_FILLER.test(raw.slice(contentLength(form)))) {
      this.tell(number, "error", "M22", problems.beyondEnvelope(form.role, contentLength(form)));
    }
  }

  private readUnknown(line: Line): void {
    const { kind } = this.format;
    const isCut = line.isOpen && FORMS.some((f) => belongsIn(kind, f) && couldBegin(f, line.raw));
    if (isCut) this.leaveOut(line, "M20", problems.cutEarly);
    else this.leaveOut(line, "M22", problems.noRecord(kind, line.form?.kind), false);
  }

  private leaveOut(line: Line, code: FileCode, message: string, isRecord = true): undefined {
    this.leftOut = { line: line.number, code, message };
    this.envelope.addUnread(isRecord);
    if (code === "M20" && line.isOpen) this.envelope.reset();
    return undefined;
  }

  /** The auxiliary of a detail that was left out goes too, or it would join the report before. */
  private dropsAuxiliary({ form, raw, number }: Line): boolean {
    if (!this.leftOut || form?.role !== "auxiliary" || form.kind !== this.format.kind) return false;
    const capitals = raw.slice(form.lead).toUpperCase();
    const dcn = textOf(capitals.slice(capitals.indexOf(form.id)), AUXILIARY_DCN);
    if (dcn === textOf(this.lastDetail, DETAIL_DCN).toUpperCase()) return false;
    this.leftOut.message += ` ${problems.withAuxiliary(number)}`;
    this.envelope.addUnread(true);
    return true;
  }

  private tellLeftOut(): void {
    if (this.leftOut)
      this.tell(this.leftOut.line, "error", this.leftOut.code, this.leftOut.message);
    this.leftOut = undefined;
  }
}

const AUXILIARY = FORMS.find(({ role, kind }) => role === "auxiliary" && kind === "cms")!;

/** Each detail with the auxiliaries that follow it. One with no detail before it is a stray. */
export function* reportsOf(
  records: Iterable<CmsRecord>,
  edition: Edition,
  onStray: (auxiliary: CmsRecord) => void,
): Iterable<Report> {
  let report: (Report & { auxiliaries: CmsRecord[] }) | undefined;
  for (const record of records) {
    if (!hasId(record.text, AUXILIARY)) {
      if (report) yield report;
      report = { edition, detail: record, auxiliaries: [] };
    } else if (report) report.auxiliaries.push(record);
    else onStray(record);
  }
  if (report) yield report;
}
