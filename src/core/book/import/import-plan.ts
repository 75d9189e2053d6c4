import type { Book } from "../book";
import { MAX_RECORDS, tooManyRecords } from "../intake";
import { matchNote, matchRecordOf } from "../match-state";
import { Plan } from "../plan";
import { sourceFileOf, sourceNote, type Row } from "../row";
import { CHOSEN } from "../row-match";
import type { CmsRecord, Report } from "../../records";
import { eachInSteps, type Steps } from "../../steps";
import { pack } from "../store/archive";
import { doubtsToStore, editedRowDoubts } from "../history/kept-in-doubt";
import { storedReport, storeRecords, type ItemToStore, type StoredVersion } from "../store/store";
import { isImported } from "../store/stored-files";
import { outdatesAddressee } from "./a-files";
import { unusedName } from "./incoming";
import { conflictKey, outcomeOf, takesFile, type Choices, type ImportOutcome } from "./outcomes";
import type { ImportTarget, PreparedImport } from "./prepare";
import { typedRowsDeleted } from "./row-changes";
import { packUndo } from "./undo-import";

/** Turns a prepared import and the user's choices into one step of work. */
export function* planImport(
  target: ImportTarget,
  prepared: PreparedImport,
  choices: Choices = {},
): Steps<Plan> {
  const { book, settings, today } = target;
  const { files, leaving, request } = prepared;
  const plan = new Plan(titleOf(prepared));
  yield* planARows(plan, book, prepared);
  const overridden: ItemToStore[] = [];
  const keptUnasked: string[] = [];
  yield* eachInSteps(prepared.changes, (change) => {
    const outcome = outcomeOf(book, change, choices);
    planOutcome(plan, book, outcome, request.removing ?? []);
    const isAnswered = choices.takesFile?.[conflictKey(change)] !== undefined;
    if (change.kind === "deleted" && outcome.isDeclined && !isAnswered) {
      keptUnasked.push(sourceNote(change.from));
    }
    if ("row" in change && outcome.conflicts.some((key) => takesFile(choices, key))) {
      overridden.push({ ...book.reportOf(change.row), rowId: change.row.id });
    }
  });
  for (const row of prepared.broughtBack) plan.setNote(book.detail, row, "history", "");
  for (const row of book.auxiliary.records()) {
    if (!book.detailOf(row) && leaving.has(sourceFileOf(row))) plan.removeRow(book.auxiliary, row);
  }
  for (const stray of prepared.strays) {
    if (!leaving.has(stray.file)) plan.addRow(book.auxiliary, stray, { source: sourceNote(stray) });
  }
  refuseTooMany(plan, book, prepared);

  for (const file of settings.files.filter(isImported)) {
    if (!prepared.stored.some(({ id }) => id === file.id)) plan.removeFile(file);
  }
  for (const file of prepared.stored) {
    if (file.id === 0) plan.addFile(settings, { file, rows: [] });
    else if (!settings.files.includes(file)) plan.changeFile(file);
  }
  if (overridden.length > 0) {
    const name = unusedName("Your edits", new Set(settings.files.map((file) => file.name)));
    const facts = { name, edition: book.edition, storedOn: today };
    plan.addFile(
      settings,
      yield* storeRecords({ ...facts, kind: "m", origin: "edits" }, overridden),
    );
  }
  const wanted = new Set([...prepared.wanted].map(sourceNote));
  const shown = yield* pack(wanted);
  const doubts = [
    ...doubtsToStore(prepared.history),
    ...editedRowDoubts(settings.history.doubts, keptUnasked, wanted),
    ...typedRowsDeleted(book, prepared.history, prepared.changes).map(({ id }) => ({
      code: "M42" as const,
      sources: [],
      rowId: id,
    })),
  ];
  const samples = request.isSample ? files.map(({ entry }) => entry.name) : [];
  const history = {
    shown: shown.blocks,
    doubts: prepared.keepsEveryRecord ? [] : doubts,
    placeholders: prepared.placeholders,
    keepsEveryRecord: prepared.keepsEveryRecord,
    sampleFiles: [...settings.history.sampleFiles, ...samples].filter((one) => !leaving.has(one)),
  };
  const style = files.find(({ entry }) => entry.style)?.entry.style;
  plan.settings = { history, ...(style && style !== settings.style ? { style } : {}) };
  if (yield* outdatesAddressee(book, settings, prepared)) plan.settings.to = "";
  const undo = yield* packUndo(book, settings, plan);
  plan.settings.history = {
    ...history,
    lastImport: { title: plan.title, date: today, blocks: undo.blocks },
  };
  plan.addBlocks([...prepared.storedRows, ...shown.rows, ...undo.rows]);
  return plan;
}

function titleOf({ files, request: { removing = [] }, keepsEveryRecord }: PreparedImport): string {
  const [first, ...more] = files;
  if (first) return more.length > 0 ? `Import ${files.length} files` : `Import ${first.entry.name}`;
  if (removing.length > 0) return `Remove ${removing.join(", ")}`;
  return keepsEveryRecord ? "Show every record" : "Keep the latest state";
}

function* planARows(plan: Plan, book: Book, { files, leaving }: PreparedImport): Steps<void> {
  for (const row of book.a.records())
    if (leaving.has(sourceFileOf(row))) plan.removeRow(book.a, row);
  for (const { file, entry } of files) {
    if (entry.kind !== "a" || leaving.has(entry.name)) continue;
    yield* eachInSteps(
      file.records(() => undefined),
      (record) =>
        plan.addRow(book.a, record, { source: sourceNote({ ...record, file: entry.name }) }),
    );
  }
}

function planOutcome(
  plan: Plan,
  book: Book,
  { change, merge, isDeclined }: ImportOutcome,
  removing: readonly string[],
): void {
  if (change.kind === "changed") setReport(plan, book, change.row, merge!.report);
  else if (change.kind !== "deleted") {
    if (!isDeclined) addVersion(plan, book, change.version);
  } else if (!isDeclined) plan.removeReport(book, change.row);
  // The row's Source is cleared, since another file may later be imported under the same name.
  else if (removing.includes(change.from.file)) plan.setNote(book.detail, change.row, "source", "");
}

/** The records are unpacked only as their rows are written: a whole file's would fill the memory. */
function addVersion(plan: Plan, book: Book, version: StoredVersion): void {
  const [, ...records] = version.item;
  let detailId = "";
  records.forEach(([line, , prefix], i) => {
    const record = {
      prefix,
      get text(): string {
        const { detail, auxiliaries } = storedReport(version);
        return (auxiliaries[i - 1] ?? detail).text;
      },
    };
    const source = sourceNote({ file: version.file, line });
    if (i === 0) detailId = String(plan.addRow(book.detail, record, { source }));
    else plan.addRow(book.auxiliary, record, { source, detailId });
  });
}

function setReport(plan: Plan, book: Book, row: Row, { detail, auxiliaries }: Report): void {
  plan.setRecord(book.detail, row, detail);
  plan.setNote(book.detail, row, "source", sourceNote(detail));
  endDraft(plan, book, row);
  const rows = book.auxiliariesOf(row);
  const isTypedIn = ({ file }: CmsRecord): boolean => file === book.auxiliary.table.name;
  auxiliaries.forEach((auxiliary, i) => {
    const own = rows[i];
    const notes = { detailId: String(row.id), source: sourceNote(auxiliary) };
    if (!own) return void plan.addRow(book.auxiliary, auxiliary, notes);
    plan.setRecord(book.auxiliary, own, auxiliary);
    // An auxiliary that is linked only by its DCN would lose its detail when the DCN changes.
    plan.setNote(book.auxiliary, own, "detailId", notes.detailId);
    if (!isTypedIn(auxiliary)) plan.setNote(book.auxiliary, own, "source", notes.source);
  });
  for (const spare of rows.slice(auxiliaries.length)) plan.removeRow(book.auxiliary, spare);
}

/** A draft that a real report is merged into stops being a draft, and keeps its claimant. */
function endDraft(plan: Plan, book: Book, row: Row): void {
  const record = matchRecordOf(row);
  if (record.state !== "draft") return;
  plan.setNote(book.detail, row, "filled", matchNote({ ...record, state: "chosen" }));
  plan.setNote(book.detail, row, "placedBy", CHOSEN);
}

function refuseTooMany(
  { newRows, removedRows }: Plan,
  book: Book,
  { files }: PreparedImport,
): void {
  for (const sheet of book.sheets) {
    const [added = 0, removed = 0] = [newRows, removedRows].map(
      (rows) => rows.filter(({ kind }) => kind === sheet.table.kind).length,
    );
    if (added > 0 && sheet.records().length + added - removed > MAX_RECORDS) {
      throw tooManyRecords(files.at(-1)?.entry.name ?? "every record");
    }
  }
}
