import type { ExitCode } from "./host";
import type { OptionSpecs, OptionValues } from "./option";
import type { Session } from "./session";

export interface Command<Specs extends OptionSpecs = OptionSpecs> {
  readonly name: string;
  /** Its arguments: "<old> <new>", "<file...>" for one or more, or "[file...]" for any number. */
  readonly operands?: string;
  readonly summary: string;
  readonly examples: readonly string[];
  readonly options: Specs;
  run(session: Session, paths: string[], options: OptionValues<Specs>): Promise<ExitCode>;
}

/** Infers the types of `run`'s options from the command's `options`. */
export function defineCommand<Specs extends OptionSpecs>(command: Command<Specs>): Command {
  return command as Command;
}
