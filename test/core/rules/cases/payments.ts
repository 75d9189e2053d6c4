import { cents, LUMP_SUM, STRUCTURED, tpoc } from "../report";
import { errors, warnings, type Row } from "./case";

const TPOC_CODES = [
  ["CJ03", "CJ04", "CJ05"],
  ["CT01", "CT02", "CT03"],
  ["CT11", "CT12", "CT13"],
  ["CT21", "CT22", "CT23"],
  ["CT31", "CT32", "CT33"],
];

// prettier-ignore
const tpocCases = TPOC_CODES.flatMap(([ofDate, ofAmount, ofFunding], i) => {
  const n = i + 1;
  const [date, amount, funding] = [`tpocDate${n}`, `tpocAmount${n}`, `fundingDelayedDate${n}`];
  const base = { ...tpoc(n), orm: "N" };
  return [
    ...errors([
      [ofDate, date, "is no day", "20200431", "20200430"],
      [ofDate, date, "is empty beside an amount", "", { orm: "Y", [date]: " ", [amount]: " " }],
      [ofDate, date, "is before the incident", "20140611", "20140612"],
      [ofDate, date, "is tomorrow", "20240702", "20240701"],
      [ofAmount, amount, "is zero beside a date", cents(0), cents(1)],
      [ofAmount, amount, "is not zero-filled", "500", cents(500)],
      [ofFunding, funding, "is no day", "20201301", "20301201"],
    ], base),
    ...warnings([[ofFunding, funding, "is before its TPOC", "20200309", "20200310"]], base),
  ];
});

// prettier-ignore
export const paymentCases = [
  ...tpocCases,
  ...errors([["CJ07", "tpocAmount1", "is zero like the others without ORM", { orm: "N" }, { orm: "N", ...tpoc(5) }]], {}, { forCms: true }),
  ...warnings([
    ["CJ07", "tpocAmount1", "awaits the settlement in an M file", { orm: "N" }, { orm: "N", ...tpoc(5) }],
    ["M09", "ormTerminationDate", "is what Excel makes of 063026", "20720721", "20720821"],
    ["M09", "noFaultExhaustDate", "is what Excel makes of 121523", { planType: "D", noFaultLimit: cents(5000_00), noFaultExhaustDate: "22320918" }, {}],
    ...[1, 2, 3, 4, 5].map((n): Row => ["M09", `fundingDelayedDate${n}`, "is what Excel makes of 063026", { ...tpoc(n), [`fundingDelayedDate${n}`]: "20720721" }, tpoc(n)]),
  ]),
  ...errors([
    ["CJ01", "orm", "is empty", "", "y"],
    ["CJ02", "ormTerminationDate", "is no day", "99999999", " "],
    ["CJ02", "ormTerminationDate", "is before the incident", "20140611", "20140612"],
    ["CJ02", "ormTerminationDate", "is given without ORM", { ...tpoc(1), orm: "N", ormTerminationDate: "20200101" }, "20200101"],
    ["CJ06", "ormTerminationDate", "is over 75 years ahead", "20990702", "20990701"],
    ["CW", "msaPeriod", "is given without an amount", "12", "  "],
    ["CW", "msaPayout", "is given without an amount", "L", ""],
    ["CW", "msaInitialDeposit", "is given without an amount", cents(1), " "],
    ["CW", "msaAnniversaryDeposit", "is given without an amount", cents(1), " "],
    ["CW", "msaCaseControlNumber", "is given without a TPOC", "WC1234567890123", { ...tpoc(1), msaCaseControlNumber: "WC1234567890123" }],
    ["CW", "msaCaseControlNumber", "is given for liability", { ...tpoc(1), planType: "L", msaCaseControlNumber: "WC1234567890123" }, { ...tpoc(1), planType: "L" }],
    ["CW", "msaAdministratorEin", "is given without an amount", "358801275", "000000000"],
  ]),
  ...errors([
    ["CW", "msaAmount", "is given for liability", { planType: "L" }, { planType: "e" }],
    ["CW", "msaAmount", "is given without a TPOC", { tpocDate1: "", tpocAmount1: "" }, { tpocDate1: "", tpocAmount1: "", ...tpoc(2) }],
    ["CW", "msaAmount", "is above the TPOC total", { ...tpoc(3), msaAmount: cents(100_000_01) }, { ...tpoc(3), msaAmount: cents(100_000_00) }],
    ["CW", "msaAmount", "is a word", "NONE", cents(1)],
    ["CW", "msaAmount", "is empty beside a period and a payout", "", {}],
    ["CW", "msaPeriod", "is zero", "00", "01"],
    ["CW", "msaPeriod", "is not zero-filled", "5", "05"],
    ["CW", "msaPayout", "is empty", "", "l"],
    ["CW", "msaPayout", "is no payout", "A", STRUCTURED],
    ["CW", "msaInitialDeposit", "is given for a lump sum", cents(1), ""],
    ["CW", "msaAnniversaryDeposit", "is given for a lump sum", cents(1), ""],
  ], LUMP_SUM),
  ...errors([
    ["CW", "msaInitialDeposit", "is empty for a structured MSA", "", cents(1)],
    ["CW", "msaInitialDeposit", "is a word", "NONE", cents(1)],
    ["CW", "msaAnniversaryDeposit", "is empty for a structured MSA", "", cents(1)],
    ["CW", "msaAnniversaryDeposit", "is a word", "NONE", cents(1)],
  ], STRUCTURED),
  ...warnings([["CW", "msaCaseControlNumber", "has 12 digits", "WC123456789012", "wc1234567890123"]], LUMP_SUM),
  ...warnings([["CW", "msaAdministratorEin", "has a dash", "35-880127", "358801275"]], LUMP_SUM),
  ...warnings([["M05", "tpocAmount1", "brings the total to $100 million", cents(99_950_000_00), cents(99_949_999_99)]], { ...tpoc(1), ...tpoc(4) }),
  ...warnings([
    ["CW", "msaAmount", "is blank beside a TPOC of April 2025", " ", cents(0)],
    ["CW", "msaAmount", "is blank on the first day that CMS asks for it", { msaAmount: " " }, { msaAmount: " ", tpocDate2: "20250403" }],
    ["CW", "msaAmount", "is blank in workers' compensation", { msaAmount: " " }, { msaAmount: " ", planType: "L" }],
  ], { ...tpoc(2), tpocDate2: "20250404" }, { today: "20260101" }),
];
