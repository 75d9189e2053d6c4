import { EDITIONS } from "../../../src/core/layouts";
import { demandsOf } from "../../../src/core/rules";
import { brief, check, entity, LUMP_SUM, person, representative } from "./report";

const FOR_CMS = { forCms: true };
const INDIVIDUAL = {
  selfInsured: "Y",
  selfInsuredType: "I",
  policyholderLastName: "VANE",
  policyholderFirstName: "TOBIAS",
};

test.each([
  ["1 CB07 lastName", { lastName: "MUÑOZ" }],
  ["1 CB08 firstName", { firstName: "JOSÉ" }],
  ["1 CS03 policyholderLastName", { ...INDIVIDUAL, policyholderLastName: "VANE 3" }],
  ["1 CS04 policyholderFirstName", { ...INDIVIDUAL, policyholderFirstName: "TOBÍAS" }],
  ["1 CC03 claimant1LastName", { ...person("claimant1"), claimant1LastName: "ST. JOHN" }],
  ["2 CC44 claimant3FirstName", { ...person("claimant3"), claimant3FirstName: "ÍVO" }],
  ["1 CC14 claimant1EntityName", { ...entity("claimant1"), claimant1EntityName: "TRUST (2)" }],
  ["1 CR02 repLastName", { ...representative("rep"), repLastName: "PEÑA" }],
  ["1 CW msaCaseControlNumber", { ...LUMP_SUM, msaCaseControlNumber: "WC12" }],
])("%s is a warning in an M file and an error in a file for CMS", (problem, texts) => {
  expect(brief(check(texts))).toEqual([`${problem} warning`]);
  expect(brief(check(texts, FOR_CMS))).toEqual([`${problem} error`]);
});

test("what CMS accepts a record with stays a warning", () => {
  const ACCEPTED = /^(CC[0246]5|CC[1357][1-3]|CI0[23]|CI25|CP0[6-9]|CP1[03]|CR[13579][1-4])$/;
  const accepted = EDITIONS.flatMap(demandsOf).filter(({ code }) => ACCEPTED.test(code));
  expect(accepted.length).toBeGreaterThan(100);
  expect(accepted.filter((rule) => rule.isErrorForCms || rule.severity === "error")).toEqual([]);
  expect(brief(check({ ...LUMP_SUM, msaAdministratorEin: "35-88" }, FOR_CMS))).toEqual([
    "1 CW msaAdministratorEin warning",
  ]);
});
