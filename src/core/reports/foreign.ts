import { auxiliaryLayout, detailLayouts, type Field } from "../layouts";
import { endingOf, ssnAt } from "../matching";
import type { CmsRecord } from "../records";
import { fullSsn, plainValue, usableMedicareId } from "./identity";

type Read = (record: string, field: Field) => string | number;

const medicareId: Read = (record, field) => usableMedicareId(plainValue(record, field));
const lastFive: Read = (record, field) => endingOf(ssnAt(record, field));
const DETAIL_DCN = detailLayouts.current.field("dcn");
const AUXILIARY_DCN = auxiliaryLayout.field("dcn");

/**
 * Whether an auxiliary is plainly another report's: it has another DCN, and is about another
 * person. With only one of the two, it may be the detail's own with a typo.
 */
export function isForeignAuxiliary(auxiliary: CmsRecord, detail: CmsRecord): boolean {
  if (plainValue(auxiliary.text, AUXILIARY_DCN) === plainValue(detail.text, DETAIL_DCN)) {
    return false;
  }
  /** Undefined where one of them does not say. */
  const differs = (key: string, read: Read = plainValue): boolean | undefined => {
    const own = read(auxiliary.text, auxiliaryLayout.field(key));
    const details = read(detail.text, detailLayouts.current.field(key));
    return own && details ? own !== details : undefined;
  };
  const numbers = [differs("ssn", fullSsn), differs("medicareId", medicareId)];
  // Spouses are reported under one SSN, and one person can get a new Medicare ID.
  if (numbers.includes(false)) return numbers.includes(true) && differs("firstName") === true;
  return [...numbers, differs("lastName"), differs("firstName"), differs("ssn", lastFive)].includes(
    true,
  );
}
