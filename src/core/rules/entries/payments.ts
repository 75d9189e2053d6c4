import { yearsAfter } from "../../dates";
import type { Layout } from "../../layouts";
import {
  error,
  fromMemory,
  numberedCode,
  warning,
  where,
  type Entry,
  type MarkedCode,
} from "../engine/rule";
import { FORM, PAYMENT } from "../wording";
import {
  isDate,
  isDigits,
  isNotAfter,
  isNotBefore,
  isPresent,
  LARGEST_AMOUNT,
  oneOfItsCodes,
} from "./conditions";
import type { Findings, Setting } from "./facts";

const LONGEST_ORM_YEARS = 75;

export function ormRules(layout: Layout, { today }: Setting): Entry[] {
  const end = "ormTerminationDate";
  return [
    oneOfItsCodes("CJ01", layout.field("orm")),
    where(
      end,
      error("CJ02†", [end], isDate, FORM.date),
      error("CJ02†", [end, "orm"], (_, orm) => orm.is("Y"), PAYMENT.withoutOrm),
      error("CJ02†", [end, "cmsIncidentDate"], isNotBefore, FORM.beforeIncident),
      error("CJ06", [end], isNotAfter(yearsAfter(today, LONGEST_ORM_YEARS)), PAYMENT.tooFarAhead),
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

export function tpocRules(n: number, { today }: Setting): Entry {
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
    ),
  );
}

export function tpocTotalRules(findings: Findings): Entry[] {
  return [
    error(
      "CJ07",
      ["tpocAmount1", "orm"],
      (_, orm) => findings.tpocTotal !== 0 || !orm.is("N"),
      PAYMENT.nothingPaid,
    ),
    warning(
      "M05†",
      ["tpocAmount1"],
      () => (findings.tpocTotal ?? 0) <= LARGEST_AMOUNT,
      PAYMENT.hugeTotal,
    ),
  ];
}
