import { createResponsePairing } from "../../../src/core/history/response";
import { buildRecord, responseLayout } from "../../../src/core/layouts";
import type { Texts } from "../../builders/records";
import { MEDICARE_ID, report, SSN, STRANGER } from "../../builders/reports";

function pair(answer: Texts, ...reports: Texts[]) {
  const pairing = createResponsePairing();
  reports.forEach((texts, index) => pairing.addReport(report(texts, { line: index + 1 })));
  const text = buildRecord(responseLayout, {
    recordId: "NGRD",
    dcn: "DCN000000000001",
    action: "0",
    medicareId: MEDICARE_ID,
    ssn: SSN,
    lastName: "THORNBURY",
    firstName: "ODESSA",
    birthDate: "19480317",
    policyNumber: "POL-48213",
    claimNumber: "WC-1001",
    disposition: "01",
    ...answer,
  });
  return pairing.pair({ file: "response.txt", line: 2, text });
}

test("an answer is put into words, each code with the field that it concerns", () => {
  const codes = { disposition: "SP", error1: "CB07", error2: "CT02", complianceFlag1: "03" };
  expect(pair(codes, {})).toMatchObject({
    report: { line: 1 },
    rejected: true,
    disposition: { code: "SP", summary: "Rejected" },
    errors: [
      { code: "CB07", record: "detail", field: "lastName" },
      { code: "CT02", record: "auxiliary", field: "tpocAmount2" },
    ],
    complianceFlags: [{ code: "03", field: "ormTerminationDate" }],
  });
});

test("a code that is not known is kept, and marks no field", () => {
  const { errors } = pair({ error1: "ZZ99" }, {});
  expect(errors).toEqual([{ code: "ZZ99", summary: expect.stringContaining("User Guide") }]);
});

test.each([
  ["person", STRANGER],
  ["claim", { claimNumber: "WC-2" }],
  ["Action Type", { action: "2" }],
  ["SSN and Medicare ID under the same name", { ssn: "623558104", medicareId: "" }],
])("a DCN that another quarter used for another %s is not paired with it", (_, other) => {
  expect(pair({}, other, {}).report?.line).toBe(2);
  expect(pair({}, other)).toMatchObject({ reason: expect.any(String), candidates: [{ line: 1 }] });
});

test("two reports that fit equally are both named, and neither is chosen", () => {
  const answer = pair({}, {}, { venueState: "OH" });
  expect(answer.report).toBeUndefined();
  expect(answer).toMatchObject({ candidates: [{ line: 1 }, { line: 2 }] });
});

test("a report is still found after the field that CMS rejected was corrected", () => {
  expect(pair({ lastName: "TH0RNBURY" }, {}).report?.line).toBe(1);
  expect(pair({ claimNumber: "" }, {}).report?.line).toBe(1);
  expect(pair({ ssn: "", medicareId: "" }, {}).report?.line).toBe(1);
});

test("an answer to a DCN that no report has says so", () => {
  expect(pair({ dcn: "OTHER" }, {})).toMatchObject({ reason: "No report has this DCN." });
});
