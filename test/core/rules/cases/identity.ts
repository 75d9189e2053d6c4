import type { Disagreement } from "../../../../src/core/matching";
import type { Report } from "../../../../src/core/records";
import { errors, warnings } from "./case";

const disagreeing = (on: Disagreement) => ({
  claimants: {
    disagreement: ({ detail }: Report) => (detail.prefix?.includes("WC-9") ? on : undefined),
  },
});

// prettier-ignore
export const prefixCases = [
  ...errors([
    ["M10", "naic", "is short", "1234", "01234"],
    ["M10", "naic", "is all zeros", "00000", "00001"],
    ["M10", "naic", "is empty", "", "99999"],
    ["M11", "insolventClaimNumber", "is empty", "", "1"],
    ["M12", "claimantNumber", "is zero", "00000", "00001"],
    ["M12", "claimantNumber", "is a bare zero", "0", "00010"],
    ["M12", "claimantNumber", "has a letter", "0000A", "99999"],
    ["M14", "aux.naic", "differs", "12346", "12345"],
    ["M14", "aux.insolventClaimNumber", "differs", "WC-1002", "wc-1001"],
    ["M14", "aux.receiverClaimNumber", "is left out", "", "R-1001"],
    ["M14", "aux.fundClaimNumber", "is added", "F1", ""],
    ["M14", "aux.claimantNumber", "differs", "00002", "00001"],
    ["M01", "receiverClaimNumber", "has a tab", "R\t1", "R 1"],
  ]),
  ...errors([["M13", "fundClaimNumber", "is empty at a fund", "", "F"]], {}, { role: "fund" }),
  ...warnings([
    ["M12", "claimantNumber", "has spaces behind", "1", "00001"],
    ["M12", "claimantNumber", "has spaces in front", "   12", "00012"],
  ]),
  ...(["notInAFile", "ssn", "name", "lossDate"] as const).flatMap((on) =>
    warnings([["M15", "insolventClaimNumber", `disagrees with the A file (${on})`, "WC-9", "WC-8"]], {}, disagreeing(on)),
  ),
];

// prettier-ignore
export const injuredPartyCases = [
  ...errors([
    ["M01", "lastName", "has a tab", "DE\tLUCA", "DE LUCA"],
    ["M01", "dcn", "has a NUL", "D\x001", "D 1"],
    ["M01", "claimNumber", "has a DEL", "C\x7f", "C~"],
    ["M01", "policyNumber", "has a byte that Windows-1252 leaves unused", "POL\x81", "POL€"],
    ["M01", "claimant3City", "has a line break in a block that is not in use", "\n", ""],
    ["M01", "reserved122", "has a NUL", "\x00", ""],
    ["CB01", "recordId", "is another record's", "NGCX", "ngcd"],
    ["CB01", "aux.recordId", "is another record's", "NGCX", "ngce"],
    ["CB01", "aux.dcn", "differs", "DCN000000000002", "dcn000000000001"],
    ["CB01", "aux.medicareId", "is left out", "", "4tk7qw2hn58"],
    ["CB01", "aux.ssn", "differs", "512447094", { ssn: "", "aux.ssn": "000000000" }],
    ["CB01", "aux.lastName", "differs in an accent", "THÖRNBURY", "Thornbury"],
    ["CB01", "aux.firstName", "is longer", "ODESSAH", "Odessa"],
    ["CB02", "dcn", "is empty", "", "0"],
    ["CB03", "action", "is no action", "3", "2"],
    ["CB03", "action", "is empty", "", "1"],
    ["CB04", "medicareId", "has dashes", "4TK7-QW2-HN5", "4tk7qw2hn58"],
    ["CB04", "medicareId", "has a space in front", " 4TK7QW2HN58", ""],
    ["CB05", "ssn", "has eight digits", "51244709", "000000001"],
    ["CB05", "ssn", "has four digits", "7093", "47093"],
    ["CB05", "ssn", "has its last five in the middle", "  47093", "    47093"],
    ["CB05", "ssn", "has dashes", "512-44-70", ""],
    ["CB06", "ssn", "is empty like the Medicare ID", { ssn: "", medicareId: "" }, { ssn: "47093", medicareId: "" }],
    ["CB06", "ssn", "is zeros with no Medicare ID", { ssn: "000000000", medicareId: "" }, "000000000"],
    ["CB06", "ssn", "is five zeros with no Medicare ID", { ssn: "00000", medicareId: "" }, "00000"],
    ["CB07", "lastName", "is empty", "", "O"],
    ["CB07", "lastName", "has a full stop", "ST. JOHN", "o'neil-St John"],
    ["CB07", "lastName", "begins with a hyphen", "-LEE", "L-EE"],
    ["CB07", "lastName", "begins with a space", " LEE", "L EE"],
    ["CB07", "lastName", "has a curly apostrophe", "O’NEIL", "O'NEIL"],
    ["CB07", "lastName", "has a times sign", "A×B", "AXB"],
    ["CB08", "firstName", "is empty", "", "J"],
    ["CB08", "firstName", "has a hyphen", "MARY-ANN", "Mary Ann"],
    ["CB09", "middleInitial", "is a digit", "1", "q"],
    ["CB10", "gender", "is a letter", "F", "0"],
    ["CB11", "birthDate", "is zeros", "00000000", "18991231"],
    ["CB11", "birthDate", "is no day", "19470229", "19480229"],
    ["CB11", "birthDate", "is today", "20240701", { birthDate: "20240630", cmsIncidentDate: "20240630" }],
  ]),
  ...warnings([
    ["M02", "reserved363", "holds text", "X", ""],
    ["M02", "aux.reserved1948", "holds zeros", "000", ""],
    ["CB04", "medicareId", "has an S", "4TS7QW2HN58", "4TT7QW2HN58"],
    ["CB04", "medicareId", "begins with zero", "0TK7QW2HN58", "1T07Q02HN58"],
    ["CB04", "medicareId", "is eleven digits", "51244709312", "512447093B1"],
    ["CB04", "medicareId", "has three letters before eight digits", "WCA51244709", "WA512447093"],
    ["CB04", "medicareId", "ends in a letter", "4TK7QW2HN5A", "512447093A"],
    ["CB04", "medicareId", "is too short", "4TK7QW2HN5", "A447093"],
    ["CB04", "medicareId", "is a word", "UNKNOWN", "WCA512447093"],
    ["CB05", "ssn", "is a placeholder", "999999999", "999999998"],
    ["CB06", "ssn", "is a placeholder with no Medicare ID", { ssn: "123456789", medicareId: "" }, { medicareId: "" }],
    ["CB11", "birthDate", "is a database's empty date", "19000101", "19000102"],
    ["CB07", "lastName", "has a tilde", "MUÑOZ", "MUNOZ"],
    ["CB07", "lastName", "begins with a caron", "ŠIMEK", "SIMEK"],
    ["CB08", "firstName", "has an accent", "José", "Jose"],
    ["CB09", "middleInitial", "has an accent", "É", "E"],
  ]),
];
