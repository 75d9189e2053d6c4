import { createHash } from "node:crypto";
import { bytesSource } from "../../src/core/source";
import { readGrids } from "../../src/core/lists";
import { people, person, submission } from "../builders/estate";
import { DETAIL, fileOf, inPane, linesOf, samples } from "./pane-driver";

const [dump] = samples("m");
const records = linesOf(dump).slice(1, -1);
const reports = records.filter((line) => line.includes("NGCD")).length;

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
    expect(await me.text("footer")).toContain(`0 added, 0 removed, 0 changed, ${reports} the same`);
  }));
