import { Zip, ZipDeflate, zipSync } from "fflate";
import { openFiles } from "../../../src/core/files";
import { CLEAN, bytesOf, read, readSource, refusalOf, sourceOf } from "./build-files";

const [a, cms] = CLEAN.map(({ lines }) => bytesOf(lines));

/** A zip of the A file, with its entry in the directory changed. */
function tampered(change: (zip: Buffer, entry: number) => void, content = a) {
  const zip = Buffer.from(zipSync({ "a.txt": content }));
  change(zip, zip.lastIndexOf("PK\x01\x02"));
  return zip;
}

/** Moves the directory's place and the entry's sizes to their ZIP64 records. */
function asZip64(plain: Buffer, size: number) {
  const entry = plain.lastIndexOf("PK\x01\x02");
  const end = plain.lastIndexOf("PK\x05\x06");
  const extra = Buffer.alloc(12);
  extra.writeUInt32LE(0x00080001);
  extra.writeBigUInt64LE(BigInt(size), 4);
  plain.writeUInt32LE(0xffffffff, entry + 24);
  plain.writeUInt16LE(extra.length, entry + 30);
  plain.fill(0xff, end + 8, end + 20);
  const records = Buffer.alloc(56 + 20);
  records.write("PK\x06\x06");
  records.writeBigUInt64LE(1n, 32);
  records.writeBigUInt64LE(BigInt(entry), 48);
  records.write("PK\x06\x07", 56);
  records.writeBigUInt64LE(BigInt(end + extra.length), 64);
  return Buffer.concat([plain.subarray(0, end), extra, records, plain.subarray(end)]);
}

test.each([0, 6] as const)("each file in a zip is read, packed at level %i", (level) => {
  const result = read(zipSync({ "a.txt": a, "q2/año.dat": cms }, { level }), "in.zip");
  expect(result.files).toMatchObject([
    { name: "in.zip/a.txt", kind: "a", size: a.length },
    { name: "in.zip/q2/año.dat", kind: "cms", size: cms.length },
  ]);
  expect(result.texts).toEqual([...CLEAN[0].records, ...CLEAN[1].records]);
  expect(result.records[0].file).toBe("in.zip/a.txt");
});

test("a zip that was written as a stream is read, a few bytes at a time", () => {
  const parts = [];
  const zip = new Zip((_, bytes) => parts.push(bytes));
  const member = new ZipDeflate("a.txt");
  zip.add(member);
  member.push(a, true);
  zip.end();
  expect(readSource(sourceOf(Buffer.concat(parts), "in.zip", 7)).texts).toEqual(CLEAN[0].records);
});

test("a ZIP64 is read", () => {
  expect(
    read(
      asZip64(
        tampered(() => undefined),
        a.length,
      ),
    ).texts,
  ).toEqual(CLEAN[0].records);
});

test("folders and what macOS adds are passed over", () => {
  const junk = bytesOf("\0\x05\x16\x07");
  const zip = zipSync({
    q2: { "a.txt": a, ".DS_Store": junk },
    __MACOSX: { q2: { "._a.txt": junk } },
  });
  expect(openFiles(sourceOf(zip, "in.zip")).map(({ name }) => name)).toEqual(["in.zip/q2/a.txt"]);
});

const many = (count) =>
  zipSync(Object.fromEntries(Array.from({ length: count }, (_, i) => [i, a])), { level: 0 });

test("a zip may hold 1,000 files and no more", () => {
  expect(openFiles(sourceOf(many(1000)))).toHaveLength(1000);
  expect(refusalOf(() => read(many(1001), "in.zip"))).toContain(
    "in.zip holds more than the limit of 1,000 files",
  );
});

test.each([
  [
    " unpacks to more than the limit of 4 GiB",
    asZip64(
      tampered(() => undefined),
      2 ** 32 + 1,
    ),
  ],
  [
    " is a damaged zip that is larger inside than it says",
    tampered((zip, at) => zip.writeUInt32LE(99, at + 24)),
  ],
  [" is a zip encrypted with a password", tampered((zip, at) => zip.writeUInt16LE(1, at + 8))],
  [
    " is compressed in a way that udsm cannot read",
    tampered((zip, at) => zip.writeUInt16LE(9, at + 10)),
  ],
  [" is a damaged or incomplete zip", tampered((zip, at) => zip.writeUInt32LE(1, at + 16))],
  [" is a damaged or incomplete zip", tampered((zip) => zip.fill(0xff, 40, 60))],
  [" is a damaged or incomplete zip", zipSync({ "a.txt": a }).subarray(0, 200)],
  [" is a zip with no file in it", zipSync({})],
  ["/inner.zip is a zip inside a zip", zipSync({ "inner.zip": zipSync({ "a.txt": a }) })],
  ["/letter.pdf is a PDF", zipSync({ "a.txt": a, "letter.pdf": bytesOf("%PDF-1.7") })],
])("a refusal says that in.zip%s", (what, zip) => {
  expect(refusalOf(() => read(zip, "in.zip"))).toContain(`in.zip${what}`);
});

test("a member that goes on long after its packed data is refused", () => {
  const zip = Buffer.from(
    zipSync({ "a.txt": a, "._junk": [new Uint8Array(400_000), { level: 0 }] }),
  );
  zip.writeUInt32LE(400_000, zip.indexOf("PK\x01\x02") + 20);
  expect(refusalOf(() => read(zip, "in.zip"))).toContain("in.zip is a damaged");
});
