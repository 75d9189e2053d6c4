import { historyOf } from "../../../src/core/history/history";
import { submissionOf } from "../../../src/core/history/submission";
import { versionOf } from "../../../src/core/history/version";
import { runToEnd } from "../../../src/core/steps";
import { submission } from "../../builders/estate";
import { detail } from "../../builders/records";
import { report, STRANGER } from "../../builders/reports";
import { answerTo, REJECTED, type Sent } from "./records";

/** Each record and each answer is a file of its own. Gives what each record was answered. */
function pair(records: Sent[], responses: Sent[]) {
  const headerOf = (date = "20240115", rreId?: string) => submission(date, [], rreId)[0];
  const versions = records.map(({ date, rreId, ...texts }, i) =>
    versionOf(report(texts, { line: i + 1 }), submissionOf(`q${i}`, "cms", headerOf(date, rreId))),
  );
  const answered = responses.map(({ date, rreId, ...texts }, i) => ({
    file: `r${i}`,
    line: 1,
    text: answerTo(detail(), texts),
    submission: submissionOf(`r${i}`, "response", date ? headerOf(date, rreId) : undefined),
  }));
  const { answers, unpaired } = runToEnd(historyOf(versions, answered));
  const all = versions.map((version) => answers.get(version));
  return { all, codes: all.map((answer) => answer?.disposition.code), unpaired };
}

test("an answer is put into words, each code with the field that it concerns", () => {
  const codes = {
    disposition: "SP",
    error1: "CB07",
    error2: "CT02",
    error3: "ZZ99",
    complianceFlag1: "03",
  };
  expect(pair([{}], [codes]).all[0]).toMatchObject({
    rejected: true,
    accepted: false,
    errors: [
      { code: "CB07", record: "detail", field: "lastName" },
      { code: "CT02", record: "auxiliary", field: "tpocAmount2" },
      { code: "ZZ99", summary: expect.stringContaining("User Guide") },
    ],
    complianceFlags: [{ code: "03", field: "ormTerminationDate" }],
  });
});

test.each([
  ["person", STRANGER],
  ["claim", { claimNumber: "WC-2" }],
  ["Action Type", { action: "2" }],
  ["SSN and Medicare ID under the same name", { ssn: "623558104", medicareId: "" }],
  ["RRE ID", { rreId: "000022222" }],
  ["quarter, after the response", { date: "20240415" }],
])("a DCN that was used for another %s is not paired with it", (_, other) => {
  const answer = { date: "20240201" };
  expect(pair([other, {}], [answer]).codes).toEqual([undefined, "01"]);
  expect(pair([other], [answer]).unpaired).toMatchObject([
    { reason: expect.stringMatching(/^The (DCN belongs|report with this DCN)/) },
  ]);
});

test("a DCN that one report had in two quarters goes to the last before each response", () => {
  const sent = [{ date: "20240115" }, { date: "20240415" }];
  expect(pair(sent, [{ date: "20240501" }, { date: "20240201", ...REJECTED }]).codes).toEqual([
    "SP",
    "01",
  ]);
});

test("where no date tells two fitting records apart, neither is chosen", () => {
  const { codes, unpaired } = pair([{}, { venueState: "OH" }], [{}]);
  expect(codes).toEqual([undefined, undefined]);
  expect(unpaired).toMatchObject([{ reason: "2 reports have this DCN, person and claim number." }]);
});

test("a final answer beats 'still in process', in either order", () => {
  expect(pair([{}], [{ disposition: "50" }, {}]).codes).toEqual(["01"]);
  expect(pair([{}], [{}, { disposition: "50" }]).codes).toEqual(["01"]);
});

test.each([{ lastName: "TH0RNBURY" }, { claimNumber: "" }, { ssn: "", medicareId: "" }])(
  "a report is still found after CMS rejected %j and it was corrected",
  (texts) => expect(pair([{}], [texts]).codes).toEqual(["01"]),
);
