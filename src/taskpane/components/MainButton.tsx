import { makeStyles, tokens } from "@fluentui/react-components";
import { useLayoutEffect, type ReactElement, type ReactNode } from "react";
import { useStore } from "zustand";
import { aboutKind } from "../../core/todo";
import { isShown, nextEntry } from "../jobs/todo/next";
import { useFrame, usePane, usePaneState } from "./hooks";
import { Action } from "./parts";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexShrink: 0,
    padding: "8px 12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    ":empty": { display: "none" },
    "& > *": { flexGrow: 1, minHeight: "36px" },
  },
});

export interface MainAction {
  readonly children: ReactNode;
  readonly onClick: () => unknown;
  readonly disabled?: boolean;
}

/**
 * Gives the pane's one main button to a screen, from anywhere in it, while the screen has work to
 * do. Whenever no screen has it, the button leads to the next entry of the to-do list.
 */
export function MainButton(action: MainAction): null {
  const frame = useFrame();
  useLayoutEffect(() => {
    frame.setState({ main: action });
    return () => frame.setState(({ main }) => (main === action ? { main: undefined } : {}));
  });
  return null;
}

/** Under the screen, so that the button is always in sight. */
export function MainBar(): ReactElement {
  const styles = useStyles();
  const { main, questions } = useStore(useFrame());
  const next = useNextAction();
  const action = main ?? next;
  return (
    <section className={styles.bar} aria-label="Next step" aria-busy={questions > 0}>
      {action && (
        <Action appearance="primary" disabledFocusable={action.disabled} onClick={action.onClick}>
          {action.children}
        </Action>
      )}
    </section>
  );
}

function useNextAction(): MainAction | undefined {
  const { jobs } = usePane();
  const state = usePaneState((each) => each);
  const { todo, view } = state;
  if (!todo) return undefined;
  const onClick = (): Promise<void> => jobs.todo.next();
  const entry = nextEntry(state);
  if (!entry) {
    if (view === "home" && todo.isCurrent) return undefined;
    return { children: "See what is left", onClick };
  }
  const isSkipping = todo.entries.some((each) => isShown(state, each));
  const { action } = aboutKind(entry.kind);
  return { children: `${isSkipping ? "Skip to" : "Next"}: ${action}`, onClick };
}
