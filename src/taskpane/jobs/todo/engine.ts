import type { Spot } from "../../../core/book/locate";
import type { RecordKind } from "../../../core/book/record-tables";
import { personOf } from "../../../core/book/row";
import type { Settings } from "../../../core/book/settings";
import { blocksOf } from "../../../core/book/store/stored-files";
import { DecisionPlanner } from "../../../core/book/todo/deciding";
import {
  Decisions,
  describeSubject,
  itemKey,
  subjectKey,
  type Decision,
} from "../../../core/book/todo/decisions";
import { compareWithFiles, todoList, type CheckedWorkbook } from "../../../core/book/todo/list";
import { addTo, countEach } from "../../../core/groups";
import { type ClaimNames, type TodoItem, type TodoKind } from "../../../core/todo";
import { hasEveryWord } from "../../../core/words";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";

/** One entry of the first screen: the items of one kind that one screen settles. */
export interface TodoEntry extends Pick<
  TodoItem,
  "kind" | "urgency" | "screen" | "blocks" | "count" | "message"
> {
  readonly key: string;
  readonly items: number;
}

export interface TodoSummary {
  /** Most urgent first. */
  readonly entries: readonly TodoEntry[];
  /** False once the workbook has changed since it was compared with its stored files. */
  readonly isCurrent: boolean;
}

/** Which of an entry's items the user is looking at. */
export interface ItemFilter {
  readonly entry: string;
  readonly topic?: string;
  readonly search?: string;
}

export interface ShownItem {
  /** It changes with the item's facts, so that nothing is decided unseen. */
  readonly key: string;
  /** The person and the claim; "" for an item that is about neither. */
  readonly title: string;
  readonly message: string;
  readonly spot?: Spot;
  /** A decision that no longer holds, because the facts changed. */
  readonly earlier?: Pick<Decision, "reason" | "made">;
}

export interface ShownDecision extends Pick<Decision, "reason" | "made" | "takenBack"> {
  /** Its place among all of the workbook's decisions. */
  readonly key: string;
  readonly title: string;
  readonly about: string;
  readonly isReopened: boolean;
}

export interface Page<T> {
  readonly total: number;
  readonly rows: readonly T[];
}

export function plannerOf(copy: WorkbookCopy, title: string): DecisionPlanner {
  const signature = { by: copy.settings.userName, on: copy.surroundings.today() };
  copy.updateMatcher();
  return new DecisionPlanner(title, copy.checked, signature);
}

const filesIn = (settings?: Settings): string => settings?.files.flatMap(blocksOf).join() ?? "";

/** The to-do list and the decisions, in pieces small enough to show. */
export class TodoEngine {
  private compared: { workbook: CheckedWorkbook; items: TodoItem[] } | undefined;
  private listed: { workbook: CheckedWorkbook; groups: Map<string, TodoItem[]> } | undefined;

  constructor(private readonly copy: WorkbookCopy) {}

  /** Whether files have come or gone since the last comparison. */
  hasOtherFiles(): boolean {
    return filesIn(this.compared?.workbook.settings) !== filesIn(this.copy.settings);
  }

  async compare(): Promise<void> {
    const { copy } = this;
    const workbook = copy.checked;
    const items = await copy.pacer.run(compareWithFiles(workbook, copy.archive));
    this.compared = { workbook, items };
    this.listed = undefined;
  }

  summary(): TodoSummary {
    const entries = [...this.groups()].map(([key, items]): TodoEntry => {
      const { kind, urgency, screen, message } = items[0]!;
      const blocks = [...new Set(items.flatMap((item) => item.blocks))];
      const count = items.reduce((sum, item) => sum + item.count, 0);
      return { key, kind, urgency, screen, message, blocks, count, items: items.length };
    });
    return { entries, isCurrent: this.compared?.workbook === this.copy.checked };
  }

  /** The whole list. Screens take `summary` and pages of it instead. */
  all(): TodoItem[] {
    return [...this.groups().values()].flat();
  }

  topics(entry: string): { topic: string; items: number }[] {
    const topics = countEach(this.filtered({ entry }).map(({ topic }) => topic));
    return [...topics].map(([topic, items]) => ({ topic, items }));
  }

  items(filter: ItemFilter, first: number, count: number): Page<ShownItem> {
    const decisions = Decisions.of(this.copy.settings);
    const items = this.filtered(filter);
    const rows = items.slice(first, first + count).map((item) => ({
      key: itemKey(item),
      title: this.titleOf(item),
      message: item.message,
      spot: this.spotOf(item),
      earlier: decisions.about(item).at(-1),
    }));
    return { total: items.length, rows };
  }

  itemKeys(filter: ItemFilter): string[] {
    return this.filtered(filter).map(itemKey);
  }

  keysOfKind(kind: TodoKind): string[] {
    return this.all().flatMap((item) => (item.kind === kind ? itemKey(item) : []));
  }

  /** Leaves out the items that are gone, or whose facts have changed since they were shown. */
  planSettling(keys: readonly string[], reason: string): { plan: PlanHandle; settled: number } {
    const wanted = new Set(keys);
    const items = this.all().filter((item) => wanted.has(itemKey(item)));
    const planner = plannerOf(
      this.copy,
      items.length === 1 ? "Decide on an item" : "Decide on items",
    );
    for (const item of items) planner.settle(item, reason);
    return { plan: this.copy.handles.hold(planner.finish()), settled: items.length };
  }

  /** Newest first. */
  decisions(search: string, first: number, count: number): Page<ShownDecision> {
    const found = this.foundDecisions(search);
    const open = new Set(this.all().map(subjectKey));
    const rows = found.slice(first, first + count).map(([at, decision]) => {
      const { reason, made, takenBack } = decision;
      const [title, about] = [this.titleOf(decision), describeSubject(decision)];
      const isReopened = open.has(subjectKey(decision));
      return { key: String(at), title, about, reason, made, takenBack, isReopened };
    });
    return { total: found.length, rows };
  }

  decisionKeys(search: string): string[] {
    return this.foundDecisions(search).flatMap(([at, { takenBack }]) =>
      takenBack ? [] : String(at),
    );
  }

  planTakingBack(keys: readonly string[]): PlanHandle {
    const { all } = Decisions.of(this.copy.settings);
    const planner = plannerOf(
      this.copy,
      keys.length === 1 ? "Take back a decision" : "Take back decisions",
    );
    for (const decision of keys.flatMap((key) => all[Number(key)] ?? []))
      planner.takeBack(decision);
    return this.copy.handles.hold(planner.finish());
  }

  private foundDecisions(search: string): [number, Decision][] {
    const isFound = hasEveryWord(search);
    const words = (decision: Decision): string =>
      [this.titleOf(decision), describeSubject(decision), decision.reason, decision.made.by].join(
        " ",
      );
    return [...Decisions.of(this.copy.settings).all.entries()]
      .filter(([, decision]) => search === "" || isFound(words(decision)))
      .reverse();
  }

  private filtered({ entry, topic, search = "" }: ItemFilter): TodoItem[] {
    const isFound = hasEveryWord(search);
    return (this.groups().get(entry) ?? []).filter(
      (item) =>
        (topic === undefined || item.topic === topic) &&
        (search === "" || isFound(`${this.titleOf(item)} ${item.message}`)),
    );
  }

  private titleOf({ rowId = 0, ...claim }: ClaimNames & { rowId?: number }): string {
    const { detail } = this.copy.book;
    const row = detail.byId.get(rowId);
    const { insolventClaimNumber, claimantNumber } = claim;
    return [
      row && personOf(detail.table, row),
      insolventClaimNumber && `Claim ${insolventClaimNumber}`,
      !row && claimantNumber && `claimant ${Number(claimantNumber)}`,
    ]
      .filter(Boolean)
      .join(" · ");
  }

  private spotOf({ rowId = 0, field = "lastName" }: TodoItem): Spot | undefined {
    const { book } = this.copy;
    const detail = book.detail.byId.get(rowId);
    if (!detail) return undefined;
    const [auxiliary] = book.auxiliariesOf(detail);
    const spotOn = (kind: RecordKind, id: number, key: string): Spot | undefined => {
      const heading = book[kind].table.field(key)?.name;
      return heading === undefined ? undefined : { kind, id, heading };
    };
    return (
      spotOn("detail", rowId, field) ??
      (auxiliary && spotOn("auxiliary", auxiliary.id, field)) ??
      spotOn("detail", rowId, "lastName")
    );
  }

  private groups(): Map<string, TodoItem[]> {
    const workbook = this.copy.checked;
    if (this.listed?.workbook === workbook) return this.listed.groups;
    const groups = new Map<string, TodoItem[]>();
    for (const item of todoList(workbook, this.compared?.items ?? [])) {
      addTo(groups, `${item.kind} ${item.urgency} ${item.screen}`, item);
    }
    this.listed = { workbook, groups };
    return groups;
  }
}
