import { gzipSync, zipSync } from "fflate";
import { describeKind } from "../../../src/core/files";
import { aRecord, detail, prefix } from "../../builders/records";
import { CLEAN, bytesOf, cmsRecords, inCms, inUds, read, refusalOf, trimmed } from "./build-files";

const old = detail({ injuryDescription: "STRAINED BACK" }, "2010");
const silent = detail({}, "2010");
const withStray = (text, at, stray) => text.slice(0, at) + stray + text.slice(at + 1);

describe("kind", () => {
  test("an A file and a Section 111 file are known whatever they are called", () => {
    expect(describeKind(read(CLEAN[0].lines, "section111.txt").file.kind)).toBe("a UDS A file");
    expect(read(CLEAN[1].lines, "12345AIN01IN1000120240701.txt").file.kind).toBe("cms");
  });

  test("closed claims, type E, are A records", () => {
    expect(read([aRecord({ recordType: "E" })]).file.kind).toBe("a");
  });

  test("an A record with a bad NAIC number is still an A record", () => {
    const record = aRecord({ naic: "12X" });
    expect(read([record])).toMatchObject({ texts: [record], problems: [] });
  });

  test.each(CLEAN)("$title is known though its first line is damaged", ({ kind, lines }) => {
    const result = read([`??${lines[0].slice(5)}`, ...lines.slice(1)]);
    expect(result).toMatchObject({ file: { kind }, faults: ["M22 on 1"] });
  });

  test.each([
    ["a", inUds("A", [])],
    ["m", inUds("M", [])],
    ["cms", inCms([])],
    ["response", ["NGRH000054321NGHPRSP20240715", "NGRT000054321NGHPRSP202407150000000"]],
  ])("a header and a trailer alone are a file of kind %s with no records", (kind, lines) => {
    expect(read(lines)).toMatchObject({ file: { kind }, records: [], problems: [] });
  });

  test("the first header and its date are told", () => {
    expect(read(CLEAN[0].lines).file).toMatchObject({
      header: CLEAN[0].lines[0],
      date: "20240701",
    });
    expect(read(trimmed(CLEAN[1].lines)).file).toMatchObject({
      header: CLEAN[1].lines[0],
      date: "20240615",
    });
  });
});

describe("style", () => {
  test.each([
    ["basic", ""],
    ["uds", "M"],
  ])("a trimmed %s record is told by where NGCD stands", (style, lead) => {
    const result = read(trimmed([lead + prefix() + detail()]));
    expect(result.file.style).toBe(style);
    expect(result.records).toMatchObject([{ prefix: prefix(), text: detail() }]);
  });

  test("a claimant number of 1 and spaces is handed on as it came", () => {
    const loose = prefix({ claimantNumber: "1" });
    expect(read(inCms([`M${loose}${detail()}`])).records[0].prefix).toBe(loose);
  });
});

describe("edition", () => {
  test.each([
    ["current", [detail()]],
    ["2010", [old]],
    ["2010", [prefix() + old]],
    ["2010", [...Array(300).fill(silent), old]],
    ["2010", inCms([silent], 1, "20101015")],
    ["current", [detail({ reserved363: "STRAY" })]],
    ["current", [old, detail(), detail()]],
    ["2010", [withStray(old, 164, "X")]],
    ["2010", [withStray(old, 168, "X")]],
    ["2010", inCms([withStray(silent, 174, "X")], 1, "20101015")],
    ["2010", [detail({ productLiability: "1" }, "2010")]],
    ["current", [withStray(silent, 168, "9")]],
    [undefined, [withStray(silent, 700, "X")]],
    [undefined, [silent]],
    [undefined, [old, detail()]],
    [undefined, inCms([])],
  ])("is %s in case %#", (edition, lines) => {
    expect(read(lines).file.edition).toBe(edition);
  });
});

describe("a file that udsm does not read", () => {
  const images = `${"HEADER02".padEnd(20)}12345IIN01IN10001202407012024070120240701P&CN`;
  const wrap = (line, width) => line.match(new RegExp(`.{1,${width}}`, "g"));
  const columnsFirst = (lines) =>
    wrap(lines[0], 240).flatMap((_, block) => [...lines.map((l) => wrap(l, 240)[block]), ""]);

  test.each([
    ["is a UDS I file", [images, "I12345IN01WC-1001"]],
    ["is a UDS F file", ["F12345IN01WC-1001           0001A NOTE"]],
    ["is a Section 111 TIN reference file", ["NGTH000054321NGHPTIN20240615", "NGTD000054321"]],
    ["is a Section 111 query file", ["H0000054321NGHQ20240615", "4TK7QW2HN58 THORNBO"]],
    ["is a Section 111 query file", "ISA*00*          *00*          *ZZ*000054321~"],
    ["is a PDF", "%PDF-1.7\n1 0 obj"],
    ["is a workbook", zipSync({ "xl/workbook.xml": bytesOf("<workbook/>") })],
    ["is an Office document", zipSync({ "[Content_Types].xml": bytesOf("<Types/>") })],
    ["is an older", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1)],
    ["is an image", Uint8Array.of(0xff, 0xd8, 0xff, 0xe0)],
    ["is a compressed archive", gzipSync(bytesOf(CLEAN[0].lines))],
    ["is encrypted with PGP", "-----BEGIN PGP MESSAGE-----\n"],
    ["is a web page", "<!doctype html>\n<p>Sign in</p>"],
    ["is a CSV", ["Claim,Fund claim", "WC-1001,F-1"]],
    ["is empty", ""],
    ["is empty", "\r\n  \r\n\x1a"],
    ["is empty", Uint8Array.of(0xef, 0xbb, 0xbf)],
    ["does not begin with any record", "Dear Odessa\nAll is well."],
    ["has its lines wrapped at 240", trimmed(CLEAN[1].lines.flatMap((line) => wrap(line, 240)))],
    ["has its lines wrapped at 240", CLEAN[0].lines.flatMap((line) => wrap(line, 240))],
    ["has its lines wrapped at 240", trimmed(columnsFirst(CLEAN[2].lines))],
    ["has its lines wrapped at 240", trimmed(columnsFirst(Array(300).fill(detail())))],
    ["has its lines wrapped at 1,024", cmsRecords.flatMap((line) => wrap(line, 1024))],
  ])("is told that it %s, and what to do", (what, input) => {
    const message = refusalOf(() => read(input, "brought"));
    expect(message).toContain(`brought ${what}`);
    expect(message).toMatch(/\. (Choose|Extract|Decrypt) [^.]+\.$/);
  });
});
