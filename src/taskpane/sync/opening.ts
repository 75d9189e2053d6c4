import type { Services } from "../services";
import { offerConversion } from "./conversion";

const READ_ONLY =
  "This workbook is read-only. You can check it and export from it, but udsm cannot change it, " +
  "mark its cells, or remember what you export, including the batch number.";
const CLICK_BACK =
  "Excel is waiting for you. Click back into this workbook, and udsm will continue.";

/** Shows the workbook's messages as notices. To be called once. */
export function listenToWorkbook({ workbook, notices, store }: Services): void {
  workbook.onWaitingForCell((isWaitingForCell) => store.setState({ isWaitingForCell }));
  workbook.onNotice((text) => notices.add("warning", text));
  workbook.onWaitingForFocus((isWaiting) => {
    if (isWaiting) return notices.add("warning", CLICK_BACK);
    for (const notice of store.getState().notices) {
      if (notice.text === CLICK_BACK) notices.dismiss(notice);
    }
  });
}

/**
 * Finishes or undoes a change that was interrupted, then reads the workbook. To be called within a
 * task.
 */
export async function openWorkbook(services: Services): Promise<void> {
  const { workbook, settings, sync, notices } = services;
  const recovery = await workbook.recover();
  settings.isReadOnly = await workbook.isReadOnly();
  if (settings.isReadOnly) notices.add("info", READ_ONLY);
  const isPutRight = recovery?.outcome === "finished" || recovery?.outcome === "takenBack";
  if (recovery) notices.add(isPutRight ? "info" : "warning", recovery.message);
  await sync.readAfresh();
  offerConversion(services);
}

/**
 * The pane runs on when the user chooses Enable Editing. The workbook is then opened again, and what
 * could not be stored until now is. To be called within a task.
 */
export async function reopenIfEditable(services: Services): Promise<void> {
  const { workbook, settings, sync, edits } = services;
  if (await workbook.isReadOnly()) return;
  sync.watchAnew();
  await openWorkbook(services);
  await settings.storeUnsaved((change) => edits.save(change));
}
