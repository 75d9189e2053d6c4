import { createHash } from "node:crypto";
import { bytesSource } from "../../src/core/source";
import { readGrids } from "../../src/core/lists";
import { people, person, submission } from "../builders/estate";
import { DETAIL, fileOf, inPane, linesOf, samples } from "./pane-driver";

const [dump] = samples("m");
const records = linesOf(dump).slice(1, -1);
const reports = records.filter((line) => line.includes("NGCD")).length;

test("makes its dump from a year's submissions and its claim list, and the workbook remembers", () =>
  inPane(async (me, { pane }) => {
    const [first, second] = people(2);
    const update = person(0, { action: "2", dcn: "U0" }).detail;
    await pane.getByLabel("Import only the latest state").check();
    await me.choose([
      fileOf("a.txt", [first.a, second.a]),
      fileOf("q2.txt", submission("20240401", [update])),
      fileOf("q1.txt", submission("20240101", [first.detail, second.detail])),
    ]);
    await me.step("Fill");
    await pane.getByLabel("A fund").click();
    await me.choose(
      [fileOf("ours.csv", ["Left,Right", "F-0,WC-1000", "F-1,WC-1001"])],
      "Load a list",
    );
    await pane.getByLabel("The insolvent company's claim number").selectOption("Right");
    await pane.getByLabel("The fund's claim number").selectOption("Left");
    await me.click("Load the list");
    await me.click("Fill from the A records");

    await me.step("Export");
    await pane.getByLabel(/^UDS/).check();
    for (const [label, text] of Object.entries({
      From: "IN10",
      To: "IN01",
      Batch: "999",
      Date: "2025-01-15",
    })) {
      await pane.getByLabel(label, { exact: true }).fill(text);
    }
    const file = await me.download("Export the M file");
    expect(file.name).toBe("12345MIN10IN0199920250115.txt");
    expect(
      linesOf(file)
        .slice(1, -1)
        .map((line) => [line.slice(46, 49), line.slice(71)]),
    ).toEqual([
      ["F-1", second.detail],
      ["F-0", update],
    ]);

    await me.reopen();
    await me.step("Export");
    const value = (label) => pane.getByLabel(label, { exact: true }).inputValue();
    expect(await Promise.all(["From", "To", "Batch"].map(value))).toEqual(["IN10", "IN01", "1"]);
    expect(await me.text("main")).toContain(createHash("sha256").update(file.bytes).digest("hex"));
  }));

test("sees CMS's answers beside its reports, with the rejected fields marked", () =>
  inPane(async (me, { sheet }) => {
    await me.choose(samples("cms"));
    await me.job("CMS's response");
    await me.choose(samples("response"), "Choose the response file");
    const rows = await sheet.rows(DETAIL);
    expect(rows.filter((row) => row["CMS Response"] === "")).toEqual([]);
    const at = rows.findIndex((row) => /^SP: Rejected.*CI05/.test(String(row["CMS Response"])));
    expect(rows[at].Problems).toContain("CMS sent this back");
    expect(await sheet.mark(DETAIL, "ICD Diagnosis Code 1", at)).toBeDefined();
  }));
