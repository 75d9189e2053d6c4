import fc from "fast-check";
import { packFiles } from "../../../src/core/book/audit/stored-files";
import { archiveOf } from "../../../src/core/book/store/archive";
import { storedSource } from "../../../src/core/book/store/store";
import { bytesSource } from "../../../src/core/source";
import { runToEnd } from "../../../src/core/steps";
import { own } from "../../builders/january";

test("a stored file gives back any stretch of its bytes, across its blocks", () => {
  const text = Array.from({ length: 1000 }, (_, n) => own(n, { lastName: "MUÑOZ ~05;~" })).join(
    "\r\n",
  );
  const bytes = Buffer.from(text, "latin1");
  const [{ file, rows }] = runToEnd(packFiles(bytesSource("m.txt", bytes), "byHeader", "20260105"));
  const source = storedSource(archiveOf(rows), file);
  expect(file.blocks).toHaveLength(3);
  const property = fc.property(fc.nat(bytes.length + 9), fc.nat(1_500_000), (from, length) =>
    bytes.subarray(from, from + length).equals(source.read(from, length)),
  );
  fc.assert(property, { seed: 4, numRuns: 12, examples: [[0, bytes.length]] });
});
