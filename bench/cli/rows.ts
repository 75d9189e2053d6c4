import { join } from "node:path";
import type { Figure } from "../figure";
import * as calls from "./calls";
import { Inputs } from "./inputs";
import { once } from "./once";
import { timeSideBySide, type Call, type Timing } from "./timing";

/** A line of the table. Nothing is written or run until it is measured. */
export interface Row extends Pick<Figure, "name" | "unit" | "target"> {
  readonly isSlow?: boolean;
  measure(): number;
}

type Timed = () => Timing;

const CONVERT_ROUNDS = 3;
const SMALL_HEAP_MB = 200;

const limit = (atMost?: number): Row["target"] => (atMost === undefined ? undefined : { atMost });

function time(name: string, timed: Timed, target?: Row["target"]): Row {
  return { name, unit: "s", target, measure: () => timed().seconds };
}

function processorTime(name: string, timed: Timed, atMost?: number): Row {
  return { name, unit: "s", target: limit(atMost), measure: () => timed().processorSeconds };
}

function memory(name: string, timed: Timed, atMost?: number): Row {
  return { name, unit: "MB", target: limit(atMost), measure: () => timed().megabytes };
}

function ratio(name: string, timed: Timed, base: Timed, atMost?: number): Row {
  const measure = (): number => timed().seconds / base().seconds;
  return { name, unit: "times", target: limit(atMost), measure };
}

const slow = (row: Row): Row => ({ ...row, isSlow: true });

/** The inputs go into `folder`. `rounds` replaces the usual number of runs of every call. */
export function rowsOf(folder: string, rounds?: number): Row[] {
  const inputs = (reports: number, kind: "ordinary" | "hard" = "ordinary"): Inputs =>
    new Inputs(join(folder, `${kind}-${reports}`), reports, kind);
  const [small, large, hard] = [inputs(10_000), inputs(100_000), inputs(100_000, "hard")];
  const [fullWorkbook, million] = [inputs(250_000), inputs(1_000_000)];

  function together<Name extends string>(
    callsOf: () => Record<Name, Call>,
    usualRounds = 1,
  ): (name: Name) => Timed {
    const timings = once(() => timeSideBySide(callsOf(), rounds ?? usualRounds));
    return (name) => () => timings()[name];
  }
  const alone = (call: () => Call): Timed => together(() => ({ call: call() }))("call");

  function growth(label: string, call: (inputs: Inputs) => Call): Row[] {
    const of = together(() => ({ small: call(small), large: call(large) }));
    return [
      time(`${label}, 100,000 reports`, of("large")),
      ratio(`${label}, growth from 10,000 reports`, of("large"), of("small"), 10),
    ];
  }

  const ordinary = together(
    () => ({
      convert: calls.convert(large),
      slices: calls.baseline("slices", large),
      library: calls.baseline("library", large),
      lines: calls.baseline("lines", large),
      small: calls.convert(small),
    }),
    CONVERT_ROUNDS,
  );
  const convert = ordinary("convert");
  const ofHard = together(() => ({
    convert: calls.convert(hard),
    slices: calls.baseline("slices", hard),
  }));
  const ofDumps = together(() => ({ audit: calls.audit(large), check: calls.checkDumps(large) }));
  const smallAudit = alone(() => calls.audit(small));
  const checkFaulty = alone(() => calls.withHeapOf(SMALL_HEAP_MB, calls.checkFaulty(large)));
  const diff = alone(() => calls.withHeapOf(SMALL_HEAP_MB, calls.diff(large)));
  const diffMillion = alone(() => calls.diff(million));
  const exportLarge = alone(() => calls.exportBook(large));
  const exportFull = alone(() => calls.exportBook(fullWorkbook));

  return [
    time("`convert`, 100,000 reports", convert),
    time("Plain loop that slices and trims every field", ordinary("slices")),
    time("@evologi/fixed-width, parsing", ordinary("library")),
    time("Reading and splitting into lines", ordinary("lines")),
    ratio("`convert` to the plain loop", convert, ordinary("slices")),
    ratio("`convert` to @evologi/fixed-width", convert, ordinary("library"), 1),
    ratio("`convert` to reading and splitting (an aim)", convert, ordinary("lines"), 3),
    memory("Peak memory of `convert`", convert, 400),
    time("`convert`, hard estate", ofHard("convert")),
    ratio("`convert` to the plain loop, hard estate", ofHard("convert"), ofHard("slices")),
    memory("Peak memory of `convert`, hard estate", ofHard("convert")),
    ratio("`convert`, growth from 10,000 reports", convert, ordinary("small"), 10),
    ...growth("`check`", calls.check),
    time("`check --json`, 400,000 faults, under a 200 MB heap", checkFaulty, "finishes"),
    ...growth("`diff`", calls.diff),
    time("`diff`, 100,000 reports, under a 200 MB heap", diff, "finishes"),
    slow(time("`diff`, 1,000,000 reports", diffMillion)),
    slow(memory("Peak memory of `diff`, 1,000,000 reports", diffMillion, 1200)),
    ...growth("`split`", calls.split),
    ...growth("`apply`", calls.apply),
    ...growth("`submit`", calls.submit),
    ...growth("`submit`, next quarter", calls.submitAgain),
    time("`audit`, 100,000 reports", ofDumps("audit")),
    ratio("`audit`, growth from 10,000 reports", ofDumps("audit"), smallAudit, 10),
    ratio("`audit` to `check`, 50 dumps", ofDumps("audit"), ofDumps("check"), 2),
    processorTime("Processor time of `export`, 100,000 rows", exportLarge, 14),
    memory("Peak memory of `export`, 100,000 rows", exportLarge, 500),
    slow(processorTime("Processor time of `export`, 250,000 rows", exportFull)),
    slow(memory("Peak memory of `export`, 250,000 rows", exportFull, 1000)),
  ];
}
