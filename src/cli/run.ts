import { CommanderError } from "commander";
import { Refusal, withoutLongNumbers } from "../core/problem";
import { EXIT, type ExitCode, type Host } from "./host";
import { createProgram } from "./program";
import { createTerminal } from "./terminal";

/** Runs one call of `udsm` and gives its exit code. It never throws. */
export async function run(args: readonly string[], host: Host): Promise<ExitCode> {
  const terminal = createTerminal(host);
  let code: ExitCode = EXIT.done;
  try {
    await createProgram(terminal, args, (result) => (code = result)).parseAsync(args, {
      from: "user",
    });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.wrongCall;
    terminal.tell(`udsm: ${error instanceof Refusal ? error.message : describeBug(error)}`);
    return EXIT.wrongCall;
  } finally {
    terminal.clearProgress();
  }
}

function describeBug(error: unknown): string {
  const cause = withoutLongNumbers(String(error).split("\n")[0]!.slice(0, 200));
  return `Something went wrong in udsm, and nothing was written. Please report this: ${cause}`;
}
