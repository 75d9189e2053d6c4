import { icdWordsTable } from "../../../core/book/claimants/diagnosis-words";
import { icdTable } from "../../../core/book/list-tables";
import { count } from "../../../core/words";
import type { Services } from "../../services";
import { loadFrom, type RowFeed } from "../../sync/feeds";
import { rowsOf } from "../../sync/small-tables";
import type { IcdListEntry } from "./engine";
import type { Handle } from "../../sync/handles";
import type { OpenedList } from "./list-source";

const KINDS = { valid: "valid", excluded: "excluded", excludedNoFault: "no-fault excluded" };

/** "74,260 valid ICD-10 codes". */
export function describeIcdList({ codes, kind, version }: IcdListEntry): string {
  return count(codes, `${KINDS[kind]} ICD-${version} code`);
}

/** Format 1 kept no names. */
export const nameOfIcdList = ({ name }: IcdListEntry): string => name || "A list loaded earlier";

/** Loads and unloads CMS's lists of ICD codes. */
export class IcdListActions {
  private rowsRead: number | undefined;

  constructor(private readonly services: Services) {}

  /** The lists are long and seldom change, so they are read only when their row count has. */
  async readStored(rowCount: number | undefined): Promise<void> {
    if (rowCount !== this.rowsRead) await this.read(rowCount);
  }

  /** To be called within a task. */
  async load(list: Handle<OpenedList>, file: string): Promise<void> {
    const { engine, notices } = this.services;
    const { read, entries } = await engine.lists.readIcdLists(list);
    const stored = await engine.lists.icdLists();
    const earlier = stored.filter((old) =>
      entries.some(({ version, kind }) => version === old.version && kind === old.kind),
    );
    const described = (lists: readonly IcdListEntry[]): string[] =>
      lists.map((each) => `${nameOfIcdList(each)}: ${describeIcdList(each)}`);
    let replaced = earlier.filter(({ name }) => name === file);
    if (earlier.length > replaced.length) {
      const choice = await notices.ask({
        title: "A list of this kind is already loaded",
        text: `If you keep both, a code counts if it is in ${file} or in the earlier list. Keep both if your reports span several years.`,
        details: described(earlier),
        choices: ["Keep both", "Replace"],
      });
      if (choice === undefined) return;
      if (choice === "Replace") replaced = earlier;
    }
    const positions = replaced.map((old) => stored.indexOf(old));
    const words = await engine.lists.feedIcdWords(read);
    await this.store(await engine.lists.feedIcdLists(positions, read), words, file);
    const text = `Loaded ${file}: ${entries.map(describeIcdList).join(", and ")}.`;
    notices.add(
      "success",
      text,
      described(replaced).map((line) => `It replaces ${line}.`),
    );
  }

  unload(list: IcdListEntry): Promise<void> {
    const { engine, tasks, notices } = this.services;
    return tasks.run("Unloading the list", async () => {
      const position = (await engine.lists.icdLists()).findIndex(
        ({ name, version, kind }) =>
          name === list.name && version === list.version && kind === list.kind,
      );
      await this.store(await engine.lists.feedIcdLists([position]));
      notices.add("success", `Unloaded ${describeIcdList(list)}.`);
    });
  }

  private async store(rows: RowFeed, words?: RowFeed, added?: string): Promise<void> {
    const { workbook, engine, tasks, sync, edits } = this.services;
    const loads = [loadFrom(engine, icdTable, "replace", rows)];
    if (words) loads.push(loadFrom(engine, icdWordsTable, "replace", words));
    if (added)
      await edits.apply(await engine.lists.planIcdRecord(added), "Writing the codes", loads);
    else await edits.save({}, { loads });
    tasks.achieve("The ICD lists were changed.");
    await this.read((await workbook.tables()).get(icdTable.name));
    await sync.checkAgain();
  }

  private async read(rowCount: number | undefined): Promise<void> {
    const { workbook, engine } = this.services;
    await engine.copy.useIcdRows(rowCount === undefined ? [] : await rowsOf(workbook, icdTable));
    this.rowsRead = rowCount;
  }
}
