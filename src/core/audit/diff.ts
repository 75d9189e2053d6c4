import { detach } from "../files";
import { byText } from "../groups";
import { ACTION_TYPES, detailLayouts, prefixLayout, textOf, type Edition } from "../layouts";
import { prefixKeyOf } from "../matching";
import type { Location, Report } from "../records";
import { changesBetween, type FieldChange, type Version } from "../reports/changes";
import { contentOf, statementsOf } from "../reports/content";
import { labelOf, safeLabel, type ReportLabel } from "../reports/label";
import { numbersOf } from "../reports/privacy";
import type { Steps } from "../steps";
import { IntList } from "./int-list";
import { lastVersions, pairReports, traitsOf, type Sent } from "./pairing";
import { TextStore } from "./text-store";

/** The label and the location are the new report's. */
export interface ChangedReport extends ReportLabel {
  readonly old: Location;
  readonly changes: FieldChange[];
}

type DiffCounts = Readonly<Record<"added" | "removed" | "changed" | "unchanged", number>>;

/** The lists are made as they are read, in the order of the files. They hold no SSN or Medicare ID. */
export interface Diff {
  readonly counts: DiffCounts;
  /** Old records that a later old file replaces or deletes, with the deletes themselves. */
  readonly superseded: number;
  added(): Iterable<ReportLabel>;
  removed(): Iterable<ReportLabel>;
  changed(): Iterable<ChangedReport>;
}

/** What the reports of one file share. */
interface Origin {
  readonly file: string;
  readonly edition: Edition;
  /** The position of an old file in date order; NEW for the new file. */
  readonly rank: number;
}

interface Stored extends Version {
  readonly id: number;
  /** The start of the detail record, through its SSN. */
  readonly head: string;
}

const NEW = -1;
const HEAD_LENGTH = detailLayouts.current.field("ssn").to;
const ACTION = detailLayouts.current.field("action");
/** What becomes of a report. A changed one has the id of its old version instead. */
const [ALONE, SUPERSEDED, UNCHANGED, PAIRED] = [-1, -2, -3, -4];
const NONE = -1;

/** Two states of an estate's reports. Each report takes about 300 bytes, nearly all off the heap. */
export class Comparison {
  private readonly texts = new TextStore();
  private readonly origins: Origin[] = [];
  /** For each report, its index in `origins`. */
  private readonly originIds = new IntList();
  private readonly lines = new IntList();
  /** For each report, the one before it on the same claimant. */
  private readonly previous = new IntList();
  private readonly lastOfClaimant = new Map<string, number>();
  private hasSeveralOldFiles = false;

  /** `ignored` holds the keys of the fields whose changes do not count. */
  constructor(private readonly ignored: ReadonlySet<string> = new Set()) {}

  /** `rank` is the position of its file in date order: a later file's version of a report wins. */
  addOld(report: Report, rank = 0): void {
    this.hasSeveralOldFiles ||= rank > 0;
    this.add(report, rank);
  }

  addNew(report: Report): void {
    this.add(report, NEW);
  }

  *finish(): Steps<Diff> {
    const fates = new Int32Array(this.lines.length).fill(ALONE);
    let done = 0;
    for (const last of this.lastOfClaimant.values()) {
      const reports: Stored[] = [];
      for (let id = last; id !== NONE; id = this.previous.get(id)) reports.push(this.stored(id));
      for (const [now, old] of this.pair(reports.reverse(), fates)) {
        fates[old.id] = PAIRED;
        fates[now.id] = this.changes(old, now).length > 0 ? old.id : UNCHANGED;
      }
      if (++done % 1000 === 0) yield done / this.lastOfClaimant.size;
    }
    this.lastOfClaimant.clear();
    return this.diffOf(fates);
  }

  private add(report: Report, rank: number): void {
    const { edition, detail } = report;
    const { file, line, text, prefix = prefixLayout.blank } = detail;
    const id = this.texts.add(text.slice(0, HEAD_LENGTH) + contentOf(report));
    const last = this.origins.at(-1);
    const isAlike = last?.file === file && last.edition === edition && last.rank === rank;
    if (!isAlike) this.origins.push({ file, edition, rank });
    this.originIds.push(this.origins.length - 1);
    this.lines.push(line);
    const claimant = prefixKeyOf(prefix);
    const before = this.lastOfClaimant.get(claimant);
    this.previous.push(before ?? NONE);
    this.lastOfClaimant.set(before === undefined ? detach(claimant) : claimant, id);
  }

  private stored(id: number): Stored {
    const text = this.texts.get(id);
    const { edition } = this.originOf(id);
    return { id, edition, head: text.slice(0, HEAD_LENGTH), content: text.slice(HEAD_LENGTH) };
  }

  private originOf(id: number): Origin {
    return this.origins[this.originIds.get(id)]!;
  }

  private isNew(id: number): boolean {
    return this.originOf(id).rank === NEW;
  }

  /** One claimant's new reports, each with its old version. */
  private pair(reports: readonly Stored[], fates: Int32Array): Iterable<[Stored, Stored]> {
    const [first, second] = reports as [Stored, Stored?];
    const needsLatest = this.hasSeveralOldFiles && reports.some(isDelete);
    if (!needsLatest && !second) return [];
    if (!needsLatest && reports.length === 2 && this.isNew(first.id) !== this.isNew(second!.id)) {
      return [this.isNew(first.id) ? [first, second!] : [second!, first]];
    }
    // Sorted, so that the order of a file does not decide which reports are paired.
    const all = reports
      .map((each) => this.withTraits(each))
      .sort((a, b) => byText(a.content, b.content));
    let olds = all.filter(({ rank }) => rank !== NEW);
    if (this.hasSeveralOldFiles && olds.length > 0) {
      const latest = new Set(lastVersions(olds.toSorted((a, b) => a.id - b.id)).flat());
      for (const old of olds) if (!latest.has(old)) fates[old.id] = SUPERSEDED;
      olds = olds.filter((old) => latest.has(old));
    }
    const news = all.filter(({ rank }) => rank === NEW);
    return pairReports(olds, news, ({ content }) => content);
  }

  private withTraits(report: Stored): Stored & Sent {
    const { rank } = this.originOf(report.id);
    return { ...report, ...traitsOf(readerOf(report)), rank, isDelete: isDelete(report) };
  }

  private changes(old: Stored, now: Stored): FieldChange[] {
    if (old.edition === now.edition && old.content === now.content) return [];
    const numbers = [...numbersOf(old.head), ...numbersOf(now.head)];
    return changesBetween(old, now, numbers, this.ignored);
  }

  private label(report: Stored, other = report): ReportLabel {
    const read = readerOf(report);
    const { file, edition } = this.originOf(report.id);
    const prefix = prefixLayout.fields.map(({ key, length }) => read(key).padEnd(length)).join("");
    const detail = { file, line: this.lines.get(report.id), text: report.head, prefix };
    const numbers = [...numbersOf(other.head), ...numbersOf(report.head)];
    return safeLabel(labelOf({ edition, detail, auxiliaries: [] }), numbers);
  }

  private diffOf(fates: Int32Array): Diff {
    const isAdded = (id: number): boolean => fates[id] === ALONE && this.isNew(id);
    const isRemoved = (id: number): boolean => fates[id] === ALONE && !this.isNew(id);
    const isChanged = (id: number): boolean => fates[id]! >= 0;
    const count = (test: (id: number) => boolean): number =>
      fates.reduce((sum, _, id) => sum + Number(test(id)), 0);
    function* list<T>(test: (id: number) => boolean, make: (id: number) => T): Iterable<T> {
      for (let id = 0; id < fates.length; id++) if (test(id)) yield make(id);
    }
    const label = (id: number): ReportLabel => this.label(this.stored(id));
    return {
      counts: {
        added: count(isAdded),
        removed: count(isRemoved),
        changed: count(isChanged),
        unchanged: count((id) => fates[id] === UNCHANGED),
      },
      superseded: count((id) => fates[id] === SUPERSEDED),
      added: () => list(isAdded, label),
      removed: () => list(isRemoved, label),
      changed: () =>
        list(isChanged, (id) => this.changed(this.stored(fates[id]!), this.stored(id))),
    };
  }

  private changed(old: Stored, now: Stored): ChangedReport {
    const location = { file: this.originOf(old.id).file, line: this.lines.get(old.id) };
    return { ...this.label(now, old), old: location, changes: this.changes(old, now) };
  }
}

function isDelete({ head }: Stored): boolean {
  return textOf(head, ACTION) === ACTION_TYPES.delete;
}

function readerOf({ content, edition }: Version): (key: string) => string {
  const statements = statementsOf(content, edition);
  return (key) =>
    statements.find(({ part, field }) => part === 0 && field.key === key)?.value ?? "";
}
