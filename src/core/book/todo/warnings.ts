import { aLayout, prefixLayout, textOf, valueOf } from "../../layouts";
import type { Problem } from "../../problem";
import { numbersOf, withoutNumbers } from "../../reports/privacy";
import { todoItem, type ClaimNames, type TodoItem } from "../../todo";
import type { Book } from "../book";
import { rowWith } from "../locate";
import { headingOf } from "../marks";
import { isConfirmedMatch } from "../review";
import { isPrefixField, type Row } from "../row";
import type { Settings } from "../settings";
import type { Sheet } from "../sheet";
import { Decisions } from "./decisions";

/** A report that is not matched yet is named by its own Claim Number. */
export function claimNamesOf({ table }: Sheet, { content }: Row): ClaimNames {
  const [text, layout] =
    table.kind === "a" ? [content.text, aLayout] : [content.prefix ?? "", prefixLayout];
  const read = (key: string): string => valueOf(text, layout.field(key)).trim();
  const digits = (key: string): string => read(key) && read(key).padStart(5, "0");
  const claim = read("insolventClaimNumber");
  return {
    naic: digits("naic"),
    insolventClaimNumber:
      table.kind === "detail"
        ? withoutNumbers(
            claim || valueOf(content.text, table.layout.field("claimNumber")).trim(),
            numbersOf(content.text),
          )
        : claim,
    claimantNumber: digits("claimantNumber"),
  };
}

/** The detail row that a row is, or belongs to. */
export function reportRowOf(book: Book, sheet: Sheet, row: Row): Row | undefined {
  return sheet === book.detail ? row : book.detailOf(row);
}

/** A warning on a row of any of the three sheets. It is about the value in its field. */
export function warningItem(book: Book, sheet: Sheet, row: Row, problem: Problem): TodoItem {
  const { table } = sheet;
  const { code, message } = problem;
  const field = table.field(problem.field);
  const { text, prefix = "" } = row.content;
  const value = field ? textOf(isPrefixField(table, field) ? prefix : text, field) : text;
  const report = reportRowOf(book, sheet, row);
  const place = sheet === book.detail ? "" : ` ${table.kind} ${row.id}`;
  // M17 is also about the A batch's value, which its message does not quote.
  const changes = code === "M17" ? book.claimants().batchChanges(book.reportOf(row)) : [];
  const theirs = changes.filter((one) => one.field === problem.field).map((one) => one.new);
  return todoItem("warnings", message, {
    rowId: report?.id,
    claim: report ? claimNamesOf(book.detail, report) : claimNamesOf(sheet, row),
    field: problem.field,
    about: `${code} ${problem.field}${place}`,
    topic: `${headingOf(table, problem)} (${code})`,
    facts: [value, message, ...theirs].join(" "),
  });
}

/**
 * Whether a person has accepted this warning: by a decision, or by choosing the report's claimant
 * in Review, which showed the difference.
 */
export function isSettledWarning(book: Book, settings: Settings, problem: Problem): boolean {
  if (problem.severity === "error") return false;
  const decisions = Decisions.of(settings);
  const found = rowWith(book, problem);
  if (!found) return decisions.settles(fileWarningItem(problem));
  const { sheet, row } = found;
  const isAboutPerson = problem.code === "M15" && problem.field !== "receiverClaimNumber";
  if (isAboutPerson && sheet === book.detail && isConfirmedMatch(book, row)) return true;
  return decisions.all.length > 0 && decisions.settles(warningItem(book, sheet, row, problem));
}

export function fileWarningItem({ file, line, code, message }: Problem): TodoItem {
  return todoItem("warnings", `${file}, line ${line}: ${message}`, {
    about: `${code} ${file}:${line}`,
    topic: `Imported file (${code})`,
    facts: message,
  });
}
