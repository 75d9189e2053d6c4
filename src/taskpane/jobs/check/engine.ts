import { describeFormat } from "../../../core/cells";
import { isEmpty, type Field } from "../../../core/layouts";
import type { Problem, Severity } from "../../../core/problem";
import { firstCellOf } from "../../../core/book/address";
import { fixOfCell } from "../../../core/book/bulk";
import { rowWith } from "../../../core/book/locate";
import { headingOf } from "../../../core/book/marks";
import { isPlaced, outgoing, type Outgoing } from "../../../core/book/outgoing";
import type { RecordKind } from "../../../core/book/record-tables";
import { isPrefixField, personOf, sameHeading, type Row } from "../../../core/book/row";
import type { Sheet } from "../../../core/book/sheet";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { problemGroups, type ProblemGroup } from "./problem-groups";
import { reviewRows } from "../review/engine";

export interface GroupSummary {
  readonly key: string;
  readonly code: string;
  readonly severity: Severity;
  readonly title: string;
  readonly message: string;
  readonly count: number;
  readonly hasFix: boolean;
}

export interface Overview {
  readonly aRows: number;
  readonly reports: number;
  readonly auxiliaries: number;
  readonly placed: number;
  /** Reports that a fill left unplaced, and those of them that nobody has decided on. */
  readonly open: number;
  readonly toReview: number;
  /** Reports that Fill has not seen yet. */
  readonly unfilled: number;
  readonly errors: number;
  readonly warnings: number;
  readonly groups: readonly GroupSummary[];
  readonly export: { readonly errors: number; readonly unfit: number; readonly leftOut: number };
  readonly fundClaims: number | undefined;
  readonly icdLists: readonly string[];
}

/** A cell to go to. */
export interface Spot {
  readonly kind: RecordKind;
  readonly id: number;
  readonly heading: string;
}

export interface ListedProblem extends Pick<Problem, "code" | "severity" | "message"> {
  /** Such as "CMS detail!K7" or "claims.txt:12". */
  readonly where: string;
  readonly heading: string;
  readonly person: string;
  readonly spot?: Spot;
}

export interface CellFacts {
  readonly kind: RecordKind;
  readonly row: number | undefined;
  readonly field?: {
    key: string;
    name: string;
    position: string;
    format: string;
    codes: [string, string][];
  };
  /** Whose row it is. */
  readonly person: string;
  /** The cell's own; or the row's, where the cell is no field. */
  readonly problems: readonly ListedProblem[];
  /** The cell's right value, where it has a problem and that is certain. */
  readonly fix?: { text: string; spot: Spot };
}

const FIX_PROBES = 200;
const ICD_KINDS = {
  valid: "valid",
  excluded: "excluded",
  excludedNoFault: "excluded for no-fault",
};

export const outgoingOf = ({ book, circumstances }: WorkbookCopy): Outgoing =>
  outgoing(book, circumstances.settings);

/** Answers the pane's questions about the workbook, in pieces small enough to show. */
export class CheckEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  overview(): Overview {
    const { copy } = this;
    const { book } = copy;
    const groups = [...copy.remember(problemGroups)].map(([key, group]) =>
      this.summarize(key, group),
    );
    const total = (severity: Severity): number =>
      groups.reduce((sum, group) => sum + (group.severity === severity ? group.count : 0), 0);
    const count = ({ rows }: Sheet, test: (row: Row) => boolean = () => true): number =>
      rows.reduce((sum, row) => sum + (!row.content.isBlank && test(row) ? 1 : 0), 0);
    const { rows, errors, unfit, leftOut } = copy.remember(outgoingOf);
    return {
      aRows: count(book.a),
      reports: count(book.detail),
      auxiliaries: count(book.auxiliary),
      placed: rows.length,
      open: copy.remember(reviewRows).rows.length,
      toReview: copy.remember(reviewRows).undecided,
      unfilled: count(book.detail, (row) => row.content.notes.placedBy === "" && !isPlaced(row)),
      errors: total("error"),
      warnings: total("warning"),
      groups: groups.sort((a, b) => a.severity.localeCompare(b.severity) || b.count - a.count),
      export: { errors, unfit: unfit.length, leftOut: leftOut.length },
      fundClaims: copy.fundClaims?.length,
      icdLists: copy.circumstances.icdLists.map(
        ({ version, kind }) => `ICD-${version} ${ICD_KINDS[kind]}`,
      ),
    };
  }

  private summarize(
    key: string,
    { sheet, code, field, severity, problems, rows }: ProblemGroup,
  ): GroupSummary {
    const known = sheet?.table.field(field);
    const stride = Math.ceil(rows.length / FIX_PROBES);
    const hasFix = rows.some(
      (row, i) =>
        i % stride === 0 &&
        sheet &&
        known &&
        fixOfCell(this.copy.book, sheet, row, known) !== undefined,
    );
    const name = sheet ? headingOf(sheet.table, { field }) : "Imported file";
    const title = sheet && sheet.table.kind !== "detail" ? `${name} (${sheet.corner.sheet})` : name;
    return {
      key,
      code,
      severity,
      title,
      message: problems[0]?.message ?? "",
      count: problems.length,
      hasFix,
    };
  }

  problemsIn(groupKey: string, first: number, count: number): ListedProblem[] {
    return this.page(this.copy.remember(problemGroups).get(groupKey)?.problems, first, count);
  }

  /** What keeps the export back for good, or what an override would leave out. */
  exportProblems(which: "unfit" | "leftOut", count: number): ListedProblem[] {
    return this.page(this.copy.remember(outgoingOf)[which], 0, count);
  }

  private page(problems: readonly Problem[] = [], first: number, count: number): ListedProblem[] {
    return problems.slice(first, first + count).map((problem) => this.listed(problem));
  }

  private listed(problem: Problem): ListedProblem {
    const { code, severity, message, file, line } = problem;
    const found = rowWith(this.copy.book, problem);
    if (!found)
      return { code, severity, message, where: `${file}:${line}`, heading: "", person: "" };
    const { sheet, row } = found;
    const heading = headingOf(sheet.table, problem);
    const spot = { kind: sheet.table.kind, id: row.id, heading };
    return {
      code,
      severity,
      message,
      where: sheet.cellName(row, heading),
      heading,
      person: personOf(sheet.table, row),
      spot,
    };
  }

  rowOf({ kind, id }: Pick<Spot, "kind" | "id">): { index: number; number: number } | undefined {
    const sheet = this.copy.book[kind];
    const row = sheet.byId.get(id);
    return row && { index: row.index, number: sheet.rowNumber(row) };
  }

  addressOf(kind: RecordKind, heading: string, index = -1): string {
    return this.copy.book[kind].cellName({ index }, heading);
  }

  factsAt(kind: RecordKind, address: string): CellFacts | undefined {
    const { corner, headings } = this.copy.book[kind];
    const { row, column } = firstCellOf(address);
    const heading = headings[column - corner.column];
    return heading === undefined ? undefined : this.facts(kind, heading, row - corner.row - 1);
  }

  private facts(kind: RecordKind, heading: string, index: number): CellFacts {
    const { book } = this.copy;
    const { table, rows } = book[kind];
    const row = rows[index];
    const field = table.fields.find(({ name }) => sameHeading(name) === sameHeading(heading));
    const problems = row?.problems.filter((problem) => !field || problem.field === field.key) ?? [];
    const fixed = row && field && fixOfCell(book, book[kind], row, field);
    return {
      kind,
      fix:
        row && fixed !== undefined
          ? { text: fixed, spot: { kind, id: row.id, heading } }
          : undefined,
      row: row?.index,
      field: field && this.describe(kind, field),
      person: row ? personOf(table, row) : "",
      problems: problems.map((problem) => this.listed(problem)),
    };
  }

  private describe(kind: RecordKind, field: Field): CellFacts["field"] {
    const { book } = this.copy;
    const isPrefix = isPrefixField(book[kind].table, field);
    const bytes = field.length === 1 ? `Byte ${field.start}` : `Bytes ${field.start}–${field.to}`;
    const record = isPrefix ? "M prefix" : kind === "a" ? "A record" : "CMS record";
    // CMS has renumbered its fields twice since 2010, so only those numbers can be trusted.
    const number =
      !isPrefix && kind !== "a" && book.edition === "2010" ? `, field ${field.no}` : "";
    return {
      key: field.key,
      name: field.name,
      position: `${bytes} of the ${record}${number}`,
      format: describeFormat(field),
      codes: [...(field.codes ?? [])],
    };
  }

  /** The columns of the blocks that no row uses, and of those that some row does. */
  blockColumns(kind: RecordKind): { unused: string[]; all: string[] } {
    const { table, rows } = this.copy.book[kind];
    const isUsed = (field: Field): boolean =>
      rows.some(
        ({ content, problems }) =>
          !isEmpty(content.text, field) || problems.some((p) => p.field === field.key),
      );
    const blocks = table.layout.blocks.map(({ fields }) =>
      fields.filter(({ type }) => type !== "reserved"),
    );
    const names = (list: Field[][]): string[] => list.flat().map(({ name }) => name);
    return { unused: names(blocks.filter((fields) => !fields.some(isUsed))), all: names(blocks) };
  }
}
