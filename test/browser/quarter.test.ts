import { PROFILE_ENTRIES } from "../../src/core/reporting/profile";
import { fundSample } from "../../src/core/samples/fund-sample";
import { CmsModel, read } from "../core/reporting/cms-model";
import {
  DETAIL,
  fileOf,
  inPane,
  linesOf,
  type PaneDriver,
} from "../../scripts/browser/pane-driver";
import { eventually, type NamedBytes, type OpenPane } from "../../scripts/browser/harness";

const textOf = ({ bytes }: NamedBytes) => Buffer.from(bytes).toString("latin1");
const link = (app: OpenPane, name: RegExp) =>
  app.download(() => app.pane.getByRole("link", { name }).click());

async function look(me: PaneDriver, app: OpenPane, name: string) {
  await me.done();
  await app.screenshot(`quarter-${name}`);
  expect(await app.axe()).toEqual([]);
  const overflow = await app.pane
    .locator("main")
    .evaluate((main) => main.scrollWidth - main.clientWidth);
  expect(overflow).toBe(0);
}

const shows = (me: PaneDriver, text: string) =>
  eventually(async () => expect(await me.text("main")).toContain(text));

test(
  "a fund takes over, submits, corrects what CMS rejects, reopens the workbook, submits again and makes its dump",
  () =>
    inPane(
      async (me, app) => {
        const { pane, sheet } = app;
        const tab = (name: string) => pane.getByRole("button", { name, exact: true }).click();
        const today = new Date().toISOString().slice(0, 10).replaceAll("-", "");
        const { files, profile } = fundSample(today);
        await me.start("fund");
        await me.choose(files.map(({ name, lines }) => fileOf(name, [...lines])));
        await me.step("Set up");
        for (const [key, value] of Object.entries({ ...profile, tin: "36-1234567" })) {
          await pane.getByLabel(PROFILE_ENTRIES[key].label, { exact: true }).fill(value);
        }
        await look(me, app, "profile");
        await me.click("Save the profile");
        await shows(me, "You report 0 of the 30 reports");
        await look(me, app, "set-up");

        await me.click("Take over");
        await look(me, app, "take-over");
        await pane.getByRole("alertdialog").getByRole("button", { name: "Take over" }).click();
        await shows(me, "You report 20 of the 30 reports");

        await me.step("CMS");
        await shows(me, "It has 20 adds.");
        await me.click(/^New/);
        await look(me, app, "send");
        await me.click("Make the file");
        await look(me, app, "made");
        const [tin, first] = [await link(app, /^tin-/), await link(app, /^claims-/)];

        const people = linesOf(first)
          .slice(1, -1)
          .map((record, n) => ({
            ssn: read(record, "ssn"),
            medicareId: read(record, "medicareId") || `4TK7QW2HN${String(n).padStart(2, "0")}`,
          }));
        let draws = 0;
        const cms = new CmsModel("000077777", people, () => (++draws === 5 ? 0 : 0.9));
        cms.trouble = 0.1;
        cms.receiveTinFile(textOf(tin));
        const date = textOf(first).slice(20, 28);
        const { response } = cms.receive(textOf(first), date);
        await tab("Answers");
        await me.choose(
          [{ name: "response.txt", bytes: Buffer.from(response, "latin1") }],
          "Choose the response file",
        );
        await shows(me, "1 answer to look at");
        await pane.getByRole("option", { name: /CI05/ }).click();
        await shows(me, "Correct ICD Diagnosis Code 1");
        await look(me, app, "answers");
        await app.screenshot("quarter-answers-with-sheet", "page");
        const cell = (await sheet.activeCell())!;
        expect(cell.heading).toBe("ICD Diagnosis Code 1");
        await sheet.type(DETAIL, cell.heading, cell.row, "S8001XA");
        await shows(me, "You have changed it since");
        await me.click("Accept all");
        await sheet.type(DETAIL, "CMS Date of Incident", 0, "2020-02-03");
        await tab("Deadlines");
        await shows(me, "days left");
        await look(me, app, "deadlines");

        await app.openWorkbook(await app.saveWorkbook());
        await me.ready();
        await me.step("CMS");
        await shows(me, "It has 2 adds, 3 updates, and 1 delete.");
        await look(me, app, "second");
        const second = await me.download("Make the file");
        cms.receive(textOf(second), date);
        expect([cms.faults, cms.records.size]).toEqual([[], 20]);
        await sheet.filter(DETAIL, "CMS Status", ["Waiting for CMS"]);

        await me.step("Dump");
        await look(me, app, "dump");
        await me.click("Export the M file");
        const names = await pane.getByRole("link", { name: /^\d{5}M/ }).allInnerTexts();
        expect(names.map((name) => name.slice(0, 14))).toEqual([
          ...["55501MIL10IN01", "55502MIL10IN01", "55503MIL10PA01"],
          ...["55504MIL10PA01", "55505MIL10FL01"],
        ]);
        const dump = linesOf(await link(app, /^55501M/)).slice(1, -1);
        expect(dump.map((line) => read(line.slice(71), "tin"))).toEqual([
          ...Array(4).fill("361234567"),
          ...Array(2).fill("358855501"),
        ]);
      },
      { start: "home" },
    ),
  240_000,
);

test(
  "the sample leads through a quarter without CMS",
  () =>
    inPane(
      async (me, app) => {
        await me.start("fund", "Try it with sample data");
        await me.click("Take over");
        await app.pane.getByRole("alertdialog").getByRole("button", { name: "Take over" }).click();
        await shows(me, "You report 20 of the 30 reports");
        await me.step("CMS");
        await me.click("Make the file");
        await me.click(/^Answers$/);
        await me.click("Make up a response for the sample");
        await shows(me, "2 answers to look at");
        await look(me, app, "sample-answers");
        await me.click(/^Deadlines$/);
        await shows(me, "No Medicare coverage");
        await look(me, app, "sample-deadlines");
      },
      { start: "home" },
    ),
  120_000,
);
