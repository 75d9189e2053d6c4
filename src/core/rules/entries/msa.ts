import { MSA_REPORTING_BEGINS, type Layout } from "../../layouts";
import { error, errorForCms, warning, where, type Condition, type RuleEntry } from "../engine/rule";
import { FORM, MSA } from "../wording";
import { emptyOrDigits, isDigits, isPresent, oneOfItsCodes } from "./conditions";
import type { ReportFacts } from "./facts";

const AMOUNT = "msaAmount";
const DEPOSITS = ["msaInitialDeposit", "msaAnniversaryDeposit"];
const CASE_NUMBER = "msaCaseControlNumber";
const CASE_CONTROL_NUMBER = /^WC\d{13}$/;

const hasAmount: Condition = (_, amount) => !amount.isEmpty;

/** CMS has twelve CW codes. We do not know which is which, so all of these rules give CW. */
export function msaRules(layout: Layout, facts: ReportFacts): RuleEntry[] {
  const [, ...rest] = layout.fields.filter(({ block }) => block === "msa").map(({ key }) => key);
  if (rest.length === 0) return [];
  return [
    where(
      "msa",
      ...[AMOUNT, ...DEPOSITS].map((key) => where(key, error("CW", [key], isDigits, FORM.amount))),
      where(
        AMOUNT,
        error("CW", [AMOUNT, "planType"], (_, plan) => plan.is("E"), MSA.notWorkersComp),
        error("CW", [AMOUNT, "tpocAmount1"], () => facts.tpocTotal !== 0, MSA.noTpoc),
        error(
          "CW†",
          [AMOUNT, "tpocAmount1"],
          ({ number }) => number <= (facts.tpocTotal ?? Infinity),
          MSA.aboveTpoc,
        ),
      ),
      emptyOrDigits("CW", layout.field("msaPeriod")),
      where("msaPayout", oneOfItsCodes("CW", layout.field("msaPayout"))),
      // Where the rest describes an MSA, the one fault is the missing amount.
      error(
        "CW",
        [AMOUNT, "msaPeriod", "msaPayout"],
        (amount, period, payout) => !amount.isEmpty || period.isEmpty || payout.isEmpty,
        MSA.amountMissing,
      ),
      ...rest
        .filter((key) => key !== CASE_NUMBER)
        .map((key) => where(key, error("CW", [key, AMOUNT], hasAmount, MSA.withoutAmount))),
      where(
        AMOUNT,
        error("CW", ["msaPeriod", AMOUNT], isPresent, MSA.neededWithAmount),
        error("CW", ["msaPayout", AMOUNT], isPresent, MSA.neededWithAmount),
        ...DEPOSITS.flatMap((key) => [
          error(
            "CW",
            [key, "msaPayout", AMOUNT],
            (deposit, payout) => !deposit.isEmpty || !payout.is("S"),
            MSA.depositMissing,
          ),
          error(
            "CW",
            [key, "msaPayout", AMOUNT],
            (deposit, payout) => deposit.isEmpty || !payout.is("L"),
            MSA.depositUnwanted,
          ),
        ]),
      ),
      // A case can be open with CMS although its amount is zero.
      where(
        CASE_NUMBER,
        error(
          "CW",
          [CASE_NUMBER, "planType", AMOUNT],
          (_, plan) => plan.is("E"),
          MSA.notWorkersComp,
        ),
        error("CW", [CASE_NUMBER, "tpocAmount1", AMOUNT], () => facts.tpocTotal !== 0, MSA.noTpoc),
        errorForCms(
          "CW",
          [CASE_NUMBER],
          (number) => number.fits(CASE_CONTROL_NUMBER),
          MSA.caseControlNumber,
        ),
      ),
      emptyOrDigits("CW", layout.field("msaAdministratorEin"), warning),
    ),
    warning(
      "CW",
      [AMOUNT, "planType"],
      (amount, plan) =>
        amount.isDigits || !plan.is("E") || facts.latestTpocDate < MSA_REPORTING_BEGINS,
      MSA.amountBlank,
    ),
  ];
}
