import { AS_PROPOSED, draftOf } from "../../../src/core/claimants/draft";
import { injuryOf } from "../../../src/core/claimants/injuries";
import { statusesOf } from "../../../src/core/claimants/status";
import { buildRecord, detailLayouts, valueOf } from "../../../src/core/layouts";
import { createClaimantIndex } from "../../../src/core/matching";
import { runToEnd } from "../../../src/core/steps";
import { aRecord, type Texts } from "../../builders/records";

function statusOf(rows: Texts[], answer?: Texts) {
  const claimants = createClaimantIndex();
  rows.forEach((texts, i) => claimants.add({ file: "a.txt", line: i + 1, text: aRecord(texts) }));
  const fromCms = { dcn: "1234500001WC-1001", source: "cms", medicare: "yes", date: "20250101" };
  const answers = answer ? [{ ...fromCms, ssn: "512447093", birthDate: "", ...answer }] : [];
  const inputs = {
    claimants,
    reports: new Map(),
    answers,
    notInjuryCoverages: [],
    today: "20250115",
  };
  return runToEnd(statusesOf(inputs))[0];
}

const drafted = (key: string, rows: Texts[], choices = {}, edition = "current") =>
  valueOf(
    draftOf(statusOf(rows), edition, { ...AS_PROPOSED, ...choices }),
    detailLayouts[edition].field(key),
  );

test("a draft holds what the A record and CMS's answer know, and no diagnosis", () => {
  const answer = { medicareId: "1EG4TE5MK73", gender: "2" };
  const text = draftOf(statusOf([{ claimantName2: "Odessa K." }], answer), "current", AS_PROPOSED);
  const dcn = valueOf(text, detailLayouts.current.field("dcn"));
  expect(dcn).toMatch(/^D[\dA-F]{14}$/);
  expect(text).toBe(
    buildRecord(detailLayouts.current, {
      ...{ recordId: "NGCD", dcn, action: "0", ...answer, ssn: "512447093" },
      ...{ lastName: "THORNBURY", firstName: "ODESSA", middleInitial: "K", birthDate: "19480317" },
      ...{ cmsIncidentDate: "20140612", venueState: "IN", icdIndicator: "0", planType: "E" },
      ...{ policyNumber: "POL-48213", claimNumber: "WC-1001", orm: "Y" },
    }),
  );
});

test.each<[string, Texts[]]>([
  ["ssn", [{ claimantIdIndicator: "F" }]],
  ["ssn", [{ claimantId: "123456789" }]],
  ["ssn", [{}, { claimantId: "930112468" }]],
  ["birthDate", [{ claimantBirthDate: "19010101" }]],
  ["policyNumber", [{ policyNumber: "UDSUNKNOWN" }]],
  ["planType", [{}, { coverageCode: "785005" }]],
  ["orm", [{ coverageCode: "111005" }]],
])("a draft leaves %s empty for %j", (key, rows) => expect(drafted(key, rows)).toBe(""));

test("the chosen plan type counts only where the coverage does not say, and decides the ORM", () => {
  const plans = ["965005", "785005", "111005"].map((coverageCode) =>
    ["planType", "orm"].map((key) => drafted(key, [{ coverageCode }], { planType: "D" })).join(""),
  );
  expect(plans).toEqual(["EY", "LN", "DY"]);
});

test("a draft splits a name at its comma, and prefers the long claim number", () => {
  const row = { claimantName1: "VALE, OTIS", claimantName2: "", longClaimNumber: "L".repeat(25) };
  expect(drafted("firstName", [row])).toBe("OTIS");
  expect(drafted("claimNumber", [row])).toBe(row.longClaimNumber);
});

test("a draft takes an injury description only where it fits whole", () => {
  const described = (length: number) =>
    drafted("injuryDescription", [{ injuryDescription: "X".repeat(length) }], {}, "2010");
  expect([described(50), described(51)]).toEqual(["X".repeat(50), ""]);
});

test.each<[Texts, string]>([
  [{ wcioPartOfBody: "038", wcioNatureOfInjury: "52", injuryDescription: "X" }, "Strain, shoulder"],
  [{ wcioPartOfBody: "98", wcioNatureOfInjury: "7" }, "Concussion, code 98"],
  [{ wcioPartOfBody: "000", injuryDescription: "fell  on ice" }, "FELL ON ICE"],
  [{ wcioNatureOfInjury: "28" }, ""],
])("the injury %j is in the group %j", (texts, group) => {
  expect(injuryOf(statusOf([texts]).claimant).group).toBe(group);
});
