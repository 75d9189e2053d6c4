import { aLayout, UDS_UNKNOWN_TEXT, type Field } from "../../layouts";
import { error, warning, where, type Condition, type RuleEntry } from "../engine/rule";
import { A_RECORD, FORM, type Wording } from "../wording";
import { isDate, isDigits, isListed, isNumber, isPresent } from "./conditions";

/** What an M record takes from an A record. */
export const PREFIX_SOURCES = [
  "naic",
  "insolventClaimNumber",
  "receiverClaimNumber",
  "claimantNumber",
];

const STATE = /^[A-Z]{2}$/;

export function aRecordRules(): RuleEntry[] {
  const claim = aLayout.field("insolventClaimNumber");
  return [
    error("A01", ["naic"], isDigits, FORM.digits(aLayout.field("naic"))),
    error("A01", [claim.key], isPresent, A_RECORD.missing),
    error(
      "A01",
      ["claimantNumber"],
      (number) => number.length > 0 && isNumber(number),
      FORM.number,
    ),
    warning("A02", ["naic"], isPresent, A_RECORD.zeros),
    warning("A02", [claim.key], (number) => !number.is(UDS_UNKNOWN_TEXT), A_RECORD.unknown),
    warning("A02", ["claimantNumber"], ({ number }) => number > 0, A_RECORD.zeros),
    warning("A02", ["claimantNumber"], isDigits, FORM.digits(aLayout.field("claimantNumber"))),
    ...aLayout.fields.filter(({ key }) => !PREFIX_SOURCES.includes(key)).flatMap(wellFormed),
    warning("A02", ["recoveryIndicator"], isDigits, A_RECORD.digit),
    where(
      "longClaimNumber",
      warning(
        "A05",
        ["longClaimNumber"],
        (long) => long.length - long.indent > claim.length,
        A_RECORD.notLong,
      ),
    ),
  ];
}

function wellFormed(field: Field): RuleEntry[] {
  const rules: RuleEntry[] = [];
  if (field.need === "required")
    rules.push(warning("A02", [field.key], isPresent, A_RECORD.missing));
  const form = formOf(field);
  if (form) {
    const [holds, wording] = form;
    const holdsIfKnown: Condition = (value) =>
      value.isEmpty || holds(value) || value.is(UDS_UNKNOWN_TEXT);
    rules.push(warning("A02", [field.key], holdsIfKnown, wording));
  }
  return rules;
}

function formOf(field: Field): [Condition, Wording] | undefined {
  if (field.codes) return [isListed, FORM.code(field)];
  switch (field.type) {
    case "date":
      return [isDate, FORM.date];
    case "digits":
      return [isDigits, FORM.digits(field)];
    case "code":
      return [(state) => state.fits(STATE), A_RECORD.state];
    case "signed": {
      const signed = new RegExp(`^\\d{${field.length - 1}}[-+]$`);
      return [(amount) => amount.fits(signed), A_RECORD.signed];
    }
    default:
      return undefined;
  }
}
