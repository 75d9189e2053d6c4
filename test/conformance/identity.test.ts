import { readFileSync } from "node:fs";
import path from "node:path";
import { openWorkbook } from "../../preview/xlsx";
import { compareChoiceOf } from "../../src/taskpane/jobs/audit/dump-choice";
import { analyst, DETAIL, file } from "../taskpane/analyst";
import { describeWithReference, referenceDir } from "./shared";

const bytesOf = (name: string) => readFileSync(path.join(referenceDir, "cases", name));
const filesOf = (folder: string, ...names: string[]) =>
  names.map((name) => file(name, bytesOf(`${folder}/${name}`)));

async function opened(name: string) {
  const me = await analyst();
  me.setToday("20261225");
  await me.rewind((await openWorkbook(bytesOf(name))).standIn.snapshot());
  return me;
}

describeWithReference("the pane on the reference cases", () => {
  test("a report that a later file deletes is gone, and the one that shared its SSN is matched", async () => {
    const me = await analyst();
    await me.import(...filesOf("pane-keeps-deleted", "a.txt", "q1.txt", "q2.txt"));
    await me.reopen();
    await me.pane.jobs.fill.fill();
    expect(await me.export()).toEqual([expect.stringContaining("OKAFOR")]);
  });

  test.each(["open", "closed"])(
    "a row's copy, pasted above it with the pane %s, leaves the original its id",
    async (pane) => {
      const me = await opened("copied-row/after-first-export.xlsx");
      const at = me.column(DETAIL, "Last Name").indexOf("MILLER");
      const headings = me.headings(DETAIL);
      const copy = me.rows(DETAIL)[at].map((cell) => String(cell));
      const id = copy[headings.indexOf("udsm Row")];
      copy[headings.indexOf("DCN")] = "COPY1";
      copy[headings.indexOf("Plan Insurance Type")] = "L";
      if (pane === "closed") me.excel.forgetPane();
      await me.rowsAction("insert", DETAIL, at);
      await me.paste(DETAIL, headings[0], at, [copy]);
      await me.reopen();
      expect(me.column(DETAIL, "udsm Row").map(String).indexOf(id)).toBe(at + 1);
    },
  );

  test.each([false, true])(
    "a second month's export doubles no report (replacing: %s)",
    async (replaces) => {
      const me = await opened("export-second-month/before-december.xlsx");
      const shown = () =>
        Object.fromEntries(
          me
            .column(DETAIL, "Claim Number")
            .map((claim, i) => [
              claim,
              [me.column(DETAIL, "udsm Row")[i], me.column(DETAIL, "DCN")[i]],
            ]),
        );
      const [before, rows] = [shown(), me.rows(DETAIL).length];
      await me.pane.jobs.import.takeFiles(filesOf("export-second-month", "export-dec.csv"));
      await me.pane.jobs.lists.spreadsheet.importReports();
      await me.pane.jobs.import.chooseReplacing("export-dec.csv", replaces);
      const named = JSON.stringify(me.pane.jobs.import.store.getState().pending!.preview);
      await me.pane.jobs.import.confirm();
      await me.pane.jobs.fill.fill();
      const after = shown();
      const inDecember = (claim: string) =>
        bytesOf("export-second-month/export-dec.csv").includes(claim);
      const gone = Object.keys(before).filter((claim) => !inDecember(claim));
      expect([rows, gone.length]).toEqual([Object.keys(before).length, 3]);
      expect(gone.filter((claim) => named.includes(claim))).toEqual(gone);
      expect(me.rows(DETAIL)).toHaveLength(Object.keys(after).length);
      const staying = Object.entries(before).filter(([claim]) => !replaces || inDecember(claim));
      expect(after).toMatchObject(Object.fromEntries(staying));
    },
  );

  test("a comparison with last year's dump hides no change", async () => {
    const me = await analyst();
    me.setToday("20261225");
    me.pane.store.setState({ workflow: "audit" });
    await me.import(
      ...filesOf("compare-hides-changes", "a-IL.txt", "this-year.txt", "last-year.txt"),
    );
    const { audit } = me.pane.jobs;
    await audit.files.setRole("last-year.txt", "sent");
    await audit.refresh();
    const { verdicts } = audit.store.getState();
    const { key } = verdicts!.funds[0];
    await audit.compare.run(compareChoiceOf(me.state, verdicts, key));
    expect(me.state.settings.comparisons[key].counts.changed).toBe(8);
  });
});
