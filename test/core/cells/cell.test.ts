import fc from "fast-check";
import { certainFix, describeFormat, encodeCell, showField } from "../../../src/core/cells";
import { aLayout, prefixLayout } from "../../../src/core/layouts";
import { encode, fieldOf, fixOf, layout, OPTIONS, outcome } from "./fields";

describe("a number in a field of digits", () => {
  test.each([
    ["repZip", 2108, "02108"],
    ["repZip", 501, "00501"],
    ["repZip4", 42, "0042"],
    ["planTin", 41234567, "041234567"],
    ["claimantNumber", 1, "00001"],
    ["officeCode", 7, "000000007"],
    ["repPhone", 6175550142, "6175550142"],
    ["ssn", 219099999, "219099999"],
    ["ssn", 56789, "    56789"],
    ["ssn", 6789, "6789"],
    ["ssn", 456789, "456789"],
    ["ssn", 23456789, "023456789 warning M03"],
    ["ssn", 3456789, "003456789 warning M03"],
    ["repPhone", 5550142, "0005550142 warning M03"],
    ["planTin", 123, "000000123 warning M03"],
    ["repZip", 21081234, "M01"],
    ["repZip", 2108.5, "M01"],
    ["repZip", -2108, "M01"],
  ])("%s %d gives %s", (key, cell, expected) => expect(outcome(key, cell)).toBe(expected));
});

describe("text in a field of digits", () => {
  test("is zero-filled where the zeros do not change its worth", () => {
    expect(outcome("claimantNumber", "12")).toBe("00012");
    expect(outcome("msaPeriod", " 5")).toBe("05");
  });

  test.each(["repZip", "repPhone", "planTin", "ssn", "naic"])("gets no digits in %s", (key) => {
    expect(outcome(key, "2108")).toBe("2108");
  });
});

describe("a text field", () => {
  test.each(["100E10", "TRUE", "1-2", "MAR1", "007", "=1+1", "-A", "+1", "@X", "'T", "  X"])(
    "keeps %j as it is, in the cell and in the file",
    (text) => {
      const field = fieldOf("claimNumber");
      expect(showField(field, text.padEnd(field.length))).toBe(text);
      expect(encode("claimNumber", text)).toEqual({ text: text.padEnd(30), unfit: false });
    },
  );

  test.each([
    [5512940468989, "5512940468989"],
    [999999999999999, "999999999999999"],
    [1e15, "M01"],
    [1.23457e21, "M01"],
    [1e-7, "0.0000001"],
    [0.1 + 0.2, "0.3"],
    [true, "TRUE"],
  ])("takes the pasted %p as %s", (cell, expected) => {
    expect(outcome("claimNumber", cell)).toBe(expected);
  });

  test("holds Windows-1252 and nothing else", () => {
    expect(outcome("lastName", "MUÑOZ-Šimon")).toBe("MUÑOZ-Šimon");
    expect(outcome("lastName", "WAŁĘSA")).toBe("M01");
  });

  test.each([
    ["1\u00a0MAIN ST", "warning", "1 MAIN ST"],
    ["1 MAIN ST\u00a0", "warning", "1 MAIN ST"],
    ["1 O’HARE RD", "warning", "1 O'HARE RD"],
    ["1–3 “A” ST", "warning", '1-3 "A" ST'],
    ["1 MAIN ST\r\nAPT 2", "error", "1 MAIN ST APT 2"],
    ["1 MAIN ST\t", "error", "1 MAIN ST"],
    ["1\u200b MAIN\u2011ST", "error", "1 MAIN-ST"],
  ])("marks %j with a fix", (cell, severity, fix) => {
    expect(encode("repAddress1", cell).problem.severity).toBe(severity);
    expect(fixOf("repAddress1", cell)).toBe(fix);
  });
});

describe("a value that is wrong", () => {
  test.each([
    ["gender", "M"],
    ["birthDate", "UNKNOWN"],
    ["birthDate", "20230229"],
    ["tpocAmount1", "TBD"],
    ["ssn", "N/A"],
  ])("is written as it is where it fits, for the rules to mark: %s %s", (key, cell) => {
    expect(outcome(key, cell)).toBe(cell);
  });

  test.each([
    ["ssn", "123-45-6789", "must be 9 digits, or the last 5, without dashes."],
    ["gender", "Female", "0 (unknown), 1 (male) or 2 (female)."],
    ["middleInitial", "AB", "must be text of up to 1 character."],
  ])("says what is allowed where it does not fit: %s %s", (key, cell, allowed) => {
    expect(encode(key, cell)).toEqual({
      text: fieldOf(key).empty,
      unfit: true,
      problem: {
        field: key,
        severity: "error",
        code: "M01",
        message: expect.stringContaining(allowed),
      },
    });
  });
});

describe("the certain fix", () => {
  test.each([
    ["ssn", "123-45-6789", "123456789"],
    ["ssn", "123 45 6789", "123456789"],
    ["ssn", 23456789, "023456789"],
    ["planTin", "04–1234567", "041234567"],
    ["repPhone", "(617) 555-0142", "6175550142"],
    ["repPhone", "+1 617.555.0142", "6175550142"],
    ["repPhone", 16175550142, "6175550142"],
    ["repZip", "2108", "02108"],
    ["repZip", " 02108", "02108"],
    ["claimantNumber", "1", "00001"],
    ["medicareId", "1eg4-te5-mk73", "1EG4TE5MK73"],
    ["msaCaseControlNumber", "wc 1234567890123", "WC1234567890123"],
    ["diagnosis1", "S33.5XXA", "S335XXA"],
    ["diagnosis2", "847.20", "84720"],
    ["diagnosis2", "QA0.0101", "QA00101"],
    ["cause", "e812.0", "E8120"],
    ["cause", "noinj", "NOINJ"],
    ["gender", "M", "1"],
    ["gender", "Female", "2"],
    ["gender", "2 - Female", "2"],
    ["action", "delete", "1"],
    ["venueState", "Illinois", "IL"],
    ["repState", "n.y.", "NY"],
    ["orm", "y", "Y"],
    ["orm", false, "N"],
    ["planType", "Workers’ Compensation", "E"],
    ["icdIndicator", "ICD-9", "9"],
    ["repIndicator", "Conservator", "G"],
    ["noFaultLimit", "99999999999", "No limit"],
    ["tpocAmount1", "USD\u00a01,200", "1200.00"],
    ["lastName", " DOE", "DOE"],
    ["birthDate", "\u00a0", ""],
  ])("for %s %j is %j", (key, cell, fix) => expect(fixOf(key, cell)).toBe(fix));

  test.each([
    ["ssn", "23456789", "a digit may have been missed"],
    ["ssn", "123-45-678", "a digit is missing"],
    ["ssn", 6789, "it is the last four"],
    ["planTin", "41234567", "a digit may have been missed"],
    ["repPhone", "555-0142", "it has no area code"],
    ["repPhone", 5550142, "it has no area code"],
    ["repPhone", "617-555-0142 x12", "the extension would be cut"],
    ["repZip", "02108-1234", "the last four would be cut"],
    ["repZip", "210", "no ZIP starts with 002"],
    ["medicareId", "123-45-6789", "it is an SSN"],
    ["diagnosis1", 847.2, "the number may have lost a zero"],
    ["diagnosis1", "38.9", "the category is short"],
    ["claimant1Relationship", "Estate", "two codes mean that"],
    ["planType", "N", "it may be a slip"],
    ["gender", "-1", "it is not 1"],
    ["claimNumber", "wc-1", "its case may matter"],
    ["lastName", "WAŁĘSA", "the spelling is the user's choice"],
    ["middleInitial", "A.B", "it would be cut"],
    ["tpocAmount1", 1.005, "it would be rounded"],
    ["lastName", "DOE", "nothing is wrong"],
    ["lastName", "#N/A", "the value is unknown"],
  ])("for %s %j is none, as %s", (key, cell) => expect(fixOf(key, cell)).toBeUndefined());
});

describe("every field", () => {
  const fields = [...layout.fields, ...prefixLayout.fields, ...aLayout.fields];

  test("refuses a value one character too long, and cuts nothing", () => {
    for (const field of fields) {
      const cell = "X".repeat(field.length + 1);
      expect(encodeCell(field, cell, OPTIONS)).toMatchObject({ text: field.empty, unfit: true });
      expect(certainFix(field, cell, OPTIONS)).toBeUndefined();
    }
  });

  test.each(["#N/A", "#REF!", "#DIV/0!", "#SPILL!"])("refuses a formula's %s", (error) => {
    for (const field of fields) {
      expect(encodeCell(field, error, OPTIONS).problem.message).toMatch(/Excel error/);
    }
  });

  test("gives text of its length, a message that names the field but not the value, and a fix that holds", () => {
    const cells = fc.oneof(
      fc.string({ unit: "binary", maxLength: 12 }),
      fc.stringMatching(/^[-0-9 ./$,()a-fA-F]{0,14}$/),
      fc.double(),
      fc.integer(),
      fc.boolean(),
    );
    const property = fc.property(fc.constantFrom(...fields), cells, (field, cell) => {
      const { text, unfit, problem } = encodeCell(field, cell, OPTIONS);
      expect(text).toHaveLength(field.length);
      expect(unfit).toBe(problem?.code === "M01");
      if (problem) expect(problem.message).toContain(field.name);
      const ssn = encodeCell(field, `219099999${String(cell)}`, OPTIONS).problem;
      expect(ssn?.message ?? "").not.toContain("219099");
      const fix = certainFix(field, cell, OPTIONS);
      if (fix === undefined) return;
      expect(encodeCell(field, fix, OPTIONS).problem).toBeUndefined();
      expect(certainFix(field, fix, OPTIONS)).toBeUndefined();
    });
    fc.assert(property, { seed: 1, numRuns: 6000 });
  });
});

test.each([
  ["birthDate", "A date, such as 2024-01-31"],
  ["noFaultLimit", "An amount in dollars, such as 1234.50, or No limit"],
  ["repState", "A code of 2 characters from the list, or its name"],
  ["naic", "5 digits"],
  ["claimantNumber", "A whole number of up to 5 digits"],
])("the format of %s is described as: %s", (key, description) => {
  expect(describeFormat(fieldOf(key))).toBe(description);
});
