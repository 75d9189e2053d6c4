import { people, person } from "../builders/estate";
import { auxiliaryOf } from "../builders/records";
import { afterFill, AUXILIARY, DETAIL } from "./analyst";

const selected = ({ state: { cell } }) => `${cell?.kind} ${cell?.row} ${cell?.field?.name}`;

function isHidden(me, table: string, heading: string) {
  const { sheet, at } = me.place(table, heading, 0);
  return me.excel
    .outline()
    .sheets.find(({ name }) => name === sheet)
    .hiddenColumns.includes(at.column);
}

describe("Next problem", () => {
  const faulty = () =>
    afterFill([
      person(0, { contactPhone: "12" }),
      person(1, { gender: "7", venueState: "ZZ" }),
      person(2, { gender: "7" }),
    ]);

  test("takes the errors in order, then the warnings, and skips none after a correction", async () => {
    const me = await faulty();
    const next = async () => {
      await me.pane.jobs.check.goToNextProblem();
      return selected(me);
    };
    expect(await next()).toBe("detail 1 Gender");
    await me.type(DETAIL, "Gender", 1, "2");
    await me.select(DETAIL, "Gender", 2);
    expect(await next()).toBe("detail 1 State of Venue");
    expect(await next()).toBe("detail 2 Gender");
    expect(await next()).toBe("detail 0 Plan Contact Phone");
    expect(await next()).toBe("detail 1 State of Venue");
  });

  test("shows a row that a filter hides, and says so", async () => {
    const me = await faulty();
    await me.filter(DETAIL, "DCN", ["D0"]);
    await me.pane.jobs.check.goToNextProblem();
    const { sheet, at } = me.place(DETAIL, "Gender", 2);
    const { hiddenRows } = me.excel.outline().sheets.find(({ name }) => name === sheet)!;
    expect(hiddenRows).toEqual([{ row: at.row, rowCount: 1 }]);
    expect(me.told).toContain("filter");
  });

  test("describes a problem in a filtered-out row of a protected sheet", async () => {
    const me = await faulty();
    await me.filter(DETAIL, "DCN", ["D0"]);
    await me.act({ type: "protect", sheet: me.place(DETAIL, "DCN", 0).sheet });
    await me.pane.jobs.check.goToNextProblem();
    expect([me.state.view, selected(me)]).toEqual(["check", "detail 1 Gender"]);
    expect(me.told).toContain("cannot show it");
  });
});

describe("hidden groups of columns", () => {
  async function hidden() {
    const me = await afterFill(people(2));
    await me.pane.jobs.check.hideUnusedBlocks(true);
    expect(isHidden(me, DETAIL, "Rep Last Name")).toBe(true);
    return me;
  }

  test("are shown whole on a jump to one of their fields", async () => {
    const me = await hidden();
    await me.pane.jobs.check.jumpToField("detail", "Rep Indicator");
    expect(isHidden(me, DETAIL, "Rep Last Name")).toBe(false);
    expect(isHidden(me, DETAIL, "Claimant 1 TIN")).toBe(true);
  });

  test("are shown when they come into use, also after reopening", async () => {
    const me = await hidden();
    await me.reopen();
    await me.pane.jobs.report.setField(1, "tpocDate1", "2020-01-05");
    await me.settle();
    expect(isHidden(me, DETAIL, "TPOC Amount 1")).toBe(false);
    expect(isHidden(me, DETAIL, "Rep Last Name")).toBe(true);
  });
});

test("a click on another sheet's tab moves the pane to that sheet's cell", async () => {
  const [one] = people(1);
  const me = await afterFill([one], auxiliaryOf(one.detail));
  await me.select(DETAIL, "Gender", 0);
  await me.select(AUXILIARY, "TPOC Date 2", 0);
  await me.act({ type: "activate", sheet: me.place(DETAIL, "Gender", 0).sheet });
  expect(selected(me)).toBe("detail 0 Gender");
});

describe("Change many rows", () => {
  const setTin = (me, value: string) =>
    me.pane.jobs.bulk.setField({ kind: "detail", field: "planTin", within: "table", value });

  test("warns of a value that the rules would reject", async () => {
    const me = await afterFill(people(2));
    await setTin(me, "000000000");
    expect(me.asked[0]).toMatchObject({
      warning: expect.stringContaining("TIN"),
      choices: ["Apply anyway"],
    });
  });

  test("takes a TIN with its dash, without a warning", async () => {
    const me = await afterFill(people(2));
    me.willAnswer("Apply");
    await setTin(me, "12-3456789");
    expect(me.asked[0].warning).toBeUndefined();
    expect(me.column(DETAIL, "Plan TIN")).toEqual(["123456789", "123456789"]);
  });
});

test("the same report twice on one claimant is a warning until one of them changes", async () => {
  const me = await afterFill([person(0)], person(0, { dcn: "D8", policyNumber: "POL-8" }).detail);
  await me.type(DETAIL, "Policy Number", 1, "POL-48213");
  expect(me.problems).toEqual(["M06 DCN 1"]);
  await me.type(DETAIL, "Policy Number", 0, "POL-9");
  expect(me.problems).toEqual([]);
});
