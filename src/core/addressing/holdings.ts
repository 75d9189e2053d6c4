import type { Report } from "../records";
import { isSamePlanType, subjectDifferences, type Action, type ReportKey } from "../reports/key";
import { eachInSteps, type Steps } from "../steps";

// An addressee, CMS or a fund, holds what the files sent to it add up to. The next file is the
// difference between that and the reports as they stand.

/** A fund accepts every record. `left-out`: CMS answered the record's file, but not the record. */
export type SentOutcome =
  "waiting" | "accepted" | "rejected" | "in-process" | "no-beneficiary" | "left-out";

/** One record of a file that was sent. */
export interface SentRecord {
  readonly version: {
    readonly report: () => Report;
    /** The workbook row that it was made from. */
    readonly rowId?: number;
  };
  readonly action: Action;
  readonly outcome: SentOutcome;
  /** Its file's position among the files sent: a later file has a higher number. */
  readonly turn: number;
}

/** How one kind of addressee tells its reports apart. */
export interface Keying<K extends ReportKey, S extends SentRecord> {
  keyOfSent(record: S, earlier?: K): K;
  /** Whether the addressee takes two keys with one subject for the same report. */
  isSamePerson(a: K, b: K): boolean;
  /** Whether one could be the other with a wrong number corrected. */
  mayBeSamePerson(a: K, b: K): boolean;
  /** Finds the few items that may be about a key's person, among those that agree in `scope`. */
  createIndex<T>(scope: "subject" | "claimNumber"): {
    add(key: K, item: T): void;
    candidates(key: K): T[];
  };
  /** Whether these records, oldest first, show that the addressee has nothing under their key. */
  showsNothingHeld?(records: readonly S[]): boolean;
}

/**
 * All that was sent under one key. A report whose key was corrected has two, and CMS may hold both,
 * since it can reject the delete and accept the add.
 */
export interface Holding<K, S> {
  key: K;
  /** Oldest first. */
  readonly records: S[];
  last: S;
  /** The record that the addressee holds. */
  held?: S;
  /** The last record that will never be answered, and so may or may not have taken effect. */
  unconfirmed?: S;
  /** A record has no answer yet, and none was accepted since. So what is held is not known. */
  isWaiting: boolean;
}

export interface Holdings<K extends ReportKey, S extends SentRecord> {
  readonly keying: Keying<K, S>;
  readonly all: readonly Holding<K, S>[];
  find(key: K): Holding<K, S> | undefined;
}

/** Takes one addressee's records, oldest first. */
export function* holdingsOf<K extends ReportKey, S extends SentRecord>(
  records: readonly S[],
  keying: Keying<K, S>,
): Steps<Holdings<K, S>> {
  const all: Holding<K, S>[] = [];
  const index = keying.createIndex<Holding<K, S>>("subject");
  const find = (key: K): Holding<K, S> | undefined =>
    index.candidates(key).find((holding) => keying.isSamePerson(holding.key, key));

  yield* eachInSteps(records, (record) => {
    const key = keying.keyOfSent(record);
    const earlier = find(key);
    const holding = earlier ?? { key, records: [], last: record, isWaiting: false };
    if (earlier) holding.key = keying.keyOfSent(record, earlier.key);
    else all.push(holding);
    holding.records.push(record);
    holding.last = record;
    if (record.outcome === "waiting") holding.isWaiting = true;
    if (record.outcome === "left-out") holding.unconfirmed = record;
    if (record.outcome === "accepted") {
      holding.unconfirmed = undefined;
      holding.isWaiting = false;
      holding.held = record.action === "delete" ? undefined : record;
    }
    if (keying.showsNothingHeld?.(holding.records)) holding.held = holding.unconfirmed = undefined;
    index.add(holding.key, holding);
  });
  return { keying, all, find };
}

/** Whether the addressee holds a record under this key, or may be about to. */
export function isLive(holding: Holding<unknown, unknown>): boolean {
  return recordToDelete(holding) !== undefined || holding.isWaiting;
}

/** The record that a delete repeats, where the addressee holds one or may. */
export function recordToDelete<S>({ held, unconfirmed }: Holding<unknown, S>): S | undefined {
  return held ?? unconfirmed;
}

/** A report as it stands today. */
export interface Linkable<K> {
  readonly key: K;
  readonly rowId?: number;
  /** Its Action Type is 1. */
  readonly isDelete: boolean;
  /** Why it is not to be sent as a new report, if it is not. */
  readonly heldBack?: string;
}

/** A report, and what was sent for it. */
export interface Link<R extends Linkable<ReportKey>, S> {
  readonly item: R;
  /** What was sent under the report's present key. */
  own?: Holding<R["key"], S>;
  /** What was sent for this report under other keys. */
  readonly former: Holding<R["key"], S>[];
  /** Another report with the same key. The addressee could hold only one of the two. */
  twin?: R;
  /** What the addressee holds under this report's key for another claim or person. */
  overwrites?: Holding<R["key"], S>;
}

/** What was sent for no report of today. `relative` is a report of the same person and claim. */
export interface Unlinked<R extends Linkable<ReportKey>, S> {
  readonly holding: Holding<R["key"], S>;
  readonly relative?: R;
}

export function holdingsIn<R extends Linkable<ReportKey>, S>({
  own,
  former,
}: Link<R, S>): Holding<R["key"], S>[] {
  return own ? [own, ...former] : former;
}

/** The records that bring the addressee up to date on one report. The deletes go first. */
export interface Difference<S> {
  /** Each delete repeats the record that the addressee holds. */
  readonly deletes: readonly S[];
  /** How the report itself is sent; undefined where it need not be. */
  readonly action?: "add" | "update";
}

/** `isAsSent` says whether the report still says what the given record told the addressee. */
export function differenceOf<R extends Linkable<ReportKey>, S extends SentRecord>(
  link: Link<R, S>,
  isAsSent: (record: S) => boolean,
): Difference<S> {
  const heldIn = (holdings: Holding<ReportKey, S>[]): S[] =>
    holdings.flatMap((holding) => recordToDelete(holding) ?? []);
  if (link.item.isDelete) return { deletes: heldIn(holdingsIn(link)) };
  const deletes = heldIn(link.former);
  const { held, unconfirmed } = link.own ?? {};
  if (!held || (unconfirmed && unconfirmed.action !== "update")) return { deletes, action: "add" };
  return !unconfirmed && isAsSent(held) ? { deletes } : { deletes, action: "update" };
}

/**
 * Finds what was sent for each report. The key comes first, so that no key that a report has today
 * is ever deleted. Then comes the row, and then the person and Claim Number.
 * `isOfAnother` says that what was sent under a report's key was about another claim or person.
 */
export function* linkReports<R extends Linkable<ReportKey>, S extends SentRecord>(
  items: readonly R[],
  holdings: Holdings<R["key"], S>,
  isOfAnother: (holding: Holding<R["key"], S>, item: R) => boolean = () => false,
): Steps<{ links: Link<R, S>[]; unlinked: Unlinked<R, S>[] }> {
  type Held = Holding<R["key"], S>;
  const { keying } = holdings;
  const links = items.map((item): Link<R, S> => ({ item, former: [] }));
  const owned = yield* linkByKey(links, holdings, isOfAnother);
  const orphans = holdings.all.filter((holding) => !owned.has(holding));
  if (orphans.length === 0) return { links, unlinked: [] };

  const byRow = new Map(
    links.flatMap((link) => (link.item.rowId ? [[link.item.rowId, link]] : [])),
  );
  const rowOf = ({ key, last }: Held): Link<R, S> | undefined => {
    const link = byRow.get(last.version.rowId ?? 0);
    // A row that was typed over with another claim and person is a new report.
    const isRelated = (now: R["key"]): boolean =>
      now.claimNumber === key.claimNumber || keying.mayBeSamePerson(now, key);
    return link && isRelated(link.item.key) ? link : undefined;
  };
  // A holding whose key another report now has is never a former key, or deleting it could delete
  // that other report.
  const inTheWay = new Set(links.map(({ overwrites }) => overwrites));
  const free = new Set<Held>();
  const relatives = new Map<Held, R>();
  const byClaim = keying.createIndex<Held>("claimNumber");
  yield* eachInSteps(orphans, (holding) => {
    const row = rowOf(holding);
    if (row && !wasDeleted(holding) && !inTheWay.has(holding)) return void row.former.push(holding);
    if (row) relatives.set(holding, row.item);
    free.add(holding);
    byClaim.add(holding.key, holding);
  });

  const chosenFirst = [
    ...links.filter(({ item }) => !item.heldBack),
    ...links.filter(({ item }) => item.heldBack),
  ];
  yield* eachInSteps(chosenFirst, (link) => {
    const { item } = link;
    const related = byClaim
      .candidates(item.key)
      .filter(({ key }) => keying.mayBeSamePerson(key, item.key));
    for (const holding of related) if (!relatives.has(holding)) relatives.set(holding, item);
    const best = closestTo(
      item.key,
      related.filter(
        (holding) => free.has(holding) && !inTheWay.has(holding) && mayContinue(link, holding),
      ),
    );
    if (best && free.delete(best)) link.former.push(best);
  });
  const unlinked = [...free].map((holding) => ({ holding, relative: relatives.get(holding) }));
  return { links, unlinked };
}

type AnyLink = Link<Linkable<ReportKey>, SentRecord>;
type AnyHolding = Holding<ReportKey, SentRecord>;

const wasDeleted = ({ last }: AnyHolding): boolean => last.action === "delete";

/** Links each report to the holding with its key, and returns the holdings that were linked. */
function* linkByKey<R extends Linkable<ReportKey>, S extends SentRecord>(
  links: Link<R, S>[],
  holdings: Holdings<R["key"], S>,
  isOfAnother: (holding: Holding<R["key"], S>, item: R) => boolean,
): Steps<Set<Holding<R["key"], S>>> {
  const { keying } = holdings;
  // Each key has one owner, so that thousands of equal reports are not compared in pairs.
  const ofNewKeys = keying.createIndex<{ link: Link<R, S> }>("subject");
  const ofHoldings = new Map<Holding<R["key"], S>, { link: Link<R, S> }>();
  yield* eachInSteps(links, (link) => {
    const { key, heldBack, isDelete } = link.item;
    let holding = holdings.find(key);
    if (holding && isOfAnother(holding, link.item)) {
      if (isLive(holding) && !isDelete) link.overwrites = holding;
      holding = undefined;
    }
    if (!holding && heldBack && !isDelete) return;
    link.own = holding;
    const owner = holding
      ? ofHoldings.get(holding)
      : ofNewKeys.candidates(key).find((each) => keying.isSamePerson(each.link.item.key, key));
    if (!owner) {
      return holding ? void ofHoldings.set(holding, { link }) : ofNewKeys.add(key, { link });
    }

    const earlier = owner.link;
    const [winner, loser] = isPreferred(link, earlier) ? [link, earlier] : [earlier, link];
    owner.link = winner;
    loser.own = undefined;
    // A delete followed by an add just sends the report anew. An add followed by a delete
    // conflicts, since the report may be gone.
    if (isDelete && winner === earlier && !earlier.item.isDelete) earlier.twin = link.item;
    else if (!loser.item.heldBack && !loser.item.isDelete) loser.twin = winner.item;
  });
  return new Set(ofHoldings.keys());
}

/**
 * Where several reports have one key, the first of these tests that tells them apart chooses the
 * one that gets the holding.
 */
const PREFERENCES: readonly ((link: AnyLink) => boolean)[] = [
  ({ item }) => !item.isDelete,
  ({ item, own }) => item.rowId !== undefined && item.rowId === own?.last.version.rowId,
  ({ item, own }) => item.key.claimNumber === own?.key.claimNumber,
  ({ item }) => !item.heldBack,
];

function isPreferred(link: AnyLink, other: AnyLink): boolean {
  return PREFERENCES.find((prefers) => prefers(link) !== prefers(other))?.(link) ?? false;
}

/**
 * Whether the report may be the holding with its key corrected. One claim can have a no-fault and a
 * liability report for one person, and neither must ever be taken for the other's correction.
 */
function mayContinue({ item, own, former }: AnyLink, holding: AnyHolding): boolean {
  if (wasDeleted(holding) || former.some(isLive)) return false;
  if ((item.heldBack || item.isDelete) && !isSamePlanType(item.key, holding.key)) return false;
  if (!own) return true;
  if (wasDeleted(own)) return !item.isDelete && own.last.turn <= holding.last.turn;
  return !isLive(own) && own.last.turn < holding.last.turn;
}

/**
 * The holding whose key is most like this one. Undefined where two fit equally well: the user then
 * says which to delete.
 */
function closestTo<H extends AnyHolding>(key: ReportKey, candidates: H[]): H | undefined {
  const differences = (holding: H): number => subjectDifferences(holding.key, key).length;
  const live = candidates.filter(isLive);
  if (live.length === 0) return candidates.sort((a, b) => b.last.turn - a.last.turn)[0];
  const ofPlanType = live.filter((holding) => isSamePlanType(holding.key, key));
  const [best, second] = (ofPlanType.length > 0 ? ofPlanType : live).sort(
    (a, b) => differences(a) - differences(b),
  );
  return second && differences(second) === differences(best!) ? undefined : best;
}
