import { runSelfTest } from "../../src/workbook";
import { claims, MILDER, open } from "./claims";

test.each([
  ["harsher", {}, ["[2]", "[-12.5]", '["a"]', "no", "no", "no"]],
  ["milder", MILDER, ['["=1+1"]', '["-12.50"]', `["'a"]`, "yes", "yes", "yes"]],
])("the stand-in passes every check, and gives the %s answers", async (_, readings, answers) => {
  const { excel, events } = await open(claims(2), { ...readings, uses1904Dates: true });
  const before = excel.snapshot();
  const { checks, text } = await runSelfTest();
  expect(checks.filter(({ passed }) => !passed)).toEqual([]);
  expect(checks.filter(({ name }) => name.includes("?")).map(({ saw }) => saw)).toEqual(answers);
  expect(text).toContain("on PC, ExcelApi 1.14");
  expect(text).toMatch(/A sync takes \d+ ms; \d+ ms to write 60,000 cells/);
  expect(text).not.toMatch(/Claims|Name 1/);
  expect(excel.snapshot()).toEqual(before);
  expect(events).toEqual([]);
});

test("an Excel that behaves otherwise is reported, and the scratch sheet still goes", async () => {
  const { excel, sheetNames } = await open();
  excel.beforeSync((batch) => Object.assign(batch, { body: batch.body.replace("=1/0", "=1/1") }));
  const { checks, text } = await runSelfTest();
  expect(checks.filter(({ passed }) => !passed)).toEqual([
    { name: "An error arrives as a string", passed: false, saw: '["#N/A",1]' },
  ]);
  expect(text).toContain("DIFFERS An error arrives as a string");
  expect(sheetNames()).toEqual(["Sheet1"]);
});
