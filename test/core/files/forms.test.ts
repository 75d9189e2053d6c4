import { zipSync } from "fflate";
import { openFiles } from "../../../src/core/files";
import { CLEAN, bytesOf, joined, read, readSource, sourceOf, trimmed, utf8 } from "./build-files";

const utf16 = (text) => Buffer.from(text, "utf16le");

// From IBM's chart of code page 037, as runs of neighboring characters.
const EBCDIC_RUNS = {
  ABCDEFGHI: 0xc1,
  JKLMNOPQR: 0xd1,
  STUVWXYZ: 0xe2,
  "0123456789": 0xf0,
  " ": 0x40,
  "+": 0x4e,
  "&": 0x50,
  "-": 0x60,
  Ñ: 0x69,
  "\r": 0x0d,
  "\n": 0x25,
  "\x85": 0x15,
};

function ebcdic(text) {
  return Uint8Array.from(text, (character: string) => {
    const [run, first] = Object.entries(EBCDIC_RUNS).find(([run]) => run.includes(character));
    return first + run.indexOf(character);
  });
}

const mixed = (lines) => lines.map((line, i) => line + ["\r\n", "\n", "\r"][i % 3]).join("");

const FORMS = {
  "with CRLF": (lines) => joined(lines),
  "with LF": (lines) => joined(lines, "\n"),
  "with CR": (lines) => joined(lines, "\r"),
  "with mixed line ends": mixed,
  "with no last line end": (lines) => lines.join("\r\n"),
  "with a Ctrl-Z at the end": (lines) => `${joined(lines)}\x1a`,
  "with a Ctrl-Z in place of the last line end": (lines) => `${trimmed(lines).join("\n")}\x1a`,
  "with NULs at the end": (lines) => joined(lines) + "\0".repeat(5000),
  "with no line ends": (lines) => lines.join(""),
  "with one line end, at the end": (lines) => `${lines.join("")}\r\n`,
  "with no line ends and a Ctrl-Z": (lines) => `${lines.join("")}\x1a`,
  "with its trailing spaces trimmed": (lines) => joined(trimmed(lines)),
  "trimmed, with no last line end": (lines) => trimmed(lines).join("\n"),
  "with only its last line trimmed": (lines) => joined(lines).trimEnd(),
  "with every other line trimmed": (lines) => lines.map((l, i) => (i % 2 ? l.trimEnd() : l)),
  "with extra spaces beyond the record": (lines) => joined(lines, "     \r\n"),
  "in UTF-8 with a byte order mark": (lines) => utf8(`\ufeff${joined(lines)}`),
  "in UTF-16 with a byte order mark": (lines) => utf16(`\ufeff${joined(lines)}`),
  "in UTF-16 without one": (lines) => utf16(joined(lines)),
  "in big-endian UTF-16": (lines) => utf16(`\ufeff${joined(lines)}`).swap16(),
  "in UTF-16 with no line ends": (lines) => utf16(`\ufeff${lines.join("")}`),
  "in EBCDIC": (lines) => ebcdic(joined(lines)),
  "in EBCDIC with the mainframe's line end": (lines) => ebcdic(joined(lines, "\x85")),
  "in EBCDIC with no line ends": (lines) => ebcdic(lines.join("")),
  "in a zip": (lines) => zipSync({ "x.txt": bytesOf(lines) }),
};

const JOINS = {
  "one after the other": (lines) => joined(lines).repeat(2),
  "with no line end between them": (lines) => lines.join("\n").repeat(2),
  "with no line ends at all": (lines) => lines.join("").repeat(2),
  "each with its Ctrl-Z": (lines) => `${joined(lines)}\x1a`.repeat(2),
  "each with its byte order mark": (lines) => utf8(`\ufeff${lines.join("\n")}`.repeat(2)),
  "the second of them trimmed": (lines) => joined([...lines, ...trimmed(lines)]),
  "the first of them trimmed": (lines) => joined([...trimmed(lines), ...lines]),
};

describe.each(CLEAN)("$title", ({ kind, lines, records }) => {
  const firstLine = lines.length > records.length ? 2 : 1;

  test.each(Object.keys(FORMS))("gives the same records on the same lines %s", (form) => {
    const result = read(FORMS[form](lines));
    expect(result.problems).toEqual([]);
    expect(result.file.kind).toBe(kind);
    expect(result.texts).toEqual(records);
    expect(result.lines).toEqual(records.map((_, i) => firstLine + i));
  });

  test.each(Object.keys(JOINS))("joined to another, %s, gives the records of both", (join) => {
    const result = read(JOINS[join](lines));
    expect(result.problems).toEqual([]);
    expect(result.texts).toEqual([...records, ...records]);
  });

  test("keeps its own line numbers among blank lines", () => {
    const result = read(["", ...lines.flatMap((line) => [line, "  \t"]), ""]);
    expect(result.problems).toEqual([]);
    expect(result.lines).toEqual(records.map((_, i) => 2 * (firstLine + i)));
  });

  test("gives the same records without its header and trailer", () => {
    const result = read(firstLine === 2 ? lines.slice(1, -1) : lines);
    expect(result).toMatchObject({ problems: [], texts: records, file: { kind } });
    expect(result.file.header).toBeUndefined();
  });

  test.each(["x (1).txt", "claims.dat", "claims", "book.xlsx"])(
    "is known by content as %s",
    (name) => {
      expect(read(lines, name)).toMatchObject({ problems: [], file: { kind, name } });
    },
  );

  test.each([47, 652, 2221])("does not depend on arriving %i bytes at a time", (step) => {
    for (const input of [mixed(lines), lines.join(""), utf16(`\ufeff${joined(lines)}`)]) {
      const result = readSource(sourceOf(input, "in.txt", step));
      expect(result).toMatchObject({ problems: [], texts: records });
      expect(result.lines.at(-1)).toBe(firstLine + records.length - 1);
    }
  });

  test("can be read again", () => {
    const [file] = openFiles(sourceOf(lines));
    const pass = () => [...file.records(() => undefined)];
    expect(pass()).toHaveLength(records.length);
    expect(pass()).toEqual(read(lines).records);
  });
});

test("a trimmed trailer gives way to the next file's header on the same line", () => {
  const { lines, records } = CLEAN[0];
  const result = read(trimmed(lines).join("\n").repeat(2));
  expect(result).toMatchObject({ problems: [], texts: [...records, ...records] });
});

test("a file with no line ends may be far longer than a line", () => {
  const { lines, records } = CLEAN[1];
  const result = read(lines.join("").repeat(40));
  expect(result.problems).toEqual([]);
  expect(result.texts).toHaveLength(40 * records.length);
  expect(result.lines.at(-1)).toBe(40 * lines.length - 1);
});

test("an accent survives EBCDIC", () => {
  const lines = CLEAN[0].lines.map((line) => line.replace("THORNBURY", "MUÑOZ    "));
  expect(read(ebcdic(joined(lines))).texts).toEqual(lines.slice(1, -1));
});

test("leading spaces inside a text field are kept", () => {
  const lines = CLEAN[1].lines.map((line) => line.replace("ODESSA  ", "  ODESSA"));
  expect(read(trimmed(lines)).texts).toEqual(lines.slice(1, -1));
});

test("progress rises to the file's size", () => {
  const source = sourceOf(CLEAN[1].lines, "in.txt", 5000);
  const progress = [];
  readSource(source, { onProgress: (bytes) => progress.push(bytes) });
  expect(progress).toEqual([5000, 10000, source.size]);
});

test.each(CLEAN)("$title in small letters gives its records as they are", (clean) => {
  const small = (lines: string[]) => lines.map((line) => line.toLowerCase());
  for (const input of [small(clean.lines), joined(small(clean.lines), "")]) {
    const { file, texts, faults } = read(input);
    expect([file.kind, texts, faults]).toEqual([clean.kind, small(clean.records), []]);
  }
  const firstSmall = clean.lines.map((line, i) => (i === 1 ? line.toLowerCase() : line));
  const lastSmall = clean.lines.with(-1, clean.lines.at(-1).toLowerCase());
  expect([...read(firstSmall).faults, ...read(lastSmall).faults]).toEqual([]);
});
