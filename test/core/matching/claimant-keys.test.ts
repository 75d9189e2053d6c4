import fc from "fast-check";
import { claimantDetails, claimantKeyOf } from "../../../src/core/matching";
import { aRecord } from "../../builders/records";
import { indexOf } from "./builders";

const rows = fc.array(
  fc.record({
    naic: fc.constantFrom("00123", "123", " 123", "12300"),
    insolventClaimNumber: fc.constantFrom(
      ...["WC-10", "wc-10", " WC-10", "\u00a0WC-10", "WC10", "WC-010", "WC-01"],
      ...["STRASSE", "straße", "Š1", "š1", "Ž1", "?1"],
    ),
    claimantNumber: fc.constantFrom("00001", "1", "00010"),
    claimantName1: fc.constantFrom("VANE", "MUÑOZ", "O’HARE"),
  }),
  { maxLength: 30 },
);

test("rows are one claimant exactly when they have one key, however they spell it", () => {
  fc.assert(
    fc.property(rows, (texts) => {
      const keys = texts.map((row) => claimantKeyOf(aRecord(row)));
      const claimants = indexOf(texts);
      expect([...claimants.all()].map(({ key }) => key)).toEqual([...new Set(keys)]);
      for (const key of new Set(keys)) {
        const lines = claimants.byKey(key)!.rows.map(({ line }) => line);
        expect(lines.sort((a, b) => a - b)).toEqual(
          keys.flatMap((other, i) => (other === key ? [i + 2] : [])),
        );
      }
    }),
    { seed: 7, numRuns: 150 },
  );
});

test("names in ASCII, in Latin-1 and beyond it come back whole from a large file", () => {
  const names = Array.from({ length: 1100 }, (_, i) => `${["A", "Ñ", "Š", "?"][i % 4]}${i}`);
  const claimants = indexOf(
    names.map((claimantName1, i) => ({ insolventClaimNumber: `C-${i}`, claimantName1 })),
  );
  expect([...claimants.all()].map((claimant) => claimantDetails(claimant).name)).toEqual(
    names.map((name) => `${name}, ODESSA`),
  );
});
