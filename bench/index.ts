// `npm run bench`. docs/speed.md says what is measured, and how.
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, type } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ensureBuilt } from "../scripts/build/ensure-built";
import * as calls from "./calls";
import { Inputs } from "./inputs";
import { measurePane } from "./pane";
import { time, type Call } from "./timing";

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
}

interface Estates {
  readonly large: Inputs;
  /** A tenth of the size. */
  readonly small: Inputs;
  /** As large, with only the reports that a script can match: by claim number and SSN. */
  readonly plain: Inputs;
}

type Measure = (estates: Estates, name: string) => Figure[] | Promise<Figure[]>;

const ROWS: Record<string, Measure> = {
  convert: measureConvert,
  check: command(calls.check),
  split: command(calls.split),
  diff: command(calls.diff),
  apply: command(calls.apply),
  coverage: command(calls.coverage),
  query: measureQuery,
  "to-cms": command(calls.toCms),
  submit: command(calls.submit),
  "submit-again": command(calls.submitAgain),
  audit: command(calls.audit),
  export: command(calls.exportBook),
  pane: ({ large }) => measurePane(large),
};

function measureConvert({ large, plain }: Estates): Figure[] {
  ensureBuilt(["cli"]);
  const { seconds, megabytes } = time(calls.convert(large));
  const share = time(calls.convert(plain)).seconds / time(calls.peer(plain)).seconds;
  return [
    { name: "convert: time", value: seconds, unit: "s" },
    { name: "convert: memory", value: megabytes, unit: "MB", atMost: 500 },
    { name: "convert: share of the script's time", value: share, unit: "", atMost: 0.6 },
  ];
}

function measureQuery(estates: Estates, name: string): Figure[] {
  const figures = command(calls.query)(estates, name) as Figure[];
  const { large } = estates;
  const both = time(calls.coverage(large)).seconds + time(calls.convert(large)).seconds;
  const share = figures[0]!.value / both;
  return [
    ...figures,
    { name: "query: share of coverage and convert", value: share, unit: "", atMost: 1 },
  ];
}

function command(callOf: (inputs: Inputs) => Call): Measure {
  return ({ large, small }, name) => {
    ensureBuilt(["cli"]);
    const { seconds, megabytes } = time(callOf(large));
    const growth = seconds / time(callOf(small)).seconds;
    return [
      { name: `${name}: time`, value: seconds, unit: "s" },
      { name: `${name}: memory`, value: megabytes, unit: "MB", atMost: 1200 },
      { name: `${name}: growth`, value: growth, unit: "times", atMost: 10 },
    ];
  };
}

function print({ name, value, unit, atMost }: Figure): void {
  const amount = value.toLocaleString("en-US", { maximumFractionDigits: value < 100 ? 2 : 0 });
  const verdict =
    atMost === undefined ? "" : `${value <= atMost ? "met" : "MISSED"}: at most ${atMost}`;
  console.log(`${name.padEnd(38)}${amount.padStart(6)} ${unit.padEnd(7)}${verdict}`.trimEnd());
  if (atMost !== undefined && value > atMost) process.exitCode = 1;
}

async function main(): Promise<void> {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { reports: { type: "string", default: "100000" } },
  });
  const names = positionals.length > 0 ? positionals : Object.keys(ROWS);
  if (!names.every((name) => Object.hasOwn(ROWS, name)) || !/^[1-9]\d*000$/.test(values.reports)) {
    const rows = Object.keys(ROWS).join(" | ");
    throw new Error(`Usage: npm run bench -- [${rows}]... [--reports 10000]`);
  }
  const reports = Number(values.reports);
  const machine = `${type()}, ${availableParallelism()} cores of ${cpus()[0]?.model}`;
  console.log(`${reports} reports. ${machine}, Node ${process.versions.node}`);

  const folder = mkdtempSync(join(tmpdir(), "udsm-bench-"));
  const estates = {
    large: new Inputs(join(folder, "large"), reports),
    small: new Inputs(join(folder, "small"), reports / 10),
    plain: new Inputs(join(folder, "plain"), reports, 0),
  };
  for (const name of names) {
    try {
      (await ROWS[name]!(estates, name)).forEach(print);
    } catch (error) {
      // One call that fails must not cost the figures of the others.
      console.log(`${name}: FAILED. ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
  rmSync(folder, { recursive: true, force: true });
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
