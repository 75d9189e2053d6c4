import { readFileSync } from "node:fs";
import path from "node:path";
import { openWorkbook } from "../../preview/xlsx";
import { analyst, DETAIL, file } from "../taskpane/analyst";
import { describeWithReference, referenceDir } from "./shared";

const read = (name: string) => readFileSync(path.join(referenceDir, "cases", "history-card", name));

describeWithReference("a report's history", () => {
  test("shows the accepted add without the TPOC that a list brought later", async () => {
    const me = await analyst();
    me.setToday("20270115");
    await me.rewind((await openWorkbook(read("after-q1.xlsx"))).standIn.snapshot());
    for (const name of ["r1.txt", "settlements.csv"]) await me.import(file(name, read(name)));
    await me.pane.jobs.lists.spreadsheet.previewChanges();
    await me.pane.jobs.lists.spreadsheet.applyChanges();
    await me.pane.jobs.history.load();
    const id = me.column(DETAIL, "udsm Row")[me.column(DETAIL, "Claim Number").indexOf("WC-1004")];
    const { entries } = (await me.pane.engine.history.timeline(Number(id)))!;
    const [add, list] = entries.slice(-2);
    expect(add.facts.join(" ")).toMatch(/no TPOC\. CMS answered 0[12]/);
    expect([...add.changes, ...add.sent!].filter(({ name }) => /TPOC/.test(name))).toEqual([]);
    expect(list).toMatchObject({
      heading: "Apply settlements.csv",
      facts: ["Done on 2027-01-15 by Pat Lee."],
      changes: [{ theirs: "2026-05-15" }, { theirs: "85000.00" }],
    });
  });
});
