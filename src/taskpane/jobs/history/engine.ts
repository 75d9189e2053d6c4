import { sourceNote } from "../../../core/book/row";
import { showValue, titleOf, type ShownValues } from "../../../core/history/labels";
import { writeLeftovers } from "../../../core/book/history/leftovers";
import {
  openProposals,
  planProposals,
  proposalItem,
  type Proposal,
} from "../../../core/book/history/proposals";
import { isSetAside } from "../../../core/book/history/set-aside";
import { storedReport } from "../../../core/book/store/store";
import {
  chainOf,
  readStoredHistory,
  timelineOf,
  type StoredHistory,
  type TimelineEntry,
} from "../../../core/book/history/timeline";
import { createMemoryOutputs } from "../../../core/files/outputs";
import { runToEnd } from "../../../core/steps";
import { count, hasEveryWord, problemLine } from "../../../core/words";
import type { Download } from "../../state";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { itemKey } from "../../../core/book/todo/decisions";
import { plannerOf } from "../todo/engine";

export interface FirstOfList<T> {
  readonly count: number;
  readonly first: readonly T[];
}

export interface DroppedEntry {
  readonly source: string;
  readonly title: string;
  readonly reason: string;
}

export interface ProposedEdit extends ShownValues {
  readonly key: string;
  /** Of its item on the to-do list. */
  readonly item: string;
  readonly title: string;
  readonly reason: string;
}

const LISTED = 200;

function listOf<T, Shown>(items: readonly T[], show: (item: T) => Shown): FirstOfList<Shown> {
  return { count: items.length, first: items.slice(0, LISTED).map(show) };
}

/** Changes whenever a file is stored, replaced, removed or withdrawn. */
function stampOf({ settings }: WorkbookCopy): string {
  return JSON.stringify(settings.files);
}

/** A report's earlier versions, the edits that later files propose, and the leftovers. */
export class HistoryEngine {
  /** Reading it takes long, so it is kept until the stored files change. */
  private cache: { stamp: string; stored: StoredHistory } | undefined;

  constructor(private readonly copy: WorkbookCopy) {}

  isLoaded(): boolean {
    return this.stored() !== undefined;
  }

  async load(): Promise<void> {
    const { copy } = this;
    const { book, settings, surroundings } = copy;
    const context = { book, matcher: copy.matcher(), today: surroundings.today() };
    const stored = await copy.pacer.run(readStoredHistory(copy.archive, settings, context));
    this.cache = { stamp: stampOf(copy), stored };
  }

  private stored(): StoredHistory | undefined {
    if (this.cache?.stamp !== stampOf(this.copy)) this.cache = undefined;
    return this.cache?.stored;
  }

  timeline(id: number): { title: string; entries: TimelineEntry[] } | undefined {
    const { book, settings, surroundings } = this.copy;
    const [row, stored] = [book.detail.byId.get(id), this.stored()];
    return (
      row &&
      stored && {
        title: titleOf(book.reportOf(row)),
        entries: timelineOf({ book, settings, today: surroundings.today() }, row, stored),
      }
    );
  }

  /** For a report that may have no row any more. */
  timelineOfRecord(source: string): TimelineEntry[] {
    const stored = this.stored();
    const version = stored?.bySource.get(source);
    return stored && version ? chainOf(version, stored) : [];
  }

  /** The records that are not the latest state, and whose name, claim number or file has `text`. */
  dropped(text: string): FirstOfList<DroppedEntry> {
    const isFound = hasEveryWord(text);
    const found = (this.stored()?.imported.dropped ?? []).filter(({ version }) => {
      const { person, claimNumber } = version.key;
      return isFound(
        `${person.lastName} ${person.firstName} ${claimNumber} ${sourceNote(version)}`,
      );
    });
    return listOf(found, ({ version, reason }) => ({
      source: sourceNote(version),
      title: titleOf(storedReport(version)),
      reason,
    }));
  }

  warnings(): FirstOfList<string> {
    return listOf(this.stored()?.warnings ?? [], problemLine);
  }

  proposals(): FirstOfList<ProposedEdit> {
    return listOf(this.allProposals(), (proposal) => ({
      ...showValue(proposal.field, proposal.old, proposal.new),
      key: proposal.key,
      item: itemKey(proposalItem(this.copy.book, proposal)),
      title: titleOf(this.copy.book.reportOf(proposal.row)),
      reason: proposal.reason,
    }));
  }

  /** Without `keys`, all of them. A proposal whose cell was edited since has another key. */
  planProposals(keys?: readonly string[]): { plan: PlanHandle; edits: number } {
    const accepted = this.allProposals().filter(({ key }) => keys?.includes(key) ?? true);
    return {
      plan: this.copy.handles.hold(planProposals(this.copy.book, accepted)),
      edits: accepted.length,
    };
  }

  private allProposals(): Proposal[] {
    return runToEnd(openProposals(this.copy, this.stored()?.imported));
  }

  planBringingBack(): PlanHandle {
    const planner = plannerOf(this.copy, "Bring the reports back");
    for (const row of this.copy.book.detail.rows) if (isSetAside(row)) planner.reopen(row);
    return this.copy.handles.hold(planner.finish());
  }

  async leftoversFile(): Promise<Download> {
    const { book, settings, surroundings, pacer } = this.copy;
    const outputs = createMemoryOutputs();
    const { name, reports } = await pacer.run(
      writeLeftovers(book, settings, outputs, surroundings.today()),
    );
    const blob = new Blob(outputs.files.get(name), { type: "text/plain" });
    return { name, blob, about: count(reports, "report") };
  }
}
