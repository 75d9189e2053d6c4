import fs from "node:fs";
import path from "node:path";
import { openWorkbook, saveWorkbook } from "../../preview/xlsx";
import { Decisions } from "../../src/core/book/todo/decisions";
import { submission } from "../builders/estate";
import { useOffice } from "../cli/office";
import { A, analyst, DETAIL, file } from "./analyst";
import {
  CLOSED,
  exportM,
  foundIn,
  fundOfTwo,
  LEAVING,
  makeCmsFile,
  marksOf,
  OPEN,
  receiverOfTwo,
  SHARED_STAYING,
  STAYING,
  STRANGER,
} from "./two-estates";

const office = useOffice();
const HAVE_IT = "I have saved today's archive";
const DUMP = { from: "IN10", to: "IN01" };

async function close(me, naic = CLOSED, ...more: string[]) {
  me.willAnswer(HAVE_IT, ...more, "Close the estate");
  await me.pane.jobs.archive.close(naic);
  expect(me.told).toContain(`The estate ${naic} is closed`);
}

const ofOpen = (files) => Object.entries(files).filter(([name]) => name.startsWith(OPEN));

describe("a fund with two companies", () => {
  let me, whole, blank;
  beforeAll(async () => {
    blank = (await analyst()).excel.snapshot();
    me = await fundOfTwo();
    whole = me.excel.snapshot();
  });
  beforeEach(() => me.rewind(whole));

  test("keeps nothing of the closed one's people, and sends the same for the other", async () => {
    const marks = marksOf(LEAVING.slice(0, 3)).filter((mark) => mark !== LEAVING[2].medicareId);
    expect(await foundIn(me, marks)).toEqual(marks);
    const next = { cms: await makeCmsFile(me), dump: ofOpen(await exportM(me, DUMP)) };
    expect(Object.values(next.cms)[0]).toContain("NGCD202506010000003");
    await me.rewind(whole);

    await me.filter(DETAIL, "Last Name", [LEAVING[0].lastName]);
    await close(me);
    const { warning, details } = me.asked.at(-1);
    expect(warning).toBe("This cannot be undone. Some work is still open.");
    expect(details).toContain("Still open: Accepted reports that are gone: 1");
    expect(await foundIn(me, marksOf(LEAVING))).toEqual([]);
    expect(Decisions.of(me.state.settings).all).toMatchObject([
      { naic: OPEN, reason: "Left off with [removed] [removed]" },
    ]);
    expect(me.state.steps).toEqual({});
    const kept = marksOf([STAYING[0], SHARED_STAYING]);
    expect(await foundIn(me, kept)).toEqual(kept);
    expect(me.column("udsm_FundClaims", "Insolvent Co's Claim Number")).toHaveLength(3);
    expect(me.column("udsm_Claimants", "Medicare")).toEqual([
      ...Array(4).fill("On Medicare"),
      "No answer yet",
    ]);

    fs.writeFileSync(office.at("book.xlsx"), await saveWorkbook(me.excel));
    for (const what of [`--evidence ${STAYING[0].number}`, "--status", "--archive"]) {
      expect(await office.udsm(`export @book.xlsx ${what} --out @out`)).toMatchObject({ code: 0 });
    }
    // What a closing leaves behind must also outlast a rebuild.
    const closed = me.excel.snapshot();
    await me.rewind(blank);
    await me.import(file("archive.zip", fs.readFileSync(office.at("out"))));
    expect(await makeCmsFile(me)).toEqual(next.cms);

    await me.rewind(closed);
    expect(await me.pane.engine.archive.companies()).toMatchObject([{ naic: OPEN }]);
    expect({ cms: await makeCmsFile(me), dump: Object.entries(await exportM(me, DUMP)) }).toEqual(
      next,
    );
  });

  test("has the same to-do items for the other, and can close that too", async () => {
    const items = async () => {
      await me.todo();
      return (await me.pane.engine.todo.all()).filter(({ naic }) => naic === OPEN);
    };
    const before = await items();
    await close(me);
    expect(await items()).toEqual(before);
    await close(me, OPEN);
    expect(await foundIn(me, marksOf([...STAYING, SHARED_STAYING]))).toEqual([]);
  });

  test("is offered the archive first, and loses nothing until the last question", async () => {
    const before = me.contents();
    me.willAnswer("Download the archive first");
    await me.pane.jobs.archive.close(CLOSED);
    expect(me.state.downloads.files[0].name).toBe("udsm-archive-20250601.zip");
    me.willAnswer(HAVE_IT, undefined, HAVE_IT, async () => {
      me.excel.act({ type: "type", text: "1", ...me.place(DETAIL, "Gender", 0) });
      await me.excel.settled();
      return "Close the estate";
    });
    await me.pane.jobs.archive.close(CLOSED);
    expect(me.contents()).toEqual(before);
    await me.pane.jobs.archive.close(CLOSED);
    expect(me.told).toContain("has changed in the meantime");
    expect(me.rows(A)).toEqual(before[A]);
  });

  test("loses the notes that it typed beside those people on a sheet of results", async () => {
    const { sheet, at } = me.place("udsm_Claimants", "udsm Claimant", -1);
    const notes = me.column("udsm_Claimants", "Name").map((name) => [`Call ${name}`]);
    await me.act({
      type: "paste",
      sheet,
      at: { ...at, column: at.column + 1 },
      rows: [["Notes"], ...notes],
    });
    await close(me);
    expect(await foundIn(me, marksOf(LEAVING))).toEqual([]);
    expect(me.column("udsm_Claimants", "Notes")).toEqual(
      me.column("udsm_Claimants", "Name").map((name) => `Call ${name}`),
    );
  });

  test("can be cut off at any sync: the workbook is then as it was, or the estate is closed", async () => {
    const before = me.contents();
    let syncs = 0;
    const startClosing = (onAgreeing: () => void) => {
      me.willAnswer(HAVE_IT, async () => (onAgreeing(), "Close the estate"));
      return me.pane.jobs.archive.close(CLOSED);
    };
    await startClosing(() => me.excel.beforeSync(() => syncs++));
    me.excel.beforeSync();
    const after = me.contents();
    const outcomes = [];
    for (let nth = 1; nth <= syncs; nth++) {
      await me.rewind(whole);
      await new Promise(
        (closed) => void startClosing(() => me.excel.closePaneAt(nth, "after").then(closed)),
      );
      await me.rewind(me.excel.snapshot());
      const isClosed = me.state.settings.closedEstates.length > 0;
      expect([nth, me.contents()]).toEqual([nth, isClosed ? after : before]);
      if (isClosed) expect([nth, await foundIn(me, marksOf(LEAVING))]).toEqual([nth, []]);
      outcomes.push(isClosed);
    }
    expect(new Set(outcomes)).toEqual(new Set([false, true]));
  }, 240_000);
});

test("a receiver's joint files and dump are divided, and the other's batches and imports go on", async () => {
  const me = await receiverOfTwo();
  const whole = me.excel.snapshot();
  const next = async () => {
    const update = STAYING[1].cms({ action: "2", diagnosis2: "S8391XA" });
    await me.pane.tasks.run("Importing", async () => {
      await me.pane.jobs.import.importFiles([file("q3.txt", submission("20240715", [update]))], {});
    });
    await me.pane.jobs.import.confirm();
    await me.pane.jobs.audit.refresh();
    const { funds } = me.pane.jobs.audit.store.getState().verdicts;
    return {
      files: ofOpen(await exportM(me)),
      verdicts: funds.filter(({ key }) => key.startsWith(OPEN)).map(({ verdict }) => verdict),
    };
  };
  expect(await foundIn(me, marksOf(LEAVING))).toEqual(marksOf(LEAVING));
  const expected = await next();
  expect([expected.files.length, expected.verdicts.length]).toEqual([1, 1]);
  await me.rewind(whole);
  await close(me);
  expect(me.asked.at(-1).details).toEqual(
    expect.arrayContaining([
      "Reports that are matched to no claim, and go with it: 1.",
      "These files lose its records, and can no longer be downloaded: q1.txt, q2.txt and dump.txt.",
    ]),
  );
  expect(await foundIn(me, marksOf(LEAVING))).toEqual([]);
  expect(me.column(DETAIL, "Last Name")).toEqual(
    STAYING.slice(0, 3).map(({ lastName }) => lastName),
  );
  expect(await next()).toEqual(expected);
});

test.each([
  ["Keep them", [STRANGER.ssn]],
  ["Remove them too", []],
])("a report that nothing ties to a company is asked about: %s", async (answer, left) => {
  const me = await analyst();
  await me.import(file("a.txt", [LEAVING[0].a]), file("other.txt", [STRANGER.cms()]));
  await close(me, CLOSED, answer);
  expect(me.asked.at(-2).details).toEqual(["The sheets: 1 row", "other.txt: 1 record"]);
  expect(await foundIn(me, [LEAVING[0].ssn, STRANGER.ssn])).toEqual(left);
});

test.each([
  ["5,000 of the closed company's lines first", "\r\n", "dump"],
  ["no line ends", "", "unusable"],
])("a joint dump with %s keeps only the other's records", async (_, lineEnd, role) => {
  const me = await analyst();
  const [gone, kept] = [LEAVING[0], STAYING[0]].map((who) => who.lead + who.cms() + lineEnd);
  const dump = file("dump.txt", Buffer.from(gone.repeat(lineEnd ? 5000 : 2) + kept));
  await me.import(file("a.txt", [LEAVING[0].a, STAYING[0].a]));
  await me.pane.tasks.run("Adding", () => me.pane.jobs.audit.files.addAndJudge([dump]));
  await close(me);
  expect(me.state.settings.files.at(-1)).toMatchObject({ role, isAbridged: true });
  expect(await foundIn(me, marksOf(LEAVING))).toEqual([]);
});

test.each([1, 2])("a workbook of format %i forgets its only company", async (format) => {
  const me = await analyst();
  const saved = fs.readFileSync(path.join(__dirname, `../saved-workbooks/format-${format}.xlsx`));
  await me.rewind((await openWorkbook(saved)).standIn.snapshot());
  const marks = ["SSN", "Last Name"]
    .flatMap((heading) => me.column(DETAIL, heading))
    .filter(Boolean);
  me.willAnswer(HAVE_IT);
  me.agreesTo((title) => !title.includes("archive"));
  const [{ naic }] = await me.pane.engine.archive.companies();
  await me.pane.jobs.archive.close(naic);
  expect(me.told).toContain("is closed");
  expect(await foundIn(me, marks)).toEqual([]);
});
