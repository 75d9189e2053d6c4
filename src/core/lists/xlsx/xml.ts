// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Declares a package's types.
/// <reference path="./saxen.d.ts" />
import { decode, Parser } from "saxen";
import { Refusal } from "../../problem";
import { refusals } from "../wording";

/** As written in the file: a value may still hold entities such as `&amp;`. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** One XML file inside a workbook. */
export interface Part {
  /** The workbook's name, for messages. */
  readonly file: string;
  readonly path: string;
  chunks(): Iterable<Uint8Array>;
}

/** Element names come without their namespace prefix. An empty element is not closed. */
export interface XmlListener {
  open(name: string, attributes: () => Attributes, isEmpty: boolean): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** A cell holds 32,767 characters at most, so a much longer stretch without a tag is damage. */
const LONGEST_STRETCH = 2 ** 20;
const DEEPEST = 100;

export const damaged = (file: string, cause?: unknown): Refusal =>
  new Refusal(refusals.damaged(file), { cause });

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

const withLineFeeds = (text: string): string =>
  text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;

function* textsOf(part: Part): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for (const chunk of part.chunks()) {
    if (chunk.length === 0) continue;
    const encoding = chunk[0] === 0xff ? "utf-16le" : chunk[0] === 0xfe ? "utf-16be" : "utf-8";
    decoder ??= new TextDecoder(encoding);
    yield decoder.decode(chunk, { stream: true });
  }
}

/** Reads the part piece by piece, and pauses after each piece. */
export function* streamXml(part: Part, listener: XmlListener): Generator<void> {
  let depth = 0;
  let sinceTag = 0;
  const fail = (cause?: Error): never => {
    throw damaged(part.file, cause);
  };
  const parser = new Parser()
    .on("error", fail)
    .on("warn", fail)
    .on("text", (text) => listener.text?.(decode(withLineFeeds(text))))
    .on("cdata", (text) => listener.text?.(withLineFeeds(text)))
    .on("openTag", (name, attributes, _, isEmpty) => {
      sinceTag = 0;
      if (!isEmpty && ++depth > DEEPEST) fail();
      listener.open(localName(name), attributes, isEmpty);
    })
    .on("closeTag", (name, _, isEmpty) => {
      if (isEmpty) return;
      depth--;
      listener.close?.(localName(name));
    });

  let rest = "";
  for (const text of textsOf(part)) {
    if (sinceTag > LONGEST_STRETCH) fail();
    sinceTag += text.length;
    // The parser misreads a tag that is cut inside an attribute, so it gets whole tags only.
    const end = text.lastIndexOf("<");
    if (end < 0) rest += text;
    else {
      parser.write(rest + text.slice(0, end));
      rest = text.slice(end);
    }
    yield;
  }
  parser.write(rest).end();
}

export function readXml(part: Part, listener: XmlListener): void {
  const pieces = streamXml(part, listener);
  while (!pieces.next().done);
}

export interface XmlElement {
  readonly name: string;
  readonly parent: string;
  /** By name without its prefix, and with entities decoded. */
  readonly attributes: Attributes;
}

/** The elements with one of these names, in the order of the file. */
export function findElements(part: Part, ...names: string[]): XmlElement[] {
  const found: XmlElement[] = [];
  const parents: string[] = [];
  readXml(part, {
    open(name, attributes, isEmpty) {
      if (names.includes(name)) {
        const entries = Object.entries(attributes()).map(([key, value = ""]) => [
          localName(key),
          decode(value),
        ]);
        const parent = parents.at(-1) ?? "";
        found.push({ name, parent, attributes: Object.fromEntries(entries) as Attributes });
      }
      if (!isEmpty) parents.push(name);
    },
    close: () => void parents.pop(),
  });
  return found;
}

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";
