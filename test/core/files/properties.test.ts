import fc from "fast-check";
import { zipSync } from "fflate";
import { createMWriter } from "../../../src/core/files";
import { aLayout, buildRecord, detailLayouts } from "../../../src/core/layouts";
import { Refusal } from "../../../src/core/problem";
import { aRecord, detail, prefix } from "../../builders/records";
import { CLEAN, bytesOf, joined, read, trimmed, utf8, write } from "./build-files";

const options = (numRuns) => ({ seed: 20240701, numRuns });

const from = (characters, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength, maxLength });

/** Text stays short enough to fit its field when it is padded by bytes. */
function valueFor(field) {
  if (field.codes) return fc.constantFrom(...field.codes.keys());
  if (field.type === "signed") return from("0123456789", 11, 11).map((digits) => `${digits}-`);
  if (field.type !== "text") return from("0123456789", field.length, field.length);
  return from("AEMNOZ019 -'ÑÉüçš€", 0, Math.floor(field.length / 3));
}

function recordsOf(layout, base) {
  const fields = layout.fields
    .slice(1)
    .filter((f) => f.type !== "reserved" && !f.overlay && !f.key.endsWith("Relationship"));
  const values = Object.fromEntries(fields.map((field) => [field.key, valueFor(field)]));
  return fc.record(values, { requiredKeys: [] }).map((texts) => buildRecord(layout, texts, base));
}

const details = recordsOf(detailLayouts.current, detail());

function paddedByBytes(layout, record) {
  return layout.fields
    .filter((field) => !field.overlay)
    .map((field) => {
      const text = record.slice(field.from, field.to).replace(/ +$/, "");
      return text + " ".repeat(field.length - utf8(text).length);
    })
    .join("");
}

test.each(["current", "2010"] as const)(
  "reading then writing %s details gives the same bytes",
  (edition) => {
    const records = fc.array(recordsOf(detailLayouts[edition], detail({}, edition)), {
      minLength: 1,
      maxLength: 3,
    });
    fc.assert(
      fc.property(records, fc.boolean(), (texts, isTrimmed) => {
        const lines = texts.map((text) => prefix() + text);
        const result = read(isTrimmed ? trimmed(lines) : lines);
        expect(result.problems).toEqual([]);
        expect(write(createMWriter, result.records).bytes.equals(bytesOf(lines))).toBe(true);
      }),
      options(30),
    );
  },
);

test.each([
  ["details", detailLayouts.current, details],
  ["A records", aLayout, recordsOf(aLayout, aRecord())],
])("%s in UTF-8 are read right, however they were padded and trimmed", (_, layout, records) => {
  fc.assert(
    fc.property(records, fc.boolean(), fc.boolean(), (record, isByBytes, isTrimmed) => {
      const lines = [isByBytes ? paddedByBytes(layout, record) : record];
      const result = read(utf8(joined(isTrimmed ? trimmed(lines) : lines)));
      expect(result).toMatchObject({ problems: [], texts: [record] });
    }),
    options(60),
  );
});

const mutations = fc.array(
  fc.record({
    kind: fc.constantFrom("cut", "drop", "flip", "insert"),
    // Half of them fall near the start of a line, where a record is known.
    place: fc.double({ min: 0, max: 1, noNaN: true }),
    nearStart: fc.option(fc.nat(80), { freq: 2 }),
    bytes: fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0, 10, 13, 26, 32, 0xc3)), {
      minLength: 1,
      maxLength: 4,
    }),
  }),
  { minLength: 1, maxLength: 4 },
);

function mutate(original: Uint8Array, changes) {
  return changes.reduce((bytes: Buffer, { kind, place, nearStart, bytes: added }) => {
    const anywhere = Math.floor(place * bytes.length);
    const at = nearStart === null ? anywhere : bytes.lastIndexOf(10, anywhere) + 1 + nearStart;
    const inserted = kind === "flip" || kind === "insert" ? added : [];
    const resume = kind === "cut" ? bytes.length : at + (kind === "insert" ? 0 : added.length);
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(resume)]);
  }, Buffer.from(original));
}

function readOrRefusal(bytes) {
  try {
    return read(bytes);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    expect(error.message).toMatch(/^in\.txt/);
    return undefined;
  }
}

function linesSplitOver(message: string) {
  const [, first = 0, last = 0] = (/across lines (\d+) \w+ (\d+)/.exec(message) ?? []).map(Number);
  return Array.from({ length: last - first }, (_, i) => first + 1 + i);
}

test("a mutated file gives each of its lines as a record or a problem, or is refused", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...CLEAN),
      fc.boolean(),
      mutations,
      ({ lines }, isTrimmed, changes) => {
        const bytes = mutate(bytesOf(isTrimmed ? trimmed(lines) : lines), changes);
        const result = readOrRefusal(bytes);
        if (!result) return;
        const told = result.problems.flatMap(({ line, message }) => [
          line,
          Number(/auxiliary record on line (\d+)/.exec(message)?.[1]),
          ...linesSplitOver(message),
        ]);
        const own = bytes.toString("latin1").split(/\r\n|\r|\n/);
        const lost = own.filter(
          (text, i) =>
            !/^[\0\x1a]*(HEADER02|TRAILER|NG[CR][HT]|[ \t\f\0\x1a]*$)/.test(text) &&
            !result.lines.includes(i + 1) &&
            !told.includes(i + 1),
        );
        expect(lost).toEqual([]);
        for (const { text } of result.records) expect([460, 651, 2220]).toContain(text.length);
        for (const { line, message } of result.problems) {
          expect(line).toBeGreaterThan(0);
          expect(message).not.toMatch(/512447093|4TK7QW2HN58/);
        }
      },
    ),
    options(300),
  );
});

test("a mutated file with no line ends, or in UTF-16, never loses a record without an error", () => {
  const forms = [
    (lines) => bytesOf(lines.join("")),
    (lines) => Buffer.from(joined(lines), "utf16le"),
  ];
  const withTrailer = CLEAN.filter(({ lines, records }) => lines.length > records.length);
  fc.assert(
    fc.property(
      fc.constantFrom(...withTrailer),
      fc.constantFrom(...forms),
      mutations,
      (file, form, changes) => {
        const result = readOrRefusal(mutate(form(file.lines), changes));
        if (!result || result.problems.some(({ severity }) => severity === "error")) return;
        expect(result.records).toHaveLength(file.records.length);
      },
    ),
    options(300),
  );
});

test("a mutated zip gives its very records, or is refused", () => {
  const { lines, records } = CLEAN[0];
  const zip = zipSync({ "a.txt": bytesOf(lines) }, { mtime: "2024-07-01" });
  fc.assert(
    fc.property(mutations, (changes) => {
      const result = readOrRefusal(mutate(zip, changes));
      if (result) expect(result.texts).toEqual(records);
    }),
    options(300),
  );
});
