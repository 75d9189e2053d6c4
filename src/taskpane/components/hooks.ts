import { createContext, useContext, useEffect, useState, type DependencyList } from "react";
import { useStore } from "zustand";
import type { Actions } from "../jobs/actions";
import type { View } from "../jobs/screens";
import type { SelfTest } from "../jobs/self-test/actions";
import type { Pane } from "../pane";
import type { Engine } from "../engine/engine";
import type { PaneState } from "../state";

export interface Host {
  readonly canDownload: boolean;
  readonly selfTest: SelfTest;
}

export const PaneContext = createContext<{ pane: Pane; host: Host } | undefined>(undefined);

function useProvided(): { pane: Pane; host: Host } {
  const provided = useContext(PaneContext);
  if (!provided) throw new Error("A component is outside the App.");
  return provided;
}

/** For the frame around the screens. A screen takes `useActions` instead. */
export const usePane = (): Pane => useProvided().pane;
export const useHost = (): Host => useProvided().host;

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

export const useIsBusy = (): boolean => usePaneState(({ task }) => task !== undefined);

/** The engine's latest answer. It is asked again when `inputs` or the workbook change. */
export function useAnswer<T>(
  ask: (engine: Engine) => Promise<T>,
  inputs: DependencyList = [],
): T | undefined {
  const pane = usePane();
  const overview = usePaneState((state) => state.overview);
  const [answer, setAnswer] = useState<T>();
  useEffect(() => {
    let isWanted = true;
    ask(pane.engine).then(
      (value) => isWanted && setAnswer(value),
      (error: unknown) => pane.tasks.explain(error),
    );
    return () => void (isWanted = false);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `inputs` stands for what `ask` reads
  }, [pane, overview, ...inputs]);
  return answer;
}
