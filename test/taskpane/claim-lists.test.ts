import { aRecord, auxiliaryOf } from "../builders/records";
import { mLines, people, person } from "../builders/estate";
import { A, afterFill, analyst, AUXILIARY, DETAIL, file } from "./analyst";

const [first, second] = people(2);
const CLAIM = "Insolvent Co's Claim Number";

/** Father and son with one name on one claim, and nothing to tell them apart. */
async function namesakes() {
  const me = await analyst();
  const bare = {
    claimantId: "",
    claimantIdIndicator: "",
    claimantBirthDate: "",
    insolventClaimNumber: "WC-1001",
  };
  const aRows = [first.a, aRecord(bare), aRecord({ ...bare, claimantNumber: "00002" })];
  await me.import(
    file("a.txt", aRows),
    file("cms.txt", [first.detail, second.detail, auxiliaryOf(second.detail)]),
  );
  await me.pane.jobs.fill.fill();
  const [entry] = await me.pane.engine.review.entries(0, 10);
  return { me, id: entry.id, candidates: await me.pane.engine.review.candidates(entry.id, "") };
}

describe("a fund", () => {
  const list = ["Claims", "", "Fund Claim #;Insolvent Co Claim Number", "F-1;WC-1000"];

  test("without a list takes each report's own claim number", async () => {
    const me = await afterFill([first]);
    await me.pane.jobs.fill.setRole("fund");
    expect(me.problems).toEqual(["M13 Fund Claim Number 1"]);
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, "Fund Claim Number")).toEqual(["WC-1000"]);
  });

  test("takes its numbers from its list, which the workbook keeps and people can add to", async () => {
    const me = await afterFill([first, second]);
    await me.import(file("list.csv", list));
    await me.reopen();
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, "Fund Claim Number")).toEqual(["F-1", ""]);
    await me.paste("udsm_FundClaims", CLAIM, 1, [["WC-1001", "F-2"]]);
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, "Fund Claim Number")).toEqual(["F-1", "F-2"]);
  });

  test("can use a sheet of the workbook, and picks the columns where the headings are unclear", async () => {
    const me = await afterFill([first]);
    await me.act({ type: "addSheet", name: "Ours" });
    await me.act({
      type: "paste",
      sheet: "Ours",
      at: "A1",
      rows: [
        ["Left", "Right"],
        ["F-9", "WC-1000"],
      ],
    });
    me.willAnswer("Ours");
    await me.pane.jobs.lists.takeClaimListFromSheet();
    expect(me.asked[0].choices).toEqual(["Sheet1", "Ours"]);
    expect(me.pane.jobs.lists.unclear.getState().list?.sheets[0].headings).toEqual([
      "Left",
      "Right",
    ]);
    await me.pane.jobs.lists.pickClaimListColumns(0, {
      headerRow: 0,
      insolventClaimNumber: 1,
      fundClaimNumber: 0,
    });
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, "Fund Claim Number")).toEqual(["F-9"]);
  });
});
