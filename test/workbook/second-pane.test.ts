import { createWorkbook } from "../../src/workbook";
import { CLAIMS, claims, loadOf, open } from "./claims";

test("a co-author's pane that looks at the workbook does not disturb a load", async () => {
  const { workbook, rowsOf } = await open(claims(2));
  const other = createWorkbook();
  await other.tables();
  async function* rows() {
    yield claims(1, 7);
    await other.tables();
    yield claims(1, 8);
  }
  await workbook.load([{ table: CLAIMS, mode: "replace", rows: rows() }]);
  expect(await rowsOf()).toEqual(claims(2, 7));
});

test("a pane that opens at any moment of another's load leaves the old rows or the new", async () => {
  const outcomes = new Set<string>();
  for (let moment = 1, syncs = Infinity; moment <= syncs; moment++) {
    const { excel, workbook, rowsOf } = await open(claims(2));
    let opening: Promise<unknown> | undefined;
    syncs = 0;
    excel.beforeSync(() => {
      if (++syncs === moment) opening = createWorkbook().recover();
    });
    await workbook.load([loadOf(claims(1, 7))]).catch(() => undefined);
    excel.beforeSync();
    await opening?.catch(() => undefined);
    await createWorkbook().recover();
    outcomes.add((await rowsOf()).map(([claim]) => claim).join());
  }
  expect([...outcomes].sort()).toEqual(["001,002", "007"]);
});
