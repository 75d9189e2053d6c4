import type { ReactElement } from "react";
import { number } from "../../core/words";
import type { Preview } from "../state";
import { Hint, Table } from "./parts";

/** A date or a TIN would be misread if it were broken over two lines. */
const isOneValue = (cell: string): boolean => /^[\d.-]{1,11}$/.test(cell);

export function PreviewTable({
  preview: { headings, rows, total },
}: {
  preview: Preview;
}): ReactElement {
  return (
    <>
      <Table label="Preview" headings={headings}>
        {rows.map((cells, i) => (
          <tr key={i}>
            {cells.map((cell, j) => (
              <td key={j} style={isOneValue(cell) ? { whiteSpace: "nowrap" } : undefined}>
                {cell || <i>empty</i>}
              </td>
            ))}
          </tr>
        ))}
      </Table>
      {total > rows.length && <Hint>And {number(total - rows.length)} more.</Hint>}
    </>
  );
}
