import { readFileSync } from "node:fs";
import path from "node:path";
import { analyst, file } from "../taskpane/analyst";
import { describeWithReference, referenceDir } from "./shared";

const read = (name: string) =>
  file(name, readFileSync(path.join(referenceDir, "cases", "corrected-names", name)));

describeWithReference("names that a later A batch corrects", () => {
  test("are next on the list, and go out", async () => {
    const me = await analyst();
    await me.import(read("54321AIN01IL1000120250115.txt"), read("s111.txt"));
    await me.pane.jobs.fill.fill();
    await me.export({ style: "uds", from: "", to: "", batch: "", date: "" });
    await me.import(read("54321AIN01IL1000220250301.txt"));
    // One of the three has a new first name and a new last name.
    expect((await me.todo())[0]).toBe("proposed-edit 4");
    await me.pane.jobs.history.accept();
    const { files } = await me.pane.jobs.export.preview({ style: "uds" });
    expect(files).toMatchObject([{ to: "IL10", batch: 2, add: 0, change: 3, delete: 0 }]);
  });
});
