import { auxiliaryOf } from "../../builders/records";
import { claimants, lines, udsFile } from "../../cli/office";
import { Rre } from "./rre";

const [one, two] = claimants(2);
const SETTLED = { planType: "L", orm: "N", tpocDate1: "20250110", tpocAmount1: "00002500000" };
const ENDED = { ormTerminationDate: "20250201" };

let rre: Rre;
beforeEach(() => void (rre = new Rre()));

describe("after CMS has found no beneficiary", () => {
  test.each([
    ["a settlement", { ...ENDED, tpocDate1: "20250220", tpocAmount1: "00025000000" }],
    ["another end of ORM", { ormTerminationDate: "20250210" }],
    ["a corrected birth date", { ...ENDED, birthDate: "19480318" }],
  ])("%s goes as an add", (_, texts) => {
    rre.exchange([one.m(ENDED)], "51");
    expect(rre.look([one.m(texts)]).sent).toEqual(["add resent WC-1"]);
  });

  test("another diagnosis does not go", () => {
    rre.exchange([one.m(ENDED)], "03");
    expect(rre.look([one.m({ ...ENDED, diagnosis2: "S8001XA" })])).toMatchObject({
      notSent: ["not-beneficiary WC-1"],
      open: [],
    });
  });

  test("ORM that was still open then is asked about once more after its end", () => {
    const report = [one.m({ ormTerminationDate: "20250415" })];
    rre.exchange(report, "51");
    rre.today = "20250601";
    expect(rre.exchange(report, "51").sent).toEqual(["add resent WC-1"]);
    expect(rre.look(report).sent).toEqual([]);
  });

  test("a report that CMS holds goes as an update, and is out of step until then", () => {
    rre.exchange([one.m()]);
    rre.exchange([one.m({ venueState: "IL" })], "51");
    expect(rre.look([one.m({ venueState: "IL" })])).toMatchObject({
      sent: ["update resent WC-1"],
      open: ["out-of-step WC-1"],
    });
    expect(rre.look([one.m()])).toMatchObject({ sent: [], open: [] });
  });

  test("a report that was deleted for a mistyped SSN is out of step until the right one is sent", () => {
    rre.exchange([one.m(SETTLED)]);
    const mistyped = [one.m({ ...SETTLED, ssn: "512000091" })];
    rre.exchange(mistyped, "02", "51");
    const { open, result } = rre.look(mistyped);
    expect([open, result.open[0].message]).toEqual([
      ["out-of-step WC-1"],
      expect.stringContaining("CMS now holds nothing"),
    ]);
    expect(rre.send([one.m(SETTLED)]).records).toHaveLength(1);
    expect(rre.look([one.m(SETTLED)]).open).toEqual([]);
  });

  test("several matches are an item, never 'not a beneficiary', and stay one while open ORM goes again", () => {
    rre.exchange([one.m(SETTLED), two.m()], "DP", "DP");
    const both = ["several-matches WC-1", "several-matches WC-2"];
    expect(rre.send([one.m(SETTLED), two.m()])).toMatchObject({
      notSent: ["several-matches WC-1"],
      open: both,
    });
    expect(rre.look([one.m(SETTLED), two.m()]).open).toEqual(both);
  });
});

describe("a record without an answer", () => {
  test("waits, and is an item after 60 days that names its file", () => {
    rre.send([one.m()]);
    rre.today = "20250429";
    expect(rre.look([one.m()])).toMatchObject({ notSent: ["waiting WC-1"], open: [] });
    rre.today = "20250430";
    expect(rre.look([]).result.open).toMatchObject([
      {
        kind: "no-answer",
        insolventClaimNumber: "WC-1",
        message: expect.stringContaining("q1.txt"),
      },
    ]);
  });

  test("goes again where a whole response left it out", () => {
    rre.exchange([one.m(), two.m()], "01", "");
    expect(rre.look([one.m(), two.m()]).sent).toEqual(["add resent WC-2"]);
  });

  test("still waits where the response has no header to show that it is whole", () => {
    const { records } = rre.send([one.m(), two.m()]);
    rre.keep(lines(rre.responseTo(records, ["01", ""]).split("\r\n").slice(1, -2)));
    expect(rre.look([one.m(), two.m()]).notSent).toContain("waiting WC-2");
  });

  test("that was left out may be at CMS, so a corrected key deletes it once", () => {
    rre.exchange([one.m(), two.m()], "01", "");
    const corrected = [one.m(), two.m({ policyNumber: "P-2" })];
    expect(rre.exchange(corrected, "SP SP47").sent).toEqual([
      "delete resent WC-2",
      "add resent WC-2",
    ]);
    expect(rre.look(corrected)).toMatchObject({ sent: [], open: [] });
  });

  test("that was left out goes again even where the report is back to what CMS accepted", () => {
    rre.exchange([one.m(), two.m()]);
    rre.exchange([one.m(ENDED), two.m(ENDED)], "01", "");
    expect(rre.look([one.m(ENDED), two.m()]).sent).toEqual(["update resent WC-2"]);
  });
});

describe("a rejected report", () => {
  test("is an item on its field until it has been sent again", () => {
    rre.exchange([one.m()], "SP CI05");
    expect(rre.look([one.m()]).result.open).toMatchObject([
      { kind: "rejected", field: "diagnosis1", urgency: "late" },
    ]);
    const corrected = [one.m({ diagnosis1: "S8001XA" })];
    expect(rre.send(corrected).result.open).toMatchObject([{ kind: "rejected", urgency: "later" }]);
    expect(rre.look(corrected).open).toEqual([]);
  });

  test("that has left the input is an item, and keeps its deadline", () => {
    rre.exchange([one.m(SETTLED), two.m()], "SP CI05");
    expect(rre.look([two.m()])).toMatchObject({
      open: ["rejected WC-1"],
      deadlines: ["tpoc 20250110 315"],
    });
  });

  test("is no item once it has gone under a corrected key", () => {
    rre.exchange([one.m()], "SP CI01");
    const corrected = [one.m({ cmsIncidentDate: "20140613", planType: "L" })];
    rre.exchange(corrected);
    expect(rre.look(corrected).open).toEqual([]);
  });

  test("is not hidden by the claim's other report", () => {
    const noFault = one.m({ planType: "D", noFaultLimit: "00001000000" });
    rre.exchange([noFault, one.m(SETTLED)], "SP CI05", "02");
    const liability = [one.m({ ...SETTLED, venueState: "IL" })];
    rre.exchange(liability);
    expect(rre.look(liability).open).toEqual(["rejected WC-1"]);
  });
});

test("an error that CMS accepted is an item until its field changes", () => {
  rre.exchange([one.m()], "01 CI03");
  expect(rre.look([one.m({ venueState: "IL" })]).open).toEqual(["soft-error WC-1"]);
  expect(rre.look([one.m({ cause: "W19XXXA" })]).open).toEqual([]);
});

describe("a report with the key of another claim's record", () => {
  const other = two.m({ ssn: one.ssn });

  test("is an error that names that claim", () => {
    rre.exchange([one.m()]);
    const { sent, open, problems } = rre.look([other]);
    expect([sent, open]).toEqual([[], ["missing WC-1", "errors WC-2"]]);
    expect(problems.at(-1)).toMatchObject({
      code: "M50",
      message: expect.stringContaining("WC-1"),
    });
  });

  test("follows that record's delete, once it is asked for", () => {
    rre.exchange([one.m()]);
    const { sent } = rre.look([other], { deletesMissing: () => true });
    expect(sent).toEqual(["delete deleted WC-1", "add new WC-2"]);
  });
});

test("nothing is deleted for being missing from a file that ends inside a record", () => {
  rre.exchange([one.m(), two.m()]);
  const deleting = { deletesMissing: () => true };
  expect(rre.look(one.m().trimEnd(), deleting)).toMatchObject({ sent: [], open: ["missing WC-2"] });
  expect(rre.look([one.m().trimEnd()], deleting).sent).toEqual(["delete deleted WC-2"]);
});

test("an M file that lost a record is an item, even where nothing else is due", () => {
  rre.exchange([one.m()]);
  expect(rre.look([one.m(), "not a record", two.m().slice(0, 40)]).result.open).toMatchObject([
    { kind: "errors", message: expect.stringContaining("m.txt") },
  ]);
});

test.each([
  [{ tpocDate1: "20250110", tpocAmount1: "00002500000" }, "a TPOC"],
  [ENDED, "an ORM Termination Date"],
])("%j is not lost in silence to a later batch, or at CMS", (texts, event) => {
  const batch = (n: number, record: string) => udsFile(`12345MIN01IL1000${n}2025020${n}`, [record]);
  rre.exchange([one.m(texts)]);
  const { sent, problems } = rre.look([...batch(1, one.m(texts)), ...batch(2, one.m())]);
  const message = expect.stringContaining(event);
  expect(sent).toEqual(["update changed WC-1"]);
  expect(problems).toMatchObject([
    { code: "M59", message },
    { code: "M52", message },
  ]);
});

describe("whose a report is", () => {
  test("one with neither ORM nor a TPOC awaits its settlement, without an error", () => {
    const { notSent, open, problems } = rre.look([one.m({ planType: "L", orm: "N" })]);
    expect([notSent, open, problems]).toEqual([["awaiting-settlement WC-1"], [], []]);
  });

  test("a TPOC that was funded from the first day on is the fund's", () => {
    const old = { ...SETTLED, tpocDate1: "20241201" };
    const reports = [
      one.m({ ...old, fundingDelayedDate1: "20250101" }),
      two.m({ ...old, fundingDelayedDate1: "20241231" }),
    ];
    expect(rre.look(reports)).toMatchObject({
      sent: ["add new WC-1"],
      notSent: ["insurer-history WC-2"],
    });
  });

  test.each([
    [{ reportsFrom: "" }, ["first-day"]],
    [{ reportsFrom: "", reportsFromByNaic: "12345: 2025-01-01" }, []],
    [{ reportsFrom: "2026-03-01" }, []],
    [{ reportsFrom: "2026-03-02" }, ["first-day"]],
    [{ reportsFromByNaic: "12345: 2052-01-01" }, ["first-day"]],
  ])("the first day %j leaves %j open", (profile, open) => {
    expect(new Rre(profile).look([one.m()]).open).toEqual(open);
  });
});

test("the last five digits of an SSN go after four spaces, and that alone is no change", () => {
  const record = one.cms({ ssn: "12202" });
  const auxiliary = auxiliaryOf(record, { tpocDate2: "20250110", tpocAmount2: "00000100000" });
  const report = [record, auxiliary].map((each) => one.prefix() + each);
  const { records } = rre.exchange(report);
  expect([records[0].slice(32, 41), records[1].slice(31, 40)]).toEqual(["    12202", "    12202"]);
  expect(rre.look(report).notSent).toEqual(["unchanged WC-1"]);
});

test("corrected last five digits are another key, and the full SSN for them is not", () => {
  rre.exchange([one.m({ ssn: "    00001" })]);
  expect(rre.look([one.m()]).sent).toEqual(["update changed WC-1"]);
  expect(rre.look([one.m({ ssn: "    47093" })]).sent).toEqual([
    "delete key-changed WC-1",
    "add key-changed WC-1",
  ]);
});

test("one claimant's report does not go twice, under a wrong SSN and under the right one", () => {
  const slip = { ssn: "512000010" };
  expect(rre.look([one.m(), one.m(slip)]).notSent).toEqual(["errors WC-1"]);
  expect(rre.look([one.m(), one.m(slip, { claimantNumber: "00002" })]).sent).toHaveLength(2);
});

describe("a deadline", () => {
  test("is not set by what the insurer had settled or ended, unless that is all that is sent", () => {
    const old = { tpocDate1: "20241101", tpocAmount1: "00002500000" };
    expect(rre.look([one.m(old)]).deadlines).toEqual(["orm 20250101 306"]);
    const ended = { ...old, ormTerminationDate: "20241015", tpocDate1: "20250220" };
    expect(rre.look([one.m(ended)]).deadlines).toEqual(["tpoc 20250220 356"]);
    const history = [one.m({ ...SETTLED, ...old })];
    const { deadlines } = rre.look(history, { choiceOf: () => "by-name" });
    expect(deadlines).toEqual(["tpoc 20241101 245"]);
  });

  test("counts from a date that it names, and an end of ORM has 135 days", () => {
    const texts = { ...ENDED, tpocDate1: "20250110", tpocAmount1: "00002500000" };
    expect(
      rre.look([one.m({ ...texts, fundingDelayedDate1: "20250115" })]).result.deadlines,
    ).toMatchObject([
      { event: "orm-end", countsFrom: "the ORM termination date", daysLeft: 107 },
      { event: "orm", countsFrom: "your first day", daysLeft: 306 },
      { event: "tpoc", countsFrom: "the funding date", daysLeft: 320 },
    ]);
  });

  test("ends only for the events in the record that got 51", () => {
    rre.exchange([one.m()], "51");
    const settled = one.m({ tpocDate1: "20250220", tpocAmount1: "00025000000" });
    expect(rre.look([settled]).deadlines).toEqual(["tpoc 20250220 356"]);
  });

  test("does not begin again for a corrected amount, but does for a second TPOC of that day", () => {
    rre.exchange([one.m(SETTLED)], "02");
    const corrected = one.cms({ ...SETTLED, tpocAmount1: "00002600000" });
    expect(rre.look([one.prefix() + corrected]).deadlines).toEqual([]);
    const second = auxiliaryOf(corrected, { tpocDate2: "20250110", tpocAmount2: "00000100000" });
    const both = [corrected, second].map((each) => one.prefix() + each);
    expect(rre.look(both).deadlines).toEqual(["tpoc 20250110 315"]);
  });
});

describe("a file's timing", () => {
  test.each([
    ["20250207", "early"],
    ["20250208", undefined],
    ["20250214", undefined],
    ["20250215", "late"],
  ])("in group 6, on %s, is %s", (today, fault) => {
    const sixth = Object.assign(new Rre({ submissionGroup: "6" }), { today });
    expect(sixth.look([one.m()]).result.timing?.fault).toBe(fault);
  });

  test("is questioned for a second file in a quarter, and after a quarter without one", () => {
    rre.exchange([one.m()]);
    const faultOn = (today: string) =>
      Object.assign(rre, { today }).look([one.m(), two.m()]).result.timing?.fault;
    expect(["20250331", "20250401", "20250701"].map(faultOn)).toEqual([
      "second",
      undefined,
      "late",
    ]);
  });
});

test.each([
  ["ssn", two.ssn, {}],
  ["medicareId", "4TK7QW2HN58", { medicareId: "4TK7QW2HN58" }],
])("an accepted report does not go with another accepted person's %s", (field, number, own) => {
  const other = two.m({ ...own, lastName: "VALE", birthDate: "19551122", policyNumber: "POL-2" });
  rre.exchange([one.m(), other]);
  expect(rre.look([one.m({ [field]: number }), other])).toMatchObject({
    sent: [],
    open: ["errors WC-1"],
    problems: [{ code: "M50", field }],
  });
});
