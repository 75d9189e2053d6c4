import { isEmpty, type Block } from "../layouts";
import type { Row } from "./row";
import type { Sheet } from "./sheet";

/** The blocks that a record has a value in. Most records are the same from one edit to the next. */
const usedIn = new WeakMap<object, readonly Block[]>();

function blocksUsedBy({ table: { layout } }: Sheet, { content }: Row): readonly Block[] {
  let used = usedIn.get(content.record);
  if (!used) {
    used = layout.blocks.filter(({ fields }) =>
      fields.some((field) => !isEmpty(content.text, field) || content.unfit?.has(field.key)),
    );
    usedIn.set(content.record, used);
  }
  return used;
}

/** The blocks, such as a claimant's, in which no row has a value or a problem. */
export function unusedBlocks(sheet: Sheet): Block[] {
  const { table, rows } = sheet;
  const used = new Set<string | undefined>();
  for (const row of rows) {
    for (const { key } of blocksUsedBy(sheet, row)) used.add(key);
    for (const { field } of row.problems) used.add(table.field(field)?.block);
  }
  return table.layout.blocks.filter(({ key }) => !used.has(key));
}

/** Reserved bytes stay hidden whatever their block does. */
export function headingsOfBlocks(blocks: readonly Block[]): string[] {
  return blocks.flatMap(({ fields }) =>
    fields.filter(({ type }) => type !== "reserved").map(({ name }) => name),
  );
}
