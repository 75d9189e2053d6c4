import type { ReactElement } from "react";
import { number } from "../../core/words";
import type { Preview } from "../state";
import { Hint, Table } from "./parts";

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
              <td key={j}>{cell || <i>empty</i>}</td>
            ))}
          </tr>
        ))}
      </Table>
      {total > rows.length && <Hint>And {number(total - rows.length)} more.</Hint>}
    </>
  );
}
