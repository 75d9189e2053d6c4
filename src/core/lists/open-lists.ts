import { Refusal } from "../problem";
import type { Source } from "../source";
import { runToEnd, type Steps } from "../steps";
import { holdsOnlyNotes, type Grid } from "./grid";
import {
  CLAIM_NUMBERS,
  FULL_NAME,
  missingFields,
  REFERENCE_KEYS,
  TABLE_KINDS,
  type ListJob,
} from "./kinds";
import { bySeverity, joinListRows, readListRows, tableProblem, type ListRows } from "./list-rows";
import { MappedList } from "./mapped-list";
import { comparable, NO_MAPPING, type Mapping } from "./mapping";
import { readGrids } from "./read-grids";
import { findTables, NO_HEADER } from "./tables";
import { listNotes, listProblems, mapRefusals } from "./wording";

export interface ListOptions {
  readonly map?: Mapping;
  /** CCYYMMDD. It decides the century of a two-digit year. */
  readonly today: string;
}

const placeOf = ({ table }: MappedList): string =>
  `${table.grid.name}:${Math.max(1, table.headerRow + 1)}`;

/** All tables of a file or a sheet, under one mapping. */
export class MappedTables {
  readonly all: readonly MappedList[];
  /** Those that suit the job. */
  readonly usable: readonly MappedList[];

  constructor(
    readonly grids: readonly Grid[],
    readonly job: ListJob,
    readonly mapping: Mapping,
    private readonly today?: string,
  ) {
    this.all = grids
      .flatMap((grid) => findTables(grid, job, mapping))
      .map((table) => new MappedList(table, job, mapping, today));
    this.usable = this.all.filter((list) => !list.lack());
  }

  /** The table that stands for the whole: the first that is usable, or else the longest. */
  get main(): MappedList {
    return this.usable[0] ?? this.all.reduce((a, b) => (b.rows.length > a.rows.length ? b : a));
  }

  /** The mapping with every column named, so that it leaves nothing to recognize or to ask. */
  wholeMapping(): Mapping {
    const columns = this.usable.concat(this.main).flatMap((list) => list.columns);
    const named = columns.map(({ heading, field }) => [heading, field?.key ?? null] as const);
    return { ...this.mapping, columns: Object.fromEntries(named) };
  }

  /**
   * The same tables, with names, SSNs and the like only compared with the report's and not written
   * to it.
   */
  withReference(): MappedTables {
    const { grids, job, mapping, today } = this;
    if (job !== "changes" || mapping.reference) return this;
    const corrected = this.all.flatMap(({ columns }) =>
      columns.filter(({ text }) => /new\b|\bnew/i.test(text)),
    );
    const reference = REFERENCE_KEYS.filter(
      (key) => !corrected.some(({ field }) => field?.key === key),
    );
    return new MappedTables(grids, job, { ...mapping, reference }, today).withBareNames();
  }

  /** The same tables, with a column that is headed only "Name" taken as the claimant's. */
  withBareNames(): MappedTables {
    const { grids, job, mapping, today } = this;
    const names = this.usable
      .filter((list) => !list.givenKeys().has("lastName") && !list.givenKeys().has(FULL_NAME.key))
      .flatMap(({ columns }) => columns)
      .filter(({ heading, isChosen }) => !isChosen && comparable(heading) === "name")
      .map(({ heading }) => [heading, FULL_NAME.key] as const);
    if (names.length === 0) return this;
    const columns = { ...mapping.columns, ...Object.fromEntries(names) };
    return new MappedTables(grids, job, { ...mapping, columns }, today);
  }

  /**
   * For the command, which cannot ask: a column is what its heading says, even if its values look
   * wrong.
   */
  trustingHeadings(): MappedTables {
    const { grids, job, mapping, today } = this;
    const trusted = this.usable
      .flatMap(({ columns }) => columns)
      .flatMap(({ heading, unlike, candidates }) =>
        unlike && candidates ? [[heading, unlike.key] as const] : [],
      );
    if (trusted.length === 0 || (job !== "export" && job !== "changes")) return this;
    const columns = { ...mapping.columns, ...Object.fromEntries(trusted) };
    return new MappedTables(grids, job, { ...mapping, columns }, today);
  }

  /** Throws a Refusal where no table suits the job, and for anything that would be a question. */
  requireCertainty(file: string): void {
    const { main, usable, job } = this;
    const takesMap = job === "export" || job === "changes";
    const lack = main.lack();
    if (lack && main.table.headerRow === NO_HEADER)
      throw new Refusal(mapRefusals.noHeadings(main.table.grid.name, takesMap));
    if (lack)
      throw new Refusal(
        mapRefusals.lacking(
          placeOf(main),
          lack,
          main.columns.map(({ text }) => text),
          takesMap,
        ),
      );
    for (const list of usable) {
      const questions = list.questions();
      if (questions.length > 0)
        throw new Refusal(mapRefusals.questions(placeOf(list), questions, takesMap));
    }
    if (usable.every(({ table }) => table.rows.length === 0))
      throw new Refusal(mapRefusals.noRows(file));
  }

  /** The rows of the usable tables. Each of the others is named. */
  *read(): Steps<ListRows> {
    const read: ListRows[] = [];
    for (const list of this.all) {
      read.push(this.usable.includes(list) ? yield* readListRows(list) : this.skip(list));
    }
    return joinListRows(read);
  }

  private skip(list: MappedList): ListRows {
    const { grid, headerRow, rows, above } = list.table;
    const none = { rows: [], errors: [], warnings: [], notes: [] };
    if (holdsOnlyNotes(grid)) return { ...none, notes: [listNotes.notes(grid.name)] };
    const lack = list.lack() ?? "";
    const isWholeSheet = !this.usable.some(({ table }) => table.grid === grid);
    const namesClaims = CLAIM_NUMBERS.some((key) => list.givenKeys().has(key));
    const problem = isWholeSheet
      ? tableProblem(list, headerRow, "M38", listProblems.sheet(lack))
      : tableProblem(
          list,
          above[0] ?? headerRow,
          namesClaims ? "M37" : "M38",
          listProblems.table(rows.length, lack),
        );
    return { ...none, ...bySeverity([problem]) };
  }
}

/** A file's tables, where nothing about them has to be asked. Throws a Refusal otherwise. */
export async function openTables(
  source: Source,
  job: ListJob,
  { map = NO_MAPPING, today }: Partial<ListOptions> = {},
): Promise<MappedTables> {
  const tables = new MappedTables(await readGrids(source), job, map, today).trustingHeadings();
  tables.requireCertainty(source.name);
  return tables;
}

/** Reads files without asking the user: each table that suits the job is read, and the others are named. */
export async function openLists(
  sources: readonly Source[],
  job: ListJob,
  options: ListOptions,
): Promise<ListRows> {
  const files: MappedTables[] = [];
  for (const source of sources) files.push(await openTables(source, job, options));
  return readLists(files, job, options.map);
}

export function readLists(
  files: readonly MappedTables[],
  job: ListJob,
  { columns, constants }: Mapping = NO_MAPPING,
): ListRows {
  const all = joinListRows(files.map((tables) => runToEnd(tables.read())));
  const lists = files.flatMap(({ usable }) => usable);
  const headings = new Set(
    lists.flatMap((list) => list.columns.map(({ heading }) => comparable(heading))),
  );
  const absent = Object.keys(columns).filter((heading) => !headings.has(comparable(heading)));
  const notes = [
    ...all.notes,
    ...lists.flatMap((list) => {
      const missing = job === "export" ? missingFields(list.givenKeys()) : [];
      return missing.length > 0 ? listNotes.missing(list.table.grid.name, missing) : [];
    }),
    ...(absent.length > 0 ? [listNotes.absentHeadings(absent)] : []),
    ...Object.keys(constants)
      .filter((key) => !TABLE_KINDS[job].fields.has(key))
      .map(listNotes.unusedConstant),
  ];
  return { ...all, notes };
}
