import { setImmediate } from "node:timers/promises";
import type { Steps } from "../core/steps";
import { createOutputFiles, type OutputFiles } from "./outputs";
import { createSources, type Sources } from "./sources";
import type { Terminal } from "./terminal";

type CleanUp = () => unknown;

/** One run of a command: what it has opened, and what must be closed when it ends. */
export interface Session {
  readonly terminal: Terminal;
  readonly sources: Sources;
  readonly outputs: OutputFiles;
  /** Advice that belongs to no rule and no line. */
  note(text: string): void;
  /** Runs a job to its end, showing its progress under `label`. */
  pace<T>(steps: Steps<T>, label: string): Promise<T>;
  /** Registers `cleanUp` to run when the command ends, while its inputs are still open. */
  atEnd(cleanUp: CleanUp): void;
}

export async function inSession<T>(
  terminal: Terminal,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const sources = createSources();
  const outputs = createOutputFiles(sources, terminal);
  const cleanUps: CleanUp[] = [];
  try {
    return await work({
      terminal,
      sources,
      outputs,
      note: (text) => terminal.tell(`udsm: note: ${text}`),
      atEnd: (cleanUp) => void cleanUps.push(cleanUp),
      async pace(steps, label) {
        terminal.showProgress(label, 0);
        for (;;) {
          const step = steps.next();
          if (step.done) return step.value;
          terminal.showProgress(label, step.value);
          // Node handles Ctrl-C only when the event loop gets a turn.
          await setImmediate();
        }
      },
    });
  } catch (error) {
    outputs.takeBack();
    throw error;
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
    outputs.close();
    sources.close();
  }
}
