import type { Problem } from "../../problem";
import { todoItem, type TodoItem, type Urgency } from "../../todo";
import { count, listed } from "../../words";
import type { Book } from "../book";
import { checksumOf } from "../fill-notes";
import { doubtsOnRows } from "../history/kept-in-doubt";
import { isSetAside } from "../history/set-aside";
import { fileProblems } from "../import-problems";
import { headingOf } from "../marks";
import { matchStateOf } from "../match-state";
import { waitingOf } from "../review";
import type { Row, RowContent } from "../row";
import { isInOwnAnswer } from "../quarter/response-note";
import type { Settings } from "../settings";
import type { Sheet } from "../sheet";
import { auditFilesOf } from "../store/stored-files";
import { Decisions } from "./decisions";
import type { CheckedWorkbook } from "./list";
import { claimNamesOf, fileWarningItem, reportRowOf, warningItem } from "./warnings";

type Blocked = Pick<TodoItem, "blocks"> & { readonly urgency?: Urgency };

/** A receiver's rows go into its batches. A fund's go into January's dump, which can wait. */
function whatRowsBlock({ role }: Settings): Blocked {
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

/**
 * Items of these kinds end when the row is matched or set aside, and not through a stored decision.
 */
export function isAboutMatching({ kind }: { kind: string }): boolean {
  return kind in WAITING;
}

export function matchingItem(book: Book, row: Row, kind: keyof typeof WAITING): TodoItem {
  const [claim, facts] = [claimNamesOf(book.detail, row), checksumOf(book.reportOf(row))];
  return todoItem(kind, WAITING[kind], { rowId: row.id, claim, facts });
}

/**
 * Cached by row content, since most rows do not change between edits and there may be thousands.
 */
const knownMatching = new WeakMap<RowContent, TodoItem>();

function knownMatchingItem(book: Book, row: Row, kind: keyof typeof WAITING): TodoItem {
  const known = knownMatching.get(row.content);
  const item = known?.kind === kind ? known : matchingItem(book, row, kind);
  knownMatching.set(row.content, item);
  return item;
}

/** Each report without a claimant is in one item, until it has one or is set aside. */
export function unmatchedItems({ book, settings }: CheckedWorkbook): TodoItem[] {
  const decisions = Decisions.of(settings);
  const { blocks, urgency } = whatRowsBlock(settings);
  const items: TodoItem[] = [];
  let toMatch = 0;
  for (const row of book.detail.rows) {
    if (row.content.isBlank) continue;
    if (row.content.isMatched) toMatch += Number(row.problems.some(isSettledByFill));
    else if (isSetAside(row)) {
      const item = knownMatchingItem(book, row, "no-claim");
      const isEdited = decisions.about(item).length > 0 && !decisions.settles(item);
      if (isEdited) items.push({ ...item, message: EDITED_SINCE });
    } else {
      const kind = matchStateOf(row) === "untried" ? "not-matched" : waitingOf(book, row).kind;
      if (kind === "not-matched") toMatch++;
      else items.push({ ...knownMatchingItem(book, row, kind), blocks });
    }
  }
  if (toMatch === 0) return items;
  const reports = count(toMatch, "report");
  const first =
    book.claimants().size > 0
      ? todoItem("not-matched", `Match ${reports} to the A records.`, { blocks, count: toMatch })
      : todoItem("no-files", `Import the A file that holds the claims of ${reports}.`, {
          blocks,
          urgency,
        });
  return [first, ...items];
}

/**
 * Whether filling again corrects it. It does not where a claimant number has passed to someone
 * else.
 */
function isSettledByFill({ code, severity, field }: Problem): boolean {
  return code === "M16" && severity === "error" && field !== "claimantNumber";
}

const EDITED_SINCE =
  "It was edited after it was set aside. Match the reports again, or set it aside as it is now.";

/** Cached by a row's list of problems, which is replaced whenever the row is checked again. */
const knownItems = new WeakMap<readonly Problem[], TodoItem[]>();

/** Each warning is an item, and so are the errors of one report together. */
export function problemItems(workbook: CheckedWorkbook): TodoItem[] {
  const { book, settings } = workbook;
  const items: TodoItem[] = [];
  for (const sheet of book.sheets) {
    for (const row of sheet.rows) {
      if (row.problems.length === 0) continue;
      const known = knownItems.get(row.problems) ?? itemsOfRow(book, sheet, row, settings);
      knownItems.set(row.problems, known);
      items.push(...known);
    }
  }
  for (const doubt of doubtsOnRows(book, settings)) {
    const row = book.detail.byId.get(doubt.line)!;
    // Matching may end the doubt, and the report has an item until then.
    if (row.content.isMatched) items.push(warningItem(book, book.detail, row, doubt));
  }
  for (const problem of fileProblems(workbook)) {
    const { file, line, code, message } = problem;
    // CMS's verdict on the file's share of errors says nothing that those errors do not.
    if (code === "M24") continue;
    const details = { about: file, screen: "import", ...whatRowsBlock(settings) } as const;
    items.push(
      problem.severity === "warning"
        ? fileWarningItem(problem)
        : todoItem("errors", `${file}, line ${line}: ${message}`, details),
    );
  }
  return items;
}

function itemsOfRow(book: Book, sheet: Sheet, row: Row, settings: Settings): TodoItem[] {
  const report = reportRowOf(book, sheet, row);
  // A report without a claimant has an item already, and may yet be set aside with its problems.
  if (report && !report.content.isMatched && book.claimants().size > 0) return [];
  const items = row.problems
    .filter(
      ({ severity, code }) =>
        severity === "warning" && !isInOwnAnswer((report ?? row).content.notes, code),
    )
    .map((problem) => warningItem(book, sheet, row, problem));
  const error = row.problems.find(
    (problem) => problem.severity === "error" && !isSettledByFill(problem),
  );
  if (!error) return items;
  const errors = todoItem("errors", `${headingOf(sheet.table, error)}: ${error.message}`, {
    rowId: report?.id,
    claim: report ? claimNamesOf(book.detail, report) : claimNamesOf(sheet, row),
    field: error.field,
    about: report ? "" : `${sheet.table.kind} ${row.id}`,
    ...whatRowsBlock(settings),
  });
  return [errors, ...items];
}
