import fs from "node:fs";
import path from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { openWorkbook, saveWorkbook } from "../../preview/xlsx";
import { writeArchive } from "../../src/core/book/estate/archiving";
import { planRebuild } from "../../src/core/book/estate/rebuilding";
import { kindOfChosen } from "../../src/core/book/import/destination";
import { Plan, settingsAfter } from "../../src/core/book/plan";
import { DEFAULT_SETTINGS } from "../../src/core/book/settings";
import { archiveOf } from "../../src/core/book/store/archive";
import { storeBytes } from "../../src/core/book/store/store";
import { createMemoryOutputs } from "../../src/core/files/outputs";
import { bytesSource } from "../../src/core/source";
import { runToEnd } from "../../src/core/steps";
import { people } from "../builders/estate";
import { useOffice } from "../cli/office";
import { analyst, DETAIL, file } from "./analyst";
import { downloads, exportM, fundOfTwo, makeCmsFile, receiverOfTwo } from "./two-estates";

const office = useOffice();
const saved = (format: number) => path.join(__dirname, `../saved-workbooks/format-${format}.xlsx`);

async function archiveFromPane(me) {
  await me.pane.jobs.archive.download();
  return new Uint8Array(await me.state.downloads.files[0].blob.arrayBuffer());
}

async function archiveFromCommand(book: string) {
  const result = await office.udsm(["export", book, "--archive", "--out", "@archive.zip"]);
  expect(result).toMatchObject({ code: 0 });
  return { ...result, zip: new Uint8Array(fs.readFileSync(office.at("archive.zip"))) };
}

async function rebuilt(zip: Uint8Array, today: string, options = {}) {
  const me = await analyst(options);
  me.setToday(today);
  await me.import(file("archive.zip", zip));
  expect(me.told).toContain("The workbook is as it was on");
  await me.reopen();
  return me;
}

const nextOf = async (me, form = {}) => ({
  todo: await me.todo(),
  cms: me.state.settings.profile && (await makeCmsFile(me)),
  m: await exportM(me, form),
});

test("a fund's rebuilt workbook has the same list and next files, from the pane or the command", async () => {
  const me = await fundOfTwo();
  const fromPane = await archiveFromPane(me);
  fs.writeFileSync(office.at("book.xlsx"), await saveWorkbook(me.excel));
  const fromCommand = (await archiveFromCommand("@book.xlsx")).zip;
  const { files, decisions, lastRowIds } = me.state.settings;
  const form = { from: "IN10", to: "IN01" };
  const next = await nextOf(me, form);
  expect([next.cms, next.m].map((made) => Object.keys(made).length)).toEqual([1, 2]);

  for (const [zip, options] of [
    [fromPane, { uses1904Dates: true }],
    [fromCommand, {}],
  ] as const) {
    const again = await rebuilt(zip, "20250601", options);
    expect(again.state.settings).toMatchObject({ files, decisions, lastRowIds });
    expect(await nextOf(again, form)).toEqual(next);
  }
});

test("a receiver's rebuilt workbook makes the same next batch, and the zip has each file whole", async () => {
  const me = await receiverOfTwo();
  const zip = await archiveFromPane(me);
  const entries = unzipSync(zip);
  const index = strFromU8(entries["files.csv"]);
  for (const stored of me.state.settings.files.filter(({ origin }) => origin !== "edits")) {
    await me.pane.jobs.export.downloadAgain(stored);
    const [own] = Object.keys(entries).filter((one) =>
      one.includes(`/${String(stored.id).padStart(4, "0")}/`),
    );
    expect(own.endsWith(`/${stored.name}`) && index.includes(own)).toBe(true);
    expect(strFromU8(entries[own], true)).toBe((await downloads(me))[stored.name]);
  }
  expect(index).toMatch(/Went,2025-03-01,Pat Lee,22222,IN01,IN10,1,Withdrawn/);
  const next = await nextOf(me);
  expect(Object.keys(next.m)).toEqual(["22222MIN01IN1000220250301.txt"]);
  expect(await nextOf(await rebuilt(zip, "20250301"))).toEqual(next);
});

test.each([1, 2])(
  "a workbook of format %i gives its archive, and says what it never kept",
  async (format) => {
    const { zip, stderr } = await archiveFromCommand(saved(format));
    expect(stderr).toContain("An earlier version of udsm kept no copy of it.");
    expect(strFromU8(unzipSync(zip)["files.csv"])).toContain("kept no copy");
    const me = await analyst();
    me.setToday("20260131");
    await me.rewind((await openWorkbook(fs.readFileSync(saved(format)))).standIn.snapshot());
    const afterEdit = async (who) => {
      await who.type(DETAIL, "Policy Number", 0, "P-NEW");
      return nextOf(who, format === 1 ? { style: "basic" } : { from: "IN01" });
    };
    const next = await afterEdit(me);
    expect(Object.keys(next.m)).not.toEqual([]);
    expect(await afterEdit(await rebuilt(zip, "20260131"))).toEqual(next);
  },
);

test("an archive is refused beside other data, beside other files, and once it was changed", async () => {
  const me = await analyst();
  const blank = me.excel.snapshot();
  await me.importPeople(people(2));
  const zip = await archiveFromPane(me);
  const refusal = async (...files: File[]) => {
    const before = me.contents();
    await me.import(...files);
    expect(me.contents()).toEqual(before);
    return me.told;
  };
  const changed = (change) => file("z.zip", zipSync(change(unzipSync(zip))));
  const without = (name: string) => changed(({ [name]: _, ...rest }) => rest);
  expect(await refusal(file("z.zip", zip))).toContain("this workbook is in use");
  await me.rewind(blank);
  expect(await refusal(file("z.zip", zip), file("a.txt", [people(1)[0].a]))).toContain("alone");
  expect(await refusal(without("came/0001/a.txt"))).toContain(
    "the file a.txt in came/0001/ is missing",
  );
  expect(await refusal(without("workbook/udsm_CmsDetail.jsonl"))).toContain("is missing");
  const edited = changed((all) => ({ ...all, "came/0002/cms.txt": strToU8("NGCD") }));
  expect(await refusal(edited)).toContain("cms.txt in came/0002/ is missing or was changed");
  expect(await refusal(file("z.zip", zip.subarray(0, 900)))).toMatch(/damaged|cut off/);

  await me.import(changed((all) => ({ "unpacked by Safari": all })));
  expect(me.column(DETAIL, "DCN")).toEqual(["D0", "D1"]);
});

test("more than 1,000 files, all of one name, come back each as it was", async () => {
  const plan = new Plan("");
  for (let n = 0; n < 1100; n++) {
    const facts = { name: "in.zip/../list: a.csv", kind: "list", origin: "loaded" } as const;
    plan.addFile(DEFAULT_SETTINGS, runToEnd(storeBytes(facts, [strToU8(`row ${n}`)])));
  }
  const [settings, archive] = [settingsAfter(DEFAULT_SETTINGS, plan), archiveOf(plan.blocks)];
  const outputs = createMemoryOutputs();
  const contents = { settings, archive, tables: [], uses1904Dates: false };
  const { name } = runToEnd(writeArchive(contents, { on: "20250301", by: "" }, outputs));
  const bytes = Buffer.concat(outputs.files.get(name));
  expect(strFromU8(unzipSync(bytes)["came/1100/list_ a.csv"])).toBe("row 1099");
  expect(await kindOfChosen(bytesSource(name, bytes))).toBe("archive");
  const rebuild = runToEnd(planRebuild(bytesSource(name, bytes), DEFAULT_SETTINGS)).plan;
  expect(archiveOf(rebuild.blocks)).toEqual(archive);
});
