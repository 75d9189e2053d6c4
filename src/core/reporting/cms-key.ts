import { comparePeople } from "../people/person";
import * as policies from "../people/policies";
import { withMedicareIds, type ReportKey } from "../reports/key";

export { isSamePlanType, PersonIndex } from "../reports/key";
export type CmsKey = ReportKey;

export const cmsKeyOf = ({ key }: { key: ReportKey }, ids: readonly string[] = []): CmsKey =>
  withMedicareIds(key, ids);
export const isSameBeneficiary = (a: CmsKey, b: CmsKey): boolean =>
  policies.isSameBeneficiary(comparePeople(a.person, b.person));
export const mayBeSamePerson = (a: CmsKey, b: CmsKey): boolean =>
  policies.mayBeSamePerson(comparePeople(a.person, b.person));
export const partsOf = ({ subject }: CmsKey): string[] => subject.split("\n");
