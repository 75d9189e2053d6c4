import { createMatcher, type Matcher } from "../../core/matching";
import type { FundClaim } from "../../core/records";
import { Book } from "../../core/book/book";
import { applyChanges, columnEdits, type Change } from "../../core/book/changes";
import { markChanges } from "../../core/book/marks";
import type { RecordKind } from "../../core/book/record-tables";
import { DEFAULT_SETTINGS } from "../../core/book/settings";
import type { Touch } from "../../core/book/sheet";
import type { Steps } from "../../core/steps";
import type { ColumnEdit } from "../../core/book/table";
import { Verdicts, type Circumstances, type Judged } from "../../core/book/verdicts";
import type { Source } from "../../core/source";

/** What the engine needs from the thread that it runs on. */
export interface Surroundings {
  sourceOf(file: File): Source;
  today(): string;
}

const PAUSE_AFTER_MS = 50;

/** What the engine's parts share: its copy of the workbook, and the edits on their way to Excel. */
export class Estate {
  book = new Book(DEFAULT_SETTINGS.edition, { uses1904Dates: false });
  circumstances: Circumstances;
  fundClaims: readonly FundClaim[] | undefined;
  /** Column by column, as one message with all of them would block the pane's thread. */
  outbox: [RecordKind, ColumnEdit][] = [];
  /** Rows for a table, waiting to be fetched block by block. */
  readonly rowFeeds = new Map<string, Iterator<string[]>>();
  onProgress: ((share: number) => void) | undefined;
  isCancelled = false;
  private verdicts: Verdicts;
  private readonly derived = new Map<unknown, unknown>();
  private cachedMatcher: { matcher: Matcher; basis: unknown[] } | undefined;

  constructor(readonly surroundings: Surroundings) {
    this.circumstances = { today: surroundings.today(), settings: DEFAULT_SETTINGS, icdLists: [] };
    this.verdicts = new Verdicts(this.book, this.circumstances);
  }

  /** Runs long work with pauses, in which a cancel can arrive. */
  async pace<T>(steps: Steps<T>): Promise<T> {
    for (let pausedAt = Date.now(); ;) {
      if (this.isCancelled) throw new DOMException("Cancelled", "AbortError");
      const step = steps.next();
      if (step.done) return step.value;
      if (Date.now() - pausedAt < PAUSE_AFTER_MS) continue;
      this.onProgress?.(step.value);
      await new Promise((resolve) => setTimeout(resolve));
      pausedAt = Date.now();
    }
  }

  async checkAll(book: Book): Promise<void> {
    this.circumstances = { ...this.circumstances, today: this.surroundings.today() };
    const verdicts = new Verdicts(book, this.circumstances);
    await this.pace(verdicts.checkAll());
    this.book = book;
    this.verdicts = verdicts;
    this.mark(book.sheets.flatMap((sheet) => sheet.rows.map((row) => ({ sheet, row }))));
  }

  recheck(touches: readonly Touch[]): void {
    this.mark(this.verdicts.recheck(touches));
  }

  private mark(judged: Judged[]): void {
    const changes = markChanges(this.book, judged);
    this.send(changes);
    applyChanges(this.book, changes);
    this.forget();
  }

  send(changes: readonly Change[]): void {
    this.outbox = columnEdits(this.book, changes);
  }

  /** What `derive` gives for the book as it is now, worked out once until the book changes. */
  remember<T>(derive: (estate: Estate) => T): T {
    if (!this.derived.has(derive)) this.derived.set(derive, derive(this));
    return this.derived.get(derive) as T;
  }

  forget(): void {
    this.derived.clear();
  }

  matcher(): Matcher {
    const { fundClaims } = this;
    const { role } = this.circumstances.settings;
    const claimants = this.book.claimants();
    const basis = [claimants, role, fundClaims];
    if (!this.cachedMatcher?.basis.every((part, i) => part === basis[i])) {
      const options = { role, fundClaims: role === "fund" ? fundClaims : undefined };
      this.cachedMatcher = { matcher: createMatcher(claimants, options), basis };
    }
    return this.cachedMatcher.matcher;
  }

  feed(name: string, rows: Iterable<string[]>): void {
    this.rowFeeds.set(name, rows[Symbol.iterator]());
  }
}
