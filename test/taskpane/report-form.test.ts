import { mLines, people, person } from "../builders/estate";
import { auxiliaryOf } from "../builders/records";
import { A, afterFill, analyst, AUXILIARY, DETAIL, file } from "./analyst";

const list = people(3);
const SETTLEMENT = { tpocDate2: "20200105", tpocAmount2: "00000100000" };

async function fieldOf(me, id: number, key: string) {
  const { groups } = await me.pane.engine.report.form(id);
  return groups.flatMap(({ fields }) => fields).find((field) => field.key === key);
}

describe("the form", () => {
  test("shows a problem at its field, codes by their meaning, and the A record's value", async () => {
    const me = await afterFill([person(0, { gender: "F", birthDate: "19480318" })]);
    expect(await fieldOf(me, 1, "gender")).toMatchObject({
      value: "F",
      fix: "2",
      problems: [{ code: "CB10" }],
      choices: expect.arrayContaining([["2", "Female"]]),
    });
    expect(await fieldOf(me, 1, "birthDate")).toMatchObject({
      value: "1948-03-18",
      inARecord: "1948-03-17",
    });
    await me.pane.jobs.report.fix(1, "gender");
    expect((await fieldOf(me, 1, "gender")).problems).toEqual([]);
  });

  test("makes the auxiliary with a second settlement, and removes it with its last value", async () => {
    const me = await afterFill(list);
    const { report } = me.pane.jobs;
    await report.setField(2, "tpocDate2", "1/5/2020");
    await report.setField(2, "tpocAmount2", "$1,000");
    const [first, second, third] = mLines(list);
    const auxiliary = list[1].prefix + auxiliaryOf(list[1].detail, SETTLEMENT);
    expect(await me.export()).toEqual([first, second, auxiliary, third]);
    await report.setField(2, "tpocDate2", "");
    await report.setField(2, "tpocAmount2", "");
    expect(await me.export()).toEqual(mLines(list));
  });

  test("gives a draft a second claimant in a workbook that has only an A file", async () => {
    const me = await analyst();
    await me.import(file("a.txt", [list[0].a]));
    await me.select(A, "NAIC", 0);
    await me.draftSelected();
    expect(await me.pane.jobs.report.setField(1, "claimant2Relationship", "F")).toBe(true);
    await me.pane.jobs.report.setField(1, "dcn", "D9");
    expect(me.column(AUXILIARY, "Claimant 2 Relationship")).toEqual(["F"]);
    expect(me.column(AUXILIARY, "DCN")).toEqual(["D9"]);
  });

  test("refuses a value that does not fit, and cuts nothing", async () => {
    const me = await afterFill(list);
    expect(await me.pane.jobs.report.setField(1, "middleInitial", "QZ")).toBe(false);
    expect(me.told).toContain("not saved. Middle Initial");
    expect(await me.export()).toEqual(mLines(list));
  });
});

describe("an auxiliary", () => {
  const withAuxiliary = () => afterFill(list, auxiliaryOf(list[2].detail, SETTLEMENT));

  test("follows each correction that is typed on the detail sheet", async () => {
    const me = await withAuxiliary();
    await me.type(DETAIL, "DCN", 2, "D77");
    await me.paste(DETAIL, "Last Name", 2, [["THORNBERRY", "ODESA"]]);
    await me.type(DETAIL, "Medicare ID", 2, "4TK7QW2HN58");
    const corrected = {
      dcn: "D77",
      lastName: "THORNBERRY",
      firstName: "ODESA",
      medicareId: "4TK7QW2HN58",
    };
    expect(me.overview.errors).toBe(0);
    expect((await me.export())!.at(-1)).toBe(
      list[2].prefix + auxiliaryOf(person(2, corrected).detail, SETTLEMENT),
    );
  });

  test("follows the form's correction of a value that did not fit", async () => {
    const me = await withAuxiliary();
    await me.type(DETAIL, "SSN", 2, "5120000091234");
    await me.pane.jobs.report.setField(3, "ssn", "512000009");
    expect(me.column(AUXILIARY, "SSN")).toEqual(["512000009"]);
  });

  test("that could not follow is an error at once, which the form fixes at its field", async () => {
    const me = await withAuxiliary();
    const { sheet } = me.place(AUXILIARY, "DCN", 0);
    await me.act({ type: "protect", sheet });
    await me.type(DETAIL, "DCN", 2, "D77");
    expect(await fieldOf(me, 3, "dcn")).toMatchObject({
      problems: [{ code: "CB01" }],
      fixesCopy: true,
    });
    await me.act({ type: "unprotect", sheet });
    await me.pane.jobs.report.fix(3, "dcn");
    expect([me.column(AUXILIARY, "DCN"), me.problems]).toEqual([["D77"], []]);
  });

  test("stays with the original when a copy above it is made another person in the form", async () => {
    const me = await withAuxiliary();
    const { sheet, at } = me.place(DETAIL, "Last Name", 2);
    const copy = me.rows(DETAIL)[2].map(String);
    me.excel.act({ type: "insert", sheet, axis: "rows", index: at.row });
    await me.paste(DETAIL, "Last Name", 2, [copy]);
    await me.pane.jobs.report.setField(3, "firstName", "HARLAN");
    await me.pane.jobs.report.setField(3, "ssn", "614880321");
    expect(me.column(AUXILIARY, "First Name")).toEqual(["ODESSA"]);
    expect((await fieldOf(me, 3, "tpocDate2")).value).toBe("");
    expect((await fieldOf(me, 4, "tpocDate2")).value).toBe("2020-01-05");
  });

  test("is not removed by Undo without a question, once it has been typed in", async () => {
    const me = await afterFill(list);
    await me.pane.jobs.report.setField(1, "tpocDate2", "2020-01-05");
    await me.type(AUXILIARY, "TPOC Amount 2", 0, "777");
    await me.pane.edits.undo();
    expect(me.column(AUXILIARY, "TPOC Amount 2")).toEqual([777]);
    me.willAnswer("Undo anyway");
    await me.pane.edits.undo();
    expect(me.overview.auxiliaries).toBe(0);
    await me.pane.edits.redo();
    expect(me.column(AUXILIARY, "TPOC Amount 2")).toEqual([777]);
  });

  test("gets an SSN that was pasted as a number with its zero", async () => {
    const me = await withAuxiliary();
    await me.act({ type: "format", numberFormat: "General", ...me.place(DETAIL, "SSN", 2) });
    await me.paste(DETAIL, "SSN", 2, [["012000003"]]);
    expect(me.column(AUXILIARY, "SSN")).toEqual(["012000003"]);
  });

  test.each([{ "First Name": "HARLAN" }, { "Date of Birth": "1951-02-03" }])(
    "does not pass to another person who is pasted over its detail (%j)",
    async (more) => {
      const me = await withAuxiliary();
      const stranger = { SSN: "614880321", "Last Name": "QUILL", ...more };
      const headings = me
        .headings(DETAIL)
        .slice(0, me.headings(DETAIL).indexOf("Date of Birth") + 1);
      const cells = headings.map(
        (heading, i) => stranger[heading] ?? String(me.rows(DETAIL)[2][i]),
      );
      await me.paste(DETAIL, headings[0], 2, [cells]);
      expect(me.column(AUXILIARY, "SSN")).toEqual(["512000002"]);
      expect(me.problems.join()).toContain("CB01");
    },
  );
});

describe("Find", () => {
  const others = [
    person(
      3,
      { lastName: "O'NEIL", firstName: "JOSE" },
      { claimantName1: "O'NEIL", claimantName2: "JOSE", receiverClaimNumber: "R-77" },
    ),
  ];

  test.each(["oneil", "José O'Ne", "wc1003", "R-77", "D3"])(
    "finds a report by %s",
    async (text) => {
      const me = await afterFill([...list, ...others]);
      expect((await me.pane.engine.report.find(text)).reports.map(({ id }) => id)).toEqual([4]);
    },
  );

  test("finds fields by ordinary words", async () => {
    const me = await afterFill(list);
    const first = async (text: string) => (await me.pane.engine.report.find(text)).fields[0].name;
    expect(await first("attorney")).toBe("Rep Indicator");
    expect(await first("attorney phone")).toBe("Rep Phone");
    expect(await first("settlement amount")).toBe("TPOC Amount 1");
    expect(await first("dob")).toBe("Date of Birth");
  });
});
