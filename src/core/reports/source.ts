import { batchOf, type HeaderBatch } from "./locations";
import type { FileKind, MStyle, ReadOptions } from "../files";
import { cmsHeaderLayout, textOf, valueOf } from "../layouts";
import type { OnProblem, Problem } from "../problem";
import type { FileRecord, Location, Report } from "../records";
import type { Steps } from "../steps";

/** Where a record first came from. All records under one header share one such object. */
export interface Origin {
  /** The file's name; "" for a row that was typed into the workbook. */
  readonly file: string;
  readonly kind: FileKind;
  readonly style?: MStyle;
  /** The record was made from a row of a claims system's export. */
  readonly isExport?: boolean;
  /** The header record, UDS or CMS, above the record. */
  readonly header?: string;
  /** That header's date as CCYYMMDD. It may be no real date. */
  readonly date?: string;
  /** Nine characters, from a CMS header. */
  readonly rreId?: string;
  /** From a UDS header. */
  readonly batch?: HeaderBatch;
}

export interface Sourced {
  readonly origin: Origin;
  /** Found in reading this item, such as M01. They count only if the item itself does. */
  readonly problems: readonly Problem[];
  /** The share of the source that has been read, from 0 to 1. */
  readonly progress: number;
}

export interface SourcedReport extends Sourced {
  readonly report: Report;
  /** It matches no claimant, and the user has said that it is to stay out of M files. */
  readonly isSetAside?: boolean;
}

export interface SourcedRecord extends Sourced {
  readonly record: FileRecord;
}

/** Receives the problems that belong to no item, such as an unreadable line or a wrong trailer. */
export interface ReadListener extends Pick<ReadOptions, "onTrailer"> {
  readonly problem: OnProblem;
  readonly onHeader?: (header: FileRecord) => void;
  /** A file ends inside a record that reads as whole, so it may have been cut off there. */
  readonly onShortEnd?: (location: Location) => void;
}

/** Items in their order, streamed. It can be read any number of times. */
export interface ItemSource<Item extends Sourced> {
  /** One for each file, with its first header. */
  readonly origins: readonly Origin[];
  read(listener: ReadListener): Iterable<Item>;
}

export type ReportSource = ItemSource<SourcedReport>;

/** For a pass whose problems another pass reports. */
export const IGNORE_PROBLEMS: ReadListener = { problem: () => undefined };

/** For a file that is used only for lookups: its warnings concern only its sender. */
export function errorsOnly(listener: ReadListener): ReadListener {
  return { problem: (problem) => problem.severity === "error" && listener.problem(problem) };
}

/** Reads the reports and ignores their problems, which another pass reports. */
export function* reportsIn(source: ReportSource): Iterable<Report> {
  for (const { report } of source.read(IGNORE_PROBLEMS)) yield report;
}

/** The source with only some of its reports, chosen by their place in it. */
export function filterReports(
  source: ReportSource,
  isKept: (index: number) => boolean,
): ReportSource {
  return {
    origins: source.origins,
    *read(listener) {
      let index = 0;
      for (const item of source.read(listener)) if (isKept(index++)) yield item;
    },
  };
}

/** One source after another. */
export function joinSources<Item extends Sourced>(
  sources: readonly ItemSource<Item>[],
): ItemSource<Item> {
  if (sources.length === 1) return sources[0]!;
  return {
    origins: sources.flatMap(({ origins }) => origins),
    *read(listener) {
      for (const source of sources) yield* source.read(listener);
    },
  };
}

const ITEMS_PER_STEP = 500;

export function* eachItem<Item extends Sourced>(
  source: ItemSource<Item>,
  listener: ReadListener,
  visit: (item: Item) => void,
): Steps<void> {
  let visited = 0;
  for (const item of source.read(listener)) {
    visit(item);
    if (++visited % ITEMS_PER_STEP === 0) yield item.progress;
  }
}

const CMS_HEADER_ID = cmsHeaderLayout.field("recordId");
const RRE_ID = cmsHeaderLayout.field("rreId");

export function originOf(
  { name, kind, style }: { name: string; kind: FileKind; style?: MStyle },
  header?: { text: string; date?: string },
): Origin {
  const text = header?.text.trimEnd();
  const batch = batchOf(text);
  const isCms = text !== undefined && !batch && /^NG/i.test(textOf(text, CMS_HEADER_ID));
  const rreId = (isCms && valueOf(text.padEnd(RRE_ID.to), RRE_ID)) || undefined;
  return { file: name, kind, style, header: text, date: header?.date, rreId, batch };
}
