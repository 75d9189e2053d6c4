import fc from "fast-check";
import { encodeCell, encodeRecord, showRecord } from "../../../src/core/cells";
import {
  aLayout,
  auxiliaryLayout,
  buildRecord,
  detailLayouts,
  prefixLayout,
  responseLayout,
  textOf,
  withField,
} from "../../../src/core/layouts";
import { layout, OPTIONS } from "./fields";

const LAYOUTS = [
  ...Object.values(detailLayouts),
  auxiliaryLayout,
  aLayout,
  prefixLayout,
  responseLayout,
];

// prettier-ignore
const AWKWARD = [
  "1", "    1", "#N/A", "UNKNOWN", "20230229", "20240131", "1/1/2024", "1/1/24", "12.50", "-5",
  "00000000000-", "00000000005+", "00000123450", "99999999999", "No limit", "X", "x", "E", "Z",
  "\0\0\0", "A\tB", "A\r\n", "\u00a0", "O’HARA", "€\x81\x7f", "a;1=%41", "_x0041_", "=1+1", "'T",
];

function recordsOf({ fields }) {
  const texts = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom("", "0".repeat(400)) },
    { weight: 2, arbitrary: fc.constantFrom(...AWKWARD) },
    fc.string({ unit: fc.constantFrom(..." 0019-+./$Aaÿ–\n#"), maxLength: 12 }),
  );
  const own = fields.filter((field) => !field.overlay);
  return fc
    .tuple(...own.map(({ length }) => texts.map((text) => text.slice(0, length).padEnd(length))))
    .map((parts) => parts.join(""));
}

/** The record that results from showing `texts` and then typing `edits` into its cells. */
function edited(texts, edits, kept?, of = layout) {
  const shown = showRecord(of, buildRecord(of, texts));
  const cells = of.fields.map(({ key }, i) => edits[key] ?? shown.cells[i]);
  const record = encodeRecord(of, cells, kept ?? shown.kept, OPTIONS);
  return { ...record, field: (key) => textOf(record.text, of.field(key)) };
}

describe.each(LAYOUTS)("any record of the layout $name", (of) => {
  test("comes back from its cells byte for byte", () => {
    const property = fc.property(recordsOf(of), (text) => {
      const { cells, kept } = showRecord(of, text);
      expect(cells).toHaveLength(of.fields.length);
      expect(cells.join("")).not.toMatch(/\p{Cc}/u);
      expect(kept).toMatch(/^$|^k[A-Za-z0-9%;=]*$/);
      expect(encodeRecord(of, cells, kept, OPTIONS)).toEqual({ text, problems: [] });
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test("changes only in the bytes of the cell that is edited", () => {
    const typed = fc.constantFrom("", "1", "X", "E", "2024-01-31", 7, true, "#N/A");
    const edits = fc.array(fc.tuple(fc.constantFrom(...of.fields), typed), { minLength: 10 });
    const property = fc.property(recordsOf(of), edits, (text, edits) => {
      const { cells, kept } = showRecord(of, text);
      for (const [{ no, from, to }, cell] of edits) {
        const after = encodeRecord(of, cells.with(no - 1, cell), kept, OPTIONS);
        expect(after.text.slice(0, from) + after.text.slice(to)).toBe(
          text.slice(0, from) + text.slice(to),
        );
      }
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  test("has in each field what that cell alone encodes to", () => {
    const fields = of.fields.filter((field) => !field.overlay);
    const cellOf = ({ length }) =>
      fc.oneof(
        fc.constantFrom(...AWKWARD, "#N/A", "12".padEnd(length), "7".repeat(length), 45322, true),
        fc.string({ unit: fc.constantFrom(..." 019A#ÿ–\n"), maxLength: length + 1 }),
      );
    const edit = fc.constantFrom(...fields).chain((f) => fc.tuple(fc.constant(f), cellOf(f)));
    const property = fc.property(edit, ([field, cell]) => {
      const cells = of.fields.map((one) => (one === field ? cell : ""));
      const { text, problems } = encodeRecord(of, cells, "", OPTIONS);
      const alone = encodeCell(field, cell, OPTIONS);
      expect(text).toBe(withField(of.blank, field, alone.text));
      expect(problems).toEqual(alone.problem ? [alone.problem] : []);
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });

  test("still shows the same cells when it is given what another record kept", () => {
    const property = fc.property(recordsOf(of), recordsOf(of), (text, other) => {
      const { cells } = showRecord(of, text);
      const alone = encodeRecord(of, cells, "", OPTIONS);
      const mixed = encodeRecord(of, cells, showRecord(of, other).kept, OPTIONS);
      const [without, withForeign] = [alone, mixed].map((r) => showRecord(of, r.text).cells);
      const overridden = of.fields.filter(
        ({ key }, i) =>
          !alone.unfit?.has(key) && withForeign[i] !== without[i] && withForeign[i] !== cells[i],
      );
      expect(overridden).toEqual([]);
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
  });
});

describe("what is kept", () => {
  const odd = { ssn: "000000000", birthDate: "1/1/1950", lastName: "O’H\t", repZip: "     " };

  test("is nothing for a record that its cells say in full", () => {
    const text = buildRecord(layout, { lastName: "DOE", tpocAmount1: "00000000005" });
    expect(showRecord(layout, text).kept).toBe("");
  });

  test("has the form that saved workbooks hold", () => {
    const kept = "k1001;42=O%u2019H%09;114=1%2F1%2F1950";
    expect(showRecord(layout, buildRecord(layout, odd)).kept).toBe(kept);
    expect(edited(odd, {}, kept).text).toBe(buildRecord(layout, odd));
    const prefix = buildRecord(prefixLayout, { claimantNumber: "1" });
    expect(showRecord(prefixLayout, prefix).kept).toBe("k;66=1");
  });

  test("is short where a sender fills every unused field with spaces", () => {
    expect(showRecord(layout, " ".repeat(layout.length)).kept.length).toBeLessThan(10);
  });

  test("gives way to an edit, and counts again once the cell is put back", () => {
    const typed = (cell) =>
      edited({ claimantNumber: "1" }, { claimantNumber: cell }, undefined, prefixLayout);
    expect(typed("00001").field("claimantNumber")).toBe("00001");
    expect(typed("2").field("claimantNumber")).toBe("00002");
    expect(typed("1").field("claimantNumber")).toBe("1    ");
  });

  test.each([
    "k;42=ROE",
    "k;42=DOE%",
    "k;42",
    "kzz;;",
    "42=ROE",
    "#REF!",
    "kvvvvvvvvvvvv;0=;9999=A",
  ])("never overrides a cell when it is damaged to %s", (kept) => {
    const record = edited({ lastName: "DOE", repZip: "02108" }, {}, kept);
    expect(showRecord(layout, record.text).cells.filter(Boolean)).toEqual(["DOE", "02108"]);
    expect(record.problems).toEqual([]);
  });

  test("cannot bring in a character that the file cannot hold, or a value too long", () => {
    expect(edited({}, { lastName: "Ł" }, "k;42=%u0141").unfit).toEqual(new Set(["lastName"]));
    expect(edited({}, { gender: "12" }, "k;113=12").unfit).toEqual(new Set(["gender"]));
  });
});

test("a cell that does not fit stands empty, and the others are written", () => {
  const record = edited({ lastName: "DOE", ssn: "219099999" }, { ssn: "219-09-9999" });
  expect(record.text).toBe(buildRecord(layout, { lastName: "DOE" }));
  expect(record.unfit).toEqual(new Set(["ssn"]));
});

test("a warning leaves its field fit", () => {
  const record = edited({}, { ssn: 19099999 });
  expect(record.problems).toMatchObject([{ field: "ssn", severity: "warning" }]);
  expect(record.unfit).toBeUndefined();
});

test("a character outside Windows-1252 is shown, and stays unfit", () => {
  expect(edited({ lastName: "WAŁĘSA" }, {}).unfit).toEqual(new Set(["lastName"]));
});

describe("an Entity Name", () => {
  const name = "THE ESTATE OF JANE QUINCY PUBLIC-SAMPLE AND HER HEIRS";
  const entity = { claimant1Relationship: "X", claimant1EntityName: name };
  const person = { claimant1Relationship: "F", claimant1LastName: "DOE", claimant1FirstName: "JO" };
  const marked = ({ problems }) => problems.map(({ field, code }) => `${code} ${field}`);

  test("is shown in place of a person's names, as the Relationship says", () => {
    const shown = (texts) => showRecord(layout, buildRecord(layout, texts)).cells.filter(Boolean);
    expect(shown(entity)).toEqual(["X", name]);
    expect(shown(person)).toEqual(["F", "DOE", "JO"]);
  });

  test("is marked when it is filled beside a person's names, and so are they beside it", () => {
    expect(marked(edited(person, { claimant1EntityName: "ACME" }))).toEqual([
      "M01 claimant1EntityName",
    ]);
    const record = edited(entity, { claimant1FirstName: "JO" });
    expect(marked(record)).toEqual(["M01 claimant1FirstName"]);
    expect(record.field("claimant1EntityName").trimEnd()).toBe(name);
  });

  test("is marked when the Relationship would hide it, and so is a person's name", () => {
    expect(marked(edited(entity, { claimant1Relationship: "" }))).toEqual([
      "M01 claimant1EntityName",
    ]);
    expect(marked(edited(person, { claimant1Relationship: "Y" }))).toEqual([
      "M01 claimant1LastName",
      "M01 claimant1FirstName",
    ]);
  });

  test("is not marked for a Relationship that does not fit", () => {
    expect(marked(edited(entity, { claimant1Relationship: "Estate" }))).toEqual([
      "M01 claimant1Relationship",
    ]);
  });
});
