import {
  Button,
  Caption1,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  ProgressBar,
  tokens,
} from "@fluentui/react-components";
import { ArrowRedo16Regular, ArrowUndo16Regular, Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { Notice } from "../state";
import { usePane, usePaneState } from "./hooks";
import { Action, Row, Stack } from "./parts";

const SLOW_DOUBLE_CLICK_MS = 900;

const useStyles = makeStyles({
  footer: {
    display: "flex",
    flexDirection: "column",
    gap: "6px",
    flexShrink: 0,
    maxHeight: "40vh",
    overflowY: "auto",
    padding: "8px 12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    ":empty": { display: "none" },
  },
  notice: {
    flexShrink: 0,
    whiteSpace: "normal",
    alignItems: "start",
    paddingTop: "7px",
    paddingBottom: "5px",
  },
  step: { textAlign: "left" },
  details: {
    margin: "4px 0 0",
    paddingLeft: "16px",
    maxHeight: "120px",
    overflowY: "auto",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
});

/** The bottom of the pane: what is running, how the last task ended, and Undo. */
export function Status(): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { task, notices, isWaitingForCell, isStale, steps, question } = usePaneState(
    (state) => state,
  );
  return (
    <footer className={styles.footer} aria-busy={task !== undefined}>
      {notices.map((notice) => (
        <NoticeBar key={notice.text} notice={notice} />
      ))}
      {isWaitingForCell && (
        <Caption1 role="status">
          Excel is waiting for you to finish typing in a cell. Press Enter or Esc there.
        </Caption1>
      )}
      {task && !question && (
        <Stack>
          <Row spread>
            <Caption1 role="status">{task.label}…</Caption1>
            <Button size="small" onClick={() => pane.tasks.cancel()}>
              Cancel
            </Button>
          </Row>
          <ProgressBar value={task.share} aria-label={task.label} />
        </Stack>
      )}
      {!task && isStale && (
        <Row spread>
          <Caption1>The counts and marks may be out of date.</Caption1>
          <Action size="small" style={{ flexShrink: 0 }} onClick={() => pane.jobs.check.checkAll()}>
            Read again
          </Action>
        </Row>
      )}
      {(steps.undo ?? steps.redo) && (
        <Row>
          {steps.undo && (
            <Action
              size="small"
              appearance="subtle"
              className={styles.step}
              icon={<ArrowUndo16Regular />}
              onClick={() => pane.edits.undo()}
              ignoresRepeatFor={SLOW_DOUBLE_CLICK_MS}
            >
              Undo: {steps.undo}
            </Action>
          )}
          {steps.redo && (
            <Action
              size="small"
              appearance="subtle"
              className={styles.step}
              icon={<ArrowRedo16Regular />}
              onClick={() => pane.edits.redo()}
              ignoresRepeatFor={SLOW_DOUBLE_CLICK_MS}
            >
              Redo: {steps.redo}
            </Action>
          )}
        </Row>
      )}
    </footer>
  );
}

function NoticeBar({ notice }: { notice: Notice }): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { intent, text, details = [], action } = notice;
  // An error's list says what to do. Any other would only cover the screen.
  const isFolded = intent !== "error" && details.length > 2;
  const list = details.length > 0 && (
    <ul className={styles.details} tabIndex={0}>
      {details.map((line, i) => (
        <li key={i}>{line}</li>
      ))}
    </ul>
  );
  return (
    <MessageBar
      intent={intent}
      layout="singleline"
      role={intent === "error" ? "alert" : "status"}
      className={styles.notice}
    >
      <MessageBarBody>
        {text}
        {isFolded ? (
          <details>
            <summary>Show the list</summary>
            {list}
          </details>
        ) : (
          list
        )}
        {action && (
          <div>
            <Action size="small" style={{ marginTop: 4 }} onClick={() => action.run()}>
              {action.label}
            </Action>
          </div>
        )}
      </MessageBarBody>
      <MessageBarActions
        containerAction={
          <Button
            size="small"
            appearance="transparent"
            icon={<Dismiss16Regular />}
            aria-label="Dismiss"
            onClick={() => pane.notices.dismiss(notice)}
          />
        }
      />
    </MessageBar>
  );
}
