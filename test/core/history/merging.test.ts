import { Plan } from "../../../src/core/book/plan";
import { DEFAULT_SETTINGS } from "../../../src/core/book/settings";
import { decodeRuns, encodeRuns } from "../../../src/core/book/store/run-lengths";
import { importsOf } from "../../../src/core/book/store/stored-files";
import { auxiliaryLayout, buildRecord, detailLayouts, valueOf } from "../../../src/core/layouts";
import { mLines, people, person, submission } from "../../builders/estate";
import { auxiliaryOf, detail, type Texts } from "../../builders/records";
import { udsFile } from "../../cli/office";
import { workbookInMemory } from "./in-memory";
import { answerTo, REJECTED, response } from "./records";

const [first, second, third] = people(3).map((one) => one.detail);
const update = (texts: Texts, n = 0) => person(n, { action: "2", dcn: "U", ...texts }).detail;
const q1 = (records = [first, second]) => ({
  name: "q1.txt",
  lines: submission("20240115", records),
});
const q2 = (...records: string[]) => ({ name: "q2.txt", lines: submission("20240415", records) });
const TPOC = { tpocDate2: "20200101", tpocAmount2: "00000500000" };
const FILES = { choices: { takesFileByDefault: true } };

function after(...files) {
  const me = workbookInMemory();
  me.import(files);
  const change = (work: (plan: Plan, row) => void, id = 1) => {
    const plan = new Plan("");
    work(plan, me.book.detail.byId.get(id));
    me.apply(plan);
  };
  const edit = (texts: Texts, id = 1) =>
    change((plan, row) => {
      const text = buildRecord(detailLayouts.current, texts, row.content.text);
      plan.setRecord(me.book.detail, row, { text });
    }, id);
  return Object.assign(me, { change, edit });
}

const counts = ({ groups }) =>
  Object.fromEntries(
    Object.entries(groups).flatMap(([name, { count }]) => (count ? [[name, count]] : [])),
  );

describe("a later file", () => {
  test("is counted as new, changed and deleted reports, and rows keep their ids", () => {
    const me = after(q1());
    const later = q2(update({ venueState: "OH" }), person(1, { action: "1" }).detail, third);
    expect(counts(me.import([later]))).toEqual({ new: 1, changed: 1, deleted: 1 });
    expect(me.records()).toEqual([update({ venueState: "OH" }), third]);
    expect(me.book.detail.records().map(({ id }) => id)).toEqual([1, 3]);
  });

  test("keeps what only she changed, takes what only it changed, and asks about the rest", () => {
    const later = q2(update({ venueState: "OH", diagnosis2: "M5126", gender: "1" }));
    for (const [options, venueState] of [
      [{}, "KY"],
      [FILES, "OH"],
    ] as const) {
      const me = after(q1());
      me.edit({ middleInitial: "Q", venueState: "KY", gender: "1" });
      const { conflicts, groups } = me.import([later], options);
      expect(conflicts).toHaveLength(1);
      expect(groups.conflict.first[0].fields.find((field) => field.conflict)).toMatchObject({
        ours: "KY",
        theirs: "OH",
      });
      expect(me.records()[0]).toBe(
        update({ middleInitial: "Q", venueState, gender: "1", diagnosis2: "M5126" }),
      );
    }
  });

  test("does not ask again about a field that it repeats from the file before", () => {
    const me = after(q1());
    me.edit({ venueState: "KY" });
    me.import([q2(update({ venueState: "OH" }))]);
    const q3 = {
      name: "q3.txt",
      lines: submission("20240715", [update({ venueState: "OH", dcn: "V" })]),
    };
    expect(me.import([q3]).conflicts).toEqual([]);
    expect(me.records()[0]).toBe(update({ venueState: "KY", dcn: "V" }));
  });

  test("carries her edits over a corrected key", () => {
    const me = after(q1());
    me.edit({ middleInitial: "Q" });
    me.import([q2(person(0, { action: "1" }).detail, person(0, { policyNumber: "P-2" }).detail)]);
    expect(me.records()).toEqual([
      person(0, { policyNumber: "P-2", middleInitial: "Q" }).detail,
      second,
    ]);
  });

  test("deletes an edited report only at her word, and does not ask twice", () => {
    const deleting = q2(person(0, { action: "1" }).detail);
    const [keeps, agrees] = [after(q1()), after(q1())];
    for (const me of [keeps, agrees]) me.edit({ middleInitial: "Q" });
    expect(counts(keeps.import([deleting]))).toEqual({ conflict: 1 });
    expect(counts(keeps.import([{ name: "q3.txt", lines: [third] }]))).toEqual({ new: 1 });
    expect(keeps.records()).toHaveLength(3);
    agrees.import([deleting], FILES);
    expect(agrees.records()).toEqual([second]);
    agrees.undo();
    expect(agrees.records()).toEqual([person(0, { middleInitial: "Q" }).detail, second]);
  });

  test("brings back a report that she removed only if it has news, and she agrees", () => {
    const me = after(q1());
    me.change((plan, row) => plan.removeReport(me.book, row));
    expect(counts(me.import([{ name: "more.txt", lines: [third] }]))).toEqual({ new: 1 });
    expect(counts(me.import([q2(update({}))]))).toEqual({ conflict: 1 });
    expect(me.records()).toEqual([second, third]);
    me.undo();
    me.import([q2(update({}))], FILES);
    expect(me.records()).toContain(update({}));
  });

  test("leaves alone a copy of a row that she made into another report", () => {
    const me = after(q1([first]));
    const own = person(7, { firstName: "BRAM" }).detail;
    me.change((plan, row) => {
      plan.addRow(me.book.detail, row.content, { source: row.content.notes.source });
      plan.setRecord(me.book.detail, row, { text: own });
    });
    me.import([q2(update({ venueState: "OH" }))]);
    expect(me.records()).toEqual([own, update({ venueState: "OH" })]);
  });

  test("is merged with a report that she had typed in, not added beside it", () => {
    const me = after(q1([first]));
    me.change((plan) =>
      plan.addRow(me.book.detail, { text: person(2, { middleInitial: "Q", orm: "" }).detail }),
    );
    expect(counts(me.import([q2(third)]))).toEqual({ conflict: 1 });
    expect(me.records()).toEqual([first, person(2, { middleInitial: "Q" }).detail]);
  });

  test("does not mix an entity's name with a person's, or the injury fields of two editions", () => {
    const person1 = {
      claimant1Relationship: "E",
      claimant1LastName: "HALE",
      claimant1FirstName: "JO",
    };
    const me = after(q1([person(0, person1).detail]));
    me.edit({ claimant1FirstName: "JOAN", diagnosis2: "M5126" });
    const texts = {
      ssn: "512000000",
      medicareId: "",
      claimNumber: "WC-1000",
      injuryDescription: "STRAIN",
    };
    const entity = { claimant1Relationship: "X", claimant1EntityName: "ESTATE OF HALE" };
    const { groups } = me.import([q2(detail({ ...texts, ...entity }, "2010"))], FILES);
    const conflicts = groups.conflict.first[0].fields.filter((field) => field.conflict);
    expect(conflicts.map(({ name }) => name)).toEqual([
      "Claimant 1 Entity Name",
      "The injury fields",
    ]);
    expect(me.records()).toEqual([detail({ ...texts, ...entity }, "2010")]);
  });
});

test("a later M batch that corrects a key field under the same DCN does not double the report", () => {
  const batch = (name: string, ...list: Texts[]) => ({
    name,
    lines: mLines(list.map((texts) => person(0, texts))),
  });
  const me = after(batch("first.txt", {}));
  const corrected = { cmsIncidentDate: "20140701", action: "2" };
  expect(me.import([batch("second.txt", corrected)]).warnings.count).toBe(0);
  me.import([batch("third.txt", { planType: "L" }, { orm: "N", dcn: "OTHER" })]);
  const reports = [corrected, { planType: "L" }, { orm: "N", dcn: "OTHER" }];
  expect(me.records()).toEqual(reports.map((texts) => person(0, texts).detail));
});

test("a report that she moved to another claim stays one report through later files", () => {
  const other = person(0, {}, { insolventClaimNumber: "WC-7", lossDate: "20150101" });
  const prefix = person(0).prefix.replace("WC-1000", "WC-7   ");
  const me = after({ name: "a.txt", lines: [person(0).a, other.a] }, q1([first]), q2(update({})));
  me.change((plan, row) => plan.setRecord(me.book.detail, row, { text: row.content.text, prefix }));
  const quarter = (date: string, record: string) => ({
    name: date,
    lines: submission(date, [record]),
  });
  expect(counts(me.import([quarter("20240715", second)]))).toEqual({ new: 1 });
  const last = update({ dcn: "V", venueState: "OH" });
  expect(counts(me.import([quarter("20241015", last)]))).toEqual({ changed: 1 });
  expect(me.records()).toEqual([last, second]);
  expect(me.book.detail.records()[0].content.prefix).toBe(prefix);
});

describe("an auxiliary record", () => {
  const withTyped = () => {
    const me = after(q1([first]));
    me.change((plan) => plan.addRow(me.book.auxiliary, { text: auxiliaryOf(first, TPOC) }));
    return me;
  };

  test("that she typed in stays with its report, and follows the new DCN and name", () => {
    const me = withTyped();
    const later = update({ lastName: "HALE" });
    me.import([q2(later)]);
    expect(me.records()).toEqual([later, auxiliaryOf(later, TPOC)]);
  });

  test("that she typed in is merged with the file's", () => {
    const me = withTyped();
    const more = { tpocDate3: "20210101", tpocAmount3: "00000700000" };
    expect(me.import([q2(update({}), auxiliaryOf(update({}), more))]).conflicts).toEqual([]);
    expect(me.records()[1]).toBe(auxiliaryOf(update({}), { ...TPOC, ...more }));
  });

  test("that the file no longer has goes, and one that she removed stays away", () => {
    const me = after(q1([first, auxiliaryOf(first, TPOC), second, auxiliaryOf(second, TPOC)]));
    me.change((plan, row) => plan.removeRow(me.book.auxiliary, me.book.auxiliariesOf(row)[0]), 2);
    me.import([q2(update({}), update({}, 1), auxiliaryOf(update({}, 1), TPOC))]);
    expect(me.records()).toEqual([update({}), update({}, 1)]);
    expect(me.book.auxiliary.records()).toEqual([]);
  });

  test("without a detail gets a row of its own, which leaves with its file", () => {
    const me = after({ name: "q1.txt", lines: [auxiliaryOf(third), first] });
    const dcns = () =>
      me.book.auxiliary
        .records()
        .map(({ content }) => valueOf(content.text, auxiliaryLayout.field("dcn")));
    expect(dcns()).toEqual(["D2"]);
    me.import([], { removing: ["q1.txt"] });
    expect([dcns(), me.records()]).toEqual([[], []]);
  });
});

describe("a corrected file", () => {
  const corrected = person(0, { cmsIncidentDate: "20140613", orm: "N" }).detail;

  test.each(["20240115", "20240122"])(
    "under a new name and the date %s replaces the old one",
    (date) => {
      const me = after(q1());
      me.edit({ middleInitial: "Q" }, 2);
      const preview = me.import([
        { name: "fixed.txt", lines: submission(date, [corrected, second]) },
      ]);
      expect(preview).toMatchObject({
        unchanged: 1,
        files: [{ replaces: true, correction: { of: "q1.txt" } }],
      });
      expect(me.records()).toEqual([corrected, person(1, { middleInitial: "Q" }).detail]);
      expect(importsOf(me.settings).map(({ name }) => name)).toEqual(["fixed.txt"]);
    },
  );

  test("is not undone when the old file comes again, until she removes the correction", () => {
    const fixed = (name: string, ...records: string[]) => ({
      name,
      lines: submission("20240115", [corrected, second, ...records]),
    });
    const me = after(q1());
    me.import([fixed("fixed.txt")]);
    me.import([fixed("fixed-2.txt", third)]);
    expect(me.import([q1(), fixed("fixed.txt")]).files).toEqual([]);
    expect(me.records()).toEqual([corrected, second, third]);
    me.import([], { removing: ["fixed-2.txt"] });
    me.import([q1()]);
    expect(me.records()).toEqual([first, second]);
  });

  test("is not what a part of a file is, such as its leftovers, unless she says so", () => {
    const me = after(q1([first, second, third]));
    const { files } = me.import([{ name: "left", lines: submission("20240115", [second, third]) }]);
    expect(files).toMatchObject([{ replaces: false, correction: { of: "q1.txt" } }]);
    expect(me.records()).toEqual([first, second, third]);
  });

  test("that is cut short replaces nothing unless she says so, and then she is told", () => {
    const cut = { name: "q1.txt", lines: submission("20240115", [first, second]).slice(0, 2) };
    const me = after(q1());
    expect(me.import([cut]).files[0].replaces).toBe(false);
    expect(me.records()).toEqual([first, second]);
    me.undo();
    const { notes } = me.import([cut], { replaces: { "q1.txt (2)": true } });
    expect(notes.join()).toMatch(/cut short/);
    expect(me.records()).toEqual([first]);
  });

  test("that is whole takes the place of a damaged copy with the same records", () => {
    const me = after({ name: "q1.txt", lines: q1().lines.slice(0, -1) });
    me.import([q1()]);
    expect(importsOf(me.settings)).toMatchObject([{ name: "q1.txt (2)", problems: [] }]);
    expect(me.records()).toEqual([first, second]);
  });

  test("is not what next year's file of the same name is", () => {
    const me = after(q1());
    const nextYear = {
      name: "q1.txt",
      lines: submission("20250115", [update({ venueState: "OH" }), third]),
    };
    expect(me.import([nextYear]).files).toMatchObject([{ replaces: false }]);
    expect(me.records()).toEqual([update({ venueState: "OH" }), second, third]);
  });

  test.each(["A", "M"])(
    "with Replacement File Y replaces its %s batch whole, in either order",
    (type) => {
      const batch = (date: string, list, flag = "N") => {
        const name = `12345${type}IN01IN10001${date}`;
        const [header, ...rest] = udsFile(
          name,
          list.map((one) => (type === "A" ? one.a : one.prefix + one.detail)),
        );
        return { name, lines: [header.replace("P&CN", `P&C${flag}`), ...rest] };
      };
      const files = [batch("20240101", people(3)), batch("20240601", people(1), "Y")];
      for (const order of [[[0], [1]], [[1], [0]], [[1, 0]]]) {
        const me = workbookInMemory();
        for (const group of order) me.import(group.map((i) => files[i]));
        const rows = me.book[type === "A" ? "a" : "detail"].records();
        expect(rows.map(({ content }) => content.notes.source)).toEqual([`${files[1].name}:2`]);
      }
    },
  );
});

test("a response takes a rejected update back out of the row, and her edit stays", () => {
  const rejected = update({ ormTerminationDate: "20240301" });
  const me = after(q1(), q2(rejected));
  me.edit({ middleInitial: "Q" }, 2);
  me.import([{ name: "r2.txt", lines: response("20240501", [answerTo(rejected, REJECTED)]) }]);
  expect(me.records()).toEqual([second, person(0, { middleInitial: "Q" }).detail]);
});

test("removing a file takes its reports back to their earlier versions", () => {
  const me = after(q1());
  me.import([q2(update({ venueState: "OH" }), person(1, { action: "1" }).detail, third)]);
  me.edit({ middleInitial: "Q" });
  me.import([], { removing: ["q2.txt"] });
  expect(me.records()).toEqual([person(0, { middleInitial: "Q" }).detail, second]);
});

describe("a workbook without stored history", () => {
  const forget = (me) => {
    const files = me.settings.files.map((file) => ({ ...file, holds: "nothing", blocks: [] }));
    me.settings = { ...me.settings, files, history: DEFAULT_SETTINGS.history };
  };

  test("whose rows are still as imported is merged without questions", () => {
    const me = after(q1());
    forget(me);
    expect(me.import([q2(update({ venueState: "OH" }))]).conflicts).toEqual([]);
    expect(me.records()).toEqual([update({ venueState: "OH" }), second]);
  });

  test.each([
    ["of format 1", forget],
    ["whose history sheet was deleted", (me) => me.archive.clear()],
  ])("%s loses no value unasked", (_, lose) => {
    const me = after(q1());
    me.edit({ middleInitial: "Q" });
    lose(me);
    const later = q2(
      update({ venueState: "OH", diagnosis2: "M5126" }),
      person(1, { action: "1" }).detail,
    );
    const { conflicts, notes } = me.import([later]);
    expect(conflicts).toHaveLength(3);
    expect(notes.join()).toContain("cannot tell your edits");
    expect(me.records()).toEqual([update({ middleInitial: "Q", diagnosis2: "M5126" }), second]);
  });
});

test.each(["", "~", "~ 5;", "A     00000~~~0007;   ", "Ñ€\t\n0000"])(
  "the text %j is stored without loss",
  (text) => {
    expect(Buffer.from(decodeRuns(encodeRuns(Buffer.from(text)))).toString()).toBe(text);
  },
);
