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

test("an incoming file is summed up by fund and by rule, with the prefixes that disagree", async () => {
  const me = await receiverWith([
    first.prefix + first.detail,
    third.prefix + second.detail,
    second.prefix + person(1, { gender: "7", dcn: "X" }).detail,
  ]);
  expect(await me.pane.engine.auditor.summary()).toMatchObject({
    reports: 3,
    errors: 1,
    prefixDisagreements: 1,
    shares: expect.arrayContaining([
      { naic: "12345", fund: "IN10", reports: 2 },
      { naic: "12345", fund: "IL11", reports: 1 },
    ]),
  });
});

test("a split gives each fund its own reports, auxiliaries included", async () => {
  const auxiliary = second.prefix + auxiliaryOf(second.detail);
  const me = await receiverWith([...mLines([first, second]), auxiliary, ...mLines([third])]);
  await me.pane.exporting.split(BASIC);
  expect(await me.downloaded(0)).toEqual([...mLines([second]), auxiliary]);
  expect(await me.downloaded(1)).toEqual(mLines([first, third]));
});

test("a split makes no file while a report has no fund, and names its row", async () => {
  const me = await receiverWith(mLines([first, person(8)]));
  await me.pane.exporting.split(BASIC);
  expect(me.state.downloads).toBeUndefined();
  expect(me.told).toContain("Row 3:");
});

test("Section 111 to M and back gives the original file", async () => {
  const auxiliary = auxiliaryOf(second.detail);
  const me = await afterFill([first, second], auxiliary);
  await me.pane.exporting.toCms({
    rreId: "54321",
    date: "2025-01-15",
    planTin: "",
    officeCode: "",
  });
  expect(await me.downloaded()).toEqual(
    submission("20250115", [first.detail, second.detail, auxiliary]),
  );
});

test("a comparison lists what was added, removed and changed, old beside new", async () => {
  const me = await receiverWith(
    mLines([person(0, { ormTerminationDate: "20240101", dcn: "NEW" }), third]),
  );
  await me.pane.auditing.compareWith(file("old.txt", mLines([second, first])));
  expect(me.rows("udsm_Changes").map((row) => [row[0], row[2], ...row.slice(5)])).toEqual([
    ["Added", "WC-1002", "", "", ""],
    ["Removed", "WC-1001", "", "", ""],
    ["Changed", "WC-1000", "ORM Termination Date", "", "2024-01-01"],
  ]);
});

test("a comparison with a file of another kind says what it is", async () => {
  const me = await receiverWith(mLines([first]));
  await me.pane.auditing.compareWith(file("old.txt", [first.a]));
  expect(me.told).toMatch(/^old\.txt is a UDS A file/);
});

test("spot-check findings outlast a sort and the pane, and go out as text without an SSN", async () => {
  const me = await receiverWith(mLines([first, second, third]));
  await me.pane.auditing.drawSample("2", "2025");
  const card = await me.pane.engine.auditor.card(0);
  await me.pane.auditing.record(card!.id, {
    verdict: "questioned",
    note: "=SUM(A1) is 512-00-0001 right?",
  });
  await me.sort(DETAIL, "DCN");
  await me.reopen();
  expect(await me.pane.engine.auditor.sampleVerdicts()).toEqual(["questioned", undefined]);
  await me.pane.auditing.makeFindings();
  const bytes = new Uint8Array(await me.state.downloads!.files[0].blob.arrayBuffer());
  const [{ rows }] = await readGrids(bytesSource("findings.xlsx", bytes));
  expect(rows[1]).toEqual(me.rows("udsm_Findings")[0]);
  expect(rows[1]).toEqual(
    expect.arrayContaining(["00001", expect.stringMatching(/^=SUM\(A1\) is/)]),
  );
  expect(JSON.stringify(rows)).not.toMatch(/512-?00/);
});

test("CMS's response stands beside its report in words and marks its field, until it is cleared", async () => {
  const me = await afterFill([first, second]);
  const answer = (texts) =>
    buildRecord(responseLayout, {
      recordId: "NGRD",
      lastName: "THORNBURY",
      firstName: "ODESSA",
      ...texts,
    });
  await me.import(
    file("response.txt", [
      answer({ dcn: "D0", ssn: "512000000", disposition: "01" }),
      answer({ dcn: "D1", ssn: "512000001", disposition: "SP", error1: "CI05" }),
      answer({ dcn: "D9", ssn: "512000009", disposition: "01" }),
    ]),
  );
  expect(me.column(DETAIL, "CMS Response")).toEqual([
    "01: Accepted with ORM",
    expect.stringMatching(/^SP: Rejected \| CI05: \w+/),
  ]);
  expect(me.isMarked(DETAIL, "ICD Diagnosis Code 1", 1)).toBe(true);
  expect(me.told).toContain("response.txt:3:");
  await me.type(DETAIL, "CMS Response", 1, "");
  expect(me.problems).toEqual([]);
});

test("a workbook of a newer format is refused in words, and not written to", async () => {
  const me = await afterFill([first]);
  await me.type("udsm_Settings", "Value", 0, "2");
  me.excel.resetTraffic();
  await me.reopen();
  expect(me.state.lockedOut).toMatch(/newer udsm \(format 2/);
  expect(me.excel.traffic().writes).toBe(0);
});

test("a UDS file that holds two funds' claims comes with a warning", async () => {
  const me = await receiverWith(mLines([first, second]));
  await me.export(UDS);
  expect(me.told).toContain("Split by fund");
});

test("a DCN that a dump repeats does not go back to CMS", async () => {
  const me = await receiverWith(mLines([first, person(1, { dcn: "D0" })]));
  await me.pane.exporting.toCms({
    rreId: "54321",
    date: "2025-01-15",
    planTin: "",
    officeCode: "",
  });
  expect(me.state.downloads).toBeUndefined();
  expect(me.told).toContain("CB02");
});
