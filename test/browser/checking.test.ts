import { people } from "../builders/estate";
import { eventually } from "../../scripts/browser/harness";
import { DETAIL, fileOf, inPane, type PaneDriver } from "../../scripts/browser/pane-driver";

async function importAndFill(me: PaneDriver, count: number) {
  const list = people(count);
  await me.choose([
    fileOf(
      "a.txt",
      list.map(({ a }) => a),
    ),
    fileOf(
      "cms.txt",
      list.map(({ detail }) => detail),
    ),
  ]);
  await me.fill();
  await me.step("Check");
}

test("a typed value is marked, listed and described, and clears when it is corrected", () =>
  inPane(async (me, { sheet, pane }) => {
    await importAndFill(me, 12);
    await sheet.type(DETAIL, "Gender", 3, "7");
    await sheet.type(DETAIL, "Industry Date of Incident", 5, "2099-01-01");
    await eventually(async () =>
      expect(await sheet.mark(DETAIL, "Industry Date of Incident", 5)).toBe("warning"),
    );
    expect(await sheet.mark(DETAIL, "Gender", 3)).toBe("error");
    expect((await sheet.view(DETAIL, "Gender", 3))?.look.bold).toBe(true);
    expect((await sheet.view(DETAIL, "Industry Date of Incident", 5))?.look.italic).toBe(true);

    await me.click(/Gender CB10/);
    await pane.getByRole("listbox").getByRole("option").first().click();
    await eventually(async () =>
      expect(await sheet.activeCell()).toEqual({ table: DETAIL, heading: "Gender", row: 3 }),
    );
    await eventually(async () =>
      expect(await me.text("[aria-label='Selected cell']")).toMatch(
        /2 \(female\)[^]*CB10[^]*Byte 113/,
      ),
    );

    await sheet.choose(DETAIL, "Gender", 3, "2");
    await eventually(async () => expect(await sheet.mark(DETAIL, "Gender", 3)).toBeUndefined());
    await pane.getByRole("heading", { name: "0 errors, 1 warning" }).waitFor();
  }));

test("1,000 pasted cells are marked, fixed in bulk after a preview, and put back by Undo", () =>
  inPane(async (me, { sheet, pane }) => {
    await importAndFill(me, 1000);
    const good = await sheet.column(DETAIL, "SSN");
    const dashed = good.map((ssn) => String(ssn).replace(/(...)(..)/, "$1-$2-"));
    await sheet.paste(
      DETAIL,
      "SSN",
      0,
      dashed.map((ssn) => [ssn]),
    );
    await pane.getByRole("heading", { name: "1,000 errors" }).waitFor();
    expect(await sheet.mark(DETAIL, "SSN", 999)).toBe("error");

    await me.click("Fix SSN");
    expect(await me.text("[role=alertdialog]")).toContain("1,000 cells will change");
    await me.click("Apply");
    expect(await sheet.column(DETAIL, "SSN")).toEqual(good);
    expect(await sheet.mark(DETAIL, "SSN", 999)).toBeUndefined();

    await me.click("Undo: Fix SSN");
    expect(await sheet.column(DETAIL, "SSN")).toEqual(dashed);
    expect(await sheet.mark(DETAIL, "SSN", 999)).toBe("error");
  }));

test("a field is jumped to by name, and set on the rows that a filter shows", () =>
  inPane(async (me, { sheet, pane }) => {
    await importAndFill(me, 3);
    await sheet.filter(DETAIL, "DCN", ["D0", "D2"]);
    await me.click("Find");
    await pane.getByRole("textbox").pressSequentially("office co");
    await me.click(/^Office Code/);
    await me.step("Check");
    await me.click("Change many rows");
    await pane.getByLabel("All rows that the filter shows").check();
    await pane.getByLabel("Set Office Code to").fill("000000042");
    await me.click("Preview");
    await me.click("Apply");
    expect(await sheet.column(DETAIL, "Office Code")).toEqual(["000000042", "", "000000042"]);
  }));
