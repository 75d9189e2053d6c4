import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { sampleFiles } from "../../src/core/samples";
import { distDir, projectDir } from "../../scripts/build/ensure-built";
import { eventually, openPane } from "../../scripts/browser/harness";

const PEOPLE = [
  ["Number", "Name", "State"],
  ["00123", "Okafor", "IN"],
  ["1E5", "Abara", "OH"],
  ["007", "Quill", "IN"],
];

let app, page, sheet, siteDir;

/** The production page and its policy, without the add-in, whose own syncs would be counted. */
function emptyPane() {
  const folder = mkdtempSync(path.join(tmpdir(), "udsm-empty-pane-"));
  const built = readFileSync(path.join(distDir, "site/taskpane.html"), "utf8");
  const html = built.replace(/<script [^>]*src="taskpane\.[^>]*><\/script>/, "");
  writeFileSync(path.join(folder, "taskpane.html"), html);
  cpSync(path.join(projectDir, "assets"), path.join(folder, "assets"), { recursive: true });
  cpSync(path.join(projectDir, "assets/shortcuts.json"), path.join(folder, "shortcuts.json"));
  return folder;
}

const inExcel = (code) =>
  app.pane.evaluate(`Excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet();
    ${code};
    await context.sync();
  })`);

const cellAt = (row, column) => page.locator(`.cell[data-row="${row}"][data-column="${column}"]`);

beforeAll(async () => {
  siteDir = emptyPane();
  app = await openPane({ siteDir });
  ({ page, sheet } = app);
});

afterAll(async () => {
  rmSync(siteDir, { recursive: true });
  await app.close();
});

// Each test starts from the same table, alone in the workbook.
beforeEach(async () => {
  const old = (await sheet.outline()).sheets.map(({ name }) => name);
  await sheet.act({ type: "addSheet", name: "Next" });
  for (const name of old) await sheet.act({ type: "deleteSheet", sheet: name });
  await sheet.act({ type: "renameSheet", sheet: "Next", name: "Claimants" });
  await inExcel(`
    const range = sheet.getRange("A1:C4");
    range.numberFormat = [["@"]];
    range.values = ${JSON.stringify(PEOPLE)};
    sheet.tables.add(range, true).name = "People";
    sheet.freezePanes.freezeAt(sheet.getRange("A1"));
    sheet.getRange("C2:C4").dataValidation.rule = { list: { inCellDropDown: true, source: "IN,OH,KY" } };
    const mark = sheet.getRange("B2:B4").conditionalFormats.add("Custom").custom;
    mark.rule.formula = '=ISNUMBER(FIND("?",B2))';
    mark.format.fill.color = "#FF0000"`);
  await sheet.drawn();
});

describe("the preview's sheet", () => {
  test("says that it is not Excel, and gives the pane Excel's width", async () => {
    expect(await page.getByText("a stand-in, not Excel").isVisible()).toBe(true);
    expect(await app.pane.evaluate("innerWidth")).toBe(350);
  });

  test("keeps what is typed as text in a text cell, and parses it elsewhere", async () => {
    await sheet.type("People", "Number", 1, "00456");
    await sheet.goTo("Claimants", "F2");
    await page.keyboard.type("007");
    await page.keyboard.press("Tab");
    await page.keyboard.type("=1+1\n");

    expect(await sheet.cell("People", "Number", 1)).toBe("00456");
    expect(await sheet.values("Claimants", "F2:G2")).toEqual([[7, 2]]);
    await sheet.drawn();
    expect(await cellAt(2, 0).textContent()).toBe("00456");
  });

  test("corrects a cell after a double click, and Escape leaves it as it was", async () => {
    await cellAt(1, 1).dblclick();
    await page.keyboard.type("-Lee\n");
    await page.keyboard.type("lost");
    expect((await sheet.outline()).isEditing).toBe(true);
    await sheet.press("Escape");

    expect(await sheet.column("People", "Name")).toEqual(["Okafor-Lee", "Abara", "Quill"]);
    expect((await sheet.outline()).isEditing).toBe(false);
  });

  test("shows a cell's whole text in the formula bar, and takes an edit there", async () => {
    const long = "Fell from a ladder. ".repeat(20);
    await sheet.paste("People", "Name", 0, [[long]]);
    expect(await page.getByLabel("Formula bar").inputValue()).toBe(long);

    await page.getByLabel("Formula bar").fill("Short");
    await sheet.press("Enter");
    expect(await sheet.cell("People", "Name", 0)).toBe("Short");
  });

  test("copies a dragged range, pastes it, and clears it with Delete", async () => {
    await cellAt(1, 1).hover();
    await page.mouse.down();
    await cellAt(2, 2).hover();
    await page.mouse.up();
    await sheet.press("ControlOrMeta+c");
    await sheet.press("Delete");
    await sheet.goTo("Claimants", "F8");
    await sheet.press("ControlOrMeta+v");

    expect(await sheet.values("Claimants", "F8:G9")).toEqual([
      ["Okafor", "IN"],
      ["Abara", "OH"],
    ]);
    expect(await sheet.column("People", "State")).toEqual(["", "", "IN"]);
  });

  test("fills down over a range chosen with Shift and the arrows", async () => {
    await sheet.select("People", "Name", 0);
    await sheet.press("Shift+ArrowDown");
    await sheet.press("ControlOrMeta+d");
    expect(await sheet.column("People", "Name")).toEqual(["Okafor", "Okafor", "Quill"]);
  });

  test("sorts whole rows by a column", async () => {
    await sheet.sort("People", "Name", "Z to A");
    expect(await sheet.column("People", "Number")).toEqual(["007", "00123", "1E5"]);
  });

  test("hides filtered-out rows, steps over them, and shows them again", async () => {
    await sheet.filter("People", "State", ["IN"]);
    expect(await cellAt(2, 1).count()).toBe(0);
    await sheet.select("People", "Name", 0);
    await sheet.press("ArrowDown");
    expect(await sheet.activeCell()).toEqual({ table: "People", heading: "Name", row: 2 });

    await sheet.filter("People", "State");
    expect(await cellAt(2, 1).textContent()).toBe("Abara");
  });

  test("inserts and deletes rows", async () => {
    await sheet.insertRows("People", 1);
    await sheet.deleteRows("People", 2, 2);
    expect(await sheet.column("People", "Name")).toEqual(["Okafor", ""]);
  });

  test("offers a cell's values in a drop-down", async () => {
    await sheet.choose("People", "State", 0, "KY");
    expect(await sheet.cell("People", "State", 0)).toBe("KY");
  });

  test("draws a conditional format while its formula holds", async () => {
    const fill = () => cellAt(1, 1).evaluate((cell) => getComputedStyle(cell).backgroundColor);
    await sheet.type("People", "Name", 0, "who?");
    expect(await fill()).toBe("rgb(255, 0, 0)");
    await sheet.type("People", "Name", 0, "Okafor");
    expect(await fill()).not.toBe("rgb(255, 0, 0)");
  });

  test("scrolls to the add-in's selection, with frozen cells still in sight", async () => {
    await inExcel(
      `sheet.getRange("DZ100000").values = [["far"]]; sheet.getRange("DZ100000").select()`,
    );

    await eventually(async () => expect(await cellAt(99_999, 129).textContent()).toBe("far"));
    for (const cell of [cellAt(99_999, 129), cellAt(0, 0)]) {
      const inSight = (element) => {
        const { x, y } = element.getBoundingClientRect();
        return element.contains(document.elementFromPoint(x + 8, y + 8));
      };
      expect(await cell.evaluate(inSight)).toBe(true);
    }
    expect(await page.locator(".cell").count()).toBeLessThan(1_500);
  });

  test("leaves out a hidden column", async () => {
    await inExcel(`sheet.getRange("B:B").columnHidden = true`);
    await sheet.drawn();
    expect([await cellAt(1, 1).count(), await cellAt(1, 2).count()]).toEqual([0, 1]);
  });

  test("says why it refuses an edit", async () => {
    await sheet.act({ type: "protect" });
    await expect(sheet.type("People", "Name", 0, "X")).rejects.toThrow(/refused.*protect/i);
    expect(await sheet.cell("People", "Name", 0)).toBe("Okafor");
  });
});

describe("the preview's workbook", () => {
  test("is saved as an .xlsx and opened again with its table and marks", async () => {
    await sheet.type("People", "Name", 2, "who?");
    const before = await sheet.rows("People");
    const saved = await app.saveWorkbook();
    await sheet.deleteRows("People", 0, 2);

    await app.openWorkbook(saved);

    expect(saved.name).toBe("Book1.xlsx");
    expect(await sheet.rows("People")).toEqual(before);
    expect(await sheet.view("People", "Name", 2)).toMatchObject({ isMarked: true });
  });

  test("hands its samples to the pane's file input with one click", async () => {
    await app.pane
      .evaluate(`document.body.insertAdjacentHTML("beforeend", "<input type=file multiple>");
      addEventListener("change", ({ target }) => (window.chosen = [...target.files].map((file) => [file.name, file.size])))`);
    await page.getByRole("button", { name: "A files", exact: true }).click();

    const aFiles = sampleFiles().filter(({ kind }) => kind === "a");
    expect(await app.pane.evaluate("chosen")).toEqual(
      aFiles.map(({ name, bytes }) => [name, bytes.length]),
    );
  });

  test("offers a sample for download", async () => {
    const sample = sampleFiles().find(({ kind }) => kind === "m");
    const file = await app.download(() => page.getByLabel(`Download ${sample.name}`).click());
    expect([file.name, Buffer.compare(file.bytes, sample.bytes)]).toEqual([sample.name, 0]);
  });

  test("stays as it was when a file is not a workbook", async () => {
    const notes = { name: "notes.xlsx", bytes: Buffer.from("plain text") };
    page.once("dialog", (dialog) => void dialog.accept());
    await app.importFiles([notes], page.getByRole("button", { name: "Open workbook" }));

    await page.getByText("notes.xlsx was not opened.").waitFor();
    expect(await sheet.cell("People", "Name", 0)).toBe("Okafor");
  });

  test("asks before another workbook or a reload drops what is not saved", async () => {
    const asked: string[] = [];
    const decline = (dialog) => (asked.push(dialog.type()), void dialog.dismiss());
    page.on("dialog", decline);
    await sheet.type("People", "Name", 0, "Lee");
    await page.getByText("(not saved)").waitFor();
    const other = { name: "other.xlsx", bytes: Buffer.from("never read") };
    await app.importFiles([other], page.getByRole("button", { name: "Open workbook" }));
    await eventually(() => expect(asked).toEqual(["confirm"]));
    await page.evaluate("setTimeout(() => location.reload())");
    await eventually(() => expect(asked).toEqual(["confirm", "beforeunload"]));
    page.off("dialog", decline);
    expect(await sheet.cell("People", "Name", 0)).toBe("Lee");
    await app.saveWorkbook();
    await page.getByText("(not saved)").waitFor({ state: "hidden" });
  });

  test("outlives the pane, and tells a reopened pane of edits", async () => {
    await app.pane.evaluate("window.heard = ['old']");
    await app.reopen();
    await inExcel(`window.heard ??= [];
      sheet.onChanged.add(async ({ address }) => heard.push(address))`);
    await sheet.type("People", "Name", 0, "Lee");

    await eventually(async () => expect(await app.pane.evaluate("heard")).toEqual(["B2"]));
  });
});

describe("the harness", () => {
  test("counts traffic, and fails the sync that it is told to", async () => {
    await sheet.resetTraffic();
    await sheet.failSync(2);
    const twoSyncs = inExcel(`sheet.getRange("F1").values = [["first"]];
      await context.sync();
      sheet.getRange("F1").values = [["second"]]`);

    await expect(twoSyncs).rejects.toThrow();
    expect(await sheet.values("Claimants", "F1")).toEqual([["first"]]);
    expect(await sheet.traffic()).toMatchObject({ cellsWritten: 1 });
  });

  test("sees every request, and all are to the preview's own server", () => {
    const { origin } = new URL(page.url());
    expect(app.requests).toContain(`${origin}/office-js/office.js`);
    expect(app.requests.filter((url) => new URL(url).origin !== origin)).toEqual([]);
  });

  test("runs axe inside the pane", async () => {
    await app.pane.evaluate("document.body.append(document.createElement('select'))");
    expect(await app.axe()).toContainEqual(expect.objectContaining({ rule: "select-name" }));
  });

  test("fails on closing after an uncaught error or a breach of the pane's policy", async () => {
    const other = await openPane({ siteDir, withoutGrid: true, width: 320, colorScheme: "dark" });
    const look = "[innerWidth, matchMedia('(prefers-color-scheme: dark)').matches]";
    try {
      expect(await other.pane.evaluate(look)).toEqual([320, true]);
      expect(await other.page.getByRole("grid").count()).toBe(0);
      await other.pane.evaluate(`setTimeout(() => { throw new Error("Planted") });
        fetch("/bridge.js").catch(() => {})`);
      await eventually(() => expect(other.faults.join()).toMatch(/(?=.*Planted).*connect-src/s));
    } finally {
      await expect(other.close()).rejects.toThrow("Planted");
    }
  });
});
