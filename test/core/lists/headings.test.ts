import { readGrids, readMapFile } from "../../../src/core/lists";
import { ALL_FIELDS, TABLE_KINDS } from "../../../src/core/lists/kinds";
import { recognize } from "../../../src/core/lists/headings";
import { MappedList } from "../../../src/core/lists/mapped-list";
import { NO_MAPPING, writeMapFile } from "../../../src/core/lists/mapping";
import { findTables } from "../../../src/core/lists/tables";
import { textFile } from "./lists";

/** Each column's key; "?" and its candidates for a question; "" where it is not used. */
async function taken(text, job = "export" as const, mapping = {}) {
  const [grid] = await readGrids(textFile(text));
  const map = { ...NO_MAPPING, ...mapping };
  const { columns } = new MappedList(findTables(grid, job, map)[0], job, map, "20250115");
  return columns.map(
    ({ field, candidates }) =>
      field?.key ?? (candidates ? `?${candidates.map(({ key }) => key)}` : ""),
  );
}

test.each(["export", "changes"] as const)(
  "every field is known by its name and key in %s",
  (job) => {
    for (const { key, name } of TABLE_KINDS[job].fields.values()) {
      if (key === "diagnoses") continue;
      const spellings = [key, name, name.toUpperCase().replace(/\W+/g, "_")];
      for (const heading of spellings) {
        expect([heading, recognize(heading, job)]).toEqual([
          heading,
          { keys: [key], certainty: "sure" },
        ]);
      }
    }
  },
);

test.each([
  ["DOB", "birthDate"],
  ["D.O.B.", "birthDate"],
  ["Birth Dt (mm/dd/yyyy)", "birthDate"],
  ["Clmt SSN", "ssn"],
  ["CLMTSSN", "ssn"],
  ["Social Security No.", "ssn"],
  ["SS#", "ssn"],
  ["MBI", "medicareId"],
  ["Medicare #", "medicareId"],
  ["Claim #", "claimNumber"],
  ["clm_nbr", "claimNumber"],
  ["Claimant Last Name", "lastName"],
  ["Sex", "gender"],
  ["Loss Date", "cmsIncidentDate"],
  ["DOI", "cmsIncidentDate"],
  ["Juris", "venueState"],
  ["LOB", "planType"],
  ["Policy No", "policyNumber"],
  ["ICD-10", "diagnosis1"],
  ["ICD10 Code 2", "diagnosis2"],
  ["Dx 10", "diagnosis10"],
  ["ORM?", "orm"],
  ["ORM (Y/N)", "orm"],
  ["New ORM End Date", "ormTerminationDate"],
  ["ORM Term Dt", "ormTerminationDate"],
  ["Settlement Amt", "tpocAmount"],
  ["Settlement Date 2", "tpocDate2"],
  ["Atty Zip Code", "repZip"],
  ["Claimant 2 Address 1", "claimant2Address1"],
  ["Carrier Claim #", "insolventClaimNumber"],
])("the heading %s is %s", (heading, key) => {
  expect(recognize(heading, "changes")).toEqual({ keys: [key], certainty: "sure" });
});

test.each([
  "Adjuster",
  "Adjuster Last Name",
  "Claim Status",
  "Old ORM End Date",
  "New Claim Number",
  "Employer TIN",
  "Date Reported",
  "Policy Effective Date",
  "Medicare Flag",
  "Claimant Zip",
])("the heading %s is no field", (heading) => {
  expect(recognize(heading, "changes")).toBeUndefined();
});

test("ICD 9 and ICD 10 are diagnoses where the sheet numbers them so", async () => {
  expect(await taken("ICD8,ICD9,ICD10\n")).toEqual(["diagnosis8", "diagnosis9", "diagnosis10"]);
});

test("an unsure heading is a question only while its field has no column", async () => {
  expect(await taken("DOB,SSN,State\n")).toEqual(["birthDate", "ssn", "?venueState"]);
  expect(await taken("DOB,Venue,State\n")).toEqual(["birthDate", "venueState", ""]);
});

test("two columns for one field are a question, which the mapping settles", async () => {
  expect(await taken("DOB,MBI,HICN\n")).toEqual(["birthDate", "?medicareId", "?medicareId"]);
  const columns = { " mbi": "medicareId" };
  expect(await taken("DOB,MBI,HICN\n", "export", { columns })).toEqual([
    "birthDate",
    "medicareId",
    "",
  ]);
});

test("a whole name is used only where its parts have no columns", async () => {
  expect(await taken("Claimant,DOB\nA,\n")).toEqual(["fullName", "birthDate"]);
  expect(await taken("Claimant,Last,First\nA,,\n")).toEqual(["", "lastName", "firstName"]);
});

test("a column without a heading, and a second of one name, can be mapped", async () => {
  const columns = { "Column C": "ssn", "X (2)": "gender" };
  expect(await taken("DOB,X,,X,DOI\n1,2,3,4,5\n", "export", { columns })).toEqual([
    "birthDate",
    "",
    "ssn",
    "gender",
    "cmsIncidentDate",
  ]);
});

describe("a mapping file", () => {
  const read = (text) => readMapFile(textFile(text, "map.json"));

  test("reads back as it was written, and takes field names", () => {
    const mapping = {
      columns: { Juris: "venueState", Adjuster: null },
      values: { planType: { WC: "E" } },
      constants: { planTin: "361234567" },
      dateOrders: { birthDate: "dayFirst" as const },
    };
    expect(read(`\ufeff${writeMapFile(mapping)}`)).toEqual(mapping);
    const { name } = ALL_FIELDS.get("planTin");
    expect(read(`{"constants": {"${name}": 361234567}}`).constants).toEqual(mapping.constants);
  });

  test.each([
    ["{columns:", "not valid JSON"],
    ['{"colums": {}}', "not a valid mapping"],
    ['{"columns": {"A": 1}}', 'at "columns", "A"'],
    ['{"columns": {"A": "venu"}}', 'the field "venu"'],
  ])("%s is refused", (text, words) => {
    expect(() => read(text)).toThrow(words);
  });
});
