import { makeStyles, tokens } from "@fluentui/react-components";
import { useLayoutEffect, type ReactElement, type ReactNode } from "react";
import { useStore } from "zustand";
import { aboutKind } from "../../core/todo";
import { isShown, nextEntry } from "../jobs/todo/next";
import type { TodoEntry } from "../jobs/todo/engine";
import { workflowOf } from "../jobs/workflows";
import type { PaneState } from "../state";
import { useActions, useFrame, usePaneState } from "./hooks";
import { Action } from "./parts";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexDirection: "column",
    flexShrink: 0,
    padding: "8px 12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    ":empty": { display: "none" },
  },
  main: { minHeight: "36px" },
  others: { display: "flex", justifyContent: "space-between", margin: "-6px -8px 2px" },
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
  const todo = useActions("todo");
  const state = usePaneState((each) => each);
  const { main, questions } = useStore(useFrame());
  const shown = state.todo?.entries.filter((entry) => isShown(state, entry)) ?? [];
  // The plain list has the deciding as its main button, and so do the screens of matching.
  const decidable = state.view === "items" ? [] : shown.filter(hasNoScreenToDecide);
  const toDecide = decidable.find(({ key }) => key === state.todoEntry) ?? decidable[0];
  const deciding = toDecide && {
    children: "Settle with a reason",
    onClick: () => todo.open({ ...toDecide, screen: "items" }),
  };
  const work: MainAction | undefined = main ?? deciding;
  const action = work ?? leadingOn(state, shown.length > 0, () => todo.next());
  const canDecide = main && deciding;
  const canSkip = work && shown.length > 0 && nextEntry(state);
  const quiet = { size: "small", appearance: "transparent" } as const;
  return (
    <section
      className={styles.bar}
      aria-label="Next step"
      aria-busy={questions > 0 || state.hasTasks === true}
    >
      {(canDecide ?? canSkip) && (
        <div className={styles.others}>
          {canDecide && <Action {...quiet} {...deciding} />}
          {canSkip && (
            <Action {...quiet} style={{ marginLeft: "auto" }} onClick={() => todo.next()}>
              Skip for now
            </Action>
          )}
        </div>
      )}
      {action && (
        <Action
          appearance="primary"
          className={styles.main}
          disabledFocusable={action.disabled}
          onClick={action.onClick}
        >
          {action.children}
        </Action>
      )}
    </section>
  );
}

function hasNoScreenToDecide({ kind }: TodoEntry): boolean {
  return aboutKind(kind).reasons !== undefined && kind !== "no-claim" && kind !== "proposed-edit";
}

function leadingOn(
  state: PaneState,
  isSkipping: boolean,
  onClick: () => unknown,
): MainAction | undefined {
  const { todo, view } = state;
  if (!todo || (view === "home" && !workflowOf(state))) return undefined;
  const entry = nextEntry(state);
  if (entry) {
    const { action } = aboutKind(entry.kind);
    return { children: `${isSkipping ? "Skip to" : "Next"}: ${action}`, onClick };
  }
  if (view === "home") return undefined;
  return { children: "Back to the to-do list", onClick };
}
