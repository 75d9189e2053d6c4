import { auxiliaryOf } from "../builders/records";
import { mLines, people, person, submission } from "../builders/estate";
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
  inPane(async (me, app) => {
    const { pane } = app;
    const reports = [first, second, stranger, third].map(({ detail }) => detail);
    await me.choose([indiana, illinois, fileOf("cms.txt", reports)]);
    await me.fill();
    await me.step("Export");
    await pane.getByLabel(/^UDS/).check();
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
    await pane.getByRole("group", { name: "Files" }).waitFor({ state: "detached" });
    await pane.getByRole("row", { name: "12345 IN01 IL10 8 1" }).waitFor();
  }));

test("splits an M file by fund, and sends only its selected rows back to CMS", () =>
  inPane(async (me, app) => {
    const { pane } = app;
    const auxiliary = auxiliaryOf(second.detail);
    const records = [...mLines([first, second]), second.prefix + auxiliary, ...mLines([third])];
    await me.choose([indiana, illinois, fileOf("m.txt", records)]);
    await me.job("Split by fund");
    await readiness(app, "3 reports ready");
    await me.click("Make the files");
    await app.screenshot("split");
    expect(await app.axe()).toEqual([]);
    expect(linesOf(await link(app, "IN10"))).toEqual(mLines([first, third]));
    expect(linesOf(await link(app, "IL10"))).toEqual(records.slice(1, 3));

    await me.job("Back to Section 111");
    await pane.getByLabel("RRE ID").fill("54321");
    await pane.getByLabel("Submission date").fill("2025-02-03");
    await readiness(app, "3 reports ready");
    await app.screenshot("to-cms");
    expect(await app.axe()).toEqual([]);
    await pane.getByLabel("The selected rows").check();
    await app.sheet.select(DETAIL, "DCN", 1);
    const file = await me.download("Make the Section 111 file");
    expect(linesOf(file)).toEqual(submission("20250203", [second.detail, auxiliary]));
  }));
