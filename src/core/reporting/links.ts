import type { Report } from "../records";
import { eachInSteps, type Steps } from "../steps";
import {
  isSameBeneficiary,
  isSamePlanType,
  mayBeSamePerson,
  partsOf,
  PersonIndex,
  type CmsKey,
} from "./cms-key";
import { isLive, type Filing, type Filings } from "./filings";

/** A report as it stands today. */
export interface Linkable {
  readonly report: Report;
  readonly key: CmsKey;
  readonly rowId?: number;
  /** Its Action Type is 1. */
  readonly isDelete: boolean;
  /** Why it would not be sent for a first time. */
  readonly heldBack?: "not-chosen" | "insurer-history";
}

export interface Link<R> {
  readonly item: R;
  /** What was sent under the report's present key. */
  own?: Filing;
  /** What was sent for this report under other keys. */
  readonly former: Filing[];
  /** Another report with the same key, which stands in this one's way. */
  twin?: R;
}

/** A filing that no report stands for. `relative` is a report of the same person and claim. */
export interface Unlinked<R> {
  readonly filing: Filing;
  readonly relative?: R;
}

/**
 * Finds what was sent for each report. CMS's key comes first, so that no key that a report has today
 * is ever deleted. Then comes the row, and then the person and Claim Number.
 */
export function* linkReports<R extends Linkable>(
  items: readonly R[],
  filings: Filings,
): Steps<{ links: Link<R>[]; unlinked: Unlinked<R>[] }> {
  const links = items.map((item): Link<R> => ({ item, former: [] }));
  const owned = yield* linkByKey(links, filings);
  const orphans = filings.all.filter((filing) => !owned.has(filing));
  if (orphans.length === 0) return { links, unlinked: [] };

  const byRow = new Map(
    links.flatMap((link) => (link.item.rowId ? [[link.item.rowId, link]] : [])),
  );
  const rowOf = (filing: Filing): Link<R> | undefined => {
    const link = byRow.get(filing.last.version.rowId ?? 0);
    // A row that was typed over with another claim and person is a new report.
    const { key } = filing;
    const isRelated = (now: CmsKey): boolean =>
      now.claimNumber === key.claimNumber || mayBeSamePerson(now, key);
    return link && isRelated(link.item.key) ? link : undefined;
  };
  const free = new Set<Filing>();
  const relatives = new Map<Filing, R>();
  const byClaim = new PersonIndex<Filing>(({ claimNumber }) => claimNumber);
  yield* eachInSteps(orphans, (filing) => {
    const row = rowOf(filing);
    if (row && !wasDeleted(filing)) return void row.former.push(filing);
    if (row) relatives.set(filing, row.item);
    free.add(filing);
    byClaim.add(filing.key, filing);
  });

  const chosenFirst = [...links].sort((a, b) => +!!a.item.heldBack - +!!b.item.heldBack);
  yield* eachInSteps(chosenFirst, (link) => {
    const { item } = link;
    const related = byClaim
      .candidates(item.key)
      .filter(({ key }) => mayBeSamePerson(key, item.key));
    for (const filing of related) if (!relatives.has(filing)) relatives.set(filing, item);
    const best = bestOf(
      related.filter((filing) => free.has(filing) && mayContinue(link, filing)),
      item.key,
    );
    if (best && free.delete(best)) link.former.push(best);
  });
  const unlinked = [...free].map((filing) => ({ filing, relative: relatives.get(filing) }));
  return { links, unlinked };
}

const wasDeleted = ({ last }: Filing): boolean => last.action === "delete";

/** Returns the filings that a report has by its key. */
function* linkByKey<R extends Linkable>(links: Link<R>[], filings: Filings): Steps<Set<Filing>> {
  // Each key has one holder, so that thousands of equal reports are not compared in pairs.
  const holders = new PersonIndex<{ link: Link<R> }>(({ subject }) => subject);
  const owners = new Map<Filing, { link: Link<R> }>();
  yield* eachInSteps(links, (link) => {
    const { key, heldBack } = link.item;
    const filing = filings.find(key);
    if (!filing && heldBack && !link.item.isDelete) return;
    link.own = filing;
    const holder = filing
      ? owners.get(filing)
      : holders.candidates(key).find((each) => isSameBeneficiary(each.link.item.key, key));
    if (!holder) return filing ? void owners.set(filing, { link }) : holders.add(key, { link });

    const earlier = holder.link;
    const [winner, loser] = rank(link) > rank(earlier) ? [link, earlier] : [earlier, link];
    holder.link = winner;
    loser.own = undefined;
    // A delete before an add is a report made anew. After it, it may mean that the report is gone.
    if (link.item.isDelete && winner === earlier && !earlier.item.isDelete)
      earlier.twin = link.item;
    else if (!loser.item.heldBack && !loser.item.isDelete) loser.twin = winner.item;
  });
  return new Set(owners.keys());
}

/** Of several reports with one key, the one that ranks highest stands for what was sent. */
function rank({ item, own }: Link<Linkable>): number {
  const isSameRow = item.rowId !== undefined && item.rowId === own?.last.version.rowId;
  const isSameClaim = item.key.claimNumber === own?.key.claimNumber;
  return 8 * +!item.isDelete + 4 * +isSameRow + 2 * +isSameClaim + +!item.heldBack;
}

/**
 * Whether the report may be the filing with its key corrected. One claim can have a no-fault and a
 * liability report for one person, and neither must ever be taken for the other's correction.
 */
function mayContinue({ item, own, former }: Link<Linkable>, filing: Filing): boolean {
  if (wasDeleted(filing) || former.some(isLive)) return false;
  if ((item.heldBack || item.isDelete) && !isSamePlanType(item.key, filing.key)) return false;
  if (!own) return true;
  if (wasDeleted(own)) return !item.isDelete && own.last.turn <= filing.last.turn;
  return !isLive(own) && own.last.turn < filing.last.turn;
}

/** None where two that CMS holds fit equally well: then the user says which is to be deleted. */
function bestOf(candidates: Filing[], key: CmsKey): Filing | undefined {
  const likeness = (filing: Filing): number =>
    4 * +isSamePlanType(filing.key, key) +
    partsOf(filing.key).filter((part, at) => part === partsOf(key)[at]).length;
  const [best, second] = candidates.filter(isLive).sort((a, b) => likeness(b) - likeness(a));
  if (!best) return candidates.sort((a, b) => b.last.turn - a.last.turn)[0];
  return second && likeness(second) === likeness(best) ? undefined : best;
}
