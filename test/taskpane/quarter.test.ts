import { writeFileSync } from "node:fs";
import { madeFilesOf } from "../../src/core/book/store/stored-files";
import { awaitsSending } from "../../src/core/book/batches/made-files";
import { aboutKind, type TodoKind } from "../../src/core/todo";
import { roleOfWork } from "../../src/core/book/quarter/stored";
import { showField } from "../../src/core/cells";
import { detailLayouts, valueOf } from "../../src/core/layouts";
import { saveWorkbook } from "../../preview/xlsx";
import { CmsStatus } from "../../src/taskpane/jobs/quarter/status";
import { auxiliaryOf, detail } from "../builders/records";
import { claimants, lines, submission, udsFile, useOffice } from "../cli/office";
import { CmsModel } from "../core/reporting/cms-model";
import { mLinesOf, playQuarters, PROFILE } from "../core/reporting/fund-year";
import { analyst, AUXILIARY, DETAIL, file } from "./analyst";

const office = useOffice();
const [one, two, three] = claimants(3);
const FIELDS = detailLayouts.current;
const MEDICARE_ID = "4TK7QW2HN58";
const field = (record: string, key: string) => valueOf(record, FIELDS.field(key));
const m = (who: typeof one, texts = {}) =>
  who.m(texts, { fundClaimNumber: `F${who.ssn.slice(-1)}` });

/** A fund's coordinator with her profile saved, and a CMS that knows the three people. */
async function coordinator(mLines: string[] = [], role: "fund" | "receiver" = "fund") {
  const me = await analyst();
  const people = [one, two, three].map(({ ssn }, n) => ({
    ssn,
    medicareId: MEDICARE_ID.slice(0, -1) + n,
  }));
  const cms = new CmsModel("000077777", people, () => 0.5);
  let files = 0;
  const her = Object.assign(me, {
    cms,
    quarter: () => me.pane.jobs.quarter,
    statuses: () => me.column(DETAIL, "CMS Status"),
    async summary() {
      await her.quarter().refresh();
      return (await me.pane.engine.quarter.summary())!;
    },
    async entries(list) {
      await her.quarter().refresh();
      return me.pane.engine.quarter.entries(list, 0, 100);
    },
    async take(content: string[] | string) {
      const bytes = typeof content === "string" ? Buffer.from(content, "latin1") : content;
      await me.import(file(`file-${++files}.txt`, bytes));
      await me.pane.jobs.import.confirm();
    },
    async takeOver(rows: "all" | "table" | "selection" = "all", includesHistory = false) {
      me.willAnswer("Take over");
      await her.quarter().setUp.takeOver(rows, includesHistory);
    },
    async items() {
      await me.todo();
      return me.pane.engine.todo.all();
    },
    async decide(kind: TodoKind) {
      me.willAnswer(aboutKind(kind).reasons![0]);
      await me.pane.jobs.todo.settle(kind);
    },
    async withdraw(name: string) {
      me.willAnswer("Withdraw");
      await her.quarter().files.withdraw(name);
    },
    /** The texts of the files that the button gives. She agrees to all but leaving out errors. */
    async makeFile({ despiteErrors = false } = {}) {
      await her.quarter().refresh();
      me.pane.store.setState({ downloads: undefined });
      me.agreesTo((title) => despiteErrors || !title.includes("error"));
      await her.quarter().files.makeFile();
      me.agreesTo(undefined);
      const made = me.state.downloads?.files ?? [];
      const texts = await Promise.all(made.map(async (_, i) => lines((await me.downloaded(i))!)));
      const starting = (id: string) => texts.find((text) => text.startsWith(id));
      const claims = starting("NGCH");
      return { tin: starting("NGTH"), claims, records: claims?.split("\r\n").slice(1, -2) ?? [] };
    },
    /** Makes the file, uploads it, and loads the response. */
    async exchange({ withTinFile = true } = {}) {
      const made = await her.makeFile();
      if (made.tin && withTinFile) cms.receiveTinFile(made.tin);
      await her.take(cms.receive(made.claims!, "20250301").response);
      return made;
    },
  });
  if (mLines.length > 0) await her.take(mLines);
  await her.quarter().setUp.saveProfile(PROFILE, role);
  return her;
}

test("over twelve quarters nothing is unaccounted for, and the list ends empty", async () => {
  const me = await coordinator();
  const rowOf = ({ number }) => me.column(DETAIL, "Claim Number").indexOf(number);
  const claimsIn = async (list) =>
    (await me.entries(list)).map(({ title, text }) => ({
      insolventClaimNumber: title.split(" · ")[0],
      action: text.split(":")[0].toLowerCase(),
      why: "waiting",
    }));
  const seen = await playQuarters(
    {
      async setDay(date) {
        me.setToday(date);
        if (date.endsWith("0815")) await me.reopen();
        if (date.endsWith("0515")) await me.sort(DETAIL, "SSN", date < "2026");
      },
      add: (claims) => me.take(claims.flatMap(mLinesOf)),
      bringBack: () => me.quarter().bringBack(),
      async edit(claim, texts) {
        for (const [key, text] of Object.entries(texts)) {
          const shown = showField(FIELDS.field(key), text);
          await me.type(DETAIL, FIELDS.field(key).name, rowOf(claim), shown);
        }
      },
      remove: (claim) => me.rowsAction("delete", DETAIL, rowOf(claim)),
      async look() {
        const records = [];
        for (const why of Object.keys((await me.summary()).whySent)) {
          records.push(...(await claimsIn(`send ${why}`)));
        }
        return { records, notSent: await claimsIn("hold waiting"), open: await me.items() };
      },
      async tidy() {
        const kinds = new Set((await me.items()).map(({ kind }) => kind));
        if (kinds.has("not-taken-over")) await me.takeOver();
        if (kinds.has("not-sent"))
          await me.pane.jobs.export.markAsSent(
            madeFilesOf(me.state.settings).filter(awaitsSending),
          );
        for (const kind of ["msa-unknown", "medicare-id", "dump-due", "warnings"] as const) {
          if (kinds.has(kind)) await me.decide(kind);
        }
      },
      async tinFile() {
        await me.quarter().files.makeTinFile();
        return lines((await me.downloaded())!);
      },
      async submit() {
        const { claims: text } = await me.makeFile();
        return text ? { name: (await me.summary()).files[0].name, text } : undefined;
      },
      withdraw: (name) => me.withdraw(name),
      load: (response) => me.take(response),
    },
    Number(process.env.UDSM_SEED ?? 4),
    12,
  );
  expect(seen).toEqual(
    expect.arrayContaining(["not-taken-over", "msa-unknown", "rejected", "no-answer"]),
  );
}, 240_000);

describe("taking over", () => {
  test("shows what will change, writes it into the rows, leaves history alone, and can be undone", async () => {
    const me = await coordinator([m(one), m(two, { ormTerminationDate: "20200101" })]);
    await me.takeOver();
    expect(me.asked.at(-1)).toMatchObject({ title: "Take over 1 report?" });
    expect(me.asked.at(-1)!.preview!.rows).toContainEqual([
      "Plan TIN (1 row)",
      "358801274",
      "361234567",
    ]);
    expect(me.column(DETAIL, "Plan TIN")).toEqual(["361234567", "358801274"]);
    expect(me.statuses()).toEqual(["Not sent yet", "Insurer's history"]);
    await me.pane.edits.undo();
    expect((await me.summary()).whyNotSent).toEqual({ "not-chosen": 2 });
    expect(me.column(DETAIL, "Plan TIN")).toEqual(["358801274", "358801274"]);
  });

  test("of all rows keeps what was left out or chosen by name before", async () => {
    const me = await coordinator([m(one), m(two, { ormTerminationDate: "20200101" })]);
    await me.select(DETAIL, "DCN", 1);
    await me.takeOver("selection", true);
    await me.select(DETAIL, "DCN", 0);
    await me.quarter().setUp.leaveOut("selection");
    await me.take([m(three)]);
    await me.takeOver();
    expect(me.asked.at(-1)!.title).toBe("Take over 1 report?");
    expect(me.statuses()).toEqual(["Not taken over", "Not sent yet", "Not sent yet"]);
    await me.select(DETAIL, "DCN", 0);
    await me.takeOver("selection");
    expect(me.statuses()[0]).toBe("Not sent yet");
  });

  test("that is undone after the file was made is made good before the dump", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    await me.makeFile();
    await me.pane.edits.undo();
    expect((await me.summary()).rowsToTakeOver).toBe(1);
    await me.quarter().setUp.writeReporter();
    expect(me.column(DETAIL, "Plan TIN")).toEqual(["361234567"]);
  });

  test("a profile goes into a file, and from there into the form", async () => {
    const me = await coordinator();
    await me.quarter().setUp.downloadProfile();
    const saved = Buffer.from(await me.state.downloads!.files[0].blob.arrayBuffer());
    await me.quarter().setUp.openProfile(file("profile.json", saved));
    expect(me.state.forms.profile).toMatchObject(PROFILE);
    await me.quarter().setUp.openProfile(file("other.json", ['{"rre": "1"}']));
    expect(me.told).toContain('"rre" is not part of a profile');
  });

  test("the sample's profile goes with the sample, also beside a row that was typed in", async () => {
    const me = await analyst();
    await me.pane.jobs.quarter.takeSample();
    await me.rowsAction("insert", DETAIL, 1);
    await me.type(DETAIL, "Claim Number", 1, "MINE-1");
    await me.pane.jobs.import.removeSample();
    expect(me.column(DETAIL, "Claim Number")).toEqual(["MINE-1"]);
    expect(me.state.settings.profile).toBeUndefined();
  });

  test("the sample's profile goes when the sample is undone", async () => {
    const me = await analyst();
    await me.pane.jobs.quarter.takeSample();
    await me.pane.edits.undo();
    expect(me.state.settings.profile).toBeUndefined();
  });

  test("brings a 2010 workbook to today's layout, and names what goes", async () => {
    const old = detail({ injuryDescription: "LOWER BACK", diagnosis2: "7242" }, "2010");
    const me = await coordinator([one.prefix({ fundClaimNumber: "F1" }) + old]);
    await me.takeOver();
    expect(me.asked.at(-1)!.details).toEqual([expect.stringContaining("Description of Illness")]);
    expect(me.column(DETAIL, "ICD Indicator")).toEqual(["9"]);
    const { records } = await me.makeFile();
    const keys = ["icdIndicator", "diagnosis2", "planTin"];
    expect(keys.map((key) => field(records[0], key))).toEqual(["9", "7242", "361234567"]);
    expect(me.problems).toEqual([]);
  });

  test("keeps the filter of a 2010 workbook", async () => {
    const old = (claimNumber: string) =>
      detail({ dcn: claimNumber, claimNumber, injuryDescription: "LOWER BACK" }, "2010");
    const me = await coordinator([one.prefix() + old("WC-1"), two.prefix() + old("WC-2")]);
    await me.filter(DETAIL, "Claim Number", ["WC-2"]);
    await me.takeOver();
    expect(me.headings(DETAIL)).toContain("ICD Indicator");
    expect(await me.pane.workbook.visibleRows(me.pane.settings.tables.detail, "table")).toEqual([
      { firstRow: 1, count: 1 },
    ]);
  });

  test("a receiver reports only the rows that she filters or selects, and keeps the rest", async () => {
    const me = await coordinator(
      [one.m(), two.m(), three.m({ ormTerminationDate: "20200101" })],
      "receiver",
    );
    await me.filter(DETAIL, "Claim Number", ["WC-2"]);
    await me.takeOver("table");
    await me.filter(DETAIL, "Claim Number");
    await me.select(DETAIL, "DCN", 2);
    await me.takeOver("selection", true);
    const { records } = await me.makeFile();
    expect(records.map((record) => field(record, "claimNumber"))).toEqual(["WC-2", "WC-3"]);
    expect(me.statuses()).toEqual(["Not taken over", "Waiting for CMS", "Waiting for CMS"]);
  });

  test("a later M batch does not undo it", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    await me.exchange();
    await me.take([m(one, { action: "2", diagnosis2: "S8001XA" })]);
    expect(me.column(DETAIL, "Plan TIN")).toEqual(["361234567"]);
    expect((await me.summary()).whySent).toEqual({ changed: 1 });
  });

  test("a later M batch does not bring back a report that the fund deleted at CMS", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    await me.exchange();
    await me.type(DETAIL, "Action Type", 0, "1");
    await me.exchange();
    await me.take([m(one, { action: "2", diagnosis2: "S8001XA" })]);
    expect([(await me.summary()).records, me.statuses()]).toEqual([0, ["Deleted"]]);
  });

  test("a later batch in the 2010 layout asks before it changes a converted injury", async () => {
    const old = (texts = {}) =>
      one.prefix({ fundClaimNumber: "F1" }) +
      detail({ injuryDescription: "LOWER BACK", ...texts }, "2010");
    const me = await coordinator([old()]);
    await me.takeOver();
    await me.exchange();
    me.willAnswer("Import anyway");
    await me.pane.jobs.import.takeFiles([
      file("later.txt", [old({ action: "2", diagnosis2: "7242" })]),
    ]);
    expect(me.pane.jobs.import.store.getState().pending?.preview.conflicts).toHaveLength(1);
    await me.pane.jobs.import.confirm();
    expect(me.column(DETAIL, "ICD Indicator")).toEqual(["9"]);
  });

  test("a profile is not saved while nothing tells whether it is a fund's", async () => {
    const me = await analyst();
    await me.import(file("m.txt", [m(one)]));
    await me.pane.jobs.quarter.setUp.saveProfile(PROFILE, roleOfWork(me.state.settings));
    expect([me.state.settings.profile, me.told]).toEqual([
      undefined,
      expect.stringContaining("as a receiver"),
    ]);
  });

  test("a profile with faults is not saved, and each fault is named", async () => {
    const me = await analyst();
    await me.pane.jobs.quarter.setUp.saveProfile({ rreId: "77777", tin: "12", zip: "6" }, "fund");
    expect(me.told).toMatch(/TIN must be nine digits.*\nZIP code must be five digits/);
    expect(me.state.settings.profile).toBeUndefined();
  });
});

describe("the quarter's file", () => {
  test("comes with the TIN file the first time, after TN99, and after the profile changed", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    expect((await me.exchange({ withTinFile: false })).tin).toBeDefined();
    expect(me.problems).toEqual([expect.stringContaining("TN99")]);
    expect((await me.exchange()).tin).toBeDefined();
    expect([me.problems, me.statuses()]).toEqual([[], ["Accepted"]]);
    await me.type(DETAIL, "State of Venue", 0, "IL");
    expect((await me.exchange()).tin).toBeUndefined();
    await me.quarter().setUp.saveProfile({ ...PROFILE, officeCode: "7" }, "fund");
    expect((await me.exchange()).tin).toBeDefined();
    expect([me.column(DETAIL, "Office Code"), me.statuses()]).toEqual([
      ["000000007"],
      ["Accepted"],
    ]);
  });

  test("is not made if the workbook has changed since it was shown", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    await me.settle();
    me.excel.act({ type: "type", text: "IL", ...me.place(DETAIL, "State of Venue", 0) });
    await me.quarter().files.makeFile();
    expect([me.state.downloads, madeFilesOf(me.state.settings)]).toEqual([undefined, []]);
    expect(me.told).toContain("Review it");
  });

  test("leaves out reports with errors only on the user's word", async () => {
    const me = await coordinator([m(one), m(two)]);
    await me.takeOver();
    await me.type(DETAIL, "Middle Initial", 0, "AB");
    expect((await me.makeFile()).claims).toBeUndefined();
    expect(
      (await me.makeFile({ despiteErrors: true })).records.map((record) =>
        field(record, "claimNumber"),
      ),
    ).toEqual(["WC-2"]);
    expect(me.statuses()).toEqual(["Not sent yet", "Waiting for CMS"]);
  });

  test("can be withdrawn until CMS has answered it, and its DCNs stay used", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    const first = await me.makeFile();
    me.willAnswer("Withdraw");
    await me.quarter().files.withdraw("claims-77777-20250301.txt");
    expect(me.statuses()).toEqual(["Not sent yet"]);
    const second = await me.exchange();
    expect(field(second.records[0], "dcn")).not.toBe(field(first.records[0], "dcn"));
    await me.quarter().files.withdraw("claims-77777-20250301-2.txt");
    expect(me.told).toContain("cannot be withdrawn");
  });

  test("of an earlier RRE ID does not pass for unanswered", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    await me.exchange();
    me.willAnswer("Change it");
    await me.quarter().setUp.saveProfile({ ...PROFILE, rreId: "88888" }, "fund");
    await me.quarter().files.withdraw("claims-77777-20250301.txt");
    expect(me.told).toContain("was made under RRE ID 77777");
  });

  test("that CMS answers after it was withdrawn stops the next one until it is restored", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    const { tin, claims } = await me.makeFile();
    me.willAnswer("Withdraw");
    await me.quarter().files.withdraw("claims-77777-20250301.txt");
    me.cms.receiveTinFile(tin!);
    await me.take(me.cms.receive(claims!, "20250301").response);
    expect(me.told).toContain("which you withdrew");
    expect(await me.summary()).toMatchObject({ isBlocked: true, sizes: { errors: 1 } });
    await me.quarter().files.restore("claims-77777-20250301.txt");
    expect([me.statuses(), (await me.summary()).isBlocked]).toEqual([["Accepted"], false]);
  });

  test("takes its TIN file with it when it is withdrawn, which a read-only workbook refuses", async () => {
    const me = await coordinator([m(one), m(two)]);
    await me.takeOver();
    await me.exchange();
    await me.quarter().setUp.saveProfile({ ...PROFILE, address1: "2 OAK ST" }, "fund");
    await me.type(DETAIL, "State of Venue", 0, "IL");
    await me.makeFile();
    await me.act({ type: "makeReadOnly" });
    await me.reopen();
    await me.quarter().files.withdraw("claims-77777-20250301-2.txt");
    expect(me.told).toContain("read-only");
    await me.act({ type: "enableEditing" });
    me.willAnswer("Withdraw");
    await me.quarter().files.withdraw("claims-77777-20250301-2.txt");
    expect((await me.makeFile()).tin).toContain("2 OAK ST");
  });

  test("deletes a report whose DCN format 2 had marked, though its auxiliary row is still there", async () => {
    const auxiliary = auxiliaryOf(one.cms(), { tpocDate2: "20250110", tpocAmount2: "00000100000" });
    const me = await coordinator([
      m(one),
      one.prefix({ fundClaimNumber: "F1" }) + auxiliary,
      m(two),
    ]);
    await me.takeOver();
    await me.exchange();
    await me.rowsAction("delete", DETAIL, 0);
    await me.pane.tasks.inTurn(() => me.pane.edits.save({ deletesAtCms: ["202503010000001"] }));
    expect((await me.summary()).sending).toEqual({ delete: 1 });
  });

  test("says which fields have changed", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    await me.exchange();
    await me.type(DETAIL, "State of Venue", 0, "IL");
    expect(await me.entries("send changed")).toMatchObject([
      { text: "Update: State of Venue", details: ["State of Venue: IN → IL"] },
    ]);
  });

  test("that is withdrawn leaves its deletes due, and no earlier file is written in its place", async () => {
    const me = await coordinator([m(one), m(two)]);
    await me.takeOver();
    await me.exchange();
    await me.rowsAction("delete", DETAIL, 0);
    const [{ leftAtCms }] = await me.entries("hold missing");
    await me.quarter().setDeleteAtCms(leftAtCms!.id, true);
    await me.makeFile();
    me.willAnswer("Withdraw");
    await me.quarter().files.withdraw("claims-77777-20250301-2.txt");
    expect((await me.summary()).sending).toEqual({ delete: 1 });
    writeFileSync(office.at("book.xlsx"), await saveWorkbook(me.excel));
    const { code, stderr } = await office.udsm("export @book.xlsx --submission --out @claims.txt");
    expect([code, stderr]).toEqual([2, expect.stringContaining("-2.txt was withdrawn")]);
  });

  test("follows a row whose person and claim number were both corrected", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    await me.exchange();
    await me.type(DETAIL, "SSN", 0, two.ssn);
    await me.type(DETAIL, "Claim Number", 0, "NEW-1");
    expect((await me.summary()).whySent).toEqual({ "key-changed": 2 });
  });

  test("counts the fund's own imported submissions as sent, and not the insurer's", async () => {
    const own = { planTin: "361234567", contactDepartment: "CLAIMS", contactPhone: "3125550100" };
    const me = await coordinator(submission("20250110", [one.cms(own)], "000077777"));
    await me.take([two.cms()]);
    await me.takeOver();
    expect(me.statuses()).toEqual(["Waiting for CMS", "Not sent yet"]);
  });

  test("is written again from the saved workbook, byte for byte, with its TIN file", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    const { claims, tin } = await me.makeFile();
    await me.type(DETAIL, "Gender", 0, "X");
    writeFileSync(office.at("book.xlsx"), await saveWorkbook(me.excel));
    const { stderr } = await office.udsm("export @book.xlsx --submission --out @claims.txt");
    expect(stderr).toContain("This is claims-77777-20250301.txt");
    await office.udsm("export @book.xlsx --tin-file --out @tin.txt");
    expect([office.read("claims.txt"), office.read("tin.txt")]).toEqual([claims, tin]);
  });
});

describe("the to-do list", () => {
  test("has a later batch's open ORM until it is taken over or left out, and its settlement again", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    await me.take([m(two), m(three, { ormTerminationDate: "20200101" })]);
    expect(await me.todo()).toEqual(["not-taken-over 1", "cms-due 1"]);
    await me.decide("not-taken-over");
    await me.takeOver();
    expect([await me.todo(), me.statuses()[1]]).toEqual([["cms-due 1"], "Not taken over"]);
    await me.type(DETAIL, "TPOC Date 1", 1, "2025-02-01");
    await me.type(DETAIL, "TPOC Amount 1", 1, "9000");
    expect(await me.todo()).toContain("not-taken-over 1");
  });

  test("asks about an MSA, and about what comes after the quarter's file", async () => {
    const me = await coordinator([m(one, { medicareId: "4TK7QW2HN50" })]);
    me.setToday("20250601");
    await me.takeOver();
    const { tin, claims } = await me.makeFile();
    me.cms.receiveTinFile(tin!);
    await me.take(me.cms.receive(claims!, "20250601").response);
    await me.type(DETAIL, "TPOC Date 1", 0, "2025-04-04");
    await me.type(DETAIL, "TPOC Amount 1", 0, "9000");
    expect(await me.todo()).toEqual(["msa-unknown 1", "quarter-week 1"]);
    await me.makeFile();
    expect(me.asked.slice(-2).map(({ title }) => title)).toEqual([
      "Make a second file this quarter?",
      "Make the file before these are settled?",
    ]);
  });

  test("leaves the fund's claim numbers to January, when a list gives them without an A file", async () => {
    const auxiliary = auxiliaryOf(one.cms(), { tpocDate2: "20250110", tpocAmount2: "00000100000" });
    const me = await coordinator([one.m(), one.prefix() + auxiliary, two.m()]);
    await me.takeOver();
    expect([me.overview.groups, await me.todo()]).toEqual([[], ["cms-due 2"]]);
    me.setToday("20260105");
    await me.import(file("ours.csv", ["Insolvent Claim Number,Fund Claim Number", "WC-1,GF-1"]));
    await me.summary();
    expect(await me.todo()).toContain("dump-due 2");
    await me.quarter().addFundNumbers();
    expect([DETAIL, AUXILIARY].map((table) => me.column(table, "Fund Claim Number"))).toEqual([
      ["GF-1", ""],
      ["GF-1"],
    ]);
  });
});

describe("two submissions that used one DCN", () => {
  const own = { dcn: "SAME", planTin: "361234567" };

  async function withBothGone() {
    const me = await coordinator();
    me.cms.receiveTinFile(
      await me
        .quarter()
        .files.makeTinFile()
        .then(async () => lines((await me.downloaded())!)),
    );
    for (const [who, date] of [
      [one, "20250110"],
      [two, "20250120"],
    ] as const) {
      const sent = submission(date, [who.cms(own)], "000077777");
      await me.take(sent);
      await me.take(me.cms.receive(lines(sent), date).response);
    }
    await me.take([m(three)]);
    await me.rowsAction("delete", DETAIL, 0);
    await me.rowsAction("delete", DETAIL, 0);
    return me;
  }

  test("are deleted one by one, or kept", async () => {
    const me = await withBothGone();
    const [{ leftAtCms }] = await me.entries("hold missing");
    await me.quarter().setDeleteAtCms(leftAtCms!.id, true);
    expect((await me.summary()).sending).toEqual({ delete: 1 });
    me.willAnswer("Keep it at CMS");
    await me.quarter().decideOnMissing();
    expect([(await me.summary()).sending, await me.todo()]).toEqual([
      { delete: 1 },
      expect.not.arrayContaining(["missing 1"]),
    ]);
  });

  test("are asked about again where format 2 had only that DCN", async () => {
    const me = await withBothGone();
    await me.pane.tasks.inTurn(() => me.pane.edits.save({ deletesAtCms: ["SAME"] }));
    expect(await me.todo()).toContain("missing 2");
  });
});

describe("a row's status", () => {
  test("follows an edit at once, and one that was made while the pane was closed", async () => {
    const me = await coordinator([m(one), m(two)]);
    await me.takeOver();
    await me.exchange();
    await me.type(DETAIL, "State of Venue", 0, "IL");
    expect(me.statuses()).toEqual(["Change to send", "Accepted"]);
    await me.type(DETAIL, "State of Venue", 0, "IN");
    expect(me.statuses()).toEqual(["Accepted", "Accepted"]);
    await me.excel.reloadPane();
    me.excel.act({ type: "type", text: "IL", ...me.place(DETAIL, "State of Venue", 1) });
    await me.reopen();
    await me.settle();
    expect(me.statuses()).toEqual(["Accepted", "Change to send"]);
  });

  test("and its answer do not pass to a copy of the row, or to a report typed over it", async () => {
    const me = await coordinator([m(one), m(two)]);
    await me.takeOver();
    await me.exchange();
    await me.paste(DETAIL, me.headings(DETAIL)[0], 2, [me.rows(DETAIL)[0].map(String)]);
    await me.type(DETAIL, "Plan Insurance Type", 2, "L");
    await me.type(DETAIL, "SSN", 1, three.ssn);
    await me.type(DETAIL, "Last Name", 1, "OTHER");
    await me.type(DETAIL, "Claim Number", 1, "WC-3");
    expect(me.statuses()).toEqual(["Accepted", "Not sent yet", "Not sent yet"]);
    expect(me.column(DETAIL, "CMS Response")).toEqual([expect.stringMatching(/^01/), "", ""]);
  });

  test("says that the row was edited, in a workbook too large to compare after each edit", async () => {
    const me = await coordinator([m(one), m(two)]);
    await me.takeOver();
    await me.exchange();
    const isLarge = jest.spyOn(CmsStatus.prototype, "isLarge", "get").mockReturnValue(true);
    await me.type(DETAIL, "State of Venue", 0, "IL");
    isLarge.mockRestore();
    expect(me.statuses()).toEqual(["Edited: open the CMS step", "Accepted"]);
    await me.summary();
    expect(me.statuses()).toEqual(["Change to send", "Accepted"]);
  });
});

describe("CMS's response", () => {
  test("marks the field, and is one item until the report goes again", async () => {
    const me = await coordinator([m(one)]);
    await me.takeOver();
    const { tin, claims } = await me.makeFile();
    me.cms.receiveTinFile(tin!);
    me.cms.trouble = 1;
    await me.take(me.cms.receive(claims!, "20250301").response);
    expect([me.state.view, me.statuses()]).toEqual(["answers", ["Rejected"]]);
    expect(me.isMarked(DETAIL, "ICD Diagnosis Code 1", 0)).toBe(true);
    await me.reopen();
    const rejected = async () =>
      (await me.items()).filter(({ kind }) => ["rejected", "warnings"].includes(kind));
    expect(await rejected()).toMatchObject([
      { kind: "rejected", field: "diagnosis1", urgency: "late" },
    ]);
    await me.type(DETAIL, "ICD Diagnosis Code 1", 0, "S8001XA");
    expect(await rejected()).toMatchObject([{ urgency: "later" }]);
    await me.makeFile();
    expect([await rejected(), me.problems]).toEqual([[], []]);
  });

  test("proposes the Medicare IDs that it returns, for the auxiliary record too", async () => {
    const lead = one.prefix({ fundClaimNumber: "F1" });
    const auxiliary = auxiliaryOf(one.cms(), { tpocDate2: "20250110", tpocAmount2: "00000100000" });
    const me = await coordinator([m(one), lead + auxiliary, m(two)]);
    await me.takeOver();
    await me.exchange();
    const [first, ...others] = await me.entries("ids");
    expect([first.text, others.length]).toEqual(["(empty) → 4TK7QW2HN50", 1]);
    await me.quarter().acceptMedicareIds(first.spot!.id);
    expect(me.column(DETAIL, "Medicare ID")).toEqual(["4TK7QW2HN50", ""]);
    expect(me.column(AUXILIARY, "Medicare ID")).toEqual(["4TK7QW2HN50"]);
    expect(me.statuses()).toEqual(["Change to send", "Accepted"]);
  });

  test("to an imported submission stands beside its report, also without a profile", async () => {
    const me = await analyst();
    const sent = submission("20250110", [one.cms()], "000077777");
    const cms = new CmsModel("000077777", [], () => 0.5);
    const { response } = cms.receive(lines(sent), "20250201");
    await me.import(file("q1.txt", sent), file("r1.txt", Buffer.from(response, "latin1")));
    expect(me.column(DETAIL, "CMS Response")).toEqual([
      expect.stringMatching(/^SP: Rejected \| TN99: /),
    ]);
    expect(me.problems).toEqual([expect.stringContaining("TN99")]);
  });
});

test("five companies with one claim number each go to CMS in one file, and back to their receivers in five", async () => {
  const receivers = ["IN01", "IN01", "PA01", "PA01", "FL01"];
  const me = await coordinator();
  const estate = claimants(5).flatMap((who, n) => {
    const names = { naic: `5550${n}`, insolventClaimNumber: "WC-1" };
    const name = (type: string) => `${names.naic}${type}${receivers[n]}IL1000120250102`;
    return [
      file(`${name("A")}.txt`, udsFile(name("A"), [who.a({ ...names, fileLocationState: "IL" })])),
      file(`${name("M")}.txt`, udsFile(name("M"), [who.m({ claimNumber: "WC-1" }, names)])),
    ];
  });
  await me.import(...estate);
  await me.takeOver();
  expect((await me.makeFile()).records).toHaveLength(5);

  const numbers = receivers.map((_, n) => `5550${n},WC-1,GF-${n}`);
  await me.import(file("ours.csv", ["NAIC,Insolvent Claim Number,Fund Claim Number", ...numbers]));
  await me.pane.jobs.fill.fill();
  await me.export({ style: "uds", from: "", to: "", batch: "", date: "2026-01-15" });
  expect(
    me.state.downloads?.files
      .map(({ name }) => name)
      .filter((name) => name.endsWith(".txt"))
      .sort(),
  ).toEqual(receivers.map((to, n) => `5550${n}MIL10${to}00120260115.txt`));
  const [, record] = (await me.downloaded(1))!;
  expect([record.slice(46, 49), field(record.slice(71), "planTin")]).toEqual(["GF-", "361234567"]);
});
