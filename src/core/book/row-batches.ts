import { aBatchOf, replacedBatches, type ABatch } from "../matching/a-batches";
import { sourceFileOf, type Row } from "./row";
import type { ImportedFile } from "./store/stored-files";

/** The batch that an A row came in. Undefined where a replacement file has replaced that batch. */
export type BatchOfRow = (row: Row) => ABatch | undefined;

export function batchesOfRows(imports: readonly ImportedFile[]): BatchOfRow {
  const byFile = new Map(
    imports
      .filter(({ kind }) => kind === "a")
      .map(({ name, headers }) => [
        name,
        headers.map(({ line, text }) => ({ line, ...aBatchOf(text) })),
      ]),
  );
  const replaced = replacedBatches([...byFile.values()].flat());
  const withoutHeader = new Map<string, ABatch>();
  return (row) => {
    const name = sourceFileOf(row);
    const line = Number(row.content.notes.source.slice(name.length + 1));
    const batch = byFile.get(name)?.findLast((header) => header.line < line);
    if (batch) return replaced.has(batch) ? undefined : batch;
    if (!withoutHeader.has(name)) withoutHeader.set(name, aBatchOf(undefined));
    return withoutHeader.get(name);
  };
}
