import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { check } from "./commands/check";
import { convert } from "./commands/convert";
import { flagOf, parseOptions, sortOperands } from "./arguments";
import type { Command as Declared } from "./command";
import { COMMANDS } from "./commands";
import type { OptionSpec } from "./option";
import { inSession } from "./session";
import { Refusal } from "../core/problem";
import { diff } from "./commands/diff";
import { exportBook } from "./commands/export";
import { site } from "./commands/site";
import { split } from "./commands/split";
import { toCms } from "./commands/to-cms";
import type { ExitCode } from "./host";
import type { Terminal } from "./terminal";

type Action = (terminal: Terminal, files: string[], options: unknown) => Promise<ExitCode>;

const EXIT_CODES = `
Exit codes:
  0  done, perhaps with warnings
  1  errors in the data, and nothing was written
  2  a wrong call or an unreadable file

Any input may be a zip. "udsm help convert" explains one command.`;

const another = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The last of two would win in silence. */
function once(value: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError("This option can be given only once.");
  return value;
}

const aFiles = (about: string): Option =>
  new Option("--a <file>", `${about}; may be repeated`).argParser(another);
const out = (name: string, about: string): Option =>
  new Option(`--out <${name}>`, about).argParser(once).makeOptionMandatory();
const role = (about: string): Option => new Option("--as <receiver|fund>", about);
const force = (): Option =>
  new Option("--force", "write in spite of errors, and list the reports that are left out");
const today = (): Option => new Option("--today <date>", "judge dates as on this day");
const all = (): Option => new Option("--all", "print every problem, however many there are");
const edition = (): Option =>
  new Option("--edition <current|2010>", "the CMS layout (default: told from the content)");

/** The source and the bundle both lie two folders below package.json. */
function version(): string {
  const manifest = readFileSync(join(__dirname, "../../package.json"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

function withChecking(command: Command): Command {
  return command
    .optionsGroup("Checking:")
    .option("--icd <file>", "one of CMS's lists of ICD codes; may be repeated", another)
    .addOption(edition())
    .addOption(today())
    .addOption(all());
}

/** The calls that `udsm` takes. */
export function createProgram(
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

  function command(usage: string, summary: string, action: Action, examples: string[]): Command {
    const subcommand = program.command(usage).description(summary);
    return subcommand
      .addHelpText("after", ["\nExamples:", ...examples].join("\n  "))
      .action(async () => onExit(await action(terminal, subcommand.args, subcommand.opts())));
  }

  withChecking(
    command("convert", "make an M file from A files and Section 111 files", convert, [
      "udsm convert --a estate-a.txt --cms q2.txt --out m.txt",
      "udsm convert --a estate-a.txt --cms q1.txt --cms q2.txt --latest \\",
      "    --as fund --fund-claims claims.xlsx \\",
      "    --style uds --from IN10 --to IN01 --batch 7 --out outbox",
    ])
      .requiredOption("--a <file...>", "UDS A file; may be repeated")
      .requiredOption("--cms <file...>", "Section 111 claim input file; may be repeated")
      .addOption(
        out(
          "file",
          "the M file, or - for stdout; with --style uds, an existing folder gets one file per company under its UDS name",
        ),
      )
      .addOption(role("who sends the file").default("receiver"))
      .option("--fund-claims <file>", "the fund's claim list: CSV, TSV or .xlsx", once)
      .option("--latest", "keep the latest state of each report: updates replace, deletes remove")
      .addOption(force())
      .optionsGroup("UDS header and trailer:")
      .option("--style <basic|uds>", "uds adds the header and the trailer", "basic")
      .option("--from <location>", "the sender, such as IN01")
      .option("--to <location>", "the addressee, such as IN10")
      .option("--batch <number>", "from 1 to 999 (default: 1)")
      .option("--date <date>", "such as 2024-07-01 (default: today)"),
  );

  withChecking(
    command("check <file...>", "check A, Section 111 or M files", check, [
      "udsm check q2.txt",
      "udsm check incoming-m.txt --a estate-a.txt --as fund --json",
    ])
      .addOption(aFiles("UDS A file to hold the five M fields against"))
      .addOption(role("who sent the M file (default: as its UDS header says, or else receiver)"))
      .option("--json", 'print {"problems": [...]} for programs'),
  );

  withChecking(
    command("split <m-file>", "split an M file into one file per fund and company", split, [
      "udsm split estate-m.txt --a indiana-a.txt --a ohio-a.txt --out funds",
    ])
      .addOption(aFiles("the A file that a fund was sent").makeOptionMandatory())
      .addOption(out("dir", "the folder for the files"))
      .addOption(force())
      .optionsGroup("For an M file in the UDS style:")
      .option("--from <location>", "the sender (default: the A file's)")
      .option("--batch <number>", "from 1 to 999 (default: the M file's)")
      .option("--date <date>", "such as 2024-07-01 (default: the M file's)"),
  );

  withChecking(
    command("to-cms <m-file>", "turn an M file back into a Section 111 claim input file", toCms, [
      "udsm to-cms m.txt --rre 54321 --date 2024-07-01 --out section111.txt",
      "udsm to-cms m.txt --rre 54321 --tin 351234567 --action add --new-dcns \\",
      "    --out section111.txt",
    ])
      .requiredOption("--rre <id>", "your RRE ID, for the header and the trailer")
      .option("--date <date>", "the submission date, such as 2024-07-01 (default: today)")
      .addOption(out("file", "the Section 111 file, or - for stdout"))
      .option("--force", "write in spite of errors")
      .optionsGroup("To set in every report:")
      .option("--tin <digits>", "Plan TIN")
      .option("--office-code <digits>", "Office Code")
      .option("--action <add|update|delete>", "Action Type")
      .option("--new-dcns", "DCN: the date and a running number"),
  );

  command(
    "export <book.xlsx>",
    "write the M file from a workbook that was saved in Excel",
    exportBook,
    ["udsm export estate.xlsx --out m.txt"],
  )
    .addOption(out("file", "the M file, or - for stdout"))
    .addOption(force())
    .addOption(today())
    .addOption(all());

  command("site", "write the add-in's web site and its manifest", site, [
    "udsm site --url https://addins.example.org/udsm --out udsm-site",
  ])
    .requiredOption("--url <url>", "the HTTPS address at which the folder will be served")
    .addOption(out("dir", "the folder for the site"));

  if (!COMMANDS.some(({ name }) => name === "diff")) {
    command("diff <old> <new>", "list the reports that differ between two M files", diff as never, [
      "udsm diff dump-2024.txt dump-2025.txt",
    ])
      .option("--json", 'print {"added": [...], "removed": [...], "changed": [...]} for programs')
      .option("--force", "compare even where a file is cut off or has unreadable lines")
      .addOption(edition())
      .addOption(all());
  }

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
  const needed = operands.split(" ").filter(Boolean).length;
  return inSession(terminal, (session) => {
    const call = needed > 0 ? sortOperands(given, specs, needed, session.sources) : given;
    const { length } = call.operands;
    if (length < needed || (length > needed && !operands.endsWith("...>"))) {
      const fault = length < needed ? "A file name is missing" : "There are too many file names";
      throw new Refusal(`${fault}. The call is: udsm ${name} ${operands} [options]`);
    }
    return declared.run(session, [...call.operands], call.options);
  });
}
