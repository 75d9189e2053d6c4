import { DETAIL, samples, type PaneDriver } from "./pane-driver";

/** Walks through every state of the pane on the sample estate, calling `see` in each. */
export async function tour(me: PaneDriver, see: (state: string) => Promise<void>): Promise<void> {
  const { pane, sheet } = me.app;
  await me.click(/^Home$/);
  await see("first-run");
  await me.step("Check");
  await see("no-reports");
  await me.step("Import");
  await me.choose([{ name: "letter.pdf", bytes: Buffer.from("%PDF-1.7\n") }]);
  await see("refused");
  await me.click("Try it with invented sample data");
  await see("imported");
  await me.fill();
  await see("filled");
  await me.click(/^Review/);
  await pane.getByRole("group", { name: "Candidate 1" }).waitFor();
  await see("review");
  await me.step("Fill");
  await me.click("See what is missing");
  await me.click("Make the Coverage sheet");
  await see("coverage");

  await me.step("Check");
  await me.click(/Gender CB10/);
  await pane.getByRole("listbox").getByRole("option").first().click();
  await pane.getByRole("button", { name: /^Change to/ }).waitFor();
  await see("check");
  await me.click("Fix Gender");
  await see("preview");
  await me.click("Apply");

  await me.step("Export");
  await pane.getByLabel(/^UDS/).check();
  await see("export");
  await me.click("Export the M file");
  await see("override");
  await me.download("Export anyway");
  await see("exported");

  await me.step("Fill");
  await pane.getByLabel("A fund").click();
  await me.choose([{ name: "ours.csv", bytes: Buffer.from("Left,Right\n1,2\n") }], "Load a list");
  await see("columns");
  await me.click("Cancel");
  await me.choose(samples("claimList"), "Load a list");
  await see("claim-list");
  await me.click("Fill from the A records");
  await me.job("CMS's response", "fund");
  await me.choose(samples("response"), "Choose the response file");
  await see("response");

  await me.step("Import");
  await me.click(/^Remove section111/);
  await me.click(/^Remove$/);
  await me.choose(samples("m"));
  await sheet.select(DETAIL, "NAIC", 0);
  await me.click("Next: see whether to accept it");
  await pane.getByRole("heading", { name: "Against the trailer" }).waitFor();
  await see("summary");
  await me.click("Spot-check");
  await me.click("Draw the sample");
  await pane.getByLabel("Note").waitFor();
  await see("spot-check");
  await me.download("Make the findings sheet");
  await me.job("Split by fund", "mFile");
  await me.click("Make the files");
  await see("split");
  await me.job("Back to Section 111");
  await see("to-cms");
  await me.job("Compare", "audit");
  await me.choose(samples("earlierM"), "Choose the earlier M file");
  await see("compare");
  await me.click(/^Home$/);
  await see("jobs");
  await me.click("Self-test");
  await me.click("Run the self-test");
  await see("self-test");
}
