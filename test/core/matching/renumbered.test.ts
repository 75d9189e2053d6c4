import { aBatchOf } from "../../../src/core/matching/a-batches";
import { createClaimantIndex, createMatcher } from "../../../src/core/matching";
import { aRecord, prefix, type Texts } from "../../builders/records";
import { NAME_ONLY, OTHER_SSN, reportOf } from "./builders";

test.each<[Texts, Texts]>([
  [{}, { claimantName2: "WENDELL", claimantBirthDate: "19400101", claimantId: OTHER_SSN }],
  [{}, { claimantBirthDate: "19711122", claimantId: OTHER_SSN }],
  [{}, { claimantName2: "OPAL", claimantId: OTHER_SSN }],
  [NAME_ONLY, { ...NAME_ONLY, claimantName2: "WENDELL" }],
])("where the number of %j goes to %j, her report is not matched or changed", (...versions) => {
  const claimants = createClaimantIndex();
  versions.forEach((texts, i) => {
    const batch = { ...aBatchOf(undefined), date: `2025010${i + 1}` };
    claimants.add({ file: `a${i}.txt`, line: 2, text: aRecord(texts) }, batch);
  });
  expect(createMatcher(claimants, { role: "receiver" }).match(reportOf())).toMatchObject({
    matched: false,
    reason: expect.stringContaining("someone else"),
  });
  expect(claimants.batchChanges(reportOf({}, prefix()))).toEqual([]);
  expect(claimants.disagreement(reportOf({}, prefix()))).toBeDefined();
});
