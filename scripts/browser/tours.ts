import { DETAIL, fileOf, type PaneDriver } from "./pane-driver";

/** Called in each state that a tour reaches, with the state's name. */
export type See = (state: string) => Promise<void>;

/** Each user's work, from the first screen of an empty workbook, on the sample data. */
export const TOURS: Record<string, (me: PaneDriver, see: See) => Promise<void>> = {
  "making M files": async (me, see) => {
    const { pane } = me.app;
    await see("home");
    await me.start("mFile");
    await me.step("Check");
    await see("no-reports");
    await me.step("Import");
    await me.choose([{ name: "letter.pdf", bytes: Buffer.from("%PDF-1.7\n") }]);
    await see("refused");
    await me.click(/^Try it with/);
    await see("imported");
    await me.fill();
    await see("filled");
    await me.click(/^Review/);
    await pane.getByRole("group", { name: "Candidate 1" }).waitFor();
    await see("review");
    await me.click("Near matches");
    await see("near-matches");
    await me.job("Claimants");
    await me.click("Show the Claimants sheet");
    await see("claimants");

    await me.step("Check");
    await me.click(/Gender CB10/);
    await pane.getByRole("listbox").getByRole("option").first().click();
    await me.button(/^Change to/).waitFor();
    await see("check");
    await me.click(/^Home$/);
    await me.button("Reports to review").waitFor();
    await see("to-do");
    await me.click("Open report");
    await pane.getByLabel("Gender").waitFor();
    await see("form");
    await me.click("Find");
    await pane.getByRole("textbox").fill("attorney");
    await me.button(/^Rep Indicator/).waitFor();
    await see("find");
    await me.step("Check");
    await me.click("Fix Gender");
    await see("preview");
    await me.click("Apply");
    await me.click("Change many rows");
    await see("change-many");

    await me.step("Export");
    await pane.getByRole("group", { name: "Files to be made" }).waitFor();
    await see("export");
    await me.click("Export the M file");
    await see("override");
    await me.click("Export anyway");
    await see("exported");
    await me.click(/^Home$/);
    await see("home-in-use");
    await me.job("Files that you made");
    await see("files");
    await me.job("Reports to review");
    await me.click("Choose this report's claimant");
    await see("which-claimant");
    await me.click("None of these");
    await me.click("No claim");
    await see("leftovers");
    await me.job("Claimants to ask CMS about");
    await me.done();
    await me.click("Settle with a reason");
    await see("items");
    await me.click(/^Settle (these|it)/);
    await see("reason");
    await me.click("The fund will ask");
    await me.job("Decisions");
    await see("decisions");
    await me.step("Import");
    await me.choose([fileOf("adjuster.csv", ["Claim #,ORM End,Adjuster", "WC-1,6/30/2024,PAT"])]);
    await see("mapping");
    await me.click(/^Home$/);
    await me.click("Self-test");
    await me.click("Run the self-test");
    await pane.getByText("Every check passed").waitFor();
    await see("self-test");
  },

  "a fund's quarter": async (me, see) => {
    const { pane, sheet } = me.app;
    await me.start("fund", "Try it with sample data");
    await see("set-up");
    await me.click("Take over the claims");
    await see("take-over");
    await me.click("Take over");
    await me.step("CMS");
    await me.button(/^New/).waitFor();
    await see("quarter");
    await me.click("Make the file");
    if (await pane.getByRole("alertdialog").isVisible()) await me.click("Make the file");
    await me.click(/^Answers$/);
    await me.click("Make up a response for the sample");
    await see("answers");
    await me.click(/^Deadlines$/);
    await pane.getByText("days left").first().waitFor();
    await see("deadlines");
    await sheet.select(DETAIL, "Last Name", 0);
    await me.click("Open report");
    await pane.getByRole("button", { name: /^Where it came from/ }).click();
    await me.done();
    await see("history");
    await me.step("Dump");
    await pane.getByRole("heading", { name: "January's dump" }).waitFor();
    await see("dump");
    await me.click(/^Home$/);
    await me.click(/^Records$/);
    await pane.getByText("Close an estate").click();
    await me.button(/^Close \d{5}/).waitFor();
    await see("records");
    await me.click(/^Close \d{5}/);
    await me.click("Download the archive first");
    await pane.getByRole("link", { name: /^udsm-archive/ }).waitFor();
    await see("archive");
    await me.click(/^Close \d{5}/);
    await me.click("I have saved today's archive");
    await me.button("Close the estate").waitFor();
    await see("closing");
    await me.click("Close the estate");
    await pane.getByText(/was closed on/).waitFor();
    await see("closed");
  },

  "a receiver's January": async (me, see) => {
    await me.start("audit", "Try it with sample data");
    await me.button(/reports have errors/).waitFor();
    await see("audit");
    await me.click(/reports have errors/);
    await see("audit-fund");
    await me.job("Spot-check");
    await me.click("Draw the sample");
    await me.app.pane.getByLabel("Note").waitFor();
    await see("spot-check");
    await me.job("Compare");
    await me.click(/^Compare$/);
    await see("compare");
  },
};
