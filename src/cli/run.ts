import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { Refusal, withoutLongNumbers } from "../core/problem";
import { flagOf, neededOperands, parseOptions, sortOperands } from "./arguments";
import type { Command as Declared } from "./command";
import { COMMANDS } from "./commands";
import { EXIT, type ExitCode, type Host } from "./host";
import type { OptionSpec } from "./option";
import { inSession } from "./session";
import { createTerminal, type Terminal } from "./terminal";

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

const EXIT_CODES = `
Exit codes:
  0  done, perhaps with warnings
  1  errors in the data; nothing was written, except the findings of an audit
  2  a mistake in the command, or an unreadable file

Any input may be a zip. "udsm help convert" explains one command.`;

const another = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Otherwise the last of two values would silently win. */
function once(value: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError("This option can be given only once.");
  return value;
}

/** The source and the bundle are both two folders below package.json. */
function version(): string {
  const manifest = readFileSync(join(__dirname, "../../package.json"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

/** The commands and options that `udsm` takes. */
function createProgram(
  terminal: Terminal,
  words: readonly string[],
  onExit: (code: ExitCode) => void,
): Command {
  const program = new Command("udsm")
    .description(
      "Makes, checks and exchanges UDS M files: Medicare Section 111 data for guaranty funds.",
    )
    .option("-V, --version", "print the version")
    .on("option:version", () => {
      terminal.print(version());
      throw new CommanderError(0, "commander.version", "");
    })
    .exitOverride()
    .configureOutput({ writeOut: terminal.host.stdout, writeErr: terminal.host.stderr })
    .showHelpAfterError("Add --help to see what the command takes.")
    .addHelpText("after", EXIT_CODES);

  for (const declared of COMMANDS) {
    const subcommand = addCommand(program, declared);
    subcommand.action(async () => onExit(await runCommand(terminal, words, declared, subcommand)));
  }
  return program;
}

function addCommand(program: Command, declared: Declared): Command {
  const { name, operands = "", summary, examples, options } = declared;
  const subcommand = program
    .command(name)
    .description(summary)
    .usage(`[options] ${operands}`.trim())
    .addHelpText("after", ["\nExamples:", ...examples].join("\n  "));
  // The operands are counted later, once the lists of files have been sorted by content.
  if (operands) subcommand.allowExcessArguments();
  for (const [key, spec] of Object.entries(options)) subcommand.addOption(optionOf(key, spec));
  return subcommand;
}

function optionOf(key: string, spec: OptionSpec<unknown>): Option {
  const option = new Option([flagOf(key), spec.value].filter(Boolean).join(" "), spec.help);
  if (spec.count === "once") option.argParser(once);
  if (spec.count === "repeated") option.argParser(another);
  if (spec.group) option.helpGroup(spec.group);
  return option.makeOptionMandatory(spec.isRequired ?? false);
}

function runCommand(
  terminal: Terminal,
  words: readonly string[],
  declared: Declared,
  parsed: Command,
): Promise<ExitCode> {
  const { name, operands = "", options: specs } = declared;
  const given = { words, operands: parsed.args, options: parseOptions(specs, parsed.opts()) };
  const needed = neededOperands(operands);
  return inSession(terminal, (session) => {
    const call = operands ? sortOperands(given, specs, operands, session.sources) : given;
    const { length } = call.operands;
    if (length < needed || (length > needed && !operands.includes("..."))) {
      const fault = length < needed ? "A file name is missing" : "There are too many file names";
      throw new Refusal(`${fault}. Usage: udsm ${name} ${operands} [options]`);
    }
    return declared.run(session, [...call.operands], call.options);
  });
}
