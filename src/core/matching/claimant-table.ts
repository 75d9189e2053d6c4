import { addTo } from "../groups";
import { knownDate, knownText } from "../known";
import { aLayout } from "../layouts";
import { isOff } from "../people/grade";
import { includesDifferentPeople } from "../people/shared-numbers";
import { gradeSsns, isFull, ssnOfARecord, type Ssn } from "../people/ssn";
import type { FileRecord } from "../records";
import { newestOf, type ABatch } from "./a-batches";
import { claimantKeyOf, claimantOf, type ARow, type Claimant } from "./claimant";
import { namesOfRow } from "./names";

/** Claimants who have something in common. */
export type ClaimantGroup = readonly Claimant[];

export const NOBODY: ClaimantGroup = [];

/** Claimants by some key. A key gives the same array each time, so work on it can be remembered. */
export class Buckets<Key> {
  private readonly groups = new Map<Key, Claimant[]>();

  /** Adding a claimant again straight away changes nothing. */
  add(key: Key, claimant: Claimant): void {
    if (this.get(key).at(-1) !== claimant) addTo(this.groups, key, claimant);
  }

  get(key: Key): ClaimantGroup {
    return this.groups.get(key) ?? NOBODY;
  }
}

/** What can be known only once all A records have been read. */
export interface ClaimantTable {
  /** The newest version of every claimant. */
  readonly byKey: ReadonlyMap<string, Claimant>;
  /** By key, the earlier versions of each claimant that a later batch changed, newest first. */
  readonly earlier: ReadonlyMap<string, ClaimantGroup>;
  /** The claimants with each full SSN. */
  readonly bySsn: Buckets<Ssn>;
  /** SSNs that different people have in the A records, which makes them placeholders. */
  readonly sharedSsns: ReadonlySet<Ssn>;
}

const BIRTH_DATE = aLayout.field("claimantBirthDate");
const LOSS_DATE = aLayout.field("lossDate");
const RECEIVER_NUMBER = aLayout.field("receiverClaimNumber");

/** The runs of fields that tell who and which claim a row is about, unlike its amounts. */
const DESCRIBING = [
  ["naic", "receiverClaimNumber"],
  ["claimantNumber", "claimantName2"],
  ["tpaClaimNumber", "longClaimNumber"],
  ["wcioInjuryCode", "injuryDescription"],
].map(([first, last]) => ({ from: aLayout.field(first!).from, to: aLayout.field(last!).to }));

export function rowOf({ text, file, line }: FileRecord, batch: ABatch): ARow {
  const ssn = ssnOfARecord(text);
  const birthDate = knownDate(text, BIRTH_DATE);
  const lossDate = knownDate(text, LOSS_DATE);
  return { file, line, text, batch, ssn, writtenSsn: ssn, birthDate, lossDate };
}

export function tableOf(rowsByKey: ReadonlyMap<string, readonly ARow[]>): ClaimantTable {
  const versions = [...rowsByKey.values()].map(versionsOf);
  const sharedSsns = sharedSsnsIn(versions.flatMap(([newest]) => newest!));
  const withUsableSsn = (row: ARow): ARow => (sharedSsns.has(row.ssn) ? { ...row, ssn: 0 } : row);
  const byKey = new Map<string, Claimant>();
  const earlier = new Map<string, ClaimantGroup>();
  const bySsn = new Buckets<Ssn>();
  for (const ofOne of versions) {
    const all = ofOne.map((rows) => claimantOf(rows.map(withUsableSsn) as [ARow, ...ARow[]]));
    const newest = all[0]!;
    byKey.set(newest.key, newest);
    if (all.length > 1) earlier.set(newest.key, all.slice(1));
    for (const { writtenSsn } of newest.rows) if (isFull(writtenSsn)) bySsn.add(writtenSsn, newest);
  }
  return { byKey, earlier, bySsn, sharedSsns };
}

/** Whether equally new batches give the claimant different Receiver Claim Numbers. */
export function isTwiceNumbered({ rows }: Claimant): boolean {
  if (rows.every(({ batch }) => batch === rows[0].batch)) return false;
  return new Set(rows.map(({ text }) => knownText(text, RECEIVER_NUMBER)).filter(Boolean)).size > 1;
}

/** Whether equally new files give the claimant different SSNs. */
export function hasTwoSsns({ rows }: Claimant): boolean {
  const differ = (a: ARow, b: ARow): boolean =>
    (a.file !== b.file || a.batch !== b.batch) && isOff(gradeSsns(a.ssn, b.ssn));
  return rows.some((a) => rows.some((b) => differ(a, b)));
}

/**
 * One claimant's rows, batch by batch, newest first. Batches whose headers do not say which is newer
 * make one version. An earlier version that only repeats a later one is left out.
 */
function versionsOf(all: readonly ARow[]): (readonly ARow[])[] {
  if (all.every(({ batch }) => batch === all[0]!.batch)) return [all];
  const seen = new Set<string>();
  const versions: ARow[][] = [];
  for (let left = all; left.length > 0;) {
    const newest = newestOf(left, ({ batch }) => batch);
    left = left.filter((row) => !newest.includes(row));
    const before = seen.size;
    for (const { ssn, birthDate, lossDate, text } of newest) {
      const texts = DESCRIBING.map(({ from, to }) => text.slice(from, to));
      seen.add([ssn, birthDate, lossDate, ...texts].join(" "));
    }
    if (seen.size > before) versions.push(newest);
  }
  return versions;
}

function sharedSsnsIn(rows: readonly ARow[]): Set<Ssn> {
  const holders = new Map<Ssn, ARow[]>();
  for (const row of rows) if (isFull(row.ssn)) addTo(holders, row.ssn, row);
  const isShared = (ofOne: readonly ARow[]): boolean =>
    ofOne.length > 1 &&
    new Set(ofOne.map(({ text }) => claimantKeyOf(text))).size > 1 &&
    includesDifferentPeople(
      ofOne.map((row) => ({ birthDate: row.birthDate, names: () => namesOfRow(row) })),
    );
  return new Set([...holders.keys()].filter((ssn) => isShared(holders.get(ssn)!)));
}
