import type { Problem } from "../../problem";
import type { ProblemCode } from "../../problem-codes";
import type { Report } from "../../records";
import { ALL_FIELDS, changesNothing, nextTpocOf, TPOC_SLOTS, tpocKeys } from "../kinds";
import type { ListRow } from "../list-rows";
import type { ListedPeople } from "./other-person";
import { ReportDraft } from "./report-draft";
import { changeProblems } from "./wording";

export interface AppliedRows {
  /** The same object as before, where nothing changed. */
  readonly report: Report;
  /** At the list's rows. A row with an error was not applied at all. */
  readonly problems: readonly Problem[];
}

const NEXT_TPOC_KEYS: readonly string[] = tpocKeys();

function rowProblem(
  { file, line }: ListRow,
  field: string,
  code: ProblemCode,
  message: string,
): Problem {
  return { file, line, field, severity: code === "M35" ? "warning" : "error", code, message };
}

/** A row's new values. A Relationship comes first, as it decides which names a claimant has. */
function newValuesOf({ values, reference }: ListRow): [key: string, value: string][] {
  const isFirst = (key: string): number => Number(key.endsWith("Relationship"));
  return Object.entries(values)
    .filter(
      ([key]) => !changesNothing(key) && !NEXT_TPOC_KEYS.includes(key) && !reference?.includes(key),
    )
    .sort(([a], [b]) => isFirst(b) - isFirst(a));
}

/** The rows that give one field different values. Applying either would be a guess. */
function findConflicts(rows: readonly ListRow[]): Map<ListRow, Problem> {
  const conflicts = new Map<ListRow, Problem>();
  const givers = new Map<string, { key: string; rows: [ListRow, string][] }>();
  for (const row of rows) {
    const give = (subject: string, key: string, value: string): void => {
      if (!givers.get(subject)?.rows.push([row, value]))
        givers.set(subject, { key, rows: [[row, value]] });
    };
    for (const [key, value] of newValuesOf(row)) give(key, key, value);
    const [date, amount, funding] = nextTpocOf(row.values) ?? [];
    if (funding) give(`${date} ${amount}`, tpocKeys()[2], funding);
  }
  for (const { key, rows: given } of givers.values()) {
    const first = given[0]!;
    const other = given.find(([, value]) => value !== first[1]);
    if (!other) continue;
    for (const [row, value] of given) {
      const message = changeProblems.conflict(
        ALL_FIELDS.get(key)!,
        (value === first[1] ? other : first)[0],
      );
      conflicts.set(row, rowProblem(row, key, "M71", message));
    }
  }
  return conflicts;
}

/** Puts a row's TPOC in the next free slot, unless the report already has the same TPOC. */
function addTpoc(
  draft: ReportDraft,
  row: ListRow,
  listed: ReadonlySet<string>,
): Problem | undefined {
  const [date, amount, funding] = nextTpocOf(row.values) ?? [];
  if (date === undefined) return undefined;
  const [dateKey, amountKey] = tpocKeys();
  if (!date || !amount || Number(amount) === 0) {
    return rowProblem(row, date ? amountKey : dateKey, "M72", changeProblems.halfTpoc);
  }
  const slots = TPOC_SLOTS.map(tpocKeys).map((keys) => ({
    keys,
    date: draft.get(keys[0]),
    amount: draft.get(keys[1]),
  }));
  const same = slots.find((slot) => slot.date === date && slot.amount === amount);
  const slot =
    same ??
    slots.find(
      ({ keys }) =>
        draft.isEmpty(keys[0]) && draft.isEmpty(keys[1]) && !keys.some((key) => listed.has(key)),
    );
  if (!slot) return rowProblem(row, dateKey, "M72", changeProblems.noFreeTpoc);
  [date, amount, funding].forEach((value, i) => value && draft.set(slot.keys[i]!, value));
  const isSameDay = !same && slots.some((one) => one.date === date);
  return isSameDay ? rowProblem(row, amountKey, "M35", changeProblems.sameDayTpoc) : undefined;
}

function tryRows(report: Report, rows: readonly ListRow[]): [Report, Map<ListRow, Problem>] {
  const draft = new ReportDraft(report);
  const problems = new Map<ListRow, Problem>();
  for (const row of rows) {
    for (const [key, value] of newValuesOf(row)) {
      const fault = draft.set(key, value);
      if (fault) problems.set(row, rowProblem(row, key, "M72", fault));
    }
  }
  // A new TPOC avoids the slots that the list sets by number, or applying the list again would
  // overwrite it.
  const listed = new Set(rows.flatMap(({ values }) => Object.keys(values)));
  for (const row of rows) {
    const problem = problems.has(row) ? undefined : addTpoc(draft, row, listed);
    if (problem) problems.set(row, problem);
  }
  return [draft.finish(), problems];
}

/** Applies the rows that name this report. Each is applied whole, or not at all. */
export function applyRows(
  original: Report,
  rows: readonly ListRow[],
  people: ListedPeople,
): AppliedRows {
  const failed = rows.length > 1 ? findConflicts(rows) : new Map<ListRow, Problem>();
  const doubts: Problem[] = [];
  for (const row of rows) {
    const doubt = people.doubtAbout(row, original);
    if (doubt?.isError) failed.set(row, rowProblem(row, doubt.field, "M73", doubt.message));
    else if (doubt && !failed.has(row))
      doubts.push(rowProblem(row, doubt.field, "M35", doubt.message));
  }
  for (;;) {
    const [report, found] = tryRows(
      original,
      rows.filter((row) => !failed.has(row)),
    );
    const errors = [...found].filter(([, { severity }]) => severity === "error");
    if (errors.length === 0)
      return { report, problems: [...failed.values(), ...found.values(), ...doubts] };
    for (const [row, problem] of errors) failed.set(row, problem);
  }
}
