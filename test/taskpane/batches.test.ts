import { awaitsSending } from "../../src/core/book/batches/made-files";
import { batchesOf } from "../../src/core/book/store/stored-files";
import { detailLayouts, valueOf, withField } from "../../src/core/layouts";
import { Random } from "../../src/core/samples/random";
import { people, person, submission } from "../builders/estate";
import { auxiliaryOf } from "../builders/records";
import { udsFile } from "../cli/office";
import { workbookInMemory } from "../core/history/in-memory";
import { A, analyst, BASIC, DETAIL, file } from "./analyst";

const UDS = { ...BASIC, style: "uds" } as const;
const FUNDS = ["IL10", "IN10", "OH10"];
const [ACTION, CLAIM, DCN] = ["action", "claimNumber", "dcn"].map((key) =>
  detailLayouts.current.field(key),
);
const [first, second, third] = people(3);

const aBatch = (fund: string, number: number, date: string, list: { a: string }[]) => {
  const name = `12345AIN01${fund}${String(number).padStart(3, "0")}${date}`;
  return file(
    name,
    udsFile(
      name,
      list.map(({ a }) => a),
    ),
  );
};

let me: Awaited<ReturnType<typeof analyst>>;
let empty;
beforeAll(async () => {
  me = await analyst();
  empty = me.excel.snapshot();
});

/** IN10 has been sent the first two reports, and IL10 the third. */
async function afterFirstBatches() {
  await me.rewind(empty);
  await me.import(
    aBatch("IN10", 1, "20240101", [first, second]),
    aBatch("IL10", 1, "20240101", [third]),
    file("q1.txt", submission("20240115", [first.detail, second.detail, third.detail])),
  );
  await me.pane.jobs.fill.fill();
  await me.export(UDS);
}

const left = async () => (await me.todo()).filter((one) => /batch|sent|held/.test(one));
const preview = () => me.pane.jobs.export.preview({ style: "uds" });
const markAsSent = () =>
  me.pane.jobs.export.markAsSent(me.state.settings.files.filter(awaitsSending));

test("a file is left to do until it is marked as sent, and a withdrawn one is due again", async () => {
  await afterFirstBatches();
  expect(await left()).toEqual(["not-sent 2"]);
  me.willAnswer("Withdraw");
  await me.pane.jobs.export.withdraw(batchesOf(me.state.settings)[0]);
  await markAsSent();
  expect(await left()).toEqual(["batch-due 1"]);
  expect((await preview()).files).toMatchObject([{ to: "IL10", batch: 1, add: 1 }]);
});

test("the insurer's delete goes to the fund that holds the report, unless she decides otherwise", async () => {
  await afterFirstBatches();
  await markAsSent();
  await me.import(file("q2.txt", submission("20240415", [person(2, { action: "1" }).detail])));
  expect(await left()).toEqual(["wrongly-held 1"]);
  expect(await preview()).toMatchObject({
    files: [{ to: "IL10", batch: 2, add: 0, delete: 1 }],
    deletes: { lines: [expect.stringMatching(/^IL10 .* WC-1002: .*deleted or removed/)] },
  });
  me.willAnswer("The fund keeps it");
  await me.pane.jobs.todo.settle("wrongly-held");
  expect([await left(), (await preview()).files]).toEqual([[], []]);
});

test("a row that is only unmatched for now is not deleted at its fund", async () => {
  await afterFirstBatches();
  await me.type(DETAIL, "Claimant Number", 2, "");
  await me.type(DETAIL, "Insolvent Co's Claim Number", 2, "");
  expect(await preview()).toMatchObject({ files: [], leftOut: { total: 1 } });
  expect(await left()).toContain("wrongly-held 1");
});

test("a mistyped value is an error, and no reason to set a sent report aside", async () => {
  await afterFirstBatches();
  await markAsSent();
  await me.type(DETAIL, "Date of Birth", 2, "2/30/1950");
  expect(await me.todo()).toEqual(["errors 1"]);
});

test("a report that has come again in a new row is not deleted before that row is matched", async () => {
  await afterFirstBatches();
  await me.pane.jobs.import.removeFile("q1.txt");
  await me.pane.jobs.import.confirm();
  await me.import(file("again.txt", submission("20240116", [first.detail, second.detail])));
  expect((await preview()).files).toMatchObject([{ to: "IL10", delete: 1 }]);
});

test("a report whose A file was removed does not go to the one fund that is left", async () => {
  await afterFirstBatches();
  await me.pane.jobs.import.removeFile("12345AIN01IL1000120240101");
  await me.pane.jobs.import.confirm();
  expect(await preview()).toMatchObject({ files: [], leftOut: { total: 1 } });
});

test("a batch that a later one builds on is neither withdrawn nor restored", async () => {
  await afterFirstBatches();
  await me.type(DETAIL, "Middle Initial", 2, "Q");
  await me.export(UDS);
  const [one, , two] = batchesOf(me.state.settings);
  await me.pane.jobs.export.withdraw(one);
  expect(me.told).toContain(`${two.name} came after`);
  me.willAnswer("Withdraw");
  await me.pane.jobs.export.withdraw(two);
  await me.export(UDS);
  await me.pane.jobs.export.restore(two);
  expect(me.told).toContain("has taken the place");
});

test("files that differ from their preview are not made", async () => {
  await afterFirstBatches();
  await me.type(DETAIL, "Middle Initial", 2, "Q");
  await me.pane.jobs.export.preview({ style: "uds" });
  await me.type(DETAIL, "Middle Initial", 0, "Z");
  expect([await me.export(UDS), me.told]).toEqual([undefined, expect.stringContaining("changed")]);
});

test("Review and the form name the fund of the newest A batch", async () => {
  await afterFirstBatches();
  await me.import(aBatch("OH10", 1, "20240601", [first]));
  expect([await me.pane.engine.report.fund(1), await me.pane.engine.report.fund(3)]).toEqual([
    "OH10",
    "IL10",
  ]);
  expect(await me.pane.engine.review.candidates(1, "")).toMatchObject([{ fund: "OH10" }]);
});

/** What a record says, without how it was sent. */
const said = (text: string) =>
  text.startsWith("NGCD")
    ? withField(withField(text, ACTION, "0"), DCN, " ".repeat(DCN.length))
    : text.slice(19);

const SEEDS = Array.from({ length: Number(process.env.UDSM_SEEDS ?? 2) }, (_, n) => n + 1);

test.each(SEEDS)(
  "after any year (seed %i), each fund has exactly its reports, from batches without a gap",
  async (seed) => {
    const random = new Random(seed, 0);
    const estate = people(7);
    const fundOf = new Map(estate.map((_, n) => [`WC-${1000 + n}`, FUNDS[n % 2]]));
    const funds = Object.fromEntries(FUNDS.map((fund) => [fund, workbookInMemory()]));
    const received = Object.fromEntries(FUNDS.map((fund) => [fund, [] as number[]]));
    let turn = 0;
    const day = () =>
      `2024${String(2 + Math.floor(turn / 28)).padStart(2, "0")}${String(1 + (turn % 28)).padStart(2, "0")}`;
    const rows = () => me.copy.book.detail.records();
    const edit = async (heading: string, text: string) => {
      if (rows().length > 0) await me.type(DETAIL, heading, random.pick(rows()).index, text);
    };
    const fromInsurer = async (record: string) => {
      await me.import(file(`q${turn}.txt`, submission(day(), [record])));
      await me.pane.jobs.fill.fill();
    };

    async function exportBatches() {
      const shown = await preview();
      const before = me.state.settings.lastFileId;
      // Only warnings are asked about, such as a delete that the insurer's files leave in doubt.
      expect(shown.state).toBe("ready");
      if (shown.cautions.total > 0 && shown.files.length > 0) me.willAnswer("Export anyway");
      await me.export(UDS);
      const made = batchesOf(me.state.settings).filter(({ id }) => id > before);
      const counted = [];
      for (const [at, { name }] of made.entries()) {
        const details = (await me.downloaded(at))
          .map((line) => line.slice(71))
          .filter((text) => text.startsWith("NGCD"));
        const deletes = details.filter((text) => valueOf(text, ACTION) === "1").length;
        counted.push([name, details.length - deletes, deletes]);
      }
      expect(counted).toEqual(
        shown.files.map((one) => [one.name, one.add + one.change, one.delete]),
      );
    }

    /** From what the workbook has stored, as she may have closed it since. */
    async function send() {
      for (const batch of me.state.settings.files.filter(awaitsSending)) {
        await me.pane.jobs.export.downloadAgain(batch);
        funds[batch.addressee].import([{ name: batch.name, lines: await me.downloaded() }]);
        received[batch.addressee].push(batch.batch);
      }
      await markAsSent();
    }

    const events = [
      () => edit("Middle Initial", random.pick([..."ABCD"])),
      () => edit("Policy Number", random.pick(["P-1", "P-2", "P-3"])),
      () => edit("Action Type", random.pick(["0", "1"])),
      () => rows().length > 1 && me.rowsAction("delete", DETAIL, random.pick(rows()).index),
      () => fromInsurer(person(random.below(7), { dcn: `N${turn}`, venueState: "OH" }).detail),
      () => fromInsurer(person(random.below(7), { dcn: `N${turn}`, action: "1" }).detail),
      async () => {
        const [n, fund] = [random.below(7), random.pick(FUNDS)];
        fundOf.set(`WC-${1000 + n}`, fund);
        await me.import(aBatch(fund, turn + 1, day(), [estate[n]]));
      },
      async () => {
        await exportBatches();
        const newest = me.state.settings.files.findLast(awaitsSending);
        if (!newest) return;
        me.willAnswer("Withdraw");
        await me.pane.jobs.export.withdraw(newest);
      },
      () => me.rewind(me.excel.snapshot()),
      exportBatches,
      () => exportBatches().then(send),
    ];

    me.setToday("20250101");
    await me.rewind(empty);
    await me.import(
      ...[0, 1].map((i) =>
        aBatch(
          FUNDS[i],
          1,
          "20240101",
          estate.filter((_, n) => n % 2 === i),
        ),
      ),
      file(
        "q0.txt",
        submission("20240115", [
          ...estate.slice(0, 6).map(({ detail }) => detail),
          auxiliaryOf(estate[5].detail),
        ]),
      ),
    );
    await me.pane.jobs.fill.fill();
    await exportBatches();
    const waiting = [...events, ...events];
    while (waiting.length > 0) {
      const [event] = waiting.splice(random.below(waiting.length), 1);
      turn++;
      me.setToday(`2025${day().slice(4)}`);
      await event();
    }
    await exportBatches();
    await send();

    expect(await left()).toEqual([]);
    for (const fund of FUNDS) {
      const own = rows()
        .map((row) => me.copy.book.reportOf(row))
        .filter(
          ({ detail: { text } }) =>
            valueOf(text, ACTION) !== "1" && fundOf.get(valueOf(text, CLAIM)) === fund,
        )
        .flatMap(({ detail, auxiliaries }) =>
          [detail, ...auxiliaries].map(({ text }) => said(text)),
        );
      expect(funds[fund].records().map(said).sort()).toEqual(own.sort());
      expect(received[fund]).toEqual(received[fund].map((_, at) => at + 1));
    }
  },
  60_000,
);

test("the last export's To is forgotten when the A files come to name another fund", async () => {
  await me.rewind(empty);
  const q1 = file("q1.txt", submission("20240115", [first.detail]));
  await me.import(aBatch("IN10", 1, "20240101", [first]), q1);
  await me.pane.jobs.fill.fill();
  await me.export({ ...UDS, to: "IN10" });
  await markAsSent();
  await me.import(aBatch("IN10", 2, "20240102", [second]));
  expect(me.state.settings.to).toBe("IN10");
  for (const name of ["12345AIN01IN1000120240101", "12345AIN01IN1000220240102"]) {
    await me.pane.jobs.import.removeFile(name);
    await me.pane.jobs.import.confirm();
  }
  await me.import(aBatch("IL10", 1, "20240201", [first]));
  expect([me.state.settings.to, (await left()).sort()]).toEqual([
    "",
    ["batch-due 1", "wrongly-held 1"],
  ]);
});

test("the last export's To leaves something to do once a File Location names another fund", async () => {
  await me.rewind(empty);
  await me.importPeople([first]);
  await me.pane.jobs.fill.fill();
  await me.export({ ...UDS, from: "IN01", to: "IN10" });
  await markAsSent();
  await me.type(A, "File Location State", 0, "OH");
  expect(await left()).toEqual(["wrongly-held 1"]);
  await me.export({ ...UDS, from: "IN01" });
  await markAsSent();
  expect(batchesOf(me.state.settings).slice(1)).toMatchObject([
    { addressee: "IN10", news: { deletes: 1 } },
    { addressee: "OH10", news: { adds: 1 } },
  ]);
  expect(await left()).toEqual([]);
});
