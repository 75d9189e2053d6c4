import { nextBatch, type MStyle } from "../../files";
import { NO_OUTPUTS, type Outputs } from "../../files/outputs";
import { addTo, byText } from "../../groups";
import { exportReports, type ExportOptions } from "../../jobs/export";
import type { Address, Addressed, WrittenMFile } from "../../jobs/m-files";
import { Refusal } from "../../problem";
import type { Report } from "../../records";
import { createGate, type Gate } from "../../reports/gate";
import { keyOf, plainNumber } from "../../reports/key";
import { isFund, type Route } from "../../reports/locations";
import type { Steps } from "../../steps";
import { todoItem, type TodoItem } from "../../todo";
import { count, dashed, listed } from "../../words";
import type { Book } from "../book";
import type { Circumstances } from "../book-checker";
import { doubtsOnRows } from "../history/kept-in-doubt";
import { isSetAside } from "../history/set-aside";
import { Plan } from "../plan";
import type { Settings } from "../settings";
import { aRecordsInBook, reportsInBook } from "../source";
import type { Archive } from "../store/archive";
import { Checksum, storeBytes } from "../store/store";
import { batchesOf, madeFilesOf } from "../store/stored-files";
import { Decisions } from "../todo/decisions";
import {
  claimNamesIn,
  deleteFor,
  addresseeKey,
  newsForFund,
  readSentBatches,
  recordFor,
  type BatchRecord,
  type SentToFund,
  type SentToFunds,
} from "./differences";

export type BookToExport = Circumstances & { readonly book: Book };

/** What the user can choose. udsm works out whatever is left out. */
export interface ExportChoice extends Partial<Route> {
  readonly style: MStyle;
  readonly batch?: number;
  readonly date?: string;
  /** A receiver's batches repeat the reports that their funds have already. */
  readonly isWhole?: boolean;
}

/** A report that a fund holds, and that is no longer among its rows. */
export interface WronglyHeld {
  readonly item: TodoItem;
  /** False while its row is in no file, and once someone has decided that the fund keeps it. */
  readonly isDeleted: boolean;
}

export interface NextFile extends WrittenMFile {
  /** In the order of the file. */
  readonly content: readonly BatchRecord[];
}

export interface NextFiles {
  /** By name. */
  readonly files: NextFile[];
  /** Of all files, even one that cannot be written. */
  readonly records: readonly BatchRecord[];
  readonly wronglyHeld: readonly WronglyHeld[];
}

const routeKey = ({ naic, from, to }: Address): string => `${naic} ${from} ${to}`;

/** The number after that of the last file between these two. A withdrawn file has freed its own. */
export function nextBatchFor(settings: Settings, address: Address): number {
  const last = madeFilesOf(settings).findLast(
    ({ naic, sender: from, addressee: to, batch, isWithdrawn }) =>
      batch && !isWithdrawn && routeKey({ naic, from, to }) === routeKey(address),
  );
  if (last?.batch) return nextBatch(last.batch);
  return settings.batchIsUsed ? nextBatch(settings.batch) : settings.batch;
}

/** The choice that the user made last time. */
function savedChoice({ style = "uds", from, to }: Settings): ExportChoice {
  return { style, from: from || undefined, to: to || undefined };
}

/**
 * What a receiver has sent to each fund. In a fund's workbook it is empty, as a dump is always
 * whole.
 */
export function readSentToFunds(settings: Settings, archive: Archive): Steps<SentToFunds> {
  return readSentBatches(archive, settings.role === "receiver" ? batchesOf(settings) : []);
}

/**
 * The workbook's next M files: a receiver's batches, or a fund's dump. With no outputs this is the
 * preview. The options in `fixed` override all others.
 */
export function* nextFiles(
  workbook: BookToExport,
  sent: SentToFunds,
  choice: ExportChoice,
  { outputs, gate }: { outputs: Outputs; gate: Gate },
  fixed: Partial<ExportOptions> & { readonly leavesWronglyHeld?: boolean } = {},
): Steps<NextFiles> {
  const { book, settings, today, icdLists } = workbook;
  const { style, from, to, batch, date = today, isWhole = false } = choice;
  let batches: Omit<NextFiles, "files"> = { records: [], wronglyHeld: [] };
  doubtsOnRows(book, settings).forEach(gate.problem);
  const fundOfRow = lastFundOfRows(sent);
  const { written } = yield* exportReports(
    { reports: reportsInBook(book, settings), aRecords: aRecordsInBook(book, settings) },
    {
      style,
      date,
      sender: settings.role,
      usual: { from, to },
      batchFor: (address) => batch ?? nextBatchFor(settings, address),
      takenNames: new Set(
        madeFilesOf(settings).flatMap((one) => (one.isWithdrawn ? [] : one.name)),
      ),
      lastSentTo: ({ detail }) => fundOfRow.get(detail.line),
      *revise(rows) {
        batches = yield* batchesFor(workbook, sent, rows, { ...fixed, style, isWhole });
        return batches.records;
      },
      ...fixed,
    },
    outputs,
    { gate, today, icdLists },
  );
  const files = written.map((file) => {
    const isInFile = ({ address }: BatchRecord): boolean =>
      outputs.isOneFile ||
      (addresseeKey(address) === addresseeKey(file) && (!file.batch || address.from === file.from));
    return { ...file, content: batches.records.filter(isInFile) };
  });
  return { ...batches, files: files.sort((a, b) => byText(a.name, b.name)) };
}

/** By row id, the fund that the row's report last went to. */
function lastFundOfRows(sent: SentToFunds): Map<number | undefined, string> {
  const reports = [...sent.values()].flat().filter(({ action }) => action !== "delete");
  reports.sort((a, b) => a.turn - b.turn);
  return new Map(reports.map(({ version, file }) => [version.rowId, file.addressee]));
}

function* batchesFor(
  { book, settings }: BookToExport,
  sent: SentToFunds,
  rows: readonly Addressed[],
  options: { style: MStyle; isWhole: boolean; leavesWronglyHeld?: boolean },
): Steps<Omit<NextFiles, "files">> {
  const companies = new Set([...sent.values()].map(([first]) => first!.file.naic));
  const byFund = new Map<string, Addressed[]>([...sent.keys()].map((key) => [key, []]));
  const records: BatchRecord[] = [];
  for (const row of rows) {
    if (companies.has(row.address.naic)) addTo(byFund, addresseeKey(row.address), row);
    else records.push(recordFor(row));
  }
  const addressOfRow = new Map(rows.map(({ report, address }) => [report.detail.line, address]));
  const decisions = Decisions.of(settings);
  const unmatched = sent.size > 0 ? unmatchedClaimNumbers(book) : new Set<string>();
  const wronglyHeld: WronglyHeld[] = [];
  const { keepsEveryRecord } = settings.history;
  for (const [key, own] of byFund) {
    const earlier = sent.get(key) ?? [];
    const news = yield* newsForFund(earlier, own, { ...options, keepsEveryRecord });
    const address = own[0]?.address ?? addressOfLast(earlier, rows, settings);
    // A basic file may have no addressee on record. Its deletes must not go to a fund that is named
    // later.
    const isKnown = address.to !== "" || (options.style === "basic" && !hasNewAddressee(address));
    for (const held of isKnown && !options.leavesWronglyHeld ? news.wronglyHeld : []) {
      const now = addressOfRow.get(held.version.rowId ?? 0);
      const why = whyNotHeld(book, held, { now, fund: address, unmatched });
      // That row has its error on the list, and no file can be made until it is corrected.
      if (why === NOT_IN_A_FILE && hasUnfitValue(book, held)) continue;
      const item = wronglyHeldItem(held, why);
      const isDeleted =
        why !== NOT_IN_A_FILE && why !== MAY_BE_UNMATCHED && !decisions.settles(item);
      wronglyHeld.push({ item, isDeleted });
      if (isDeleted) records.push(deleteFor(held, address, why));
    }
    for (const record of news.records) records.push(record);
    const overruled = earlier.length > 0 && overruledItem(own);
    if (overruled) wronglyHeld.push({ item: overruled, isDeleted: false });
  }
  // One file for all funds has the rows in their order, and a delete stays before its report.
  const placeOf = ({ sides, rowId }: BatchRecord): number => (sides ? rowId : 0);
  return { records: records.sort((a, b) => placeOf(a) - placeOf(b)), wronglyHeld };

  function hasNewAddressee({ naic }: Address): boolean {
    const addresses = rows.flatMap(({ address }) => (address.naic === naic ? address.to : []));
    return addresses.length > 0 && !addresses.includes("");
  }
}

/** For a fund that has no rows left. Format 2 did not keep the sender of a basic file. */
function addressOfLast(
  sent: readonly SentToFund[],
  rows: readonly Addressed[],
  settings: Settings,
): Address {
  const { naic, sender, addressee: to } = sent.at(-1)!.file;
  const ofCompany = rows.find(({ address }) => address.naic === naic)?.address.from;
  return { naic, from: sender || ofCompany || settings.from, to };
}

const NOT_IN_A_FILE = "its row now goes into no file. Match it to its claim, or set it aside";

const MAY_BE_UNMATCHED =
  "its row is gone, and an unmatched report on that claim may be the same one. Match that one, or set it aside";

const claimNumberOf = (report: Report): string => plainNumber(keyOf(report).claimNumber);

function unmatchedClaimNumbers(book: Book): Set<string> {
  const rows = book.detail.records().filter((row) => !row.content.isMatched && !isSetAside(row));
  return new Set(rows.map((row) => claimNumberOf(book.reportOf(row))).filter(Boolean));
}

function hasUnfitValue(book: Book, { version }: SentToFund): boolean {
  const { detail, auxiliaries } = book.reportOf(book.detail.byId.get(version.rowId ?? 0)!);
  return [detail, ...auxiliaries].some(({ unfit }) => unfit);
}

function whyNotHeld(
  book: Book,
  held: SentToFund,
  { now, fund, unmatched }: { now?: Address; fund: Address; unmatched: ReadonlySet<string> },
): string {
  const row = book.detail.byId.get(held.version.rowId ?? 0);
  if (!row || row.content.isBlank) {
    return unmatched.has(claimNumberOf(held.version.report()))
      ? MAY_BE_UNMATCHED
      : "the report has since been deleted or removed";
  }
  if (isSetAside(row)) return "the report has since been set aside";
  if (!now) return NOT_IN_A_FILE;
  if (now.to !== fund.to) return `the claim now belongs to ${now.to || "another fund"}`;
  return "its row now holds another report";
}

function wronglyHeldItem({ version, file }: SentToFund, why: string): TodoItem {
  const report = version.report();
  const claim = claimNamesIn(report);
  const fund = file.addressee || "The fund";
  const message = `${fund} holds a report on claim ${claim.insolventClaimNumber}, but ${why}.`;
  const about = `${file.name} line ${report.detail.line}`;
  return todoItem("wrongly-held", message, { claim, about, facts: why, topic: fund });
}

/**
 * Warns where the To that was typed for an export overrides the fund that the A records now name.
 */
function overruledItem(rows: readonly Addressed[]): TodoItem | undefined {
  const others = rows.filter(({ sides, address }) => {
    const fund = sides?.fund ?? "";
    return isFund(fund) && fund !== address.to;
  });
  if (others.length === 0) return undefined;
  const [{ sides, address }] = others as [Addressed];
  const message =
    `The A records give ${count(others.length, "report")} to ${sides!.fund}, but your batches go to ${address.to}. ` +
    `To follow the A records, empty To under Options on Export, and export again.`;
  const details = { about: addresseeKey(address), facts: sides!.fund, topic: address.to };
  return todoItem("wrongly-held", message, { ...details, count: others.length, screen: "items" });
}

/** Puts the files on record. `bytesOf` gives what `nextFiles` wrote. */
export function* planExport(
  { book, settings, today }: BookToExport,
  { style, from = "", to = "", date = today, isWhole = false }: ExportChoice,
  files: readonly NextFile[],
  bytesOf: (file: NextFile) => Iterable<Uint8Array>,
): Steps<Plan> {
  const plan = new Plan("Export", { canBeUndone: false });
  const isDump = settings.role === "fund";
  for (const file of files) {
    const { name, naic, from: sender, to: addressee, batch, content } = file;
    const address = { naic, sender, addressee, batch };
    const { add: adds, change: changes, delete: deletes } = countChanges(file);
    const facts = { name, ...address, style, isDump, edition: book.edition, storedOn: today };
    const news = isDump ? undefined : { adds, changes, deletes };
    const reports = content.map(({ report, rowId }) => ({ ...report, rowId }));
    const steps = storeBytes({ ...facts, news, kind: "m", origin: "made" }, bytesOf(file), reports);
    plan.addFile(settings, yield* steps);
  }
  const exportedBatches = Object.fromEntries(files.map((file) => [routeKey(file), file.batch!]));
  plan.settings = {
    style,
    lastExport: { after: settings.lastFileId, isWhole },
    ...(style === "uds" && { from, to, date, exportedBatches }),
  };
  return plan;
}

export function countChanges({
  content,
}: Pick<NextFile, "content">): Record<BatchRecord["change"], number> {
  const counts = { add: 0, change: 0, delete: 0, repeat: 0 };
  for (const { change } of content) counts[change]++;
  return counts;
}

/** Equal for files that hold the same under the same names. */
export function checksumOfFiles(files: readonly Pick<NextFile, "name" | "content">[]): string {
  const sum = new Checksum();
  for (const { name, content } of files) {
    sum.add({ text: name });
    for (const { report } of content) {
      for (const record of [report.detail, ...report.auxiliaries]) sum.add(record);
    }
  }
  return sum.toString();
}

/** The command's options, which take the place of the choices saved in the workbook. */
export interface Overrides extends Partial<Omit<ExportChoice, "isWhole">> {
  /** Every row as it stands, whatever the funds hold. */
  readonly allReports?: boolean;
}

/**
 * Repeats the pane's last export, from the rows as they are now. If there was none, all rows go.
 */
export function* repeatLastExport(
  workbook: BookToExport,
  archive: Archive,
  { allReports, from, to, batch, ...given }: Overrides,
  sinks: { outputs: Outputs; gate: Gate },
): Steps<{ written: WrittenMFile[] }> {
  const { lastExport, exportedBatches, batchIsUsed, files } = workbook.settings;
  const before = files.filter(({ id }) => id <= (lastExport?.after ?? 0));
  const made = madeFilesOf(workbook.settings).filter(({ kind }) => kind === "m");
  const withdrawn = lastExport && made.find((file) => file.isWithdrawn && !before.includes(file));
  if (withdrawn && !allReports) {
    throw new Refusal(
      `The last export cannot be repeated: ${withdrawn.name} was withdrawn, and must not be sent. Export again in the pane, and save the workbook.`,
    );
  }
  const settings = {
    ...workbook.settings,
    files: files.filter((file) => file.origin !== "made" || before.includes(file)),
  };
  const style = given.style ?? settings.style ?? "basic";
  const date = given.date ?? ((style === "uds" && settings.date) || workbook.today);
  const isFirst = allReports || batchesOf(settings).length === 0;
  const sent: SentToFunds = isFirst ? new Map() : yield* readSentToFunds(settings, archive);
  const day = made.at(-1)?.storedOn;
  if (day && !allReports) {
    const extent =
      sent.size > 0 && !lastExport?.isWhole ? " It has only what was new or changed." : "";
    sinks.gate.note(
      `This repeats the export of ${dashed(day)} from the rows as they are now.${extent} To make a new batch or dump, export in the pane.`,
    );
  }
  const isOfFormat1 = batchIsUsed && Object.keys(exportedBatches).length === 0;
  const next = yield* nextFiles(
    { ...workbook, settings },
    sent,
    { ...savedChoice(settings), style, date, isWhole: lastExport?.isWhole },
    sinks,
    {
      from,
      to,
      batchFor: (address) =>
        batch ??
        exportedBatches[routeKey(address)] ??
        (isOfFormat1 ? settings.batch : nextBatchFor(workbook.settings, address)),
      leavesWronglyHeld: files.some(
        (file) =>
          file.holds === "old-records" &&
          file.origin === "made" &&
          file.kind === "m" &&
          !before.includes(file),
      ),
      // With nothing to compare, each report is written as it is read, and none stays in memory.
      ...(sent.size === 0 && { revise: undefined }),
    },
  );
  for (const { item, isDeleted } of next.wronglyHeld) {
    if (isDeleted) sinks.gate.note(`${item.message} A delete is written for it.`);
  }
  return { written: next.files };
}

/** What a receiver's funds do not have yet, and what they hold and should not. */
export function* batchItems(workbook: BookToExport, archive: Archive): Steps<TodoItem[]> {
  const { settings } = workbook;
  if (settings.role !== "receiver") return [];
  const sent = yield* readSentToFunds(settings, archive);
  const sinks = { outputs: NO_OUTPUTS, gate: createGate() };
  const { records, wronglyHeld } = yield* nextFiles(workbook, sent, savedChoice(settings), sinks, {
    skipsRules: true,
  });
  const items = wronglyHeld.map(({ item }) => item);
  const news = records.filter(({ sides }) => sides);
  if (news.length === 0) return items;
  const reports = new Set(news.map(({ rowId }) => rowId)).size;
  const funds = [...new Set(news.map(({ address }) => address.to || "the fund"))].sort();
  const whom = funds.length > 3 ? count(funds.length, "fund") : listed(funds, "and");
  const message = `${count(reports, "report")} ${reports === 1 ? "is" : "are"} new, changed or deleted for ${whom}.`;
  const facts = checksumOfFiles([{ name: "", content: news }]);
  return [...items, todoItem("batch-due", message, { count: reports, facts })];
}
