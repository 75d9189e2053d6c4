import { PROFILE_ENTRIES } from "../../src/core/reporting/profile";
import { eventually, type NamedBytes } from "../../scripts/browser/harness";
import { DETAIL, fileOf, inPane, linesOf } from "../../scripts/browser/pane-driver";
import { claimants, udsFile } from "../cli/office";
import { CmsModel, read } from "../core/reporting/cms-model";
import { PROFILE } from "../core/reporting/fund-year";

const textOf = ({ bytes }: NamedBytes) => Buffer.from(bytes).toString("latin1");

test(
  "a fund that presses only the main button gets through its year with the right files",
  () =>
    inPane(
      async (me, app) => {
        const { pane, sheet } = app;
        const [one, two, three, four] = claimants(4);
        const people = [one, two, three, four].map(({ ssn }, n) => ({
          ssn,
          medicareId: `4TK7QW2HN5${n}`,
        }));
        // CMS rejects the first record that it gets, and no other.
        let draws = 0;
        const cms = new CmsModel("000077777", people, () => (++draws === 1 ? 0 : 0.9));
        cms.trouble = 0.1;
        const batch = (name: string, records: string[]) =>
          fileOf(`${name}.txt`, udsFile(name, records));
        const uploaded: NamedBytes[] = [];
        const upload = async () => {
          for (const link of await pane
            .getByRole("group", { name: "Files" })
            .getByRole("link", { name: /\.txt$/ })
            .all()) {
            uploaded.push(await app.download(() => link.click()));
          }
          await me.mainButton.click();
        };
        const look = async (name: string) => {
          await me.done();
          await app.screenshot(`fund-${name}`);
          expect([name, await app.axe()]).toEqual([name, []]);
        };
        const fillProfile = async () => {
          for (const key of [
            "rreId",
            "tin",
            "reportsFrom",
            "name",
            "address1",
            "city",
            "state",
            "zip",
          ]) {
            await pane
              .getByRole("textbox", { name: PROFILE_ENTRIES[key].label })
              .first()
              .fill(PROFILE[key]);
          }
          await look("profile");
          await me.mainButton.click();
        };
        const correct = async () => {
          if ((await me.text("main")).includes("You have changed it since")) {
            return me.click("Send it with the next file");
          }
          await look("rejected");
          await me.click(/^Open the report/);
          await eventually(async () =>
            expect((await sheet.activeCell())?.heading).toBe("ICD Diagnosis Code 1"),
          );
          await sheet.type(DETAIL, "ICD Diagnosis Code 1", 0, "S8001XA");
          await me.click(/^Home$/);
          await pane.getByText(/You have changed it since/).waitFor();
        };
        const press = (files: NamedBytes[][] = []) =>
          me.pressMainButtons({
            files,
            answers: [
              [/^Save the profile/, fillProfile],
              [/^\? Take over/, /^Take over$/],
              [/^Make the file/, () => look("send").then(() => me.mainButton.click())],
              [/^\? This file is late/, "Make the file"],
              [/^Mark .* as sent/, upload],
              [/^\? .*sent/, /^Yes/],
              [/^\? Rejected by CMS/, correct],
              [/^\? Records that wait/, "They go with the next file"],
              [/^\? Settlements with no word/, "There was no MSA"],
              [/^Add your claim numbers/, () => look("dump").then(() => me.mainButton.click())],
            ],
          });
        const answer = async (day: string) => {
          const { response } = cms.receive(textOf(uploaded.at(-1)!), day.replaceAll("-", ""));
          await app.setDay(day);
          await app.importFiles(
            [{ name: `r-${day}.txt`, bytes: Buffer.from(response, "latin1") }],
            pane.getByRole("button", { name: "Load the response file" }),
          );
          await me.done();
        };
        const answers = async () => {
          await me.step("CMS");
          await me.click(/^Answers$/);
        };

        await app.setDay("2025-10-06");
        await me.start("fund");
        const ended = { ormTerminationDate: "20200101" };
        await press([[batch("12345MIN01IL1000120250102", [one.m(), two.m(), three.m(ended)])]]);
        expect(uploaded.map(({ name }) => name)).toEqual([
          "tin-77777-20251006.txt",
          "claims-77777-20251006.txt",
        ]);
        expect(await me.text("main")).toContain("Nothing is left to do");

        cms.receiveTinFile(textOf(uploaded[0]));
        await answers();
        await answer("2025-10-30");
        await look("answers");
        await me.click(/^Deadlines$/);
        await look("deadlines");
        await press();

        await app.setDay("2026-01-05");
        await sheet.type(DETAIL, "TPOC Date 1", 1, "2025-12-01");
        await sheet.type(DETAIL, "TPOC Amount 1", 1, "250000");
        await me.step("Import");
        await me.choose([batch("12345MIN01IL1000220260102", [four.m()])]);
        const numbers = [1, 2, 3, 4].map((n) => `WC-${n},GF-${n}`);
        await press([
          [fileOf("ours.csv", ["Insolvent Claim Number,Fund Claim Number", ...numbers])],
        ]);
        await look("done");
        expect(await me.text("main")).toContain("Nothing is left to do");

        const [second, dump] = uploaded.slice(2);
        const { received } = cms.receive(textOf(second), "20260120");
        expect([cms.faults, received.map(({ action, claim }) => `${action} ${claim}`)]).toEqual([
          [],
          ["add WC-1", "update WC-2", "add WC-4"],
        ]);
        expect(dump.name).toBe("12345MIL10IN0100120260105.txt");
        expect(
          linesOf(dump)
            .slice(1, -1)
            .map((line) => `${line.slice(46, 50)} ${read(line.slice(71), "tin")}`),
        ).toEqual(["GF-1 361234567", "GF-2 361234567", "GF-3 358801274", "GF-4 361234567"]);
      },
      { start: "home" },
    ),
  300_000,
);
