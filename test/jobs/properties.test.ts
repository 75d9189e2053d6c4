import fc from "fast-check";
import { rowWith } from "../../src/core/book/locate";
import { aRecordsInBook, reportsInBook } from "../../src/core/book/source";
import { openFiles } from "../../src/core/files";
import { readARecords } from "../../src/core/addressing/a-records";
import { checkReports } from "../../src/core/jobs/check";
import { convert } from "../../src/core/jobs/convert";
import { exportReports } from "../../src/core/jobs/export";
import { recordsInFiles, reportsInFiles } from "../../src/core/jobs/file-source";
import { createCollectingGate } from "../../src/core/reports/gate";
import { createMemoryOutputs } from "../../src/core/files/outputs";
import { IGNORE_PROBLEMS } from "../../src/core/reports/source";
import { split } from "../../src/core/jobs/split";
import { toCms } from "../../src/core/jobs/to-cms";
import { bytesSource } from "../../src/core/source";
import { runToEnd } from "../../src/core/steps";
import { auxiliaryOf } from "../builders/records";
import { claimant, lines, submission, udsFile } from "../cli/office";
import { TODAY } from "../taskpane/analyst";
import { useBoth, type Files } from "./both";

const { given } = useBoth();

const DETAIL_FAULTS = [
  {},
  {},
  {},
  { gender: "7" },
  { birthDate: "19480231" },
  { planTin: "" },
  { dcn: "D1" },
  { dcn: "" },
  { venueState: "ZZ" },
  { diagnosis1: "S33.5X" },
  { tpocAmount1: "00000050000" },
  { action: "2" },
  { lastName: "MU\xd1OZ" },
  { policyNumber: "=A1" },
  { reserved122: "KEPT" },
  { policyNumber: "POL\x07" },
];
const STRANGER = { dcn: "X9", ssn: "623558104", lastName: "QUILLAN", firstName: "BRAM" };
const AUXILIARIES = [
  [],
  [],
  [],
  [{}],
  [{ dcn: "TYPO" }],
  [{ tpocDate2: "20240231" }],
  [{}, {}],
  [STRANGER],
  [STRANGER, {}],
];

const estates = fc.record({
  people: fc.array(
    fc.record({
      fault: fc.constantFrom(...DETAIL_FAULTS),
      auxiliaries: fc.constantFrom(...AUXILIARIES),
      aFault: fc.constantFrom({}, {}, { insuredCity: "" }, { claimantName2: "OTHER" }),
      heldBy: fc.constantFrom([0], [0], [1], [1], [2], [0, 1], [0, 2], []),
    }),
    { minLength: 4, maxLength: 12 },
  ),
  damage: fc.constantFrom("none", "none", "noTrailer", "junkLine", "strayAuxiliary"),
  style: fc.constantFrom("basic" as const, "uds" as const),
  role: fc.constantFrom("receiver" as const, "fund" as const),
});
type Estate = typeof estates extends fc.Arbitrary<infer T> ? T : never;

/** Two funds on one day, and a later batch for a third. */
const A_FILES = [
  "12345AIN01IN1000120240701",
  "12345AIN01IL1000120240701",
  "12345AIN01OH1000120240901",
];

function filesOf({ people, damage }: Estate, kind: "cms" | "m"): Files {
  const aFiles = A_FILES.map((name, at) => {
    const rows = people.flatMap(({ aFault, heldBy }, i) =>
      heldBy.includes(at) ? claimant(i + 1).a(aFault) : [],
    );
    return [`a${at}`, udsFile(name, [claimant(90 + at).a(), ...rows])];
  });
  const records = people.flatMap(({ fault, auxiliaries }, i) => {
    const { cms, prefix } = claimant(i + 1);
    const own = [cms(fault), ...auxiliaries.map((texts) => auxiliaryOf(cms(fault), texts))];
    return own.map((record) => (kind === "m" ? prefix() : "") + record);
  });
  if (damage === "strayAuxiliary") {
    records.unshift((kind === "m" ? claimant(77).prefix() : "") + auxiliaryOf(claimant(77).cms()));
  }
  const whole =
    kind === "m" ? udsFile("12345MIN01IN9900320241001", records) : submission("20241001", records);
  if (damage === "noTrailer") whole.pop();
  if (damage === "junkLine") whole.splice(1, 0, "NOT A RECORD");
  return { ...Object.fromEntries(aFiles), reports: whole };
}

function inFiles(files: Files) {
  const open = ([name, content]) =>
    openFiles(bytesSource(name, new Uint8Array(Buffer.from(lines(content), "latin1"))));
  const all = Object.entries(files).flatMap(open);
  return {
    reports: reportsInFiles(all.filter(({ kind }) => kind !== "a")),
    aRecords: recordsInFiles(all.filter(({ kind }) => kind === "a")),
    where: ({ file, line }) => `${file}:${line}`,
  };
}

function inBook({ book, settings }) {
  return {
    reports: reportsInBook(book, settings),
    aRecords: aRecordsInBook(book, settings),
    where: (at) => rowWith(book, at)?.row.content.notes.source ?? `${at.file}:${at.line}`,
  };
}

/** A cell and a byte are at fault in different words, so problems are compared without them. */
function outcomeOf(sources: ReturnType<typeof inFiles>, job) {
  const gate = createCollectingGate({ force: true });
  const outputs = createMemoryOutputs();
  runToEnd(job(sources, outputs, { gate, today: TODAY }));
  const { problems, leftOut } = gate.findings;
  const fieldOf = ({ code, field }) => (code === "CB01" ? "" : field);
  const files = [...outputs.files].map(([name, pieces]) => [
    name.replace(/^m-records-\d+-/, ""),
    Buffer.concat(pieces).toString("latin1"),
  ]);
  return {
    problems: problems
      .map((one) => `${sources.where(one)} ${one.severity} ${one.code} ${fieldOf(one)}`)
      .sort(),
    leftOut: leftOut.map(sources.where).sort(),
    files: gate.mayWrite() ? Object.fromEntries(files) : undefined,
  };
}

const sent = { date: "20250115", batch: 1, batchFor: () => 1 };
const options = { seed: 12, numRuns: 12, endOnFailure: true };

test("check, split, to-cms and export give the same through an M file and through the workbook", async () => {
  const codes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(estates, async (estate) => {
      const files = filesOf(estate, "m");
      const { style, role } = estate;
      const me = await given(files, { role });
      const jobs = [
        function* ({ reports, aRecords }, _, context) {
          const known = yield* readARecords(aRecords, IGNORE_PROBLEMS);
          yield* checkReports(reports, { aRecords: known, sender: role }, context);
        },
        (sources, ...rest) => split(sources, { ...sent, style, sender: role }, ...rest),
        (sources, ...rest) => exportReports(sources, { ...sent, style, sender: role }, ...rest),
        ({ reports }, ...rest) => toCms(reports, { ...sent, rreId: "7" }, ...rest),
        ({ reports }, ...rest) =>
          toCms(reports, { ...sent, rreId: "7", planTin: "351234567", newDcns: true }, ...rest),
      ];
      for (const job of jobs) {
        const expected = outcomeOf(inFiles(files), job);
        expect(outcomeOf(inBook(me.copy), job)).toEqual(expected);
        for (const problem of expected.problems) codes.add(problem.split(" ")[2]);
      }
    }),
    options,
  );
  expect([...codes]).toEqual(expect.arrayContaining(["CB01", "CB02", "CB10", "M01", "M15", "M20"]));
}, 120_000);

test("convert gives what import, fill and export give, with every error that the sheets show", async () => {
  let written = 0;
  await fc.assert(
    fc.asyncProperty(estates, async (estate) => {
      const files = filesOf(estate, "cms");
      const { role } = estate;
      const me = await given(files, { role, fill: true });
      const expected = outcomeOf(
        inFiles(files),
        function* ({ reports, aRecords }, outputs, context) {
          const known = yield* readARecords(aRecords, context.gate);
          yield* convert(
            { reports, aRecords: known },
            { ...sent, style: "uds", role },
            outputs,
            context,
          );
        },
      );
      const job = (sources, ...rest) =>
        exportReports(sources, { ...sent, style: "uds", sender: role }, ...rest);
      expect(outcomeOf(inBook(me.copy), job)).toEqual(expected);
      const marked = me.copy.book.sheets.flatMap(({ rows }) =>
        rows.flatMap(({ problems }) => problems),
      );
      const { where } = inBook(me.copy);
      const unsaid = marked
        .filter(({ severity, code }) => severity === "error" && code !== "M11")
        .map((one) => `${where(one)} error ${one.code} `)
        .filter((start) => !expected.problems.some((problem) => problem.startsWith(start)));
      expect(unsaid).toEqual([]);
      written += Object.keys(expected.files ?? {}).length;
    }),
    options,
  );
  expect(written).toBeGreaterThan(5);
}, 120_000);
