import { mkdirSync, readdirSync, rmdirSync, statSync } from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Outputs } from "../core/files/outputs";
import { Refusal } from "../core/problem";
import { openDraft, STANDARD_OUTPUT, type Draft } from "./draft";
import { accessing } from "./file-errors";
import type { Sources } from "./sources";
import { clearAbandoned } from "./temporary";
import type { Terminal } from "./terminal";

/** What --out names, as a job sees it. */
export interface NamedOutputs extends Outputs {
  pathOf(name: string): string;
}

/** The files that one command writes: all of them appear, or none. Open the inputs first. */
export interface OutputFiles {
  /** One file. It is checked at once, but appears only if the job opens it. */
  file(name: string): NamedOutputs;
  /** A folder, which is made if it is missing. */
  folder(name: string): NamedOutputs;
  /** A folder if one of that name exists or the name ends in a slash, and otherwise a file. */
  fileOrFolder(name: string): NamedOutputs;
  usesStdout(): boolean;
  /** Throws a Refusal if an output or another option goes to stdout too. */
  reserveStdout(by: string): void;
  commit(): Promise<void>;
  /** For a command that fails after `commit`, as when its summary cannot be printed. */
  takeBack(): void;
  /** Leaves nothing behind but what was committed. */
  close(): void;
}

export function createOutputFiles(sources: Sources, terminal: Terminal): OutputFiles {
  const drafts = new Map<string, Draft>();
  const unused = new Set<Draft>();
  const namedByJob = new Set<Draft>();
  const newFolders: string[] = [];
  const cleared = new Set<string>();
  let isCommitted = false;
  let stdoutUser: string | undefined;
  let stopWatching: (() => void) | undefined;

  function close(): void {
    stopWatching?.();
    drafts.forEach((draft) => draft.remove());
    drafts.clear();
    for (const folder of newFolders.splice(0)) {
      if (!isCommitted && readdirSync(folder).length === 0) rmdirSync(folder);
    }
  }

  function reserveStdout(by: string): void {
    if (stdoutUser) {
      const both = stdoutUser === by ? "Two output files" : `${stdoutUser} and ${by}`;
      throw new Refusal(`${both} cannot both go to stdout. Name a file instead.`);
    }
    stdoutUser = by;
  }

  function clear(folder: string): void {
    if (cleared.has(folder)) return;
    cleared.add(folder);
    for (const name of clearAbandoned(folder)) {
      terminal.tell(
        `udsm: note: Removed ${path.join(folder, name)}, which was left by an interrupted run.`,
      );
    }
  }

  function open(name: string): Draft {
    if (STANDARD_OUTPUT.has(name)) reserveStdout("the output file");
    else clear(path.dirname(name));
    if ([...drafts.keys()].some((other) => path.resolve(other) === path.resolve(name))) {
      throw new Refusal(`Two of the files to be written have the name ${name}.`);
    }
    stopWatching ??= terminal.host.onInterrupt(close);
    const draft = openDraft(name, sources, terminal.host);
    drafts.set(name, draft);
    return draft;
  }

  function makeFolder(name: string): void {
    stopWatching ??= terminal.host.onInterrupt(close);
    const folder = path.resolve(name);
    const top = accessing("written", name, () => mkdirSync(folder, { recursive: true }));
    // On Windows `top` may come back with a \\?\ in front.
    const topLength = top?.replace(/^\\\\\?\\/, "").length ?? Infinity;
    for (let made = folder; made.length >= topLength; made = path.dirname(made)) {
      newFolders.push(made);
    }
  }

  return {
    file(name) {
      const draft = open(name);
      unused.add(draft);
      return {
        isOneFile: true,
        pathOf: () => name,
        open() {
          if (!unused.delete(draft)) throw new Error("A job opened a second file in one output.");
          return draft.write;
        },
      };
    },
    folder(name) {
      makeFolder(name);
      const pathOf = (file: string): string => path.join(name, file);
      return {
        isOneFile: false,
        pathOf,
        open(file) {
          const draft = open(pathOf(file));
          namedByJob.add(draft);
          return draft.write;
        },
      };
    },
    fileOrFolder(name) {
      const stats = accessing("written", name, () => statSync(name, { throwIfNoEntry: false }));
      return stats?.isDirectory() || /[\\/]$/.test(name) ? this.folder(name) : this.file(name);
    },
    usesStdout: () => stdoutUser !== undefined,
    reserveStdout,
    async commit() {
      const due = [...drafts].filter(([, draft]) => !unused.has(draft));
      for (const [, draft] of due) draft.seal();
      // A Ctrl-C that came meanwhile is handled now, before anything is published.
      await setImmediate();
      const replaced = due.filter(([, draft]) => namedByJob.has(draft) && draft.replacesOther());
      // While a pipe waits for its reader, no handler can run: Ctrl-C must end the process itself.
      if (due.some(([, draft]) => draft.canWait)) stopWatching?.();
      for (const [, draft] of due) draft.publish();
      isCommitted = true;
      for (const [name] of replaced) {
        terminal.tell(`udsm: note: ${name} replaces a different file of the same name.`);
      }
    },
    takeBack() {
      isCommitted = false;
      drafts.forEach((draft) => draft.undo());
    },
    close,
  };
}
