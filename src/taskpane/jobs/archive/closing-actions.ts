import { isOtherTable, type Closing, type ClosingSummary } from "../../../core/book/estate/closing";
import { withUsersColumns, type TableSpec } from "../../../core/book/table";
import { Refusal } from "../../../core/problem";
import { count, listed, number } from "../../../core/words";
import type { TableLoad } from "../../../workbook/workbook";
import type { Services } from "../../services";
import type { Question } from "../../state";
import { loadFrom } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";

const GET_ARCHIVE = "Download the archive first";
const MOST_NAMED = 8;
const REMOVE_TOO = "Remove them too";

/** A table whose columns are whatever its sheet has. */
const tableNamed = (name: string, sheetName = name): TableSpec => ({
  name,
  sheetName,
  columns: [],
  frozenColumns: 0,
});

/** To be called within a task. */
export async function closeEstate(services: Services, naic: string): Promise<void> {
  const { workbook, engine, store, tasks, notices, settings, sync, edits } = services;
  if (settings.isReadOnly)
    throw new Refusal("This workbook is read-only, so udsm cannot change it.");
  if (!(await hasArchive(services, naic))) return;

  await sync.readAfresh();
  const { overview } = store.getState();
  const archive = await sync.readArchive();
  tasks.stage("Finding the estate's people");
  const { ownership, unclaimed } = await engine.archive.findOwners(archive, naic);
  const answer = unclaimed.length > 0 ? await notices.ask(aboutUnclaimed(naic, unclaimed)) : "";
  if (answer === undefined) return;
  const { closing, plan, summary, open } = await engine.archive.planClosing(
    { archive, ownership },
    { naic, takesUnclaimed: answer === REMOVE_TOO },
  );
  const others = [...(await workbook.tableNames())].filter((name) =>
    isOtherTable(name, settings.current),
  );
  const records = Object.values(settings.tables);
  const ownSheets = await workbook.otherSheets([
    ...records,
    ...others.map((one) => tableNamed(one)),
  ]);
  if (!(await notices.ask(lastQuestion(naic, summary, open, ownSheets)))) return;

  await sync.catchUp();
  if (store.getState().overview !== overview) {
    throw new Refusal(
      "The workbook has changed in the meantime, so nothing was removed. Try again.",
    );
  }
  const loads: TableLoad[] = [];
  for (const name of others) loads.push(...(await loadWithout(services, closing, name)));
  const present = await workbook.tableNames();
  await workbook.clearFilters(
    [...records.map(({ name }) => name), ...others].filter((name) => present.has(name)),
  );
  await edits.apply(plan, "Closing the estate", loads);
  tasks.achieve(`The estate ${naic} was closed.`);
  await engine.plans.forgetSteps();
  store.setState({ forms: {} });
  // The write has read the workbook again where it removed rows.
  await (summary.aRecords + summary.reports > 0 ? sync.publish() : sync.readAfresh());
  notices.add("success", `The estate ${naic} is closed. Save the workbook.`, [
    "Its people are still in earlier copies and versions of this workbook, and in the archive.",
  ]);
}

/** The pane cannot know whether a download worked, so the user says so. */
async function hasArchive({ notices, jobs }: Services, naic: string): Promise<boolean> {
  const answer = await notices.ask({
    title: "Do you have the archive?",
    text: `Once ${naic} is closed, the archive is your only record of what was sent for it. CMS can ask years later.`,
    choices: [GET_ARCHIVE, "I have saved today's archive"],
  });
  if (answer !== GET_ARCHIVE) return answer !== undefined;
  await jobs.archive.offer();
  notices.add(
    "info",
    `Nothing was removed yet. Save the archive, then choose Close ${naic} again.`,
  );
  return false;
}

function aboutUnclaimed(naic: string, places: readonly string[]): Question {
  return {
    title: `Are these records of ${naic} too?`,
    text: "They name no company, and udsm cannot tell whose they are. If you are not sure, cancel and match them to their claims first.",
    details: places,
    choices: [REMOVE_TOO, "Keep them"],
    isOpen: true,
  };
}

function naming(lead: string, names: readonly string[]): string[] {
  const more = names.length - MOST_NAMED;
  const shown = more > 1 ? [...names.slice(0, MOST_NAMED), `${number(more)} more`] : names;
  return names.length > 0 ? [`${lead}: ${listed(shown, "and")}.`] : [];
}

function lastQuestion(
  naic: string,
  { aRecords, reports, unmatched, removedFiles, abridged, emptied }: ClosingSummary,
  open: readonly string[],
  ownSheets: readonly string[],
): Question {
  const removed = [
    count(aRecords, "A record"),
    count(reports, "report"),
    count(removedFiles, "stored file"),
  ];
  return {
    title: `Close the estate ${naic}?`,
    text:
      `This removes ${listed(removed, "and")}, and the decisions on them. ` +
      "What CMS and the funds hold stays with them, and udsm can no longer update it.",
    warning: `This cannot be undone. ${open.length > 0 ? "Some work is still open." : "The to-do list has nothing open for it."}`,
    details: [
      ...open.map((line) => `Still open: ${line}`),
      ...(unmatched > 0
        ? [`Reports that are matched to no claim, and go with it: ${number(unmatched)}.`]
        : []),
      ...naming("These files lose its records, and can no longer be downloaded", abridged),
      ...naming("These files cannot be divided, so only their names are kept", emptied),
      ...naming("Your own sheets are not changed, so check them yourself", ownSheets),
    ],
    choices: ["Close the estate"],
    isOpen: true,
  };
}

/** All columns are written again, as a table with the user's notes would otherwise be kept aside. */
async function loadWithout(
  { workbook, engine }: Services,
  closing: Handle<Closing>,
  name: string,
): Promise<TableLoad[]> {
  const staying = await engine.archive.startRows();
  let table = tableNamed(name);
  for await (const block of workbook.read(table)) {
    table = withUsersColumns(tableNamed(name, block.corner.sheet), block.headings);
    await engine.archive.takeRows(closing, staying, name, block);
  }
  const rows = await engine.archive.feedRows(staying);
  return rows ? [loadFrom(engine, table, "replace", rows)] : [];
}
