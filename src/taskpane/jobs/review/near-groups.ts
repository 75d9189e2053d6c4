import { nearMatchOfRow, unmatchedRows } from "../../../core/book/review";
import type { RowContent } from "../../../core/book/row";
import { NEAR_KINDS, type Matcher, type NearKind } from "../../../core/matching";
import type { WorkbookCopy } from "../../sync/workbook-copy";

/** A report's row, and the key of the claimant that it is near. */
export interface NearPair {
  readonly id: number;
  readonly key: string;
}

type Found = { kind: NearKind; key: string } | null;

/** Each decision makes the groups anew, and must not match every waiting report again. */
const cache = new WeakMap<Matcher, WeakMap<RowContent, Found>>();

/** The near matches among the reports that wait, by kind of difference. No group is empty. */
export function nearGroups(copy: WorkbookCopy): Map<NearKind, NearPair[]> {
  const { book } = copy;
  const matcher = copy.matcher();
  const known = cache.get(matcher) ?? new WeakMap<RowContent, Found>();
  cache.set(matcher, known);
  const groups = new Map(
    Object.keys(NEAR_KINDS).map((kind) => [kind as NearKind, [] as NearPair[]]),
  );
  for (const row of unmatchedRows(book).undecided) {
    let found = known.get(row.content);
    if (found === undefined) {
      const near = nearMatchOfRow(book, matcher, row);
      found = near ? { kind: near.kind, key: near.claimant.key } : null;
      known.set(row.content, found);
    }
    if (found) groups.get(found.kind)?.push({ id: row.id, key: found.key });
  }
  return new Map([...groups].filter(([, pairs]) => pairs.length > 0));
}
