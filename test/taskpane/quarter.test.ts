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
