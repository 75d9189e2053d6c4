import { zipSync } from "fflate";
import { tryOpenFiles } from "../../../src/core/files";
import { bytesOf, CLEAN, sourceOf } from "./build-files";

const zip = zipSync({ "note.pdf": bytesOf("%PDF-1.7"), "a.txt": bytesOf(CLEAN[0].lines) });

test("a zip's other files are opened although one is refused", () => {
  expect(tryOpenFiles(sourceOf(zip, "in.zip"))).toMatchObject([
    { name: "in.zip/note.pdf", refusal: expect.stringContaining("is a PDF") },
    { name: "in.zip/a.txt", kind: "a" },
  ]);
});

test("a damaged zip is one refused file", () => {
  expect(tryOpenFiles(sourceOf(zip.subarray(0, 60), "in.zip"))).toEqual([
    { name: "in.zip", refusal: expect.stringContaining("damaged") },
  ]);
});
