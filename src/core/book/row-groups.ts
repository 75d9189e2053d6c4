import { detach } from "../files";
import type { Row, RowContent } from "./row";

const NONE: readonly Row[] = [];

/** Rows grouped by a value, such as their DCN, kept up to date as they are edited. */
export class RowGroups {
  private readonly groups = new Map<string, Row[]>();

  constructor(readonly keyOf: (content: RowContent) => string) {}

  get(key: string): readonly Row[] {
    return this.groups.get(key) ?? NONE;
  }

  all(): Iterable<readonly Row[]> {
    return this.groups.values();
  }

  /** Regroups the rows by their current values. Returns the keys that gained or lost a row. */
  update(touches: readonly { row: Row; before: RowContent | undefined }[]): Set<string> {
    const changed = new Set<string>();
    const leaving = new Map<string, Set<Row>>();
    for (const { row, before } of touches) {
      const oldKey = before && !before.isBlank ? this.keyOf(before) : undefined;
      const newKey = row.content.isBlank ? undefined : this.keyOf(row.content);
      if (oldKey === newKey) continue;
      if (oldKey !== undefined) {
        leaving.set(oldKey, (leaving.get(oldKey) ?? new Set<Row>()).add(row));
        changed.add(oldKey);
      }
      if (newKey !== undefined) {
        const group = this.groups.get(newKey);
        if (group) group.push(row);
        // A key is a slice, which would keep its whole record in memory.
        else this.groups.set(detach(newKey), [row]);
        changed.add(newKey);
      }
    }
    for (const [key, rows] of leaving) {
      this.groups.set(
        key,
        this.get(key).filter((row) => !rows.has(row)),
      );
    }
    return changed;
  }
}
