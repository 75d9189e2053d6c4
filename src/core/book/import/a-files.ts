import type { Book } from "../book";
import type { Surveyed } from "../intake";
import { sourceFileOf, sourceLineOf } from "../row";
import type { Settings } from "../settings";
import { aRecordsInBook } from "../source";
import { readARecords } from "../../addressing/a-records";
import { routeOf } from "../../reports/locations";
import { recordsInFiles } from "../../jobs/file-source";
import { eachItem, IGNORE_PROBLEMS } from "../../reports/source";
import { type ARecordSource } from "../../matching/a-batches";
import { aLayout, valueOf } from "../../layouts";
import { claimantKeyOf } from "../../matching";
import type { Steps } from "../../steps";
import { Checksum } from "../store/store";
import type { ImportedFile } from "../store/stored-files";

/** The A records that the workbook will hold after the import. */
export function aRecordsAfter(
  book: Book,
  settings: Settings,
  arriving: readonly Surveyed[],
  leaving: ReadonlySet<string>,
): ARecordSource {
  const sources = [
    aRecordsInBook(book, settings),
    recordsInFiles(arriving.map(({ file }) => file)),
  ];
  const [present, added] = sources as [ARecordSource, ARecordSource];
  return {
    origins: [...present.origins.filter(({ file }) => !leaving.has(file)), ...added.origins],
    *read(listener) {
      for (const item of present.read(listener)) if (!leaving.has(item.origin.file)) yield item;
      yield* added.read(listener);
    },
  };
}

/**
 * Whether the import changes the funds that the A records name, so that the saved To no longer
 * fits.
 */
export function* outdatesAddressee(
  book: Book,
  settings: Settings,
  { files, leaving }: { files: readonly Surveyed[]; leaving: ReadonlySet<string> },
): Steps<boolean> {
  const arriving = files.filter(({ entry }) => entry.kind === "a" && !leaving.has(entry.name));
  if (!settings.to || arriving.length + leaving.size === 0) return false;
  function* addresseesIn(source: ARecordSource): Steps<Set<string>> {
    const { funds } = yield* readARecords(source, IGNORE_PROBLEMS);
    return new Set(funds.destinations().flatMap((sides) => routeOf(sides, settings.role).to || []));
  }
  const before = yield* addresseesIn(aRecordsInBook(book, settings));
  const after = [...(yield* addresseesIn(aRecordsAfter(book, settings, arriving, leaving)))];
  const isSame = after.length === before.size && after.every((to) => before.has(to));
  return !isSame && after.some((to) => to !== settings.to);
}

export interface ClaimantCounts {
  readonly new: number;
  /** Those for whom the file has another name, number, date or fund. */
  readonly changed: number;
  readonly unchanged: number;
}

const COMPARED = [
  ...["claimantName1", "claimantName2", "claimantId", "claimantBirthDate", "lossDate"],
  ...["policyNumber", "receiverClaimNumber", "fileLocationState", "fileLocationCode"],
].map((key) => aLayout.field(key));

/** What an A file says of its claimants, against the workbook's A rows. */
export function* compareClaimants(book: Book, { file }: Surveyed): Steps<ClaimantCounts> {
  const factsOf = (text: string): string =>
    [claimantKeyOf(text), ...COMPARED.map((field) => valueOf(text, field))].join("\n");
  const texts = book.a.records().map(({ content }) => content.text);
  const known = new Set([...texts.map(claimantKeyOf), ...texts.map(factsOf)]);
  const [added, changed, all] = [new Set<string>(), new Set<string>(), new Set<string>()];
  yield* eachItem(recordsInFiles([file]), IGNORE_PROBLEMS, ({ record: { text } }) => {
    const key = claimantKeyOf(text);
    all.add(key);
    if (!known.has(key)) added.add(key);
    else if (!known.has(factsOf(text))) changed.add(key);
  });
  return {
    new: added.size,
    changed: changed.size,
    unchanged: all.size - added.size - changed.size,
  };
}

/** Whether the rows of an imported A file no longer say what the file did. */
export function hasEditedRows(book: Book, { name, checksum }: ImportedFile): boolean {
  const rows = book.a.records().filter((row) => sourceFileOf(row) === name);
  const sum = new Checksum();
  for (const { content } of rows.sort((a, b) => sourceLineOf(a) - sourceLineOf(b)))
    sum.add(content);
  return sum.toString() !== checksum;
}
