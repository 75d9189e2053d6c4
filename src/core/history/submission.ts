import { isRealDate } from "../dates";
import { addTo, byText } from "../groups";
import { cmsHeaderLayout, valueOf } from "../layouts";
import { aBatchOf, isNewer, replacedBatches, type ABatch } from "../matching/a-batches";
import { isFund } from "../reports/locations";
import type { Origin } from "../reports/source";

/** The records under one header of a Section 111, M or response file. A joined file has several. */
export interface Submission {
  readonly file: string;
  readonly kind: "cms" | "m" | "response";
  /** Without zeros in front; "" where the header does not say. */
  readonly rreId: string;
  /** CCYYMMDD; "" where the header has no real date. */
  readonly date: string;
  /** Of a file with a UDS header. */
  readonly batch?: ABatch;
  /** A claims system's export shows its reports as they stand, and was never sent to CMS. */
  readonly isExport?: boolean;
  /** An M file from a fund, which gives its reports DCNs of its own. */
  readonly isDump?: boolean;
  /** The name of a corrected file that takes the place of this one. */
  readonly replacedBy?: string;
}

/**
 * Submissions are compared by identity, so make one for each header and share it among its records.
 */
export function submissionOf(
  file: string,
  kind: Submission["kind"],
  header: string | undefined,
): Submission {
  if (header?.toUpperCase().startsWith("HEADER")) {
    const batch = aBatchOf(header);
    return { file, kind, rreId: "", date: batch.date, batch, isDump: isFund(batch.from) };
  }
  const text = (header ?? "").padEnd(cmsHeaderLayout.length);
  const value = (key: string): string => valueOf(text, cmsHeaderLayout.field(key)).trim();
  const date = value("submissionDate");
  return {
    file,
    kind,
    rreId: value("rreId").replace(/^0+/, ""),
    date: isRealDate(date) ? date : "",
  };
}

/** Gives each of a source's origins its one submission. */
export function createSubmissions(): (origin: Origin) => Submission {
  const submissions = new Map<Origin, Submission>();
  return (origin) => {
    const { file, kind, header, isExport } = origin;
    const known = submissions.get(origin);
    if (known) return known;
    const sent = kind === "cms" || kind === "response" ? kind : "m";
    const submission = { ...submissionOf(file, sent, header), isExport };
    submissions.set(origin, submission);
    return submission;
  };
}

/**
 * Oldest first. Submissions of the same date keep the order given, and one without a date comes
 * after all that were given before it. So adding a file never changes the order of the others.
 */
export function inSendingOrder(given: readonly Submission[]): Submission[] {
  let newest = "";
  const dated = given.map((submission) => {
    if (submission.date > newest) newest = submission.date;
    return { submission, date: submission.date || newest };
  });
  const ordered: Submission[] = [];
  for (const { submission } of dated.sort((a, b) => byText(a.date, b.date))) {
    const at = ordered.findIndex((other) => isLaterBatch(other, submission));
    ordered.splice(at < 0 ? ordered.length : at, 0, submission);
  }
  return ordered;
}

function isLaterBatch({ batch }: Submission, other: Submission): boolean {
  return batch !== undefined && other.batch !== undefined && isNewer(batch, other.batch);
}

/** Each submission that no longer counts, with the name of the file that replaces it. */
export function replacedSubmissions(given: readonly Submission[]): Map<Submission, string> {
  const batches = given.flatMap((submission) =>
    submission.batch ? { ...submission.batch, submission } : [],
  );
  const replaced = new Map<Submission, string>();
  for (const [old, by] of replacedBatches(batches))
    replaced.set(old.submission, by.submission.file);
  for (const one of given) if (one.replacedBy !== undefined) replaced.set(one, one.replacedBy);
  return replaced;
}

/**
 * A note for each file whose place in the order comes only from the order in which it was given.
 */
export function orderNotes(ordered: readonly Submission[]): string[] {
  if (new Set(ordered.map(({ file }) => file)).size < 2) return [];
  const notes = ordered.flatMap((submission, i) => {
    const { file, date } = submission;
    if (!date) return `${file} has no header with a real date, so it counts in the order given.`;
    const before = ordered[i - 1];
    if (before?.date !== date || before.file === file) return [];
    // Batches of different companies or numbers need no order, or have one.
    if (isLaterBatch(submission, before) || submission.batch?.naic !== before.batch?.naic)
      return [];
    return `${before.file} and ${file} have the same date, so they count in the order given: ${file} is the later.`;
  });
  return [...new Set(notes)];
}

/** Files in the order in which their records count, so that what is written does not depend on the call. */
export function filesInSendingOrder<T extends { name: string; header?: string }>(
  files: readonly T[],
): T[] {
  const fileOf = new Map(files.map((file) => [submissionOf(file.name, "cms", file.header), file]));
  return inSendingOrder([...fileOf.keys()]).map((submission) => fileOf.get(submission)!);
}

export function bySubmission<T extends { submission: Submission }>(
  records: readonly T[],
): Map<Submission, T[]> {
  const groups = new Map<Submission, T[]>();
  for (const record of records) addTo(groups, record.submission, record);
  return groups;
}
