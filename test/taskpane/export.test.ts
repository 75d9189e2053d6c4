import { createHash } from "node:crypto";
import {
  buildRecord,
  responseLayout,
  udsHeaderLayout,
  udsTrailerLayout,
} from "../../src/core/layouts";
import { bytesSource } from "../../src/core/source";
import { readGrids } from "../../src/core/lists";
import { auxiliaryOf } from "../builders/records";
import { mLines, people, person, submission } from "../builders/estate";
import { afterFill, analyst, BASIC, DETAIL, file } from "./analyst";

const [first, second, third] = people(3);
const UDS = { style: "uds", from: "in10", to: "IN01", batch: "7", date: "1/15/2025" } as const;

function addressedTo(fund: string, rows: string[]) {
  const batch = {
    naic: "12345",
    recordType: "A",
    fromState: "IN",
    fromLocation: "01",
    toState: fund.slice(0, 2),
    toLocation: fund.slice(2),
    batch: "001",
    preparedDate: "20240701",
    fromDate: "20240701",
    throughDate: "20240701",
    insuranceType: "P&C",
  };
  const totals = {
    recordCount: String(rows.length).padStart(9, "0"),
    totalAmount: `${rows.length * 250_000}+`.padStart(15, "0"),
  };
  return [
    buildRecord(udsHeaderLayout, { identifier: "HEADER02", ...batch, replacement: "N" }),
    ...rows,
    buildRecord(udsTrailerLayout, { identifier: "TRAILER", ...batch, ...totals }),
  ];
}

async function receiverWith(lines: string[]) {
  const me = await analyst();
  await me.import(
    file("in.txt", addressedTo("IN10", [first.a, third.a])),
    file("il.txt", addressedTo("IL11", [second.a])),
    file("m.txt", lines),
  );
  return me;
}

test("a dump is named as UDS asks, and the workbook remembers the batch and what went out", async () => {
  const me = await afterFill([first]);
  const lines = await me.export(UDS);
  await me.reopen();
  const checksum = createHash("sha256")
    .update(`${lines.join("\r\n")}\r\n`)
    .digest("hex");
  expect(lines[1]).toBe(`M${mLines([first])[0]}`);
  expect(me.state.settings).toMatchObject({
    style: "uds",
    from: "IN10",
    to: "IN01",
    batch: 7,
    batchIsUsed: true,
    exports: [{ name: "12345MIN10IN0100720250115.txt", records: 1, checksum }],
  });
});

test.each([
  [{ from: "Indiana" }, /^From: .*IN01/],
  [{ batch: "1000" }, /^Batch: /],
  [{ date: "2025-02-30" }, /^Date: /],
])("an envelope with %j is refused in words", async (wrong, words) => {
  const me = await afterFill([first]);
  expect(await me.export({ ...UDS, ...wrong })).toBeUndefined();
  expect(me.told).toMatch(words);
});

test("a split gives each fund its own reports, auxiliaries included", async () => {
  const auxiliary = second.prefix + auxiliaryOf(second.detail);
  const me = await receiverWith([...mLines([first, second]), auxiliary, ...mLines([third])]);
  await me.pane.jobs.export.split(BASIC);
  expect(await me.downloaded(0)).toEqual([...mLines([second]), auxiliary]);
  expect(await me.downloaded(1)).toEqual(mLines([first, third]));
});

test("a split makes no file while a report has no fund, and names its row", async () => {
  const me = await receiverWith(mLines([first, person(8)]));
  await me.pane.jobs.export.split(BASIC);
  expect(me.state.downloads).toBeUndefined();
  expect(me.told).toContain("Row 3:");
});

test("Section 111 to M and back gives the original file", async () => {
  const auxiliary = auxiliaryOf(second.detail);
  const me = await afterFill([first, second], auxiliary);
  await me.pane.jobs.export.toCms({
    rreId: "54321",
    date: "2025-01-15",
    planTin: "",
    officeCode: "",
  });
  expect(await me.downloaded()).toEqual(
    submission("20250115", [first.detail, second.detail, auxiliary]),
  );
});

test("a UDS file that holds two funds' claims comes with a warning", async () => {
  const me = await receiverWith(mLines([first, second]));
  await me.export(UDS);
  expect(me.told).toContain("Split by fund");
});

test("a DCN that a dump repeats does not go back to CMS", async () => {
  const me = await receiverWith(mLines([first, person(1, { dcn: "D0" })]));
  await me.pane.jobs.export.toCms({
    rreId: "54321",
    date: "2025-01-15",
    planTin: "",
    officeCode: "",
  });
  expect(me.state.downloads).toBeUndefined();
  expect(me.told).toContain("CB02");
});
