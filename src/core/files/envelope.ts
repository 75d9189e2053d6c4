import {
  aLayout,
  prefixLayout,
  textOf,
  udsHeaderLayout,
  valueOf,
  type Field,
  type Layout,
} from "../layouts";
import type { Severity } from "../problem";
import type { FileCode } from "../problem-codes";
import { detach } from "./content";
import { M_TYPE, type LineForm } from "./forms";
import type { FileKind } from "./kinds";
import { NAME_FIELDS, udsNameIn } from "./uds-batch";
import { problems } from "./wording";

export type Tell = (
  line: number,
  severity: Severity,
  code: FileCode,
  message: string,
  field?: string,
) => void;

export interface TrailerCount {
  line: number;
  /** The trailer record, as it was read. */
  text: string;
  stated: number;
  counted: number;
}

interface Header {
  readonly line: number;
  readonly layout: Layout;
  readonly text: string;
}

const A_NAIC = aLayout.field("naic");
const A_TYPE = aLayout.field("recordType");
const AMOUNT = aLayout.field("transactionAmount");
const M_NAIC = prefixLayout.field("naic");
const [PLUS, MINUS, ZERO] = [0x2b, 0x2d, 0x30];

/** Compares records with the header and trailer around them: M20 and M21. */
export class Envelope {
  private header: Header | undefined = undefined;
  private isFirst = true;
  /** What the header says of its records; "" where it does not. */
  private naic = "";
  private type = "";
  private records = 0;
  private unknownLines = 0;
  /** In cents; undefined once an amount could not be read. */
  private total: number | undefined = 0;
  private readonly told = new Set<string>();

  constructor(
    private readonly file: { name: string; kind: FileKind },
    private readonly tell: Tell,
    private readonly onTrailer?: (count: TrailerCount) => void,
  ) {}

  open(line: number, { layout }: LineForm, text: string): void {
    this.end(line - 1);
    this.header = { line, layout, text };
    if (layout === udsHeaderLayout) {
      this.naic = valueOf(text, layout.field("naic"));
      this.type = valueOf(text, layout.field("recordType")).toUpperCase();
      if (this.isFirst) this.compareName(this.header);
    }
    this.isFirst = false;
  }

  add(line: number, text: string, prefix: string | undefined): void {
    this.records++;
    if (this.file.kind === "a") {
      const cents = centsOf(text, AMOUNT);
      this.total = cents === undefined || this.total === undefined ? undefined : this.total + cents;
    }
    if (this.naic === "" && this.type === "") return;
    const naic = prefix === undefined ? textOf(text, A_NAIC) : textOf(prefix, M_NAIC);
    const type = prefix === undefined ? textOf(text, A_TYPE) : M_TYPE;
    // A malformed NAIC number has a rule of its own.
    if (naic !== this.naic && /^\d+$/.test(naic)) this.differs(line, "naic", naic);
    if (type !== this.type && type.toUpperCase() !== this.type)
      this.differs(line, "recordType", type);
  }

  /** A line that was reported and left out. If it is not known as a record, it may still be one. */
  addUnread(isRecord: boolean): void {
    if (isRecord) this.records++;
    else this.unknownLines++;
    this.total = undefined;
  }

  close(line: number, { layout }: LineForm, text: string): void {
    const count = textOf(text, layout.field("recordCount")).trim();
    if (/^\d+$/.test(count)) {
      const [stated, counted] = [Number(count), this.records];
      this.onTrailer?.({ line, text: detach(text), stated, counted });
      if (stated < counted || stated > counted + this.unknownLines) {
        this.tell(line, "error", "M20", problems.count(stated, counted), "recordCount");
      } else if (stated === counted) this.compareTotal(line, layout, text);
      this.compareTrailer(line, layout, text);
    } else this.tell(line, "error", "M20", problems.noCount(this.records), "recordCount");
    this.reset();
  }

  /** The file, or one of several joined, ends on this line. */
  end(line: number): void {
    if (this.header)
      this.tell(line, "error", "M20", problems.noTrailer(this.header.line, this.records));
    this.reset();
  }

  /** Also called for a file that was reported as cut off, so that its missing trailer is not reported too. */
  reset(): void {
    this.header = undefined;
    this.naic = this.type = "";
    this.records = this.unknownLines = this.total = 0;
    this.told.clear();
  }

  private differs(line: number, key: string, value: string): void {
    if (this.told.has(value) || !this.header) return;
    this.told.add(value);
    const { name } = udsHeaderLayout.field(key);
    const field = key === "recordType" && this.file.kind === "m" ? "" : key;
    this.tell(line, "warning", "M21", problems.recordDiffers(name, this.header.line), field);
  }

  private compareName({ line, text }: Header): void {
    const named = udsNameIn(this.file.name);
    const fields = NAME_FIELDS.filter(
      (f) => named && textOf(named, f) !== textOf(text, f).toUpperCase(),
    );
    if (fields[0]) this.tell(line, "warning", "M21", problems.nameDiffers(fields), fields[0].key);
  }

  private compareTrailer(line: number, layout: Layout, text: string): void {
    const { header } = this;
    const fields = layout.fields.slice(1).filter((field) => {
      const twin = field.type === "reserved" ? undefined : header?.layout.find(field.key);
      return (
        header &&
        twin &&
        textOf(header.text, twin).toUpperCase() !== textOf(text, field).toUpperCase()
      );
    });
    if (header && fields[0]) {
      this.tell(
        line,
        "warning",
        "M21",
        problems.trailerDiffers(fields, header.line),
        fields[0].key,
      );
    }
  }

  private compareTotal(line: number, layout: Layout, text: string): void {
    if (this.file.kind !== "a" || this.total === undefined) return;
    const stated = centsOf(text, layout.field("totalAmount"));
    if (stated !== this.total) {
      this.tell(line, "warning", "M21", problems.total(stated, this.total), "totalAmount");
    }
  }
}

export function dateInHeader({ layout }: LineForm, header: string): string | undefined {
  const date = valueOf(header, layout.find("preparedDate") ?? layout.field("submissionDate"));
  return /^\d{8}$/.test(date) ? date : undefined;
}

/** Digits and perhaps a sign, or nothing at all. */
function centsOf(record: string, field: Field): number | undefined {
  const end = Math.min(field.to, record.length);
  let cents = 0;
  for (let i = field.from; i < end; i++) {
    const code = record.charCodeAt(i);
    const isSign = (code === PLUS || code === MINUS) && i === end - 1 && i > field.from;
    if (isSign) return code === MINUS ? -cents : cents;
    if (code < ZERO || code > ZERO + 9) return textOf(record, field).trim() === "" ? 0 : undefined;
    cents = cents * 10 + code - ZERO;
  }
  return cents;
}
