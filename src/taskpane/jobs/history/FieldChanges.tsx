import type { ReactElement } from "react";
import type { ShownValues } from "../../../core/history/labels";
import { masked, Table } from "../../components/parts";

interface FieldChangesProps {
  readonly headings: readonly [field: string, old: string, next: string];
  readonly fields: readonly ShownValues[];
  readonly showsNumbers: boolean;
}

/** Old values beside new ones. */
export function FieldChanges({
  headings,
  fields,
  showsNumbers,
}: FieldChangesProps): ReactElement | null {
  if (fields.length === 0) return null;
  return (
    <Table label="Changed fields" headings={headings}>
      {fields.map(({ name, ours, theirs, isSensitive }, i) => (
        <tr key={i}>
          <th scope="row">{name}</th>
          {[ours, theirs].map((value, j) => (
            <td key={j} style={{ minWidth: "11ch" }}>
              {masked(value, isSensitive && !showsNumbers) || <i>empty</i>}
            </td>
          ))}
        </tr>
      ))}
    </Table>
  );
}
