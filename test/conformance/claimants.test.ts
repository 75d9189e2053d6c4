import { readFileSync } from "node:fs";
import path from "node:path";
import { analyst, file } from "../taskpane/analyst";
import { describeWithReference, referenceDir, sample } from "./shared";

const inCase = (name: string) =>
  readFileSync(path.join(referenceDir, "cases/false-all-clear", name));
const chosen = (...names: string[]) => names.map((name) => file(name, inCase(name)));

describeWithReference("a fund's estate with unreported claimants", () => {
  test("is not done, and its settlements offer drafts", async () => {
    const me = await analyst();
    const { quarter, lists, claimants, todo } = me.pane.jobs;
    me.setToday("20260715");
    await me.pane.edits.save({ role: "fund" });
    await me.import(...chosen("A.txt", "M.txt", "q1.txt", "r1.txt", "q2.txt", "r2.txt"));
    await quarter.setUp.saveProfile(JSON.parse(inCase("fund.json").toString()), "fund");
    await claimants.showSheet();
    const [ages, todos] = ["Age", "To Do"].map((heading) => me.column("udsm_Claimants", heading));
    const reports = me.column("udsm_Claimants", "Reports");
    const old = todos.filter((_, row) => ages[row] >= 70 && reports[row] === 0);
    expect(old.length).toBeGreaterThanOrEqual(15);
    expect(old).not.toContain("");

    await me.pane.jobs.import.takeFiles(chosen("settlements.csv"));
    me.willAnswer("Draft the reports", "We have our own numbers");
    await lists.spreadsheet.previewChanges();
    expect(me.asked.at(-2).title).toContain("claimants with no report");
    await lists.spreadsheet.applyChanges();
    expect(me.told).not.toContain("did not apply");
    await todo.refresh();
    expect(me.state.todo.entries.map(({ kind }) => kind)).toContain("unfinished-draft");
  }, 60_000);

  test("finds a diagnosis by its words in CMS's own list", async () => {
    const me = await analyst();
    const name = "section111validicd10-jan2025_0.xlsx";
    await me.pane.jobs.import.takeFiles([file(name, readFileSync(sample(`icd/${name}`)))]);
    expect(await me.pane.jobs.claimants.readDiagnosisWords()).toBe(true);
    const found = await me.pane.engine.claimants.findDiagnoses("sprain right knee unspecified");
    expect(found.map(([code]) => code)).toContain("S8391XA");
  }, 60_000);
});
