import { recordTables } from "../../../core/book/record-tables";
import { editionNames, type Edition } from "../../../core/layouts";
import type { Services } from "../../services";
import { loadFrom, type RowFeed } from "../../sync/feeds";
import type { FoundFile } from "./engine";

const nameOf = (edition: Edition): string => editionNames[edition].toLowerCase();

/** A workbook without reports takes the edition of its first file. False where the user cancels. */
export async function settleEdition(
  services: Services,
  files: readonly FoundFile[],
  override: Edition | undefined,
): Promise<boolean> {
  const { settings, overview } = services.store.getState();
  if (!files.some(({ entry }) => entry.kind === "cms" || entry.kind === "m")) return true;
  const shown = files.findLast((file) => file.edition)?.edition;
  const edition = overview?.reports ? settings.edition : (override ?? shown ?? settings.edition);
  const other = files.find((file) => file.edition && file.edition !== edition);
  if (other?.edition && override !== edition) {
    const choice = await services.notices.ask({
      title: "Two CMS editions",
      text:
        `${other.entry.name} is in the ${nameOf(other.edition)} edition, and this workbook is in the ${nameOf(edition)} one. ` +
        "Its records would be kept as they are, but their injury fields would show in the wrong columns.",
      choices: ["Import anyway"],
    });
    if (!choice) return false;
  }
  if (edition !== settings.edition) await layOut(services, edition);
  return true;
}

export async function switchEdition(services: Services, edition: Edition): Promise<void> {
  const answer = await services.notices.ask({
    title: `Show the ${nameOf(edition)} edition?`,
    text:
      "The CMS detail table is laid out again, and no record changes. Columns, formulas and colors " +
      "that you added to that table are not carried over, and formulas that refer to it must be " +
      "entered again. Earlier steps can no longer be undone.",
    choices: ["Change edition"],
  });
  if (!answer) return;
  await services.sync.readAfresh();
  await layOut(services, edition);
}

async function layOut(services: Services, edition: Edition): Promise<void> {
  const rows = await services.engine.import.feedInEdition(edition);
  await saveEdition(services, edition, rows, {
    doing: "Writing the sheet",
    done: "The edition was changed.",
  });
}

/** Replaces the detail table with these rows, in that edition's columns. To be called within a task. */
export async function saveEdition(
  { workbook, engine, store, tasks, settings, sync, edits }: Services,
  edition: Edition,
  rows: RowFeed,
  { doing, done }: { doing: string; done: string },
): Promise<void> {
  const table = recordTables(edition).detail;
  const loads = (await workbook.tableNames()).has(table.name)
    ? [loadFrom(engine, table, "replace", rows)]
    : [];
  // The last import could be undone only in the layout that it was made in.
  const history = { ...settings.current.history, lastImport: undefined };
  const work = tasks.stage(doing, store.getState().overview?.reports);
  await edits.save({ edition, history }, { loads, work });
  tasks.achieve(done);
  sync.watchAnew();
  await engine.plans.forgetSteps();
  await sync.readAfresh();
}
