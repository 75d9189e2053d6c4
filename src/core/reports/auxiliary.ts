import { plainValue } from "../known";
import { auxiliaryLayout, buildRecord, detailLayouts, REPEATED_KEYS, textOf } from "../layouts";
import { comparePeople, personIn, personInDetail } from "../people/person";
import { isOtherPersonsAuxiliary } from "../people/policies";
import type { CmsRecord } from "../records";

const DETAIL_DCN = detailLayouts.current.field("dcn");
const AUXILIARY_DCN = auxiliaryLayout.field("dcn");

/**
 * Whether an auxiliary is plainly another report's: it has another DCN, and is about another
 * person. With only one of the two, it may be the detail's own with a typo.
 */
export function isForeignAuxiliary({ text }: CmsRecord, detail: CmsRecord): boolean {
  if (plainValue(text, AUXILIARY_DCN) === plainValue(detail.text, DETAIL_DCN)) return false;
  const people = comparePeople(personIn(auxiliaryLayout, text), personInDetail(detail.text));
  return isOtherPersonsAuxiliary(people);
}

/** An auxiliary record with only the values that it repeats of this detail. */
export function newAuxiliary(detail: string): string {
  const repeated = REPEATED_KEYS.map(
    (key) => [key, textOf(detail, detailLayouts.current.field(key))] as const,
  );
  return buildRecord(auxiliaryLayout, { recordId: "NGCE", ...Object.fromEntries(repeated) });
}
