import { people, person } from "../builders/estate";
import { aRecord, detail } from "../builders/records";
import { bytesOf, workbookFile } from "../core/lists/lists";
import { afterFill, analyst, DETAIL, file } from "./analyst";

const [first, second] = people(2);
const CLAIM = "Insolvent Co's Claim Number";
const HEADINGS = ["Insolvent Co Claim Number", "Fund Claim Number"];

async function fundNumbers(me) {
  await me.pane.jobs.fill.fill();
  return me.column(DETAIL, "Fund Claim Number");
}

describe("a fund", () => {
  const list = ["Claims", "", "Fund Claim #;Insolvent Co Claim Number", "F-1;WC-1000"];

  test("without a list takes each report's own claim number", async () => {
    const me = await afterFill([first]);
    await me.pane.jobs.fill.setRole("fund");
    expect(await fundNumbers(me)).toEqual(["WC-1000"]);
  });

  test("takes its numbers from its list, which the workbook keeps and people can add to", async () => {
    const me = await afterFill([first, second]);
    await me.import(file("list.csv", list));
    await me.reopen();
    expect(await fundNumbers(me)).toEqual(["F-1", ""]);
    await me.paste("udsm_FundClaims", CLAIM, 1, [["WC-1001", "F-2"]]);
    expect(await fundNumbers(me)).toEqual(["F-1", "F-2"]);
  });

  test("can use a sheet of the workbook, and picks the columns where the headings are unclear", async () => {
    const me = await afterFill([first]);
    const { lists } = me.pane.jobs;
    await me.act({ type: "addSheet", name: "Ours" });
    const rows = [
      ["Left", "Right"],
      ["F-9", "WC-1000"],
      ["1/2/2024", "WC-1001"],
    ];
    await me.act({ type: "paste", sheet: "Ours", at: "A1", rows });
    me.willAnswer("Ours", "The fund's claim list");
    await lists.takeSheet();
    const columns = { Left: "fundClaimNumber", Right: "insolventClaimNumber" };
    await lists.spreadsheet.remap((mapping) => ({ ...mapping, columns }));
    await lists.spreadsheet.load();
    expect(me.told).toContain("Ours:3: M31 Fund Claim Number was turned into a date");
    expect(await fundNumbers(me)).toEqual(["F-9"]);
  });
});

describe("a fund with two companies that use the same claim number", () => {
  const other = { ssn: "623558104", lastName: "QUILLAN", firstName: "BRAM", birthDate: "19510902" };
  const ofOther = aRecord({
    naic: "22222",
    claimantId: other.ssn,
    claimantName1: other.lastName,
    claimantName2: other.firstName,
    claimantBirthDate: other.birthDate,
  });
  const listOf = (name, number) => file(name, [HEADINGS.join(), `WC-1001,${number}`]);
  const reports = () =>
    file("cms.txt", [detail(), detail({ ...other, dcn: "D2", medicareId: "" })]);

  async function withBoth() {
    const me = await analyst();
    await me.import(file("a.txt", [aRecord(), ofOther]), reports());
    return me;
  }

  test("loads a list for each, and the second leaves the first", async () => {
    const me = await withBoth();
    me.willAnswer("NAIC 12345", "Add to the list");
    await me.import(listOf("one.csv", "F-1"));
    await me.import(listOf("claims 22222.csv", "F-2"));
    expect(await fundNumbers(me)).toEqual(["F-1", "F-2"]);
    me.willAnswer("Add to the list");
    await me.import(listOf("22222 corrected.csv", "F-3"));
    expect(me.asked.at(-1).warning).toContain("1 claim");
    expect(await me.pane.engine.lists.claimsByCompany()).toEqual([
      ["12345", 1],
      ["22222", 1],
    ]);
  });

  test("loads a workbook with a sheet for each", async () => {
    const me = await withBoth();
    const sheet = (name, number) => ({ name, rows: [HEADINGS, ["WC-1001", number]] });
    await me.import(
      file("l.xlsx", bytesOf(workbookFile([sheet("12345", "F-1"), sheet("Beta 22222", "F-2")]))),
    );
    expect([me.asked, await fundNumbers(me)]).toEqual([[], ["F-1", "F-2"]]);
  });

  test("is asked whose the first list was, when the second company comes later", async () => {
    const me = await analyst();
    await me.import(file("a.txt", [aRecord()]), reports(), listOf("one.csv", "F-1"));
    await me.import(file("a2.txt", [ofOther]));
    me.willAnswer("NAIC 22222", "NAIC 12345", "Add to the list");
    await me.import(listOf("two.csv", "F-2"));
    expect(await fundNumbers(me)).toEqual(["F-1", "F-2"]);
  });
});

test("ICD lists are shown by name, kept side by side on request, and unloaded", async () => {
  const me = await afterFill([person(0)]);
  const loaded = async () =>
    (await me.pane.engine.lists.icdLists()).map(({ name, codes }) => `${name} ${codes}`);
  const isUnlisted = () => me.problems.some((problem) => problem.includes("Diagnosis"));
  await me.import(file("valid-icd10-2025.csv", ["W010XXA", "M5126"]));
  expect([await loaded(), isUnlisted()]).toEqual([["valid-icd10-2025.csv 2"], true]);
  me.willAnswer("Keep both");
  await me.import(file("valid-icd10-2026.txt", ["S335XXA"]));
  await me.reopen();
  expect([await loaded(), isUnlisted()]).toEqual([
    ["valid-icd10-2025.csv 2", "valid-icd10-2026.txt 1"],
    false,
  ]);
  await me.pane.jobs.lists.icd.unload((await me.pane.engine.lists.icdLists())[1]);
  expect([await loaded(), isUnlisted()]).toEqual([["valid-icd10-2025.csv 2"], true]);
});
