import { Book } from "../../core/book/book";
import { applyChanges, columnEdits, type Change } from "../../core/book/changes";
import { markChanges } from "../../core/book/marks";
import type { RecordKind } from "../../core/book/record-tables";
import { DEFAULT_SETTINGS, type Settings } from "../../core/book/settings";
import type { Touch } from "../../core/book/sheet";
import type { Archive } from "../../core/book/store/archive";
import type { ColumnEdit } from "../../core/book/table";
import { BookChecker, type Circumstances, type Judged } from "../../core/book/book-checker";
import type { CheckedWorkbook } from "../../core/book/todo/list";
import type { Matcher } from "../../core/matching";
import type { FundClaim } from "../../core/records";
import type { Source } from "../../core/source";
import { Handles, type Feed } from "./handles";
import { Pacer } from "./pacer";
import { WorkbookAudit } from "../../core/book/audit/workbook-audit";

/** What the engine needs from the thread that it runs on. */
export interface Surroundings {
  sourceOf(file: File): Source;
  today(): string;
}

/** Column by column, since one message with all of them would block the pane's thread. */
export type EditFeed = Feed<[RecordKind, ColumnEdit]>;

/** The worker's copy of the workbook, checked. Every job's engine works on it. */
export class WorkbookCopy {
  book = new Book(DEFAULT_SETTINGS.edition, { uses1904Dates: false });
  circumstances: Circumstances;
  fundClaims: readonly FundClaim[] | undefined;
  /** The stored files, as last read or written. A block is named after its content, so none is stale. */
  archive: Archive = new Map();
  readonly audit = new WorkbookAudit();
  readonly pacer = new Pacer();
  readonly handles = new Handles();
  private verdicts: BookChecker;
  private readonly derived = new Map<unknown, unknown>();

  constructor(readonly surroundings: Surroundings) {
    this.circumstances = { today: surroundings.today(), settings: DEFAULT_SETTINGS, icdLists: [] };
    this.verdicts = new BookChecker(this.book, this.circumstances);
  }

  get settings(): Settings {
    return this.circumstances.settings;
  }

  /** It is a new object after each change of the workbook, and the same one until then. */
  get checked(): CheckedWorkbook {
    return this.remember(checked);
  }

  /** Takes `book` as the copy, and gives the marks that the workbook lacks. */
  async checkAll(book: Book): Promise<EditFeed> {
    this.circumstances = { ...this.circumstances, today: this.surroundings.today() };
    book.use(this.settings, this.fundClaims);
    const verdicts = new BookChecker(book, this.circumstances);
    await this.pacer.run(verdicts.checkAll());
    this.book = book;
    this.verdicts = verdicts;
    return this.mark(book.sheets.flatMap((sheet) => sheet.rows.map((row) => ({ sheet, row }))));
  }

  /** `following` are changes that the touched rows bring with them. They go with the marks. */
  recheck(touches: readonly Touch[], following: readonly Change[] = []): EditFeed {
    const followers = applyChanges(this.book, following);
    return this.mark(this.verdicts.recheck([...touches, ...followers]), following);
  }

  private mark(judged: Judged[], following: readonly Change[] = []): EditFeed {
    const changes = markChanges(this.book, judged);
    const edits = this.editsFor([...following, ...changes]);
    applyChanges(this.book, changes);
    this.forget();
    return edits;
  }

  editsFor(changes: readonly Change[]): EditFeed {
    return this.handles.feed(columnEdits(this.book, changes));
  }

  /** What `derive` gives for the book as it is now, worked out once until the book changes. */
  remember<T>(derive: (copy: WorkbookCopy) => T): T {
    if (!this.derived.has(derive)) this.derived.set(derive, derive(this));
    return this.derived.get(derive) as T;
  }

  forget(): void {
    this.derived.clear();
  }

  /** Call it before core code that matches, as the settings or the claim list may have changed. */
  updateMatcher(): void {
    this.book.use(this.settings, this.fundClaims);
  }

  matcher(): Matcher {
    this.updateMatcher();
    return this.book.matcher();
  }
}

function checked({ book, circumstances, fundClaims, audit }: WorkbookCopy): CheckedWorkbook {
  return { ...circumstances, book, fundClaims, audit };
}
