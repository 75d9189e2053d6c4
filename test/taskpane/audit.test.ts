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

test("an incoming file is summed up by fund and by rule, with the prefixes that disagree", async () => {
  const me = await receiverWith([
    first.prefix + first.detail,
    third.prefix + second.detail,
    second.prefix + person(1, { gender: "7", dcn: "X" }).detail,
  ]);
  expect(await me.pane.engine.audit.summary()).toMatchObject({
    reports: 3,
    errors: 1,
    prefixDisagreements: 1,
    shares: expect.arrayContaining([
      { naic: "12345", fund: "IN10", reports: 2 },
      { naic: "12345", fund: "IL11", reports: 1 },
    ]),
  });
});

test("a comparison lists what was added, removed and changed, old beside new", async () => {
  const me = await receiverWith(
    mLines([person(0, { ormTerminationDate: "20240101", dcn: "NEW" }), third]),
  );
  await me.pane.jobs.audit.compareWith(file("old.txt", mLines([second, first])));
  expect(me.rows("udsm_Changes").map((row) => [row[0], row[2], ...row.slice(5)])).toEqual([
    ["Added", "WC-1002", "", "", ""],
    ["Removed", "WC-1001", "", "", ""],
    ["Changed", "WC-1000", "ORM Termination Date", "", "2024-01-01"],
  ]);
});

test("a comparison with a file of another kind says what it is", async () => {
  const me = await receiverWith(mLines([first]));
  await me.pane.jobs.audit.compareWith(file("old.txt", [first.a]));
  expect(me.told).toMatch(/^old\.txt is a UDS A file/);
});

test("spot-check findings outlast a sort and the pane, and go out as text without an SSN", async () => {
  const me = await receiverWith(mLines([first, second, third]));
  await me.pane.jobs.audit.drawSample("2", "2025");
  const card = await me.pane.engine.audit.card(0);
  await me.pane.jobs.audit.record(card!.id, {
    verdict: "questioned",
    note: "=SUM(A1) is 512-00-0001 right?",
  });
  await me.sort(DETAIL, "DCN");
  await me.reopen();
  expect(await me.pane.engine.audit.sampleVerdicts()).toEqual(["questioned", undefined]);
  await me.pane.jobs.audit.makeFindings();
  const bytes = new Uint8Array(await me.state.downloads!.files[0].blob.arrayBuffer());
  const [{ rows }] = await readGrids(bytesSource("findings.xlsx", bytes));
  expect(rows[1]).toEqual(me.rows("udsm_Findings")[0]);
  expect(rows[1]).toEqual(
    expect.arrayContaining(["00001", expect.stringMatching(/^=SUM\(A1\) is/)]),
  );
  expect(JSON.stringify(rows)).not.toMatch(/512-?00/);
});
