import { ACTION_NAMES } from "../../history/labels";
import { fileAndLine } from "../../words";
import type { Book } from "../book";
import { personOf } from "../row";
import { showField } from "../../cells";
import { addTo } from "../../groups";
import type { SubmitResult } from "../../jobs/submit";
import { detailLayouts, prefixLayout, textOf, valueOf } from "../../layouts";
import type { Problem } from "../../problem";
import type { Location } from "../../records";
import { proposedMedicareId } from "../../reporting/advice";
import { namesOf, type Names } from "../../reporting/names";
import { changesSince } from "../../reporting/outgoing";
import type { Profile } from "../../reporting/profile";
import type { LeftAtCms, ReportInQuarter } from "../../reporting/quarter";
import { takenOver } from "../../reporting/take-over";
import { describeDeadline } from "../../reporting/wording";
import { acceptedVersions } from "../../reporting/due";
import type { FieldChange } from "../../reports/changes";
import { recordToDelete } from "../../addressing/holdings";
import { recordThatCounts } from "../../reporting/standing";
import { rowWith, type Spot } from "../locate";
import { recordIdOf, type RecordId } from "./stored";

/** One line of a list on the fund's screens. */
export interface ScreenEntry {
  readonly title: string;
  readonly text: string;
  /** Sentences that are shown once the entry is chosen. */
  readonly details?: readonly string[];
  readonly spot?: Spot;
  readonly isOverdue?: boolean;
  /** A record at CMS whose row is gone, which the user may delete or keep. */
  readonly leftAtCms?: { readonly id: RecordId; readonly isToBeDeleted: boolean };
}

/**
 * Each entry is a function, so that only those in sight are worded, from the book as it is then.
 */
export type EntryList = readonly ((book: Book) => ScreenEntry)[];

export type ListName =
  `send ${string}` | `hold ${string}` | "errors" | "warnings" | "deadlines" | "flags" | "ids";

export function listsOf(
  { records, notSent, deadlines, quarter }: SubmitResult,
  problems: readonly Problem[],
  profile: Profile,
): Map<ListName, EntryList> {
  const lists = new Map<ListName, EntryList[number][]>();
  const add = (name: ListName, entry: EntryList[number]): void => addTo(lists, name, entry);
  const gone = new Map(
    quarter.leftAtCms.map((left) => [fileAndLine(left.holding.last.version), left]),
  );
  const rows = new Map(
    quarter.reports.map((entry) => [fileAndLine(entry.item.report.detail), entry]),
  );

  for (const record of records) {
    const [left, row] = [gone.get(fileAndLine(record)), rows.get(fileAndLine(record))];
    add(`send ${record.why}`, (book) => {
      const changes = row && record.action !== "delete" ? changesIn(row, profile) : [];
      const fields = changes.map(({ name }) => name).join(", ");
      const text = ACTION_NAMES[record.action] + (fields && `: ${fields}`);
      const details = changes.map(
        (change) => `${change.name}: ${change.old || "(empty)"} → ${change.new || "(empty)"}`,
      );
      return { ...entryFor(book, record, text), details, ...(left && aboutLeftRecord(left)) };
    });
  }
  for (const held of notSent) {
    const left = gone.get(fileAndLine(held));
    add(`hold ${held.why}`, (book) => ({
      ...entryFor(book, held),
      ...(left && aboutLeftRecord(left)),
    }));
  }
  for (const each of deadlines) {
    add("deadlines", (book) => ({
      ...entryFor(book, each, describeDeadline(each)),
      isOverdue: each.daysLeft < 0,
    }));
  }
  for (const problem of problems) {
    // These two have lists of their own.
    if (problem.severity === "warning" && ["M52", "M58"].includes(problem.code)) continue;
    add(problem.severity === "error" ? "errors" : "warnings", (book) =>
      problemEntry(book, problem),
    );
  }
  const counting = quarter.reports.map((entry) => ({ entry, sent: recordThatCounts(entry) }));
  const lastTurn = counting.reduce(
    (turn, { sent }) => Math.max(turn, sent?.answer ? sent.turn : 0),
    0,
  );
  for (const { entry, sent } of counting) {
    const flags = sent?.turn === lastTurn ? (sent.answer?.complianceFlags ?? []) : [];
    for (const { code, summary, nextStep = "", field } of flags) {
      add("flags", (book) => ({
        ...entryFor(book, namesOf(entry.item.report), `Flag ${code}: ${summary}`, field),
        details: [nextStep].filter(Boolean),
      }));
    }
  }
  for (const entry of quarter.reports) {
    const id = proposedMedicareId(entry);
    if (!id) continue;
    const { report } = entry.item;
    const old = valueOf(report.detail.text, MEDICARE_ID) || "(empty)";
    add("ids", (book) => entryFor(book, namesOf(report), `${old} → ${id}`, "medicareId"));
  }
  return lists;
}

const MEDICARE_ID = detailLayouts.current.field("medicareId");

function changesIn(entry: ReportInQuarter, profile: Profile): FieldChange[] {
  const [accepted] = acceptedVersions(entry);
  return accepted ? changesSince(takenOver(entry.item.report, profile), accepted) : [];
}

const LEFT_RECORD_FIELDS = [
  "lastName",
  "firstName",
  "planType",
  "cmsIncidentDate",
  "policyNumber",
].map((key) => detailLayouts.current.field(key));

/** It has no row to look at, so the entry itself says whose report it is. */
function aboutLeftRecord({ holding, due }: LeftAtCms): Partial<ScreenEntry> {
  const [last, accepted] = [holding.last, recordToDelete(holding)];
  const { text } = last.version.report().detail;
  const details = LEFT_RECORD_FIELDS.map(
    (field) => `${field.name}: ${showField(field, textOf(text, field))}`,
  );
  if (!accepted || last.action === "delete" || due === "waiting") return { details };
  return {
    details,
    leftAtCms: { id: recordIdOf(accepted.version), isToBeDeleted: due !== "missing" },
  };
}

/** A location as the user finds it: a sheet and its row number, or a file and its line. */
export function describePlace(book: Book, { file, line }: Location): string {
  const found = rowWith(book, { file, line });
  return found
    ? `${found.sheet.table.sheetName} row ${found.sheet.rowNumber(found.row)}`
    : `${file} line ${line}`;
}

function spotAt(book: Book, { file, line }: Location, key = ""): Spot | undefined {
  const table = book.sheets.find((sheet) => sheet.table.name === file)?.table;
  const field = table?.field(key) ?? prefixLayout.field("insolventClaimNumber");
  return table && { kind: table.kind, id: line, heading: field.name };
}

function entryFor(book: Book, names: Names, text?: string, field?: string): ScreenEntry {
  const spot = spotAt(book, names, field);
  const row = spot && book.detail.byId.get(names.line);
  const person = row && personOf(book.detail.table, row);
  return {
    title: [names.insolventClaimNumber, person].filter(Boolean).join(" · "),
    text: text ?? (row ? describePlace(book, names) : `Last sent in ${names.file}`),
    spot,
  };
}

function problemEntry(book: Book, problem: Problem): ScreenEntry {
  const { code, message, field } = problem;
  const title = `${describePlace(book, problem)} · ${code}`;
  return { title, text: message, spot: spotAt(book, problem, field) };
}
