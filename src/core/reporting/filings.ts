import { eachInSteps, type Steps } from "../steps";
import { cmsKeyOf, isSameBeneficiary, PersonIndex, type CmsKey } from "./cms-key";
import type { SentRecord } from "./sent";

/**
 * All that an RRE has sent under one of CMS's keys. A report whose key was corrected has two, and
 * CMS may hold both, since it can reject the delete and accept the add.
 */
export interface Filing {
  key: CmsKey;
  last: SentRecord;
  /** The record that CMS holds. */
  accepted?: SentRecord;
  /** The last record for which CMS returned a Medicare ID. */
  identified?: SentRecord;
  /** A record has no answer, and CMS has accepted none since. So what it holds is not known. */
  isWaiting?: boolean;
}

export interface Filings {
  readonly all: readonly Filing[];
  /** The updates and deletes that are the first record under their key. */
  readonly withoutAdd: readonly SentRecord[];
  find(key: CmsKey): Filing | undefined;
}

/** "The delete fits no accepted record", in CMS's three variants. */
const NOTHING_TO_DELETE = ["SP47", "SP48", "SP49"];

/** Takes the records oldest first. */
export function* filingsOf(records: readonly SentRecord[]): Steps<Filings> {
  const all: Filing[] = [];
  const withoutAdd: SentRecord[] = [];
  const index = new PersonIndex<Filing>(({ subject }) => subject);
  const find = (key: CmsKey): Filing | undefined =>
    index.candidates(key).find((filing) => isSameBeneficiary(filing.key, key));

  yield* eachInSteps(records, (record) => {
    const returnedId = record.answer?.appliedMedicareId ?? "";
    const key = cmsKeyOf(record.version, [returnedId]);
    const earlier = find(key);
    const filing = earlier ?? { key, last: record };
    if (earlier) {
      const merged = cmsKeyOf(record.version, [returnedId, ...earlier.key.person.medicareIds]);
      const ssn = merged.person.ssn || earlier.key.person.ssn;
      filing.key = { ...merged, person: { ...merged.person, ssn } };
      // Said once, it may be a passing fault. Said twice, the delete would go out forever.
      if (foundNothing(record) && foundNothing(earlier.last)) filing.accepted = undefined;
    } else all.push(filing);
    if (!earlier && record.action !== "add") withoutAdd.push(record);
    filing.last = record;
    if (returnedId) filing.identified = record;
    if (record.outcome === "waiting") filing.isWaiting = true;
    if (record.outcome === "accepted") {
      filing.isWaiting = false;
      filing.accepted = record.action === "delete" ? undefined : record;
    }
    index.add(filing.key, filing);
  });
  return { all, withoutAdd, find };
}

function foundNothing({ action, answer }: SentRecord): boolean {
  const errors = answer?.errors ?? [];
  return action === "delete" && errors.some(({ code }) => NOTHING_TO_DELETE.includes(code));
}

export const isWaiting = (filing: Filing): boolean => filing.isWaiting === true;

/** Whether CMS holds a record under this key, or may be about to. */
export const isLive = (filing: Filing): boolean =>
  filing.accepted !== undefined || isWaiting(filing);
