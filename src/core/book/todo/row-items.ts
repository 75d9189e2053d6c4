import { aLayout, prefixLayout, textOf, valueOf } from "../../layouts";
import type { Problem } from "../../problem";
import { numbersOf, withoutNumbers } from "../../reports/privacy";
import { todoItem, type ClaimNames, type TodoItem, type Urgency } from "../../todo";
import { count, listed } from "../../words";
import type { Book } from "../book";
import { checksumOf } from "../fill-notes";
import { isSetAside } from "../history/set-aside";
import { importProblems } from "../import-problems";
import { headingOf } from "../marks";
import { matchStateOf } from "../match-state";
import { waitingOf } from "../review";
import { isPrefixField, type Row } from "../row";
import type { Settings } from "../settings";
import type { Sheet } from "../sheet";
import { auditFilesOf } from "../store/stored-files";
import { Decisions } from "./decisions";
import type { CheckedWorkbook } from "./list";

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

/** A receiver's rows go into her batches. A fund's go into January's dump, which can wait. */
function holdUp({ role }: Settings): Pick<TodoItem, "blocks"> & { urgency?: Urgency } {
  return role === "fund" ? { blocks: ["dump"], urgency: "later" } : { blocks: ["batch"] };
}

/** Files that were chosen and not imported, and files that the work cannot go on without. */
export function importItems({ book, settings }: CheckedWorkbook): TodoItem[] {
  const { waitingFiles, role } = settings;
  if (waitingFiles.length > 0) {
    const message = `You chose ${listed(waitingFiles, "and")}, and the import is not finished.`;
    return [todoItem("import-waiting", message)];
  }
  const has = ({ rows }: Sheet): boolean => rows.some(({ content }) => !content.isBlank);
  // A fund may begin with an A file alone, to ask CMS who is on Medicare.
  if (has(book.detail) || (role === "fund" && has(book.a)) || auditFilesOf(settings).length > 0)
    return [];
  const message = has(book.a)
    ? "Import the insurer's Section 111 file, or a spreadsheet of its reports."
    : "Import the files that you were sent.";
  return [todoItem("no-files", message)];
}

const WAITING = {
  "near-match": "It differs from one claimant by a slip. Confirm that it is the same person.",
  "to-review": "It may be about one of these claimants. Choose one, or say that it is none.",
  "no-claim": "No claimant in the A records fits it. Find its claimant, or set it aside.",
};

/** The item by which a report without a claimant is set aside. */
export function noClaimItem(book: Book, row: Row, message = WAITING["no-claim"]): TodoItem {
  const facts = checksumOf(book.reportOf(row));
  return todoItem("no-claim", message, {
    rowId: row.id,
    claim: claimNamesOf(book.detail, row),
    facts,
  });
}

/** Each report without a claimant is in one item, until it has one or is set aside. */
export function unmatchedItems({ book, settings }: CheckedWorkbook): TodoItem[] {
  const decisions = Decisions.of(settings);
  const { blocks, urgency } = holdUp(settings);
  const items: TodoItem[] = [];
  let untried = 0;
  for (const row of book.detail.rows) {
    if (row.content.isMatched || row.content.isBlank) continue;
    if (isSetAside(row)) {
      const item = noClaimItem(book, row, EDITED_SINCE);
      if (decisions.about(item).length > 0 && !decisions.settles(item)) items.push(item);
    } else if (matchStateOf(row) === "untried") untried++;
    else {
      const { kind } = waitingOf(book, row);
      const claim = claimNamesOf(book.detail, row);
      items.push(
        kind === "no-claim"
          ? { ...noClaimItem(book, row), blocks }
          : todoItem(kind, WAITING[kind], { rowId: row.id, claim, blocks }),
      );
    }
  }
  if (untried === 0) return items;
  const reports = count(untried, "report");
  const first =
    book.claimants().size > 0
      ? todoItem("not-matched", `Match ${reports} to the A records.`, { blocks, count: untried })
      : todoItem("no-files", `Import the A file that holds the claims of ${reports}.`, {
          blocks,
          urgency,
        });
  return [first, ...items];
}

const EDITED_SINCE =
  "It was edited after it was set aside. Match the reports again, or set it aside as it is now.";

/** A warning on a row of any of the three sheets. It is about the value in its field. */
export function warningItem(book: Book, sheet: Sheet, row: Row, problem: Problem): TodoItem {
  const { table } = sheet;
  const { code, message } = problem;
  const field = table.field(problem.field);
  const { text, prefix = "" } = row.content;
  const value = field ? textOf(isPrefixField(table, field) ? prefix : text, field) : text;
  const report = sheet === book.detail ? row : sheet === book.a ? undefined : book.detailOf(row);
  const place = sheet === book.detail ? "" : ` ${table.kind} ${row.id}`;
  return todoItem("warnings", message, {
    rowId: report?.id,
    claim: report ? claimNamesOf(book.detail, report) : claimNamesOf(sheet, row),
    field: problem.field,
    about: `${code} ${problem.field}${place}`,
    topic: `${headingOf(table, problem)} (${code})`,
    facts: `${value} ${message}`,
  });
}

export function fileWarningItem({ file, line, code, message }: Problem): TodoItem {
  return todoItem("warnings", `${file}, line ${line}: ${message}`, {
    about: `${code} ${file}:${line}`,
    topic: `Imported file (${code})`,
    facts: message,
  });
}

/** Most rows are as they were at the last edit. A row that is checked again gets a new list. */
const knownItems = new WeakMap<readonly Problem[], TodoItem[]>();

/** Each warning is an item, and so are the errors of one report together. */
export function problemItems({ book, settings }: CheckedWorkbook): TodoItem[] {
  const items: TodoItem[] = [];
  for (const sheet of book.sheets) {
    for (const row of sheet.rows) {
      if (row.problems.length === 0) continue;
      const known = knownItems.get(row.problems) ?? itemsOfRow(book, sheet, row, settings);
      knownItems.set(row.problems, known);
      items.push(...known);
    }
  }
  for (const problem of importProblems(book, settings)) {
    const { file, line, message } = problem;
    const details = { about: file, screen: "import", ...holdUp(settings) } as const;
    items.push(
      problem.severity === "warning"
        ? fileWarningItem(problem)
        : todoItem("errors", `${file}, line ${line}: ${message}`, details),
    );
  }
  return items;
}

function itemsOfRow(book: Book, sheet: Sheet, row: Row, settings: Settings): TodoItem[] {
  const report = sheet === book.detail ? row : sheet === book.a ? undefined : book.detailOf(row);
  // A report without a claimant has an item already, and may yet be set aside with its problems.
  if (report && !report.content.isMatched && book.claimants().size > 0) return [];
  const items = row.problems
    .filter(({ severity }) => severity === "warning")
    .map((problem) => warningItem(book, sheet, row, problem));
  const error = row.problems.find(({ severity }) => severity === "error");
  if (!error) return items;
  const errors = todoItem("errors", `${headingOf(sheet.table, error)}: ${error.message}`, {
    rowId: report?.id,
    claim: report ? claimNamesOf(book.detail, report) : claimNamesOf(sheet, row),
    field: error.field,
    about: report ? "" : `${sheet.table.kind} ${row.id}`,
    ...holdUp(settings),
  });
  return [errors, ...items];
}
