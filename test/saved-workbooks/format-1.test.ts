import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { openWorkbook } from "../../preview/xlsx";
import { importsOf, madeFilesOf } from "../../src/core/book/store/stored-files";
import { person } from "../builders/estate";
import { useOffice } from "../cli/office";
import { analyst, DETAIL, file } from "../taskpane/analyst";

// Users hold workbooks like this one. Never make it anew: change the code until it opens again.
const SAVED = path.join(__dirname, "format-1.xlsx");
const EXPORTED = "b3f4ace89eb74d9a3dcb52c981ff474026ee4fdcf29fa6d44821b2b8a23ac3dd";
const ENVELOPE = {
  style: "uds",
  from: "IN10",
  to: "IN01",
  batch: "4",
  date: "2025-01-15",
} as const;

const sha256 = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");
const office = useOffice();

async function opened() {
  const me = await analyst();
  await me.rewind((await openWorkbook(readFileSync(SAVED))).standIn.snapshot());
  return me;
}

test("a workbook of format 1 opens with its settings, lists, answers and findings", async () => {
  const me = await opened();
  // The only thing to say is the offer to convert its dates and amounts.
  expect(me.state.notices).toEqual([
    expect.objectContaining({ intent: "info", action: expect.anything() }),
  ]);
  expect({ ...me.state.settings, imports: importsOf(me.state.settings) }).toMatchObject({
    edition: "current",
    role: "fund",
    style: "uds",
    from: "IN10",
    to: "IN01",
    batch: 4,
    notInjuryCoverages: ["635045"],
    imports: [{ name: "section111.txt", records: 26 }, { records: 22 }, { records: 15 }],
  });
  expect(madeFilesOf(me.state.settings)).toMatchObject([
    { name: "99101MIN10IN0100420250115.txt", records: 23, sha256: EXPORTED, holds: "nothing" },
  ]);
  expect(me.overview).toMatchObject({
    aRows: 37,
    reports: 25,
    auxiliaries: 1,
    matched: 22,
    toReview: 2,
  });
  expect(me.copy.fundClaims).toHaveLength(30);
  expect(me.copy.circumstances.icdLists).toMatchObject([{ version: "10", kind: "excluded" }]);
  expect(me.column(DETAIL, "Problems").join()).toContain("CMS rejected this report");
  await me.pane.jobs.audit.spotCheck.open("*");
  expect(await me.pane.engine.audit.card(1)).toMatchObject({
    verdict: "questioned",
    note: "Check the date",
  });
});

test("its decisions and typed values outlast a fill, and it exports the bytes that it did then", async () => {
  const me = await opened();
  await me.pane.jobs.fill.fill();
  expect(me.overview).toMatchObject({ matched: 22, toReview: 2 });
  me.willAnswer("Export anyway");
  await me.export(ENVELOPE);
  expect(sha256(new Uint8Array(await me.state.downloads!.files[0].blob.arrayBuffer()))).toBe(
    EXPORTED,
  );
});

test("CMS's answers outlast a later import, and its undoing", async () => {
  const me = await opened();
  const answers = me.column(DETAIL, "CMS Response");
  await me.import(file("later.txt", [person(5).detail]));
  expect(me.column(DETAIL, "CMS Response")).toEqual([...answers, ""]);
  await me.pane.edits.undo();
  expect(me.column(DETAIL, "CMS Response")).toEqual(answers);
});

test("udsm export gives those bytes too", async () => {
  const { code } = await office.udsm(["export", SAVED, "--out", "@m.txt", "--force"]);
  expect(code).toBe(0);
  expect(sha256(readFileSync(office.at("m.txt")))).toBe(EXPORTED);
});

test.each(["", "IN01"])(
  "the receiver's location as From is refused in this fund's pane, with To as %j",
  async (to) => {
    const me = await opened();
    me.willAnswer("Export anyway");
    const lines = await me.export({ ...ENVELOPE, from: "IN01", to });
    expect([lines, me.told]).toEqual([undefined, expect.stringContaining("IN01 to IN01")]);
  },
);

test("udsm export refuses that sender too", async () => {
  const call = ["export", SAVED, "--out", "@out/", "--from", "IN01", "--force"];
  const { code, stdout, stderr } = await office.udsm(call);
  expect([code, stdout + stderr]).toEqual([1, expect.stringContaining("IN01 to IN01")]);
});
