import { aRecord, auxiliaryOf, detail, prefix } from "../../builders/records";
import {
  aRecords,
  CLEAN,
  cmsRecords,
  inCms,
  inUds,
  joined,
  read,
  readSource,
  refusalOf,
  sourceOf,
  trimmed,
  utf8,
} from "./build-files";

const latin1 = (text: string) => Buffer.from(text, "latin1");
const [one, two, , three] = cmsRecords;

describe("NULs", () => {
  test.each(CLEAN)("in place of every run of blanks in $title are blanks", ({ lines, records }) => {
    const filled = lines.map((line) =>
      line.replace(/ {3,}/g, (blanks) => "\0".repeat(blanks.length)),
    );
    expect(read(filled)).toMatchObject({ problems: [], texts: records });
  });

  test("do not hide the edition, or stay in the header", () => {
    const old = detail({ injuryDescription: "FELL FROM A LADDER", productLiability: "1" }, "2010");
    const { file, texts } = read(
      inCms([old]).map((line) => line.replace(/ {2,}/g, (blanks) => "\0".repeat(blanks.length))),
    );
    expect([file.edition, file.header, texts]).toEqual(["2010", inCms([old])[0], [old]]);
  });

  test("inside a value are kept, for the rules to report", () => {
    const record = aRecord({ receiverClaimNumber: "R\x001" });
    expect(read([record]).texts).toEqual([record]);
  });
});

describe("a mainframe's line ends", () => {
  const ENDS = [
    ["NEL in Latin-1", (lines) => latin1(joined(lines, "\x85"))],
    ["NEL in UTF-8", (lines) => utf8(joined(lines, "\x85"))],
    ["NEL in UTF-16", (lines) => Buffer.from(`\ufeff${joined(lines, "\x85")}`, "utf16le")],
    ["a line separator", (lines) => utf8(joined(lines, "\u2028"))],
    ["a record separator", (lines) => latin1(lines.join("\x1e"))],
  ] as const;

  test.each(ENDS)("%s gives the same records and line numbers as CRLF", (_, bytesOf) => {
    for (const { lines } of CLEAN) {
      const { texts, lines: numbers } = read(lines);
      for (const form of [lines, trimmed(lines)]) {
        const source = sourceOf(bytesOf(form), "in.txt", 163);
        expect(readSource(source)).toMatchObject({ problems: [], texts, lines: numbers });
      }
    }
  });

  test("may end a file of one record", () => {
    expect(read(latin1(`${one}\x85`))).toMatchObject({ problems: [], texts: [one] });
  });

  test("are not seen in a value that has the same byte", () => {
    const [ring, dots] = [detail({ lastName: "ÅBERG" }), detail({ policyNumber: "AB…" })];
    expect(read(utf8(joined([ring, three], "\x85"))).texts).toEqual([ring, three]);
    expect(read(utf8(ring + three)).texts).toEqual([ring, three]);
    expect(read([dots, three]).texts).toEqual([dots, three]);
  });
});

describe("a line break inside a value", () => {
  test.each(["\n", "\r", "\r\n", "\n\n", "\nB\n"])(
    "%j is one problem that names the field",
    (lineBreak) => {
      const broken = aRecord({
        claimantNumber: "00002",
        claimantAddress1: `1 ELM${lineBreak}APT 2`,
      });
      const lines = inUds("A", aRecords.with(1, broken));
      for (const form of [lines, trimmed(lines)]) {
        const { faults, problems, texts } = read(form);
        expect([faults, texts]).toEqual([["M22 on 3"], aRecords.toSpliced(1, 1)]);
        expect(problems[0].message).toMatch(
          /^A line break in Claimant Address.* splits this record across lines 3 (and 4|to 5)/,
        );
      }
    },
  );

  test("is found wherever it was added to a record, its M fields included", () => {
    const [first, second, third] = [one, two, three].map((record) => prefix() + record);
    for (let at = 1; at < second.trimEnd().length; at += 37) {
      const { problems, texts } = read([
        first,
        `${second.slice(0, at)}\n${second.slice(at)}`,
        third,
      ]);
      expect({ at, problems, texts }).toMatchObject({
        at,
        texts: [first, third],
        problems: [{ line: 2, message: expect.stringMatching(/^A line break/) }],
      });
    }
  });

  test("takes the record's auxiliary with it", () => {
    const result = read(
      inCms([one, `${two.slice(0, 50)}\n${two.slice(51)}`, auxiliaryOf(two), three]),
    );
    expect(result).toMatchObject({ faults: ["M22 on 3"], texts: [one, three] });
  });

  test("is not seen in a stray line after a trimmed record", () => {
    expect(read(trimmed([one, "PAGE 2 OF 9", three]))).toMatchObject({
      faults: ["M22 on 2"],
      texts: [one, three],
    });
  });
});

describe("a file that is wrapped", () => {
  const wrap = (text: string, width: number) => text.match(new RegExp(`.{1,${width}}`, "g"));

  test.each([72, 80, 132, 200, 255, 400])(
    "at %i characters is refused once, however its records fall",
    (width) => {
      for (const { lines } of CLEAN.filter(({ kind }) => kind !== "response" || width < 400)) {
        for (const wrapped of [
          wrap(lines.join(""), width),
          lines.flatMap((line) => wrap(line, width)),
        ]) {
          expect(refusalOf(() => read(wrapped))).toContain(`wrapped at ${width} characters`);
        }
      }
    },
  );

  test("is refused even after its lines were trimmed", () => {
    expect(refusalOf(() => read(trimmed(wrap(inCms(cmsRecords).join(""), 80))))).toContain(
      "wrapped at 80",
    );
  });
});
