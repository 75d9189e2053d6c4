import { createReportFinder, findFields } from "../../../src/core/book/find";
import { recordTables } from "../../../src/core/book/record-tables";
import { prefix } from "../../builders/records";
import { bookOf, detailRow } from "./books";

const { fields } = recordTables("current").detail;
const keysFor = (words: string) => findFields(fields, words).map(({ key }) => key);

test.each([
  ["date of birth", "birthDate"],
  ["DOB", "birthDate"],
  ["social sec", "ssn"],
  ["mbi", "medicareId"],
  ["orm end", "ormTerminationDate"],
  ["settlement amount", "tpocAmount1"],
  ["jurisdiction", "venueState"],
])("the words %j find the field %s first", (words, key) => {
  expect(keysFor(words)[0]).toBe(key);
});

test("a field with the word in its name comes before one that only means it", () => {
  const keys = keysFor("medicare");
  expect(keys[0]).toBe("medicareId");
  expect(keys).toContain("msaAmount");
});

test.each(["", " - ", "reserved", "birth jurisdiction"])("the words %j find no field", (words) => {
  expect(keysFor(words)).toEqual([]);
});

describe("finding a report", () => {
  const find = createReportFinder(
    bookOf({
      detail: [
        detailRow(0, { lastName: "O'HARAN", claimNumber: "GL 77-1234" }),
        detailRow(1, {
          lastName: "O'HARA",
          claimNumber: "GL-77-123",
          medicareId: "1EG4TE5MK73",
          policyNumber: "PX-9",
        }),
        { ...detailRow(2, { lastName: "MUNOZ-LEE" }), prefix: prefix({ fundClaimNumber: "F-5" }) },
      ],
    }),
  );

  test.each([
    ["a whole name before a longer one", "ohara", [2, 1]],
    ["a whole number before a longer one, however it is spaced", "gl77123", [2, 1]],
    ["both names, in either order", "Bram O’Hara", [2]],
    ["a name typed with its accent", "Muñoz", [3]],
    ["the second half of a name", "lee", [3]],
    ["the fund's own number", "f-5", [3]],
    ["an SSN with its dashes", "512-00-0002", [3]],
    ["a Medicare ID", "1eg4-te5-mk73", [2]],
    ["a policy number", "px 9", [2]],
    ["a DCN", "D1", [2]],
    ["nobody by two people's names", "bram munoz", []],
    ["nobody by punctuation", " - ", []],
  ])("gives %s", (_, text, ids) => {
    expect(find(text).map(({ id }) => id)).toEqual(ids);
  });
});
