import { readXlsx } from "hucre/xlsx";
import { sampleJanuary, type JanuaryFile } from "../../src/core/samples/january-sample";
import { today } from "../../src/taskpane/today";
import { eventually, type NamedBytes, type OpenPane } from "../../scripts/browser/harness";
import { inPane, linesOf, fileOf } from "../../scripts/browser/pane-driver";

function bytesOf({ name, write }: JanuaryFile): NamedBytes {
  const pieces: Buffer[] = [];
  write((bytes) => pieces.push(Buffer.from(bytes)));
  return { name, bytes: Buffer.concat(pieces) };
}

async function drop({ pane }: OpenPane, files: NamedBytes[]) {
  const dataTransfer = await pane.evaluateHandle(
    (texts) => {
      const transfer = new DataTransfer();
      for (const [name, text] of texts) transfer.items.add(new File([text], name));
      return transfer;
    },
    files.map(({ name, bytes }) => [name, Buffer.from(bytes).toString()]),
  );
  await pane.dispatchEvent("main", "drop", { dataTransfer });
}

async function look(app: OpenPane, name: string) {
  await app.page.mouse.move(0, 0);
  await app.screenshot(`audit-${name}`);
  expect(await app.axe()).toEqual([]);
}

const rowsOf = async ({ bytes }: NamedBytes) => (await readXlsx(bytes)).sheets[0].rows;

test("a receiver who presses only main buttons sends each fund its findings, and takes a corrected file", () =>
  inPane(
    async (me, app) => {
      const { pane, sheet } = app;
      const files = sampleJanuary(today())
        .filter(({ name }) => !name.includes("MI10"))
        .map(bytesOf);
      const card = (fund: string) => pane.getByRole("group", { name: fund }).innerText();
      await me.pressMainButtons({ files: [files], until: /Send the findings/ });
      await pane.getByText("1 to accept, 1 with questions, 1 to send back, 1 missing").waitFor();
      expect(await card("IN10")).toMatch(/Question\s+11 reports received, 13 expected/);
      await look(app, "funds");

      await me.click("2 reports have errors");
      await eventually(async () =>
        expect(await sheet.activeCell()).toMatchObject({
          table: "udsm_FundDump",
          heading: "Gender",
          row: 2,
        }),
      );
      await look(app, "fund");

      await me.pressMainButtons({ until: /^Mark/ });
      await look(app, "send");
      const letter = await rowsOf(
        await app.download(() => pane.getByRole("link", { name: "99101-KY10.xlsx" }).click()),
      );
      expect(letter.slice(5).map(([finding]) => finding)).toEqual([
        "Error",
        "Error",
        "Another fund's claimant",
        "Duplicate",
      ]);
      const ssns = new RegExp((await sheet.column("udsm_FundDump", "SSN")).join("|"));
      expect(JSON.stringify(letter)).not.toMatch(ssns);
      await me.pressMainButtons({
        answers: [
          [/^\? Funds that owe/, "Asked the fund, and waiting"],
          [/^\? /, /^(Yes|Mark|They|I have)/],
        ],
      });
      await look(app, "done");

      await me.reopen();
      const first = files.find(({ name }) => name.startsWith("99101MKY10"))!;
      const records = linesOf(first)
        .slice(1, -1)
        .map((line) => line.slice(1));
      const last = records.findLastIndex(
        (line, i) => i < records.length - 1 && line.includes("NGCD"),
      );
      const corrected = records
        .slice(0, last)
        .map((line) => line.replace("M54.50", "M5450 ").replace(/F(?=19\d{6})/, "2"));
      await drop(app, [fileOf("kentucky.txt", corrected)]);
      await eventually(async () => expect(await card("KY10")).toContain("Accept"));
      expect(await sheet.tableNames()).not.toContain("udsm_CmsDetail");
    },
    { start: "audit" },
  ));

test("she spot-checks and compares one fund of the sample, and finds both again after reopening", () =>
  inPane(
    async (me, app) => {
      const { pane, sheet } = app;
      await me.start("audit", "Try it with sample data");
      await me.click(/^IL10/);
      await me.click("Spot-check");
      await pane.getByText("Options").click();
      await pane.getByLabel("Reports").fill("3");
      await me.click("Draw the sample");
      await pane.getByRole("heading", { name: "Report 1 of 3" }).waitFor();
      expect(await me.text()).not.toMatch(/\b9\d{8}\b/);
      await pane.getByLabel("Show SSN").check();
      const [ssn] = /\b9\d{8}\b/.exec(await me.text())!;
      await me.click("Questioned");
      await pane.getByRole("heading", { name: "Report 2 of 3" }).waitFor();
      await me.click("Previous report");
      await pane.getByLabel("Note").fill(`Is ${ssn} at 46204-1234?`);
      await pane.getByText("The fund will read: Is [withheld] at 46204-1234?").waitFor();
      await look(app, "spot-check");

      await me.job("Compare");
      await me.click(/^Compare$/);
      await pane.getByText("0 added, 0 removed, 13 changed, 0 unchanged").waitFor();
      const dump = bytesOf(
        sampleJanuary(today()).find(({ name }) => name.startsWith("99101MIL10"))!,
      );
      await drop(app, [{ ...dump, name: "last-year.txt" }]);
      await pane.getByText("0 added, 0 removed, 0 changed, 13 unchanged").waitFor();
      expect(await sheet.tableNames()).not.toContain("udsm_CmsDetail");

      await me.reopen();
      await me.job("Compare");
      await pane.getByText("Compared with: last-year.txt").waitFor();
      await look(app, "compare");
      await me.step("Funds");
      expect(await pane.getByRole("group", { name: "IL10" }).innerText()).toContain("Question");
      await me.pressMainButtons({ until: /^Mark/ });
      const letter = await rowsOf(
        await app.download(() => pane.getByRole("link", { name: "99101-IL10.xlsx" }).click()),
      );
      expect(letter.at(-1)).toContain("Is [withheld] at 46204-1234?");
    },
    { start: "home" },
  ));
