import { strToU8 } from "fflate";
import { addTo } from "../../groups";
import { auxiliaryLayout, detailLayouts, prefixLayout, type Field } from "../../layouts";
import type { Cell, CmsRecord, Report } from "../../records";
import { differencesBetween, type FieldDifference } from "../../reports/changes";
import { eachInSteps, type Steps } from "../../steps";
import type { Book } from "../book";
import type { Change } from "../changes";
import type { Plan } from "../plan";
import { choicesByRow } from "../quarter/row-choices";
import type { Note } from "../record-tables";
import { cellOf, editRow, readRow, recordOf, type Row } from "../row";
import type { Settings } from "../settings";
import { parseRowId, type Sheet } from "../sheet";
import type { Archive } from "../store/archive";
import { storeBytes, storedJson, type NewFile } from "../store/store";
import type { FileFacts, StoredFile } from "../store/stored-files";

type StoredDifference = readonly [part: number, key: string, old: string, now: string];
type StoredChange = readonly [rowId: number, isChoice: 0 | 1, ...StoredDifference[]];

/** What one list, fix or other step of udsm's did to one report. */
export interface RecordedChange {
  /** Its name is the step's title. */
  readonly file: StoredFile;
  readonly rowId: number;
  /** The step took the report over, or left it out. */
  readonly isChoice: boolean;
  readonly differences: readonly FieldDifference[];
}

/** Adds to a plan the file that says what the plan does to each report. */
export function* recordChanges(
  plan: Plan,
  book: Book,
  settings: Settings,
  today: string,
): Steps<void> {
  const rows = new Map<number, StoredChange>();
  for (const { kind, id } of plan.newRows) if (kind === "detail") rows.set(id, [id, 0]);
  for (const id of chosenRows(plan, settings)) rows.set(id, [id, 1]);
  yield* eachInSteps(changedReports(plan, book), ([row, after]) => {
    const differences = differencesBetween(book.reportOf(row), after).map(
      ({ part, field, old, new: now }): StoredDifference => {
        // The record has no place for a value that did not fit its field.
        const isUnfit = part === 0 && row.content.unfit?.has(field.key);
        return [
          part,
          field.key,
          isUnfit ? String(cellOf(book.detail.table, row, field)) : old,
          now,
        ];
      },
    );
    const isChoice = rows.get(row.id)?.[1] ?? 0;
    if (differences.length > 0) rows.set(row.id, [row.id, isChoice, ...differences]);
  });
  const facts = { name: plan.title, storedOn: today, edition: book.edition };
  const file = yield* stored({ ...facts, kind: "changes", origin: "edits" }, [...rows.values()]);
  if (file) plan.addFile(settings, file);
}

function* stored(facts: FileFacts, rows: readonly StoredChange[]): Steps<NewFile | undefined> {
  if (rows.length === 0) return undefined;
  return yield* storeBytes({ ...facts, records: rows.length }, [strToU8(JSON.stringify(rows))]);
}

/** The reports that the plan takes over or leaves out. */
function chosenRows({ settings: { takenOver } }: Plan, settings: Settings): number[] {
  if (!takenOver) return [];
  const before = choicesByRow(settings.takenOver);
  return [...choicesByRow(takenOver)].flatMap(([id, choice]) =>
    before.get(id) === choice ? [] : id,
  );
}

/** Each report that the plan touches, as it will be. */
function* changedReports(plan: Plan, book: Book): Generator<[Row, Report]> {
  const { detail, auxiliary, edition, options } = book;
  const edits = new Map<Row, Change[]>();
  const touched = new Set<Row | undefined>();
  for (const change of plan.changes) {
    const row = change.kind === "a" ? undefined : book[change.kind].byId.get(change.id);
    if (!row) continue;
    addTo(edits, row, change);
    touched.add(change.kind === "detail" ? row : book.detailOf(row));
  }
  const added = new Map<Row | undefined, CmsRecord[]>();
  for (const { kind, id, cells } of plan.newRows) {
    if (kind !== "auxiliary") continue;
    const { text, notes } = readRow(auxiliary.table, cells(), options);
    const row = detail.byId.get(parseRowId(notes.detailId));
    addTo(added, row, { file: auxiliary.table.name, line: id, text });
    touched.add(row);
  }
  const after = ({ table }: Sheet, row: Row): CmsRecord => {
    const cells = edits.get(row)?.map((one): [Field | Note, Cell] => [one.what, one.after]);
    const content = cells ? editRow(table, row.content, cells, options) : row.content;
    return recordOf(table, { ...row, content });
  };
  for (const row of touched) {
    if (!row) continue;
    const kept = book.auxiliariesOf(row).map((one) => after(auxiliary, one));
    const auxiliaries = [...kept, ...(added.get(row) ?? [])];
    yield [row, { edition, detail: after(detail, row), auxiliaries }];
  }
}

export function recordedChangesIn(archive: Archive, file: StoredFile): RecordedChange[] {
  const fieldOf = (part: number, key: string): Field =>
    part > 0
      ? auxiliaryLayout.field(key)
      : (detailLayouts[file.edition].find(key) ?? prefixLayout.field(key));
  return storedJson<StoredChange[]>(archive, file).map(([rowId, isChoice, ...differences]) => ({
    file,
    rowId,
    isChoice: isChoice === 1,
    differences: differences.map(([part, key, old, now]) => ({
      part,
      field: fieldOf(part, key),
      old,
      new: now,
    })),
  }));
}

/** The same file with only some of its rows. Undefined where none is left. */
export function changesOfRows(
  archive: Archive,
  file: StoredFile,
  keeps: (rowId: number) => boolean,
): Steps<NewFile | undefined> {
  return stored(
    file,
    storedJson<StoredChange[]>(archive, file).filter(([rowId]) => keeps(rowId)),
  );
}
