import {
  createCmsWriter,
  createMWriter,
  nextBatch,
  reportsOf,
  udsBatchSchema,
  udsFileName,
} from "../../../src/core/files";
import { auxiliaryOf, detail, prefix } from "../../builders/records";
import {
  CLEAN,
  bytesOf,
  cmsRecords,
  inCms,
  inUds,
  joined,
  read,
  refusalOf,
  write,
} from "./build-files";

const batch = { from: "IN01", to: "IN10", batch: 1, date: "20240701" };
const uds = (sink) => createMWriter(sink, batch);
const cms = (sink) => createCmsWriter(sink, { rreId: "54321", date: "20240615" });
const located = (text, line = 7) => ({ file: "in.txt", line, text, prefix: prefix() });

test.each([
  ["a basic M file", createMWriter, CLEAN[2].lines],
  ["a UDS M file", uds, CLEAN[3].lines],
  ["a Section 111 file", cms, CLEAN[1].lines],
])("M records are written as %s", (_, create, lines) => {
  const written = write(create, read(CLEAN[2].lines).records);
  expect(written.bytes).toEqual(Buffer.from(bytesOf(lines)));
  expect(written.totals).toEqual({ records: 4, reports: 3 });
});

test("with no report there is still a header and a trailer", () => {
  const header = inUds("M", []).map((line) => line.replace("12345", "00000"));
  expect(write(uds, []).bytes).toEqual(Buffer.from(bytesOf(header)));
  expect(write(cms, []).bytes).toEqual(Buffer.from(bytesOf(inCms([]))));
  expect(write(createMWriter, []).bytes).toHaveLength(0);
});

test("an auxiliary gets its detail's prefix", () => {
  const auxiliary = { ...located(auxiliaryOf(detail())), prefix: undefined };
  const { bytes } = write(createMWriter, [located(detail()), auxiliary]);
  expect(read(bytes).records.map((record) => record.prefix)).toEqual([prefix(), prefix()]);
});

test("the header takes the first company", () => {
  const other = { ...located(detail()), prefix: prefix({ naic: "54321" }) };
  const { bytes } = write(uds, [other, located(detail())]);
  expect(read(bytes).file.header).toContain("54321MIN01");
});

test("a file larger than the writer's buffer is whole", () => {
  const texts = Array.from({ length: 300 }, (_, i) => detail({ lastName: `MUÑOZ ${i}` }));
  const { bytes } = write(cms, texts.map(located));
  expect(bytes.equals(bytesOf(inCms(texts)))).toBe(true);
});

test("every byte of Windows-1252 but the line ends survives reading and writing", () => {
  const values = Array.from({ length: 256 }, (_, byte) => byte).filter((b) => b !== 10 && b !== 13);
  const original = Buffer.from(bytesOf([prefix() + detail()]));
  original.set(values, 500);
  const { records, problems } = read(original);
  expect(problems).toEqual([]);
  expect(records[0].text).toContain("~\x7f€\x81‚ƒ„…");
  expect(write(createMWriter, records).bytes).toEqual(original);
});

test.each(["ŁUKASZ", "TWO\nLINES", "TWO\rLINES"])("%j is refused, never replaced", (lastName) => {
  const message = refusalOf(() => write(createMWriter, [located(detail({ lastName }))]));
  expect(message).toMatch(/^in.txt:7 contains a line break or another character/);
});

test("a record of the wrong length, or with no prefix, is a fault of the caller", () => {
  expect(() => write(createMWriter, [located(`${detail()} `)])).toThrow("fill its layout");
  expect(() => write(uds, [{ ...located(detail()), prefix: undefined }])).toThrow("prefix");
});

test("auxiliaries go with the detail before them, and one with none is a stray", () => {
  const auxiliary = auxiliaryOf(detail());
  const records = [auxiliary, detail(), auxiliary, auxiliary, detail()].map(located);
  const strays = [];
  expect([...reportsOf(records, "2010", (stray) => strays.push(stray))]).toEqual([
    { edition: "2010", detail: records[1], auxiliaries: [records[2], records[3]] },
    { edition: "2010", detail: records[4], auxiliaries: [] },
  ]);
  expect(strays).toEqual([records[0]]);
});

test("a UDS file is named by its header", () => {
  expect(udsFileName("12345", { ...batch, batch: 42 })).toBe("12345MIN01IN1004220240701.txt");
});

test("batch numbers wrap after 999", () => {
  expect([0, 1, 998, 999].map(nextBatch)).toEqual([1, 2, 999, 1]);
});

test.each([
  { from: "IN1" },
  { to: "1001" },
  { batch: 0 },
  { batch: 1000 },
  { batch: 1.5 },
  { date: "20230229" },
])("a batch with %j is not valid", (fault) => {
  const { error } = udsBatchSchema.safeParse({ ...batch, ...fault });
  expect(error.issues.map(({ path }) => path)).toEqual([Object.keys(fault)]);
});

test("CMS records can be written with no header and no trailer", () => {
  const { bytes } = write(createCmsWriter, read(cmsRecords).records);
  expect(bytes.toString("latin1")).toBe(joined(cmsRecords));
});
