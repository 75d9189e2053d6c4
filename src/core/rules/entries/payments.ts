import { yearsAfter } from "../../dates";
import type { Layout } from "../../layouts";
import {
  error,
  fromMemory,
  numberedCode,
  warning,
  where,
  type RuleEntry,
  type MarkedCode,
} from "../engine/rule";
import type { Value } from "../engine/value";
import { FORM, PAYMENT } from "../wording";
import {
  isDate,
  isDigits,
  isNotAfter,
  isNotBefore,
  isPresent,
  LARGEST_AMOUNT,
  notTypedAsDigits,
  oneOfItsCodes,
} from "./conditions";
import type { ReportFacts, RuleContext } from "./facts";

const LONGEST_ORM_YEARS = 75;

export function ormRules(layout: Layout, { today }: RuleContext): RuleEntry[] {
  const end = "ormTerminationDate";
  return [
    oneOfItsCodes("CJ01", layout.field("orm")),
    where(
      end,
      error("CJ02†", [end], isDate, FORM.date),
      error("CJ02†", [end, "orm"], (_, orm) => orm.is("Y"), PAYMENT.withoutOrm),
      error("CJ02†", [end, "cmsIncidentDate"], isNotBefore, FORM.beforeIncident),
      error("CJ06", [end], isNotAfter(yearsAfter(today, LONGEST_ORM_YEARS)), PAYMENT.tooFarAhead),
      notTypedAsDigits(end, today),
    ),
  ];
}

/** For a TPOC's date, amount and funding date. */
function tpocCodes(n: number): [MarkedCode, MarkedCode, MarkedCode] {
  if (n === 1) return ["CJ03", "CJ04", "CJ05†"];
  const code = (last: number): MarkedCode => {
    const numbered = numberedCode("CT", (n - 2) * 10 + last);
    return n > 2 ? fromMemory(numbered) : numbered;
  };
  return [code(1), code(2), code(3)];
}

export function tpocRules(n: number, { today }: RuleContext): RuleEntry {
  const [dateCode, amountCode, fundingCode] = tpocCodes(n);
  const [date, amount, funding] = [`tpocDate${n}`, `tpocAmount${n}`, `fundingDelayedDate${n}`];
  return where(
    `tpoc${n}`,
    where(
      date,
      error(dateCode, [date], isDate, FORM.date),
      error(dateCode, [date, "cmsIncidentDate"], isNotBefore, FORM.beforeIncident),
      error(fromMemory(dateCode), [date], isNotAfter(today), FORM.future),
      error(amountCode, [amount, date], isPresent, PAYMENT.amountMissing),
    ),
    where(
      amount,
      error(amountCode, [amount], isDigits, FORM.amount),
      error(dateCode, [date, amount], isPresent, PAYMENT.dateMissing),
    ),
    where(
      funding,
      error(fundingCode, [funding], isDate, FORM.date),
      warning(fundingCode, [funding, date], isNotBefore, PAYMENT.beforeTpoc),
      notTypedAsDigits(funding, today),
    ),
  );
}

export function tpocTotalRules(facts: ReportFacts): RuleEntry[] {
  const isUnsettled = (orm: Value): boolean => facts.tpocTotal === 0 && orm.is("N");
  return [
    error(
      "CJ07",
      ["tpocAmount1", "orm"],
      (_, orm) => facts.isForMFile || !isUnsettled(orm),
      PAYMENT.nothingPaid,
    ),
    warning(
      "CJ07",
      ["tpocAmount1", "orm"],
      (_, orm) => !isUnsettled(orm),
      PAYMENT.awaitsSettlement,
    ),
    warning(
      "M05†",
      ["tpocAmount1"],
      () => (facts.tpocTotal ?? 0) <= LARGEST_AMOUNT,
      PAYMENT.hugeTotal,
    ),
  ];
}
