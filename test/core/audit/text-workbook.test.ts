import { strFromU8, unzipSync } from "fflate";
import { textWorkbook } from "../../../src/core/audit/text-workbook";

test("texts that Excel would read as an error or an escape stay those texts", async () => {
  const rows = [["#N/A"], ["_x0041_"]];
  const parts = unzipSync(await textWorkbook([{ name: "S", columns: { Claim: 10 }, rows }]));
  const xml = Object.values(parts)
    .map((part) => strFromU8(part))
    .join();
  expect(xml).not.toContain('t="e"');
  expect(xml).toMatch(/<t[^>]*>#N\/A<\/t>/);
  expect(xml).toMatch(/<t[^>]*>_x005F_x0041_<\/t>/);
});
