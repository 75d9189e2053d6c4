import { readFileSync } from "node:fs";
import { readIcdLists } from "../../src/core/lists";
import { bytesSource } from "../../src/core/source";
import { describeWithReference, sample } from "./shared";

describeWithReference("CMS's own ICD lists", () => {
  test.each([
    ["section111_excluded_icd10_fy2026.xlsx", ["excluded 342", "excludedNoFault 4793"]],
    ["section111validicd10-jan2025_0.xlsx", ["valid 73426", "excludedNoFault 4599"]],
  ])("%s is read whole", async (name, expected) => {
    const lists = await readIcdLists(bytesSource(name, readFileSync(sample(`icd/${name}`))));
    expect(lists.map(({ kind, codes }) => `${kind} ${codes.length}`)).toEqual(expected);
  });
});
