import { firstCellOf } from "../../../core/cells/address";
import { fixCell } from "../../../core/book/field-fixes";
import { rowWith, type Spot } from "../../../core/book/locate";
import { headingOf } from "../../../core/book/marks";
import { nextProblem, type ProblemPlace } from "../../../core/book/next-problem";
import type { RecordKind } from "../../../core/book/record-tables";
import { isPrefixField, personOf, sameHeading } from "../../../core/book/row";
import { unusedBlocks } from "../../../core/book/unused-blocks";
import { describeFormat } from "../../../core/cells";
import type { Field } from "../../../core/layouts";
import type { Problem } from "../../../core/problem";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { overviewOf, type Overview } from "./overview";
import { problemGroups } from "./problem-groups";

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
  /** The id of the detail row of the report that the cell is part of. */
  readonly reportId: number | undefined;
  readonly field?: {
    key: string;
    name: string;
    position: string;
    format: string;
  };
  /** Whose row it is. */
  readonly person: string;
  /** The cell's own; or the row's, where the cell is no field. */
  readonly problems: readonly ListedProblem[];
  /** The cell's right value, where it has a problem and that is certain. */
  readonly fix?: { text: string; spot: Spot };
}

/** Answers the pane's questions about the workbook, in pieces small enough to show. */
export class CheckEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  overview(): Overview {
    return overviewOf(this.copy);
  }

  problemsIn(groupKey: string, first: number, count: number): ListedProblem[] {
    const problems = this.copy.remember(problemGroups).get(groupKey)?.problems ?? [];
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
    const fixed =
      row && field && fixCell(book, book[kind], row, field, this.copy.circumstances.today)?.text;
    return {
      kind,
      fix:
        row && fixed !== undefined
          ? { text: fixed, spot: { kind, id: row.id, heading } }
          : undefined,
      row: row?.index,
      reportId:
        row && !row.content.isBlank
          ? (kind === "detail" ? row : book.detailOf(row))?.id
          : undefined,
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
    };
  }

  /** The keys of the blocks that no row uses, on any sheet. */
  unusedBlocks(): string[] {
    return this.copy.book.sheets.flatMap((sheet) => unusedBlocks(sheet).map(({ key }) => key));
  }

  nextProblem(
    last: ProblemPlace | undefined,
  ): (ListedProblem & { place: ProblemPlace }) | undefined {
    const found = nextProblem(this.copy.book, last);
    if (!found) return undefined;
    const { kind, id, field, severity } = found;
    return { ...this.listed(found), place: { kind, id, field, severity } };
  }
}
