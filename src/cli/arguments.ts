import * as z from "zod/mini";
import { openFiles, type FileKind } from "../core/files";
import { Refusal } from "../core/problem";
import type { OptionSpecs } from "./option";
import type { Sources } from "./sources";

export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function parseOptions(specs: OptionSpecs, given: unknown): Record<string, unknown> {
  const shape = Object.entries(specs).map(([key, { schema }]) => [key, schema] as const);
  const result = z.object(Object.fromEntries(shape)).safeParse(given);
  if (result.success) return result.data;
  const faults = result.error.issues.map(
    ({ path: [key], message }) => `${flagOf(String(key))} ${message}.`,
  );
  throw new Refusal(faults.join(" "));
}

/** Of the operands as a command's help shows them. One in square brackets may be left out. */
export function neededOperands(usage: string): number {
  return usage.split(" ").filter((operand) => operand.startsWith("<")).length;
}

export interface Call {
  /** Every argument of the command line, in order. */
  readonly words: readonly string[];
  readonly operands: readonly string[];
  readonly options: Readonly<Record<string, unknown>>;
}

/**
 * In `check --a a1.txt a2.txt m.txt`, only the content tells where the option's files end. A name
 * that does not directly follow its option is an operand if it is a file of another kind, if the
 * option has it already and the command takes its kind, or if the command would otherwise have too
 * few. `usage` is the command's operands as its help shows them.
 */
export function sortOperands(call: Call, specs: OptionSpecs, usage: string, files: Sources): Call {
  const needed = neededOperands(usage);
  const takesMFilesOnly = /^[<[]m-file/.test(usage);
  const operands = [...call.operands];
  const options = { ...call.options };
  const further = Object.entries(specs).flatMap(([key, { count, kinds }]) => {
    const names = count === "list" ? (options[key] as string[]) : [];
    const flag = flagOf(key);
    const firsts = call.words.flatMap((word, i) =>
      word === flag
        ? call.words[i + 1]
        : word.startsWith(`${flag}=`)
          ? word.slice(flag.length + 1)
          : [],
    );
    const isFirst = (name: string): boolean =>
      firsts.includes(name) && firsts.splice(firsts.indexOf(name), 1).length > 0;
    return names
      .filter((name) => !isFirst(name))
      .map((name) => {
        const mayBeOperand = !takesMFilesOnly || kinds?.includes("m");
        const isRepeat = mayBeOperand && names.indexOf(name) < names.lastIndexOf(name);
        return { key, name, kinds, isRepeat };
      });
  });
  const others = further.filter(
    ({ name, kinds, isRepeat }) => kinds && (isRepeat || !holds(files, name, kinds)),
  );
  const isShort = operands.length + others.length < needed;
  for (const { key, name } of isShort ? further : others) {
    const names = options[key] as string[];
    options[key] = names.toSpliced(names.lastIndexOf(name), 1);
    operands.push(name);
  }
  operands.sort((a, b) => call.words.lastIndexOf(a) - call.words.lastIndexOf(b));
  return { words: call.words, operands, options };
}

/** A file that cannot be read is left where it is, for the command to report. */
function holds(files: Sources, name: string, kinds: readonly FileKind[]): boolean {
  try {
    return openFiles(files.open(name)).every(({ kind }) => kinds.includes(kind));
  } catch (error) {
    if (error instanceof Refusal) return true;
    throw error;
  }
}
