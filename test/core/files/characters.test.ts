import { decodeText, detach, isWindows1252 } from "../../../src/core/files";
import { aRecord, auxiliaryOf, detail, prefix } from "../../builders/records";
import { bytesOf, inCms, joined, read, readSource, sourceOf, trimmed, utf8 } from "./build-files";

const HOLE = "#".repeat(12);
const widthOf = { bytes: (text) => utf8(text).length, characters: (text) => [...text].length };

/** Writes `name` over a placeholder, as a sender does that counts in `unit`. */
const padded = (record, name, unit) =>
  record.replaceAll(HOLE, name + " ".repeat(HOLE.length - widthOf[unit](name)));

const RECORDS = {
  "a detail": detail({ lastName: HOLE, repCity: HOLE }),
  "an A record": aRecord({ claimantName1: HOLE, insuredName1: HOLE }),
  "an M record": prefix({ receiverClaimNumber: HOLE }) + detail({ firstName: HOLE }),
};

describe.each(Object.keys(RECORDS))("MUÑOZ in %s", (title) => {
  const expected = padded(RECORDS[title], "MUÑOZ", "characters");

  test("is read from Windows-1252", () => {
    expect(read([expected])).toMatchObject({ problems: [], texts: [expected] });
  });

  describe.each([
    ["characters", "NFC"],
    ["bytes", "NFC"],
    ["characters", "NFD"],
    ["bytes", "NFD"],
  ])("in UTF-8 padded by %s, %s", (unit, form) => {
    const line = padded(RECORDS[title], "MUÑOZ".normalize(form), unit);

    test.each([
      ["as written", joined([line, line])],
      ["trimmed", joined(trimmed([line, line]))],
      ["with no line ends", line + line],
      ["with an extra space", joined([line, line], " \n")],
      ["with two", joined([line, line], "  \n")],
      ["with a byte order mark", `\ufeff${joined([line, line])}`],
    ])("gives the same name and later fields %s", (_, text) => {
      expect(read(utf8(text))).toMatchObject({ problems: [], texts: [expected, expected] });
    });
  });

  test("is the same when its accent was split off after the padding", () => {
    expect(read(utf8(expected.normalize("NFD"))).texts).toEqual([expected]);
  });

  test("is the same in UTF-16", () => {
    expect(read(Buffer.from(`\ufeff${expected}`, "utf16le")).texts).toEqual([expected]);
  });
});

test("an entity's name padded by bytes stays in one piece over the name fields", () => {
  const name = "SUCESIÓN DE ODESSA THORNBURY Y SUS MUCHOS HEREDEROS";
  const record = detail({ claimant1Relationship: "X", claimant1EntityName: name });
  expect(read(utf8(record.replace(`${name} `, name))).texts).toEqual([record]);
});

test("the first accent may come long after the start", () => {
  const late = detail({ lastName: "MUÑOZ" });
  const text = joined([...Array(400).fill(detail()), late]);
  expect(read(utf8(text)).texts.at(-1)).toBe(late);
  expect(read(text).texts.at(-1)).toBe(late);
});

test("an accent may lie across two reads, or just before or after the gap", () => {
  const records = [detail(), detail({ lastName: "MUÑOZ" }), detail()];
  const text = joined(records);
  for (const offset of [0, 1, 2]) {
    const source = sourceOf(utf8(text), "in.txt", text.indexOf("Ñ") + offset);
    expect(readSource(source).texts).toEqual(records);
  }
});

describe("a trimmed line that does not show its padding", () => {
  const bare = (unit) =>
    padded(auxiliaryOf(detail({ lastName: HOLE, firstName: "  ODESSA" })), "MUÑOZ", unit).slice(
      0,
      110,
    );

  test("is reported, not guessed", () => {
    expect(read(utf8(joined(trimmed([detail(), bare("bytes")])))).faults).toEqual(["M22 on 2"]);
  });

  test.each(["bytes", "characters"])("follows the lines before it, padded by %s", (unit) => {
    const { texts } = read(
      utf8(joined(trimmed([padded(RECORDS["a detail"], "MUÑOZ", unit), bare(unit)]))),
    );
    expect(texts[1]).toBe(bare("characters").padEnd(2220));
  });
});

describe("a character outside Windows-1252", () => {
  test.each([
    ["characters", "ŁUKASZ", "ŁUKASZ"],
    ["bytes", "NGUYỄN", "NGUYỄN"],
    ["bytes", "田中", "田中"],
    ["characters", "A😀B", "A\ufffdB"],
    ["bytes", "A😀B", "A\ufffdB"],
  ])("padded by %s, in %s, is M01 on its field and moves no other", (unit, name, kept) => {
    const result = read(utf8(joined(inCms([padded(detail({ firstName: HOLE }), name, unit)]))));
    expect(result.problems).toMatchObject([
      { code: "M01", severity: "error", line: 2, field: "firstName" },
    ]);
    expect(result.problems[0].message).not.toContain(name);
    expect(result.records).toMatchObject([
      { text: detail({ firstName: kept }), unfit: new Set(["firstName"]) },
    ]);
  });

  test("in the prefix is M01 on the prefix's field", () => {
    const { problems } = read(utf8(prefix({ fundClaimNumber: "Ł1" }) + detail()));
    expect(problems).toMatchObject([{ code: "M01", field: "fundClaimNumber" }]);
  });
});

test("JOSÉ’S in Windows-1252 is not taken for UTF-8", () => {
  const record = detail({ dbaName: "JOSÉ’S CAFE" });
  expect(read([record])).toMatchObject({ problems: [], texts: [record] });
});

test("joined files of two character sets give the same name, and one warning", () => {
  const record = detail({ lastName: "MUÑOZ" });
  const result = read(Buffer.concat([bytesOf([record]), utf8(joined([record, record]))]));
  expect(result).toMatchObject({ faults: ["M21 on 2"], texts: [record, record, record] });
});

test("Windows-1252 holds the euro and curly quotes, but not the controls in their places", () => {
  expect(["€ ’ Š Ÿ ÿ", "", "\x81"].map(isWindows1252)).toEqual([true, true, true]);
  expect(["\x80", "\x92", "Ł", "N\u0303"].map(isWindows1252)).toEqual([false, false, false, false]);
});

test.each([
  ["UTF-8", (text) => utf8(text)],
  ["marked UTF-8", (text) => utf8(`\ufeff${text}`)],
  ["Windows-1252", (text) => bytesOf(text)],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["unmarked big-endian UTF-16", (text) => Buffer.from(text, "utf16le").swap16()],
])("a text file is decoded from %s", (_, encode) => {
  expect(decodeText(encode("Claim;Name\r\n1;MUÑOZ’ €"))).toBe("Claim;Name\r\n1;MUÑOZ’ €");
});

test("a detached text is the same text", () => {
  expect(["", " A ", detail()].map(detach)).toEqual(["", " A ", detail()]);
});

test("a name with accents that pushes a line past its end is reported for its length", () => {
  const { problems } = read(
    utf8(detail().replace("ODESSA", "ODESSA ZOË MÄRÎA LEÇÔN DE LA PEÑA Y PEÑA")),
  );
  expect(problems).toMatchObject([
    { code: "M22", message: expect.stringContaining("out of position") },
  ]);
});
