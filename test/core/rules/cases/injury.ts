import type { IcdList } from "../../../../src/core/lists";
import { cents, tpoc, type Setup } from "../report";
import { errors, warnings } from "./case";

const ICD_9 = { icdIndicator: "9", cause: "E8859", diagnosis1: "8472" };
const NO_FAULT = { planType: "D", noFaultLimit: cents(10_000_00) };
const NO_INJURY = { ...tpoc(1), planType: "L", orm: "N", cause: "NOINJ", diagnosis1: "NOINJ" };
const OLD: Setup = { edition: "2010" };

const lists = (kind: IcdList["kind"], ...codes: string[]): Setup => ({
  icdLists: [{ version: "10", kind, codes }],
});
const VALID = lists("valid", "W010XXA", "S335XXA", "M5126");
const EXCLUDED = lists("excluded", "R69", "Y929");
const NOT_FOR_NO_FAULT = lists("excludedNoFault", "I10", "Y939");

// prettier-ignore
const DIAGNOSIS_CODES = [
  "CI05", "CI06", "CI07", "CI08", "CI09", "CI10", "CI11", "CI12", "CI13", "CI14",
  "CI15", "CI16", "CI17", "CI18", "CI19", "CI20", "CI21", "CI22", "CI23",
];

// prettier-ignore
const diagnosisCases = DIAGNOSIS_CODES.flatMap((code, i) => {
  const key = `diagnosis${i + 1}`;
  return [
    ...errors([
      [code, key, "has a dot", "S33.5", "s335"],
      [code, key, "is ICD-9 under ICD-10", "8472", "E119"],
      [code, key, "is a Z code", "Z0000", "U071"],
      [code, key, "is a cause", "V892XXA", "T1490XA"],
    ]),
    ...errors([[code, key, "is an ICD-9 V code", "V700", "700"]], ICD_9),
    ...errors([[code, key, "is an E code in the 2010 edition", "E8859", "88590"]], {}, OLD),
    ...errors([[code, key, "is not on the valid list", "M5127", "m5126"]], {}, VALID),
    ...errors([[code, key, "is excluded", "R69", "R6889"]], {}, EXCLUDED),
    ...errors([[code, key, "is excluded for no-fault", { ...NO_FAULT, [key]: "I10" }, "I10"]], {}, NOT_FOR_NO_FAULT),
  ];
});

// prettier-ignore
export const injuryCases = [
  ...diagnosisCases,
  ...errors([
    ["CI01", "cmsIncidentDate", "is empty", "", "19480317"],
    ["CI01", "cmsIncidentDate", "is a word", "UNKNOWN", "20140228"],
    ["CI01", "cmsIncidentDate", "is tomorrow", "20240702", "20240701"],
    ["CI04", "venueState", "is no state", "XX", "us"],
    ["CI04", "venueState", "is empty", "", "FC"],
    ["CI05", "diagnosis1", "is empty", "", "R51"],
    ["CI05", "diagnosis1", "is too short", "S3", "QA00101"],
    ["CI31", "icdIndicator", "is no version", "1", { ...ICD_9, icdIndicator: "" }],
    ["CI31", "icdIndicator", "is 9 from October 2015", { ...ICD_9, cmsIncidentDate: "20151001" }, { ...ICD_9, cmsIncidentDate: "20150930" }],
    ["CI31", "icdIndicator", "is empty beside ICD-10 codes", { icdIndicator: "", cmsIncidentDate: "20200101" }, { cmsIncidentDate: "20200101" }],
  ]),
  ...warnings([
    ["CI01", "cmsIncidentDate", "is before birth", "19480316", "19480317"],
    ["CI02", "industryIncidentDate", "is no day", "20140631", "        "],
    ["CI02", "industryIncidentDate", "is tomorrow", "20240702", "20240701"],
    ["CI03", "cause", "has a dot", "W01.0", "y929"],
    ["CI03", "cause", "is a diagnosis", "S335XXA", ""],
    ["CI03", "cause", "is ICD-9 under ICD-10", "E8859", "V892XXA"],
    ["CI25", "diagnosis1", "is an injury while the cause is NOINJ", { cause: "NOINJ" }, {}],
    ["CI25", "diagnosis1", "is an injury while another is NOINJ", { diagnosis7: "NOINJ" }, { diagnosis7: "R51" }],
  ]),
  ...warnings([["CI03", "cause", "is ICD-10 under ICD-9", "W010XXA", "E885"]], ICD_9),
  ...warnings([["CI03", "cause", "is not on the valid list", "W010XXD", "W010XXA"]], {}, VALID),
  ...warnings([["CI03", "cause", "is excluded", "Y929", "Y928"]], {}, EXCLUDED),
  ...warnings([["CI03", "cause", "is excluded for no-fault", "Y939", "Y938"]], NO_FAULT, NOT_FOR_NO_FAULT),
  ...warnings([
    ["CI25", "diagnosis1", "is NOINJ with ORM", { orm: "Y" }, "noinj"],
    ["CI25", "diagnosis1", "is NOINJ in workers' compensation", { planType: "E" }, {}],
    ["CI25", "diagnosis1", "is NOINJ with no cause", { cause: "" }, {}],
    ["CI25", "diagnosis1", "is NOINJ with a real cause", { cause: "W010XXA" }, {}],
    ["CI25", "diagnosis1", "is NOINJ beside two others", { diagnosis2: "S335XXA", diagnosis19: "M5126" }, {}],
    ["CI03", "cause", "is misspelled beside NOINJ", "NO INJ", "noinj"],
  ], NO_INJURY, VALID),
  ...warnings([
    ["CI03", "cause", "is ICD-10 in the 2010 edition", "W010", "E9270"],
    ["CI26", "productLiability", "is filled", "1", ""],
    ["CI27", "productGenericName", "is filled", "LADDER", ""],
    ["CI28", "productBrandName", "is filled", "UPRITE", ""],
    ["CI29", "productManufacturer", "is filled", "UPRITE CO", ""],
    ["CI30", "productAllegedHarm", "is filled", "FALL", { injuryDescription: "FALL" }],
  ], {}, OLD),
];
