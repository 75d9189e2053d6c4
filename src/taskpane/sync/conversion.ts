import { cellKey } from "../../core/book/usual-forms";
import type { Services } from "../services";

const OFFER =
  "An earlier udsm stored this workbook's dates and amounts as text. Convert them, and Excel can " +
  "sum, filter and pivot them. Your exports will stay the same.";

/** For a workbook of format 1, which keeps working whether or not the user takes the offer. */
export function offerConversion(services: Services): void {
  const { workbook, settings, notices } = services;
  if (settings.isReadOnly || !workbook.hasUntypedTables(Object.values(settings.tables))) return;
  notices.add("info", OFFER, [], {
    label: "Convert dates and amounts",
    run: () => void convertDatesAndAmounts(services),
  });
}

export function convertDatesAndAmounts({
  workbook,
  engine,
  settings,
  sync,
  edits,
  tasks,
  notices,
}: Services): Promise<void> {
  return tasks.run("Converting dates and amounts", async () => {
    await sync.catchUp();
    const forms = await engine.copy.usualForms();
    // First, so that no interruption leaves numbers in a workbook that still says format 1.
    await edits.save({});
    await workbook.convertToTyped(
      Object.values(settings.tables),
      (table, id, heading, cell) => forms.get(cellKey(table, id, heading, cell)) ?? cell,
      tasks.stage("Converting dates and amounts"),
    );
    tasks.achieve("The dates and amounts were converted.");
    await sync.readAfresh();
    notices.add(
      "success",
      "The dates and amounts are now Excel dates and numbers. Anything that is not a real date or amount is still text.",
    );
  });
}
