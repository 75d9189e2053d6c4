import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import { Section, TextBox } from "./parts";

const LONGEST_ANSWER = 200;

const useStyles = makeStyles({
  dialog: {
    boxSizing: "border-box",
    width: "calc(100vw - 16px)",
    maxWidth: "420px",
    padding: "16px",
    overflowY: "auto",
    color: "inherit",
    backgroundColor: tokens.colorNeutralBackground1,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusXLarge,
    "::backdrop": { backgroundColor: "rgba(0, 0, 0, 0.4)" },
  },
  content: {
    display: "flex",
    flexDirection: "column",
    gap: "8px",
    maxHeight: "55vh",
    overflowY: "auto",
    paddingBottom: "4px",
  },
});

interface PromptProps {
  readonly title: string;
  /** The first is the main one. */
  readonly choices: readonly string[];
  /** No choice is the main one. */
  readonly isOpen?: boolean;
  /** The label of a box for an answer that is not among the choices. */
  readonly ownWords?: string;
  /** Undefined for Cancel or Esc. */
  readonly onAnswer: (choice: string | undefined) => void;
  readonly children: ReactNode;
}

/** The browser's own modal dialog: Fluent's leaves focusable hidden elements in the page. */
export function Prompt({
  title,
  choices,
  isOpen,
  ownWords,
  onAnswer,
  children,
}: PromptProps): ReactElement {
  const styles = useStyles();
  const dialog = useRef<HTMLDialogElement>(null);
  const [typed, setTyped] = useState("");
  const words = typed.trim();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing gives the focus back to where it was.
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      role="alertdialog"
      aria-label={title}
      className={styles.dialog}
      onCancel={() => onAnswer(undefined)}
    >
      <Section title={title}>
        <div className={styles.content} tabIndex={0}>
          {children}
        </div>
        {choices.map((choice, i) => (
          <Button
            key={choice}
            appearance={i === 0 && !isOpen ? "primary" : undefined}
            onClick={() => onAnswer(choice)}
          >
            {choice}
          </Button>
        ))}
        {ownWords && (
          <TextBox
            label={ownWords}
            value={typed}
            onChange={setTyped}
            maxLength={LONGEST_ANSWER}
            autoFocus={choices.length === 0}
            onEnter={() => words && onAnswer(words)}
          />
        )}
        {ownWords && (words || choices.length === 0) && (
          <Button appearance="primary" disabledFocusable={!words} onClick={() => onAnswer(words)}>
            Continue
          </Button>
        )}
        <Button onClick={() => onAnswer(undefined)}>Cancel</Button>
      </Section>
    </dialog>
  );
}
