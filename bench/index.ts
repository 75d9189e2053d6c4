import { availableParallelism, cpus, type } from "node:os";
import { parseArgs } from "node:util";
import type { Choice } from "./cli";
import type { Figure } from "./figure";

const USAGE = "Usage: npm run bench -- [cli | pane] [--only NAME]... [--slow] [--rounds N]";

const PARTS: Record<string, { title: string; measure(choice: Choice): Promise<Figure[]> }> = {
  cli: {
    title: "Command line",
    measure: async (choice) => (await import("./cli")).benchCli(choice),
  },
  pane: { title: "Task pane", measure: async () => (await import("./pane")).benchPane() },
};

function amount(value: number, unit: string): string {
  const maximumFractionDigits = value < 100 ? 2 : 0;
  return `${value.toLocaleString("en-US", { maximumFractionDigits })} ${unit}`.trim();
}

function rowOf({ name, value, unit, target, failure }: Figure): string[] {
  const aim =
    typeof target === "object" ? `at most ${amount(target.atMost, unit)}` : (target ?? "");
  if (failure !== undefined) return [name, "", aim, "failed"];
  const excess = typeof target === "object" ? value / target.atMost - 1 : 0;
  const verdict = value === 0 || excess <= 0 ? "met" : `missed by ${Math.ceil(excess * 100)}%`;
  return [name, amount(value, unit), aim, target ? verdict : ""];
}

/** In Markdown, as docs/speed.md has it. */
function tableOf(figures: readonly Figure[]): string {
  const headings = ["Figure", "Measured", "Target", "Result"];
  const rows = figures.map(rowOf);
  const widths = headings.map((heading, i) =>
    Math.max(heading.length, ...rows.map((row) => row[i]!.length)),
  );
  return [headings, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i]!)).join(" | ")} |`)
    .join("\n");
}

async function main(): Promise<void> {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: "string", multiple: true },
      slow: { type: "boolean" },
      rounds: { type: "string" },
    },
  });
  const isRight =
    positionals.every((name) => Object.hasOwn(PARTS, name)) &&
    /^[1-9]\d*$/.test(values.rounds ?? "1");
  if (!isRight) throw new Error(USAGE);
  const choice = { ...values, rounds: values.rounds ? Number(values.rounds) : undefined };
  // The pane's rows come from one session, in which each step needs the one before.
  const usualParts = values.only ? ["cli"] : Object.keys(PARTS);

  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model ?? "an unknown processor"}`;
  console.log(`${type()}, ${machine}, Node ${process.versions.node}`);
  for (const name of positionals.length > 0 ? positionals : usualParts) {
    const { title, measure } = PARTS[name]!;
    const figures = await measure(choice);
    console.log(`\n## ${title}\n\n${tableOf(figures)}`);
    for (const failure of new Set(figures.flatMap(({ failure }) => failure ?? []))) {
      console.error(`\n${failure}`);
      process.exitCode = 1;
    }
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
