import type { Archive } from "../../../core/book/store/archive";
import { compareWithFiles, todoList, type CheckedWorkbook } from "../../../core/book/todo/list";
import { addTo } from "../../../core/groups";
import type { TodoItem } from "../../../core/todo";
import type { Handle } from "../../sync/handles";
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

/** It is a new object after each change of the workbook. */
const checked = ({ book, circumstances, fundClaims }: WorkbookCopy): CheckedWorkbook => ({
  ...circumstances,
  book,
  fundClaims,
});

/** The to-do list, in pieces small enough to show. */
export class TodoEngine {
  private compared: { workbook: CheckedWorkbook; items: TodoItem[] } | undefined;
  private listed: { workbook: CheckedWorkbook; groups: Map<string, TodoItem[]> } | undefined;

  constructor(private readonly copy: WorkbookCopy) {}

  async compare(archive: Handle<Archive>): Promise<void> {
    const { copy } = this;
    const workbook = copy.remember(checked);
    const items = await copy.pacer.run(compareWithFiles(workbook, copy.handles.get(archive)));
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
    return { entries, isCurrent: this.compared?.workbook === this.copy.remember(checked) };
  }

  /** The whole list. Screens take `summary` and pages of it instead. */
  all(): TodoItem[] {
    return [...this.groups().values()].flat();
  }

  private groups(): Map<string, TodoItem[]> {
    const workbook = this.copy.remember(checked);
    if (this.listed?.workbook === workbook) return this.listed.groups;
    const groups = new Map<string, TodoItem[]>();
    for (const item of todoList(workbook, this.compared?.items ?? [])) {
      addTo(groups, `${item.kind} ${item.urgency} ${item.screen}`, item);
    }
    this.listed = { workbook, groups };
    return groups;
  }
}
