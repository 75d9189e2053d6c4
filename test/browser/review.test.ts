import { person } from "../builders/estate";
import { aRecord } from "../builders/records";
import { DETAIL, fileOf, inPane, linesOf } from "../../scripts/browser/pane-driver";

const bare = {
  claimantId: "",
  claimantIdIndicator: "",
  claimantBirthDate: "",
  receiverClaimNumber: "",
};
const inputs = [
  fileOf("a.txt", [
    aRecord({ ...bare, insolventClaimNumber: "WC-1000" }),
    aRecord({ ...bare, insolventClaimNumber: "WC-1000", claimantNumber: "00002" }),
    aRecord({
      ...bare,
      insolventClaimNumber: "GL-77",
      claimantName1: "QUILLFEATHER",
      lossDate: "20100101",
    }),
  ]),
  fileOf("cms.txt", [
    person(0).detail,
    person(1, { lastName: "QUILFETHER", firstName: "DESSA" }).detail,
  ]),
];

test("decisions made by keyboard and by search outlast the pane, and are in the exported file", () =>
  inPane(async (me, { sheet, pane, page }) => {
    await me.choose(inputs);
    await me.fill();
    await me.click("Next: Review the reports");
    await pane.getByRole("group", { name: "Candidate 2" }).getByText("claimant 2").waitFor();
    expect(await me.text("main")).not.toContain("512000000");
    await page.keyboard.press("2");
    await pane.getByRole("heading", { name: "Nothing to review" }).waitFor();
    await me.click("Next: Look at the unmatched reports");

    await pane.getByLabel("Search the A records").fill("gl-77");
    await pane.getByRole("group", { name: "Candidate 1" }).getByText("Claim GL-77").waitFor();
    await me.click("Accept");

    await me.reopen();
    await me.fill();
    expect(await sheet.column(DETAIL, "Placed By")).toEqual([
      "Chosen by a person.",
      "Chosen by a person.",
    ]);
    expect(linesOf(await me.export()).map((line) => line.slice(0, 70))).toEqual([
      `12345${"WC-1000".padEnd(60)}00002`,
      `12345${"GL-77".padEnd(60)}00001`,
    ]);
  }));

test("near matches are accepted as a list, a double click decides one report, and a decision is reopened", () =>
  inPane(async (me, app) => {
    const { sheet, pane } = app;
    const noSsn = { claimantId: "", claimantIdIndicator: "" };
    const near = [
      { lastName: "THORNBERY" },
      { lastName: "TORNBURY" },
      { birthDate: "19480318" },
    ].map((slip, n) => person(n, slip, noSsn));
    const strangers = [3, 4, 5].map((n) => person(n, { firstName: "WENDELL" }, noSsn));
    const all = [...near, ...strangers];
    const matched = async () =>
      (await sheet.column(DETAIL, "NAIC")).map(Boolean).map(Number).join("");
    const look = async (name: string) => {
      expect(await app.axe()).toEqual([]);
      await app.screenshot(name);
    };
    await me.choose([
      fileOf(
        "a.txt",
        all.map(({ a }) => a),
      ),
      fileOf(
        "cms.txt",
        all.map(({ detail }) => detail),
      ),
    ]);
    await me.fill();
    await me.click("Next: Confirm the near matches");
    await pane.getByRole("checkbox", { name: "Check all 2" }).check();
    await look("review-near");
    await me.click("Accept the 2 checked");
    await pane.getByRole("checkbox", { name: /THORNBURY, ODESSA, claim WC-1002/ }).check();
    await me.click("Accept the 1 checked");
    expect(await matched()).toBe("111000");

    await me.click("Next: Review the reports");
    await me.button("Accept").scrollIntoViewIfNeeded();
    await look("review-one");
    await me.doubleClickSlowly("Accept");
    expect(await matched()).toBe("111100");

    await me.reopen();
    await me.step("Fill");
    await me.click("Review the matches");
    await me.click("Chosen");
    await pane.getByLabel("Find by name").fill("wendell");
    await pane.getByRole("heading", { name: "Chosen by a person: 1" }).waitFor();
    await pane.getByText("Claim WC-1003, claimant 1").waitFor();
    await look("review-decisions");
    await me.click("Take it back");
    expect(await matched()).toBe("111000");
  }));
