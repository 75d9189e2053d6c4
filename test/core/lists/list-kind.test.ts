import { readGrids } from "../../../src/core/lists";
import { isList, listKindsOf } from "../../../src/core/lists/list-kind";
import { detail } from "../../builders/records";
import { textFile, workbookFile } from "./lists";

test.each([
  ["Carrier Claim #,Fund Claim #,Adjuster\nA100,G100,KIM", ["claims"]],
  ["Claim #,ORM End Date\nA100,2024-06-30", ["changes"]],
  ["Claim #,Claimant,Settlement\n1001,VALE,5", ["changes"]],
  ["Claim #,Last,First,DOB,DOI\n1001,VALE,OTIS,1950-01-01,2020-01-01", ["export"]],
  ["Claim #,Last,DOB,Sex,Venue,ICD-10,ORM End Date\n1001,VALE,1950-01-01,M,IL,M545,", ["export"]],
  ["Claim #,Last,First,DOL,ORM End Date\n1001,VALE,OTIS,2020-01-01,2024-06-30", ["changes"]],
  ["Claim #,Name,Medicare?,MBI\n1001,VALE,Y,4TK7QW2HN58", ["answers"]],
  ["Claim #,Claimant,Status\n1001,VALE,Closed", ["answers"]],
  ["Carrier Claim #,Fund Claim #,Last,Status\nA100,G100,VALE,Open", ["claims"]],
  ["Carrier Claim #,Fund Claim #,ORM End Date\n1001,2001,2024-06-30", ["claims", "changes"]],
  ["S335XXA Sprain\nM5126 Disc", ["icd"]],
  ["Valid ICD-9 codes\n8472\n7242", ["icd"]],
  ["8472,1001\n7242,1002", []],
])("%j may be %j", async (text, kinds) => {
  expect(listKindsOf(await readGrids(textFile(text)))).toEqual(kinds);
});

test("a list is known by its content, and a damaged file of records is none", async () => {
  const files = [
    workbookFile([{ rows: [["a"]] }], { name: "download" }),
    textFile("Claim #\tORM End Date\nA100\t2024-06-30", "list.txt"),
    textFile(detail().slice(3), "cms.txt"),
    textFile("", "a.txt"),
  ];
  expect(await Promise.all(files.map(isList))).toEqual([true, true, false, false]);
});
