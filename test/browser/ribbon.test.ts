import { people } from "../builders/estate";
import { eventually } from "../../scripts/browser/harness";
import { DETAIL, fileOf, inPane } from "../../scripts/browser/pane-driver";

test("the ribbon, the cell's menu and the shortcut call into the running pane, which never reloads", () =>
  inPane(async (me) => {
    const { page, pane, sheet } = me.app;
    const ribbon = page.getByRole("region", { name: "Ribbon" });
    await pane.evaluate("window.isSameRun = true");
    await ribbon.getByRole("button", { name: "Import" }).click();
    await me.choose([
      fileOf(
        "cms.txt",
        people(3).map(({ detail }) => detail),
      ),
    ]);

    await ribbon.getByRole("button", { name: "Close pane" }).click();
    await page.locator("iframe").waitFor({ state: "hidden" });
    await ribbon.getByRole("button", { name: "Check" }).click();
    await me.button("Check all again").waitFor();

    await sheet.type(DETAIL, "Gender", 1, "7");
    await me.done();
    await sheet.select(DETAIL, "Last Name", 0);
    await page.keyboard.press("Control+Shift+Alt+N");
    await eventually(async () =>
      expect(await sheet.activeCell()).toEqual({ table: DETAIL, heading: "Gender", row: 1 }),
    );
    await me.done();

    await sheet.select(DETAIL, "Last Name", 2);
    await page.locator(".cell.active").click({ button: "right" });
    await me.app.screenshot("ribbon", "page");
    await page.getByRole("dialog").getByRole("button", { name: "Open this report" }).click();
    const name = String(await sheet.cell(DETAIL, "Last Name", 2));
    await eventually(async () =>
      expect(await pane.getByLabel("Last Name").first().inputValue()).toBe(name),
    );
    expect(await pane.evaluate("window.isSameRun")).toBe(true);
  }));
