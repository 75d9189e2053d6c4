import { FIRST_KEY, NAME_ONLY, NO_NUMBER, NO_SSN, OTHER_SSN, outcome } from "./builders";

const MATCHED = `rule 1: ${FIRST_KEY}`;

function byName(name1: string, name2: string, reported: string) {
  const [lastName = "", firstName = "", middleInitial = ""] = reported.split("/");
  const row = { ...NAME_ONLY, claimantName1: name1, claimantName2: name2 };
  return outcome([row], { lastName, firstName, middleInitial });
}

describe("names", () => {
  test.each([
    ["Thornbury", "odessa", "THORNBURY/ODESSA"],
    ["THORNBURY, ODESSA", "", "THORNBURY/ODESSA"],
    ["THORNBURY,ODESSA K.", "C/O A GUARDIAN", "THORNBURY/ODESSA/K"],
    ["ODESSA THORNBURY", "", "THORNBURY/ODESSA"],
    ["ODESSA K THORNBURY", "", "THORNBURY/ODESSA"],
    ["THORNBURY ODESSA", "", "THORNBURY/ODESSA"],
    ["", "ODESSA THORNBURY", "THORNBURY/ODESSA"],
    ["UDSUNKNOWN", "THORNBURY, ODESSA", "THORNBURY/ODESSA"],
    ["THORNBURY", "ODESSA KAY", "THORNBURY/ODESSA/K"],
    ["THORNBURY", "ODESSA", "THORNBURY/ODESSA K"],
    ["  THORNBURY", " ODESSA", "THORNBURY/ODESSA"],
    ["MUÑOZ", "JOSÉ", "MUNOZ/JOSE"],
    ["Ødegård", "Åse", "ODEGARD/ASE"],
    ["O’HALLORAN", "MARY-JO", "O HALLORAN/MARY JO"],
    ["ANA DE LA ROSA", "", "DELAROSA/ANA"],
    ["VALE", "JO ANN", "VALE/JOANN"],
    ["VALE JR", "OTIS", "VALE/OTIS"],
    ["VALE, JR.", "OTIS", "VALE JR/OTIS"],
    ["VALE, JR., OTIS", "", "VALE/OTIS JR"],
    ["OTIS VALE, SR.", "", "VALE SR/OTIS"],
    ["OTIS VALE", "III", "VALE/OTIS"],
    ["II", "KENJI", "II/KENJI"],
    ["FEATHERSTONE-MONTGOMERY-WAVERL", "OTIS", "FEATHERSTONE-MONTGOMERY-WAVERLEY/OTIS"],
    ["FEATHERSTONE-MONTGOMERY, BARTH", "", "FEATHERSTONE-MONTGOMERY/BARTHOLOMEW"],
    ["BARTHOLOMEW FEATHERSTONE-MONTG", "", "FEATHERSTONE-MONTGOMERY/BARTHOLOMEW"],
  ])("%j and %j are the person %s", (name1, name2, reported) => {
    expect(byName(name1, name2, reported)).toBe(MATCHED);
  });

  test.each([
    ["VALE SR", "OTIS", "VALE JR/OTIS"],
    ["VALE", "OTIS III", "VALE JR/OTIS"],
    ["VALE", "OTIS B", "VALE/OTIS/A"],
    ["VALE", "MARY ANN", "VALE/MARY ALICE"],
    ["VALE", "PAUL A", "VALE/PAULA"],
    ["VALE", "PAULA", "VALE/PAUL/A"],
    ["VALE", "O", "VALE/OTIS"],
    ["VALE", "", "VALE/OTIS"],
    ["VALE", "OTIS", "VALES/OTIS"],
    ["THOMAS", "JAMES", "JAMES/THOMAS"],
    ["UDSUNKNOWN", "UDSUNKNOWN", "UDSUNKNOWN/UDSUNKNOWN"],
    ["UNKNOWN", "OTIS", "UNKNOWN/OTIS"],
    ["", "", "/"],
    ["FEATHERSTONE-MONTGOMERY-WAV, B", "", "FEATHERSTONE-MONTGOMERY-WAV/BARTHOLOMEW"],
  ])("%j and %j are not known to be %s", (name1, name2, reported) => {
    expect(byName(name1, name2, reported)).toBe("review");
  });
});

describe("SSNs and birth dates", () => {
  test("an equal SSN outweighs another surname and birth date", () => {
    expect(outcome([{}], { lastName: "VALE", birthDate: "19480318" })).toBe(MATCHED);
  });

  test("another SSN outweighs an equal name and birth date", () => {
    expect(outcome([{}], { ssn: OTHER_SSN })).toBe("review");
  });

  test.each(["000000000", "111111111", "999999999", "123456789", "99999"])(
    "the placeholder %s neither links nor conflicts",
    (ssn) => {
      expect(outcome([{ claimantId: ssn }], { ssn, firstName: "OTIS" })).toBe("review");
      expect(outcome([{ claimantId: ssn }])).toBe(MATCHED);
      expect(outcome([{}], { ssn })).toBe(MATCHED);
    },
  );

  test("a federal employer ID neither links nor conflicts", () => {
    const firm = { claimantIdIndicator: "F" };
    expect(outcome([firm], { firstName: "OTIS" })).toBe("review");
    expect(outcome([firm], { ssn: OTHER_SSN })).toBe(MATCHED);
  });

  test.each(["47093", "000047093"])("the last five, as %s, need the name as well", (ssn) => {
    expect(outcome([{}], { ssn })).toBe(MATCHED);
    expect(outcome([{ claimantId: ssn }])).toBe(MATCHED);
    expect(outcome([{ claimantId: ssn }], { ssn, firstName: "OTIS" })).toBe("review");
    expect(outcome([{ claimantId: OTHER_SSN }], { ssn })).toBe("review");
  });

  test("without an SSN, another birth date is another person", () => {
    expect(outcome([NO_SSN], { birthDate: "19710317" })).toBe("review");
  });

  test("19010101 neither links nor conflicts", () => {
    const row = { ...NO_SSN, claimantBirthDate: "19010101" };
    expect(outcome([row])).toBe(MATCHED);
    expect(outcome([row], { ...NO_NUMBER, birthDate: "19010101" })).toBe("review");
    const report = { ...NO_NUMBER, cmsIncidentDate: "19010101" };
    expect(outcome([{ lossDate: "19010101" }], report)).toBe("review");
  });
});

describe("rows of one claimant", () => {
  test("what only one row knows still counts", () => {
    expect(outcome([NAME_ONLY, {}], { lastName: "VALE" })).toBe(MATCHED);
    expect(outcome([NAME_ONLY, {}], { ssn: OTHER_SSN })).toBe("review");
  });

  test("one SSN settles two names, and one name settles two SSNs", () => {
    expect(outcome([{}, { claimantName1: "VALE" }])).toBe(MATCHED);
    expect(outcome([{}, { claimantId: OTHER_SSN }])).toBe(MATCHED);
  });

  test("rows that may be two people go to review", () => {
    expect(outcome([{}, { claimantId: OTHER_SSN, claimantName2: "OTIS" }])).toBe("review");
    expect(outcome([NO_SSN, { ...NO_SSN, claimantName2: "OTIS" }])).toBe("review");
    expect(outcome([NO_SSN, { ...NO_SSN, claimantBirthDate: "19710317" }])).toBe("review");
  });
});
