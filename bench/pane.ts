import { ensureBuilt } from "../scripts/build/ensure-built";
import { openPane } from "../scripts/browser/harness";
import { PaneDriver } from "../scripts/browser/pane-driver";
import type { Figure } from "./index";
import type { Inputs } from "./inputs";

const PATIENCE_MS = 10 * 60_000;
const MB = 1_000_000;

/** Counts the syncs of the main job's steps. They run in one session, since each needs the last. */
export async function measurePane(inputs: Inputs): Promise<Figure[]> {
  ensureBuilt(["site", "preview"]);
  const app = await openPane({ withoutGrid: true });
  const me = new PaneDriver(app);
  const figures: Figure[] = [];
  let largest = 0;

  async function measure(job: string, atMost: number, work: () => Promise<unknown>): Promise<void> {
    await app.sheet.resetTraffic();
    await work();
    // A job may begin a moment after its click, and none is done without a sync.
    for (let waited = 0; (await app.sheet.traffic()).syncs === 0; waited++) {
      if (waited === 60) throw new Error(`${job} did not start.`);
      await app.page.waitForTimeout(1000);
    }
    await me.done();
    const { syncs, largestRequest, largestReply } = await app.sheet.traffic();
    largest = Math.max(largest, largestRequest, largestReply);
    figures.push({ name: `Pane: ${job}`, value: syncs, unit: "syncs", atMost });
    console.error(`${job}: ${syncs} syncs`);
  }

  try {
    app.page.setDefaultTimeout(PATIENCE_MS);
    await me.ready();
    await me.start("mFile");
    await measure("Import", 300, () => me.choose([...inputs.a(), inputs.cms()]));
    await measure("Fill", 160, () => me.fill());
    await measure("Open", 120, () => me.reopen());
    await me.step("Check");
    await measure("Check", 120, () => me.click("Check all again"));
    await me.step("Export");
    await measure("Export", 120, () => me.click("Export the M file"));
    const text = await me.text();
    if (!text.includes("files are ready")) throw new Error(`Export made no files:\n${text}`);
    return [
      ...figures,
      { name: "Pane: largest message", value: largest / MB, unit: "MB", atMost: 2 },
    ];
  } finally {
    await app.close();
  }
}
