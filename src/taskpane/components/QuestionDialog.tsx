import type { ReactElement } from "react";
import { number } from "../../core/words";
import { usePaneState } from "./context";
import { Hint, Table } from "./parts";
import { Prompt } from "./Prompt";

export function QuestionDialog(): ReactElement | null {
  const question = usePaneState((state) => state.question);
  if (!question) return null;
  const { title, text, choices, proposal } = question;
  const unlisted = proposal ? proposal.cells - proposal.examples.length : 0;
  return (
    <Prompt title={title} choices={choices} onAnswer={(choice) => question.answer(choice)}>
      <span>{text}</span>
      {proposal && (
        <Table label="Preview" headings={["Cell", "Now", "Becomes"]}>
          {proposal.examples.map(({ cell, before, after }) => (
            <tr key={cell}>
              <td>{cell}</td>
              <td>{before || <i>empty</i>}</td>
              <td>
                <b>{after || <i>empty</i>}</b>
              </td>
            </tr>
          ))}
        </Table>
      )}
      {unlisted > 0 && <Hint>And {number(unlisted)} more.</Hint>}
    </Prompt>
  );
}
