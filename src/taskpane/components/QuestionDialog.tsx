import { MessageBar, MessageBarBody } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePaneState } from "./hooks";
import { Hint } from "./parts";
import { PreviewTable } from "./PreviewTable";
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
        <MessageBar intent="warning" layout="multiline" style={{ flexShrink: 0 }}>
          <MessageBarBody>{warning}</MessageBarBody>
        </MessageBar>
      )}
      {details.map((line, i) => (
        <Hint key={i}>{line}</Hint>
      ))}
      {preview && <PreviewTable preview={preview} />}
    </Prompt>
  );
}
