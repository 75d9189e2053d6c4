import { cents } from "../report";
import { errors, warnings } from "./case";

const INDIVIDUAL = {
  selfInsured: "Y",
  selfInsuredType: "I",
  policyholderLastName: "VANE",
  policyholderFirstName: "TOBIAS",
};
const ORGANIZATION = { selfInsured: "y", selfInsuredType: "o", legalName: "LARKSPUR MILLWORK" };
const NO_FAULT = { planType: "D", noFaultLimit: cents(10_000_00) };

// prettier-ignore
export const planCases = [
  ...errors([
    ["CS01", "selfInsured", "is U", "U", "n"],
    ["CS02", "selfInsuredType", "is empty when self-insured", { selfInsured: "Y" }, INDIVIDUAL],
    ["CP01", "planType", "is no plan", "W", "l"],
    ["CP02", "planTin", "is all zeros", "000000000", "000000001"],
    ["CP02", "planTin", "is short", "35880127", "035880127"],
    ["CP03", "officeCode", "is short", "12", "000000012"],
    ["CP03", "officeCode", "has a letter", "00000001A", "000000000"],
    ["CP04", "policyNumber", "has two characters", "  AB", "ABC"],
    ["CP04", "policyNumber", "is empty", "", "000"],
    ["CP05", "claimNumber", "is empty", "", "1"],
    ["CP11", "noFaultLimit", "is given for workers' compensation", cents(100), " "],
    ["CP11", "noFaultLimit", "is no limit for liability", { planType: "L", noFaultLimit: "99999999999" }, { planType: "L" }],
    ["CP12", "noFaultExhaustDate", "is given for workers' compensation", "20200101", { ...NO_FAULT, noFaultExhaustDate: "20200101" }],
  ]),
  ...errors([
    ["CS02", "selfInsuredType", "is no type", "X", "i"],
    ["CS02", "selfInsuredType", "is given when not self-insured", { selfInsured: "N" }, {}],
    ["CS03", "policyholderLastName", "is empty for an individual", "", "V"],
    ["CS04", "policyholderFirstName", "is empty for an individual", "", "T"],
    ["CS05", "dbaName", "is given for an individual", "VANE TOOLS", ""],
    ["CS06", "legalName", "is given for an individual", "VANE TOOLS", ""],
  ], INDIVIDUAL),
  ...warnings([
    ["CS03", "policyholderLastName", "has a digit", "VANE 3", "VANE III"],
    ["CS03", "policyholderLastName", "has an accent", "VANÉ", "VANE"],
    ["CS04", "policyholderFirstName", "has a full stop", "T.", "T"],
    ["CS04", "policyholderFirstName", "has an accent", "TOBÍAS", "TOBIAS"],
  ], INDIVIDUAL),
  ...errors([
    ["CS03", "policyholderLastName", "is given for an organization", "VANE", ""],
    ["CS04", "policyholderFirstName", "is given for an organization", "TOBIAS", ""],
    ["CS05", "dbaName", "has brackets", "A (B)", "A1 ,&-'.@#/;:"],
    ["CS06", "legalName", "has a plus", "A+B", "A&B"],
    ["CS06", "legalName", "is empty like the DBA name", "", { legalName: "", dbaName: "3M" }],
    ["CS06", "legalName", "has one character", "M", "3M"],
  ], ORGANIZATION),
  ...warnings([
    ["CS05", "dbaName", "has an accent", "CAFÉ", "CAFE"],
    ["CS06", "legalName", "has an accent", "CAFÉ", "CAFE"],
  ], ORGANIZATION),
  ...warnings([
    ["CP06", "contactDepartment", "has a star", "CLAIMS*", "CLAIMS #2"],
    ["CP06", "contactDepartment", "has an accent", "DAÑOS", "DANOS"],
    ["CP07", "contactLastName", "has a digit", "R2", "D'ARCY"],
    ["CP07", "contactLastName", "has an accent", "PEÑA", "PENA"],
    ["CP08", "contactFirstName", "has a full stop", "J.", "JO-ANN"],
    ["CP08", "contactFirstName", "has an accent", "ZOË", "ZOE"],
    ["CP09", "contactPhone", "has seven digits", "5550117", "8025550117"],
    ["CP10", "contactPhoneExtension", "has a letter", "X12", "12"],
  ]),
  ...errors([
    ["CP11", "noFaultLimit", "is zero for no-fault", cents(0), "99999999999"],
    ["CP11", "noFaultLimit", "has a point", "00010000.00", cents(1_000_000)],
    ["CP12", "noFaultExhaustDate", "is no day", "20200230", "20200229"],
  ], NO_FAULT),
  ...warnings([["CP13", "noFaultLimit", "is under $500", cents(499_99), cents(500_00)]], NO_FAULT),
  ...warnings([["M05", "noFaultLimit", "is $100 million", cents(100_000_000_00), cents(99_999_999_99)]], NO_FAULT),
];
