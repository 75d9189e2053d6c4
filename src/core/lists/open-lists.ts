import { Refusal, type Problem } from "../problem";
import type { Source } from "../source";
import { runToEnd } from "../steps";
import { looksLikeTable } from "./grid";
import { readGrids } from "./read-grids";
import { LIST_FIELDS, missingFields, type ListJob } from "./kinds";
import { joinListRows, readListRows, type ListRows } from "./list-rows";
import { MappedList } from "./mapped-list";
import { comparable, NO_MAPPING, type Mapping } from "./mapping";
import { lackOf, openQuestions } from "./mapping/questions";
import { findListTable, NO_HEADER } from "./tables";
import { listNotes, listProblems, mapRefusals } from "./mapping/wording";

export interface ListOptions {
  readonly map?: Mapping;
  /** CCYYMMDD. It decides the century of a two-digit year. */
  readonly today: string;
}

const placeOf = ({ table }: MappedList): string =>
  `${table.grid.name}:${Math.max(1, table.headerRow + 1)}`;

function unusable(lists: readonly MappedList[]): Refusal {
  const list = lists.reduce((a, b) => (b.table.rows.length > a.table.rows.length ? b : a));
  const headings = list.columns.map(({ text }) => text);
  if (list.table.headerRow === NO_HEADER)
    return new Refusal(mapRefusals.noHeadings(list.table.grid.name));
  return new Refusal(mapRefusals.lacking(placeOf(list), lackOf(list) ?? "", headings));
}

function readWhole(list: MappedList): ListRows {
  const questions = openQuestions(list);
  if (questions.length > 0) throw new Refusal(mapRefusals.questions(placeOf(list), questions));
  const read = runToEnd(readListRows(list));
  const missing = list.job === "export" ? missingFields(list.givenKeys()) : [];
  if (missing.length === 0) return read;
  return { ...read, notes: [...read.notes, listNotes.missing(list.table.grid.name, missing)] };
}

/**
 * Reads files without asking the user: each sheet that suits the job is read, and the others are
 * named. Throws a Refusal for a file without such a sheet, and for anything that would be a
 * question.
 */
export async function openLists(
  sources: readonly Source[],
  job: ListJob,
  { map = NO_MAPPING, today }: ListOptions,
): Promise<ListRows> {
  const read: ListRows[] = [];
  const headings = new Set<string>();
  for (const source of sources) {
    const lists = (await readGrids(source)).map(
      (grid) => new MappedList(findListTable(grid, job, map), job, map, today),
    );
    const usable = lists.filter((list) => !lackOf(list));
    if (usable.length === 0) throw unusable(lists);
    for (const { heading } of usable.flatMap(({ columns }) => columns)) {
      headings.add(comparable(heading));
    }
    const own = joinListRows(usable.map(readWhole));
    if (own.rows.length + own.shifted.length === 0)
      throw new Refusal(mapRefusals.noRows(source.name));
    const passedOver = lists
      .filter((list) => !usable.includes(list) && looksLikeTable(list.table.grid))
      .map((list): Problem => ({
        file: list.table.grid.name,
        line: Math.max(1, list.table.headerRow + 1),
        field: "",
        severity: "warning",
        code: "M38",
        message: listProblems.sheet(lackOf(list) ?? ""),
      }));
    read.push({ ...own, warnings: [...own.warnings, ...passedOver] });
  }
  const all = joinListRows(read);
  const absent = Object.keys(map.columns).filter((heading) => !headings.has(comparable(heading)));
  const unusedConstants = Object.keys(map.constants).filter((key) => !LIST_FIELDS[job].has(key));
  const notes = [
    ...(absent.length > 0 ? [listNotes.absentHeadings(absent)] : []),
    ...unusedConstants.map(listNotes.unusedConstant),
  ];
  return { ...all, notes: [...all.notes, ...notes] };
}
