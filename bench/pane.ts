import { NOTES } from "../src/core/book/record-tables";
import type { Host } from "../preview/host";
import { ensureBuilt } from "../scripts/build/ensure-built";
import { openPane } from "../scripts/browser/harness";
import { DETAIL, PaneDriver } from "../scripts/browser/pane-driver";
import { writeEstate } from "./estate";
import type { Figure } from "./figure";
import { Meter } from "./pane/meter";

declare const udsmPreview: {
  host: { [M in keyof Host]: (...args: Parameters<Host[M]>) => Promise<ReturnType<Host[M]>> };
};

const REPORTS = Number(process.env.UDSM_BENCH_REPORTS ?? 100_000);
const PATIENCE_MS = 30 * 60_000;
const EDITS = 20;
/** At 100,000 reports. */
const MOST_SYNCS = { import: 300, fill: 160, read: 120, field: 25 };

/** A job may take long, but a button that is missing after it will never come. */
class BenchDriver extends PaneDriver {
  override async click(name: string | RegExp): Promise<void> {
    await this.button(name).waitFor({ timeout: 120_000 });
    await super.click(name);
  }
}

export async function benchPane(): Promise<Figure[]> {
  ensureBuilt(["site", "preview"]);
  const estate = writeEstate(REPORTS);
  // The grid would draw on the pane's thread, and count as the pane blocking.
  const app = await openPane({ withoutGrid: true });
  try {
    app.page.setDefaultTimeout(PATIENCE_MS);
    const me = new BenchDriver(app);
    const meter = new Meter(app);
    await me.ready();
    await meter.start();
    await me.start("mFile");
    await meter.measureWithTraffic(
      "Import",
      () => me.choose([...estate.a, estate.cms]),
      MOST_SYNCS.import,
    );
    await meter.measureWithTraffic("Fill", () => me.fill(), MOST_SYNCS.fill);
    await meter.measureWithTraffic("Open", () => me.reopen(), MOST_SYNCS.read);
    await me.step("Check");
    await meter.measureWithTraffic("Check", () => me.click("Check all again"), MOST_SYNCS.read);
    await me.step("Export");
    await meter.measureWithTraffic("Export", () => me.click("Export the M file"), MOST_SYNCS.read);
    await shows(me, "files are ready");
    await me.step("Check");
    await measureEdits(me, meter);
    await measureOneField(me, meter);

    await me.step("Check");
    await meter.measureWithTraffic("Every row bad", () => pasteDown(me, "Gender", "7"));
    await me.click(/Gender CB10/);
    await meter.measure("Scrolling the problems", () => scrollThrough(me));

    // With less of the person changed, a report would count as corrected and keep its claimant.
    await pasteDown(me, "SSN", "999990001");
    await pasteDown(me, "Last Name", "NOBODY");
    await pasteDown(me, "First Name", "NOBODY");
    await pasteDown(me, "Date of Birth", "1930-01-01");
    await me.fill();
    await me.click(/^Review [\d,]+ reports/);
    await meter.measure("Scrolling the review queue", () => scrollThrough(me));
    return meter.finish();
  } finally {
    estate.remove();
    await app.close();
  }
}

async function shows(me: PaneDriver, text: string): Promise<void> {
  if (!(await me.text()).includes(text)) throw new Error(`Not "${text}", but:\n${await me.text()}`);
}

async function pasteDown(me: PaneDriver, heading: string, text: string): Promise<void> {
  const { sheet, headings, body } = await me.app.sheet.table(DETAIL);
  const at = { ...body, column: headings.indexOf(heading), columnCount: 1 };
  await me.app.sheet.act({ type: "paste", sheet, at, rows: [[text]] });
  // A paste into a small estate is checked before the pane shows that it is busy.
  await me.app.pane
    .locator("footer[aria-busy=true]")
    .waitFor({ timeout: 10_000 })
    .catch(() => undefined);
  await me.done();
}

async function measureOneField(me: PaneDriver, meter: Meter): Promise<void> {
  const { sheet, headings, body } = await me.app.sheet.table(DETAIL);
  const at = {
    row: body.row,
    column: headings.indexOf("Office Code"),
    rowCount: 1,
    columnCount: 1,
  };
  await me.app.sheet.act({ type: "select", sheet, at });
  await me.click("Change many rows");
  await me.app.pane.getByLabel("All rows that the filter shows").check();
  await me.app.pane.getByLabel("Set Office Code to").fill("000000042");
  async function change(): Promise<void> {
    await me.click("Preview");
    await me.click("Apply");
    await shows(me, `Changed ${REPORTS.toLocaleString("en-US")} cells`);
  }
  await meter.measureWithTraffic("Change one field", change, MOST_SYNCS.field);
  await meter.measureWithTraffic("Undo that", () => me.click(/^Undo/), MOST_SYNCS.field);
  await shows(me, "Undone");
}

/** Makes cells bad and good again, and times each change of the mark from within the page. */
async function measureEdits(me: PaneDriver, meter: Meter): Promise<void> {
  const { sheet, headings, body } = await me.app.sheet.table(DETAIL);
  const columns = {
    gender: headings.indexOf("Gender"),
    problems: headings.indexOf(NOTES.problems.heading),
  };
  const times: number[] = [];
  const { syncs } = await meter.measure("Editing", async () => {
    for (let i = 0; i < EDITS; i++) {
      const row = body.row + Math.floor((body.rowCount * (i - (i % 2))) / EDITS);
      const edit = { sheet, row, ...columns, text: i % 2 === 0 ? "7" : "1" };
      times.push(await me.app.page.evaluate(timeEdit, edit));
      await me.app.page.waitForTimeout(500);
    }
  });
  meter.figures.push(
    {
      name: `Edit to mark: slowest of ${EDITS}`,
      value: Math.max(...times),
      unit: "ms",
      target: { atMost: 100 },
    },
    { name: "Edit to mark: syncs", value: syncs / EDITS, unit: "", target: { atMost: 2 } },
  );
}

/** Runs in the page. */
async function timeEdit(edit: {
  sheet: string;
  row: number;
  gender: number;
  problems: number;
  text: string;
}): Promise<number> {
  const { sheet, row, text } = edit;
  const { host } = udsmPreview;
  const mark = { row, column: edit.problems, rowCount: 1, columnCount: 1 };
  const before = String(await host.values(sheet, mark));
  const started = performance.now();
  await host.act({ type: "type", sheet, at: { ...mark, column: edit.gender }, text });
  while (String(await host.values(sheet, mark)) === before)
    await new Promise((wake) => setTimeout(wake, 1));
  return performance.now() - started;
}

/** Jumps through the whole list, each time until the entry in its middle has been drawn. */
async function scrollThrough(me: PaneDriver): Promise<void> {
  await me.app.pane.getByRole("listbox").evaluate(async (list) => {
    for (let percent = 0; percent < 100; percent++) {
      list.scrollTop = (list.scrollHeight * percent) / 100;
      // Entries differ in height, so the place does not tell which one that is.
      for (let isDrawn = false; !isDrawn;) {
        await new Promise(requestAnimationFrame);
        const box = list.getBoundingClientRect();
        const middle = (box.top + box.bottom) / 2;
        isDrawn = [...list.querySelectorAll("[role=option]:has(b)")].some((entry) => {
          const { top, bottom } = entry.getBoundingClientRect();
          return top - 1 <= middle && middle <= bottom + 1;
        });
      }
    }
  });
}
