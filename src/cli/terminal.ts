import type { Host } from "./host";

export interface Terminal {
  readonly host: Host;
  /** A line of the command's result, on stdout. */
  readonly print: (line: string) => void;
  /** A line about the work, on stderr. */
  readonly tell: (line: string) => void;
  showProgress(task: string, fraction: number): void;
  readonly clearProgress: () => void;
}

/** Text from a file must not send control sequences to the terminal. */
const CONTROL_CHARACTERS = /[\x00-\x09\x0b-\x1f\x7f-\x9f]/g;

export function createTerminal(host: Host): Terminal {
  const printable = (text: string): string => text.replace(CONTROL_CHARACTERS, "?");
  let progress = "";

  function clearProgress(): void {
    if (progress) host.stderr(`\r${" ".repeat(progress.length)}\r`);
    progress = "";
  }

  return {
    host,
    print(line) {
      clearProgress();
      host.stdout(`${printable(line)}\n`);
    },
    tell(line) {
      clearProgress();
      host.stderr(`${printable(line)}\n`);
    },
    showProgress(task, fraction) {
      if (host.terminalColumns === undefined) return;
      const percent = Math.min(100, Math.floor(fraction * 100));
      const line = printable(`${percent}% ${task}`).slice(0, host.terminalColumns - 1);
      if (line === progress) return;
      clearProgress();
      host.stderr((progress = line));
    },
    clearProgress,
  };
}
