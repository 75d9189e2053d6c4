import CRC32 from "crc-32";
import * as z from "zod/mini";
import { addTo } from "../../groups";
import { TODO_KINDS, type ClaimNames, type TodoItem, type TodoKind } from "../../todo";

const signature = z.object({ by: z.string(), on: z.string() });

/** Who did something, and on which day. */
export type Signature = z.infer<typeof signature>;

/** What was decided in one go is stored once, with a short entry for each item. */
const storedDecision = z.object({
  kind: z.string(),
  topic: z.string(),
  reason: z.string(),
  made: signature,
  takenBack: z.optional(signature),
  /** Row id (0 for none), NAIC, claim number, claimant number, `about`, checksum of the facts. */
  items: z.array(z.tuple([z.number(), z.string(), z.string(), z.string(), z.string(), z.number()])),
});

export type StoredDecisions = z.infer<typeof storedDecision>[];

export const decisionSettings = { decisions: z._default(z.array(storedDecision), []) };

/** What an item is about. It outlasts edits, sorting and a new DCN. */
export interface Subject extends ClaimNames {
  readonly kind: string;
  readonly rowId?: number;
  readonly about: string;
}

/**
 * A person's statement that one to-do item needs no action. It holds until the item's facts change.
 */
export interface Decision extends Subject {
  readonly topic: string;
  readonly reason: string;
  readonly made: Signature;
  /** One that was taken back settles nothing, and is kept for the record. */
  readonly takenBack?: Signature;
  /** Of the item's facts. They may include an SSN, so it must not leave the workbook. */
  readonly checksum: number;
}

/** An item on a row is keyed by the row and not its claim, so decisions survive a new match. */
export function subjectKey({ kind, rowId, about, ...claim }: Subject): string {
  const { naic, insolventClaimNumber, claimantNumber } = claim;
  return `${kind}|${rowId ?? `${naic} ${insolventClaimNumber} ${claimantNumber}`}|${about}`;
}

const checksumOf = ({ facts }: TodoItem): number => CRC32.str(facts) >>> 0;

/** An item as it is now: the key changes with its facts. */
export function itemKey(item: TodoItem): string {
  return `${subjectKey(item)}|${checksumOf(item)}`;
}

export function decisionOn(item: TodoItem, reason: string, made: Signature): Decision {
  const { kind, rowId, naic, insolventClaimNumber, claimantNumber, about, topic } = item;
  const subject = { kind, rowId, naic, insolventClaimNumber, claimantNumber, about };
  return { ...subject, topic, reason, made, checksum: checksumOf(item) };
}

/** A kind that a later release added is shown by its key. */
export function describeSubject({ kind, topic }: Decision): string {
  const title = kind in TODO_KINDS ? TODO_KINDS[kind as TodoKind].title : kind;
  return topic ? `${title}: ${topic}` : title;
}

/** A workbook's decisions, oldest first. */
export class Decisions {
  private static readonly known = new WeakMap<StoredDecisions, Decisions>();
  private readonly standing = new Map<string, Decision[]>();

  static of({ decisions }: { readonly decisions: StoredDecisions }): Decisions {
    let read = Decisions.known.get(decisions);
    if (!read) Decisions.known.set(decisions, (read = new Decisions(decisions.flatMap(unpacked))));
    return read;
  }

  private constructor(readonly all: readonly Decision[]) {
    for (const decision of all) {
      if (!decision.takenBack) addTo(this.standing, subjectKey(decision), decision);
    }
  }

  /** Those that were not taken back, whether or not their facts still hold. */
  about(subject: Subject): readonly Decision[] {
    return (this.standing.size > 0 && this.standing.get(subjectKey(subject))) || [];
  }

  /** The newest that stands, and whose facts still hold. */
  settling(item: TodoItem): Decision | undefined {
    return this.about(item).findLast(({ checksum }) => checksum === checksumOf(item));
  }

  settles(item: TodoItem): boolean {
    return this.settling(item) !== undefined;
  }
}

function unpacked({ items, ...shared }: StoredDecisions[number]): Decision[] {
  return items.map(([rowId, naic, insolventClaimNumber, claimantNumber, about, checksum]) => ({
    ...shared,
    rowId: rowId || undefined,
    naic,
    insolventClaimNumber,
    claimantNumber,
    about,
    checksum,
  }));
}

/** The value of the setting `decisions` that holds exactly these. */
export function storedDecisions(decisions: readonly Decision[]): StoredDecisions {
  const groups = new Map<string, StoredDecisions[number]>();
  for (const { kind, topic, reason, made, takenBack, ...item } of decisions) {
    const shared = { kind, topic, reason, made, takenBack };
    const key = JSON.stringify(shared);
    const group = groups.get(key) ?? { ...shared, items: [] };
    groups.set(key, group);
    const { rowId = 0, naic, insolventClaimNumber, claimantNumber, about, checksum } = item;
    group.items.push([rowId, naic, insolventClaimNumber, claimantNumber, about, checksum]);
  }
  return [...groups.values()];
}
