import { writeFileSync } from "node:fs";
import { saveWorkbook } from "../../preview/xlsx";
import { claimants, submission, useOffice } from "../cli/office";
import { analyst, DETAIL, file } from "./analyst";

const office = useOffice();
const [one, two] = claimants(2);

test("an export asks about the reports that were kept in doubt, until their rows are removed", async () => {
  const me = await analyst();
  await me.import(
    file("a.txt", [one.a(), two.a()]),
    file("q1.txt", submission("20240101", [one.cms(), two.cms()])),
    file("q2.txt", submission("20240401", [one.cms({ dcn: "X1", policyNumber: "POL-2" })])),
    file("q3.txt", submission("20240701", [two.cms({ dcn: "X2", action: "1", gender: "X" })])),
  );
  await me.pane.jobs.fill.fill();
  await me.reopen();
  expect(await me.todo()).toContain("warnings 2");
  expect(await me.export()).toBeUndefined();
  expect(me.asked.at(-1)).toMatchObject({
    title: "Export with 2 warnings?",
    details: [expect.stringContaining("M42"), expect.stringMatching(/M45 .* in row 2\./)],
  });
  writeFileSync(office.at("book.xlsx"), await saveWorkbook(me.excel));
  const { code, stderr } = await office.udsm("export @book.xlsx --out @m.txt");
  expect([code, stderr]).toEqual([0, expect.stringMatching(/M42[^]*M45/)]);

  await me.rowsAction("delete", DETAIL, 0);
  await me.rowsAction("delete", DETAIL, 0);
  expect(await me.export()).toHaveLength(1);
});

test("the insurer's delete of an edited report is left to do, until someone decides", async () => {
  const me = await analyst();
  await me.import(
    file("a.txt", [one.a(), two.a()]),
    file("q1.txt", submission("20240101", [one.cms()])),
  );
  await me.pane.jobs.fill.fill();
  await me.type(DETAIL, "Middle Initial", 0, "Q");
  await me.import(file("q2.txt", submission("20240401", [one.cms({ dcn: "X1", action: "1" })])));
  await me.import(file("q3.txt", submission("20240701", [two.cms()])));
  await me.pane.jobs.fill.fill();
  expect(await me.todo()).toContain("warnings 1");
  const { cautions } = await me.pane.jobs.export.preview({ style: "basic" });
  expect(cautions.lines).toEqual([expect.stringMatching(/M42 .* has been edited/)]);
  me.agreesTo(() => true);
  await me.pane.jobs.todo.settle("warnings");
  expect([await me.todo(), await me.export()]).toEqual([["batch-due 2"], expect.any(Array)]);
  expect(me.asked.map(({ title }) => title)).not.toContain("Export with 1 warning?");
});

test("the insurer's delete of a row that was typed in is left to do, until the row is removed", async () => {
  const me = await analyst();
  await me.import(file("a.txt", [one.a()]), file("q1.txt", submission("20240101", [one.cms()])));
  await me.type(DETAIL, "Middle Initial", 0, "Q");
  // An edited row outlasts its file, and has no Source from then on.
  await me.pane.jobs.import.removeFile("q1.txt");
  await me.pane.jobs.import.confirm();
  await me.pane.jobs.fill.fill();
  expect(await me.todo()).toEqual(["batch-due 1"]);
  await me.import(file("q2.txt", submission("20240401", [one.cms({ dcn: "X1", action: "1" })])));
  await me.reopen();
  expect(await me.todo()).toContain("warnings 1");
  await me.rowsAction("delete", DETAIL, 0);
  expect(await me.todo()).not.toContain("warnings 1");
});
