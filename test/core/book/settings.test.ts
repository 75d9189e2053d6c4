import {
  DEFAULT_SETTINGS,
  FORMAT_VERSION,
  readSettings,
  settingsRows,
  settingsTable,
} from "../../../src/core/book/settings";
import { nextBatchFor } from "../../../src/core/book/batches/next-files";
import { Refusal } from "../../../src/core/problem";

/** Every setting that the first release stored, none at its default. */
const FORMAT_1 = {
  edition: "2010",
  role: "fund",
  style: "uds",
  from: "IN10",
  to: "IN01",
  batch: 7,
  date: "2024-07-01",
  batchIsUsed: true,
  rreId: "54321",
  hidesUnusedBlocks: true,
  notInjuryCoverages: ["785010"],
  spotCheck: { size: 25, seed: "42" },
  imports: [
    {
      name: "q2.txt",
      kind: "m",
      checksum: "0a1b2c3d",
      records: 12,
      auxiliaries: 2,
      headers: [{ line: 1, text: "HEADER02", date: "20240701" }],
      style: "uds",
      trailerCount: 13,
      problems: [{ line: 14, field: "", severity: "error", code: "M21", message: "Cut off." }],
      unlistedProblems: 3,
    },
  ],
  exports: [{ name: "m.txt", date: "20240702", records: 12, checksum: "9f8e7d6c" }],
};

const { imports, exports, ...OTHERS } = FORMAT_1;
const MIGRATED = {
  ...OTHERS,
  lastFileId: 2,
  files: [
    { ...imports[0], id: 1, origin: "imported", holds: "nothing" },
    {
      ...{ id: 2, name: "m.txt", origin: "made", holds: "nothing", isDump: true, records: 12 },
      ...{ storedOn: "20240702", sentOn: "20240702", sha256: exports[0].checksum },
    },
  ],
};

const stored = (format: string | number, json: string) => [
  ["format", format],
  ["part 1", `[${json}]`],
];

test("format 1 is read whole, and the newer settings get their defaults", () => {
  const settings = readSettings(stored("1", JSON.stringify(FORMAT_1)));
  expect(settings).toMatchObject({ ...DEFAULT_SETTINGS, ...MIGRATED, format: 1 });
});

test("settings of format 1 are saved in today's format, with nothing lost", () => {
  const rows = settingsRows(readSettings(stored(1, JSON.stringify(FORMAT_1))));
  expect(readSettings(rows)).toMatchObject({ ...MIGRATED, format: FORMAT_VERSION });
});

test("a batch of format 2 follows the export of format 1 that was made on the same day", () => {
  const [first, second] = [7, 8].map((batch) => ({
    name: `12345MIN01IN1000${batch}20250301.txt`,
    records: 1,
    checksum: "1-a",
    date: "20250301",
  }));
  const sentFiles = [
    { ...second, kind: "m", origin: "exported", storedOn: "20250301", addressee: "12345 IN10" },
  ];
  const settings = readSettings(stored(2, JSON.stringify({ exports: [first, second], sentFiles })));
  expect(nextBatchFor(settings, { naic: "12345", from: "IN01", to: "IN10" })).toBe(9);
});

test("settings that need many cells fit each one, and survive a sort of the sheet", () => {
  const notInjuryCoverages = Array.from({ length: 9000 }, (_, n) => ` =${n}] `);
  const settings = { ...DEFAULT_SETTINGS, notInjuryCoverages };
  const rows = settingsRows(settings);
  expect(rows.length).toBeGreaterThan(11);
  expect(Math.max(...rows.map(([, value]) => value.length))).toBe(
    settingsTable.columns[1].maxLength,
  );
  expect(readSettings(rows.toSorted())).toEqual(settings);
});

test("a workbook of a newer format is refused as such", () => {
  expect(() => readSettings(stored(FORMAT_VERSION + 1, "{}"))).toThrow(/newer udsm/);
});

test.each([
  ["no rows", []],
  ["no format", stored("", "{}")],
  ["no settings", [["format", "2"]]],
  ["settings that are cut off", stored(2, '{"role":"fu')],
  ["a value that udsm never writes", stored(2, '{"role":"boss"}')],
])("a sheet with %s is refused, and never read as the defaults", (_, rows) => {
  expect(() => readSettings(rows)).toThrow(Refusal);
  expect(() => readSettings(rows)).toThrow(settingsTable.sheetName);
});
