import { Refusal } from "../../problem";
import type { FundClaim } from "../../records";
import type { Steps } from "../../steps";
import { TODO_KINDS, todoItem, URGENCIES, type TodoItem, type TodoKind } from "../../todo";
import { unsentItems } from "../batches/made-files";
import { batchItems } from "../batches/next-files";
import type { Book } from "../book";
import type { Circumstances } from "../book-checker";
import { claimantItemsIn } from "../claimants/roster";
import { proposedEditItems } from "../history/proposals";
import { dumpItems } from "../quarter/dump";
import { cmsItems } from "../quarter/items";
import type { Archive } from "../store/archive";
import { Decisions, subjectKey } from "./decisions";
import { importItems, isAboutMatching, problemItems, unmatchedItems } from "./row-items";
import { unappliedRowItems } from "./unapplied-rows";
import { auditItems } from "../audit/findings-to-send";
import type { WorkbookAudit } from "../audit/workbook-audit";

/** A workbook as it was last read and checked. */
export interface CheckedWorkbook extends Circumstances {
  readonly book: Book;
  readonly fundClaims: readonly FundClaim[] | undefined;
  readonly audit?: WorkbookAudit;
}

/** Sources of items that are asked after every edit, and so must be quick. */
const QUICK_SOURCES: readonly ((workbook: CheckedWorkbook) => TodoItem[])[] = [
  importItems,
  unmatchedItems,
  unappliedRowItems,
  problemItems,
  unsentItems,
  dumpItems,
];

type SlowSource = (workbook: CheckedWorkbook, archive: Archive) => Steps<TodoItem[]>;

/**
 * Sources of items that compare the rows with the stored files. In a large workbook they are asked
 * only when the user wants the list. Each gives nothing where its work does not apply.
 */
const SLOW_SOURCES: readonly SlowSource[] = [
  cmsItems,
  proposedEditItems,
  claimantItemsIn,
  batchItems,
  auditItems,
];

/** The part of the list that takes time. A source that cannot answer is an item itself. */
export function* compareWithFiles(workbook: CheckedWorkbook, archive: Archive): Steps<TodoItem[]> {
  const found: TodoItem[][] = [];
  for (const source of SLOW_SOURCES) {
    try {
      found.push(yield* source(workbook, archive));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      found.push([todoItem("cannot-tell", error.message, { about: error.message })]);
    }
  }
  return found.flat();
}

/**
 * Everything that waits for a person, most urgent first. Every tick is derived from this and from
 * nothing else. `compared` is what `compareWithFiles` gave.
 */
export function todoList(workbook: CheckedWorkbook, compared: readonly TodoItem[]): TodoItem[] {
  const decisions = Decisions.of(workbook.settings);
  const items = [...QUICK_SOURCES.flatMap((source) => source(workbook)), ...compared];
  return withOneErrorItemPerRow(items)
    .filter((item) => isAboutMatching(item) || !decisions.settles(item))
    .sort((a, b) => rankOf(a) - rankOf(b));
}

const KINDS = Object.keys(TODO_KINDS) as TodoKind[];
const KIND_RANKS = new Map(KINDS.map((kind, i) => [kind, i]));

function rankOf({ urgency, kind }: TodoItem): number {
  return URGENCIES.indexOf(urgency) * KINDS.length + KIND_RANKS.get(kind)!;
}

/**
 * Several sources may list the same report's errors. This keeps the most urgent item, with the
 * files that any of them blocks.
 */
function withOneErrorItemPerRow(items: readonly TodoItem[]): TodoItem[] {
  const errors = new Map<string, TodoItem>();
  const others: TodoItem[] = [];
  for (const item of items) {
    if (item.kind !== "errors" && item.kind !== "cannot-tell") {
      others.push(item);
      continue;
    }
    const earlier = errors.get(subjectKey(item)) ?? item;
    const blocks =
      earlier === item ? item.blocks : [...new Set([...earlier.blocks, ...item.blocks])];
    errors.set(subjectKey(item), { ...(rankOf(item) < rankOf(earlier) ? item : earlier), blocks });
  }
  return [...others, ...errors.values()];
}
