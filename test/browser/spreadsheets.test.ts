import { detailLayouts, prefixLayout, valueOf } from "../../src/core/layouts";
import { mLines, people, person } from "../builders/estate";
import { bytesOf, date, formatted, workbookFile } from "../core/lists/lists";
import { fileOf, inPane, linesOf } from "../../scripts/browser/pane-driver";

const field = (line, key) =>
  valueOf(line.slice(prefixLayout.length), detailLayouts.current.field(key));

async function look(app, name) {
  await app.screenshot(`spreadsheets-${name}`);
  expect(await app.axe()).toEqual([]);
}

test("an export with odd headings becomes a valid M file", () =>
  inPane(async (me, app) => {
    const { pane } = app;
    const headings =
      "Our Ref,Injured Worker,Clmt SSN,Sex,DOB,Hurt On,State,LOB,Pol No,ICD-10,ORM?,Adjuster";
    const row = (n) => [
      formatted(1000 + n, '"WC-"0000'),
      "THORNBURY, ODESSA",
      `512-00-000${n}`,
      "Female",
      "03/17/1948",
      date(41802),
      "Indiana",
      "WC",
      "POL-48213",
      "S33.5XXA",
      "Yes",
      "Kim",
    ];
    const rows = [["Open claims, June"], [], headings.split(","), ...[1, 2, 3].map(row)];
    await me.choose([
      fileOf(
        "a.txt",
        [1, 2, 3].map((n) => person(n).a),
      ),
    ]);
    await me.choose([{ name: "open.xlsx", bytes: bytesOf(workbookFile([{ rows }])) }]);
    await pane.getByLabel('"WC" means').waitFor();
    await look(app, "columns");
    expect(await me.button("Answer the questions first").getAttribute("aria-disabled")).toBe(
      "true",
    );

    await me.click("State of Venue");
    await pane.getByLabel('"WC" means').selectOption("E");
    await pane.getByLabel("Column for Claim Number").selectOption("Our Ref");
    await pane
      .getByRole("group", { name: "Field Plan TIN" })
      .getByRole("textbox")
      .pressSequentially("35-8801274");
    await look(app, "questions");
    await pane.getByText(/^Show \d+ other columns/).click();
    const hurtOn = pane.getByRole("group", { name: "Column Hurt On" });
    await hurtOn.getByRole("button", { name: "Choose a field" }).click();
    await hurtOn.getByRole("textbox").pressSequentially("loss dt");
    await look(app, "search");
    await hurtOn.getByRole("textbox").press("Enter");
    await pane.getByText("More choices").click();
    await pane.getByText("Every report needs").waitFor({ state: "detached" });
    const saved = await me.download("Save to a file");
    await look(app, "constants");
    expect(JSON.parse(Buffer.from(saved.bytes).toString())).toMatchObject({
      columns: { "Hurt On": "cmsIncidentDate", Adjuster: null },
      values: { planType: { WC: "E" } },
      constants: { planTin: "35-8801274" },
    });

    await me.click("Import 3 rows");
    await look(app, "imported");
    await me.fill();
    const lines = linesOf(await me.export());
    const expected = (n, dcn) => person(n, { dcn, cause: "" });
    expect(lines).toEqual(mLines(lines.map((line, i) => expected(i + 1, field(line, "dcn")))));
    expect(lines).toHaveLength(3);
  }));

test("a list of 500 changes is previewed, applied and undone", () =>
  inPane(async (me, app) => {
    const { pane } = app;
    const before = mLines(people(520));
    const changes = people(500).map((_, n) => `WC-${1000 + n},6/30/2024,KIM`);
    await me.choose([fileOf("m.txt", before)]);
    await me.choose([
      fileOf("closed.csv", ["Claim #,ORM End Date,Adjuster", ...changes, "WC-9,6/30/2024,KIM"]),
    ]);
    await me.click("Preview the changes");
    await pane.getByText("ORM Termination Date: (empty) → 2024-06-30").first().waitFor();
    await pane.getByText("Row 502, WC-9").waitFor();
    await look(app, "preview");

    await me.click("Apply 500 changes");
    await look(app, "applied");
    const ended = linesOf(await me.export()).map((line) => field(line, "ormTerminationDate"));
    expect(ended).toEqual([...Array(500).fill("20240630"), ...Array(20).fill("")]);
    await me.click(/^Undo/);
    expect(linesOf(await me.export())).toEqual(before);

    await me.step("Check");
    await me.step("Import");
    await me.choose([fileOf("valid-icd10-2026.txt", ["S335XXA", "W010XXA"])]);
    await me.step("Check");
    await me.button(/^Unload valid-icd10-2026.txt, 2 valid/).scrollIntoViewIfNeeded();
    await look(app, "icd");
    await me.click(/^Unload/);
    await pane.getByText("No list is loaded").waitFor();

    await me.step("Import");
    await me.choose([fileOf("odd.csv", ["Left,Right", "WC-1000,F-1"])]);
    await look(app, "question");
    await me.click("The fund's claim list");
    await pane.getByRole("group", { name: "Column Left" }).waitFor();
    await look(app, "claim-list");
  }));
