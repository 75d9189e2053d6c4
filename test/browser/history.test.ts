import { mLines, person, submission } from "../builders/estate";
import { udsFile } from "../cli/office";
import { answerTo, REJECTED, response } from "../core/history/records";
import { DETAIL, fileOf, inPane, linesOf } from "../../scripts/browser/pane-driver";

const NAMES = ["THORNBURY", "QUILLAN", "ASHGROVE", "PELLETIER", "WINTERS"];
const named = (n: number, texts = {}, aTexts = {}) =>
  person(n, { lastName: NAMES[n], ...texts }, { claimantName1: NAMES[n], ...aTexts });
const aBatch = (name: string, list) =>
  fileOf(
    `${name}.txt`,
    udsFile(
      name,
      list.map(({ a }) => a),
    ),
  );
const details = (list) => list.map(({ detail }) => detail);

const updated = { action: "2", dcn: "U0", venueState: "OH", diagnosis2: "M5126" };
const refused = named(2, { action: "2", dcn: "U2", ormTerminationDate: "20240301" });
const lastYear = [
  aBatch("12345AIN01IN1000120240101", [named(0), named(1), named(2), named(3)]),
  fileOf("q1.txt", submission("20240115", details([named(0), named(1), named(2), named(4)]))),
];
const thisYear = [
  aBatch("12345AIN01IN1000220240601", [named(2, {}, { lossDate: "20140701" })]),
  fileOf(
    "q2.txt",
    submission(
      "20240415",
      details([named(0, updated), named(1, { action: "1" }), refused, named(3)]),
    ),
  ),
  fileOf("q2-response.txt", response("20240501", [answerTo(refused.detail, REJECTED)])),
];

test("later files are previewed, merged, explained, and undone after reopening", () =>
  inPane(
    async (me, app) => {
      const { pane, sheet } = app;
      const look = async (name: string) => {
        await app.screenshot(`history-${name}`);
        expect(await app.axe()).toEqual([]);
        expect(await pane.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(
          320,
        );
      };
      await me.choose(lastYear);
      await me.fill();
      await sheet.type(DETAIL, "State of Venue", 0, "KY");
      await me.step("Import");
      await me.choose(thisYear);
      await pane.getByRole("heading", { name: "What would change" }).waitFor();
      await me.click(/^Deleted/);
      await look("preview");
      expect(await sheet.column(DETAIL, "DCN")).toEqual(["D0", "D1", "D2", "D4"]);
      await pane.getByRole("radio", { name: "The file's: OH" }).check();
      await me.click(/^Import$/);
      expect(await sheet.column(DETAIL, "DCN")).toEqual(["U0", "D2", "D4", "D3"]);

      await me.reopen();
      await me.step("Import");
      await look("files");
      await me.job("Proposed edits");
      await me.button(/^Accept$/).waitFor();
      await look("proposals");
      await me.click(/^Accept$/);

      await me.job("A report's history");
      await sheet.select(DETAIL, "Last Name", 0);
      await pane
        .getByRole("group", { name: /^Your version before the import/ })
        .getByText("KY")
        .waitFor();
      const evidence = await me.download("Download the evidence for this claim");
      expect(evidence.name).toMatch(/^evidence-12345-WC-1000-\d{8}.xlsx$/);
      await look("report");
      await sheet.select(DETAIL, "Last Name", 1);
      await pane.getByText("CMS answered SP").waitFor();

      await me.fill();
      await me.job("Reports to review");
      await me.click("None of these");
      await me.click("No claim");
      expect(linesOf(await me.download("Make a file of the unmatched"))[1]).toBe(named(4).detail);
      await look("leftovers");
      expect(linesOf(await me.export())).toEqual(
        mLines([named(0, updated), named(2, { cmsIncidentDate: "20140701" }), named(3)]),
      );

      await me.job("A report's history");
      await sheet.select(DETAIL, "Last Name", 0);
      await pane.getByText("The record as it was made").click();
      await pane.getByRole("row", { name: "State of Venue OH" }).waitFor();
      await look("sent");
      await me.click(/^Home$/);
      await me.click(/^Records$/);
      await pane.getByLabel("Claim number").fill("wc-1002");
      expect((await me.download("Download the evidence")).name).toMatch(/^evidence-12345-WC-1002/);
      await look("evidence");
      expect((await me.download("Download the status")).name).toMatch(/^status-\d{8}.xlsx$/);

      await me.step("Import");
      await me.choose([fileOf("q2.txt", linesOf(thisYear[1]).slice(0, 3))]);
      await pane.getByText("cut short").waitFor();
      await look("cut-short");
      await me.click("Cancel");
      await me.click("Undo the last import");
      await me.click("Undo the import");
      expect(await sheet.column(DETAIL, "DCN")).toEqual(["D0", "D2", "D4", "D1"]);
      expect((await sheet.column(DETAIL, "State of Venue"))[0]).toBe("KY");
    },
    { width: 320, viewport: { width: 1440, height: 1200 } },
  ));
