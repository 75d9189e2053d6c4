import { people, person } from "../builders/estate";
import { eventually } from "../../scripts/browser/harness";
import {
  DETAIL,
  fileOf,
  inPane,
  linesOf,
  type PaneDriver,
} from "../../scripts/browser/pane-driver";

async function filled(me: PaneDriver, list: ReturnType<typeof person>[]) {
  const files = [
    fileOf(
      "a.txt",
      list.map(({ a }) => a),
    ),
    fileOf(
      "cms.txt",
      list.map(({ detail }) => detail),
    ),
  ];
  await me.choose(files);
  await me.fill();
}

test("a report is found, corrected in its form by keyboard, and given two settlements", () =>
  inPane(
    async (me, { pane, page, sheet, screenshot }) => {
      await filled(me, [person(0), person(1, { gender: "7", venueState: "ZZ" })]);
      await me.click("Find");
      await page.keyboard.type("wc1001");
      await me.button(/THORNBURY/).waitFor();
      await screenshot("daily/find");
      await page.keyboard.press("Enter");
      await pane.getByText("A record: 1948-03-17").waitFor();
      await screenshot("daily/form");

      const focused = () =>
        pane.evaluate(() => (document.activeElement as HTMLInputElement).labels?.[0]?.innerText);
      await me.click("Next problem");
      await eventually(async () => expect(await focused()).toBe("Gender"));
      await screenshot("daily/form-problem");
      await page.keyboard.press("Control+a");
      await page.keyboard.type("female");
      await page.keyboard.press("F8");
      await eventually(async () => expect(await focused()).toBe("State of Venue"));
      await pane.getByLabel("State of Venue").fill("IN");

      for (const n of [1, 2]) {
        await me.click("Add a settlement");
        await eventually(async () => expect(await focused()).toBe(`TPOC Date ${n}`));
        for (const text of [`1/${n}/2020`, `$${n},000`]) {
          await page.keyboard.type(text);
          await page.keyboard.press("Tab");
        }
      }
      await eventually(async () =>
        expect(await pane.getByLabel("TPOC Amount 2").inputValue()).toBe("2000.00"),
      );
      await screenshot("daily/settlements");
      expect(await sheet.column(DETAIL, "Gender")).toEqual(["2", "2"]);
      expect(linesOf(await me.export()).at(-1)).toMatch(/NGCED1 .*2020010200000200000/);
    },
    { width: 320 },
  ));

test("what is typed in the form is saved, or refused in words, when the form moves to another report", () =>
  inPane(async (me, { pane, page, sheet }) => {
    await filled(
      me,
      [0, 1, 2].map((n) => person(n, { middleInitial: "7" })),
    );
    await sheet.select(DETAIL, "DCN", 0);
    await me.click("Open report");
    await me.click("Next problem");
    await pane.getByLabel("Middle Initial").fill("Q");
    await sheet.act({ type: "runCommand", name: "udsmNextProblem" });
    await pane.getByText("Row 3.").waitFor();
    await pane.getByLabel("Middle Initial").fill("AB");
    await page.keyboard.press("F8");
    await pane.getByText("Row 4.").waitFor();
    await eventually(async () => expect(await me.text()).toContain("That value was not saved"));
    expect(await sheet.column(DETAIL, "Middle Initial")).toEqual(["Q", "7", "7"]);
  }));

test("the list of problems skips none after a correction, and the cell's card is in sight", () =>
  inPane(
    async (me, { pane, page, sheet, screenshot }) => {
      await filled(
        me,
        [0, 1, 2].map((n) => person(n, { gender: "7", venueState: "ZZ", planType: "Q", orm: "X" })),
      );
      await me.step("Check");
      await me.click(/Gender CB10/);
      const cells = pane.getByRole("listbox");
      await cells.getByRole("option").first().click();
      const card = pane.getByRole("group", { name: "Selected cell" });
      await card.getByText("CB10").waitFor();
      const box = (await card.boundingBox())!;
      expect(box.y + box.height).toBeLessThanOrEqual(page.viewportSize()!.height);
      await screenshot("daily/check");

      await sheet.type(DETAIL, "Gender", 0, "2");
      await eventually(async () =>
        expect(await cells.getByRole("option", { selected: true }).count()).toBe(0),
      );
      await cells.press("ArrowDown");
      await eventually(async () =>
        expect(await cells.getByRole("option", { selected: true }).innerText()).toMatch(/[A-Z]3\b/),
      );
    },
    { width: 320, viewport: { width: 1280, height: 640 } },
  ));

test("Change many rows takes Enter, starts each column empty, and a slow double click undoes once", () =>
  inPane(async (me, { pane, page, sheet }) => {
    await filled(me, people(2));
    await me.step("Check");
    await me.click("Change many rows");
    await sheet.select(DETAIL, "Plan TIN", 0);
    await pane.getByLabel("Set Plan TIN to").fill("12-3456789");
    await page.keyboard.press("Enter");
    await me.click("Apply");
    await sheet.select(DETAIL, "Office Code", 0);
    expect(await pane.getByLabel("Set Office Code to").inputValue()).toBe("");

    await me.doubleClickSlowly(/^Undo/);
    expect(await sheet.column(DETAIL, "Plan TIN")).toEqual(["358801274", "358801274"]);
    expect(await sheet.column(DETAIL, "NAIC")).toEqual(["12345", "12345"]);
    await me.button(/^Redo/).press("Enter");
    await me.done();
    expect(await sheet.column(DETAIL, "Plan TIN")).toEqual(["123456789", "358801274"]);
  }));

test("with a column deleted, no step says that it is ready", () =>
  inPane(async (me, { sheet }) => {
    await filled(me, people(2));
    expect(await me.text("nav[aria-label=Steps]")).toMatch(/Check\s+✓ Done/);
    await sheet.act({ type: "delete", sheet: "CMS detail", axis: "columns", index: 20 });
    await eventually(async () => expect(await me.text("footer")).toContain("has no column"));
    expect(await me.text("nav[aria-label=Steps]")).not.toContain("Done");
  }));
