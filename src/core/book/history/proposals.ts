import type { Book } from "../book";
import { Plan } from "../plan";
import { sourceNote, type Row } from "../row";
import { RowMatcher } from "../row-match";
import { valueOf, withField, type Field } from "../../layouts";
import type { Location } from "../../records";
import { eachInSteps, type Steps } from "../../steps";
import { returnedMedicareId } from "../../history/doubts";
import type { History } from "../../history/history";
import { linkRows } from "../import/row-changes";
import { withNewRepeatedValues } from "../import/three-way";
import type { StoredVersion } from "../store/store";
import { todoItem, type TodoItem } from "../../todo";
import type { CheckedWorkbook } from "../todo/list";
import type { Archive } from "../store/archive";
import { importsOf, responsesOf } from "../store/stored-files";
import { Decisions } from "../todo/decisions";
import { claimNamesOf } from "../todo/warnings";
import { readStoredHistory } from "./timeline";

/** A new value for one field of a report, which the user may accept. */
export interface Proposal {
  readonly key: string;
  readonly row: Row;
  readonly field: Field;
  readonly old: string;
  readonly new: string;
  /** Says where the value comes from. */
  readonly reason: string;
}

/** What the newest A batch changed, and the Medicare IDs that CMS returned for imported reports. */
function* proposalsFor(book: Book, history?: History<StoredVersion>): Steps<Proposal[]> {
  const proposals: Proposal[] = [];
  function propose(row: Row, key: string, value: string, reason: string): void {
    const field = book.detail.table.layout.field(key);
    const old = valueOf(row.content.text, field);
    if (value === old || value.length > field.length) return;
    proposals.push({
      key: `${row.id} ${key} ${old} ${value}`,
      row,
      field,
      old,
      new: value,
      reason,
    });
  }
  const claimants = book.claimants();
  const sourceOf = (at: Location): string =>
    (at.file === book.a.table.name && book.a.byId.get(at.line)?.content.notes.source) ||
    sourceNote(at);
  yield* eachInSteps(book.detail.records(), (row) => {
    if (!row.content.isMatched) return;
    const report = book.reportOf(row);
    const changes = claimants.batchChanges(report);
    if (changes.length === 0) return;
    const rowMatcher = new RowMatcher(book.matcher(), row, report);
    if (rowMatcher.isRenumbered(rowMatcher.namedClaimant()!)) return;
    for (const change of changes) {
      propose(row, change.field, change.new, `A later A batch changed it (${sourceOf(change)}).`);
    }
  });
  if (!history || history.answers.size === 0) return proposals;
  const { rowOf } = linkRows(book, history.versions);
  for (const report of history.reports) {
    const row = report.current && rowOf.get(report.current);
    const answer = returnedMedicareId(report, history.answers);
    if (!row || !answer) continue;
    propose(
      row,
      "medicareId",
      answer.appliedMedicareId,
      `CMS returned it (${sourceNote(answer.response)}).`,
    );
  }
  return proposals;
}

export function proposalItem(
  book: Book,
  { row, field, old, new: value, reason }: Proposal,
): TodoItem {
  return todoItem(
    "proposed-edit",
    `${field.name}: ${reason} Accept the new value, or keep yours.`,
    {
      rowId: row.id,
      claim: claimNamesOf(book.detail, row),
      field: field.key,
      about: field.key,
      topic: field.name,
      facts: `${old} ${value}`,
    },
  );
}

/**
 * The proposals that nobody has declined. They come only from a second A batch or an answer from
 * CMS.
 */
export function* openProposals(
  { book, settings }: Pick<CheckedWorkbook, "book" | "settings">,
  history: History<StoredVersion> | undefined,
): Steps<Proposal[]> {
  const batches = importsOf(settings).flatMap(({ kind, headers }) => (kind === "a" ? headers : []));
  if (batches.length < 2 && !history?.answers.size) return [];
  const decisions = Decisions.of(settings);
  const proposals = yield* proposalsFor(book, history);
  return proposals.filter((proposal) => !decisions.settles(proposalItem(book, proposal)));
}

export function* proposedEditItems(workbook: CheckedWorkbook, archive: Archive): Steps<TodoItem[]> {
  const { book, settings, today } = workbook;
  const context = { book, matcher: book.matcher(), today };
  const hasAnswers = responsesOf(settings).length > 0;
  const stored = hasAnswers ? yield* readStoredHistory(archive, settings, context) : undefined;
  const proposals = yield* openProposals(workbook, stored?.imported);
  return proposals.map((proposal) => proposalItem(book, proposal));
}

/** Writes the accepted values, also into the auxiliary rows that repeat them. */
export function planProposals(book: Book, accepted: readonly Proposal[]): Plan {
  const plan = new Plan(
    accepted.length === 1 ? "Accept a proposed edit" : "Accept proposed edits",
    { isRecorded: true },
  );
  const texts = new Map<Row, string>();
  for (const { row, field, new: value } of accepted) {
    texts.set(row, withField(texts.get(row) ?? row.content.text, field, value));
  }
  for (const [row, text] of texts) {
    plan.setRecord(book.detail, row, { text });
    for (const auxiliary of book.auxiliariesOf(row)) {
      plan.setRecord(book.auxiliary, auxiliary, {
        text: withNewRepeatedValues(auxiliary.content.text, row.content.text, text),
      });
    }
  }
  return plan;
}
