import { createStore } from "zustand/vanilla";
import type { Services } from "../../services";

export type SelfTest = () => Promise<{ checks: readonly { passed: boolean }[]; text: string }>;

/** Runs the self-test, and keeps its report. */
export class SelfTestActions {
  readonly store = createStore<{ result?: { text: string; failed: number } }>(() => ({}));

  constructor(private readonly services: Services) {}

  run(selfTest: SelfTest): Promise<void> {
    return this.services.tasks.run("Testing this Excel", async () => {
      const { checks, text } = await selfTest();
      this.store.setState({
        result: { text, failed: checks.filter(({ passed }) => !passed).length },
      });
    });
  }
}
