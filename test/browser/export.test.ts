import { mLines, people, person } from "../builders/estate";
import { udsFile } from "../cli/office";
import { DETAIL, fileOf, inPane, linesOf } from "../../scripts/browser/pane-driver";

const [first, second, third] = people(3);
const stranger = person(8, { lastName: "QUILLAN", firstName: "BRAM" });
const indiana = fileOf("in.txt", udsFile("12345AIN01IN1000120240701", [first.a, third.a]));
const illinois = fileOf("il.txt", udsFile("12345AIN01IL1000120240701", [second.a]));

const readiness = (app, text: string) =>
  app.pane.getByRole("status", { name: "Readiness" }).getByText(text).first().waitFor();
const link = (app, name: string) =>
  app.download(() => app.pane.getByRole("link", { name }).click());

test("exports a rightly addressed file for each fund, and shows first what it leaves out", () =>
  inPane(
    async (me, app) => {
      const { pane } = app;
      const reports = [first, second, stranger, third].map(({ detail }) => detail);
      await me.choose([indiana, illinois, fileOf("cms.txt", reports)]);
      await me.fill();
      await me.step("Export");
      await me.exportStyle("UDS");
      await pane.getByLabel("From", { exact: true }).fill("XX01");
      await readiness(app, "From must be a state");
      await pane.getByLabel("From", { exact: true }).fill("");
      await pane.getByLabel("Batch", { exact: true }).fill("7");
      await pane.getByLabel("Date").fill("2025-02-03");
      await me.step("Check");
      await me.step("Export");
      await readiness(app, "1 row would be left out");
      await app.screenshot("export-form");
      expect(await app.axe()).toEqual([]);

      await me.click("Export the M file");
      expect(await me.text("[role=alertdialog]")).toMatch(/Left out: .*QUILLAN/);
      await app.screenshot("export-question");
      await me.click("Export anyway");
      await app.screenshot("export-files");
      const name = "12345MIN01IL1000720250203";
      expect(linesOf(await link(app, name))).toEqual(udsFile(name, mLines([second])));
      expect(linesOf(await link(app, "12345MIN01IN1000720250203"))).toHaveLength(4);

      await app.sheet.type(DETAIL, "Middle Initial", 0, "Q");
      await pane.getByRole("group", { name: "Files", exact: true }).waitFor({ state: "detached" });
      await readiness(app, "IN10, batch 8: 1 change");
    },
    { width: 320 },
  ));

test("the main buttons lead through two batches, and a file can be had again after reopening", () =>
  inPane(
    async (me, app) => {
      const { pane } = app;
      const reports = [first, second, third].map(({ detail }) => detail);
      await me.choose([indiana, illinois, fileOf("cms.txt", reports)]);
      await me.fill();
      await me.step("Export");
      await readiness(app, "IN10, batch 1: 2 reports");
      await app.screenshot("export-first");
      await me.click("Export the M files");
      const made = await link(app, "12345MIN01IL10001");
      await me.reopen();
      await me.step("Export");
      await app.screenshot("export-unsent");
      const card = pane.getByRole("group", { name: /^12345MIN01IL10001/ });
      const again = await app.download(() => card.getByText("Download again").click());
      expect(again).toEqual(made);
      await me.click("Mark 2 files as sent");
      await me.click("Yes, mark as sent");
      await readiness(app, "Every fund has its reports");
      await app.screenshot("export-done");

      await me.step("Import");
      await me.choose([fileOf("oh.txt", udsFile("12345AIN01OH1000120240901", [second.a]))]);
      if (await me.button(/^Import$/).isVisible()) await me.click(/^Import$/);
      await me.step("Export");
      await readiness(app, "IL10, batch 2: 1 delete");
      await readiness(app, "the claim now belongs to OH10");
      await app.screenshot("export-second");
      expect(await app.axe()).toEqual([]);
      await me.click("Export the M files");
      await me.job("Files that you made");
      await app.screenshot("files");
      expect(await app.axe()).toEqual([]);
    },
    { width: 320 },
  ));
