import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { distDir } from "../scripts/build/ensure-built";
import {
  aLayout,
  auxiliaryLayout,
  detailLayouts,
  prefixLayout,
  type Layout,
} from "../src/core/layouts";
import { responseFileLines, responseTo } from "../src/core/samples/response-records";
import {
  CHANGED_EVERY,
  DUMPS_DAY,
  LISTED_EVERY,
  readLines,
  writeLines,
  type Inputs,
} from "./inputs";
import { time, type Call } from "./timing";

const UDSM = join(distDir, "cli/udsm.js");

const each = (flag: string, paths: readonly string[]): string[] =>
  paths.flatMap((path) => [flag, path]);
const sizeOf = (path: string): number => statSync(path).size;

/** A call with --json, which must print so many entries of one list. */
function printing(inputs: Inputs, args: string[], list: string, count: number): Call {
  const stdout = inputs.path("printed.json");
  return {
    args: [UDSM, ...args, "--json"],
    stdout,
    verify() {
      const printed = JSON.parse(readFileSync(stdout, "utf8")) as Record<string, unknown[]>;
      const found = printed[list]?.length ?? -1;
      assert(found >= count, `${args[0]} printed ${found} entries under "${list}", not ${count}.`);
    },
  };
}

/** A call that must write as many bytes as the estate's M file has, to a file or a folder. */
function writingM(inputs: Inputs, args: string[], name: string): Call {
  const out = inputs.path(name);
  const written = (): string[] =>
    statSync(out).isFile() ? [out] : readdirSync(out).map((file) => join(out, file));
  return {
    args: [UDSM, ...args, "--out", out],
    writes: out,
    verify() {
      const bytes = written().reduce((sum, file) => sum + sizeOf(file), 0);
      assert(bytes >= inputs.reports * detailLayouts.current.length, `${name} is too short.`);
    },
  };
}

export const convert = (inputs: Inputs): Call =>
  writingM(inputs, ["convert", "--a", ...inputs.a(), "--cms", inputs.cms()], "converted.txt");

/** The script that `convert` is compared with. Run it after `convert`, whose bytes it must write. */
export function peer(inputs: Inputs): Call {
  const [layouts, out] = [inputs.path("layouts.json"), inputs.path("peer.txt")];
  const all = {
    a: aLayout,
    detail: detailLayouts.current,
    auxiliary: auxiliaryLayout,
    prefix: prefixLayout,
  };
  const columns = Object.entries(all).map(([name, layout]) => [name, columnsOf(layout)]);
  writeFileSync(layouts, JSON.stringify(Object.fromEntries(columns)));
  return {
    args: [join(__dirname, "peer.js"), layouts, out, inputs.cms(), ...inputs.a()],
    verify() {
      const isSame = readFileSync(out).equals(readFileSync(inputs.path("converted.txt")));
      assert(isSame, "The script and convert wrote different bytes.");
    },
  };
}

/** Each byte once: an Entity Name lies over other fields. */
function columnsOf({ fields }: Layout): { property: string; width: number }[] {
  return fields
    .filter(({ overlay }) => !overlay)
    .map(({ key, length }) => ({ property: key, width: length }));
}

export const check = (inputs: Inputs): Call => ({
  args: [UDSM, "check", inputs.m(), ...each("--a", inputs.a())],
});

export const coverage = (inputs: Inputs): Call =>
  printing(inputs, ["coverage", inputs.m(), ...each("--a", inputs.a())], "withoutReport", 0);

/** With no report, every claimant who has an SSN is asked about. */
export function query(inputs: Inputs): Call {
  const out = inputs.path("query.txt");
  const args = ["query", ...each("--a", inputs.a()), "--profile", inputs.profile(), "--out", out];
  return { ...printing(inputs, args, "asked", inputs.reports / 2), writes: out };
}

export const toCms = (inputs: Inputs): Call =>
  writingM(inputs, ["to-cms", inputs.m(), "--rre", "99101"], "for-cms.txt");

export const diff = (inputs: Inputs): Call =>
  printing(
    inputs,
    ["diff", inputs.m(), inputs.laterM()],
    "changed",
    inputs.reports / CHANGED_EVERY,
  );

export const split = (inputs: Inputs): Call =>
  writingM(inputs, ["split", inputs.m(), ...each("--a", inputs.a())], "split");

export const exportBook = (inputs: Inputs): Call =>
  writingM(inputs, ["export", inputs.workbook()], "exported.txt");

export function apply(inputs: Inputs): Call {
  const out = inputs.path("applied.txt");
  const args = ["apply", inputs.m(), "--list", inputs.changeList(), "--out", out];
  return { ...printing(inputs, args, "changed", inputs.reports / LISTED_EVERY), writes: out };
}

/** The whole job, which also reads what was sent to the funds: twice as many reports as `check`. */
export function audit(inputs: Inputs): Call {
  const { a, sent, dump } = inputs.dumps();
  const out = inputs.path("findings");
  const files = [...dump, ...each("--a", a), ...each("--sent", sent)];
  const args = ["audit", ...files, "--today", DUMPS_DAY, "--out", out];
  return { ...printing(inputs, args, "funds", dump.length), writes: out };
}

function submitting(inputs: Inputs, args: string[], name: string, records: number): Call {
  const out = inputs.path(name);
  const all = ["submit", ...args, "--profile", inputs.profile(), "--out", out];
  return { ...printing(inputs, all, "records", records), writes: out };
}

/** A fund's first quarter. Reports with no open ORM and an old settlement are not its to send. */
export const submit = (inputs: Inputs): Call =>
  submitting(inputs, [inputs.m(), "--today", "2024-07-05"], "q1.txt", inputs.reports / 4);

/** The quarter after, when CMS has accepted every report of the first. */
export function submitAgain(inputs: Inputs): Call {
  const sent = inputs.path("q1.txt");
  if (!statSync(sent, { throwIfNoEntry: false })) time(submit(inputs));
  const answers = [...readLines(sent)]
    .filter((text) => text.startsWith("NGCD"))
    .map((text) =>
      responseTo(
        { edition: "current", detail: { file: sent, line: 0, text }, auxiliaries: [] },
        [],
      ),
    );
  const response = writeLines(inputs.path("r1.txt"), responseFileLines(answers));
  const args = [inputs.laterM(), "--sent", sent, "--response", response, "--today", "2024-10-05"];
  return submitting(inputs, args, "q2.txt", inputs.reports / CHANGED_EVERY / 4);
}
