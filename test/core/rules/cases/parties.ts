import type { Texts } from "../../../builders/records";
import { abroad, entity, person, representative } from "../report";
import { errors, warnings, type Row } from "./case";

/** A block's codes, from its tens digits: `codes("CR", "8", "9")` gives CR81 to CR94. */
const codes = (family: string, first: string, second: string) => (n: number) =>
  family + (n < 10 ? first : second) + (n % 10);
type Code = ReturnType<typeof codes>;

// prettier-ignore
const addressCases = (party: string, code: Code, base: Texts) => [
  ...errors([
    [code(6), `${party}Address1`, "is empty", "", "1"],
    [code(8), `${party}City`, "is empty", "", "Y"],
    [code(8), `${party}City`, "has a digit", "29 PALMS", "Coeur d'Alene"],
    [code(9), `${party}State`, "is empty", "", "pr"],
    [code(9), `${party}State`, "is US", "US", "DC"],
    [code(10), `${party}Zip`, "is zeros", "00000", "00501"],
    [code(10), `${party}Zip`, "is short", "5478", "05478"],
  ], base),
  ...warnings([
    [code(11), `${party}Zip4`, "is short", "12", "0012"],
    [code(12), `${party}Phone`, "is empty", " ", "0000000001"],
    [code(12), `${party}Phone`, "has a dash", "555-0117", "8025550117"],
    [code(13), `${party}PhoneExtension`, "has a letter", "X1", "1"],
  ], base),
  ...errors([
    [code(6), `${party}Address1`, "is given abroad", "1 RUE HAUTE", ""],
    [code(7), `${party}Address2`, "is given abroad", "2E ETAGE", { ...base, [`${party}Address2`]: "SUITE 2" }],
    [code(8), `${party}City`, "is given abroad", "LILLE", ""],
    [code(10), `${party}Zip`, "is given abroad", "59000", " "],
  ], { ...base, ...abroad(party) }),
  ...warnings([[code(12), `${party}Phone`, "is given abroad", "0320555011", ""]], { ...base, ...abroad(party) }),
];

// prettier-ignore
const representativeCases = (rep: string, code: Code) => [
  ...errors([
    [code(1), `${rep}Indicator`, "is empty", "", "g"],
    [code(1), `${rep}Indicator`, "is no kind of representative", "L", "O"],
    [code(2), `${rep}LastName`, "has a comma", "QUILLEN, ESQ", "QUILLEN ESQ"],
    [code(3), `${rep}FirstName`, "has a full stop", "M.", "MARY JO"],
    [code(4), `${rep}FirmName`, "has a plus", "Q + R", "Q & R, P.C."],
    [code(5), `${rep}Tin`, "has a dash", "35-880127", rep === "rep" ? "358801274" : "000000000"],
  ], representative(rep)),
  ...errors(rep === "rep" ? [] : [[code(5), `${rep}Tin`, "is the plan's", "358801274", "358801275"]], representative(rep)),
  ...warnings([
    [code(2), `${rep}LastName`, "has an accent", "PEÑA", "PENA"],
    [code(3), `${rep}FirstName`, "has an accent", "ZOË", "ZOE"],
    [code(4), `${rep}FirmName`, "has an accent", "PEÑA LLP", "PENA LLP"],
    [code(14), `${rep}FirmName`, "is empty like one name", { [`${rep}FirstName`]: "" }, { [`${rep}FirstName`]: "", [`${rep}FirmName`]: "QR" }],
    [code(3), `${rep}FirstName`, "has a hyphen", "MARY-JO", "MARY JO"],
    [code(4), `${rep}FirmName`, "has one character", "Q", "QR"],
    ...["Address1", "Address2", "City"].flatMap((part, i): Row[] => [
      [code(6 + i), rep + part, "has brackets", "ELM (REAR)", "ELM, REAR"],
      [code(6 + i), rep + part, "has an accent", "CAÑON", "CANON"],
    ]),
  ], representative(rep)),
  ...addressCases(rep, code, representative(rep)),
];

// prettier-ignore
const claimantCases = (claimant: string, code: Code) => [
  ...errors([
    [code(1), `${claimant}Relationship`, "is no relationship", "S", "e"],
    [code(2), `${claimant}Tin`, "is zeros", "000000000", "000000001"],
    [code(2), `${claimant}Tin`, "is the last five", "18239", "604118239"],
    [code(3), `${claimant}LastName`, "is empty", "", "T"],
    [code(4), `${claimant}FirstName`, "is empty", "", "I"],
    [code(14), `${claimant}EntityName`, "is a person's two names", { [`${claimant}Relationship`]: "Y" }, { [`${claimant}Relationship`]: "O" }],
  ], person(claimant)),
  ...warnings([
    [code(3), `${claimant}LastName`, "has a digit", "THORNBURY 2", "THORNBURY II"],
    [code(3), `${claimant}LastName`, "has an accent", "PEÑA", "PENA"],
    [code(4), `${claimant}FirstName`, "has a full stop", "I.", "I"],
    [code(4), `${claimant}FirstName`, "has an accent", "ÍVO", "IVO"],
    [code(5), `${claimant}MiddleInitial`, "is a full stop", ".", "j"],
    [code(5), `${claimant}MiddleInitial`, "has an accent", "Á", "A"],
  ], person(claimant)),
  ...errors([
    [code(1), `${claimant}Relationship`, "is empty", "", "z"],
    [code(14), `${claimant}EntityName`, "is empty", "", "ESTATE"],
    ["M01", `${claimant}EntityName`, "has a tab", "THE\tESTATE", "THE ESTATE"],
  ], entity(claimant)),
  ...warnings([
    [code(14), `${claimant}EntityName`, "has brackets", "ESTATE (OPEN)", "ESTATE #2"],
    [code(14), `${claimant}EntityName`, "has an accent", "PEÑA TRUST", "PENA TRUST"],
  ], entity(claimant)),
  ...addressCases(claimant, code, person(claimant)),
];

export const partyCases = [
  ...representativeCases("rep", codes("CR", "0", "1")),
  ...representativeCases("claimant1Rep", codes("CR", "2", "3")),
  ...representativeCases("claimant2Rep", codes("CR", "4", "5")),
  ...representativeCases("claimant3Rep", codes("CR", "6", "7")),
  ...representativeCases("claimant4Rep", codes("CR", "8", "9")),
  ...claimantCases("claimant1", codes("CC", "0", "1")),
  ...claimantCases("claimant2", codes("CC", "2", "3")),
  ...claimantCases("claimant3", codes("CC", "4", "5")),
  ...claimantCases("claimant4", codes("CC", "6", "7")),
];
