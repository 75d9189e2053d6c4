import { createContext, useContext, useEffect, useState, type DependencyList } from "react";
import { useStore, type StoreApi } from "zustand";
import type { TodoKind } from "../../core/todo";
import type { Actions } from "../jobs/actions";
import type { View } from "../jobs/screens";
import type { SelfTest } from "../jobs/self-test/actions";
import type { Pane } from "../pane";
import type { Engine } from "../engine/engine";
import type { PaneState } from "../state";
import type { MainAction } from "./MainButton";

export interface ExcelHost {
  readonly canDownload: boolean;
  readonly selfTest: SelfTest;
}

/** What the screen in sight tells the frame around it. */
export interface FrameState {
  readonly main?: MainAction;
  /** How many of its questions the engine has yet to answer. */
  readonly questions: number;
}

interface Provided {
  readonly pane: Pane;
  readonly host: ExcelHost;
  readonly frame: StoreApi<FrameState>;
}

export const PaneContext = createContext<Provided | undefined>(undefined);

function useProvided(): Provided {
  const provided = useContext(PaneContext);
  if (!provided) throw new Error("A component is outside the App.");
  return provided;
}

/** For the frame around the screens. A screen takes `useActions` instead. */
export const usePane = (): Pane => useProvided().pane;
export const useHost = (): ExcelHost => useProvided().host;
export const useFrame = (): StoreApi<FrameState> => useProvided().frame;

export function usePaneState<T>(select: (state: PaneState) => T): T {
  return useStore(usePane().store, select);
}

export function useActions<Job extends keyof Actions>(job: Job): Actions[Job] {
  return usePane().jobs[job];
}

export function useShow(): (view: View) => void {
  const pane = usePane();
  return (view) => pane.show(view);
}

/**
 * A form's values: what the user has typed, over `initial`. They outlast a visit to another
 * screen. Files that were made with the earlier values are no longer offered.
 */
export function useForm<Form extends object>(
  name: string,
  initial: Form,
): [Form, (change: Partial<Form>) => void] {
  const { store } = usePane();
  const typed = usePaneState(({ forms }) => forms[name]);
  const change = (changed: Partial<Form>): void =>
    store.setState(({ forms }) => ({
      forms: { ...forms, [name]: { ...forms[name], ...changed } },
      downloads: undefined,
    }));
  return [{ ...initial, ...typed }, change];
}

/** How many items of these kinds the to-do list has. */
export function useItemCount(kinds: readonly TodoKind[]): number {
  return usePaneState(({ todo }) =>
    (todo?.entries ?? []).reduce(
      (sum, { kind, count }) => sum + (kinds.includes(kind) ? count : 0),
      0,
    ),
  );
}

export const useIsBusy = (): boolean => usePaneState(({ task }) => task !== undefined);

/** The engine's latest answer. It is asked again when `inputs` or the workbook change. */
export function useAnswer<T>(
  ask: (engine: Engine) => Promise<T>,
  inputs: DependencyList = [],
): T | undefined {
  const { pane, frame } = useProvided();
  const overview = usePaneState((state) => state.overview);
  const [answer, setAnswer] = useState<T>();
  useEffect(() => {
    let isWanted = true;
    const tally = (more: number): void =>
      frame.setState(({ questions }) => ({ questions: questions + more }));
    tally(1);
    void ask(pane.engine)
      .then(
        (value) => isWanted && setAnswer(value),
        (error: unknown) => pane.tasks.explain(error),
      )
      .finally(() => tally(-1));
    return () => void (isWanted = false);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `inputs` stands for what `ask` reads
  }, [pane, overview, ...inputs]);
  return answer;
}
