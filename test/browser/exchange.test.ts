import { createHash } from "node:crypto";
import { bytesSource } from "../../src/core/source";
import { readGrids } from "../../src/core/lists";
import { people, person, submission } from "../builders/estate";
import { DETAIL, fileOf, inPane, linesOf, samples } from "./pane-driver";

const [dump] = samples("m");
const records = linesOf(dump).slice(1, -1);
const reports = records.filter((line) => line.includes("NGCD")).length;

describe("a receiver", () => {
  test("sees at once whether to accept an M file", () =>
    inPane(async (me, { pane }) => {
      await me.choose(samples("m", "a"));
      await me.click("Next: see whether to accept it");
      await pane.getByText(`No errors in ${reports} reports`).waitFor();
      expect(await me.text("[aria-label='Records against the trailer']")).toMatch(
        new RegExp(`${records.length}\\s+${records.length}`),
      );
      expect(await me.text("[aria-label='Reports by company and fund']")).toMatch(/99101\s+IN10/);
      expect(await me.text("main")).toContain("0 reports with M columns that disagree");
    }));

  test("spot-checks a sample, with SSNs masked until asked, and sends findings without them", () =>
    inPane(async (me, { pane, sheet }) => {
      await me.choose([dump]);
      const ssns = new RegExp(
        (await sheet.column(DETAIL, "SSN")).filter((ssn) => String(ssn).length === 9).join("|"),
      );
      await me.job("Spot-check");
      await pane.getByLabel("Reports").fill("3");
      await me.click("Draw the sample");
      await pane.getByRole("heading", { name: "Report 1 of 3" }).waitFor();
      expect(await me.text()).not.toMatch(ssns);
      await pane.getByLabel("Show SSN").check();
      const [ssn] = ssns.exec(await me.text())!;

      await pane.getByLabel("Note").fill(`Is ${ssn} right?`);
      await me.click("Questioned");
      await pane.getByRole("heading", { name: "Report 2 of 3" }).waitFor();
      await me.click("Fine");
      const findings = await me.download("Make the findings sheet");
      const [{ rows }] = await readGrids(bytesSource(findings.name, findings.bytes));
      expect(rows.map((row) => row[6])).toEqual(["Finding", "Questioned", "Fine", "Not looked at"]);
      expect(JSON.stringify([rows, await sheet.rows("udsm_Findings")])).not.toMatch(ssns);
    }));

  test("compares this year's dump with last year's", () =>
    inPane(async (me, { sheet }) => {
      await me.choose([dump]);
      await me.job("Compare");
      await me.choose(samples("earlierM"), "Choose the earlier M file");
      expect(new Set(await sheet.column("udsm_Changes", "Change"))).toEqual(
        new Set(["Added", "Removed", "Changed"]),
      );
      await me.choose(
        [
          fileOf(
            "reordered.txt",
            records.filter((line) => line.includes("NGC")),
          ),
        ],
        "Choose the earlier M file",
      );
      expect(await me.text("footer")).toContain(
        `0 added, 0 removed, 0 changed, ${reports} the same`,
      );
    }));

  test("splits an estate into one file per fund, which together hold exactly its records", () =>
    inPane(async (me, app) => {
      const list = [person(0), person(1, {}, { fileLocationState: "IL" }), person(2)];
      const lines = list.map(({ prefix, detail }) => prefix + detail);
      await me.choose([
        fileOf(
          "a.txt",
          list.map(({ a }) => a),
        ),
        fileOf("m.txt", lines),
      ]);
      await me.job("Split by fund");
      await me.click("Make the files");
      const share = async (fund) =>
        linesOf(await app.download(() => app.pane.getByRole("link", { name: fund }).click()));
      expect(await share("IN10")).toEqual([lines[0], lines[2]]);
      expect(await share("IL10")).toEqual([lines[1]]);
    }));

  test("turns M records back into a Section 111 file", () =>
    inPane(async (me, { pane }) => {
      await me.choose([dump]);
      await me.job("Back to Section 111");
      await pane.getByLabel("RRE ID").fill("54321");
      await pane.getByLabel("Submission date").fill("2025-02-03");
      const file = await me.download("Make the Section 111 file");
      expect(linesOf(file)).toEqual(
        submission(
          "20250203",
          records.map((line) => line.slice(71)),
        ),
      );
    }));
});

describe("a fund", () => {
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
      expect(await me.text("main")).toContain(
        createHash("sha256").update(file.bytes).digest("hex"),
      );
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
});
