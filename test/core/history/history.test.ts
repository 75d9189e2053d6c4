import { filesInSendingOrder } from "../../../src/core/history/submission";
import { submission } from "../../builders/estate";
import { MEDICARE_ID, SSN, STRANGER } from "../../builders/reports";
import { historyOfQuarters as history, REJECTED, type Sent } from "./records";

const UPDATE = { action: "2" };
const DELETE = { action: "1" };
const ACCEPTED = { answer: {} };
const REFUSED = { answer: REJECTED };

/** Which records are live, with one in each quarter. */
const survivors = (...records: Sent[]) => {
  const { live } = history(...records.map((record) => [record]));
  return records.map((_, i) => live.includes(`q${i + 1}:1`));
};

describe("adds, updates and deletes", () => {
  test("each dropped record is named with the record that replaced or deleted it", () => {
    const { live, fates, dropped } = history(
      [{}],
      [{ ...UPDATE, claimNumber: "NEW" }],
      [DELETE],
      [{}],
    );
    expect(live).toEqual(["q4:1"]);
    expect(fates).toEqual(["q1:1 replaced q2:1", "q2:1 deleted q3:1", "q3:1 delete"]);
    expect(dropped.map(({ reason }) => reason.match(/q\d:1/)[0])).toEqual(["q2:1", "q3:1", "q2:1"]);
  });

  test("an update or a delete that finds nothing warns, and the update stands", () => {
    const { live, codes } = history([UPDATE, { ...STRANGER, ...DELETE }]);
    expect(live).toEqual(["q1:1"]);
    expect(codes).toEqual(["M40 q1:1", "M40 q1:2"]);
  });

  test.each([
    ["person", STRANGER],
    ["date of incident", { cmsIncidentDate: "20140613" }],
    ["plan type", { planType: "L" }],
    ["ORM indicator", { orm: "N" }],
    ["policy number", { policyNumber: "POL-2" }],
  ])("a delete for another %s leaves the report", (_, other) => {
    expect(survivors({}, { ...other, ...DELETE })).toEqual([true, false]);
  });

  test("a delete removes what stood before its file, and only otherwise an add of its own", () => {
    expect(history([{}], [{}, DELETE]).live).toEqual(["q2:1"]);
    expect(history([{}, DELETE]).live).toEqual([]);
    expect(history([DELETE, {}]).live).toEqual(["q1:2"]);
  });

  test("a delete and an add that correct one key field are one report's history", () => {
    const { reports } = history([{}], [{ orm: "N" }, DELETE]);
    expect(reports.map(({ versions }) => versions.length)).toEqual([3]);
  });

  test("a delete under the former RRE ID leaves the new one's report", () => {
    const { live, codes } = history([{}], { records: [{}], rreId: "000022222" }, [DELETE]);
    expect([live, codes]).toEqual([["q2:1"], ["M41 q3:1"]]);
  });

  test("a delete with errors removes nothing, unless CMS accepted it", () => {
    const faulty = { ...DELETE, hasErrors: true };
    expect(history([{}], [faulty])).toMatchObject({ live: ["q1:1"], codes: ["M42 q2:1"] });
    expect(history([{}], [{ ...faulty, ...ACCEPTED }])).toMatchObject({ live: [], codes: [] });
  });

  test.each(["POL48213", "pol 0048213"])(
    "the policy %s is the one report's, respelled",
    (policyNumber) => {
      const { live, codes } = history([{}], [{ ...UPDATE, policyNumber }]);
      expect([live, codes]).toEqual([["q2:1"], ["M43 q2:1"]]);
      const two = history([{}, { policyNumber: "POL/48213" }], [{ ...DELETE, policyNumber }]);
      expect(two.live).toEqual(["q1:1", "q1:2"]);
    },
  );
});

describe("who a record is about", () => {
  test("records on one claimant are one person's, whichever number each gives", () => {
    const numbers = [
      { ssn: SSN, medicareId: "" },
      { ssn: "", medicareId: `${SSN}A`, lastName: "THORNBERRY" },
      { ssn: SSN.slice(4), medicareId: "", claimNumber: "NEW" },
      { ssn: "", medicareId: MEDICARE_ID, firstName: "DESSA" },
    ];
    expect(survivors(...numbers.map((one) => ({ ...one, claimant: "1" })))).toEqual([
      false,
      false,
      false,
      true,
    ]);
  });

  test("records on two claimants are never merged, with a warning where CMS would", () => {
    const { live, codes } = history(
      [{ claimant: "1" }],
      [{ claimant: "2", ...UPDATE }],
      [{ claimant: "3", ...DELETE }],
    );
    expect(live).toEqual(["q1:1", "q2:1"]);
    expect(codes).toContain("M44 q2:1");
  });

  test("without claimants, an add under another claim number is a second report", () => {
    expect(history([{}, { claimNumber: "UM-2" }])).toMatchObject({
      live: ["q1:1", "q1:2"],
      codes: ["M44 q1:2"],
    });
  });

  test("without claimants, name, birth date and claim number link an SSN to a Medicare ID", () => {
    expect(survivors({ medicareId: "" }, { ssn: "", ...UPDATE })).toEqual([false, true]);
    expect(survivors({ medicareId: "" }, { medicareId: "", ssn: STRANGER.ssn })).toEqual([
      true,
      true,
    ]);
  });

  test("letter case does not make another report", () => {
    const lower = { policyNumber: "pol-48213", planType: "e", medicareId: "4tk7qw2hn58", ssn: "" };
    expect(survivors({}, lower)).toEqual([false, true]);
  });

  test.each([
    ["a spouse's SSN", { ssn: SSN, medicareId: "" }],
    ["a placeholder SSN", { ssn: "999999999", medicareId: "" }],
    ["the last five digits", { ssn: "47093", medicareId: "" }],
    ["a placeholder HICN", { ssn: "", medicareId: "000000000A" }],
    ["a Medicare ID that was copied down", { ssn: "", medicareId: MEDICARE_ID }],
    ["UNKNOWN", { ssn: "", medicareId: "UNKNOWN" }],
  ])("%s does not make two people one", (_, shared) => {
    expect(survivors(shared, { ...STRANGER, ...shared })).toEqual([true, true]);
    expect(survivors(shared, { ...STRANGER, ...shared }, { ...shared, ...DELETE })).toEqual([
      false,
      true,
      false,
    ]);
  });
});

describe("CMS's answers", () => {
  test("a rejected update or delete changes nothing", () => {
    const { live, accepted, fates } = history(
      [ACCEPTED],
      [{ ...UPDATE, ...REFUSED }],
      [{ ...DELETE, ...REFUSED }],
    );
    expect([live, accepted]).toEqual([["q1:1"], ["q1:1"]]);
    expect(fates).toEqual(["q2:1 rejected", "q3:1 rejected"]);
  });

  test("a rejected add stays, flagged, until a later add on its claim and plan type", () => {
    expect(history([REFUSED])).toMatchObject({ live: ["q1:1"], accepted: [], codes: ["M46 q1:1"] });
    expect(history([REFUSED], [{ orm: "N" }])).toMatchObject({ live: ["q2:1"], codes: [] });
    expect(history([REFUSED], [{ planType: "L" }]).live).toEqual(["q1:1", "q2:1"]);
  });

  test("a rejected add does not take the place of an accepted one", () => {
    expect(history([ACCEPTED], [REFUSED]).live).toEqual(["q1:1"]);
  });

  test("without the response, two adds that differ in one key field both stay, with a warning", () => {
    expect(history([{}], [{ orm: "N" }])).toMatchObject({
      live: ["q1:1", "q2:1"],
      codes: ["M45 q2:1"],
    });
    expect(history([ACCEPTED], [{ orm: "N" }]).codes).toEqual([]);
  });

  test("an unanswered update is the latest state, but not yet what CMS holds", () => {
    expect(history([ACCEPTED], [UPDATE])).toMatchObject({ live: ["q2:1"], accepted: ["q1:1"] });
  });

  test("a Medicare ID that CMS returned is pointed out, without being shown, until a version has it", () => {
    const add = { medicareId: "", answer: { appliedMedicareId: MEDICARE_ID } };
    const { codes, problems } = history([add]);
    expect(codes).toEqual(["M48 q1:1"]);
    expect(JSON.stringify(problems)).not.toContain(MEDICARE_ID);
    expect(history([add], [UPDATE]).codes).toEqual([]);
  });
});

describe("the order of files", () => {
  test("the later date wins, whatever the order given", () => {
    const { live, notes } = history(
      { records: [UPDATE], date: "20240701" },
      { records: [{}], date: "20240401" },
    );
    expect([live, notes]).toEqual([["q1:1"], []]);
  });

  test.each([
    ["20240115", "20240115", /q1 and q2 have the same date/],
    ["10152023", "01152024", /q1 has no header with a real date/],
  ])("the dates %s and %s count in the order given, with a note", (first, second, note) => {
    const { live, notes } = history(
      { records: [{}], date: first },
      { records: [UPDATE], date: second },
    );
    expect(live).toEqual(["q2:1"]);
    expect(notes[0]).toMatch(note);
  });

  test("a file without a date counts after all that were given before it", () => {
    const dated = (name, date) => ({ name, header: submission(date, [])[0] });
    const files = [
      dated("b", "20240401"),
      { name: "x" },
      dated("c", "20240701"),
      dated("a", "20240101"),
    ];
    expect(filesInSendingOrder(files).map(({ name }) => name)).toEqual(["a", "b", "x", "c"]);
  });
});

describe("whose report a record is", () => {
  const HERS = { claimant: "1" };

  test("people whose SSNs and Medicare IDs both differ keep a report each on one claimant", () => {
    const sister = { ...HERS, ssn: STRANGER.ssn, medicareId: STRANGER.medicareId };
    expect(survivors(HERS, sister)).toEqual([true, true]);
    expect(survivors(HERS, { ...HERS, ssn: STRANGER.ssn })).toEqual([false, true]);
  });

  test("an unmatched record replaces no matched report, and ends with it", () => {
    const { live, codes } = history([HERS], [{ lastName: "VANE" }]);
    expect([live, codes]).toEqual([["q1:1", "q2:1"], ["M45 q2:1"]]);
    expect(survivors({ lastName: "VANE" }, HERS)).toEqual([false, true]);
    expect(survivors(HERS, { lastName: "VANE" }, { ...HERS, ...UPDATE })).toEqual([
      false,
      false,
      true,
    ]);
    expect(history([HERS], [{ lastName: "VANE" }], [{ ...HERS, ...DELETE }]).live).toEqual([]);
  });
});

describe("a later export of a claims system", () => {
  test("does not take a twin for her sister's correction", () => {
    const { live } = history(
      { isExport: true, records: [{ claimant: "1", medicareId: "" }] },
      { isExport: true, records: [{ firstName: "GERTRUDE", ssn: "" }] },
    );
    expect(live).toEqual(["q1:1", "q2:1"]);
  });

  const exports = (...months: Sent[][]) =>
    history(...months.map((records) => ({ records, isExport: true })));

  test.each([
    { ssn: STRANGER.ssn },
    { ssn: STRANGER.ssn, cmsIncidentDate: "20140613", policyNumber: "P2" },
    { lastName: "VANE", planType: "L" },
  ])("continues a report whose %j was corrected", (corrected) => {
    const first = { medicareId: "", claimant: "1" };
    expect(exports([first], [{ medicareId: "", ...corrected }]).fates).toEqual([
      "q1:1 replaced q2:1",
    ]);
  });

  test("takes neither another person nor a second report for the correction", () => {
    expect(exports([{}], [STRANGER]).live).toEqual(["q1:1", "q2:1"]);
    const later = [{ planType: "L" }, { policyNumber: "P2" }];
    expect(exports([{}], later).fates).toEqual(["q1:1 replaced q2:2"]);
  });

  test("names the reports that it no longer has, which stay", () => {
    const other = { ...STRANGER, claimNumber: "WC-2" };
    const { live, problems } = exports([{}, other], [{}]);
    expect(live).toEqual(["q1:2", "q2:1"]);
    expect(problems).toMatchObject([{ code: "M49", message: expect.stringContaining("WC-2") }]);
    expect(exports([other], [{}]).problems).toEqual([]);
  });
});
