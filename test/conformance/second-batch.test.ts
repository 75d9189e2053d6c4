import { readFileSync } from "node:fs";
import path from "node:path";
import { openWorkbook } from "../../preview/xlsx";
import { analyst, file } from "../taskpane/analyst";
import { describeWithReference, referenceDir } from "./shared";

const read = (name: string) => readFileSync(path.join(referenceDir, "cases", "second-batch", name));

/** Each next file's fund, number, adds, changes and deletes, then the reason for each delete. */
async function previewAfter(...names: string[]) {
  const me = await analyst();
  await me.rewind((await openWorkbook(read("after-first-export.xlsx"))).standIn.snapshot());
  await me.import(...names.map((name) => file(name, read(name))));
  await me.pane.jobs.fill.fill();
  const { files, deletes } = await me.pane.jobs.export.preview({ style: "uds" });
  const counts = files.map((one) => [one.to, one.batch, one.add, one.change, one.delete].join(" "));
  return [...counts, ...deletes.lines];
}

describeWithReference("a second batch", () => {
  test("holds only the news, and the fund that a claim has left gets a delete", async () => {
    const batches = ["54321AIN01IL1000220250301.txt", "54321AIN01TX1000220250301.txt"];
    expect(await previewAfter(...batches, "s111-corrected.txt")).toEqual([
      "IL10 2 1 1 0",
      "OH10 2 0 0 1",
      "TX10 2 1 2 0",
      expect.stringMatching(/^OH10 .* now belongs to TX10/),
    ]);
  });

  test("has the insurer's delete", async () => {
    expect(await previewAfter("s111-q2-delete.txt")).toEqual([
      "IL10 2 0 1 1",
      expect.stringMatching(/^IL10 .* deleted or removed/),
    ]);
  });

  test("says which of its records are deletes", async () => {
    expect(await previewAfter("s111-keys.txt")).toEqual([
      "IL10 2 3 1 3",
      "OH10 2 1 2 2",
      ...[
        "removed",
        "Date of Incident",
        "Policy Number",
        "ORM Indicator",
        "Plan Insurance Type",
      ].map((why) => expect.stringContaining(why)),
    ]);
  });
});
