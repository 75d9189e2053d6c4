import type { ReactElement } from "react";
import { number } from "../../core/words";
import type { Preview } from "../state";
import { usePaneState } from "./hooks";
import { Banner, Hint, Table } from "./parts";
import { Prompt } from "./Prompt";

export function QuestionDialog(): ReactElement | null {
  const question = usePaneState((state) => state.question);
  if (!question) return null;
  const { title, text, choices, warning, details = [], preview, isOpen, ownWords } = question;
  return (
    <Prompt
      key={title}
      title={title}
      choices={choices}
      isOpen={isOpen}
      ownWords={ownWords}
      onAnswer={(choice) => question.answer(choice)}
    >
      <span>{text}</span>
      {warning && (
        <Banner intent="warning" style={{ flexShrink: 0 }}>
          {warning}
        </Banner>
      )}
      {details.map((line, i) => (
        <Hint key={i}>{line}</Hint>
      ))}
      {preview && <PreviewTable preview={preview} />}
    </Prompt>
  );
}

/** A date or a TIN would be misread if it were broken over two lines. */
const isOneValue = (cell: string): boolean => /^[\d.-]{1,11}$/.test(cell);

function PreviewTable({ preview: { headings, rows, total } }: { preview: Preview }): ReactElement {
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
